package chart

import (
	"fmt"
	"io"
	"math"
	"slices"

	"clc/ui/internal/colour"
	"clc/ui/internal/words"
)

const (
	plotLeft, plotTop     = 120, 120
	labelHeight, panelGap = 22, 44
	axisHeight, stripStep = 76, 36
	// widestName is in columns of text.
	widestName     = 26
	backgroundGrey = "#b8b8b8"
)

// dashes tell curves apart in print. Their number shares no factor with that of the colours.
var dashes = []string{"none", "12 7", "1 7", "16 7 1 7", "5 7", "24 8", "12 7 1 7 1 7"}

// slide is a chart being written as SVG.
type slide struct {
	SVG
	Curves
	// The panels end at right and bottom.
	right, bottom float64
	x             Scale
}

// WriteSVG writes the chart as a 16:9 slide, which grows taller for many curves or strips.
func (c Curves) WriteSVG(w io.Writer, title, subtitle, description string) error {
	s := &slide{Curves: c}
	columns, labels := len(c.MarkTitle)+2, 0
	for _, strip := range c.Strips {
		columns = max(columns, words.Width(strip.Label))
	}
	for _, panel := range c.Panels {
		labels = max(labels, len(panel.Series))
		for _, series := range panel.Series {
			columns = max(columns, words.Width(series.slideName())+6)
		}
	}
	below, panels := float64(axisHeight+stripStep*len(c.Strips)+Margin/2), float64(len(c.Panels))
	// Each panel has its title above it. Some viewers misplace rotated text, and all that follows it.
	start := float64(plotTop + labelHeight)
	height := max((SlideHeight-below-start+panelGap)/panels-panelGap, labelHeight*max(float64(labels), 12/panels))
	s.right, s.bottom = SlideWidth-Margin-float64(columns)*ColumnWidth, start+panels*(height+panelGap)-panelGap
	s.x = c.XScale(plotLeft, s.right)

	s.Begin(SlideWidth, s.bottom+below, title, description)
	s.Heading(words.Cut(words.Clean(title), 72), subtitle)
	s.axis()
	for k, panel := range c.Panels {
		top := start + float64(k)*(height+panelGap)
		s.panel(panel, top, top+height)
	}
	for k, strip := range c.Strips {
		s.strip(strip, s.bottom+float64(axisHeight+k*stripStep))
	}
	_, err := s.WriteTo(w)
	return err
}

func (s Series) slideName() string {
	if s.Name != "" && words.Width(s.Name) <= widestName {
		return s.Name
	}
	return words.Cut(s.Label, widestName)
}

func (s *slide) axis() {
	ticks, labels := s.XTicks((s.right - plotLeft) / ColumnWidth)
	taken := 0.0
	for k, tick := range ticks {
		if x, half := s.x.At(tick), float64(len(labels[k])+1)*ColumnWidth/2; x-half >= taken {
			s.Line(x, s.bottom, x, s.bottom+7, Grey, "none")
			s.Text(x, s.bottom+24, "middle", Grey, labels[k])
			taken = x + half
		}
	}
	s.Line(plotLeft, s.bottom, s.right, s.bottom, Grey, "none")
	s.Text((plotLeft+s.right)/2, s.bottom+52, "middle", Ink, s.XTitle)

	diamond := func(x, y float64) { s.Add(`<path d="M%.1f %.1f l6 7 l-6 7 l-6 -7 z" fill="%s"/>`, x, y-7, Ink) }
	for _, k := range s.Marks {
		diamond(s.x.At(s.X[k]), s.bottom)
	}
	if len(s.Marks) > 0 {
		diamond(s.right+20, s.bottom+52)
		s.Text(s.right+34, s.bottom+52, "start", Grey, s.MarkTitle)
	}
}

