package picture

import (
	"math"
	"slices"
	"strings"

	"clc/ui/internal/draw"
)

// Shape says how a figure's panels are laid out.
type Shape struct {
	// Aspect is a panel's height as a share of its width. Panels stand side by
	// side. If it is 0 they are strips, one above the other.
	Aspect float64
	// Above and Below are lines to keep free over and under panels that stand side by side.
	Above, Below int
}

// Area is where a panel is, in columns and lines.
type Area struct{ Left, Top, Columns, Rows int }

// PlaceAt returns the place at the middle of a character, which may be outside the panel.
func (a Area) PlaceAt(x, y int) Place {
	return Place{(float64(x-a.Left) + 0.5) / float64(a.Columns), (float64(y-a.Top) + 0.5) / float64(a.Rows)}
}

// Drawing is a figure in a terminal.
type Drawing struct {
	Lines []string
	// Areas has the panels. It is empty if there was no room for them.
	Areas []Area
	// Legend has the key to the colours in falling order of importance, for [JoinWithin].
	Legend []string
	labels []markLabel
}

// markLabel is where a mark, or its name, was written.
type markLabel struct{ mark, left, right, line int }

// AreaAt returns the panel that holds a character, if one does.
func (d Drawing) AreaAt(x, y int) (Area, bool) {
	for _, a := range d.Areas {
		if x >= a.Left && x < a.Left+a.Columns && y >= a.Top && y < a.Top+a.Rows {
			return a, true
		}
	}
	return Area{}, false
}

// MarkAt returns the index of the mark that is written at a character, or else beside it.
func (d Drawing) MarkAt(x, y int) (mark int, found bool) {
	nearest := 4
	for _, l := range d.labels {
		// A line is as high as two columns are wide.
		if distance := max(l.left-x, x-l.right, 0) + 2*max(l.line-y, y-l.line); distance < nearest {
			nearest, mark, found = distance, l.mark, true
		}
	}
	return mark, found
}

// Draw lays the figure out in at most that room, with a heading over each panel.
func (f Figure) Draw(t draw.Theme, shape Shape, width, height int) Drawing {
	panels := f.panels(t, min(max(height/3, 5), 8))
	options, ties := f.shown()
	d, letters := Drawing{Areas: shape.areas(len(panels), width, height)}, letters(f.Names, options)
	d.Legend = f.legend(t, options, ties, letters)
	if len(d.Areas) == 0 {
		d.Lines = []string{f.Summary(t, width)}
		return d
	}
	last := d.Areas[len(d.Areas)-1]
	d.Lines = make([]string, last.Top+last.Rows+shape.Below)
	for k, a := range d.Areas {
		c := newCanvas(t, panels[k].layer, letters, a.Columns, a.Rows)
		d.labels = append(d.labels, f.decorate(c, a)...)
		room := a.Columns
		if shape.Aspect > 0 {
			room = max(room, width/len(panels)-1)
		}
		heading, top := panels[k].heading(t, room), a.Top-1-shape.Above
		d.Lines[top] = draw.Left(d.Lines[top], max(a.Left+(a.Columns-draw.Width(heading))/2, 0)) + heading
		for row, line := range c.lines() {
			d.Lines[a.Top+row] += draw.Spaces(a.Left-draw.Width(d.Lines[a.Top+row])) + line
		}
	}
	return d
}

// Summary says in one line what each method makes of the present election.
func (f Figure) Summary(t draw.Theme, width int) string {
	var headings []string
	panels := f.panels(t, 1)
	for _, p := range panels {
		headings = append(headings, p.heading(t, (width+3)/len(panels)-3))
	}
	return draw.Cut(strings.Join(headings, "   "), width)
}

func (s Shape) areas(panels, width, height int) (areas []Area) {
	const leastColumns, leastRows, tallestStrip = 6, 2, 12
	if s.Aspect == 0 {
		rows := min(height/panels-1, tallestStrip)
		for k := 0; k < panels && rows >= leastRows && width >= leastColumns; k++ {
			areas = append(areas, Area{0, k*(rows+1) + 1, width, rows})
		}
		return areas
	}
	// Each panel is centred in its share of the width.
	share := (width + 2) / panels
	rows := min(height-1-s.Above-s.Below, int(math.Round(float64(share-2)*s.Aspect/2)))
	columns := min(share-2, int(math.Round(float64(2*rows)/s.Aspect)))
	for k := 0; k < panels && rows >= leastRows && columns >= leastColumns; k++ {
		areas = append(areas, Area{k*share + (share-2-columns)/2, 1 + s.Above, columns, rows})
	}
	return areas
}

