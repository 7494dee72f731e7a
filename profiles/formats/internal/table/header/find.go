package header

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
)

const (
	// mostTitleRows bounds the rows that may come before the header.
	mostTitleRows = 20
	// mostCompared bounds the rows that a row is compared with.
	mostCompared = 100
)

// Find returns the header of a table that no known exporter wrote. rows are its
// first ones that are not empty.
func Find(rows []cell.Row, words cell.Words) Header {
	f := finder{words: words, marks: map[string]cell.Mark{}}
	f.rows = slices.DeleteFunc(slices.Clone(rows[:min(len(rows), mostCompared)]), isComment)
	if len(f.rows) == 0 {
		f.rows = rows
	}
	at := 0
	for at < mostTitleRows && f.isTitle(at) {
		at++
	}
	var h Header
	if f.isBallot(at) {
		h = Missing(f.rows[at])
		h.Notes = []string{"the table has no header row; every row was read as a ballot"}
	} else {
		at = f.lastHeader(at)
		h, at = f.headerAt(at)
	}
	switch first := f.rows[at]; {
	case first.Number == rows[0].Number:
	case h.Row > 0:
		h.Notes = append(h.Notes, fmt.Sprintf("the header is on line %d; what is above it was skipped", first.Line))
	default:
		h.Notes = []string{fmt.Sprintf("the table has no header row; the ballots start on line %d", first.Line)}
	}
	return h
}

// headerAt returns the header that ends in that row, and the row that has its headings.
func (f *finder) headerAt(at int) (Header, int) {
	row, h := f.rows[at], At(f.rows, at)
	if at == 0 || f.hasGapAfter(at-1) {
		return h, at
	}
	switch above := f.rows[at-1]; {
	case row.At(0) == "" && above.Filled() == row.Filled()+1 && len(slices.Compact(slices.Clone(above.Cells))) >= above.Filled():
		// The lower row only describes the options, as their parties do.
		h = In(above)
		h.FirstRow = row.Number + 1
		h.Notes = []string{fmt.Sprintf("line %d is a part of the header, and was skipped", row.Line)}
		return h, at - 1
	case above.At(0) == strconv.Itoa(row.Filled()) && at+2 < len(f.rows) && f.rows[at+1].Filled() == 1 && len(f.rows[at+1].Cells) < len(f.rows[at+2].Cells):
		// Programs that count the options above their names count the ballots below them.
		h.FirstRow = f.rows[at+1].Number + 1
		h.Notes = []string{fmt.Sprintf("line %d counts the ballots, and was skipped", f.rows[at+1].Line)}
	}
	return h, at
}

// At returns the header that is rows[at], with any titles of groups from the row above it.
func At(rows []cell.Row, at int) Header {
	h := In(rows[at])
	if at > 0 && !rows[at].AfterGap && rows[at-1].Filled() > 1 {
		h.spread(rows[at-1])
	}
	return h
}

// Missing returns the header of a table whose ballots start at once, in that row.
func Missing(first cell.Row) Header { return Header{Line: first.Line, FirstRow: first.Number} }

type finder struct {
	rows  []cell.Row
	words cell.Words
	marks map[string]cell.Mark
}

func (f *finder) mark(text string) cell.Mark {
	m, known := f.marks[text]
	if !known {
		m, known = f.words.BestRank(text)
		if !known {
			m = f.words.Mark(text)
		}
		f.marks[text] = m
	}
	return m
}

func isComment(row cell.Row) bool {
	return strings.HasPrefix(row.Cells[0], "# ") && purposeOf(row.Cells[0]) != Weight
}

func (f *finder) hasGapAfter(at int) bool { return f.rows[at+1].Number > f.rows[at].Number+1 }

// isTitle reports whether a row is a lone cell above a wider table, or apart from the rest.
func (f *finder) isTitle(at int) bool {
	row := f.rows[at]
	if at+1 == len(f.rows) || row.Filled() != 1 || f.recurs(at) {
		return false
	}
	text := strings.Join(row.Cells, "")
	if f.mark(text).HasValue() {
		// A number above names counts them, or the ballots.
		next := f.rows[at+1]
		return next.Filled() > 1 && f.numbersIn(next) == 0
	}
	later := f.rows[at+1 : min(len(f.rows), at+mostTitleRows)]
	return slices.ContainsFunc(later, func(next cell.Row) bool { return next.Filled() > 1 }) ||
		len(later) > 1 && f.hasGapAfter(at) && !f.hasGapAfter(at+1) && !f.recurs(at+1)
}

// lastHeader passes over notes and rows of group names, to the header below them.
func (f *finder) lastHeader(first int) int {
	found := first
	for at := first + 1; at < min(len(f.rows)-1, mostTitleRows); at++ {
		row, above := f.rows[at], f.rows[found]
		wider := row.Filled() > above.Filled()
		switch {
		case slices.Equal(row.Cells, above.Cells):
		case f.isHeading(at, wider, f.hasGapAfter(at-1)):
			found = at
		case f.numbersIn(row) > 1 || f.recurs(at) && row.Filled() > 1:
			return found
		}
	}
	return found
}

// isHeading reports whether a row that follows a likely header is a better one.
func (f *finder) isHeading(at int, wider, afterGap bool) bool {
	row := f.rows[at]
	words, ranks := 0, 0
	for column, text := range row.Cells {
		if f.mark(text).Kind == cell.Other && f.holdsNumbers(column, at+1) {
			words++
		}
		if rank, ok := cell.ParseRank(text); ok && rank.Sure && !f.holdsNumbers(column, at+1) {
			ranks++
		}
	}
	switch {
	case row.Filled() < 2:
		return false
	case 3*f.numbersIn(row) > words:
		return wider && afterGap && !f.isBallot(at)
	}
	return words > 1 || ranks > 1 && !f.recurs(at) || (wider || afterGap) && (words > 0 || wider && afterGap && !f.recurs(at))
}

func (f *finder) numbersIn(row cell.Row) (n int) {
	for _, text := range row.Cells {
		if f.mark(text).Kind == cell.Number {
			n++
		}
	}
	return n
}

// holdsNumbers reports whether most of what a column has, from that row on, is numbers.
func (f *finder) holdsNumbers(column, from int) bool {
	lead := 0
	for _, row := range f.rows[from:] {
		switch m := f.mark(row.At(column)); {
		case m.HasValue() && !strings.HasPrefix(row.At(column), "Option"):
			lead++
		case m.Kind == cell.Other && !slices.Contains(scan.DiagonalMarks, row.At(column)):
			lead--
		}
	}
	return lead > 0
}
