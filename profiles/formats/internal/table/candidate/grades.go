package candidate

import (
	"cmp"
	"slices"
	"strings"

	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/header"
	"clc/profiles/formats/internal/table/sample"
)

// findGrades finds neighbouring columns whose words are grades.
func findGrades(t *sample.Table, free sample.Columns) []sample.Columns {
	const mostGrades = 20
	graded := free.Where(func(c *sample.Column) bool {
		// A column may be mostly "No opinion".
		hasOnlyWords := c.Named > 0 && !c.Has(func(v *sample.Value) bool { return v.HasValue() })
		return (c.IsText() || hasOnlyWords) && len(c.Names) < mostGrades && cell.AreGrades(sample.Columns{c}.Names())
	})
	runs := graded.Runs(func(run sample.Columns, next *sample.Column) bool {
		return hasFilledBetween(t, run, next) || !cell.AreGrades(run.With(next).Names())
	})
	return sample.Filter(append(runs, poolsOf(t, free)...), func(columns sample.Columns) bool {
		return len(columns) > 1 && scaleOf(t, columns, columns.Rows()) != nil
	})
}

func hasFilledBetween(t *sample.Table, run sample.Columns, next *sample.Column) bool {
	return !t.Columns[sample.Last(run).Index+1 : next.Index].All((*sample.Column).IsEmpty)
}

// scaleOf returns the words of some columns from best to worst, if they seem to be grades and no scale was given.
func scaleOf(t *sample.Table, columns sample.Columns, ballots sample.Ballots) []string {
	if t.Given.Scale != "" || !columns.Any(func(c *sample.Column) bool { return c.Marked < c.Filled }) {
		return nil
	}
	words := columns.Names()
	ranks := sample.Filter(words, func(word string) bool { return t.ValueOf(word).HasValue() })
	if len(ranks) > 0 {
		// Ranks may end in one such as "Last choice".
		others := sample.Filter(words, func(word string) bool { return !t.ValueOf(word).HasValue() })
		if len(others) != 1 || !header.SaysLast(others[0]) {
			return nil
		}
		slices.SortStableFunc(ranks, func(a, b string) int { return cmp.Compare(t.ValueOf(a).Value, t.ValueOf(b).Value) })
		return append(ranks, others[0])
	}
	_, areRanks := columns[0].HeadingRank()
	areRanks = areRanks && columns.AreNumbered()
	if scale := cell.KnownScale(words); scale != nil && (!areRanks || ballots.OftenRepeat()) {
		return scale
	}
	if scale := cell.LetterScale(words); scale != nil && ballots.OftenRepeat() {
		return scale
	}
	if scale := numberedScale(words); scale != nil && (!areRanks && columns.AreOneGroup() || ballots.OftenRepeat()) {
		return scale
	}
	return nil
}

// numberedScale returns words such as "Level 1" and "Level 2" in order, if each has one number.
func numberedScale(words []string) []string {
	const most = 30
	stem := func(word string) string { return strings.Trim(word, "0123456789 ") }
	isNumbered := func(word string) bool {
		return len(cell.NumbersIn(word)) == 1 && (strings.HasPrefix(stem(word), stem(words[0])) || strings.HasPrefix(stem(words[0]), stem(word)))
	}
	if len(words) < 2 || len(words) > most || !sample.All(words, isNumbered) {
		return nil
	}
	return slices.SortedFunc(slices.Values(words), func(a, b string) int { return cell.NumbersIn(a)[0] - cell.NumbersIn(b)[0] })
}
