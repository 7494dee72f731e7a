package candidate

import (
	"slices"
	"strings"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/header"
	"clc/profiles/formats/internal/table/plan"
	"clc/profiles/formats/internal/table/sample"
)

// findLists finds columns with a list in each cell. Under a given layout, a single name is a list too.
func findLists(t *sample.Table, free sample.Columns) (sets []sample.Columns) {
	for _, c := range free {
		if holdsLists(t, c) || t.Layout() != "" && c.IsText() && (c.Purpose == header.NoPurpose || header.AsksForChoice(c.Text)) {
			sets = append(sets, sample.Columns{c})
		}
	}
	return sets
}

func holdsLists(t *sample.Table, c *sample.Column) bool {
	// The first tests spare most columns the cost of splitting their cells.
	hasSigns := func(v *sample.Value) bool { return strings.ContainsAny(v.Text, ">≻→;=,|/- ") }
	isInGrid := c.Group != "" && !t.Header.Grouped
	if c.Named == 0 || isInGrid {
		return false
	}
	if t.Separator() == "" && (2*c.Marked > c.Filled || !c.Has(hasSigns) || c.Mostly(cell.IsMoment)) {
		return false
	}
	l, fits := bestLists(t, c)
	if !fits || l.Separator == "" || t.Separator() != "" {
		return fits
	}
	neighbours := t.Columns[max(c.Index-1, 0):min(c.Index+2, len(t.Columns))]
	areWholeNames := c.ShareIn(neighbours...) > 0.5 && !l.OrdersDiffer()
	return !areWholeNames && (c.Purpose != header.Clerical || header.AsksForChoice(c.Text))
}

// dateOrScore is a date, a time or a result, whose parts are no names.
var dateOrScore = scan.Pattern(`^\d+[-/:.]\d+([-/:.]\d+)?($|[ T])`)

// bestLists returns the way to split a column's cells that fits, if one does.
func bestLists(t *sample.Table, c *sample.Column) (sample.Lists, bool) {
	own := t.ListsIn(c, t.Separator())
	if t.Separator() != "" {
		return own, own.Several > 0 && (own.Recur() || len(own.Texts) < 3)
	}
	has := func(signs string) bool {
		return c.Has(func(v *sample.Value) bool { return strings.ContainsAny(v.Text, signs) })
	}
	// Between semicolons, a sign such as ">" is a part of a name if that name is never split otherwise.
	if has(";") && has(">=|~") && fit(own) && !c.Has(func(v *sample.Value) bool { return v.IsName() && !strings.Contains(v.Text, ";") }) {
		if l := t.ListsIn(c, ";"); l.AreComplete() && len(l.Texts) > 1 {
			return l, true
		}
	}
	// A column with nothing but "a|b|c" has rankings, not ties.
	if fit(own) && (has(">≻→;=[") || !has("|~")) {
		return own, true
	}
	for _, separator := range sample.Filter([]string{",", "|", " ", "/", "-"}, has) {
		l := t.ListsIn(c, separator)
		isPlain := separator == "," || separator == "|"
		if fit(l) && (isPlain || l.OrdersDiffer() && 3*len(l.Mentions) <= l.Total && !c.Mostly(dateOrScore().MatchString)) {
			return l, true
		}
	}
	return own, false
}

// fit reports whether the cells list names that come again in other cells.
func fit(l sample.Lists) bool {
	inLists := cell.Set{}
	for _, names := range l.NameLists {
		for _, name := range names {
			inLists[name] = inLists[name] || len(names) > 1
		}
	}
	related := sample.Filter(l.NameLists, func(names []string) bool {
		return slices.ContainsFunc(names, func(name string) bool { return inLists[name] })
	})
	switch {
	case l.Several == 0 || 2*len(related) < len(l.Texts):
		return false
	case l.Separator == "":
		return l.Recur() || len(l.Texts) == 1 || 2*l.Signed >= len(l.Texts) || l.Numbered
	}
	return l.Recur() && (l.Mix() || l.Bracketed > 0) && !l.OftenRepeat()
}

func describeRankings(t *sample.Table, c *Candidate) error {
	column := c.columns[0]
	if len(c.columns) > 1 {
		return t.Fault(column.Index, "--layout rankings takes one column; for a column per rank, use --layout ranks")
	}
	l := describeLists(t, c)
	differ := l.OrdersDiffer()
	saysSo := column.Text == "" || header.SaysRanks(column.Text) || header.AsksForChoice(column.Text)
	areOrders := differ && (l.AreComplete() && len(l.Texts) > 2 && l.Separator != " " || l.Bracketed > 0 && header.SaysRanks(column.Text))
	haveSemicolons := l.Bracketed == 0 && (l.Separator == "" || l.Separator == ";")
	switch {
	case !holdsLists(t, column):
	case t.Separator() != "", l.CarrySigns() && (differ || saysSo || !l.ArePaths()):
		c.Likelihood = Usual
	case !l.Recur() && len(t.Body) > 1:
		c.Likelihood = Remote
	case l.CarrySigns(), areTicked(t, l), l.OftenRepeat(), !haveSemicolons && (l.AreNumbers() || !areOrders):
		c.Likelihood = Possible
	default:
		c.Likelihood = Usual
	}
	return nil
}

// describeLists adds how the cells of a candidate's one column are split.
func describeLists(t *sample.Table, c *Candidate) sample.Lists {
	l, _ := bestLists(t, c.columns[0])
	c.Title, c.Separator = c.columns[0].Text, l.Separator
	if l.Numbered {
		c.NameNumbers = plan.RankBefore
	}
	return l
}

// areTicked reports whether lists look like the answers to tick boxes.
func areTicked(t *sample.Table, l sample.Lists) bool {
	switch {
	case t.Header.Lists == header.TickedLists:
		return !l.OrdersDiffer()
	case l.AreComplete():
		return false
	}
	return t.Header.Lists == header.CompleteRankings || !l.OrdersDiffer() && l.Several > 1
}
