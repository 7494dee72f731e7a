package picture

import (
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
	// flat layers have full strength everywhere.
	flat bool
	// contour, if set, writes the value at which that band begins.
	contour func(band int) string
}

// leadLayer shows the winner under CLC, as strong as its lead. Between points
// the lead is interpolated, so it is 0 on a border at any size.
func leadLayer(f *Field) layer {
	shades, largest := make([]shade, len(f.Points)), f.LargestLead()
	for k, p := range f.Points {
		shades[k].option = winnerOf(p.Places)
		if largest > 0 {
			shades[k].strength = p.Lead() / largest
		}
	}
	return layer{at: func(u, v float64) pixel {
		near, inside := f.Around(u, v)
		return pixel{shade: strongest(shades, near), inside: inside}
	}}
}

// winnerLayer shows the winner under the compared method.
func winnerLayer(f *Field) layer {
	// A tie at one point is only a border that runs through it, so it yields to its neighbours.
	const tieStrength = 0.01
	shades := make([]shade, len(f.Points))
	for k, p := range f.Points {
		shades[k] = shade{winnerOf(p.OtherPlaces()), 1}
		if shades[k].option == Tie {
			shades[k].strength = tieStrength
		}
	}
	return layer{flat: true, at: func(u, v float64) pixel {
		// Looking half a row up and half a row down straightens the zigzag of a lattice with staggered rows.
		_, inside := f.Around(u, v)
		above, _ := f.Around(u, v-0.5/float64(f.Steps))
		below, _ := f.Around(u, v+0.5/float64(f.Steps))
		return pixel{shade: shade{strongest(shades, above, below).option, 1}, inside: inside}
	}}
}

// strongest returns the option with most strength among the neighbours, and by how much.
func strongest(shades []shade, neighbourhoods ...[4]Neighbour) shade {
	sums := make([]shade, 0, 8)
	for _, near := range neighbourhoods {
		for _, n := range near {
			s := shades[n.Point]
			k := slices.IndexFunc(sums, func(sum shade) bool { return sum.option == s.option })
			if k < 0 {
				k, sums = len(sums), append(sums, shade{option: s.option})
			}
			sums[k].strength += n.Weight * s.strength
		}
	}
	best, second := shade{option: Tie}, 0.0
	for _, sum := range sums {
		second = max(second, min(sum.strength, best.strength))
		if sum.strength > best.strength {
			best = sum
		}
	}
	return shade{best.option, best.strength - second}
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
	x, y := k%r.width, k/r.width
	return lower(x > 0, k-1) || lower(x < r.width-1, k+1) || lower(y > 0, k-r.width) || lower(y < r.height-1, k+r.width)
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
