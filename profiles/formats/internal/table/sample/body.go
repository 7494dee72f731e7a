package sample

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sync"

	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/header"
	"clc/profiles/formats/internal/table/plan"
)

// MostFooterRows bounds the totals and notes below the ballots.
const MostFooterRows = 30

// findBody takes the rows that the flags or the exporter give. Where they leave the end
// open, it cuts off what is unlike the ballots. The audit judges each cut.
func (t *Table) findBody() {
	h := &t.Header
	if t.Given.LastRow > 0 {
		h.LastRow = t.Given.LastRow
	}
	h.SkipRows, _ = plan.ParseRows(t.Given.SkipRows)
	var headings []string
	for k, row := range t.Rows {
		if row.Number == h.Row {
			headings, t.HeaderIsLikeBallot = row.Cells, t.isLikeBallot(row, t.Rows[k+1:])
		}
		repeatsHeader := !t.HeaderIsLikeBallot && slices.Equal(row.Cells, headings)
		if row.Number >= h.FirstRow && (h.LastRow == 0 || row.Number <= h.LastRow) && !repeatsHeader && !slices.Contains(h.SkipRows, row.Number) {
			t.Body = append(t.Body, row)
		}
	}
	if h.LastRow == 0 && !h.HasOnlyBallots && len(t.Body) > 1 {
		t.cutRows()
	}
}

// isLikeBallot reports whether a header has only numbers, or names that other rows have too.
func (t *Table) isLikeBallot(headings cell.Row, later []cell.Row) bool {
	const mostCompared = 100
	names := cell.Set{}
	for _, text := range headings.Cells {
		names[text] = text != "" && t.ValueOf(text).Kind != cell.Number
	}
	hasOnlyNumbers := All(headings.Cells, func(text string) bool { return !names[text] })
	return hasOnlyNumbers || All(headings.Cells, func(text string) bool {
		return text == "" || slices.ContainsFunc(later[:min(len(later), mostCompared)], func(row cell.Row) bool {
			return slices.Contains(row.Cells, text) && !slices.Equal(row.Cells, headings.Cells)
		})
	}) || len(headings.Cells) == 1 && t.Given.HeaderRow > 0 && !header.NamesPart(headings.Cells[0])
}

func (t *Table) cutRows() {
	rows, end := t.Body, len(t.Body)
	if t.Ends {
		end = t.footerStart(rows)
	}
	others := Filter(rows[:end], func(row cell.Row) bool { return !t.HasTotalLabel(row) })
	ballots := sync.OnceValue(func() ballots { return t.describe(others) })
	t.Body = nil
	for _, row := range rows[:end] {
		if len(others) < end && t.HasTotalLabel(row) && len(others) > 0 && ballots().isFigures(row) {
			t.Cut, t.Header.SkipRows = append(t.Cut, row), append(t.Header.SkipRows, row.Number)
			t.Header.Notes = append(t.Header.Notes, fmt.Sprintf("line %d holds totals, and was not counted", row.Line))
		} else {
			t.Body = append(t.Body, row)
		}
	}
	if end == len(rows) {
		return
	}
	note := "the ballots end before line %d; what follows is unlike them, and was not counted"
	if t.HasTotalLabel(rows[end]) {
		note = "line %d holds totals, and was not counted"
	}
	t.Header.Notes = append(t.Header.Notes, fmt.Sprintf(note, rows[end].Line))
	t.Cut, t.Header.LastRow = append(t.Cut, rows[end:]...), rows[end-1].Number
}

// footerStart returns the first of the last rows that are totals or notes, with no ballot after it.
func (t *Table) footerStart(rows []cell.Row) int {
	for k := max(len(rows)-MostFooterRows, 2); k < len(rows); k++ {
		row, isLast := rows[k], k == len(rows)-1
		if !row.AfterGap && !t.HasTotalLabel(row) && (!isLast || k < 3) {
			continue
		}
		above := t.describe(rows[:k])
		isBallot := func(later cell.Row) bool {
			return above.fits(later) && !t.HasTotalLabel(later) && header.Plain(label(later)).Purpose != header.Weight
		}
		isNote := row.AfterGap && above.widest > 1 && row.Filled() < above.widest && !above.fits(row)
		if (isNote || above.isFigures(row) || above.isResult(row)) && !slices.ContainsFunc(rows[k+1:], isBallot) {
			return k
		}
	}
	return len(rows)
}

// label returns a row's first text.
func label(row cell.Row) string {
	return cmp.Or(row.Cells...)
}

// HasTotalLabel reports whether a row starts with a word such as "Total" or "Average".
func (t *Table) HasTotalLabel(row cell.Row) bool {
	return cell.IsTotal([]byte(label(row))) && !t.Words.IsOption(label(row))
}

// CutTest returns a test for later rows, which is true of those that would have been cut from among the ballots.
func (t *Table) CutTest() func(cell.Row) bool {
	above := sync.OnceValue(func() ballots { return t.describe(t.Body) })
	return func(row cell.Row) bool {
		return t.Header.LastRow == 0 && !t.Header.HasOnlyBallots && t.HasTotalLabel(row) && above().isFigures(row)
	}
}

