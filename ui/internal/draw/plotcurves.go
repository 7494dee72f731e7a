package draw

import (
	"math"
	"slices"

	"clc/ui/internal/chart"
)

// NoCursor is the [Curves.Cursor] of a chart without one.
const NoCursor = -1

// Curves draws a line chart in a terminal.
type Curves struct {
	chart.Curves
	// Cursor is a point, or [NoCursor]. With a cursor the legend lists the values
	// there, best first. Without one it stands beside the curves' ends, and has their last values.
	Cursor int
	// At heads the legend, and says which point its values are for.
	At            string
	Width, Height int
}

const (
	leastWidth, leastRows = 32, 3
	// axisRows are the horizontal axis and its numbers.
	axisRows = 2
)

// curvesLayout is where the parts of a chart go. It does not depend on the cursor.
type curvesLayout struct {
	Curves
	// The curves take columns, after a gutter that ends with the axis.
	gutter, columns int
	x               chart.Scale
	panels          []panelLayout
	legend          legend
}

type panelLayout struct {
	chart.Panel
	rows int
	axis chart.RowAxis
	// markers has a letter for each curve, or 0 for one in the background.
	markers []rune
}

// Rows returns the rows of curves that each panel gets.
func (c Curves) Rows() int { return (c.Height-axisRows-len(c.Strips))/len(c.Panels) - 1 }

// Fits reports whether there is room to draw the chart.
func (c Curves) Fits() bool { return c.Width >= leastWidth && c.Rows() >= leastRows }

func (c Curves) layOut() curvesLayout {
	l := curvesLayout{Curves: c}
	spare := (c.Height - axisRows - len(c.Strips)) % len(c.Panels)
	for _, panel := range c.Panels {
		p := panelLayout{Panel: panel, rows: c.Rows() + spare, markers: markers(panel.Series)}
		p.axis = chart.NewRowAxis(p.Low*p.Factor(), p.High*p.Factor(), p.rows)
		for row := range p.rows {
			l.gutter = max(l.gutter, len(p.tick(row))+2)
		}
		l.panels, spare = append(l.panels, p), 0
	}
	l.legend = l.newLegend()
	l.columns = max(c.Width-l.gutter-legendGap-l.legend.width, 2)
	l.x = c.XScale(0, float64(l.columns-1))
	return l
}

// upright turns a row of the axis into one of the screen, or back.
func (p panelLayout) upright(row float64) float64 {
	if p.LowIsUp {
		return row
	}
	return float64(p.rows-1) - row
}

func (p panelLayout) tick(row int) string {
	return p.TickText(p.axis.Tick(int(p.upright(float64(row)))))
}

// row returns where a value falls on the screen.
func (p panelLayout) row(value float64) float64 { return p.upright(p.axis.Row(value * p.Factor())) }

func (l curvesLayout) column(point int) int { return int(math.Round(l.x.At(l.X[point]))) }

// PointAt returns the point nearest to a column of the drawn chart.
func (c Curves) PointAt(column int) int {
	l := c.layOut()
	return c.Nearest(l.x.Value(float64(column - l.gutter)))
}

// Render returns exactly Height lines, which are empty unless the chart fits.
func (c Curves) Render(t Theme) []string {
	if !c.Fits() {
		return Fit(nil, c.Height)
	}
	l := c.layOut()
	var lines []string
	for k, p := range l.panels {
		lines = append(lines, l.title(t, p, k == 0))
		legend := l.legendLines(t, p)
		for row, curves := range l.curves(t, p).Lines(t) {
			gutter := Spaces(l.gutter-1) + t.Faint.Render("│")
			if label := p.tick(row); label != "" {
				gutter = Right(label, l.gutter-2) + t.Faint.Render(" ┤")
			}
			lines = append(lines, gutter+curves+legend[row])
		}
	}
	lines = append(lines, l.axisLines(t)...)
	for k, line := range lines {
		lines[k] = Cut(line, c.Width)
	}
	return lines
}

func (l curvesLayout) title(t Theme, p panelLayout, first bool) string {
	if !first || l.At == "" {
		return t.Bold.Render(p.Title)
	}
	at := t.Faint.Render(l.At)
	if l.Cursor != NoCursor {
		at = t.Title.Render("▲ " + l.At)
	}
	room := min(max(l.gutter+l.columns+legendGap-1, Width(p.Title)), l.Width-Width(at)-1)
	return Left(t.Bold.Render(p.Title), room) + " " + at
}

func (l curvesLayout) curves(t Theme, p panelLayout) *Plot {
	plot := NewPlot(l.columns, p.rows)
	rowOf := func(s chart.Series) func(float64) float64 {
		return func(column float64) float64 { return p.row(l.ValueAt(s, l.x.Value(column))) }
	}
	var front, back []int
	for k, s := range p.Series {
		if s.Background {
			back = append(back, k)
		} else {
			front = append(front, k)
		}
	}
	for _, k := range slices.Backward(front) {
		for point, ends := range p.Series[k].Intervals {
			if column := float64(l.column(point)); !math.IsNaN(p.Series[k].Values[point]) {
				plot.Line(t.Option(p.Series[k].Colour), column, p.row(ends[0]), column, p.row(ends[1]))
			}
		}
		plot.Curve(t.Option(p.Series[k].Colour), rowOf(p.Series[k]))
	}
	// Letters are staggered, so that curves which coincide each show theirs.
	gap := max(min(l.columns/2, 32), len(front))
	for n, k := range front {
		for column := (2*n + 1) * gap / (2 * len(front)); column < l.columns; column += gap {
			if row := rowOf(p.Series[k])(float64(column)); row > -1 && row < float64(p.rows) {
				plot.Mark(t.Option(p.Series[k].Colour), p.markers[k], column, int(math.Round(row)))
			}
		}
	}
	if l.Cursor != NoCursor {
		plot.Guide(t.Title, '│', l.column(l.Cursor))
	}
	for _, point := range l.Guides {
		plot.Guide(t.Faint, '┊', l.column(point))
	}
	for _, k := range back {
		plot.Dotted(t.Faint, rowOf(p.Series[k]))
	}
	return plot
}
