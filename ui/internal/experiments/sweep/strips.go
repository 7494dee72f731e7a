package sweep

import (
	"slices"

	"clc/engine/lab"
	"clc/ui/internal/chart"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane/label"
	"clc/ui/internal/words"
)

// crossings returns the points at which CLC's order changes. Curves that meet
// exactly on a point and part again count once, at that point.
func crossings(s *lab.Sweep) []int {
	var points []int
	for _, k := range s.OrderChanges() {
		if last := len(points) - 1; last < 0 || points[last] != k-1 || !onlyBreaksTies(s.Points[k-1].Places, s.Points[k].Places) {
			points = append(points, k)
		}
	}
	return points
}

// onlyBreaksTies reports whether the later places just break ties among the earlier.
func onlyBreaksTies(earlier, later []int) bool {
	for x := range earlier {
		if later[x] < earlier[x] {
			return false
		}
	}
	return true
}

// stretch is a run of points over which the same options hold a place.
type stretch struct {
	first, last int
	// options is empty where there is no count.
	options []int
}

// stretches says who holds that place along the sweep, given the places at a
// point. Options that tie hold every place that they cover.
func stretches(s *lab.Sweep, placesAt func(lab.Point) []int, place int) []stretch {
	var all []stretch
	var holders []int
	for k, p := range s.Points {
		places, shared := placesAt(p), 0
		for _, other := range places {
			if other <= place {
				shared = max(shared, other)
			}
		}
		holders = holders[:0]
		for x, other := range places {
			if other == shared {
				holders = append(holders, x)
			}
		}
		if k == 0 || !slices.Equal(holders, all[len(all)-1].options) {
			all = append(all, stretch{first: k, options: slices.Clone(holders)})
		}
		all[len(all)-1].last = k
	}
	return all
}

// handovers returns the points at which a place changes hands, counted as [crossings] are.
func handovers(all []stretch) []int {
	var points []int
	for k, before := range all[:len(all)-1] {
		if passingTie := k > 0 && before.first == before.last && len(before.options) > 1; !passingTie {
			points = append(points, before.last+1)
		}
	}
	return points
}

// newStrip labels the stretches of one place under one method.
func newStrip(names explain.Names, method string, place int, all []stretch) chart.Strip {
	strip := chart.Strip{Label: method + " winner"}
	if place > 1 {
		strip.Label = method + " " + words.Ordinal(place)
	}
	for _, s := range all {
		labelled := chart.Stretch{First: s.first, Last: s.last, Colour: chart.NoColour}
		if len(s.options) > 1 {
			labelled.Labels = []string{label.Tied(names, s.options), "="}
		} else if len(s.options) == 1 {
			x := s.options[0]
			tag := []rune(names.Tags[x])
			labelled.Colour, labelled.Labels = x, []string{names.Name(x), string(tag), string(tag[:min(len(tag), 3)]), string(tag[:min(len(tag), 1)])}
		}
		strip.Stretches = append(strip.Stretches, labelled)
	}
	return strip
}
