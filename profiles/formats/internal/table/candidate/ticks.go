package candidate

import (
	"cmp"
	"slices"

	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/header"
	"clc/profiles/formats/internal/table/sample"
)

// mostTickWords bounds the different cells in a column of ticks.
const mostTickWords = 12

// findTicks finds a column of ticks for each option, or cells that list the ticked ones.
func findTicks(t *sample.Table, free sample.Columns) []sample.Columns {
	sets := sample.Filter(groupsOf(free), func(group sample.Columns) bool { return len(group) > 1 || group[0].Holds == header.Ticks })
	if !t.Header.Grouped {
		sets = append(sets, tickRuns(t, loose(free))...)
	}
	if t.Layout() != "" {
		sets = append(sets, poolsOf(t, free)...)
	}
	return append(sets, findLists(t, free)...)
}

// tickRuns finds neighbouring columns of ticks.
func tickRuns(t *sample.Table, free sample.Columns) []sample.Columns {
	boxes := free.Where(func(c *sample.Column) bool {
		mayBeOption := c.Purpose == header.NoPurpose || c.Purpose == header.Everyday && !c.IsEmpty()
		return mayBeOption && len(c.Names) <= mostTickWords && (countTicks(t, c).others == 0 || areTicks(t, sample.Columns{c}))
	})
	runs := boxes.Runs(func(run sample.Columns, next *sample.Column) bool { return hasFilledBetween(t, run, next) })
	return sample.Filter(runs, func(run sample.Columns) bool { return len(run) > 1 })
}

func describeTicks(t *sample.Table, c *Candidate) error {
	columns := c.columns
	switch {
	case columns[0].Holds == header.Ticks && columns[0].Rank > 0:
		nameOptions(t, c)
	case areTicks(t, columns):
		nameOptions(t, c)
		c.Likelihood = likelihoodOfTicks(t, columns)
	case len(columns) == 1:
		l := describeLists(t, c)
		c.Separator = cmp.Or(c.Separator, ";")
		c.Likelihood = likelihoodIf(holdsLists(t, columns[0]) && !l.CarrySigns() && l.Recur() && areTicked(t, l), Possible)
	default:
		c.Likelihood = likelihoodIf(t.Layout() != "" && columns[0].IsText() && !columns.Rows().OftenRepeat(), Remote)
	}
	return nil
}

func likelihoodOfTicks(t *sample.Table, columns sample.Columns) Likelihood {
	others := t.Columns.Without(columns...).Where(func(c *sample.Column) bool { return c.Purpose <= header.Everyday && !c.IsEmpty() })
	// Beside other small numbers, ones and zeros are ranks or scores too.
	areNumbers := columns.AreNumeric() && others.Any(func(c *sample.Column) bool {
		return c.Group == columns[0].Group && c.IsNumeric() && !isLarge(c, len(t.Columns)) && !c.NumbersRows()
	})
	isPoll := slices.ContainsFunc(columns.Names(), cell.IsPollTick) && len(others.Where(func(c *sample.Column) bool { return c.Purpose == header.NoPurpose })) < 2
	labels := labelsOf(t, columns)
	switch {
	case columns[0].Holds == header.Ticks:
		return Usual
	case t.HasDirection() && columns.AreNumeric(), areNumbers:
		return Remote
	case isPoll && !columns.AreOneGroup() && t.Header.Row > 0 && !columns.AllHeadings(header.IsVoter) && !labels.AnyHeading(header.NamesOption):
		return Usual
	}
	return Possible
}

type tickCounts struct{ ticks, others int }

func countTicks(t *sample.Table, c *sample.Column) (n tickCounts) {
	for key, cells := range c.Names {
		switch t.Words.Box(key, c.Name, 0) {
		case cell.Yes, cell.Maybe:
			n.ticks += cells
		case cell.NotATick:
			n.others += cells
		}
	}
	return n
}

// areTicks reports whether columns hold only ticks, and at least one.
func areTicks(t *sample.Table, columns sample.Columns) bool {
	has := func(key string) bool {
		return columns.Any(func(c *sample.Column) bool { return c.Has(func(v *sample.Value) bool { return v.Key == key }) })
	}
	if columns[0].Holds == header.Ticks {
		return true
	}
	// Either of x and y is a tick, but together they are names.
	if columns.Any(func(c *sample.Column) bool { return len(c.Names) > mostTickWords }) || has("-1") || has("x") && has("y") {
		return false
	}
	var all tickCounts
	for _, c := range columns {
		n := countTicks(t, c)
		all = tickCounts{all.ticks + n.ticks, all.others + n.others}
	}
	// A few mistakes become errors, and do not make the question vanish.
	return all.ticks > 0 && (all.others == 0 || 20*all.others <= all.ticks && !columns.AreNumeric())
}

// areCodedTicks reports whether each column of a question has only its own number, or nothing.
// That is how forms export tick boxes as numbers.
func areCodedTicks(columns sample.Columns) bool {
	for k, c := range columns {
		if c.Has(func(v *sample.Value) bool { return v.HasValue() && v.Value != float64(k+1) }) {
			return false
		}
	}
	return columns.AreOneGroup() && !columns.Across().AllValid()
}
