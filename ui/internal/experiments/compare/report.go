package compare

import (
	"io"
	"slices"
	"strconv"
	"strings"

	"clc/engine/lab"
	"clc/engine/methods"
	"clc/ui/internal/draw"
	"clc/ui/internal/report"
	"clc/ui/internal/report/findings"
	"clc/ui/internal/words"
)

type comparisonJSON struct {
	report.Header
	Reference string      `json:"reference"`
	Methods   []countJSON `json:"methods"`
}

type countJSON struct {
	findings.MethodJSON
	// Agrees is null where the method is unavailable.
	Agrees *bool `json:"agrees"`
	findings.OutcomeJSON
}

// newReport reports a comparison.
func newReport(rating report.Rating, c *lab.Comparison, more extras) findings.Report {
	document := comparisonJSON{Header: rating.Header(), Reference: c.Reference.Method.ID}
	for _, count := range c.Counts {
		entry := countJSON{MethodJSON: findings.NewMethodJSON(count.Method, count.Unavailable), OutcomeJSON: findings.NewOutcomeJSON(c.Profile, count.Outcome)}
		if entry.Available {
			entry.Agrees = new(!c.Disagrees(count))
		}
		document.Methods = append(document.Methods, entry)
	}
	return findings.Report{
		Rating: rating, Text: func(p findings.Page) { writeText(p, c, more) },
		JSON:    func(w io.Writer) error { return report.WriteJSON(w, document) },
		Columns: []string{"method", "place", "option", "name", "value", "unit", "agrees", "note"}, Rows: document.rows,
	}
}

// rows has one for each method and option, and a single one for a method that is unavailable.
func (d comparisonJSON) rows(yield func([]string) bool) {
	for _, m := range d.Methods {
		if !m.Available && !yield([]string{m.Method, "", "", "", "", m.Unit, "", report.CSVText(m.Reason)}) {
			return
		}
		note := report.CSVText(strings.Join(slices.Concat(m.TieBreaks, m.Notes), " "))
		for _, r := range m.Results {
			if !yield([]string{
				m.Method, strconv.Itoa(r.Place), report.CSVText(r.Option), report.CSVText(r.Name),
				findings.OptionalNumber(r.Value), m.Unit, strconv.FormatBool(*m.Agrees), note,
			}) {
				return
			}
			note = ""
		}
	}
}

// extras are what the text may add on each method.
type extras struct {
	rules bool
	// workings has an entry for each method whose steps are to be shown.
	workings map[string]*methods.Working
}

func writeText(p findings.Page, c *lab.Comparison, more extras) {
	table := newTable(p.Theme, p.Names, c, p.Width)
	p.Styled(p.Theme.Bold, table.Summary)
	p.Gap()
	p.Table(table)
	p.Glossary(c.Reference.Outcome.Order())
	p.Gap()
	for _, count := range findingsFirst(c) {
		sentences := remarks(count)
		if more.rules {
			sentences = append(sentences, count.Method.Rules)
		}
		var steps []string
		if working := more.workings[count.Method.ID]; working != nil {
			steps = workingWriter{p.Theme, p.Names, p.Width - 2}.steps(working)
		}
		if len(sentences)+len(steps) == 0 {
			continue
		}
		p.Lines(p.Theme.Bold.Render(count.Method.Name))
		p.Labelled("  ", draw.Style{}, words.Clean(strings.Join(sentences, " ")))
		for _, line := range steps {
			p.Lines("  " + line)
		}
		if len(steps) > 0 {
			p.Gap()
		}
	}
	p.Gap()
}
