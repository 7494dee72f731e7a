// Package findings writes what an experiment found, as text, JSON, or a table in CSV, Markdown or LaTeX.
package findings

import (
	"cmp"
	"encoding/csv"
	"fmt"
	"io"
	"iter"
	"slices"
	"strconv"
	"strings"

	"clc/ui/internal/chart"
	"clc/ui/internal/report"
)

// Formats lists the formats that most reports have.
func Formats() []string { return []string{"text", "json", "csv", "markdown", "latex"} }

// Report is an experiment's result, ready to be written. It needs only the parts for its command's formats.
type Report struct {
	// Rating is that of the election as it was given, for the title and the
	// counting settings. Where it is the zero value, those are left out.
	Rating         report.Rating
	Text           func(Page)
	JSON, SVG, CLC func(io.Writer) error
	// Columns heads the Rows of the CSV, to which the counting settings are added.
	Columns []string
	Rows    iter.Seq[[]string]
	// Handout, if set, is a table for people, which Markdown and LaTeX take in place of the Rows.
	Handout func() report.Table
}

// Write writes the report in one format. Only text uses look.
func (r Report) Write(w io.Writer, format string, look report.Look) error {
	switch {
	case format == "text" && r.Text != nil:
		for _, line := range report.AssumptionLines(r.Rating.Assumptions, look) {
			fmt.Fprintln(w, line)
		}
		return r.writeText(w, look)
	case format == "csv" && r.Rows != nil:
		return r.writeCSV(w)
	case (format == "markdown" || format == "latex") && r.Rows != nil:
		r.handout().Write(w, format)
		return nil
	case format == "json" && r.JSON != nil:
		return r.JSON(w)
	case format == "svg" && r.SVG != nil:
		var notice []string
		for _, a := range r.Rating.Assumptions {
			notice = slices.Concat(notice, []string{a.Heading()}, a.Sentences())
		}
		return chart.WithNotice(w, notice, r.SVG)
	case format == "clc" && r.CLC != nil:
		return r.CLC(w)
	}
	return fmt.Errorf("this report has no format %q", format)
}

func (r Report) handout() report.Table {
	var t report.Table
	if r.Handout != nil {
		t = r.Handout()
	} else {
		t = r.tableOfRows()
	}
	t.Title, t.Assumptions = "Results", r.Rating.Assumptions
	if p := r.Rating.Profile; p != nil {
		t.Title, t.Notes = cmp.Or(p.Title, t.Title), append(t.Notes, Settings(r.Rating))
	}
	return t
}

func (r Report) tableOfRows() (t report.Table) {
	for _, title := range r.Columns {
		t.Columns = append(t.Columns, strings.ReplaceAll(title, "_", " "))
	}
	isFigure := func(c int) bool {
		return !slices.Contains([]string{"option", "name", "rival", "word", "file"}, r.Columns[c])
	}
	for row := range r.Rows {
		row = slices.Clone(row)
		for c, cell := range row {
			if number, err := strconv.ParseFloat(cell, 64); err == nil && isFigure(c) && strings.Contains(cell, ".") {
				row[c] = strconv.FormatFloat(number, 'f', 4, 64)
			} else if plain := strings.TrimPrefix(cell, "'"); report.CSVText(plain) == cell {
				row[c] = plain
			}
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

func (r Report) writeCSV(w io.Writer) error {
	out := csv.NewWriter(w)
	var titles, settings []string
	if r.Rating.Profile != nil {
		titles, settings = r.Rating.Header().CSVSettings()
	}
	if err := out.Write(slices.Concat(r.Columns, titles)); err != nil {
		return err
	}
	for row := range r.Rows {
		if err := out.Write(append(row, settings...)); err != nil {
			return err
		}
	}
	out.Flush()
	return out.Error()
}

// OptionalNumber returns a CSV cell, which is empty for nil.
func OptionalNumber(number *float64) string {
	if number == nil {
		return ""
	}
	return report.CSVNumber(*number)
}