func (p panel) heading(t draw.Theme, width int) string {
	heading := t.Bold.Render(p.short)
	for _, verdict := range p.verdicts {
		for _, title := range []string{p.title, p.short} {
			heading = t.Bold.Render(title+":") + " " + verdict
			if draw.Width(heading) <= width {
				return heading
			}
		}
	}
	return draw.Cut(heading, width)
}

// asides are the places to try for a label whose own is taken, the nearest first.
var asides = []struct{ columns, rows int }{{0, 0}, {1, 0}, {-1, 0}, {2, 0}, {-2, 0}, {0, -1}, {0, 1}, {3, 0}, {-3, 0}, {3, -1}, {-3, -1}, {3, 1}, {-3, 1}}

// decorate draws the curves, the marks and the names of regions and contours.
func (f Figure) decorate(c *canvas, a Area) (labels []markLabel) {
	for _, curve := range f.Curves {
		c.trace(curve)
	}
	write := func(mark, column, row int, label string) bool {
		written := c.write(column, row, label)
		if written {
			labels = append(labels, markLabel{mark, a.Left + column, a.Left + column + draw.Width(label) - 1, a.Top + row})
		}
		return written
	}
	// The selected mark gets its own place first. Another moves aside if it must.
	for _, selected := range []bool{true, false} {
		for k, m := range f.Marks {
			if m.Selected != selected {
				continue
			}
			symbol := c.symbol(m)
			width := draw.Width(symbol)
			column := min(max(cellOf(m.U, c.columns)-width/2, 0), c.columns-width)
			for _, aside := range asides {
				if write(k, column+aside.columns, cellOf(m.V, c.rows)+aside.rows, symbol) {
					break
				}
			}
		}
	}
	marksOptions := slices.ContainsFunc(f.Marks, func(m Mark) bool { return m.Symbol == "" })
	for _, s := range c.spots() {
		switch {
		case c.contour != nil:
			c.writeOver(s.u, s.v, c.contour(s.of))
		case c.flat && c.theme.Depth == draw.NoColour:
		case marksOptions && c.theme.Depth == draw.NoColour:
			c.nameRegion(s, strings.ToLower(c.letters[s.of]))
		case marksOptions:
		case draw.Width(f.Names.Tags[s.of]) > c.columns/5 || !c.nameRegion(s, f.Names.Tags[s.of]):
			c.nameRegion(s, c.letters[s.of])
		}
	}
	return labels
}

// nameRegion writes a name on a spot or, if a mark is there, on the line above or below it.
func (c *canvas) nameRegion(s spot, name string) bool {
	return slices.ContainsFunc([]float64{0, -1, 1}, func(rows float64) bool {
		v := s.v + rows/float64(c.rows)
		return c.at(s.u, v).option == s.of && c.writeOver(s.u, v, name)
	}) || c.writeOver(s.u, s.v, name)
}

// symbol returns a mark as it is drawn.
func (c *canvas) symbol(m Mark) string {
	t, text := c.theme, m.Symbol
	if text == "" {
		text = c.letters[m.Option]
	}
	if !hasColours(t) {
		switch {
		case m.Selected:
			return t.Cursor.Render(">" + text + "<")
		case m.Symbol == "":
			return t.Bold.With(t.Option(m.Option)).Render("[" + text + "]")
		}
		return t.Bold.Render("(" + text + ")")
	}
	// Letters are only one column wide, so a large picture pads them to be easier to see and to drag.
	if c.columns >= roomyColumns && m.Symbol == "" {
		text = " " + text + " "
	}
	fill, lettering := colourOf(t.Scheme, shade{option: Tie}), ink(t.Scheme)
	switch {
	case m.Selected:
		fill, lettering = lettering, fill
	case m.Symbol == "":
		lettering = t.Scheme.Option(m.Option).Blend(lettering, 0.3)
	}
	return t.Bold.With(t.Foreground(lettering)).With(t.Background(fill)).Render(text)
}
