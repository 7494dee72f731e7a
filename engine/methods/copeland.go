package methods

import (
	"context"

	"clc/engine/exact"
	"clc/engine/internal/quick"
)

var copeland = Method{
	ID: "copeland", Name: "Copeland", Short: "Copeland",
	Rules:   "A point for each duel won, and half for each drawn. A pair that nobody compares is a draw.",
	Measure: Points, Unit: "duels won",
	quick:    (*quick.Election).Copeland,
	rulesOut: staysOutOfSmithSet,
	count: func(_ context.Context, e *Election) (*Outcome, error) {
		d := newDuels(e.scores.Votes)
		points := make([]exact.Number, d.size)
		for x := range points {
			halves := int64(-1) // for the draw with itself
			for y := range points {
				halves += 1 + int64(d.compare(x, y))
			}
			points[x] = exact.Frac(halves, 2)
		}
		o := highestFirst(points, itself)
		e.recordTotals("duels won", points, o)
		return o, nil
	},
}
