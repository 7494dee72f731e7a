package report

import (
	_ "embed"
	"fmt"
	"io"
	"slices"
	"strings"

	"clc/ui/internal/colour"
)

//go:embed preamble.tex
var latexPreamble string

// Lengths in points, for the page and the type that the preamble sets.
const (
	latexLine, latexGap = 480, 8
	latexBar            = 90
	// A longer cell wraps: latexWidestCell in any table, and latexLabel at the head of a matrix's row.
	latexWidestCell, latexLabel = 300, 140
	latexNarrowestName          = 80
	// The heights of a section's heading with its text, of a table without its rows, and of a row.
	latexIntroduction, latexTableFrame, latexRow = 90, 60, 11
)

const latexListing = `{\small\ttfamily\parskip=0pt %s\par}`

// unbrokenRows is the length up to which a table is kept on one page.
const unbrokenRows = 25

type latexWriter struct{ out *strings.Builder }

func writeLaTeX(out io.Writer, ratings []Rating) {
	w := latexWriter{new(strings.Builder)}
	for k, r := range ratings {
		if k > 0 {
			fmt.Fprintln(w.out, `\clearpage`)
		}
		w.document(compose(r))
	}
	w.finish(out)
}

func (w latexWriter) finish(out io.Writer) {
	body := w.out.String()
	fmt.Fprintf(out, "%s%s\\begin{document}\n\\raggedright\n\n%s\\end{document}\n", latexPreamble, latexDeclarations(body), body)
}

func (w latexWriter) document(d document) {
	w.paragraph(`\section*{%s}`, d.Heading())
	w.paragraph(`%s`, d.Facts)
	for _, a := range d.Assumptions {
		w.paragraph(`\emph{%s}`, a.Heading())
		w.paragraph(`{\leftskip=1em\parskip=0pt %s\par}`, a.Sentences()...)
	}
	w.paragraph(`\textbf{%s}`, d.Verdict)
	w.paragraph(`%s`, d.Decision...)
	w.paragraph(`{\leftskip=1em\parskip=0pt %s\par}`, d.Duels...)
	w.paragraph(`%s`, d.Answers...)
	w.table(d.Result)
	w.paragraph(`%s`, d.Ties...)
	w.paragraph(`{\small %s\par}`, slices.Concat([]string{d.Legend}, d.notes(), d.Warnings)...)
	if d.Command != "" {
		w.paragraph(`{\small %s\par}`, aboutCommand)
		w.paragraph(latexListing, d.Command)
	}
	fmt.Fprintln(w.out, `\iflacking{\small Letters that the fonts lack are respelled, or shown by their Unicode numbers; try \texttt{lualatex}.\par}\fi`)
	for _, s := range d.sections() {
		fmt.Fprintf(w.out, "\\needroom{%dpt}\n", latexOpening(s))
		w.paragraph(`\subsection*{%s}`, s.Title)
		w.paragraph(`%s`, s.About)
		w.paragraph(latexListing, s.Listing...)
		for _, t := range s.Tables {
			w.table(t)
		}
	}
}

// latexOpening estimates the height of what must share a page with a section's heading.
func latexOpening(s section) int {
	if len(s.Tables) == 0 {
		return latexIntroduction
	}
	rows := len(s.Tables[0].Rows)
	if rows > unbrokenRows {
		rows = 3
	}
	return latexIntroduction + latexTableFrame + rows*latexRow
}

// paragraph writes each text that is not empty inside the markup.
func (w latexWriter) paragraph(markup string, texts ...string) {
	for _, text := range texts {
		if text != "" {
			fmt.Fprintf(w.out, markup+"\n\n", latexText(text))
		}
	}
}

// table gives every column a fixed width: longtable would otherwise need a
// second run to line its heading up with its rows.
func (w latexWriter) table(t table) {
	widths, room := t.widths(func(cell string) int { return min(latexWidth(cell), latexWidestCell) }), latexLine
	if t.Bars != nil {
		room -= latexGap + latexBar
	}
	if t.Matrix {
		widths[0] = min(widths[0], latexLabel)
		evenOut(widths[1:])
	} else {
		t.narrow(widths, latexGap, room, latexNarrowestName)
	}
	if span(widths, latexGap) > room {
		t.Bars = nil
	}
	for k, block := range t.blocks(widths, latexGap, latexLine) {
		if k == 1 && t.Caption != "" {
			t.Caption += ", continued"
		}
		w.head(t, widths, block)
		w.body(t, block)
	}
}

func (w latexWriter) head(t table, widths, block []int) {
	fmt.Fprint(w.out, `{\small\begin{longtable}{@{}`)
	for _, c := range block {
		ragged := "left"
		if t.Columns[c].Words {
			ragged = "right"
		}
		fmt.Fprintf(w.out, `>{\ragged%s\arraybackslash}p{%dpt}`, ragged, widths[c])
	}
	if t.Bars != nil {
		fmt.Fprintf(w.out, "p{%dpt}", latexBar)
	}
	fmt.Fprintln(w.out, "@{}}")
	if t.Caption != "" {
		fmt.Fprintf(w.out, "\\multicolumn{1}{@{}l}{\\rlap{\\textbf{%s}}} \\\\\n", latexText(t.Caption))
	}
	titles := make([]string, len(block))
	for k, c := range block {
		titles[k] = latexText(t.Columns[c].Title)
	}
	if t.Bars != nil {
		titles = append(titles, "")
	}
	fmt.Fprintf(w.out, "\\toprule\n%s \\\\\n\\midrule\\endhead\n\\bottomrule\\endfoot\n", strings.Join(titles, " & "))
}

func (w latexWriter) body(t table, block []int) {
	for r, row := range t.Rows {
		var cells []string
		for _, c := range block {
			cell := latexText(row[c])
			if size, negative := strings.CutPrefix(cell, "-"); negative && !t.Columns[c].Words {
				cell = "$-$" + size
			}
			if r < t.Winners {
				cell = `\textbf{` + cell + "}"
			}
			cells = append(cells, cell)
		}
		if t.Bars != nil {
			fill := colour.Light.Option(t.Options[r])
			cells = append(cells, fmt.Sprintf(`\leavevmode\textcolor[RGB]{%d,%d,%d}{\rule{%.1fpt}{6pt}}`, fill.R, fill.G, fill.B, t.Bars[r]*latexBar))
		}
		end := ` \\`
		if len(t.Rows) <= unbrokenRows && r < len(t.Rows)-1 {
			end += "*"
		}
		fmt.Fprintln(w.out, strings.Join(cells, " & ")+end)
	}
	fmt.Fprint(w.out, "\\end{longtable}}\n\n")
}
