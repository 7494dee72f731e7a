package table

import (
	"bytes"
	"context"
	"slices"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/sheet"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/sample"
)

// size bounds the rows that are held in memory.
type size struct{ rows, cells int }

var (
	// firstRows is enough to propose a plan from.
	firstRows = size{500, 100_000}
	// allOptions holds a table with a row for each option, or a long one, whose first rows are not whole ballots.
	allOptions = size{20_000, 1_000_000}
)

const (
	// fewestRows are held however wide they are.
	fewestRows  = 12
	mostColumns = 200_000
)

// source is a table whose first rows are held, and can be read again.
type source struct {
	sample.Sample
	rows sheet.Rows
	// isNearEnd reports whether a row could be one of the last.
	isNearEnd func() bool
	// last is the row that was read last from rows. Its cells are not copied.
	last cell.Row
	// previous is the number of the last row that was not empty.
	previous int
	cells    int
	err      error
	// cache holds what has been worked out from the rows.
	cache
}

// newSource reads the first rows. delimiter is 0 in a workbook.
func newSource(rows sheet.Rows, delimiter byte) *source {
	s := &source{rows: rows, Sample: sample.Sample{Delimiter: delimiter}, isNearEnd: func() bool { return true }}
	s.hold(firstRows)
	return s
}

// hold reads on until that much is held.
func (s *source) hold(most size) {
	s.forget()
	for !s.Complete && (len(s.Rows) < fewestRows || len(s.Rows) < most.rows && s.cells < most.cells) {
		if !s.next() {
			s.Complete = s.Err() == nil
			s.Ends = s.Complete
			return
		}
		if !isMarkup(s.last) {
			s.Rows, s.cells = append(s.Rows, copyOf(s.last)), s.cells+len(s.last.Raw)
		}
	}
}

// Err returns the fault that ended the rows, if any.
func (s *source) Err() error {
	if s.err != nil {
		return s.err
	}
	return s.rows.Err()
}

// next moves to the next row that is not empty.
func (s *source) next() bool {
	for s.err == nil {
		row := &s.last
		row.Raw, row.Line = s.rows.Next()
		// In text, a cell may span lines. A workbook leaves out its empty rows.
		row.Number++
		if s.Delimiter == 0 {
			row.Number = row.Line
		}
		switch {
		case row.Raw == nil:
			return false
		case len(row.Raw) > mostColumns:
			s.err = &scan.Error{Line: row.Line, Cause: "a table may have at most " + scan.Plural(mostColumns, "column")}
		case slices.ContainsFunc(row.Raw, cell.IsFilled):
			row.AfterGap, s.previous = s.previous > 0 && row.Number > s.previous+1, row.Number
			return true
		}
	}
	return false
}

// copyOf returns a row that stays as it is when the next one is read.
func copyOf(row cell.Row) cell.Row {
	text := bytes.Join(row.Raw, nil)
	kept := row
	kept.Raw, kept.Cells = make([][]byte, len(row.Raw)), make([]string, len(row.Raw))
	for k, raw := range row.Raw {
		kept.Raw[k], kept.Cells[k], text = text[:len(raw):len(raw)], cell.Text(raw), text[len(raw):]
	}
	return kept
}

// isMarkup is true of Excel's line "sep=;", and of the rule under a header in Markdown.
func isMarkup(row cell.Row) bool {
	if row.Number == 1 && bytes.HasPrefix(row.Raw[0], []byte("sep=")) {
		return true
	}
	const lowest = 10
	if row.Number > lowest || len(row.Raw) < 2 {
		return false
	}
	line := bytes.Join(row.Raw, nil)
	return bytes.Count(line, []byte("---")) > 1 && len(bytes.Trim(line, "-: ")) == 0
}

// visitor takes a row's cells, its number and its line.
type visitor func(cells [][]byte, number, line int) error

func visitAll(rows []cell.Row, visit visitor) error {
	for _, row := range rows {
		if err := visit(slices.Clip(row.Raw), row.Number, row.Line); err != nil {
			return err
		}
	}
	return nil
}

// each visits the rows that are held, and then the rest. It can be called only once.
func (s *source) each(ctx context.Context, visit visitor) error {
	err := visitAll(s.Rows, visit)
	for err == nil && !s.Complete && s.next() {
		// Text stops by itself, as it is read in blocks.
		if err = visit(s.last.Raw, s.last.Number, s.last.Line); err == nil && s.Delimiter == 0 {
			err = ctx.Err()
		}
	}
	if err != nil {
		return err
	}
	return s.Err()
}
