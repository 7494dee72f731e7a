package lab

import (
	"context"
	"fmt"
	"strings"
)

// check is a property and the way to try it.
type check struct {
	Property
	try func(*checker, context.Context) (Finding, error)
	// counts is about how many times it counts a small election, for each option.
	counts float64
}

// The paper proves its promises for the main variant, and states that the others share them.
var checks = []check{
	{Property{
		ID: "A", Name: "Scale invariance", Claim: "Multiplying every weight by the same number changes nothing.",
		Promise: "CLC always keeps this.",
	}, (*checker).scale, 1},
	{Property{
		ID: "B", Name: "Permutation equivariance", Claim: "The order in which the options are listed changes nothing.",
		Promise: "CLC always keeps this.",
	}, (*checker).permute, 2},
	{Property{
		ID: "C", Name: "Continuity", Claim: "A small change in the votes makes only a small change in the result.",
		Promise: "CLC always keeps this for the rank-like rates. The fraction-like rates can jump only where every projected score is 0.",
	}, (*checker).perturb, 50},
	{Property{
		ID: "D", Name: "Rank-like range", Claim: "Rank-like rates lie between 1 and the number of options.",
		Promise: "CLC always keeps this.",
	}, (*checker).rankRange, 1},
	{Property{
		ID: "E", Name: "Rank-like decomposition", Claim: "With complete votes, two groups that every voter ranks one above the other can be rated apart.",
		Promise: "CLC keeps this if every voter compares every pair, so with no blank ballots and no abstainers. For the top group it also holds on truncated rankings.",
	}, (*checker).splitRanks, 1},
	{Property{
		ID: "F", Name: "Fraction-like character", Claim: "Fraction-like rates are never negative, and add up to the participation.",
		Promise: "CLC keeps this, except that all these rates are 0 where every projected score is 0.",
	}, (*checker).fractionSum, 1},
	{Property{
		ID: "G", Name: "Fraction-like decomposition", Claim: "With complete votes, the smallest group that every voter ranks on top shares everything, as if it stood alone.",
		Promise: "CLC keeps this if every voter compares every pair. The options outside the top group also get 0 on truncated rankings.",
	}, (*checker).splitFractions, 1},
	{Property{
		ID: "H", Name: "Plumping votes", Claim: "If every voter names one option, the fraction-like rates are the shares of the vote.",
		Promise: "CLC keeps this if unlisted options count as below the listed ones, except in the margin variant.",
	}, (*checker).plumping, 0.5},
	{Property{
		ID: "I", Name: "Majority principle", Claim: "If majorities put each of one group above each of the rest, so does the result.",
		Promise: "CLC always keeps this. A majority is more than half of all voters, abstainers included.",
	}, (*checker).majority, 0.5},
	{Property{
		ID: "J", Name: "Clone consistency", Claim: "Clones of an option stay together, and change nothing else in the order.",
		Promise: "CLC keeps this for ballots that are rankings. It holds for the order only: the rates do change.",
	}, (*checker).clone, 8},
	{Property{
		ID: "condorcet", Name: "Condorcet winner", Claim: "An option that wins every duel is the winner.", Limit: true,
		Promise: "CLC promises this only if every voter compares every pair.",
	}, (*checker).condorcet, 0.5},
	{Property{
		ID: "monotonicity", Name: "Monotonicity", Claim: "Raising an option on some ballots never leaves it worse off.", Limit: true,
		Promise: "CLC does not promise this: a raised option can get a worse rate, or be caught by one that was behind it.",
	}, (*checker).raise, 12},
	{Property{
		ID: "weak-monotonicity", Name: "Weak monotonicity", Claim: "No option that was behind overtakes a raised one, and a sole winner that is raised stays the sole winner.",
		Promise: "CLC always keeps this (section 18.1 of the paper).",
	}, (*checker).raiseWeakly, 12},
	{Property{
		ID: "pareto", Name: "Pareto", Claim: "An option that every voter prefers to another comes out ahead of it.", Limit: true,
		Promise: "CLC does not promise this: the two can tie, within a cycle or where nobody compares some third option.",
	}, (*checker).pareto, 0.5},
	{Property{
		ID: "no-show", Name: "No-show", Claim: "Voters never get a winner that they prefer by staying home.", Limit: true,
		Promise: "CLC does not promise this. Like other methods that elect a Condorcet winner, it can reward staying home.",
	}, (*checker).noShow, 3},
	{Property{
		ID: "independence", Name: "Independence", Claim: "Withdrawing one option does not change the order of the others (independence of irrelevant alternatives).", Limit: true,
		Promise: "CLC does not promise this. By Arrow's theorem, a method that always keeps it, and follows unanimous voters, lets one voter dictate the order.",
	}, (*checker).withdraw, 2},
	{Property{
		ID: "strategy-proofness", Name: "Strategy-proofness", Claim: "Voters cannot make an option that they prefer the only winner by voting insincerely.", Limit: true,
		Promise: "CLC does not promise this. By the Gibbard-Satterthwaite theorem, only a dictatorship is safe from strategy, among methods that always pick one winner, without chance, and can pick any of three.",
	}, (*checker).manipulate, 20},
}

// Properties lists what [Lab.Check] tries: the paper's conditions A to J, and then the others.
func Properties() []Property {
	var all []Property
	for _, c := range checks {
		all = append(all, c.Property)
	}
	return all
}

func findCheck(id string) (check, error) {
	var ids []string
	for _, c := range checks {
		if strings.EqualFold(id, c.ID) {
			return c, nil
		}
		ids = append(ids, c.ID)
	}
	return check{}, fmt.Errorf("unknown property %q; use one of %s", id, strings.Join(ids, ", "))
}
