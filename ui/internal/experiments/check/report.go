package check

import (
	"io"
	"strconv"
	"strings"

	"clc/engine/lab"
	"clc/profiles/formats"
	"clc/ui/internal/draw"
	"clc/ui/internal/report"
	"clc/ui/internal/report/findings"
)

type checkJSON struct {
	report.Header
	Method     string        `json:"method"`
	Properties []findingJSON `json:"properties"`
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
	Evidence string `json:"evidence"`
	// Witness is a .clc file.
	Witness string `json:"witness,omitempty"`
}

// newReport reports the properties of a method.
func newReport(rating report.Rating, c *lab.Checkup) findings.Report {
	rows := func(yield func([]string) bool) {
		for _, f := range c.Findings {
			if !yield([]string{c.Method.ID, f.ID, f.Name, f.Verdict.String(), strconv.FormatBool(f.Limit), f.Claim, report.CSVText(f.Evidence)}) {
				return
			}
		}
	}
	return findings.Report{
		Rating: rating, Text: func(p findings.Page) { writeText(p, c) },
		JSON:    func(w io.Writer) error { return writeJSON(w, rating, c) },
		Columns: []string{"method", "property", "name", "verdict", "known_limit", "claim", "evidence"}, Rows: rows,
	}
}

func writeJSON(w io.Writer, rating report.Rating, c *lab.Checkup) error {
	document := checkJSON{Header: rating.Header(), Method: c.Method.ID}
	for _, f := range c.Findings {
		var witness strings.Builder
		if f.Witness != nil {
			if err := formats.Write(&witness, f.Witness, "clc"); err != nil {
				return err
			}
		}
		document.Properties = append(document.Properties, findingJSON{f.ID, f.Name, f.Claim, f.Promise, f.Limit, f.Verdict.String(), f.Evidence, witness.String()})
	}
	return report.WriteJSON(w, document)
}

func writeText(p findings.Page, c *lab.Checkup) {
	const titleWidth = 32
	p.Paragraph(p.Theme.Bold, summary(c))
	p.Gap()
	for _, f := range findingsFirst(c) {
		p.Lines(draw.Left(p.Theme.Bold.Render(strings.TrimSpace(propertyTitle(f.Property))), titleWidth) + verdictText(p.Theme, f.Verdict))
		p.Labelled("  claim    ", p.Theme.Faint, f.Claim)
		p.Labelled("  promise  ", p.Theme.Faint, f.Promise)
		p.Labelled("  found    ", draw.Style{}, evidenceOf(p.Theme, p.Names, f))
		p.Gap()
	}
	p.Paragraph(p.Theme.Faint, note)
}
