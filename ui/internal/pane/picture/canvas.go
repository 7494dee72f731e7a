package picture

import (
	"math"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"clc/ui/internal/colour"
	"clc/ui/internal/draw"
)

// canvas is one panel in a terminal.
type canvas struct {
	raster
	theme         draw.Theme
	letters       map[int]string
	columns, rows int
	// halfBlocks makes each character two pixels, one above the other. Otherwise it is one shade or letter.
	halfBlocks bool
	// traced is how strongly a curve covers each pixel.
	traced []float64
	// labels has the text that replaces each character. A wide label covers the next ones too.
	labels  []string
	covered []bool
}

// roomyColumns is the width from which a panel has room for more than the barest marks.
const roomyColumns = 36

// hasColours reports whether the terminal can fill a character with an option's own colour.
func hasColours(t draw.Theme) bool { return t.Depth >= draw.Colours256 && !t.ASCII }

// canBlend reports whether it can also fade that colour. Among 256 colours the
// nearest to a faded one is a grey or another hue, so shades serve better.
func canBlend(t draw.Theme) bool { return t.Depth == draw.TrueColour && !t.ASCII }

func newCanvas(t draw.Theme, l layer, letters map[int]string, columns, rows int) *canvas {
	height, halfBlocks := rows, canBlend(t) || l.flat && hasColours(t)
	if halfBlocks {
		height *= 2
	}
	return &canvas{
		raster: l.raster(columns, height), theme: t, letters: letters, columns: columns, rows: rows, halfBlocks: halfBlocks,
		traced: make([]float64, columns*height), labels: make([]string, columns*rows), covered: make([]bool, columns*rows),
	}
}

// cellOf returns which of that many cells holds a coordinate from 0 to 1.
func cellOf(coordinate float64, cells int) int {
	return min(max(int(coordinate*float64(cells)), 0), cells-1)
}

// trace draws a soft line where colours can be blended, and else a dotted one.
func (c *canvas) trace(curve Curve) {
	// In a small picture several strong lines would hide too much.
	strength := 0.3 * min(float64(c.columns)/44, 1)
	if curve.Selected {
		strength = 0.55
	}
	// The gap between dots is in columns, and a line is as high as two.
	lastDot, dotGap := Place{-1, -1}, 2.0
	if c.columns < roomyColumns {
		dotGap = 3.5
	}
	for _, p := range curve.Places {
		x, y := p.U*float64(c.width), p.V*float64(c.height)
		if canBlend(c.theme) {
			for _, column := range [...]float64{math.Floor(x - 0.5), math.Floor(x + 0.5)} {
				for _, row := range [...]float64{math.Floor(y - 0.5), math.Floor(y + 0.5)} {
					c.cover(column, row, strength*(1-math.Hypot(column+0.5-x, row+0.5-y)))
				}
			}
			continue
		}
		if math.Hypot((p.U-lastDot.U)*float64(c.columns), (p.V-lastDot.V)*float64(2*c.rows)) >= dotGap {
			lastDot = p
			c.cover(math.Floor(x), math.Floor(y), strength)
		}
	}
}

func (c *canvas) cover(column, row, strength float64) {
	if x, y := int(column), int(row); x >= 0 && x < c.width && y >= 0 && y < c.height {
		c.traced[y*c.width+x] = max(c.traced[y*c.width+x], strength)
	}
}

// free reports whether that many characters from there are in the canvas and have no label.
func (c *canvas) free(column, row, width int) bool {
	if column < 0 || column+width > c.columns || row < 0 || row >= c.rows {
		return false
	}
	for _, covered := range c.covered[row*c.columns+column:][:width] {
		if covered {
			return false
		}
	}
	return true
}

// write puts a styled label where the canvas is free, and reports whether it was.
func (c *canvas) write(column, row int, label string) bool {
	width := draw.Width(label)
	if width == 0 || !c.free(column, row, width) {
		return false
	}
	c.labels[row*c.columns+column] = label
	for k := range width {
		c.covered[row*c.columns+column+k] = true
	}
	return true
}

