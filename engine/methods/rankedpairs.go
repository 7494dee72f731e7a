package methods

import (
	"context"
	"fmt"
)

var rankedPairs = Method{
	ID: "ranked-pairs", Name: "Ranked pairs", Short: "Ranked pairs",
	Rules:      "Duels won are locked in from the largest margin down, skipping any that would close a cycle. Equal margins go in the input order of their winners, then of their losers. Drawn duels are not locked.",
	rulesOut:   staysOutOfSmithSet,
	maxOptions: maxLinkedOptions, count: countRankedPairs,
}

func countRankedPairs(ctx context.Context, e *Election) (*Outcome, error) {
	locked := e.newLinks()
	closesCycle := func(v victory) bool { return locked.reach.Has(int(v.loser), int(v.winner)) }
	var disclosed Outcome
	var open []bool
	for _, group := range newDuels(e.scores.Votes).victories((*duels).margin) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		// A duel that the larger margins leave open, and that is skipped all
		// the same, lost to its equals: the order among them decided.
		open = open[:0]
		for _, v := range group {
			open = append(open, !closesCycle(v))
		}
		for k, v := range group {
			winner, loser := v.pair()
			if !closesCycle(v) {
				locked.add(winner, loser, 1, ignorePair)
				e.recordDuel(Locked, winner, loser)
				continue
			}
			if duel := e.recordDuel(Skipped, winner, loser); duel != nil {
				duel.Path = locked.path(loser, winner, 1)
			}
			if open[k] {
				disclosed.disclose(func() string {
					return fmt.Sprintf("Duels with equal margins closed a cycle; %s over %s came later in input order and was skipped.",
						e.name(winner), e.name(loser))
				})
			}
		}
	}
	o := byRelation(e.Size(), locked.reach)
	o.TieBreaks = disclosed.TieBreaks
	return o, nil
}
