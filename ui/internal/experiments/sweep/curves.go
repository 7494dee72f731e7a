package sweep

import (
	"cmp"
	"math"
	"slices"

	"clc/engine/lab"
	"clc/engine/methods"
	"clc/ui/internal/chart"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane"
	"clc/ui/internal/words"
)

// style is how a sweep is drawn, in the terminal and as SVG alike.
type style struct {
	rate pane.Rate
	// top caps the curves, and places is how many places of the compared method get a strip.
	top, places int
	// highlight has the options to draw in front. If it is empty they are chosen.
	highlight []int
	// zoomed fits the vertical axis to the curves that cross.
	zoomed bool
	// values adds a panel with the compared method's own figures.
	values bool
	// brief shortens titles and figures, for a narrow pane.
	brief bool
}

// Up to fewCurves are all drawn in front. Among more, the first highlightedCurves are.
const fewCurves, highlightedCurves = 6, 4

// Among up to mostWithLeader curves, a zoomed plot has room to keep the leader in view.
const mostWithLeader = 10

// defaultTop is how many curves are drawn unless the user says, and mostHighlights how many may be in front.
const defaultTop, mostHighlights = 15, 40

// newChart returns the picture of a sweep.
func newChart(s *lab.Sweep, names explain.Names, look style) chart.Curves {
	front, back := look.choose(s)
	c := chart.Curves{XTitle: weightUnit(s.Plan.Change), Marks: crossings(s), MarkTitle: "new order"}
	for _, point := range s.Points {
		c.X = append(c.X, point.Weight.Float64())
	}
	series := func(valueAt func(p lab.Point, x int) float64) []chart.Series {
		var all []chart.Series
		for k, x := range slices.Concat(front, back) {
			curve := chart.Series{Label: names.Tags[x], Colour: x, Background: k >= len(front)}
			if !names.ShowsTag(x) {
				curve.Name = names.Name(x)
			}
			for _, point := range s.Points {
				curve.Values = append(curve.Values, valueAt(point, x))
			}
			all = append(all, curve)
		}
		return all
	}
	c.Panels = []chart.Panel{look.ratePanel(s, series(look.rateAt))}
	if look.values && hasOther(s) {
		c.Panels = append(c.Panels, look.valuePanel(s, series(otherValueAt)))
		c.Panels[0].Title = "CLC: " + c.Panels[0].Title
	}
	winners := stretches(s, func(p lab.Point) []int { return p.Places }, 1)
	c.Guides, c.Strips = handovers(winners), []chart.Strip{newStrip(names, "CLC", 1, winners)}
	for place := 1; hasOther(s) && place <= min(look.places, len(names.Tags)); place++ {
		c.Strips = append(c.Strips, newStrip(names, s.Plan.Against.Short, place, stretches(s, lab.Point.OtherPlaces, place)))
	}
	return c
}

func hasOther(s *lab.Sweep) bool { return s.Plan.Against != nil && s.Unavailable == nil }

// choose returns the options to draw in front, and those to draw behind them.
func (look style) choose(s *lab.Sweep) (front, back []int) {
	all := leaders(s)
	if len(look.highlight) == 0 {
		shown := all[:min(len(all), look.top)]
		if len(shown) <= fewCurves {
			return shown, nil
		}
		return look.highlightAmong(s, shown)
	}
	for _, x := range all {
		if slices.Contains(look.highlight, x) {
			front = append(front, x)
		} else if len(back) < look.top-len(look.highlight) {
			back = append(back, x)
		}
	}
	return front, back
}

// highlightAmong puts the leaders in front and, in a zoomed plot, the first few others that change places.
func (look style) highlightAmong(s *lab.Sweep, shown []int) (front, back []int) {
	for k, x := range shown {
		if k < highlightedCurves || look.zoomed && len(front) < fewCurves && changesPlace(s, x) {
			front = append(front, x)
		} else {
			back = append(back, x)
		}
	}
	return front, back
}

func changesPlace(s *lab.Sweep, x int) bool {
	return slices.ContainsFunc(s.OrderChanges(), func(k int) bool { return s.Points[k-1].Places[x] != s.Points[k].Places[x] })
}

