package clc

import (
	"errors"

	"clc/engine/exact"
	"clc/profiles"
)

func writeScores(p *profiles.Profile) (string, error) {
	if len(p.Options) == 0 {
		return "", errors.New("it has no options")
	}
	scores, err := p.Scores()
	if err != nil {
		return "", err
	}
	cast := p.Cast()
	m := &profiles.Matrix{Weight: cast, Blank: cast.Sub(scores.Participating), Rows: make([][]exact.Number, len(p.Options))}
	for x := range m.Rows {
		m.Rows[x] = make([]exact.Number, len(m.Rows))
		for y := range m.Rows {
			m.Rows[x][y] = scores.Votes.At(x, y)
		}
	}
	return write(&profiles.Profile{
		Title: p.Title, Options: p.Options, Electorate: p.Electorate, Method: p.Method, Decision: p.Decision, Matrices: []*profiles.Matrix{m},
	})
}
