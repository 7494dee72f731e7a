package methods

import (
	"slices"

	"clc/engine"
	"clc/engine/exact"
)

// RulesOut reports whether option x certainly cannot win alone, whatever up to that many
// voters of a group do with their votes. The group is an election of some of e's ballots.
// False means only that this was not shown.
func (m Method) RulesOut(e, group *Election, voters exact.Number, x int) bool {
	return m.rulesOut != nil && m.rulesOut(bounds{e, group, voters}, x)
}

// bounds gives the range of any total to which each voter adds from 0 to 1. It takes each
// total by itself, so the ranges are wider than what one set of ballots can reach.
type bounds struct {
	all, group *Election
	voters     exact.Number
}

func (b bounds) capped(change exact.Number) exact.Number {
	if change.Cmp(b.voters) > 0 {
		return b.voters
	}
	return change
}

func (b bounds) least(total, ofGroup exact.Number) exact.Number { return total.Sub(b.capped(ofGroup)) }

func (b bounds) most(total, ofGroup exact.Number) exact.Number {
	return total.Add(b.capped(b.group.scores.Voters.Sub(ofGroup)))
}

func (b bounds) leastScore(x, y int) exact.Number {
	return b.least(b.all.scores.Votes.At(x, y), b.group.scores.Votes.At(x, y))
}

func (b bounds) mostScore(x, y int) exact.Number {
	return b.most(b.all.scores.Votes.At(x, y), b.group.scores.Votes.At(x, y))
}

func (b bounds) mostMargin(x, y int) exact.Number  { return b.mostScore(x, y).Sub(b.leastScore(y, x)) }
func (b bounds) leastMargin(x, y int) exact.Number { return b.mostMargin(y, x).Neg() }

// someRival reports whether an option other than x passes the test.
func (b bounds) someRival(x int, test func(y int) bool) bool {
	for y := range b.all.Size() {
		if y != x && test(y) {
			return true
		}
	}
	return false
}

// link gives a figure for an ordered pair of options.
type link func(x, y int) exact.Number

func (l link) negated() link  { return func(x, y int) exact.Number { return l(x, y).Neg() } }
func (l link) reversed() link { return func(x, y int) exact.Number { return l(y, x) } }

// row returns the figures of x over each of the other options.
func (b bounds) row(x int, figure link) (figures []exact.Number) {
	for y := range b.all.Size() {
		if y != x {
			figures = append(figures, figure(x, y))
		}
	}
	return figures
}

// widestFrom returns the best weakest link from x to each other option, by Dijkstra's method.
func (b bounds) widestFrom(x int, strength link) []exact.Number {
	widths, open := make([]exact.Number, b.all.Size()), []int(nil)
	for y := range widths {
		if y != x {
			widths[y], open = strength(x, y), append(open, y)
		}
	}
	for len(open) > 1 {
		via := slices.MaxFunc(open, func(y, z int) int { return widths[y].Cmp(widths[z]) })
		open = slices.DeleteFunc(open, func(y int) bool { return y == via })
		for _, y := range open {
			width := strength(via, y)
			if widths[via].Cmp(width) < 0 {
				width = widths[via]
			}
			if width.Cmp(widths[y]) > 0 {
				widths[y] = width
			}
		}
	}
	return widths
}

// cannotLeadByPaths rests on this: a sole winner under CLC has a positive indirect margin over every other option.
func cannotLeadByPaths(variant engine.Variant) func(b bounds, x int) bool {
	return func(b bounds, x int) bool {
		outward, inward := link(b.mostScore), link(b.leastScore).reversed()
		if variant == engine.Margin {
			outward, inward = b.mostMargin, link(b.leastMargin).reversed()
		}
		trails := func(own, other []exact.Number) bool {
			return b.someRival(x, func(y int) bool { return own[y].Cmp(other[y]) <= 0 })
		}
		if variant != engine.Dual && trails(b.widestFrom(x, outward), b.widestFrom(x, inward)) {
			return true
		}
		// Negating the links turns the dual's paths into the usual ones, and swaps the two sides.
		return (variant == engine.Dual || variant == engine.Balanced) && trails(b.widestFrom(x, inward.negated()), b.widestFrom(x, outward.negated()))
	}
}

// staysOutOfSmithSet suits every method whose winners are in the Smith set.
func staysOutOfSmithSet(b bounds, x int) bool {
	widths := b.widestFrom(x, b.mostMargin)
	return b.someRival(x, func(y int) bool { return widths[y].Sign() < 0 })
}

func cannotLeadOnPoints(b bounds, x int) bool {
	best := total(b.row(x, b.mostScore))
	return b.someRival(x, func(y int) bool { return best.Cmp(total(b.row(y, b.leastScore))) <= 0 })
}

func cannotLeadOnWorstMargin(b bounds, x int) bool {
	worst := func(y int, margin link) exact.Number { return slices.MinFunc(b.row(y, margin), exact.Number.Cmp) }
	return b.someRival(x, func(y int) bool { return worst(x, b.mostMargin).Cmp(worst(y, b.leastMargin)) <= 0 })
}

func cannotLeadOnFirstChoices(b bounds, x int) bool {
	out := make([]byte, b.all.Size())
	all, own := b.all.firstChoices(out), b.group.firstChoices(out)
	return b.someRival(x, func(y int) bool { return b.most(all[x], own[x]).Cmp(b.least(all[y], own[y])) <= 0 })
}

// cannotOutlast looks for an order in which the other options could go out of an instant runoff.
func cannotOutlast(b bounds, x int) bool {
	// mostRounds is where it gives up, because each round reads every ballot.
	const mostRounds = 200
	out, tried := make([]byte, b.all.Size()), map[string]bool{}
	var mayOutlast func(standing int) bool
	mayOutlast = func(standing int) bool {
		if standing == 1 || len(tried) > mostRounds {
			return true
		}
		if tried[string(out)] {
			return false
		}
		tried[string(out)] = true
		all, own := b.all.firstChoices(out), b.group.firstChoices(out)
		return b.someRival(x, func(y int) bool {
			isBelow := func(z int) bool { return out[z] == 0 && b.most(all[z], own[z]).Cmp(b.least(all[y], own[y])) < 0 }
			if out[y] == 1 || b.someRival(y, isBelow) {
				return false
			}
			out[y] = 1
			defer func() { out[y] = 0 }()
			return mayOutlast(standing - 1)
		})
	}
	return !mayOutlast(len(out))
}
