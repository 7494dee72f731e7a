package header

import (
	"slices"
	"strings"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
)

// isBallot reports whether a table's first row is like those below it.
func (f *finder) isBallot(at int) bool {
	row := f.rows[at]
	var numbers []float64
	for column, text := range row.Cells {
		switch m := f.mark(text); {
		case !f.holdsNumbers(column, at+1):
		case m.Kind == cell.Other || m.Kind == cell.Ordinal && len(f.rows) > at+1 && f.mark(f.rows[at+1].At(column)).Kind != cell.Ordinal:
			return false
		case m.HasValue():
			numbers = append(numbers, m.Value)
		}
	}
	if len(f.rows) == at+1 {
		return row.Filled() == 1 && strings.ContainsAny(strings.Join(row.Cells, ""), ">≻")
	}
	return f.recurs(at) || len(numbers) > 0 && !f.areLabels(numbers, at)
}

// areLabels reports whether the numbers in a row name its columns. They do if
// they count up from the start, or are unlike the numbers below, as years are.
func (f *finder) areLabels(numbers []float64, at int) bool {
	highest := float64(len(f.rows[at].Cells))
	for _, row := range f.rows[at+1:] {
		for _, text := range row.Cells {
			highest = max(highest, f.mark(text).Value)
		}
	}
	counting := len(numbers) > 1 && numbers[0] <= 1 && len(numbers) >= len(f.rows[at].Cells)-2
	for k, n := range numbers {
		counting = counting && n == numbers[0]+float64(k)
	}
	return counting || slices.Min(numbers) > 2*highest || len(numbers) == 1 && f.rows[at].Filled() > 2 && !f.recursInPlace(at)
}

// recurs reports whether most names in a row come again below, as those of a ballot do.
func (f *finder) recurs(at int) bool {
	below := map[string]bool{}
	for _, row := range f.rows[at+1:] {
		if !slices.Equal(row.Cells, f.rows[at].Cells) || !f.looksLikeHeadings(row) {
			for _, text := range row.Cells {
				for _, name := range f.namesIn(text) {
					below[name] = true
				}
			}
		}
	}
	lead := 0
	for column, text := range f.rows[at].Cells {
		for _, name := range f.namesIn(text) {
			if below[name] && !f.holdsNumbers(column, at+1) && !f.isCode(column, at) {
				lead++
			} else {
				lead--
			}
		}
	}
	return lead > 0 || lead == 0 && f.rows[at].Filled() > 1 && f.recursInPlace(at)
}

// recursInPlace reports whether a name in a row comes again in a column that has a name from this row's column.
func (f *finder) recursInPlace(at int) bool {
	return slices.ContainsFunc(f.rows[at+1:], func(row cell.Row) bool {
		return !slices.Equal(row.Cells, f.rows[at].Cells) && slices.ContainsFunc(row.Cells, func(text string) bool {
			column := slices.Index(f.rows[at].Cells, text)
			return len(f.namesIn(text)) > 0 && column >= 0 && !f.holdsNumbers(column, at+1) && !f.isCode(column, at)
		})
	})
}

// isCode reports whether a heading comes again below only to point at its column:
// as the tick in its own box, or as the side that won a duel.
func (f *finder) isCode(column, at int) bool {
	heading := f.rows[at].At(column)
	own, others := 0, 0
	for _, row := range f.rows[at+1:] {
		switch row.At(column) {
		case heading:
			own++
		case "":
		default:
			others++
		}
	}
	isSide := own == 0 && slices.ContainsFunc(f.rows[at].Cells, NamesResult)
	isTick := others == 0 && own > 0 && own < len(f.rows)-at-1 && len(f.rows[at].Cells) > 1
	return isSide || isTick
}

func (f *finder) looksLikeHeadings(row cell.Row) bool {
	return slices.ContainsFunc(row.Cells, func(text string) bool {
		rank, ok := cell.ParseRank(text)
		return text != "" && purposeOf(text) != NoPurpose || ok && rank.Sure || SaysRanks(text)
	})
}

// namesIn returns the keys of the names in a cell, which may be a ranking.
func (f *finder) namesIn(text string) []string {
	if f.mark(text).Kind != cell.Other || f.words.Entry(text) != cell.Named {
		return nil
	}
	return cell.NamesIn(scan.NameKey(text))
}
