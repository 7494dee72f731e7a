package sample

import (
	"fmt"
	"slices"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/exporter"
	"clc/profiles/formats/internal/table/header"
	"clc/profiles/formats/internal/table/plan"
)

// findHeader takes the header that was given, that of a known exporter, or the likeliest.
func (t *Table) findHeader() error {
	wanted, first := t.Given.HeaderRow, t.Given.FirstRow
	known, isKnown := exporter.Recognise(t.Rows)
	// above is the last row before the given first ballot.
	above := slices.IndexFunc(t.Rows, func(row cell.Row) bool { return row.Number >= first }) - 1
	switch {
	case wanted == plan.NoHeader || wanted == 0 && first > 0 && above == -1:
		t.Header = header.Missing(t.Rows[0])
	case wanted == 0 && t.startsWithList():
		t.Header = header.Missing(t.Rows[0])
		t.Header.Notes = []string{"the table has no header row; every row was read as a ballot"}
	case isKnown && (wanted == 0 || wanted == known.Row) && (first == 0 || first > known.Row):
		t.Header = known
	case wanted > 0:
		at := slices.IndexFunc(t.Rows, func(row cell.Row) bool { return row.Number == wanted })
		if at < 0 {
			return &scan.Error{Cause: fmt.Sprintf("--header-row: row %d is empty, or too far down", wanted)}
		}
		t.Header = header.At(t.Rows, at)
	default:
		t.Header = header.Find(t.Rows, t.Words.WithoutTimes())
		if above >= 0 && t.Header.Row >= first {
			t.Header = header.At(t.Rows, above)
		}
	}
	if first > 0 {
		t.Header.FirstRow = first
	}
	if t.lacksCorner() {
		t.Header.Columns = slices.Insert(t.Header.Columns, 0, header.Plain(""))
	}
	return nil
}

// startsWithList reports whether the first row is one cell whose names, between the given separators, come again.
func (t *Table) startsWithList() bool {
	if t.Separator() == "" || len(t.Rows[0].Cells) > 1 {
		return false
	}
	first := cell.Set{}
	for _, name := range cell.Parts(t.Rows[0].At(0), t.Separator(), nil) {
		first[cell.Key(name)] = true
	}
	return slices.ContainsFunc(t.Rows[1:], func(row cell.Row) bool {
		return slices.ContainsFunc(cell.Parts(row.At(0), t.Separator(), nil), func(name string) bool { return first[cell.Key(name)] })
	})
}

// lacksCorner reports whether every row has one cell more than the header, and a name of its
// own in the first. Some programs leave out the top left cell, delimiter and all.
func (t *Table) lacksCorner() bool {
	width, names, fillsLast := len(t.Header.Columns)+1, cell.Set{}, false
	rows := Filter(t.Rows, func(row cell.Row) bool { return row.Number >= t.Header.FirstRow })
	for _, row := range rows {
		if len(row.Cells) != width || names[row.Cells[0]] {
			return false
		}
		names[row.Cells[0]], fillsLast = true, fillsLast || Last(row.Cells) != ""
	}
	return t.Delimiter != 0 && width > 2 && len(rows) > 1 && fillsLast && t.Header.Exporter == "" && t.ValueOf(Last(rows[0].Cells)).Kind != cell.Other
}

// Legend returns the titles above the header, which may say what the numbers are.
func (t *Table) Legend() (titles []string) {
	for _, row := range t.Rows {
		if row.Number >= max(t.Header.Row, t.Header.FirstRow-1) || t.Header.Exporter != "" {
			break
		}
		if row.Filled() == 1 {
			titles = append(titles, slices.Max(row.Cells))
		}
	}
	return titles
}
