package lab

import (
	"context"
	"math"
	"slices"

	"clc/engine"
	"clc/engine/exact"
	"clc/engine/internal/tiers"
)

// cut splits the options in two groups, neither empty.
type cut struct{ top, low []int }

// cuts returns every split in which each option of the top group has a score
// that suffices against each of the low group, the smallest top group first.
// A score that suffices must be more than half of the voters.
func cuts(scores engine.Scores, suffices func(score exact.Number) bool) []cut {
	groups := tiers.Of(scores.Size(), func(x, y int) bool { return suffices(scores.Votes.At(x, y)) })
	order := slices.Concat(groups...)
	var found []cut
	size := 0
	for _, group := range groups[:len(groups)-1] {
		size += len(group)
		found = append(found, cut{order[:size], order[size:]})
	}
	return found
}

func complete(scores engine.Scores) bool {
	for x := range scores.Size() {
		for y := range x {
			if !scores.Votes.At(x, y).Add(scores.Votes.At(y, x)).Equal(scores.Voters) {
				return false
			}
		}
	}
	return true
}

// unanimousCuts returns the cuts of conditions E and G, or why there are none.
func (t *checker) unanimousCuts() (found []cut, whyNot string) {
	scores := t.base.election.Scores()
	if !complete(scores) {
		return nil, "The votes are not complete: some voter leaves some pair uncompared."
	}
	return cuts(scores, scores.Voters.Equal), "No group of options is above the rest for every voter."
}

// splitRanks tries condition E.
func (t *checker) splitRanks(ctx context.Context) (Finding, error) {
	if t.base.ranks == nil {
		return t.lacks("rank-like")
	}
	found, whyNot := t.unanimousCuts()
	if len(found) == 0 {
		return notApplicable("%s", whyNot)
	}
	all := len(found)
	found = atMost(found, t.recounts/2)
	for _, c := range found {
		for side, group := range [][]int{c.top, c.low} {
			apart, err := t.recountEdited(ctx, selecting(group))
			if err != nil {
				return Finding{}, err
			}
			for k, x := range group {
				if want := apart.ranks[k] + float64(side*len(c.top)); !(math.Abs(t.base.ranks[x]-want) <= tolerance) {
					return fails(apart.witness, "Every voter puts %s above the rest. Rating the two groups apart gives %s %s, not %s.",
						t.names(c.top), t.name(x), figure(want), figure(t.base.ranks[x]))
				}
			}
		}
	}
	finding, err := holds("Every voter puts %s above the rest. Rated apart, the groups got the same rates, the lower one less %d (%s tried).",
		t.names(found[0].top), len(found[0].top), counted(len(found), "unanimous cut"))
	finding.Proved = len(found) == all
	return finding, err
}

// splitFractions tries condition G.
func (t *checker) splitFractions(ctx context.Context) (Finding, error) {
	if t.base.fractions == nil {
		return t.lacks("fraction-like")
	}
	found, whyNot := t.unanimousCuts()
	if len(found) == 0 {
		return notApplicable("%s", whyNot)
	}
	top, low := found[0].top, found[0].low
	opening := "Every voter puts " + t.names(top) + " above the rest"
	if k := slices.IndexFunc(low, t.base.hasShare); k >= 0 {
		return fails(nil, "%s, yet %s gets %s.", opening, t.name(low[k]), figure(t.base.fractions[low[k]]))
	}
	// Alone, an option is compared with nothing, and its voters would look blank.
	apart := reading{fractions: []float64{1}}
	if len(top) > 1 {
		var err error
		apart, err = t.recountEdited(ctx, selecting(top))
		if err != nil {
			return Finding{}, err
		}
	} else if !t.isLarge() {
		apart.witness = t.profile.Select(top)
	}
	for k, x := range top {
		if !t.base.hasShare(x) {
			return fails(nil, "%s, yet %s gets nothing.", opening, t.name(x))
		}
		if rate := t.base.fractions[x]; !(math.Abs(rate-apart.fractions[k]) <= tolerance) {
			return fails(apart.witness, "%s. Without the rest, %s gets %s, not %s.", opening, t.name(x), figure(apart.fractions[k]), figure(rate))
		}
	}
	return proved("%s. The rest get exactly 0, and leaving them out changes no other rate.", opening)
}

// hasShare asks the engine where it can, because a positive rate may be too small for a float64.
func (r reading) hasShare(x int) bool {
	return r.fractions[x] > 0 || r.Result != nil && slices.Contains(r.Result.TopClass(), x)
}

// majority tries condition I.
func (t *checker) majority(ctx context.Context) (Finding, error) {
	scores := t.base.election.Scores()
	half := scores.Voters.Quo(exact.Int(2))
	splits := cuts(scores, func(score exact.Number) bool { return score.Cmp(half) > 0 })
	if len(splits) == 0 {
		return notApplicable("No group of options has more than half of the voters against each of the rest.")
	}
	if winner, found := soleWinner(t.base.Outcome); t.clearOnly && (!found || slices.Contains(splits[0].top, winner)) {
		return holds("No sole winner comes from outside the group that majorities put on top.")
	}
	checked := 0 // an option above one cut is above all later ones
	for _, c := range splits {
		for _, x := range c.top[checked:] {
			if k := slices.IndexFunc(c.low, func(y int) bool { return !t.base.Ahead(x, y) }); k >= 0 {
				y := c.low[k]
				finding, err := fails(nil, "Majorities put %s above the rest (%s beats %s with %s of %s), yet %s has place %d and %s place %d.",
					t.names(c.top), t.name(x), t.name(y), scores.Votes.At(x, y), scores.Voters, t.name(x), t.base.Places[x], t.name(y), t.base.Places[y])
				isOutside := func(winner int) bool { return !slices.Contains(splits[0].top, winner) }
				return judgedApart(finding, atTheTopIf(slices.ContainsFunc(t.base.Winners(), isOutside))), err
			}
		}
		checked = len(c.top)
		if ctx.Err() != nil {
			return Finding{}, ctx.Err()
		}
	}
	return proved("Majorities put %s above the rest, and so does the result (%s tried).", t.names(splits[0].top), counted(len(splits), "majority cut"))
}
