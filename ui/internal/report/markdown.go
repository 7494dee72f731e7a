package report

import (
	"fmt"
	"io"
	"regexp"
	"strings"

	"clc/ui/internal/draw"
)

const markdownBar = 16

var (
	// markdownInline escapes what marks up text within a line, in CommonMark
	// and in GitHub's tables, autolinks and mathematics.
	markdownInline = strings.NewReplacer(
		`\`, `\\`, "`", "\\`", "*", `\*`, "_", `\_`, "[", `\[`, "]", `\]`, "|", `\|`, "~", `\~`, "#", `\#`, "$", `\$`,
		"<", "&lt;", ">", "&gt;", "&", "&amp;", "://", `\://`, "www.", `www\.`,
	)
	// listMarker finds what would turn a paragraph into a list or a rule.
	listMarker = regexp.MustCompile(`^(\d*)([-+.)])( |-|$)`)
)

func markdownLine(text string) string {
	return listMarker.ReplaceAllString(markdownInline.Replace(strings.TrimSpace(text)), `$1\$2$3`)
}

type markdownWriter struct{ out io.Writer }

func writeMarkdown(out io.Writer, d document) {
	w := markdownWriter{out}
	fmt.Fprintf(out, "# %s\n", markdownLine(d.Heading()))
	w.paragraph("%s", d.Facts)
	for _, a := range d.Assumptions {
		w.paragraph("*%s*", a.Heading())
		w.list(a.Sentences())
	}
	w.paragraph("**%s**", d.Verdict)
	w.paragraph("%s", d.Decision...)
	w.list(d.Duels)
	w.paragraph("%s", d.Answers...)
	w.table(d.Result)
	w.paragraph("%s", d.Ties...)
	w.paragraph("%s", d.Legend)
	w.paragraph("%s", d.notes()...)
	if d.Command != "" {
		w.paragraph("%s", aboutCommand)
		w.listing(d.Command)
	}
	if len(d.Warnings) > 0 {
		w.paragraph("## %s", "Notes on the ballots")
		w.list(d.Warnings)
	}
	for _, s := range d.sections() {
		w.paragraph("## %s", s.Title)
		w.paragraph("%s", s.About)
		w.listing(s.Listing...)
		for _, t := range s.Tables {
			w.table(t)
		}
	}
}

// paragraph writes each text that is not empty inside the markup.
func (w markdownWriter) paragraph(markup string, texts ...string) {
	for _, text := range texts {
		if text != "" {
			fmt.Fprintf(w.out, "\n"+markup+"\n", markdownLine(text))
		}
	}
}

// listing indents its lines, which no name can break out of as it could out of a fence.
func (w markdownWriter) listing(lines ...string) {
	if len(lines) > 0 {
		fmt.Fprintln(w.out, "\n    "+strings.Join(lines, "\n    "))
	}
}

func (w markdownWriter) list(items []string) {
	if len(items) > 0 {
		fmt.Fprintln(w.out)
	}
	for _, item := range items {
		fmt.Fprintf(w.out, "- %s\n", markdownLine(item))
	}
}

// table pads its cells, so that the source reads well too.
func (w markdownWriter) table(t table) {
	w.paragraph("### %s", t.Caption)
	fmt.Fprintln(w.out)
	widths := t.widths(func(cell string) int { return max(3, draw.Width(markdownInline.Replace(cell))) })
	line := func(cells []string, bar string) {
		for c, cell := range cells {
			align := draw.Right
			if t.Columns[c].Words {
				align = draw.Left
			}
			fmt.Fprintf(w.out, "| %s ", align(markdownInline.Replace(cell), widths[c]))
		}
		if t.Bars != nil {
			fmt.Fprintf(w.out, "| %s ", draw.Left(bar, markdownBar))
		}
		fmt.Fprintln(w.out, "|")
	}
	line(t.titles(), "")
	line(markdownRules(t.Columns, widths), draw.Repeat("-", markdownBar))
	for r, cells := range t.Rows {
		bar := ""
		if t.Bars != nil {
			bar = draw.Bar(t.Bars[r], markdownBar)
		}
		line(cells, bar)
	}
}

func markdownRules(columns []column, widths []int) []string {
	rules := make([]string, len(columns))
	for c, column := range columns {
		rules[c] = draw.Repeat("-", widths[c]-1) + ":"
		if column.Words {
			rules[c] = ":" + draw.Repeat("-", widths[c]-1)
		}
	}
	return rules
}
