package methods

import (
	"context"
	"fmt"
	"slices"

	"clc/engine/exact"
	"clc/profiles"
)

var coombs = Method{
	ID: "coombs", Name: "Coombs", Short: "Coombs",
	Rules: "Until an option has more than half of the first choices, the option that most voters put last goes out. " +
		"Tied options split a vote equally, and so do the unlisted options when they count as last. A ballot with nobody left drops out. " +
		"In a tie for going out, the latest round in which the options differed decides, then input order. If all that remain are last equally often, their first choices decide.",
	Measure: Votes, Unit: "votes in its last round", NeedsBallots: true, maxOptions: 1000,
	count: countCoombs,
}

func countCoombs(ctx context.Context, e *Election) (*Outcome, error) {
	c := newElimination(e)
	for c.nextRound() {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		firsts := e.firstChoices(c.out)
		c.report(firsts)
		if hasMajority(firsts) {
			c.endWith(firsts)
			break
		}
		lasts := e.lastChoices(c.out, len(c.standing))
		merits := make([]exact.Number, len(lasts))
		for x, votes := range lasts {
			merits[x] = votes.Neg()
		}
		c.orderBy(merits)
		staying := c.allButLast("more last places")
		if staying == 0 {
			if slices.ContainsFunc(c.standing, func(x int) bool { return !firsts[x].Equal(firsts[c.standing[0]]) }) {
				c.outcome.disclose(func() string {
					return fmt.Sprintf("In round %d, all that remained were last equally often, so their first choices decided.", c.round)
				})
			}
			e.recordRound(c.round, "last places", lasts, c.standing, nil, nil)
			c.endWith(firsts)
			break
		}
		e.recordRound(c.round, firstChoices, firsts, c.standing, nil, nil)
		c.keep(staying, "last places", lasts)
	}
	return c.outcome, nil
}

// lastChoices is firstChoices for the other end of the ballots. standing is the
// number of options whose entry in out is 0.
func (e *Election) lastChoices(out []byte, standing int) []exact.Number {
	n := e.Size()
	// So that a short ballot costs little, the part of each unlisted option is
	// added once, to a total for everyone, and taken from the options that it names.
	everyone := n
	totals := e.sum("last"+string(out), n+1, func(totals []exact.Number, b *profiles.Ballot) {
		listed := 0
		for _, group := range b.Ranking {
			listed += standingIn(group, out)
		}
		unlisted := standing - listed - standingIn(b.NoOpinion, out)
		switch {
		case listed > 0 && unlisted > 0 && e.profile.Unlisted == profiles.UnlistedBelow:
			part := b.Weight.Quo(exact.Int(int64(unlisted)))
			totals[everyone] = totals[everyone].Add(part)
			for _, group := range append(slices.Clip(b.Ranking), b.NoOpinion) {
				for _, x := range group {
					totals[x] = totals[x].Sub(part)
				}
			}
		case listed > 1:
			for _, group := range slices.Backward(b.Ranking) {
				if shareAmong(totals, group, out, b.Weight) {
					return
				}
			}
		}
	})
	for x := range n {
		totals[x] = totals[x].Add(totals[everyone])
	}
	return totals[:n]
}
