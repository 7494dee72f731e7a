// Package triangle is the map: three ballots share their weight in every
// proportion, and each point of a triangle shows who then wins.
package triangle

import (
	"math"

	"clc/engine/exact"
	"clc/engine/lab"
	"clc/ui/internal/experiment"
	"clc/ui/internal/pane/picture"
)

// Experiment is the map's record.
var Experiment = experiment.Definition{
	ID: "map", Name: "Map",
	Help:    "show who wins for every way in which three ballots could share their weight",
	Command: newCommand, Pane: newPane, BesideStage: true,
}

// corners has the place at which each ballot has all the weight.
var corners = [3]picture.Place{{U: 0.5, V: 0}, {U: 0, V: 1}, {U: 1, V: 1}}

// equilateral is the height of a triangle whose sides are 1.
var equilateral = math.Sqrt(3) / 2

// sharesAt returns each ballot's share of the weight at a place. Outside the
// triangle it returns the shares on the edge at the same height.
func sharesAt(p picture.Place) (shares [3]float64, inside bool) {
	down := min(max(p.V, 0), 1)
	third := p.U - 0.5 + down/2
	inside = down == p.V && third >= 0 && third <= down
	third = min(max(third, 0), down)
	return [3]float64{1 - down, down - third, third}, inside
}

// placeOf returns where the ballots have weights in that proportion, and false if all are 0.
func placeOf(weights [3]exact.Number) (place picture.Place, ok bool) {
	total := sum(weights)
	if total.IsZero() {
		return place, false
	}
	for k, corner := range corners {
		share := weights[k].Quo(total).Float64()
		place.U, place.V = place.U+share*corner.U, place.V+share*corner.V
	}
	return place, true
}

func sum(weights [3]exact.Number) exact.Number { return weights[0].Add(weights[1]).Add(weights[2]) }

func newField(m *lab.Map) *picture.Field {
	f := &picture.Field{Steps: m.Steps, Options: len(m.Base.Options), Against: m.Plan.Against, Unavailable: m.Unavailable}
	for k := range m.Points {
		f.Points = append(f.Points, &m.Points[k].Point)
	}
	steps := float64(m.Steps)
	// The point at which the second ballot has b steps of weight and the third has c.
	point := func(b, c int) int { return (b+c)*(b+c+1)/2 + c }
	f.Around = func(u, v float64) ([4]picture.Neighbour, bool) {
		shares, inside := sharesAt(picture.Place{U: u, V: v})
		// Shrinking a little keeps the bottom edge inside the last row of small triangles.
		second, third := shares[1]*(steps-1e-9), shares[2]*(steps-1e-9)
		b, c := int(second), int(third)
		pastB, pastC := second-float64(b), third-float64(c)
		if pastB+pastC <= 1 {
			return [4]picture.Neighbour{{Point: point(b, c), Weight: 1 - pastB - pastC}, {Point: point(b+1, c), Weight: pastB}, {Point: point(b, c+1), Weight: pastC}}, inside
		}
		return [4]picture.Neighbour{{Point: point(b+1, c+1), Weight: pastB + pastC - 1}, {Point: point(b+1, c), Weight: 1 - pastC}, {Point: point(b, c+1), Weight: 1 - pastB}}, inside
	}
	return f
}
