package methods

import (
	"cmp"
	"slices"

	"clc/engine"
	"clc/engine/exact"
	"clc/engine/internal/widest"
	"clc/profiles"
)

// Outcome is what a method makes of an election. Its lists follow the options' input order.
type Outcome struct {
	// Places run from 1, and tied options share one: 1, 2, 2, 4.
	Places []int
	// Values holds the method's own figure for each option, if it has one.
	Values []float64
	// Grades has the same as grades, if the measure is [Grade].
	Grades []profiles.Grade
	// TieBreaks has a sentence for each tie that had to be broken.
	TieBreaks []string
	// Notes has a sentence for anything else that a reader should know.
	Notes []string
	// DoesNotApply says why the method means nothing on these ballots, although
	// it could count them. It is empty if the method applies.
	DoesNotApply string
	// Result is set for the variants of CLC.
	Result *engine.Result

	// ahead is set by methods whose order may leave pairs undecided.
	ahead *widest.Reach
}

// Winners returns the options in first place.
func (o *Outcome) Winners() []int {
	var winners []int
	for x, place := range o.Places {
		if place == 1 {
			winners = append(winners, x)
		}
	}
	return winners
}

// Order returns the options best first, and tied ones in input order.
func (o *Outcome) Order() []int {
	return sorted(len(o.Places), func(x, y int) int { return cmp.Compare(o.Places[x], o.Places[y]) })
}

// Ahead reports whether the method puts x before y. Schulze, ranked pairs
// and Split Cycle may leave a pair undecided although its places differ.
func (o *Outcome) Ahead(x, y int) bool {
	if o.ahead != nil {
		return x != y && o.ahead.Has(x, y)
	}
	return o.Places[x] < o.Places[y]
}

func sorted(n int, compare func(x, y int) int) []int {
	order := make([]int, n)
	for x := range order {
		order[x] = x
	}
	slices.SortStableFunc(order, compare)
	return order
}

// placesAlong numbers an order, letting neighbours that are level share a place.
func placesAlong(order []int, level func(x, y int) bool) []int {
	places := make([]int, len(order))
	for k, x := range order {
		places[x] = k + 1
		if k > 0 && level(order[k-1], x) {
			places[x] = places[order[k-1]]
		}
	}
	return places
}

// highestFirst orders the options by merit, and reports value of each merit.
func highestFirst(merits []exact.Number, value func(merit exact.Number) exact.Number) *Outcome {
	order := sorted(len(merits), func(x, y int) int { return merits[y].Cmp(merits[x]) })
	o := &Outcome{
		Places: placesAlong(order, func(x, y int) bool { return merits[x].Equal(merits[y]) }),
		Values: make([]float64, len(merits)),
	}
	for x, merit := range merits {
		o.Values[x] = value(merit).Float64()
	}
	return o
}

func itself(merit exact.Number) exact.Number { return merit }

// byRelation orders the options by how many are ahead of each, which agrees
// with any transitive relation and puts first exactly those that nothing beats.
func byRelation(n int, ahead widest.Reach) *Outcome {
	leaders := make([]int, n)
	for x := range n {
		for y := range n {
			if ahead.Has(x, y) {
				leaders[y]++
			}
		}
	}
	return &Outcome{Places: lowestFirst(leaders), ahead: &ahead}
}

// lowestFirst returns the places that order the options by rising key.
func lowestFirst(keys []int) []int {
	order := sorted(len(keys), func(x, y int) int { return cmp.Compare(keys[x], keys[y]) })
	return placesAlong(order, func(x, y int) bool { return keys[x] == keys[y] })
}

// maxTieBreaks bounds the sentences of an outcome, which could run to thousands.
const maxTieBreaks = 20

func (o *Outcome) disclose(sentence func() string) {
	switch told := len(o.TieBreaks); {
	case told < maxTieBreaks:
		o.TieBreaks = append(o.TieBreaks, sentence())
	case told == maxTieBreaks:
		o.TieBreaks = append(o.TieBreaks, "Later ties were broken by the same rule.")
	}
}
