package methods

import (
	"context"

	"clc/engine/exact"
)

var baldwin = Method{
	ID: "baldwin", Name: "Baldwin", Short: "Baldwin",
	Rules: "The option with the fewest Borda points goes out and the points are counted again among the rest, until one is left. " +
		"A voter gives a point for each option ranked lower, and half a point for each that is tied or not compared. " +
		"In a tie for last place, the latest round in which the options differed decides, then input order. If all that remain are level, they share first place.",
	Measure: Votes, Unit: "Borda points in its last round", maxOptions: 1000,
	rulesOut: staysOutOfSmithSet,
	count:    countBaldwin,
}

func countBaldwin(ctx context.Context, e *Election) (*Outcome, error) {
	d, half := newDuels(e.scores.Votes), exact.Frac(1, 2)
	pointsOver := func(x, y int) exact.Number { return e.scores.Voters.Add(d.votes(d.margin(x, y))).Mul(half) }
	points := make([]exact.Number, d.size)
	for x := range points {
		for y := range points {
			if y != x {
				points[x] = points[x].Add(pointsOver(x, y))
			}
		}
	}
	c := newElimination(e)
	for c.nextRound() {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		c.report(points)
		c.orderBy(points)
		last := c.standing[len(c.standing)-1]
		c.keep(c.allButLast("fewer points"), "Borda points", points)
		for _, x := range c.standing {
			points[x] = points[x].Sub(pointsOver(x, last))
		}
	}
	return c.outcome, nil
}
