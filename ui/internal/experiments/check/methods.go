package check

import (
	"context"
	"errors"
	"io"
	"slices"
	"strings"

	"clc/engine/lab"
	"clc/engine/methods"
	"clc/ui/internal/draw"
	"clc/ui/internal/report"
	"clc/ui/internal/report/findings"
)

// methodRow is one method of several. It has a checkup unless it is unavailable.
type methodRow struct {
	method      methods.Method
	checkup     *lab.Checkup
	unavailable *methods.UnavailableError
}

func checkEach(ctx context.Context, l lab.Lab, e *methods.Election, list []methods.Method) ([]methodRow, error) {
	rows, progress := make([]methodRow, len(list)), l.Progress
	for k, m := range list {
		if progress != nil {
			l.Progress = func(done, total int) { progress(k*total+done, len(list)*total) }
		}
		checkup, err := checkIfItApplies(ctx, l, e, m)
		unavailable, isUnavailable := errors.AsType[*methods.UnavailableError](err)
		if tooLarge, isTooLarge := errors.AsType[*lab.TooLargeError](err); isTooLarge {
			unavailable = &methods.UnavailableError{Method: m.Name, Reason: "is left out: " + tooLarge.Error()}
		} else if err != nil && !isUnavailable {
			return nil, err
		}
		rows[k] = methodRow{m, checkup, unavailable}
	}
	return rows, nil
}

func checkIfItApplies(ctx context.Context, l lab.Lab, e *methods.Election, m methods.Method) (*lab.Checkup, error) {
	outcome, err := m.Count(ctx, e)
	if err != nil {
		return nil, err
	}
	if outcome.DoesNotApply != "" {
		return nil, &methods.UnavailableError{Method: m.Name, Reason: outcome.DoesNotApply}
	}
	return l.Check(ctx, e, m)
}

type methodJSON struct {
	findings.MethodJSON
	checkupJSON
}

func newMethodsReport(rating report.Rating, rows []methodRow) findings.Report {
	var cells [][]string
	for _, row := range rows {
		if row.checkup != nil {
			cells = append(cells, csvRows(row.checkup)...)
		}
	}
	writeJSON := func(w io.Writer) error {
		document := struct {
			report.Header
			Methods []methodJSON `json:"methods"`
		}{Header: rating.Header()}
		for _, row := range rows {
			checkup, err := newCheckupJSON(row.checkup)
			if err != nil {
				return err
			}
			document.Methods = append(document.Methods, methodJSON{findings.NewMethodJSON(row.method, row.unavailable), checkup})
		}
		return report.WriteJSON(w, document)
	}
	return findings.Report{Rating: rating, Text: func(p findings.Page) { writeMethods(p, rows) }, JSON: writeJSON, Columns: columns, Rows: slices.Values(cells), Handout: func() report.Table { return methodsHandout(rows) }}
}

func methodsHandout(rows []methodRow) report.Table {
	t := report.Table{Columns: []string{"Method"}, Notes: []string{"Each verdict is about this election alone. A blank does not apply."}}
	for _, property := range lab.Properties() {
		t.Columns = append(t.Columns, property.Name)
	}
	for _, row := range rows {
		if row.checkup == nil {
			t.Notes = append(t.Notes, row.unavailable.Error()+".")
			continue
		}
		cells := []string{row.method.Name}
		for _, f := range row.checkup.Findings {
			_, _, meaning := markOf(draw.Theme{}, f)
			cells = append(cells, meaning)
		}
		t.Rows = append(t.Rows, cells)
	}
	return t
}

// writeMethods writes a row for each method, and a column for each property that applies to any of them.
func writeMethods(p findings.Page, rows []methodRow) {
	const headingLength = 4
	t := p.Theme
	counted := slices.DeleteFunc(slices.Clone(rows), func(row methodRow) bool { return row.checkup == nil })
	lines, legend := []string{"method"}, []string(nil)
	for _, row := range counted {
		lines = append(lines, row.method.Short)
	}
	for k, property := range lab.Properties() {
		if !slices.ContainsFunc(counted, func(row methodRow) bool { return row.checkup.Findings[k].Verdict != lab.NotApplicable }) {
			continue
		}
		heading := strings.ReplaceAll(property.ID, "-", "")
		heading = heading[:min(len(heading), headingLength)]
		legend = append(legend, heading+": "+property.Name)
		width := draw.Widest(lines) + 1
		lines[0] = draw.Left(lines[0], width) + heading
		for r, row := range counted {
			style, mark, _ := markOf(t, row.checkup.Findings[k])
			lines[r+1] = draw.Left(lines[r+1], width+(len(heading)-1)/2) + style.Render(mark)
		}
	}
	if len(counted) > 0 {
		p.Lines(t.Faint.Render(lines[0]))
		p.Lines(lines[1:]...)
		p.Gap()
	}
	for _, row := range rows {
		if row.unavailable != nil {
			p.Paragraph(draw.Style{}, row.unavailable.Error()+".")
		}
	}
	if len(counted) == 0 {
		return
	}
	var key []string
	for _, f := range []lab.Finding{{Verdict: lab.Fails}, {Verdict: lab.Fails, OfWinner: lab.Holds}, {Verdict: lab.Holds, Proved: true}, {Verdict: lab.Holds}} {
		key = append(key, verdictText(t, f))
	}
	p.Gap()
	p.Styled(draw.Style{}, strings.Join(key, " · "))
	p.Paragraph(t.Faint, "A blank does not apply. "+strings.Join(legend, ". ")+".")
	p.Gap()
	p.Paragraph(t.Faint, "Each mark is about this election alone. --method gives the evidence for one method.")
}
