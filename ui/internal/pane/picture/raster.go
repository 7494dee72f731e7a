package picture

import (
	"cmp"
	"math"
	"slices"

	"clc/engine/lab"
	"clc/ui/internal/chart"
	"clc/ui/internal/pane"
)

// shade is an option's colour, or that of a [Tie], at a strength from 0 to 1.
type shade struct {
	option   int
	strength float64
}

// pixel is one place in a panel.
type pixel struct {
	shade
	inside bool
	// band numbers the stretches between contours.
	band int
}

// layer gives the colour of each place in a panel.
type layer struct {
	at func(u, v float64) pixel
	// flat layers have full strength everywhere, as their method has no figure.
	flat bool
	// contour, if set, writes the value at which that band begins.
	contour func(band int) string
}

// winnerLayer shows who wins under one method, as strong as its lead. Every method is drawn
// by this one rule, so that a border is soft or hard only if the method's own figures make it so.
func winnerLayer(f *Field, m Leads) layer {
	// A tie at one point is only a border that runs through it, so it yields to its neighbours.
	const tieStrength = 0.01
	shades := make([]shade, len(f.Points))
	for k, winner := range m.Winners {
		switch shades[k].option = winner; {
		case m.Sizes == nil && winner == Tie:
			shades[k].strength = tieStrength
		case m.Sizes == nil:
			shades[k].strength = 1
		case m.Largest > 0:
			shades[k].strength = m.Sizes[k] / m.Largest
		}
	}
	return layer{flat: m.Sizes == nil, at: func(u, v float64) pixel {
		// Looking half a row up and half a row down straightens the zigzag of a lattice with staggered rows.
		_, inside := f.Around(u, v)
		above, _ := f.Around(u, v-0.5/float64(f.Steps))
		below, _ := f.Around(u, v+0.5/float64(f.Steps))
		best := strongest(shades, above, below)
		if m.Sizes == nil {
			best.strength = 1
		}
		return pixel{shade: best, inside: inside}
	}}
}

// strongest returns the option with most strength among the neighbours. Its strength is the mean
// over those that it wins or that tie: the others lie across a border, where its lead may have jumped.
func strongest(shades []shade, neighbourhoods ...[4]Neighbour) shade {
	type sum struct {
		shade
		weight float64
	}
	sums, tied := make([]sum, 0, 8), 0.0
	for _, near := range neighbourhoods {
		for _, n := range near {
			s := shades[n.Point]
			k := slices.IndexFunc(sums, func(sum sum) bool { return sum.option == s.option })
			if k < 0 {
				k, sums = len(sums), append(sums, sum{shade: shade{option: s.option}})
			}
			sums[k].strength, sums[k].weight = sums[k].strength+n.Weight*s.strength, sums[k].weight+n.Weight
			if s.option == Tie {
				tied += n.Weight
			}
		}
	}
	best := slices.MaxFunc(sums, func(a, b sum) int { return cmp.Compare(a.strength, b.strength) })
	if best.strength == 0 {
		return shade{option: Tie}
	}
	return shade{best.option, best.strength / (best.weight + tied)}
}

// rateRange returns the option's worst and best rate in the field.
func rateRange(f *Field, option int, rate pane.Rate) (worst, best float64) {
	low, high := math.Inf(1), math.Inf(-1)
	for _, p := range f.Points {
		if rates := rate.Of(p.Rates); rates != nil {
			low, high = min(low, rates[option]), max(high, rates[option])
		}
	}
	switch {
	case low > high:
		return 0, 0
	case rate == pane.RankLike:
		return high, low
	}
	return low, high
}

