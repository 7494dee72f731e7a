package lab

import (
	"errors"
	"fmt"
	"slices"

	"clc/engine"
	"clc/engine/exact"
	"clc/engine/methods"
	"clc/profiles"
)

// AddBallot adds weight to an opinion; the ballot's own weight plays no part.
// A negative weight takes away votes that the election has. With a declared
// electorate the new voters are abstainers, and it grows once those run out.
type AddBallot struct{ Ballot *profiles.Ballot }

// Range runs from 0 to a round number that at least doubles the votes cast.
func (c AddBallot) Range(p *profiles.Profile) (from, to exact.Number, err error) {
	if cast := p.Cast(); !cast.IsZero() {
		return from, roundUp(cast), nil
	}
	return from, exact.Int(10), nil
}

// Apply adds to the line that holds the opinion, or to a new last line.
func (c AddBallot) Apply(p *profiles.Profile, weight exact.Number) *profiles.Profile {
	p = withAdded(p, c.Ballot, weight)
	if p.Electorate.IsZero() {
		return p
	}
	return p.Edited(func(e *profiles.Profile) { e.Electorate = larger(p.Electorate, p.Cast()) })
}

func (c AddBallot) allows(p *profiles.Profile, weight exact.Number) error {
	if weight.Sign() >= 0 {
		return nil
	}
	if held := weightOf(p, c.Ballot); weight.Neg().Cmp(held) > 0 {
		return fmt.Errorf("the weight %s takes away more than the %s that this ballot has", weight, held)
	}
	return nil
}

func (c AddBallot) along(e *methods.Election) (path, error) {
	p, base := e.Profile(), e.Scores()
	slope, err := scoresOfOne(p, c.Ballot)
	if err != nil {
		return nil, err
	}
	cast := base.Voters
	if !p.Electorate.IsZero() {
		cast = p.Cast()
	}
	return func(weight exact.Number) *methods.Election {
		scores := plus(base, slope, weight)
		scores.Voters = larger(p.Electorate, cast.Add(weight))
		return e.Amended(scores, newLine(c.Ballot, weight))
	}, nil
}

// MoveWeight has voters change their opinion from one ballot to another. A
// negative weight moves them the other way.
type MoveWeight struct{ From, To *profiles.Ballot }

// Range runs from 0 to all the weight that holds the first opinion.
func (c MoveWeight) Range(p *profiles.Profile) (from, to exact.Number, err error) {
	if to = weightOf(p, c.From); to.IsZero() {
		err = errors.New("nobody cast the ballot to move weight from")
	}
	return from, to, err
}

// Apply keeps a line that it empties, with weight 0.
func (c MoveWeight) Apply(p *profiles.Profile, weight exact.Number) *profiles.Profile {
	return withAdded(withAdded(p, c.From, weight.Neg()), c.To, weight)
}

func (c MoveWeight) allows(p *profiles.Profile, weight exact.Number) error {
	if sameOpinion(c.From, c.To) {
		return errors.New("the two ballots are the same, so moving weight changes nothing")
	}
	return within(weight, weightOf(p, c.To).Neg(), weightOf(p, c.From), "only votes that were cast can move")
}

func (c MoveWeight) along(e *methods.Election) (path, error) {
	from, fromErr := scoresOfOne(e.Profile(), c.From)
	to, toErr := scoresOfOne(e.Profile(), c.To)
	if err := errors.Join(fromErr, toErr); err != nil {
		return nil, err
	}
	slope := plus(to, from, one.Neg())
	return func(weight exact.Number) *methods.Election {
		return e.Amended(plus(e.Scores(), slope, weight), newLine(c.From, weight.Neg()), newLine(c.To, weight))
	}, nil
}

// plus adds weight × slope to the votes and the participation, not to the voters.
func plus(base, slope engine.Scores, weight exact.Number) engine.Scores {
	base.Votes = shifted(base.Votes, slope.Votes, weight)
	base.Participating = base.Participating.Add(slope.Participating.Mul(weight))
	return base
}

// scoresOfOne checks the ballot, and returns what one vote of it adds to p.
func scoresOfOne(p *profiles.Profile, b *profiles.Ballot) (engine.Scores, error) {
	alone := profiles.Profile{Options: p.Options, Unlisted: p.Unlisted, Approval: p.Approval, Ballots: []*profiles.Ballot{newLine(b, one)}}
	return alone.Scores()
}

// newLine returns the opinion of b as a new line that counts.
func newLine(b *profiles.Ballot, weight exact.Number) *profiles.Ballot {
	b = b.WithWeight(weight)
	b.Muted, b.Line = false, 0
	return b
}

// linesOf returns the counted lines that hold the opinion, b's own line first.
func linesOf(p *profiles.Profile, b *profiles.Ballot) []int {
	var lines []int
	for k, other := range p.Ballots {
		switch {
		case other.Muted:
		case other == b:
			lines = slices.Insert(lines, 0, k)
		case sameOpinion(other, b):
			lines = append(lines, k)
		}
	}
	return lines
}

func weightOf(p *profiles.Profile, b *profiles.Ballot) (total exact.Number) {
	for _, k := range linesOf(p, b) {
		total = total.Add(p.Ballots[k].Weight)
	}
	return total
}

func withAdded(p *profiles.Profile, b *profiles.Ballot, weight exact.Number) *profiles.Profile {
	if weight.IsZero() {
		return p
	}
	ballots := slices.Clone(p.Ballots)
	for _, k := range linesOf(p, b) {
		if part := larger(weight, ballots[k].Weight.Neg()); !part.IsZero() {
			ballots[k], weight = ballots[k].WithWeight(ballots[k].Weight.Add(part)), weight.Sub(part)
		}
	}
	if !weight.IsZero() {
		ballots = append(ballots, newLine(b, weight))
	}
	return p.Edited(func(e *profiles.Profile) { e.Ballots = ballots })
}

func sameOpinion(a, b *profiles.Ballot) bool {
	samePair := func(p, q profiles.Pair) bool {
		return p == q || p.Tied && q == profiles.Pair{Over: p.Under, Under: p.Over, Tied: true}
	}
	sameGroup := func(g, h []int) bool { return sameSet(g, h, func(x, y int) bool { return x == y }) }
	return a.HasCutoff == b.HasCutoff && a.Approved == b.Approved && slices.EqualFunc(a.Ranking, b.Ranking, sameGroup) &&
		slices.EqualFunc(a.Grades(), b.Grades(), func(g, h profiles.Grade) bool { return g.Value.Equal(h.Value) }) &&
		sameGroup(a.NoOpinion, b.NoOpinion) && sameSet(a.Relation, b.Relation, samePair)
}

// sameSet compares two lists without repeats, in any order.
func sameSet[T any](a, b []T, equal func(T, T) bool) bool {
	missing := func(x T) bool { return !slices.ContainsFunc(b, func(y T) bool { return equal(x, y) }) }
	return len(a) == len(b) && !slices.ContainsFunc(a, missing)
}
