package methods

import (
	"context"

	"clc/engine/exact"
	"clc/engine/internal/quick"
	"clc/profiles"
)

var plurality = Method{
	ID: "plurality", Name: "Plurality", Short: "Plurality",
	Rules:   "The share of the voters who put the option first. Options tied for first split the vote equally.",
	Measure: FractionLike, Unit: "share of first choices", NeedsBallots: true,
	quick: (*quick.Election).Plurality, rulesOut: cannotLeadOnFirstChoices,
	count: func(_ context.Context, e *Election) (*Outcome, error) {
		share := func(votes exact.Number) exact.Number { return votes.Quo(e.scores.Voters) }
		votes := e.firstChoices(make([]byte, e.Size()))
		o := highestFirst(votes, share)
		e.recordTotals(firstChoices, votes, o)
		return o, nil
	},
}

const firstChoices = "first choices"

// firstChoices gives each ballot to its best option whose entry in out is 0,
// or in equal parts to several that tie.
func (e *Election) firstChoices(out []byte) []exact.Number {
	return e.sum("first"+string(out), e.Size(), func(totals []exact.Number, b *profiles.Ballot) {
		for _, group := range b.Ranking {
			if shareAmong(totals, group, out, b.Weight) {
				return
			}
		}
	})
}

// shareAmong splits a weight among the options of a group whose entry in out is
// 0, and reports whether there were any.
func shareAmong(totals []exact.Number, group []int, out []byte, weight exact.Number) bool {
	standing := standingIn(group, out)
	if standing > 1 {
		weight = weight.Quo(exact.Int(int64(standing)))
	}
	for _, x := range group {
		if out[x] == 0 {
			totals[x] = totals[x].Add(weight)
		}
	}
	return standing > 0
}

func standingIn(group []int, out []byte) int {
	standing := len(group)
	for _, x := range group {
		standing -= int(out[x])
	}
	return standing
}
