package lab

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"clc/engine"
	"clc/engine/exact"
	"clc/profiles"
)

// extremes returns the election as it is, and swamped by plumpers for its
// first and for its last option, which drives the rates towards their bounds.
func (t *checker) extremes(ctx context.Context) ([]reading, error) {
	readings, order := []reading{t.base}, t.base.Order()
	weight := t.base.election.Scores().Voters.Mul(exact.Int(1000))
	for _, x := range []int{order[0], order[len(order)-1]} {
		r, err := t.recount(ctx, AddBallot{t.plumpingFor(x)}.Apply(t.profile, weight))
		if err != nil {
			return nil, err
		}
		readings = append(readings, r)
	}
	return readings, nil
}

const swamped = "when plumpers for the first or the last option swamp the vote"

// where opens a sentence about one of the extremes.
func (t *checker) where(r reading) (witness *profiles.Profile, opening string) {
	if r.Outcome == t.base.Outcome {
		return nil, "Here"
	}
	return r.election.Profile(), "With the vote swamped by plumpers,"
}

// rankRange tries condition D.
func (t *checker) rankRange(ctx context.Context) (Finding, error) {
	if t.base.ranks == nil {
		return t.lacks("rank-like")
	}
	readings, err := t.extremes(ctx)
	if err != nil {
		return Finding{}, err
	}
	n := len(t.base.ranks)
	for _, r := range readings {
		outside := func(rate float64) bool { return !(rate >= 1-tolerance && rate <= float64(n)+tolerance) }
		if x := slices.IndexFunc(r.ranks, outside); x >= 0 {
			witness, opening := t.where(r)
			return fails(witness, "%s %s gets %s, outside 1 to %d.", opening, t.name(x), figure(r.ranks[x]), n)
		}
	}
	return proved("The rates run from %s to %s. They stay within 1 to %d %s.",
		figure(slices.Min(t.base.ranks)), figure(slices.Max(t.base.ranks)), n, swamped)
}

func (t *checker) lacks(kind string) (Finding, error) {
	return notApplicable("%s gives no %s rates.", t.method.Name, kind)
}

// fractionSum tries condition F.
func (t *checker) fractionSum(ctx context.Context) (Finding, error) {
	if t.base.fractions == nil {
		return t.lacks("fraction-like")
	}
	readings, err := t.extremes(ctx)
	if err != nil {
		return Finding{}, err
	}
	for _, r := range readings {
		witness, opening := t.where(r)
		if x := floats.MinIdx(r.fractions); r.fractions[x] < 0 {
			return fails(witness, "%s %s gets %s, which is negative.", opening, t.name(x), figure(r.fractions[x]))
		}
		if sum, want := floats.Sum(r.fractions), t.participation(r); !(math.Abs(sum-want) <= tolerance) {
			return fails(witness, "%s the rates add up to %s, but the participation is %s.", opening, figure(sum), figure(want))
		}
	}
	return proved("None is negative, and they add up to the participation, %s. That stays true %s.", figure(t.participation(t.base)), swamped)
}

// participation is the share of the voters whose ballot says something to the method.
func (t *checker) participation(r reading) float64 {
	scores := r.election.Scores()
	if t.method.NeedsBallots {
		scores.Participating = exact.Number{}
		for b := range r.election.Profile().CountedBallots() {
			if !b.Blank() {
				scores.Participating = scores.Participating.Add(b.Weight)
			}
		}
	}
	return scores.Participating.Quo(scores.Voters).Float64()
}

// plumping tries condition H.
func (t *checker) plumping(context.Context) (Finding, error) {
	if t.base.fractions == nil {
		return t.lacks("fraction-like")
	}
	votes, ok := plumpingVotes(t.profile)
	if !ok {
		return notApplicable("These are not plumping votes, each naming one option above the rest.")
	}
	share := func(x int) float64 { return votes[x].Quo(t.base.election.Scores().Voters).Float64() }
	for _, x := range t.base.Order() {
		if rate := t.base.fractions[x]; !(math.Abs(rate-share(x)) <= tolerance) {
			note := ""
			if t.isVariant(engine.Margin) {
				note = " The margin variant gives this condition up: it reads the unlisted options as tied."
			}
			return fails(nil, "%s has %s of the vote, but gets %s.%s", t.name(x), figure(share(x)), figure(rate), note)
		}
	}
	first := t.base.Order()[0]
	return proved("Each option's rate is its share of the vote; for %s both are %s.", t.name(first), figure(share(first)))
}

// plumpingVotes returns each option's votes, if every ballot that is not blank plumps and some do.
func plumpingVotes(p *profiles.Profile) (votes []exact.Number, ok bool) {
	if p.Unlisted != profiles.UnlistedBelow || hasMatrix(p) {
		return nil, false
	}
	votes = make([]exact.Number, len(p.Options))
	for b := range p.CountedBallots() {
		if b.Blank() {
			continue
		}
		if len(b.Ranking) != 1 || len(b.Ranking[0]) != 1 || len(b.NoOpinion) > 0 {
			return nil, false
		}
		x := b.Ranking[0][0]
		votes[x], ok = votes[x].Add(b.Weight), true
	}
	return votes, ok
}
