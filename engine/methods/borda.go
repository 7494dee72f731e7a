package methods

import (
	"context"

	"clc/engine/exact"
	"clc/engine/internal/quick"
	"clc/engine/internal/whole"
)

// borda extends average ranks to incomplete votes as section 1.3 of the paper does.
var borda = Method{
	ID: "borda", Name: "Borda", Short: "Borda",
	Rules:   "The average rank: the number of options less the option's scores as shares of the voters. Tied options share their ranks, and an unlisted one counts as last.",
	Measure: RankLike, Unit: "average rank",
	quick: (*quick.Election).Borda, rulesOut: cannotLeadOnPoints,
	count: func(ctx context.Context, e *Election) (*Outcome, error) {
		points, err := e.votesWon(ctx)
		if err != nil {
			return nil, err
		}
		last := exact.Int(int64(e.Size()))
		o := highestFirst(points, func(sum exact.Number) exact.Number { return last.Sub(sum.Quo(e.scores.Voters)) })
		e.recordTotals("Borda points", points, o)
		return o, nil
	},
}

// votesWon returns the sum of each option's scores.
func (e *Election) votesWon(ctx context.Context) ([]exact.Number, error) {
	d := newDuels(e.scores.Votes)
	won := make([]exact.Number, d.size)
	for x := range won {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		var sum whole.Int
		for y := range won {
			sum = sum.Add(d.score(x, y))
		}
		won[x] = d.votes(sum)
	}
	return won, nil
}
