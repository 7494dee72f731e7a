// Package picture draws a region of elections, in a terminal or as SVG: CLC in
// one panel and another method in a second. The map and the plane share it.
//
// A place in a panel is (u, v), each from 0 to 1, from the top left.
package picture

import (
	"math"

	"clc/engine/lab"
	"clc/engine/methods"
)

// Field is a region of elections, counted at the points of a lattice.
type Field struct {
	Points []*lab.Point
	// Around returns the points around a place, and whether the place is in the region.
	Around func(u, v float64) (near [4]Neighbour, inside bool)
	// Steps is the lattice's size along an edge.
	Steps int
	// Options is how many the election has.
	Options int
	// Against is the compared method, if any. Unavailable says why it cannot count the election, if so.
	Against     *methods.Method
	Unavailable *methods.UnavailableError
}

// Neighbour is an index into a field's points. The weights of the neighbours of a place add up to 1.
type Neighbour struct {
	Point  int
	Weight float64
}

// Compared reports whether the points have an outcome under another method.
func (f *Field) Compared() bool { return f.Against != nil && f.Unavailable == nil }

// Leads is what one method makes of each point of a field.
type Leads struct {
	// Winners has an option or a [Tie].
	Winners []int
	// Sizes has the winner's lead in the method's own figure. It is nil if the method has none.
	Sizes   []float64
	Largest float64
}

// Leads returns them under CLC, or under the compared method.
func (f *Field) Leads(compared bool) (l Leads) {
	for _, p := range f.Points {
		places, values := p.Places, p.Ranks
		if compared {
			places, values = p.OtherPlaces(), nil
		}
		if compared && p.Other != nil {
			values = p.Other.Values
		}
		l.Winners, l.Sizes = append(l.Winners, winnerOf(places)), append(l.Sizes, leadOf(places, values))
		l.Largest = max(l.Largest, l.Sizes[len(l.Sizes)-1])
	}
	if compared && f.Against.Measure == methods.PlacesOnly {
		l.Sizes = nil
	}
	return l
}

// leadOf returns how far the winner's figure is from that of the nearest runner-up, or 0 if there is no one winner.
func leadOf(places []int, values []float64) float64 {
	winner, lead := winnerOf(places), math.Inf(1)
	if winner == Tie || len(values) < 2 {
		return 0
	}
	for x, place := range places {
		if place == 2 {
			lead = min(lead, math.Abs(values[x]-values[winner]))
		}
	}
	if math.IsInf(lead, 1) {
		return 0
	}
	return lead
}

// Tie stands for several options that share first place.
const Tie = -1

// winnerOf returns the option that is alone in first place, or else [Tie].
func winnerOf(places []int) int {
	winner := Tie
	for x, place := range places {
		if place == 1 && winner != Tie {
			return Tie
		}
		if place == 1 {
			winner = x
		}
	}
	return winner
}

// Wins counts the points that each option, or a [Tie], wins under CLC and under the compared method.
func (f *Field) Wins() (own, other map[int]int) {
	own, other = map[int]int{}, map[int]int{}
	for _, p := range f.Points {
		if p.Places != nil {
			own[winnerOf(p.Places)]++
		}
		if p.Other != nil {
			other[winnerOf(p.Other.Places)]++
		}
	}
	return own, other
}

// TieBroken counts the points at which the compared method had to break a tie.
func (f *Field) TieBroken() (points int) {
	for _, p := range f.Points {
		if p.Other != nil && len(p.Other.TieBreaks) > 0 {
			points++
		}
	}
	return points
}
