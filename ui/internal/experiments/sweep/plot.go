package sweep

import (
	"clc/engine/lab"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/words"
)

// plot draws a sweep in the terminal: as a chart or, where that cannot fit, as a slider on one line.
type plot struct {
	draw.Curves
	sweep *lab.Sweep
}

// newPlot drops strips, and then the second panel, until the curves have room. cursor may be [draw.NoCursor].
func newPlot(s *lab.Sweep, names explain.Names, look style, cursor, width, height int) plot {
	const roomyWidth, roomyRows = 70, 5
	look.brief = width < roomyWidth
	p := plot{draw.Curves{Curves: newChart(s, names, look), Cursor: cursor, Width: width, Height: height}, s}
	for len(p.Strips) > 2 && p.Rows() < len(p.Strips)+roomyRows || len(p.Strips) > 0 && len(p.Panels) > 1 && p.Rows() < roomyRows {
		p.Strips = p.Strips[:len(p.Strips)-1]
	}
	if look.values && !p.Fits() {
		look.values = false
		return newPlot(s, names, look, cursor, width, height)
	}
	if cursor == draw.NoCursor {
		cursor = len(s.Points) - 1
	}
	p.At = "at " + words.Decimal(s.Points[cursor].Weight)
	return p
}

// render returns exactly Height lines.
func (p plot) render(t draw.Theme) []string {
	if p.Fits() {
		return p.Render(t)
	}
	from, to, width := p.sliderEnds()
	at := p.XTitle
	if p.Cursor != draw.NoCursor {
		at = t.Title.Render(words.Decimal(p.sweep.Points[p.Cursor].Weight)) + " " + at
	}
	slider := t.Faint.Render(from) + p.Track(t, width, nil, '█') + t.Faint.Render(to) + at
	return draw.Fit([]string{draw.Cut(slider, p.Width)}, p.Height)
}

// sliderEnds returns what stands before and after the slider's track, and the
// track's width, which does not change as the cursor moves.
func (p plot) sliderEnds() (from, to string, track int) {
	widest := 0
	for _, point := range p.sweep.Points {
		widest = max(widest, len(words.Decimal(point.Weight)))
	}
	from, to = words.Decimal(p.sweep.Plan.From)+" ", " "+words.Decimal(p.sweep.Plan.To)+"  "
	return from, to, max(p.Width-len(from+to+" "+p.XTitle)-widest, min(p.Width/3, 8), 2)
}

// pointAt returns the point nearest to a column of what render drew.
func (p plot) pointAt(column int) int {
	if p.Fits() {
		return p.PointAt(column)
	}
	from, _, width := p.sliderEnds()
	return p.Nearest(p.XScale(0, float64(width-1)).Value(float64(column - len(from))))
}
