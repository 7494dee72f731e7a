package chart

import (
	"math"
	"slices"

	"clc/ui/internal/words"
)

// Curves is a line chart: one or more panels above a shared horizontal axis.
// It is drawn by [Curves.WriteSVG], and for a terminal by package draw. All its
// text must be safe to show.
type Curves struct {
	// X has the position of each point. There are two or more, in rising order.
	X      []float64
	XTitle string
	// XLabels, if set, has a label for each point, to use in place of round numbers.
	// The positions may then be on any scale, such as a logarithmic one.
	XLabels []string
	Panels  []Panel
	// Marks are points to flag on the axis, and MarkTitle says what happens there.
	Marks     []int
	MarkTitle string
	// Guides are points with a line through the panels.
	Guides []int
	// Strips run under the axis.
	Strips []Strip
}

// Panel is some curves with a vertical axis.
type Panel struct {
	Title string
	// Series has the most important first.
	Series []Series
	// Low and High are the values that the axis must span. See [Extent].
	Low, High float64
	// Least and Most, unless equal, bound the values that are possible, and so the ticks.
	Least, Most float64
	// Percent says that the values are shares of 1. LowIsUp puts low values at the top.
	Percent, LowIsUp bool
	// Format writes a value for the legend.
	Format func(float64) string
}

// Series is one curve.
type Series struct {
	// Label is short. Name, if set, takes its place where there is room.
	Label, Name string
	// Colour is an index into the options' palette.
	Colour int
	// Values has one for each point, which is NaN for a gap.
	Values []float64
	// Intervals, if set, has the low and the high end of each value's interval.
	Intervals [][2]float64
	// Background curves are drawn faintly, behind the others.
	Background bool
}

// Strip is a row that says who holds something, such as first place, along the axis.
type Strip struct {
	Label     string
	Stretches []Stretch
}

// NoColour is the colour of a stretch that has no single holder.
const NoColour = -1

// Stretch is a run of points in a strip.
type Stretch struct {
	First, Last int
	Colour      int
	// Labels runs from the fullest to the shortest. Without any, the stretch is a gap.
	Labels []string
}

// Extent returns the least and greatest value of some curves. The two are never
// so close that rounding errors would show.
func Extent(series []Series) (low, high float64) {
	low, high = math.Inf(1), math.Inf(-1)
	for _, s := range series {
		for k, value := range s.Values {
			if math.IsNaN(value) {
				continue
			}
			if low, high = min(low, value), max(high, value); s.Intervals != nil {
				low, high = min(low, s.Intervals[k][0]), max(high, s.Intervals[k][1])
			}
		}
	}
	if low > high {
		return 0, 1
	}
	narrowest := max(0.01, math.Abs(high)*1e-9)
	missing := max(narrowest-(high-low), 0)
	return low - missing/2, high + missing/2
}

// ValueAt returns a curve's value at x, on a straight line between its points.
func (c Curves) ValueAt(s Series, x float64) float64 {
	k, exact := slices.BinarySearch(c.X, x)
	if exact || k == 0 || k == len(c.X) {
		return s.Values[min(k, len(c.X)-1)]
	}
	return Scale{c.X[k-1], c.X[k], s.Values[k-1], s.Values[k]}.At(x)
}

// Nearest returns the point nearest to x.
func (c Curves) Nearest(x float64) int {
	k, _ := slices.BinarySearch(c.X, x)
	if k == len(c.X) || k > 0 && x-c.X[k-1] < c.X[k]-x {
		return k - 1
	}
	return k
}

// XScale maps the horizontal axis onto the positions low to high.
func (c Curves) XScale(low, high float64) Scale { return Scale{c.X[0], c.X[len(c.X)-1], low, high} }

// XTicks returns the positions and labels of ticks on an axis that is so many characters wide.
// Labels that were given may still be too many to fit.
func (c Curves) XTicks(width float64) (ticks []float64, labels []string) {
	if c.XLabels != nil {
		return c.X, c.XLabels
	}
	from, to := c.X[0], c.X[len(c.X)-1]
	fine := RoundStep((to - from) / 10)
	room := max(len(TickLabel(from, fine)), len(TickLabel(to, fine))) + 4
	step := RoundStep((to - from) / min(max(width/float64(room), 2), 12))
	ticks = Ticks(from, to, step)
	for _, tick := range ticks {
		labels = append(labels, TickLabel(tick, step))
	}
	return ticks, labels
}

// Factor turns a value into the number on the axis.
func (p Panel) Factor() float64 {
	if p.Percent {
		return 100
	}
	return 1
}

// TickText finishes the label of the tick at a number on the axis. It is empty if no value can be there.
func (p Panel) TickText(number float64, label string) string {
	const slack = 1e-9
	value := number / p.Factor()
	switch {
	case label == "", p.Least != p.Most && (value < p.Least-slack || value > p.Most+slack):
		return ""
	case p.Percent:
		return label + "%"
	}
	return label
}

// LabelWithin returns the fullest label of at most that width, or none.
func (s Stretch) LabelWithin(width int) string {
	for _, label := range s.Labels {
		if words.Width(label) <= width {
			return label
		}
	}
	return ""
}
