package ballots

import (
	"errors"
	"fmt"
	"slices"

	"clc/engine/exact"
	"clc/profiles"
	"clc/ui/internal/pane"
	"clc/ui/internal/words"
)

// Rows are numbered without being stored, as a matrix may have millions.

func rowsPerMatrix(p *profiles.Profile) int { return 1 + len(p.Options)*(len(p.Options)-1) }

func rowCount(p *profiles.Profile) int { return len(p.Matrices)*rowsPerMatrix(p) + len(p.Ballots) }

func rowAt(p *profiles.Profile, number int) pane.Row {
	each := rowsPerMatrix(p)
	switch ballot := number - each*len(p.Matrices); {
	case number < 0 || ballot >= len(p.Ballots):
		return pane.Row{}
	case ballot >= 0:
		return pane.Row{Kind: pane.BallotRow, Index: ballot}
	case number%each == 0:
		return pane.Row{Kind: pane.MatrixRow, Index: number / each}
	}
	cell, rivals := number%each-1, len(p.Options)-1
	row := pane.Row{Kind: pane.CellRow, Index: number / each, X: cell / rivals, Y: cell % rivals}
	if row.Y >= row.X {
		row.Y++
	}
	return row
}

func numberOf(r pane.Row, p *profiles.Profile) int {
	first := r.Index * rowsPerMatrix(p)
	switch {
	case r.Kind == pane.BallotRow:
		return len(p.Matrices)*rowsPerMatrix(p) + r.Index
	case r.Kind != pane.CellRow:
		return first
	case r.Y > r.X:
		return first + r.X*(len(p.Options)-1) + r.Y
	}
	return first + r.X*(len(p.Options)-1) + r.Y + 1
}

// sameOpinion reports whether the row stands for the same thing in both elections, whatever its weight.
func sameOpinion(r pane.Row, p, other *profiles.Profile) bool {
	switch {
	case len(p.Options) != len(other.Options):
		return false
	case r.Kind != pane.BallotRow:
		return r.Index < len(other.Matrices)
	}
	return r.Index < len(other.Ballots) && slices.EqualFunc(p.Ballots[r.Index].Ranking, other.Ballots[r.Index].Ranking, slices.Equal)
}

// withWeight returns p with another number in the row. If two opposite scores
// would exceed the voters, the other one is lowered. With keepTurnover, two
// that add up to the voters keep doing so.
func withWeight(r pane.Row, p *profiles.Profile, weight exact.Number, keepTurnover bool) (*profiles.Profile, error) {
	if weight.Sign() < 0 {
		return nil, errors.New("a weight cannot be negative")
	}
	if r.Kind == pane.BallotRow {
		return p.SpliceBallots(r.Index, r.Index+1, p.Ballots[r.Index].WithWeight(weight)), nil
	}
	m := p.Matrices[r.Index]
	if r.Kind == pane.MatrixRow {
		resized := *m
		resized.Weight = weight
		return p.SpliceMatrices(r.Index, r.Index+1, &resized), resized.Check(p.Options)
	}
	voting := m.Weight.Sub(m.Blank)
	room, opposite := voting.Sub(weight), m.Rows[r.Y][r.X]
	if room.Sign() < 0 {
		return nil, fmt.Errorf("a score cannot exceed the matrix's %s", words.Amount(voting, "voter"))
	}
	if opposite.Cmp(room) > 0 || keepTurnover && opposite.Add(r.Weight(p)).Equal(voting) {
		m = m.WithCell(r.Y, r.X, room)
	}
	return p.SpliceMatrices(r.Index, r.Index+1, m.WithCell(r.X, r.Y, weight)), nil
}