// writeOver centres a label on a place, over the picture's own colour, if all of it is inside the picture.
func (c *canvas) writeOver(u, v float64, text string) bool {
	if !c.halfBlocks {
		text = " " + text + " "
	}
	width, row := draw.Width(text), cellOf(v, c.rows)
	column := min(max(cellOf(u, c.columns)-width/2, 0), c.columns-width)
	top := row * c.height / c.rows * c.width
	if column < 0 || !c.pixels[top+column].inside || !c.pixels[top+column+width-1].inside {
		return false
	}
	if !c.halfBlocks {
		return c.write(column, row, text)
	}
	var label strings.Builder
	textStyle := c.theme.Foreground(inkOn(colourOf(c.theme.Scheme, c.pixels[top+column+width/2].shade)))
	for at := top + column; text != ""; {
		character, columns := ansi.FirstGraphemeCluster(text, ansi.GraphemeWidth)
		behind := colourOf(c.theme.Scheme, c.pixels[min(at, top+column+width-1)].shade)
		label.WriteString(textStyle.With(c.theme.Background(behind)).Render(character))
		text, at = text[len(character):], at+columns
	}
	return c.write(column, row, label.String())
}

func (c *canvas) lines() []string {
	lines := make([]string, c.rows)
	for row := range lines {
		var line, run strings.Builder
		var style draw.Style
		// Characters in one style share one escape sequence.
		add := func(text string, next draw.Style) {
			if next != style {
				line.WriteString(style.Render(run.String()))
				run.Reset()
				style = next
			}
			run.WriteString(text)
		}
		for column := range c.columns {
			switch k := row*c.columns + column; {
			case c.covered[k]:
				add(c.labels[k], draw.Style{})
			case c.halfBlocks:
				add(c.halfBlock(2*row*c.width + column))
			default:
				add(c.character(k))
			}
		}
		lines[row] = line.String() + style.Render(run.String())
	}
	return lines
}

func (c *canvas) halfBlock(upper int) (string, draw.Style) {
	t, lower := c.theme, upper+c.width
	switch hasUpper, hasLower := c.pixels[upper].inside, c.pixels[lower].inside; {
	case hasUpper && hasLower:
		return "▀", t.Foreground(c.colourAt(upper)).With(t.Background(c.colourAt(lower)))
	case hasUpper:
		return "▀", t.Foreground(c.colourAt(upper))
	case hasLower:
		// In reverse the colour is the cell's background, which no font leaves a gap in.
		return "▀", t.Cursor.With(t.Foreground(c.colourAt(lower)))
	}
	return " ", draw.Style{}
}

func (c *canvas) colourAt(k int) colour.RGB {
	fill, line := colourOf(c.theme.Scheme, c.pixels[k].shade), c.traced[k]
	if c.onContour(k) {
		line = max(line, 0.4)
	}
	switch {
	case line == 0:
		return fill
	case !canBlend(c.theme):
		return grey.Blend(ink(c.theme.Scheme), 0.5)
	}
	return fill.Blend(ink(c.theme.Scheme), line)
}

func (c *canvas) character(k int) (string, draw.Style) {
	const faint = 0.2
	p, style := c.pixels[k], c.theme.Faint
	if p.option != Tie {
		style = c.theme.Option(p.option)
	}
	switch {
	case !p.inside:
		return " ", draw.Style{}
	case c.traced[k] > 0, c.onContour(k):
		return "•", draw.Style{}
	case c.flat && (c.theme.Depth == draw.NoColour || p.option == Tie):
		return strings.ToLower(c.letters[p.option]), style
	case c.theme.Depth == draw.NoColour && c.contour == nil && p.strength > faint && c.onBorder(k):
		// Without colours, two strong shades would hide the border between them.
		return strings.ToLower(c.letters[p.option]), style
	}
	return shadeCharacter(c.theme, p.strength), style
}
