package sample

import (
	"fmt"
	"math"
	"slices"

	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/plan"
)

// Columns is some of a table's columns.
type Columns []*Column

// Where returns the columns that pass a test, or nil.
func (cs Columns) Where(test func(*Column) bool) Columns { return Filter(cs, test) }

// All reports whether every column passes a test.
func (cs Columns) All(test func(*Column) bool) bool { return All(cs, test) }

// Any reports whether some column passes a test.
func (cs Columns) Any(test func(*Column) bool) bool { return slices.ContainsFunc(cs, test) }

// AllHeadings reports whether every heading passes a test.
func (cs Columns) AllHeadings(test func(string) bool) bool { return All(cs.Headings(), test) }

// AnyHeading reports whether some heading passes a test.
func (cs Columns) AnyHeading(test func(string) bool) bool {
	return slices.ContainsFunc(cs.Headings(), test)
}

// Without returns the columns that are not among the others.
func (cs Columns) Without(others ...*Column) Columns {
	isGone := map[*Column]bool{}
	for _, c := range others {
		isGone[c] = true
	}
	return cs.Where(func(c *Column) bool { return !isGone[c] })
}

// With returns the columns and some others, from left to right.
func (cs Columns) With(others ...*Column) Columns {
	return slices.SortedFunc(slices.Values(slices.Concat(cs, others)), func(a, b *Column) int { return a.Index - b.Index })
}

// Reversed returns the columns in the opposite order.
func (cs Columns) Reversed() Columns {
	reversed := slices.Clone(cs)
	slices.Reverse(reversed)
	return reversed
}

// Runs cuts the columns between neighbours that are apart.
func (cs Columns) Runs(apart func(run Columns, next *Column) bool) (runs []Columns) {
	for k, c := range cs {
		if k == 0 || apart(Last(runs), c) {
			runs = append(runs, nil)
		}
		runs[len(runs)-1] = append(Last(runs), c)
	}
	return runs
}

// NotAdjacent is for [Columns.Runs].
func NotAdjacent(run Columns, next *Column) bool { return next.Index != Last(run).Index+1 }

// Groups gathers the columns that have the same key, in order. Those with the key "" are left out.
func (cs Columns) Groups(keyOf func(*Column) string) (groups []Columns) {
	place := map[string]int{"": -1}
	for _, c := range cs {
		key := keyOf(c)
		k, seen := place[key]
		if !seen {
			k, place[key], groups = len(groups), len(groups), append(groups, nil)
		}
		if k >= 0 {
			groups[k] = append(groups[k], c)
		}
	}
	return groups
}

// AreOneGroup reports whether the headings put all the columns under one title.
func (cs Columns) AreOneGroup() bool {
	return cs.All(func(c *Column) bool { return c.Group != "" && c.Group == cs[0].Group })
}

// AreNumeric reports whether the columns hold ranks or scores. Some other cells
// are allowed, so that they become errors and do not make an option vanish.
func (cs Columns) AreNumeric() bool {
	filled, marked := 0, 0
	for _, c := range cs {
		filled, marked = filled+c.Filled, marked+c.Marked
	}
	return marked > 0 && 4*marked >= filled
}

// AreNumbered reports whether the headings count from 1. The first may lack its number, as "Top choice" does.
func (cs Columns) AreNumbered() bool {
	for k, c := range cs {
		if numbers := cell.NumbersIn(c.Name); !slices.Contains(numbers, k+1) && (k > 0 || len(numbers) > 0) {
			return false
		}
	}
	return len(cs) > 1
}

// HaveOneScale reports whether the columns' numbers are of a like size, as one voter's scores are.
func (cs Columns) HaveOneScale() bool {
	least, most := math.Inf(1), 0.0
	for _, c := range cs {
		if top := c.Highest; top > 0 {
			least, most = min(least, top), max(most, top)
		}
	}
	return most <= 20*least || least >= 1 && most <= 100
}

// Spans reports whether a column's numbers are hardly higher than those of these.
func (cs Columns) Spans(c *Column) bool {
	top := c.Highest
	return cs.Any(func(other *Column) bool { return top <= 1.5*other.Highest+1 })
}

// SumUpTo reports whether a column has the sum, or the mean, of these in every row.
func (cs Columns) SumUpTo(c *Column) bool {
	sums, means := 0, 0
	for row, total := range c.Cells {
		sum, n := 0.0, 0.0
		for _, part := range cs {
			sum, n = sum+part.Cells[row].Value, n+float64(Count(part.Cells[row].HasValue()))
		}
		sums += Count(math.Abs(sum-total.Value) < 1e-6)
		means += Count(math.Abs(sum/n-total.Value) < 0.051)
		if max(sums, means) <= row {
			return false
		}
	}
	return len(cs) > 1 && len(c.Cells) > 2 && (sums == len(c.Cells) || c.Has((*Value).IsFraction))
}

// Names returns the different names in the columns, as they were first typed.
func (cs Columns) Names() (names []string) {
	seen := cell.Set{}
	for _, row := range cs.Rows() {
		for _, v := range row {
			if v.IsName() && !seen[v.Key] {
				seen[v.Key], names = true, append(names, v.Text)
			}
		}
	}
	return names
}

// Rows returns the cells row by row. The caller must not change them.
func (cs Columns) Rows() Ballots {
	if len(cs) == 0 {
		return nil
	}
	return cs[0].rows.get(cs, nil, cs.gatherRows)
}

func (cs Columns) gatherRows() Ballots {
	rows := make(Ballots, len(cs[0].Cells))
	cells := make([]*Value, 0, len(rows)*len(cs))
	for row := range rows {
		for _, c := range cs {
			cells = append(cells, c.Cells[row])
		}
		rows[row] = cells[len(cells)-len(cs):]
	}
	return rows
}

// Down returns the cells column by column.
func (cs Columns) Down() (cells Ballots) {
	for _, c := range cs {
		cells = append(cells, c.Cells)
	}
	return cells
}

// Indexes returns where the columns are in a row.
func (cs Columns) Indexes() (at []int) {
	for _, c := range cs {
		at = append(at, c.Index)
	}
	return at
}

// Headings returns the whole heading of each column.
func (cs Columns) Headings() (texts []string) {
	for _, c := range cs {
		texts = append(texts, c.Text)
	}
	return texts
}

// Quoted names the columns for a message.
func (cs Columns) Quoted() string {
	first, last := cs[0], Last(cs)
	switch isRun := max(first.Index, last.Index)-min(first.Index, last.Index) == len(cs)-1; {
	case len(cs) == 1:
		return first.Quoted()
	case len(cs) == 2:
		return first.Quoted() + " and " + last.Quoted()
	case isRun && first.Text == "" && last.Text == "":
		return "columns " + plan.Letter(first.Index) + " to " + plan.Letter(last.Index)
	case isRun:
		return first.Quoted() + " to " + last.Quoted()
	case len(cs) == 3:
		return first.Quoted() + ", " + cs[1:].Quoted()
	}
	return fmt.Sprintf("%s, %s and %d more", first.Quoted(), cs[1].Quoted(), len(cs)-2)
}