func (s *slide) panel(p Panel, top, bottom float64) {
	padding := (p.High - p.Low) / 25
	y := Scale{p.Low - padding, p.High + padding, bottom, top}
	if p.LowIsUp {
		y.Low, y.High = top, bottom
	}
	step := RoundStep((y.To - y.From) * p.Factor() / min((bottom-top)/36, 8))
	for _, tick := range Ticks(y.From*p.Factor(), y.To*p.Factor(), step) {
		if label := p.TickText(tick, TickLabel(tick, step)); label != "" {
			at := y.At(tick / p.Factor())
			s.Line(plotLeft, at, s.right, at, Rule, "none")
			s.Text(plotLeft-10, at, "end", Grey, label)
		}
	}
	s.Text(plotLeft, top-14, "start", Ink, p.Title)
	for _, k := range s.Guides {
		s.Line(s.x.At(s.X[k]), top, s.x.At(s.X[k]), bottom, Grey, "4 5")
	}
	s.curves(p, y, top, bottom)
}

// curves draws each curve, and names it beside its right end.
func (s *slide) curves(p Panel, y Scale, top, bottom float64) {
	ends := make([]float64, len(p.Series))
	for k, series := range slices.Backward(p.Series) {
		var points []point
		for n, value := range series.Values {
			points = append(points, point{s.x.At(s.X[n]), y.At(value)})
			if !math.IsNaN(value) {
				ends[k] = y.At(value)
			}
			if series.Intervals != nil && !math.IsNaN(value) {
				s.Add(`<path d="M%.1f %.1fh10m-5 0V%.1fm-5 0h10" fill="none" stroke="%s" stroke-width="1.5"/>`,
					s.x.At(s.X[n])-5, y.At(series.Intervals[n][0]), y.At(series.Intervals[n][1]), series.hex())
			}
		}
		s.stroke(series, k, clippedPath(points, top, bottom))
	}
	for k, at := range Spread(ends, labelHeight, top, bottom) {
		series, ink, name := p.Series[k], Ink, p.Series[k].slideName()
		if series.Background {
			ink = Grey
		}
		if ends[k] < top || ends[k] > bottom {
			s.Text(s.right+16, at, "middle", Grey, offScale(ends[k] < top))
		} else {
			s.Line(s.right+3, ends[k], s.right+27, at, series.hex(), "none")
		}
		s.stroke(series, k, fmt.Sprintf("M%.1f %.1fh36", s.right+32, at))
		s.Text(s.right+76, at, "start", ink, name)
	}
}

func offScale(above bool) string {
	if above {
		return "↑"
	}
	return "↓"
}

func (s Series) hex() string {
	if s.Background {
		return backgroundGrey
	}
	return colour.Light.Option(s.Colour).Hex()
}

// stroke draws a path in the style of a panel's k-th curve.
func (s *slide) stroke(series Series, k int, path string) {
	width, dash := 3.0, dashes[k%len(dashes)]
	if series.Background {
		width, dash = 1.5, "none"
	}
	s.Add(`<path d="%s" fill="none" stroke="%s" stroke-width="%g" stroke-dasharray="%s" stroke-linecap="round" stroke-linejoin="round"/>`,
		path, series.hex(), width, dash)
}

// strip divides two stretches halfway between their points.
func (s *slide) strip(strip Strip, top float64) {
	const height = stripStep - 6
	between := func(a, b int) float64 { return s.x.At((s.X[max(a, 0)] + s.X[min(b, len(s.X)-1)]) / 2) }
	for _, stretch := range strip.Stretches {
		if len(stretch.Labels) == 0 {
			continue
		}
		left, right, fill := between(stretch.First-1, stretch.First), between(stretch.Last, stretch.Last+1), Rule
		if stretch.Colour != NoColour {
			fill = colour.Light.Fade(colour.Light.Option(stretch.Colour), 0.3).Hex()
		}
		s.Add(`<rect x="%.1f" y="%.1f" width="%.1f" height="%d" fill="%s" stroke="#fff"><title>%s</title></rect>`,
			left, top, right-left, height, fill, Escape(stretch.Labels[0]))
		s.Text((left+right)/2, top+height/2, "middle", Ink, stretch.LabelWithin(int((right-left)/ColumnWidth)))
	}
	s.Text(s.right+12, top+height/2, "start", Ink, strip.Label)
}
