package methods

import (
	"context"
	"fmt"
	"math"
	"math/bits"
	"slices"

	"clc/engine/exact"
	"clc/engine/internal/whole"
)

// maxKemenyTier bounds the time of a count, which doubles with each option.
const maxKemenyTier = 16

var kemeny = Method{
	ID: "kemeny", Name: "Kemeny", Short: "Kemeny",
	Rules: fmt.Sprintf("The order that agrees with the most votes, added up over all pairs. It is exact, for up to %d options in any one Smith tier. ", maxKemenyTier) +
		"A tie gives half a vote each way, and a pair left unlisted gives nothing. If several orders are equally good, the options are placed by the earliest position that any of them gives each.",
	Measure: Votes, Unit: "agreement of the best order that starts with it", maxOptions: 1000,
	Cost: Cost{OfTier: func(options int) float64 {
		// A larger tier is refused at once.
		n := float64(min(options, maxKemenyTier))
		return n * math.Exp2(n) / 20
	}},
	rulesOut: staysOutOfSmithSet,
	count:    countKemeny,
}

// countKemeny orders each Smith tier alone, since every best order keeps the tiers apart.
func countKemeny(ctx context.Context, e *Election) (*Outcome, error) {
	d, groups := newDuels(e.scores.Votes), SmithTiers(e.scores)
	if largest := len(slices.MaxFunc(groups, func(a, b []int) int { return len(a) - len(b) })); largest > maxKemenyTier {
		return nil, &UnavailableError{"Kemeny", fmt.Sprintf("is counted for at most %d options in one Smith tier, not %d", maxKemenyTier, largest)}
	}
	var order []int // one of the best orders
	var agreement whole.Int
	positions, lossIfFirst := make([]int, d.size), make([]whole.Int, d.size)
	for _, tier := range groups {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		t := newBestOrders(d, tier)
		agreement = agreement.Add(t.best[t.all()])
		for k, position := range t.earliestPositions() {
			x := tier[k]
			positions[x], lossIfFirst[x] = len(order)+position, t.best[t.all()].Sub(t.startingWith(k, t.all()))
			for _, above := range order {
				agreement, lossIfFirst[x] = agreement.Add(d.score(above, x)), lossIfFirst[x].Add(d.margin(above, x))
			}
		}
		order = append(order, t.oneOrder()...)
	}
	o := &Outcome{Places: lowestFirst(positions), Values: make([]float64, d.size)}
	totals := make([]exact.Number, d.size)
	for x, loss := range lossIfFirst {
		totals[x] = d.votes(agreement.Sub(loss))
		o.Values[x] = totals[x].Float64()
	}
	if slices.ContainsFunc(order, func(x int) bool { return order[positions[x]] != x }) {
		o.Notes = append(o.Notes, "Several orders are equally good.")
	}
	if e.working != nil {
		e.recordTotals("agreement if first", totals, o)
		recordOrder(e, d, order)
	}
	return o, nil
}

func recordOrder(e *Election, d *duels, order []int) {
	for k, x := range order {
		e.working.Tiers = append(e.working.Tiers, []int{x})
		for _, below := range order[k+1:] {
			if d.beats(below, x) {
				e.recordDuel(Overruled, below, x)
			}
		}
	}
}

// bestOrders holds, for every subset of a tier, the agreement of its best
// order. That takes n × 2ⁿ steps, where trying every order takes n!.
type bestOrders struct {
	tier []int
	// best is indexed by a set: bit k stands for tier[k].
	best []whole.Int
	// low[k][set] adds the scores of option k over the first 8 options of a set, and high over the rest.
	low, high [][]whole.Int
}

func newBestOrders(d *duels, tier []int) *bestOrders {
	t := &bestOrders{tier: tier, best: make([]whole.Int, 1<<len(tier))}
	split := min(len(tier), 8)
	for _, x := range tier {
		t.low, t.high = append(t.low, scoresOverSets(d, x, tier[:split])), append(t.high, scoresOverSets(d, x, tier[split:]))
	}
	for set := uint(1); set <= t.all(); set++ {
		for rest := set; rest != 0; rest &= rest - 1 {
			if agreement := t.startingWith(bits.TrailingZeros(rest), set); agreement.Cmp(t.best[set]) > 0 {
				t.best[set] = agreement
			}
		}
	}
	return t
}

func scoresOverSets(d *duels, x int, options []int) []whole.Int {
	sums := make([]whole.Int, 1<<len(options))
	for set := uint(1); set < uint(len(sums)); set++ {
		sums[set] = sums[set&(set-1)].Add(d.score(x, options[bits.TrailingZeros(set)]))
	}
	return sums
}

func (t *bestOrders) all() uint { return uint(len(t.best) - 1) }

// startingWith returns the agreement of the best order of a set that puts its member k first.
func (t *bestOrders) startingWith(k int, set uint) whole.Int {
	return t.low[k][set&255].Add(t.high[k][set>>8]).Add(t.best[set&^(1<<k)])
}

// canStart reports whether some best order of the set starts with option k.
func (t *bestOrders) canStart(k int, set uint) bool {
	return set>>k&1 == 1 && t.startingWith(k, set).Cmp(t.best[set]) == 0
}

// earliestPositions returns the first position of each option in any best order.
func (t *bestOrders) earliestPositions() []int {
	n := len(t.tier)
	positions, endsBestOrder := slices.Repeat([]int{n}, n), make([]bool, len(t.best))
	endsBestOrder[t.all()] = true
	for set := t.all(); set > 0; set-- {
		for k := 0; endsBestOrder[set] && k < n; k++ {
			if t.canStart(k, set) {
				positions[k], endsBestOrder[set&^(1<<k)] = min(positions[k], n-bits.OnesCount(set)), true
			}
		}
	}
	return positions
}

// oneOrder returns the best order that comes first in input order.
func (t *bestOrders) oneOrder() []int {
	var order []int
	for set := t.all(); set != 0; {
		k := 0
		for !t.canStart(k, set) {
			k++
		}
		order, set = append(order, t.tier[k]), set&^(1<<k)
	}
	return order
}
