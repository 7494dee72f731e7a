package lab

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"clc/engine"
	"clc/engine/exact"
	"clc/engine/methods"
	"clc/profiles"
)

// opinions returns each counted ballot once, with all its voters, the heaviest first.
// Neither they nor their order depend on how the lines were split or arranged.
func opinions(p *profiles.Profile) []*profiles.Ballot {
	all := slices.DeleteFunc(p.Grouped().Ballots, func(b *profiles.Ballot) bool { return b.Muted || b.Weight.IsZero() })
	slices.SortFunc(all, func(a, b *profiles.Ballot) int {
		if order := b.Weight.Cmp(a.Weight); order != 0 {
			return order
		}
		if order := slices.CompareFunc(a.Ranking, b.Ranking, slices.Compare); order != 0 {
			return order
		}
		rest := func(b *profiles.Ballot) string {
			return fmt.Sprint(b.HasCutoff, b.Approved, b.NoOpinion, b.Relation, b.Grades())
		}
		return cmp.Compare(rest(a), rest(b))
	})
	return all
}

// favourite returns the option that a ballot puts first alone, or -1.
func favourite(b *profiles.Ballot) int {
	if len(b.Ranking) == 0 || len(b.Ranking[0]) > 1 {
		return -1
	}
	return b.Ranking[0][0]
}

// movesOf has all the voters of some lines make a change. It leaves out the lines that would stay the same.
func movesOf(lines []*profiles.Ballot, change rewrite) (moves []profiles.Move) {
	for _, b := range lines {
		if to := change(b); to == nil || !sameOpinion(b, to) {
			moves = append(moves, profiles.Move{Weight: b.Weight, From: b, To: to})
		}
	}
	return moves
}

func movers(moves []profiles.Move) (total exact.Number) {
	for _, m := range moves {
		total = total.Add(m.Weight)
	}
	return total
}

// firstVoters returns the moves of that many voters, from the front.
func firstVoters(moves []profiles.Move, voters exact.Number) []profiles.Move {
	for k, m := range moves {
		if voters.Cmp(m.Weight) <= 0 {
			return append(moves[:k:k], profiles.Move{Weight: voters, From: m.From, To: m.To})
		}
		voters = voters.Sub(m.Weight)
	}
	return moves
}

// extraLines writes moves as [methods.Election.Amended] takes them.
func extraLines(moves []profiles.Move) []*profiles.Ballot {
	lines, memory := make([]*profiles.Ballot, 0, 2*len(moves)), make([]profiles.Ballot, 2*len(moves))
	add := func(b *profiles.Ballot, weight exact.Number) {
		line := &memory[len(lines)]
		*line = *b
		line.Weight, line.Muted = weight, false
		lines = append(lines, line)
	}
	for _, m := range moves {
		if add(m.From, m.Weight.Neg()); m.To != nil {
			add(m.To, m.Weight)
		}
	}
	return lines
}

// shift is what some moves do to the scores.
type shift struct{ lost, gained engine.Scores }

func shiftOf(p *profiles.Profile, moves []profiles.Move) (shift, error) {
	var lost, gained profiles.Tally
	var line profiles.Ballot
	add := func(tally *profiles.Tally, b *profiles.Ballot, weight exact.Number) {
		line = *b
		line.Weight, line.Muted = weight, false
		counted, _ := p.Counted(&line)
		tally.Add(counted)
	}
	lost.Reserve(len(p.Options))
	gained.Reserve(len(p.Options))
	for _, m := range moves {
		if add(&lost, m.From, m.Weight); m.To != nil {
			add(&gained, m.To, m.Weight)
		}
	}
	before, errBefore := lost.Scores(len(p.Options), p.Unlisted, exact.Number{})
	after, errAfter := gained.Scores(len(p.Options), p.Unlisted, exact.Number{})
	return shift{before, after}, errors.Join(errBefore, errAfter)
}

// added returns e's scores after that part of the shift. Those who stay home remain in a declared electorate.
func (s shift) added(e *methods.Election, part exact.Number) engine.Scores {
	scores := plus(plus(e.Scores(), s.gained, part), s.lost, part.Neg())
	if e.Profile().Electorate.IsZero() {
		scores.Voters = scores.Voters.Add(s.gained.Voters.Sub(s.lost.Voters).Mul(part))
	}
	return scores
}

// moved returns the election after some moves, without a new tally.
func moved(e *methods.Election, moves []profiles.Move) (*methods.Election, error) {
	shift, err := shiftOf(e.Profile(), moves)
	if err != nil {
		return nil, err
	}
	return e.Amended(shift.added(e, one), extraLines(moves)...), nil
}