// SumsUp reports whether each number of a row that was cut is the sum, or each the mean, of its column.
func (t *Table) SumsUp(row cell.Row) bool { return t.Complete && t.describe(t.Body).sumsUp(row) }

// HasOddNumbers reports whether most numbers in the last row of the body are unlike those above them.
func (t *Table) HasOddNumbers() bool {
	const mostCompared = 100
	above := t.describe(t.Body[max(len(t.Body)-1-mostCompared, 0) : len(t.Body)-1])
	odd, marks := above.countMarks(Last(t.Body), above.isOdd)
	return odd > 1 && 2*odd >= marks && above.rows > 1 && !above.completesRankings(Last(t.Body))
}

// ballots describes some rows, to compare another with.
type ballots struct {
	*Table
	all          []cell.Row
	rows, widest int
	numbers      []numbers
	// words holds the keys of the cells that are no numbers.
	words cell.Set
}

// numbers describes those in one column.
type numbers struct {
	count        int
	sum, highest float64
	hasFractions bool
	// column is where they are in a row.
	column int
}

func (t *Table) describe(rows []cell.Row) ballots {
	b := ballots{Table: t, all: rows, rows: len(rows), words: cell.Set{}}
	for _, row := range rows {
		b.widest = max(b.widest, row.Filled())
		for column, text := range row.Cells {
			if column == len(b.numbers) {
				b.numbers = append(b.numbers, numbers{column: column})
			}
			if v, n := t.ValueOf(text), &b.numbers[column]; v.HasValue() {
				*n = numbers{n.count + 1, n.sum + v.Value, max(n.highest, v.Value), n.hasFractions || !v.IsWhole(), column}
			} else if text != "" {
				b.words[v.Key] = true
			}
		}
	}
	return b
}

// countMarks counts a row's numbers that stand under other numbers, and those of them that pass a test.
func (b ballots) countMarks(row cell.Row, test func(v *Value, above numbers) bool) (passed, marks int) {
	for column, text := range row.Cells[:min(len(row.Cells), len(b.numbers))] {
		if v := b.ValueOf(text); v.HasValue() && b.numbers[column].count > 0 {
			passed, marks = passed+Count(test(v, b.numbers[column])), marks+1
		}
	}
	return passed, marks
}

// isOdd is true of a number that is too large for its column, or is its only fraction.
func (b ballots) isOdd(v *Value, above numbers) bool {
	return v.Value > max(1.25*above.highest+1, float64(len(b.numbers))) || !v.IsWhole() && !above.hasFractions
}

func (b ballots) sumsUp(row cell.Row) bool {
	sums, marks := b.countMarks(row, func(v *Value, above numbers) bool { return math.Abs(above.sum-v.Value) < 1e-6 })
	means, _ := b.countMarks(row, func(v *Value, above numbers) bool { return math.Abs(above.sum/float64(above.count)-v.Value) < 0.051 })
	return marks > 1 && (sums == marks || means == marks)
}

// fits reports whether a row has a word or a time that ballots have, or only numbers like theirs.
func (b ballots) fits(row cell.Row) bool {
	odd, marks := b.countMarks(row, b.isOdd)
	return marks > 0 && odd == 0 || slices.ContainsFunc(row.Cells, func(text string) bool { return b.words[b.ValueOf(text).Key] || cell.IsMoment(text) })
}

// isFigures reports whether a row is worked out from the others, by its numbers and its label.
func (b ballots) isFigures(row cell.Row) bool {
	odd, marks := b.countMarks(row, b.isOdd)
	switch {
	case b.HasTotalLabel(row):
		isSum := b.sumsUp(row) && b.rows > 1 && !b.words[cell.Key(label(row))]
		isNote := marks == 0 && !b.fits(row)
		return (odd > 0 || isSum) && !b.completesRankings(row) || isNote
	case !b.Complete:
		far, _ := b.countMarks(row, func(v *Value, above numbers) bool {
			return b.isOdd(v, above) && (v.Value > 3*above.highest || !v.IsWhole())
		})
		return marks > 1 && far == marks
	}
	return odd > 0 && b.sumsUp(row) && !b.completesRankings(row)
}

// isResult reports whether a row has a label such as "Place" that is neither a voter's nor an option's.
func (b ballots) isResult(row cell.Row) bool {
	return b.HasTotalLabel(row) && !b.words[cell.Key(label(row))] && !b.completesRankings(row) &&
		!slices.ContainsFunc(row.Cells, func(text string) bool { return b.words[b.ValueOf(text).Key] })
}

// completesRankings reports whether a row has the ranks that its columns lack, as an option called "Total" would.
func (b ballots) completesRankings(row cell.Row) bool {
	ranks, marks := b.countMarks(row, func(v *Value, _ numbers) bool { return v.IsRank(b.rows + 1) })
	missing, _ := b.countMarks(row, func(v *Value, above numbers) bool {
		return ranks == marks && !slices.ContainsFunc(b.all, func(other cell.Row) bool { return b.ValueOf(other.At(above.column)).Mark == v.Mark })
	})
	rowsAreOptions := slices.ContainsFunc(b.Header.Columns, func(c header.Column) bool { return header.NamesOption(c.Text) })
	fillsGaps := marks > 0 && ranks == marks && 2*missing >= marks
	return fillsGaps && (rowsAreOptions || !b.sumsUp(row))
}