// rateLayer shows one option's rate, stronger where it is better, with about that many contours.
func rateLayer(f *Field, option int, rate pane.Rate, contours int) layer {
	// Rates that differ by less than this are equal but for rounding.
	const noise = 1e-9
	worst, best := rateRange(f, option, rate)
	span := math.Abs(best - worst)
	step := chart.RoundStep(max(span, 1e-3) / float64(contours))
	rateAt := func(p *lab.Point) float64 {
		if p.Places == nil {
			return worst
		}
		return rate.Of(p.Rates)[option]
	}
	at := func(u, v float64) pixel {
		near, inside := f.Around(u, v)
		value := 0.0
		for _, n := range near {
			value += n.Weight * rateAt(f.Points[n.Point])
		}
		// The ends of the range get no contour, and a plateau at a round value gets one.
		band := math.Floor(min(value+noise, max(best, worst)-noise) / step)
		return pixel{shade{option, 1 - math.Abs(best-value)/max(span, noise)}, inside, int(band)}
	}
	return layer{at: at, contour: func(band int) string {
		label := chart.TickLabel(float64(band)*step*rate.Scale(), step*rate.Scale())
		if rate == pane.FractionLike {
			label += "%"
		}
		return label
	}}
}

// raster is a layer at one size.
type raster struct {
	layer
	width, height int
	pixels        []pixel
}

func (l layer) raster(width, height int) raster {
	r := raster{l, width, height, make([]pixel, width*height)}
	for k := range r.pixels {
		r.pixels[k] = l.at(r.place(k))
	}
	return r
}

// place returns the middle of the k-th pixel.
func (r raster) place(k int) (u, v float64) {
	return (float64(k%r.width) + 0.5) / float64(r.width), (float64(k/r.width) + 0.5) / float64(r.height)
}

// onContour reports whether the k-th pixel is where its band begins.
func (r raster) onContour(k int) bool {
	if r.contour == nil || !r.pixels[k].inside {
		return false
	}
	lower := func(exists bool, other int) bool {
		return exists && r.pixels[other].inside && r.pixels[other].band < r.pixels[k].band
	}
	return r.anyNeighbour(k, lower)
}

// onBorder reports whether the pixel beside, above or below the k-th has another winner.
func (r raster) onBorder(k int) bool {
	differs := func(exists bool, other int) bool {
		return exists && r.pixels[other].inside && r.pixels[other].option != r.pixels[k].option
	}
	return r.anyNeighbour(k, differs)
}

func (r raster) anyNeighbour(k int, test func(exists bool, other int) bool) bool {
	x, y := k%r.width, k/r.width
	return test(x > 0, k-1) || test(x < r.width-1, k+1) || test(y > 0, k-r.width) || test(y < r.height-1, k+r.width)
}

// spot is where to write the name of an option's region, or the value of a contour.
type spot struct {
	// of is the option, or the contour's band.
	of   int
	u, v float64
}

// spots returns a place in the middle of each contour, or else of each option's region.
func (r raster) spots() []spot {
	type group struct{ u, v, weight, nearest float64 }
	var spots []spot
	var groups []group
	index, members := map[int]int{}, make([]int, len(r.pixels))
	for k, p := range r.pixels {
		members[k] = -1
		of, weight := p.option, p.strength
		if r.contour != nil {
			of, weight = p.band, 1
		}
		if !p.inside || r.contour == nil && (of == Tie || weight == 0) || r.contour != nil && !r.onContour(k) {
			continue
		}
		g, found := index[of]
		if !found {
			g, index[of] = len(groups), len(groups)
			spots, groups = append(spots, spot{of: of}), append(groups, group{nearest: math.Inf(1)})
		}
		u, v := r.place(k)
		members[k] = g
		groups[g].u, groups[g].v, groups[g].weight = groups[g].u+weight*u, groups[g].v+weight*v, groups[g].weight+weight
	}
	// The centre of a bent region may lie outside it, so the spot is its pixel nearest to the centre.
	for k, member := range members {
		if member < 0 {
			continue
		}
		g := &groups[member]
		u, v := r.place(k)
		if distance := math.Hypot(u-g.u/g.weight, v-g.v/g.weight); distance < g.nearest {
			g.nearest, spots[member].u, spots[member].v = distance, u, v
		}
	}
	return spots
}
