package lab

import (
	"context"
	"math"
	"slices"

	"clc/engine/exact"
	"clc/profiles"
)

// negligible is the movement at which a step counts as having vanished.
const negligible = 1e-6

// sample is a reading at some weight along a path.
type sample struct {
	weight exact.Number
	reading
}

// perturb tries condition C. It adds ballots that plump for an option, and
// keeps halving a step of their weight: a continuous result moves less and
// less across it, and a jump stays whole.
func (t *checker) perturb(ctx context.Context) (Finding, error) {
	order := t.base.Order()
	options := atMost(slices.Concat(order[1:], order[:1]), min(t.amendments/100, 8))
	limit := t.base.election.Scores().Voters.Mul(exact.Int(2))
	var largest movement
	finest := limit
	for _, x := range options {
		change := AddBallot{t.plumpingFor(x)}
		at, err := change.along(t.base.election)
		if err != nil {
			return Finding{}, err
		}
		end, err := t.read(ctx, at(limit))
		if err != nil {
			return Finding{}, err
		}
		for _, inFirstHalf := range []func(low, middle, high reading) bool{orderChangesFirst, t.movesMoreFirst} {
			low, high, err := t.narrow(ctx, at, sample{reading: t.base}, sample{limit, end}, inFirstHalf)
			if err != nil {
				return Finding{}, err
			}
			m, step := t.moved(low.reading, high.reading, identity), high.weight.Sub(low.weight)
			if !(m.size <= negligible) {
				return fails(change.Apply(t.profile, high.weight),
					"Add %s votes plumping for %s, then a mere %.1g more, and %s: a jump that no finer step makes smaller.",
					figure(low.weight.Float64()), t.name(x), step.Float64(), t.describe(m))
			}
			finest = smaller(finest, step)
			if m.size > largest.size {
				largest = m
			}
		}
	}
	return holds("Up to %s votes plumping for %s were added, in turn. Halving the steps where the order changes and where the figures move most, down to %.1g votes, left no movement above %.1g.",
		figure(limit.Float64()), t.names(options), finest.Float64(), largest.size)
}

// plumpingFor returns a plumping ballot that the method can read.
func (t *checker) plumpingFor(x int) *profiles.Ballot {
	if t.method.NeedsGrades {
		return gradedPlumping(t.profile, x)
	}
	if t.method.NeedsBallots {
		return profiles.Ranked(one, x)
	}
	return Plumping(t.profile, x)
}

func orderChangesFirst(low, middle, _ reading) bool { return !slices.Equal(low.Places, middle.Places) }

func (t *checker) movesMoreFirst(low, middle, high reading) bool {
	return t.moved(low, middle, identity).size >= t.moved(middle, high, identity).size
}

// narrow halves a step until the result no longer moves across it, or until it
// is so far below the smallest unit of the scores that no slope, however
// steep, can account for the movement.
func (t *checker) narrow(ctx context.Context, at path, low, high sample, inFirstHalf func(low, middle, high reading) bool) (sample, sample, error) {
	const beyondUnit = 36
	units := high.weight.Quo(t.base.election.Scores().Votes.Unit()).Float64()
	for range beyondUnit + int(math.Log2(min(max(units, 1), math.MaxFloat64))) {
		if t.moved(low.reading, high.reading, identity).size <= negligible {
			break
		}
		weight := low.weight.Add(high.weight).Quo(exact.Int(2))
		middle, err := t.read(ctx, at(weight))
		if err != nil {
			return low, high, err
		}
		if inFirstHalf(low.reading, middle, high.reading) {
			high = sample{weight, middle}
		} else {
			low = sample{weight, middle}
		}
	}
	return low, high, nil
}
