package findings

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane"
	"clc/ui/internal/report"
	"clc/ui/internal/words"
)

// widestProse keeps paragraphs readable on a wide terminal.
const widestProse = 100

// Page gathers a text report.
type Page struct {
	report.Look
	Names explain.Names
	text  *strings.Builder
}

func (r Report) writeText(w io.Writer, look report.Look) error {
	look.Width = cmp.Or(look.Width, report.DefaultWidth)
	p := Page{Look: look, text: new(strings.Builder)}
	if r.Rating.Profile == nil {
		r.Text(p)
	} else {
		p.Names = explain.NewNames(r.Rating.Profile.Options)
		p.heading(r.Rating)
		r.Text(p)
		p.Paragraph(p.Theme.Faint, Settings(r.Rating))
	}
	_, err := io.WriteString(w, p.Theme.Finish(p.text.String()))
	return err
}

func (p Page) heading(rating report.Rating) {
	p.Paragraph(p.Theme.Title, rating.Profile.Title)
	size := words.Count(len(rating.Profile.Options), "option")
	if rating.Result != nil {
		size = words.Amount(rating.Result.Scores().Voters, "voter") + ", " + size
	}
	p.Paragraph(p.Theme.Faint, size)
	p.Gap()
}

// Settings says how the ballots were read, and which form of CLC was used, without claiming that it was the only method.
func Settings(rating report.Rating) string {
	h, reading := rating.Header(), "rankings"
	if h.Approval {
		reading = "approval"
	}
	return strings.TrimSpace(fmt.Sprintf("Settings: variant %s, unlisted %s, rank from %s, ballots as %s. %s", h.Variant, h.Unlisted, h.RankFrom, reading, explain.Withdrawals(rating.Profile)))
}

// Lines writes styled lines, cut to the width.
func (p Page) Lines(lines ...string) {
	for _, line := range lines {
		p.text.WriteString(draw.Cut(strings.TrimRight(line, " "), p.Width) + "\n")
	}
}

// Gap leaves one empty line, however often it is called.
func (p Page) Gap() {
	if !strings.HasSuffix(p.text.String(), "\n\n") {
		p.Lines("")
	}
}

// Paragraph wraps plain text, and cleans it.
func (p Page) Paragraph(style draw.Style, text string) { p.Styled(style, words.Clean(text)) }

// Styled wraps text that is safe already, such as a table's summary, and keeps its colours.
func (p Page) Styled(style draw.Style, text string) { p.Labelled("", style, text) }

// Labelled is [Page.Styled] for a paragraph that hangs from a label.
func (p Page) Labelled(label string, style draw.Style, text string) {
	for _, line := range style.Paragraph(text, min(p.Width, widestProse)-len(label)) {
		p.Lines(p.Theme.Faint.Render(label) + line)
		label = draw.Spaces(len(label))
	}
}

// Table writes the rows and their key.
func (p Page) Table(t pane.Table) {
	p.Lines(t.Head...)
	p.Lines(t.Rows...)
	p.Gap()
	p.Paragraph(p.Theme.Faint, t.Key)
}

// Glossary says what the tags that the page has used so far stand for.
func (p Page) Glossary(options []int) {
	used := map[string]bool{}
	for word := range strings.FieldsFuncSeq(ansi.Strip(p.text.String()), func(r rune) bool { return strings.ContainsRune(" \n=┃━", r) }) {
		used[word] = true
	}
	var line string
	for _, x := range options {
		if p.Names.ShowsTag(x) || !used[firstWord(p.Names.Tags[x])] {
			continue
		}
		entry := p.Theme.Name(x, p.Names.Tags[x]) + p.Theme.Faint.Render(": "+p.Names.Full[x])
		if line != "" && draw.Width(line+entry) > min(p.Width, widestProse) {
			p.Lines(line)
			line = ""
		}
		line += entry + "   "
	}
	if line != "" {
		p.Lines(line)
	}
}

func firstWord(text string) string {
	word, _, _ := strings.Cut(text, " ")
	return word
}
