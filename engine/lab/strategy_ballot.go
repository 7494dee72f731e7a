package lab

import (
	"slices"

	"clc/profiles"
)

// TacticOf names the main way in which one ranking departs from its voter's true one, or is
// empty if it does not. Ordering options that the voter likes equally is no departure.
// The winners are those of the sincere election, which has that many options.
func TacticOf(truth, cast *profiles.Ballot, options int, winners []int) Tactic {
	prefers := func(x, y int) bool { return truth.Compare(x, y, profiles.UnlistedBelow) == profiles.Above }
	said := map[profiles.Verdict]bool{}
	for x := range options {
		for y := range options {
			if x != y && prefers(x, y) {
				said[cast.Compare(x, y, profiles.UnlistedBelow)] = true
			}
		}
	}
	var first []int
	if len(cast.Ranking) > 0 && len(truth.Ranking) > 0 {
		first = cast.Ranking[0]
	}
	isRaised := func(x int) bool { return !slices.Contains(truth.Ranking[0], x) }
	mayHelp := func(x int) bool {
		isLikedLeast := true
		for y := range options {
			isLikedLeast = isLikedLeast && !prefers(x, y)
		}
		return !isRaised(x) || !isLikedLeast && !slices.ContainsFunc(winners, func(w int) bool { return prefers(w, x) })
	}
	switch raises := slices.ContainsFunc(first, isRaised); {
	case raises && slices.ContainsFunc(first, mayHelp):
		return Compromising
	case raises && slices.ContainsFunc(first, func(x int) bool { return slices.Contains(winners, x) }):
		return Other
	case raises:
		return Pushing
	case said[profiles.Below]:
		return Burying
	case said[profiles.Silent]:
		return Truncating
	case said[profiles.Tied]:
		return Other
	}
	return ""
}
