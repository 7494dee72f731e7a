package lab

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"clc/engine"
	"clc/engine/exact"
	"clc/engine/methods"
	"clc/profiles"
)

// MaxMapSteps is the most steps along an edge of a map or a Yee diagram.
const MaxMapSteps = 400

// MapPlan says what to map: three opinions share a total weight in every
// proportion, in place of the weight that they have. Other ballots stay as they are.
type MapPlan struct {
	// Ballots are the corners of the triangle. Their own weights play no part.
	Ballots [3]*profiles.Ballot
	// Total is above 0. [MapPlan.Held] gives the weight that the three have now.
	Total exact.Number
	// Against, if set, is counted at every point as well.
	Against *methods.Method
}

// Map is an election rated at points of a triangle.
type Map struct {
	Plan  MapPlan
	Steps int
	// Base is the election before any change.
	Base   *profiles.Profile
	Points []MapPoint
	// Unavailable is set, and no point has Other, if Plan.Against cannot count this election.
	Unavailable *methods.UnavailableError
}

// MapPoint is the election in which the plan's ballots have those weights. Its Weight is their total.
type MapPoint struct {
	Weights [3]exact.Number
	Point
}

// Opinions returns the different opinions that p counts, the heaviest first,
// each with the weight of all the lines that hold it.
func Opinions(p *profiles.Profile) []*profiles.Ballot {
	ballots := slices.DeleteFunc(slices.Clone(p.Grouped().Ballots), func(b *profiles.Ballot) bool { return b.Muted })
	slices.SortStableFunc(ballots, func(a, b *profiles.Ballot) int { return b.Weight.Cmp(a.Weight) })
	return ballots
}

// Completed returns the plan with each missing ballot set to the heaviest
// opinion not yet in it. If the election has too few, plumping ballots follow,
// and last a blank one.
func (plan MapPlan) Completed(p *profiles.Profile) MapPlan {
	if !slices.Contains(plan.Ballots[:], nil) {
		return plan
	}
	offered := Opinions(p)
	plumping := Plumping
	if p.HasGrades() {
		plumping = gradedPlumping
	}
	for x := range min(len(p.Options), len(plan.Ballots)) {
		offered = append(offered, plumping(p, x))
	}
	for _, b := range append(offered, new(profiles.Ballot)) {
		free := slices.Index(plan.Ballots[:], nil)
		if free < 0 {
			break
		}
		if !slices.ContainsFunc(plan.Ballots[:], func(corner *profiles.Ballot) bool { return corner != nil && sameOpinion(corner, b) }) {
			plan.Ballots[free] = b
		}
	}
	return plan
}

// Held returns the weight that each of the plan's ballots has in p, and their total.
func (plan MapPlan) Held(p *profiles.Profile) (weights [3]exact.Number, total exact.Number) {
	for k, b := range plan.Ballots {
		if b != nil {
			weights[k] = weightOf(p, b)
			total = total.Add(weights[k])
		}
	}
	return weights, total
}

// Apply returns p with the plan's ballots at those weights. It keeps a line that
// it empties, and a declared electorate grows if it must.
func (plan MapPlan) Apply(p *profiles.Profile, weights [3]exact.Number) *profiles.Profile {
	held, _ := plan.Held(p)
	for k, b := range plan.Ballots {
		p = withAdded(p, b, weights[k].Sub(held[k]))
	}
	if p.Electorate.IsZero() || p.Cast().Cmp(p.Electorate) <= 0 {
		return p
	}
	return p.Edited(func(e *profiles.Profile) { e.Electorate = p.Cast() })
}

// Validate says what is wrong with the plan, if anything.
func (plan MapPlan) Validate() error {
	a, b, c := plan.Ballots[0], plan.Ballots[1], plan.Ballots[2]
	switch {
	case a == nil || b == nil || c == nil:
		return errors.New("a map needs three different ballots, and so at least two options")
	case sameOpinion(a, b) || sameOpinion(a, c) || sameOpinion(b, c):
		return errors.New("two of the map's three ballots are the same")
	case plan.Total.Sign() <= 0:
		return fmt.Errorf("the three ballots need a total weight above 0, not %s", plan.Total)
	}
	return nil
}

// Map rates the election at the (steps+1)(steps+2)/2 points that share the total
// in multiples of 1/steps. They come in rows: first the point at which the first
// ballot has all the weight, and within a row the second ballot's weight falls.
// No ballot is tallied again, so the cost does not grow with their number.
func (l Lab) Map(ctx context.Context, e *methods.Election, plan MapPlan, steps int) (*Map, error) {
	if steps < 1 || steps > MaxMapSteps {
		return nil, fmt.Errorf("a map takes 1 to %d steps, not %d", MaxMapSteps, steps)
	}
	if e.Size() == 0 {
		return nil, engine.ErrNoOptions
	}
	if err := plan.Validate(); err != nil {
		return nil, err
	}
	count := (steps + 1) * (steps + 2) / 2
	// Near a corner, each rank of that ballot may be a tie class, however few the present election has.
	atCorner := costOfClasses(e.Size(), max(len(plan.Ballots[0].Ranking), len(plan.Ballots[1].Ranking), len(plan.Ballots[2].Ranking)))
	if err := l.allowPoints(count, e.Scores(), atCorner, plan.Against); err != nil {
		return nil, err
	}
	cost, err := ratingCost(ctx, e)
	if err != nil {
		return nil, err
	}
	if err := l.allowPoints(count, e.Scores(), cost, plan.Against); err != nil {
		return nil, err
	}
	at, err := plan.over(e)
	if err != nil {
		return nil, err
	}
	m := &Map{Plan: plan, Steps: steps, Base: e.Profile(), Points: plan.points(steps)}
	m.Unavailable, err = l.countPoints(ctx, count, m.Base.Method, plan.Against, func() pointSource {
		return func(k int) (*Point, *methods.Election) {
			return &m.Points[k].Point, at(m.Points[k].Weights)
		}
	})
	if err != nil {
		return nil, err
	}
	return m, nil
}

// points returns the points of a map, with their weights and nothing else.
func (plan MapPlan) points(steps int) []MapPoint {
	multiples := make([]exact.Number, steps+1)
	for k := range multiples {
		multiples[k] = plan.Total.Mul(exact.Frac(int64(k), int64(steps)))
	}
	points := make([]MapPoint, 0, (steps+1)*(steps+2)/2)
	for row := range steps + 1 {
		for third := range row + 1 {
			weights := [3]exact.Number{multiples[steps-row], multiples[row-third], multiples[third]}
			points = append(points, MapPoint{weights, Point{Weight: plan.Total}})
		}
	}
	return points
}

// over returns what Apply would make of e at any weights, without a new tally.
func (plan MapPlan) over(e *methods.Election) (func([3]exact.Number) *methods.Election, error) {
	p, without := e.Profile(), e.Scores()
	held, heldTotal := plan.Held(p)
	var slopes [3]engine.Scores
	for k, b := range plan.Ballots {
		var err error
		slopes[k], err = scoresOfOne(p, b)
		if err != nil {
			return nil, err
		}
		without = plus(without, slopes[k], held[k].Neg())
	}
	without.Voters = larger(p.Electorate, p.Cast().Sub(heldTotal).Add(plan.Total))
	return func(weights [3]exact.Number) *methods.Election {
		scores := without
		var changes [3]*profiles.Ballot
		for k, b := range plan.Ballots {
			scores, changes[k] = plus(scores, slopes[k], weights[k]), newLine(b, weights[k].Sub(held[k]))
		}
		return e.Amended(scores, changes[:]...)
	}, nil
}
