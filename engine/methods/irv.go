package methods

import (
	"context"

	"clc/engine/exact"
	"clc/engine/internal/quick"
)

var instantRunoff = Method{
	ID: "irv", Name: "Instant runoff", Short: "IRV",
	Rules: "The option with the fewest votes goes out and its ballots move on, until one is left. Tied options split a vote equally, and a ballot with nobody left drops out. " +
		"Options level in last place go out together if that changes nothing; otherwise the latest round in which they differed decides, then input order. If all that remain are level, they share first place.",
	Measure: Votes, Unit: "votes in its last round", NeedsBallots: true,
	quick: (*quick.Election).InstantRunoff, rulesOut: cannotOutlast,
	count: countInstantRunoff,
}

func countInstantRunoff(ctx context.Context, e *Election) (*Outcome, error) {
	c := newElimination(e)
	for c.nextRound() {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		votes := e.firstChoices(c.out)
		c.report(votes)
		c.orderBy(votes)
		staying := c.aboveLast()
		// Those in last place go together if, with all their votes, none could catch the next.
		together := c.least().Mul(exact.Int(int64(len(c.standing) - staying)))
		if staying > 0 && together.Cmp(votes[c.standing[staying-1]]) >= 0 {
			staying = c.breakTie("fewer votes")
		}
		c.keep(staying, firstChoices, votes)
	}
	return c.outcome, nil
}
