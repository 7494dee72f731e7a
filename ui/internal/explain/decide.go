package explain

import (
	"cmp"
	"math"
	"slices"

	"clc/profiles"
)

// Decided is what an election's [profiles.Decision] comes to. Its lists are best first.
type Decided struct {
	// Threshold is -1 if there is none. Above, Level and Below then are empty.
	Threshold           int
	Above, Level, Below []int
	// In is certainly on the short list. Tied share a place across its line, and Out are the rest of those that could be on it.
	In, Tied, Out []int
	// Amounts is in input order, and nil if nothing is divided.
	Amounts  []profiles.Amount
	LeftOver profiles.Amount
}

// Decide applies the election's decision to its result. With a threshold, only the options above it are picked or paid.
func (c *Counted) Decide() Decided {
	asked, eligible := c.Profile.Decision, c.Result.Order()
	d := Decided{Threshold: slices.IndexFunc(c.Profile.Options, func(o profiles.Option) bool { return o.ID == asked.Threshold })}
	if d.Threshold >= 0 {
		for _, x := range eligible {
			if side := cmp.Compare(c.Result.Place(x), c.Result.Place(d.Threshold)); x != d.Threshold {
				list := [...]*[]int{&d.Above, &d.Level, &d.Below}[side+1]
				*list = append(*list, x)
			}
		}
		eligible = d.Above
	}
	if asked.Shortlist > 0 {
		d.In, d.Tied, d.Out = c.cutAt(eligible, asked.Shortlist)
	}
	if asked.Divide.Units > 0 {
		d.Amounts, d.LeftOver = c.divide(asked.Divide, eligible)
	}
	return d
}

func (c *Counted) cutAt(order []int, size int) (in, tied, out []int) {
	if size >= len(order) {
		return order, nil, nil
	}
	// The options before a tie class number one less than its place.
	class := c.tiedWith(order[size])
	start := c.Result.Place(order[size]) - 1
	if start == size {
		return order[:size], nil, order[size:]
	}
	return order[:start], class, order[start+len(class):]
}

// divide gives each option its whole units, and then one more by the largest remainders. It stops at the first
// tie that there are too few units for, so that tied options get the same and no option gets more than a better one.
func (c *Counted) divide(whole profiles.Amount, eligible []int) (amounts []profiles.Amount, left profiles.Amount) {
	type claim struct {
		options   []int
		remainder float64
	}
	amounts, left = slices.Repeat([]profiles.Amount{{Decimals: whole.Decimals}}, c.Result.Size()), whole
	give := func(options []int, units int64) {
		for _, x := range options {
			amounts[x].Units, left.Units = amounts[x].Units+units, left.Units-units
		}
	}
	total := 0.0
	for _, x := range eligible {
		total += c.Result.FractionRate(x)
	}
	var claims []claim
	for k := 0; k < len(eligible) && c.Result.FractionRate(eligible[k]) > 0; k += len(c.tiedWith(eligible[k])) {
		quota := float64(whole.Units) * c.Result.FractionRate(eligible[k]) / total
		give(c.tiedWith(eligible[k]), int64(quota))
		// Remainders that differ only by the error of the shares are equal, and the better option goes first.
		const precision = 1e-7
		claims = append(claims, claim{c.tiedWith(eligible[k]), math.Round((quota - math.Floor(quota)) / precision)})
	}
	slices.SortStableFunc(claims, func(a, b claim) int { return cmp.Compare(b.remainder, a.remainder) })
	for _, next := range claims {
		if int64(len(next.options)) > left.Units {
			break
		}
		give(next.options, 1)
	}
	return amounts, left
}
