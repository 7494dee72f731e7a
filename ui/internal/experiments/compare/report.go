package compare

import (
	"io"
	"slices"
	"strconv"
	"strings"

	"clc/engine"
	"clc/engine/lab"
	"clc/engine/methods"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/report"
	"clc/ui/internal/report/findings"
	"clc/ui/internal/words"
)

type comparisonJSON struct {
	report.Header
	File      string      `json:"file,omitempty"`
	Reference string      `json:"reference"`
	Methods   []countJSON `json:"methods"`
}

type countJSON struct {
	findings.MethodJSON
	// Agrees is null where the method is unavailable.
	Agrees *bool `json:"agrees"`
	findings.OutcomeJSON
}

var columns = []string{"method", "place", "option", "name", "value", "unit", "agrees", "note"}

func newComparisonJSON(rating report.Rating, c *lab.Comparison) comparisonJSON {
	document := comparisonJSON{Header: rating.Header(), Reference: c.Reference.Method.ID}
	for _, count := range c.Counts {
		entry := countJSON{MethodJSON: findings.NewMethodJSON(count.Method, count.Unavailable), OutcomeJSON: findings.NewOutcomeJSON(c.Profile, count.Outcome)}
		if entry.Available {
			entry.Agrees = new(!c.Disagrees(count))
		}
		document.Methods = append(document.Methods, entry)
	}
	return document
}

// newReport reports a comparison.
func newReport(rating report.Rating, c *lab.Comparison, more extras) findings.Report {
	document := newComparisonJSON(rating, c)
	return findings.Report{
		Rating: rating, Text: func(p findings.Page) { writeText(p, c, more) },
		JSON:    func(w io.Writer) error { return report.WriteJSON(w, document) },
		Columns: columns, Rows: document.rows, Handout: func() report.Table { return handout(c) },
	}
}

// handout has a row of places for each method.
func handout(c *lab.Comparison) report.Table {
	const mostOptions = 20
	names, order := explain.NewNames(c.Profile.Options), c.Reference.Outcome.Order()
	order = order[:min(len(order), mostOptions)]
	t := report.Table{Columns: []string{"Method", "Winner"}, Notes: []string{"Each number is a place." + explain.Excerpt(len(order), len(names.Tags))}}
	for _, x := range order {
		t.Columns = append(t.Columns, names.Brief(x))
	}
	for _, count := range findingsFirst(c) {
		if standingOf(c, count) == hasNoSay {
			t.Notes = append(t.Notes, count.Method.Name+" "+whyNoSay(count)+".")
			continue
		}
		row := []string{count.Method.Name, names.Write(explain.List(count.Outcome.Winners()), explain.ByName, nil)}
		for _, x := range order {
			row = append(row, strconv.Itoa(count.Outcome.Places[x]))
		}
		if t.Rows = append(t.Rows, row); remarks(count) != nil {
			t.Notes = append(t.Notes, count.Method.Name+": "+strings.Join(remarks(count), " "))
		}
	}
	return t
}

// folded returns the comparison with one row for the variants of CLC, if there are several and all give the same places.
func folded(c *lab.Comparison) *lab.Comparison {
	isOtherVariant := func(count lab.Count) bool {
		_, isCLC := count.Method.Variant()
		return isCLC && standingOf(c, count) != isReference
	}
	differs := func(count lab.Count) bool {
		return isOtherVariant(count) && (count.Outcome == nil || !slices.Equal(count.Outcome.Places, c.Reference.Outcome.Places))
	}
	rest := slices.DeleteFunc(slices.Clone(c.Counts), isOtherVariant)
	if len(c.Counts)-len(rest) < len(engine.Variants())-1 || slices.ContainsFunc(c.Counts, differs) {
		return c
	}
	one := *c
	one.Counts, one.Reference.Method.Name, one.Reference.Method.Short = rest, "CLC", "CLC"
	return &one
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
	whole := c
	if !more.rules {
		c = folded(c)
	}
	table := newTable(p.Theme, p.Names, c, p.Width)
	p.Styled(p.Theme.Bold, table.Summary)
	p.Gap()
	p.Table(table)
	if c != whole {
		p.Paragraph(p.Theme.Faint, "All four variants of CLC give the same places. Any figures are those of "+whole.Reference.Method.Name+".")
	}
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
