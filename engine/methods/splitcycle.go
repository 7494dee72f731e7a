package methods

import (
	"context"

	"clc/engine/internal/widest"
)

// splitCycle is from W. Holliday and E. Pacuit, "Split Cycle" (Public Choice, 2023).
var splitCycle = Method{
	ID: "split-cycle", Name: "Split Cycle", Short: "Split Cycle",
	Rules: "In every cycle of duels, those won by the smallest margin are discarded. The options that lose none of the remaining duels win, and there may be several. " +
		"Places follow the number of options from which remaining duels lead to each. Ties and pairs left unlisted add nothing to a margin, and there is no tie-break.",
	rulesOut:   staysOutOfSmithSet,
	maxOptions: maxLinkedOptions, count: countSplitCycle,
}

// countSplitCycle adds the victories from the largest margin down. One is the
// weakest of a cycle if, once its equals are in, its loser reaches its winner.
func countSplitCycle(ctx context.Context, e *Election) (*Outcome, error) {
	added, defeats := e.newLinks(), widest.NewReach(e.Size())
	for _, group := range newDuels(e.scores.Votes).victories((*duels).margin) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for _, v := range group {
			added.add(int(v.winner), int(v.loser), 1, ignorePair)
		}
		for _, v := range group {
			winner, loser := v.pair()
			if !added.reach.Has(loser, winner) {
				defeats.Link(winner, loser, ignorePair)
				e.recordDuel(Stands, winner, loser)
			} else if duel := e.recordDuel(Discarded, winner, loser); duel != nil {
				duel.Path = added.path(loser, winner, 1)
			}
		}
	}
	return byRelation(e.Size(), defeats), nil
}
