package ods

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strconv"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/sheet"
)

var errTooLarge = &scan.Error{Cause: fmt.Sprintf("a sheet may have at most %s and %s; save it as CSV",
	scan.Plural(sheet.MaxRows, "row"), scan.Plural(sheet.MaxColumns, "column"))}

// rows implements [sheet.BookRows]. The file stores a run of like rows or cells once,
// with a count, and ends most rows and sheets with a long run of empty ones.
type rows struct {
	decoder *xml.Decoder
	merges  sheet.Merges
	// stored is the row that was read last, and left is how often it is still to come.
	stored   [][]byte
	left     int
	isHidden bool
	// spans holds the merged ranges that start in stored, as if it were row 0.
	spans []sheet.Range
	// column is where the next cell of stored goes.
	column int

	cells  [][]byte
	line   int
	hidden int
	err    error
}

func (r *rows) HiddenRows() int { return r.hidden }

func (r *rows) Err() error {
	if errors.Is(r.err, io.EOF) {
		return nil
	}
	return r.err
}

func (r *rows) Next() ([][]byte, int) {
	for r.err == nil {
		if r.left == 0 {
			r.err = r.readRow()
			continue
		}
		r.left--
		r.line++
		for _, span := range r.spans {
			span.Top, span.Bottom = r.line, r.line+span.Bottom
			r.merges.Add(span)
		}
		r.cells, r.err = r.merges.Fill(append(r.cells[:0], r.stored...), r.line)
		if r.cells != nil {
			if r.isHidden {
				r.hidden++
			}
			return r.cells, r.line
		}
	}
	return nil, 0
}

func (r *rows) readRow() error {
	row, err := sheet.NextElement(r.decoder, "table-row")
	if err != nil {
		return err
	}
	r.stored, r.spans, r.column = r.stored[:0], r.spans[:0], 0
	if err := sheet.EachChild(r.decoder, r.readCell); err != nil {
		return err
	}
	r.left, r.isHidden = count(row, "number-rows-repeated"), cmp.Or(sheet.Attribute(row, "visibility"), "visible") != "visible"
	switch {
	case len(r.stored) == 0:
		r.line, r.left = min(r.line+r.left, sheet.MaxRows), 0
	case r.line+r.left > sheet.MaxRows:
		return errTooLarge
	}
	return nil
}

func (r *rows) readCell(element xml.StartElement) error {
	if element.Name.Local != "table-cell" && element.Name.Local != "covered-table-cell" {
		return r.decoder.Skip()
	}
	shown, hasText, err := readText(r.decoder)
	if err != nil {
		return err
	}
	value, first := valueOf(element, shown, hasText), r.column
	r.column += count(element, "number-columns-repeated")
	if len(value) == 0 {
		r.column = min(r.column, sheet.MaxColumns)
		return nil
	}
	if r.column > sheet.MaxColumns {
		return errTooLarge
	}
	for len(r.stored) < first {
		r.stored = append(r.stored, nil)
	}
	for len(r.stored) < r.column {
		r.stored = append(r.stored, value)
	}
	if across, down := count(element, "number-columns-spanned"), count(element, "number-rows-spanned"); across > 1 || down > 1 {
		r.spans = append(r.spans, sheet.Range{Bottom: down - 1, Left: first, Right: first + across - 1})
	}
	return nil
}

// count returns an attribute that counts rows or cells, and is 1 by default.
func count(element xml.StartElement, name string) int {
	n, _ := strconv.Atoi(sheet.Attribute(element, name))
	return min(max(n, 1), sheet.MaxRows+1)
}
