package lab

import (
	"context"
	"fmt"
	"slices"

	"clc/engine"
	"clc/engine/methods"
)

// condorcet tries the Condorcet principle, which CLC keeps only for complete votes.
func (t *checker) condorcet(context.Context) (Finding, error) {
	groups := methods.SmithTiers(t.base.election.Scores())
	if len(groups) == 1 || len(groups[0]) > 1 {
		return notApplicable("No option wins every duel.")
	}
	x, note := groups[0][0], ""
	if t.isVariant(engine.Main, engine.Dual, engine.Balanced) {
		note = " CLC promises this only for complete votes: on truncated ballots a Condorcet winner can lose (section 2.3 of the paper)."
	}
	if _, sole := soleWinner(t.base.Outcome); t.clearOnly && !sole {
		return notApplicable("The result rests on a tie.")
	}
	if winners := t.base.Winners(); !slices.Equal(winners, groups[0]) {
		return fails(nil, "%s wins every duel, yet first place goes to %s.%s", t.name(x), t.names(winners), note)
	}
	return proved("%s wins every duel, and comes first.%s", t.name(x), note)
}

// pareto looks at the pairs on which all who take part agree, the best placed loser first.
func (t *checker) pareto(ctx context.Context) (Finding, error) {
	scores, places, pairs := t.base.election.Scores(), t.base.Places, 0
	for _, y := range t.base.Order() {
		if err := ctx.Err(); err != nil {
			return Finding{}, err
		}
		for x := range places {
			if scores.Participating.IsZero() || !scores.Votes.At(x, y).Equal(scores.Participating) {
				continue
			}
			pairs++
			if t.base.Ahead(x, y) || t.clearOnly && (places[y] > 1 || len(t.base.TieBreaks) > 0) {
				continue
			}
			result := fmt.Sprintf("%s has place %d and %s place %d", t.name(x), places[x], t.name(y), places[y])
			if places[x] == places[y] {
				result = fmt.Sprintf("they tie in place %d", places[x])
			}
			finding, err := fails(nil, "Every voter prefers %s to %s, yet %s.", t.name(x), t.name(y), result)
			return judgedApart(finding, atTheTopIf(places[y] == 1)), err
		}
	}
	if pairs == 0 {
		return notApplicable("There is no option that every voter prefers to another.")
	}
	return proved("The result follows the voters on the %s on which they all agree.", counted(pairs, "pair"))
}
