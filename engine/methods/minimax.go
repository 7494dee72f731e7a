package methods

import (
	"context"

	"clc/engine/exact"
	"clc/engine/internal/quick"
)

var minimax = Method{
	ID: "minimax", Name: "Minimax", Short: "Minimax",
	Rules:   "The option's margin in its worst duel; the highest wins. Ties and pairs left unlisted add nothing to a margin.",
	Measure: Votes, Unit: "worst margin",
	quick: (*quick.Election).Minimax, rulesOut: cannotLeadOnWorstMargin,
	count: func(_ context.Context, e *Election) (*Outcome, error) {
		d := newDuels(e.scores.Votes)
		worst, rivals := make([]exact.Number, d.size), make([]int, d.size)
		for x := range worst {
			rivals[x] = (x + 1) % d.size
			least := d.margin(x, rivals[x])
			for y := range worst {
				if margin := d.margin(x, y); y != x && margin.Cmp(least) < 0 {
					rivals[x], least = y, margin
				}
			}
			worst[x] = d.votes(least)
		}
		o := highestFirst(worst, itself)
		if e.working != nil && d.size > 1 {
			for _, x := range o.Order() {
				e.recordDuel(Worst, rivals[x], x)
			}
		}
		return o, nil
	},
}