// leaders returns the options, best first: by the best place that each reaches,
// under either method, and then by its mean rate.
func leaders(s *lab.Sweep) []int {
	n := len(s.Base.Options)
	options, best, sum := make([]int, n), slices.Repeat([]int{n}, n), make([]float64, n)
	for _, p := range s.Points {
		for x, place := range p.Places {
			best[x], sum[x] = min(best[x], place), sum[x]+p.Ranks[x]
		}
		for x, place := range p.OtherPlaces() {
			if place == 1 {
				best[x] = min(best[x], 2)
			}
		}
	}
	for x := range options {
		options[x] = x
	}
	slices.SortStableFunc(options, func(x, y int) int { return cmp.Or(best[x]-best[y], cmp.Compare(sum[x], sum[y])) })
	return options
}

func (look style) rateAt(p lab.Point, x int) float64 {
	if rates := look.rate.Of(p.Rates); rates != nil {
		return rates[x]
	}
	return math.NaN()
}

// otherValueAt returns the compared method's figure for an option, or its place if the method has none.
func otherValueAt(p lab.Point, x int) float64 {
	switch {
	case p.Other == nil:
		return math.NaN()
	case p.Other.Values == nil:
		return float64(p.Other.Places[x])
	}
	return p.Other.Values[x]
}

func (look style) format(rate pane.Rate) func(float64) string {
	if look.brief {
		return rate.Brief
	}
	return rate.Format
}

func (look style) ratePanel(s *lab.Sweep, series []chart.Series) chart.Panel {
	n := len(s.Base.Options)
	p := chart.Panel{Title: look.rate.Title(), Series: series, Format: look.format(look.rate), Percent: true, Most: 1}
	if look.rate == pane.RankLike {
		p.Percent, p.LowIsUp, p.Least, p.Most = false, true, 1, float64(n)
	}
	if look.brief {
		p.Title = look.rate.ShortTitle()
	}
	switch some := words.Grouped(len(series)) + " of " + words.Grouped(n); {
	case len(series) == n:
	case look.brief || len(look.highlight) > 0:
		p.Title += ", " + some
	default:
		p.Title += ", top " + some + " options"
	}
	p.Low, p.High = chart.Extent(look.fitted(s, series))
	return p
}

// fitted returns the curves that the vertical axis must hold.
func (look style) fitted(s *lab.Sweep, series []chart.Series) []chart.Series {
	switch {
	case len(look.highlight) > 0:
		return series[:len(look.highlight)]
	case !look.zoomed:
		return series
	}
	moving := slices.DeleteFunc(slices.Clone(series), func(curve chart.Series) bool { return !changesPlace(s, curve.Colour) })
	if len(moving) < 2 {
		return series[:min(len(series), 2)]
	}
	inFront := slices.DeleteFunc(slices.Clone(moving), func(curve chart.Series) bool { return curve.Background })
	fitted := moving[:max(len(inFront), 2)]
	if len(series) <= mostWithLeader {
		fitted = append(fitted, series[0])
	}
	return fitted
}

func (look style) valuePanel(s *lab.Sweep, series []chart.Series) chart.Panel {
	m, n := s.Plan.Against, float64(len(s.Base.Options))
	p := chart.Panel{Title: m.Name + ": " + cmp.Or(m.Unit, "place"), Series: series, Format: words.Figure}
	if look.brief {
		p.Title = m.Short + ": " + cmp.Or(m.Unit, "place")
	}
	switch m.Measure {
	case methods.FractionLike:
		p.Format, p.Percent, p.Most = look.format(pane.FractionLike), true, 1
	case methods.RankLike:
		p.Format, p.LowIsUp, p.Least, p.Most = look.format(pane.RankLike), true, 1, n
	case methods.PlacesOnly:
		p.LowIsUp, p.Least, p.Most = true, 1, n
	case methods.Votes, methods.Points, methods.Grade:
	}
	p.Low, p.High = chart.Extent(series)
	return p
}
