package lab

import (
	"context"
	"math"
	"slices"

	"clc/engine"
	"clc/engine/exact"
	"clc/engine/methods"
	"clc/profiles"
)

// Upset is a whole number of added ballots, all alike, that changes who comes first under CLC.
type Upset struct {
	// Ballot has that number as its weight.
	Ballot *profiles.Ballot
	// Plumped is the option that it names alone, or -1 if it is a full ranking.
	Plumped int
	Winners []int
	// Fewest says that no smaller number of added ballots of any kind could do it.
	Fewest bool
}

// Upset looks for the fewest added ballots that end a sole win. It returns nil if first place is shared already.
//
// One ballot moves an indirect margin by at most 1, so the winner's least margin is a lower bound. The search tries
// ballots that name one rival, and rankings that strengthen a rival's path to the winner, which usually meet that bound.
func (l Lab) Upset(ctx context.Context, e *methods.Election) (*Upset, error) {
	const countsForABallot = 20
	p := e.Profile()
	result, err := engine.Rate(ctx, e.Scores(), p.Method)
	if err != nil || result.Size() < 2 || len(result.Winners()) > 1 {
		return nil, err
	}
	cost := reratingCost(result)
	if err := l.allow(2*countsForABallot, "ratings", cost); err != nil {
		return nil, err
	}
	winner, rivals := result.Order()[0], slices.Clone(result.Order()[1:])
	lead := func(x int) exact.Number { return result.Table(engine.IndirectMargins).At(winner, x) }
	slices.SortStableFunc(rivals, func(x, y int) int { return lead(x).Cmp(lead(y)) })
	// Huge weights are searched in steps, and then nothing is proved.
	const mostSteps = 1e12
	step := larger(one, powerOfTen(e.Scores().Voters).Quo(exact.Int(mostSteps)))
	inSteps := func(weight exact.Number) int64 { return int64(math.Ceil(weight.Quo(step).Float64())) }
	least, most := max(inSteps(lead(rivals[0])), 1), inSteps(e.Scores().Voters)+1
	rivals = atMost(rivals, int(l.budget()/cost/countsForABallot/2))
	var candidates []Upset
	for _, x := range rivals {
		candidates = append(candidates, Upset{Ballot: Plumping(p, x), Plumped: x})
	}
	for _, x := range rivals {
		candidates = append(candidates, Upset{Ballot: alongPath(result, x, winner), Plumped: -1})
	}
	var best *Upset
	r := rater{p.Method, result}
	for _, c := range candidates {
		at, err := AddBallot{c.Ballot}.along(e)
		upsets := func(steps int64) bool {
			var after *engine.Result
			if err == nil {
				after, err = r.rate(ctx, at(step.Mul(exact.Int(steps))).Scores())
			}
			if err != nil || slices.Equal(after.Winners(), []int{winner}) {
				return err != nil
			}
			// Bisection only ever finds smaller numbers, so the latest is the best.
			c.Ballot, c.Winners, c.Fewest = c.Ballot.WithWeight(step.Mul(exact.Int(steps))), after.Winners(), steps == least && step.Equal(one)
			best, most = &c, steps-1
			return true
		}
		if span := most - least; span >= 0 && !upsets(least) && span > 0 {
			firstTrue(span, span, func(steps int64) bool { return upsets(least + steps) })
		}
		if err != nil {
			return nil, err
		}
	}
	return best, nil
}

// alongPath ranks x first, then its strongest path to the winner, with the other options just before the winner.
func alongPath(result *engine.Result, x, winner int) *profiles.Ballot {
	path := result.Path(x, winner).Options
	rest := slices.DeleteFunc(slices.Clone(result.Order()), func(y int) bool { return slices.Contains(path, y) })
	return profiles.Ranked(one, slices.Concat(path[:len(path)-1], rest, []int{winner})...)
}
