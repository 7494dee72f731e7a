package methods

import (
	"context"
	"slices"

	"clc/engine"
	"clc/engine/internal/quick"
	"clc/engine/internal/tiers"
)

var smith = Method{
	ID: "smith", Name: "Smith set", Short: "Smith",
	Rules: "The smallest group of options that each win their duel with every option outside it shares first place. " +
		"The same rule places the rest. A draw, or a pair that nobody compares, keeps two options in one group.",
	quick:    (*quick.Election).Smith,
	rulesOut: staysOutOfSmithSet,
	count: func(_ context.Context, e *Election) (*Outcome, error) {
		o := &Outcome{Places: make([]int, e.Size())}
		groups, place := SmithTiers(e.scores), 1
		for _, tier := range groups {
			for _, x := range tier {
				o.Places[x] = place
			}
			place += len(tier)
		}
		if e.working != nil {
			e.working.Tiers = groups
		}
		return o, nil
	},
}

// SmithTiers returns the smallest groups of options such that each option wins
// its duel with every option of the later groups. The first is the Smith set,
// which is the Condorcet winner alone if there is one. Each is in input order.
func SmithTiers(scores engine.Scores) [][]int {
	if scores.Size() == 0 {
		return nil
	}
	groups := tiers.Of(scores.Size(), newDuels(scores.Votes).beats)
	for _, tier := range groups {
		slices.Sort(tier)
	}
	return groups
}
