// Package plane shows an election whose options and voters stand on a line or a
// plane. Its background is a Yee diagram: who would win were one bloc centred at each point.
package plane

import (
	"context"
	"math"
	"strconv"

	"clc/engine/lab"
	"clc/engine/methods"
	"clc/profiles"
	"clc/profiles/spatial"
	"clc/ui/internal/experiment"
	"clc/ui/internal/pane/picture"
)

// Experiment is the plane's record.
var Experiment = experiment.Definition{
	ID: "plane", Name: "Plane",
	Help:    "move options and blocs of voters on a plane, where each voter ranks by distance",
	Command: newCommand, Pane: newPane, BesideStage: true,
	OpensFor: func(p *profiles.Profile) bool { return p.Plane() != nil },
}

// countYee centres a bloc at each point of a lattice with that many steps along an edge.
func countYee(ctx context.Context, l lab.Lab, p *profiles.Profile, bloc, steps int, against *methods.Method) (*lab.Yee, error) {
	plan := lab.YeePlan{Bloc: bloc, Against: against, Ys: []float64{spatial.Side / 2}}
	for k := range steps + 1 {
		plan.Xs = append(plan.Xs, float64(spatial.Side*k)/float64(steps))
	}
	if !p.Plane().Linear {
		plan.Ys = plan.Xs
	}
	return l.Yee(ctx, p, plan)
}

func newField(y *lab.Yee) *picture.Field {
	columns, rows := len(y.Plan.Xs), len(y.Plan.Ys)
	f := &picture.Field{Steps: columns - 1, Options: len(y.Base.Options), Against: y.Plan.Against, Unavailable: y.Unavailable}
	for k := range y.Points {
		f.Points = append(f.Points, &y.Points[k].Point)
	}
	// between returns the two points on either side of a coordinate from 0 to 1, and the weight of the second.
	between := func(coordinate float64, points int) (first, second int, weight float64) {
		at := min(max(coordinate, 0), 1) * float64(points-1)
		return int(at), min(int(at)+1, points-1), at - math.Floor(at)
	}
	f.Around = func(u, v float64) ([4]picture.Neighbour, bool) {
		left, right, across := between(u, columns)
		low, high, up := between(1-v, rows)
		return [4]picture.Neighbour{
			{Point: low*columns + left, Weight: (1 - across) * (1 - up)}, {Point: low*columns + right, Weight: across * (1 - up)},
			{Point: high*columns + left, Weight: (1 - across) * up}, {Point: high*columns + right, Weight: across * up},
		}, true
	}
	return f
}

func shapeOf(plane *spatial.Plane) picture.Shape {
	if plane.Linear {
		return picture.Shape{}
	}
	return picture.Shape{Aspect: 1}
}

// placeOf puts larger y higher.
func placeOf(p spatial.Point) picture.Place {
	return picture.Place{U: p.X / spatial.Side, V: 1 - p.Y/spatial.Side}
}

// On a line the options stand along the bottom of a strip, and the blocs rise from there.
const optionsLevel, blocsLevel = 0.9, 0.6

// overlay adds a mark for each option and then for each bloc, and the curves of
// the blocs. selected is an index into the marks.
func overlay(figure picture.Figure, plane *spatial.Plane, selected int) picture.Figure {
	mark := func(at spatial.Point, level float64, m picture.Mark) {
		m.Place, m.Selected = placeOf(at), len(figure.Marks) == selected
		if plane.Linear {
			m.V = level
		}
		figure.Marks = append(figure.Marks, m)
	}
	for x, at := range plane.Options {
		mark(at, optionsLevel, picture.Mark{Option: x})
		if x == selected && plane.Reach > 0 {
			figure.Curves = append(figure.Curves, reachCurves(plane, at)...)
		}
	}
	for k, bloc := range plane.Blocs {
		curve := picture.Curve{Places: circle(bloc.Centre, bloc.Spread), Selected: len(figure.Marks) == selected}
		if plane.Linear {
			curve.Places = bell(plane, bloc)
		}
		figure.Curves = append(figure.Curves, curve)
		mark(bloc.Centre, blocsLevel, picture.Mark{Symbol: strconv.Itoa(k + 1)})
	}
	figure.Density = func(u, v float64) float64 {
		at, total := spatial.Point{X: u * spatial.Side, Y: (1 - v) * spatial.Side}, 0.0
		for _, bloc := range plane.Blocs {
			total += density(plane, bloc, at)
		}
		return min(total, 1)
	}
	return figure
}

// curvePlaces is enough to leave no gap between the pixels of a curve.
const curvePlaces = 360

func circle(centre spatial.Point, radius float64) (places []picture.Place) {
	for k := range curvePlaces + 1 {
		sin, cos := math.Sincos(2 * math.Pi * float64(k) / curvePlaces)
		places = append(places, placeOf(spatial.Point{X: centre.X + radius*cos, Y: centre.Y + radius*sin}))
	}
	return places
}

func reachCurves(plane *spatial.Plane, option spatial.Point) []picture.Curve {
	if !plane.Linear {
		return []picture.Curve{{Places: circle(option, plane.Reach), Selected: true}}
	}
	curves := []picture.Curve{{Selected: true}, {Selected: true}}
	for k := range curvePlaces + 1 {
		for side, x := range []float64{option.X - plane.Reach, option.X + plane.Reach} {
			curves[side].Places = append(curves[side].Places, picture.Place{U: x / spatial.Side, V: float64(k) / curvePlaces})
		}
	}
	return curves
}

func bell(plane *spatial.Plane, bloc spatial.Bloc) (places []picture.Place) {
	const width = 2.5 // spreads on each side
	for k := range curvePlaces + 1 {
		x := bloc.Centre.X + width*bloc.Spread*(2*float64(k)/curvePlaces-1)
		places = append(places, picture.Place{U: x / spatial.Side, V: 1 - 0.9*density(plane, bloc, spatial.Point{X: x})})
	}
	return places
}

// density returns how crowded a bloc is at a point, where 1 is the middle of the plane's most crowded bloc.
func density(plane *spatial.Plane, bloc spatial.Bloc, at spatial.Point) float64 {
	peak := func(b spatial.Bloc) float64 {
		if plane.Linear {
			return float64(b.Voters) / b.Spread
		}
		return float64(b.Voters) / (b.Spread * b.Spread)
	}
	highest := math.SmallestNonzeroFloat64
	for _, b := range plane.Blocs {
		highest = max(highest, peak(b))
	}
	dx, dy := at.X-bloc.Centre.X, at.Y-bloc.Centre.Y
	if plane.Linear {
		dy = 0
	}
	return peak(bloc) / highest * math.Exp(-(dx*dx+dy*dy)/(2*bloc.Spread*bloc.Spread))
}

// pointText writes a position as it is typed.
func pointText(plane *spatial.Plane, at spatial.Point) string {
	if plane.Linear {
		return numberText(at.X)
	}
	return numberText(at.X) + " " + numberText(at.Y)
}

func numberText(n float64) string { return strconv.FormatFloat(n, 'g', 8, 64) }
