package methods

import (
	"cmp"
	"context"
	"errors"

	"clc/engine"
)

// levelWithin is the relative difference below which two strengths tie. They
// are irrational, so no exact comparison exists.
const levelWithin = 1e-9

var zermelo = Method{
	ID: "zermelo", Name: "Zermelo", Short: "Zermelo",
	Rules:   "The strengths that best explain the raw scores (the Bradley-Terry model). Options outside the top group get 0, and strengths that agree to 9 digits tie.",
	Measure: FractionLike, Unit: "strength", maxOptions: 1000, Cost: Cost{SolvesEquations: true},
	count: func(ctx context.Context, e *Election) (*Outcome, error) {
		strengths, err := engine.Zermelo(ctx, e.scores)
		if errors.Is(err, engine.ErrNoStrengths) {
			return nil, &UnavailableError{"Zermelo", "has no answer where separate groups of options are unbeaten"}
		}
		if err != nil {
			return nil, err
		}
		order := sorted(len(strengths), func(x, y int) int { return cmp.Compare(strengths[y], strengths[x]) })
		level := func(x, y int) bool { return strengths[x]-strengths[y] <= levelWithin*strengths[x] }
		o := &Outcome{Places: placesAlong(order, level), Values: strengths}
		if e.working != nil {
			won, err := e.votesWon(ctx)
			e.recordTotals("votes won in all duels", won, o)
			return o, err
		}
		return o, nil
	},
}
