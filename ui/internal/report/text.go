package report

import (
	"fmt"
	"io"
	"strings"

	"clc/ui/internal/draw"
)

const (
	columnGap = 2
	// Names wrap before a bar gets shorter than shortestBar, down to narrowestName.
	shortestBar, longestBar = 8, 30
	narrowestName           = 12
	narrowestHeading        = 5
	// widestProse keeps paragraphs readable on a wide terminal.
	widestProse = 100
)

type textWriter struct {
	out io.Writer
	Look
}

// longResult is the number of rows after which the verdict would scroll out of view.
const longResult = 20

// writeText puts any stages first, so that a terminal leaves the result in view.
func writeText(out io.Writer, d document, look Look) {
	addIDs(&d.Result, d.count)
	if look.Width <= 0 {
		look.Width = DefaultWidth
	}
	w, theme := textWriter{out, look}, look.Theme
	for _, line := range AssumptionLines(d.Assumptions, look) {
		fmt.Fprintln(out, line)
	}
	w.paragraph(theme.Title, d.Title)
	w.paragraph(theme.Faint, d.Facts)
	for _, stage := range d.Stages {
		w.section(stage)
	}
	if len(d.Stages) > 0 {
		w.heading("Result")
	}
	fmt.Fprintln(out)
	w.paragraph(theme.Bold, d.Verdict)
	w.paragraph(draw.Style{}, d.Decision...)
	for _, duel := range d.Duels {
		for _, line := range draw.Wrap(duel, min(w.Width, widestProse)-2) {
			fmt.Fprintln(out, "  "+line)
		}
	}
	w.paragraph(draw.Style{}, d.Answers...)
	w.table(d.Result)
	if len(d.Result.Rows) > longResult || len(d.Ties) > 0 {
		fmt.Fprintln(out)
	}
	if len(d.Result.Rows) > longResult {
		w.paragraph(theme.Bold, d.Verdict)
	}
	w.paragraph(draw.Style{}, d.Ties...)
	for _, extra := range d.Extras {
		w.section(extra)
	}
	fmt.Fprintln(out)
	w.paragraph(theme.Faint, d.Legend, d.Settings)
	w.paragraph(theme.Faint, d.Sources...)
	if d.Command != "" {
		fmt.Fprintln(out, theme.Faint.Render(aboutCommand+" "+d.Command))
	}
	w.paragraph(theme.Good, d.Proof)
	// On a small terminal the opening has scrolled away by now.
	for _, a := range d.Assumptions {
		w.paragraph(theme.Warn, a.Heading()+" See the top.")
	}
}

func (w textWriter) paragraph(style draw.Style, texts ...string) {
	for _, text := range texts {
		for _, line := range style.Paragraph(text, min(w.Width, widestProse)) {
			fmt.Fprintln(w.out, line)
		}
	}
}

func (w textWriter) heading(title string) {
	rule := draw.Repeat("─", min(w.Width, widestProse)-draw.Width(title)-1)
	fmt.Fprintf(w.out, "\n%s %s\n", w.Theme.Title.Render(title), w.Theme.Faint.Render(w.Theme.Finish(rule)))
}

func (w textWriter) section(s section) {
	w.heading(s.Title)
	w.paragraph(draw.Style{}, s.About)
	if s.Listing != nil {
		fmt.Fprintln(w.out, "\n"+strings.Join(s.Listing, "\n"))
	}
	for _, t := range s.Tables {
		w.table(t)
	}
}

func (w textWriter) table(t table) {
	widths, room := t.widths(draw.Width), w.Width
	if t.Bars != nil {
		room -= columnGap + shortestBar
	}
	if t.Matrix {
		// Shorter headings and labels are better than a matrix in pieces.
		evenOut(widths[1:])
		fitting := (room-min(widths[0], narrowestName))/len(t.Rows) - columnGap
		for c, needed := 1, max(t.widestNumber(), narrowestHeading); c < len(widths); c++ {
			widths[c] = min(widths[c], max(fitting, needed))
		}
		if fitting := widths[0] + room - span(widths, columnGap); fitting >= narrowestName {
			widths[0] = min(widths[0], fitting)
		}
	} else {
		t.narrow(widths, columnGap, room, narrowestName)
	}
	for k, block := range t.blocks(widths, columnGap, w.Width) {
		fmt.Fprintln(w.out)
		if k == 0 {
			w.paragraph(w.Theme.Bold, t.Caption)
		} else if t.Caption != "" {
			w.paragraph(w.Theme.Faint, t.Caption+", continued")
		}
		grid := textGrid{t, widths, block, w.Theme}
		w.row(grid.lines(t.titles(), draw.Style{}), w.Theme.Faint, "")
		for r, cells := range t.Rows {
			style, colour, bar := draw.Style{}, draw.Style{}, ""
			if t.Options != nil {
				colour = w.Theme.Option(t.Options[r])
			}
			if r < t.Winners {
				style = w.Theme.Bold
			}
			if t.Bars != nil {
				bar = draw.Bar(t.Bars[r], min(longestBar, w.Width-span(widths, columnGap)-columnGap))
			}
			w.row(grid.lines(cells, colour), style, colour.Render(w.Theme.Finish(bar)))
		}
	}
}

func (w textWriter) row(lines []string, style draw.Style, bar string) {
	if bar != "" {
		bar = draw.Spaces(columnGap) + bar
	}
	for _, line := range lines {
		fmt.Fprintln(w.out, style.Render(line)+bar)
		bar = ""
	}
}

// textGrid sets the cells of some of a table's columns.
type textGrid struct {
	table
	widths []int
	shown  []int
	theme  draw.Theme
}

// lines returns one row, which takes several lines if a name has to wrap. The name gets the colour.
func (g textGrid) lines(cells []string, colour draw.Style) []string {
	pieces, height := make([][]string, len(g.shown)), 1
	for k, c := range g.shown {
		pieces[k] = []string{cells[c]}
		if !g.Matrix && draw.Width(cells[c]) > g.widths[c] {
			pieces[k] = draw.Wrap(cells[c], g.widths[c])
			height = max(height, len(pieces[k]))
		}
	}
	lines := make([]string, height)
	for n := range lines {
		var line strings.Builder
		for k, c := range g.shown {
			piece := ""
			if n < len(pieces[k]) {
				piece = pieces[k][n]
			}
			if g.Columns[c] == optionColumn || g.Matrix && c == 0 {
				piece = colour.Render(piece)
			}
			line.WriteString(g.align(piece, c) + draw.Spaces(columnGap))
		}
		lines[n] = strings.TrimRight(line.String(), " ")
	}
	return lines
}

// align pads a cell. Of ASCII mode it applies only the report's own
// symbols, because the theme's other substitutes would change the letters of a Greek name.
func (g textGrid) align(cell string, c int) string {
	if g.Columns[c].Words {
		return strings.ReplaceAll(draw.Left(cell, g.widths[c]), "…", g.theme.Finish("…"))
	}
	if cell == diagonal {
		cell = g.theme.Finish(cell)
	}
	return strings.ReplaceAll(draw.Right(cell, g.widths[c]), "…", g.theme.Finish("…"))
}
