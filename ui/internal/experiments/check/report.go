package check

import (
	"io"
	"slices"
	"strconv"
	"strings"

	"clc/engine/lab"
	"clc/engine/methods"
	"clc/profiles/formats"
	"clc/ui/internal/draw"
	"clc/ui/internal/report"
	"clc/ui/internal/report/findings"
)

type checkupJSON struct {
	Properties  []findingJSON    `json:"properties"`
	Withdrawals []withdrawalJSON `json:"withdrawals"`
}

type withdrawalJSON struct {
	findings.OptionJSON
	Winners        []string `json:"winners"`
	ChangesWinners bool     `json:"changes_winners"`
	ChangesOrder   bool     `json:"changes_order"`
}

type findingJSON struct {
	Property string `json:"property"`
	Name     string `json:"name"`
	Claim    string `json:"claim"`
	// Promise says whether CLC has the property, and on what conditions.
	Promise string `json:"promise"`
	// Limit marks a property that CLC is known to lack.
	Limit    bool   `json:"known_limit"`
	Verdict  string `json:"verdict"`
	Proved   bool   `json:"proved"`
	OfWinner string `json:"winner_verdict,omitempty"`
	Evidence string `json:"evidence"`
	// Witness is a .clc file.
	Witness string `json:"witness,omitempty"`
}

var columns = []string{"method", "property", "name", "verdict", "known_limit", "claim", "evidence", "proved", "winner_verdict"}

// newReport reports the properties of a method.
func newReport(rating report.Rating, c *lab.Checkup) findings.Report {
	writeJSON := func(w io.Writer) error {
		checkup, err := newCheckupJSON(c)
		if err != nil {
			return err
		}
		return report.WriteJSON(w, struct {
			report.Header
			Method string `json:"method"`
			checkupJSON
		}{rating.Header(), c.Method.ID, checkup})
	}
	return findings.Report{Rating: rating, Text: func(p findings.Page) { writeText(p, c) }, JSON: writeJSON, Columns: columns, Rows: slices.Values(csvRows(c)), Handout: func() report.Table { return handout(c) }}
}

func handout(c *lab.Checkup) report.Table {
	t := report.Table{Columns: []string{"Property", "Verdict", "Evidence"}, Notes: []string{summary(c), note(c)}}
	for _, f := range findingsFirst(c) {
		_, _, meaning := markOf(draw.Theme{}, f)
		t.Rows = append(t.Rows, []string{strings.TrimSpace(propertyTitle(f.Property)), meaning, f.Evidence})
	}
	return t
}

func csvRows(c *lab.Checkup) (rows [][]string) {
	for _, f := range c.Findings {
		rows = append(rows, []string{
			c.Method.ID, f.ID, f.Name, f.Verdict.String(), strconv.FormatBool(f.Limit), f.Claim, report.CSVText(f.Evidence), strconv.FormatBool(f.Proved), winnerVerdict(f),
		})
	}
	return rows
}

func winnerVerdict(f lab.Finding) string {
	if f.OfWinner == lab.NotApplicable {
		return ""
	}
	return f.OfWinner.String()
}

// newCheckupJSON gives empty lists for nil.
func newCheckupJSON(c *lab.Checkup) (checkupJSON, error) {
	document := checkupJSON{[]findingJSON{}, []withdrawalJSON{}}
	if c == nil {
		return document, nil
	}
	for _, f := range c.Findings {
		var witness strings.Builder
		if f.Witness != nil {
			if err := formats.Write(&witness, f.Witness, "clc"); err != nil {
				return document, err
			}
		}
		document.Properties = append(document.Properties, findingJSON{
			f.ID, f.Name, f.Claim, f.Promise, f.Limit, f.Verdict.String(), f.Proved, winnerVerdict(f), f.Evidence, witness.String(),
		})
	}
	for _, w := range c.Withdrawals {
		winners := (&methods.Outcome{Places: w.Places}).Winners()
		document.Withdrawals = append(document.Withdrawals, withdrawalJSON{
			findings.NewOptionJSON(c.Profile, w.Option), findings.IDs(c.Profile, winners), w.ChangesWinners, w.ChangesOrder,
		})
	}
	return document, nil
}

func writeText(p findings.Page, c *lab.Checkup) {
	const titleWidth, indent = 32, "           "
	p.Paragraph(p.Theme.Bold, summary(c))
	p.Gap()
	for _, f := range findingsFirst(c) {
		p.Lines(draw.Left(p.Theme.Bold.Render(strings.TrimSpace(propertyTitle(f.Property))), titleWidth) + verdictText(p.Theme, f))
		p.Labelled("  claim    ", p.Theme.Faint, f.Claim)
		if promise := promiseOf(c, f); promise != "" {
			p.Labelled("  promise  ", p.Theme.Faint, promise)
		}
		p.Labelled("  found    ", draw.Style{}, evidenceOf(p.Theme, p.Names, f))
		for _, line := range withdrawals(p.Theme, p.Names, c, f, p.Width-len(indent)) {
			p.Lines(indent + line)
		}
		p.Gap()
	}
	p.Paragraph(p.Theme.Faint, note(c))
}
