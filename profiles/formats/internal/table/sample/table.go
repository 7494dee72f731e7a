// Package sample describes the rows of a table that are held in memory: where its
// header and its ballots seem to be, and what each column holds. The candidates
// and the audit both work from this description, and it decides nothing for them.
package sample

import (
	"fmt"
	"slices"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/header"
	"clc/profiles/formats/internal/table/plan"
)

// Sample is the rows that are held of a table, without the empty ones.
type Sample struct {
	Rows []cell.Row
	// Complete says that the table has no other rows. Ends says that at least its last ones are here.
	Complete, Ends bool
	// Delimiter parts the cells of a text file. It is 0 in a workbook.
	Delimiter byte
	// Remarks has the text around the table in a workbook: the name of its sheet, and what the other sheets say.
	Remarks []string
}

// Table is a sample, as it looks under the flags that were given.
type Table struct {
	Sample
	Given  scan.Options
	Words  cell.Words
	Header header.Header
	Titles plan.Titles
	// HeaderIsLikeBallot says that a row which is the same as the header is a vote, and no repeated header.
	HeaderIsLikeBallot bool
	// Body has the rows that are taken for ballots, and Cut those among or after them that are not.
	Body, Cut []cell.Row
	Columns   Columns

	values map[string]*Value
}

// New describes a sample. The options must have passed [plan.Check]. A table comes back even with an error.
func New(s Sample, given scan.Options) (*Table, error) {
	t := &Table{Sample: s, Given: given, values: map[string]*Value{}}
	t.Words = cell.NewWords(cell.Extras{
		Unranked: given.Unranked, NoOpinion: given.NoOpinion, Scale: t.Scale(), Names: given.OptionNames, ReadsTimes: t.HasDirection(),
	})
	if len(s.Rows) == 0 {
		return t, &scan.Error{Line: 1, Column: 1, Cause: "found no votes: the table is empty"}
	}
	if err := t.findHeader(); err != nil {
		return t, err
	}
	t.findBody()
	t.describeColumns()
	if len(t.Body) == 0 {
		return t, t.Fault(0, "the table has a header but no ballots")
	}
	return t, nil
}

// Layout returns the one that was given, or "".
func (t *Table) Layout() plan.Layout { return plan.Layout(t.Given.Layout) }

// Separator returns the one that was given for names in a cell, or "".
func (t *Table) Separator() string { return plan.ParseSeparator(t.Given.Separator) }

// Scale returns the grades that were given, if any.
func (t *Table) Scale() []string {
	scale, _ := plan.ParseScale(t.Given.Scale)
	return scale
}

// HasDirection reports whether the flags say which marks are better.
func (t *Table) HasDirection() bool {
	return t.Given.HigherIsBetter || t.Given.LowerIsBetter || t.Given.Scale != ""
}

// Fault returns an error at a column's heading.
func (t *Table) Fault(column int, format string, args ...any) error {
	return &scan.Error{Line: max(t.Header.Line, 1), Column: column + 1, Cause: fmt.Sprintf(format, args...)}
}

// ValueOf returns what a text could mean. Equal texts give the same pointer.
func (t *Table) ValueOf(text string) *Value {
	v := t.values[text]
	if v == nil {
		v = newValue(text, t.Words)
		t.values[text] = v
	}
	return v
}

// At returns the columns with those indexes.
func (t *Table) At(indexes []int) (columns Columns) {
	for _, index := range indexes {
		columns = append(columns, t.Columns[index])
	}
	return columns
}

// Answer returns the answer that changes the given options in that way.
func (t *Table) Answer(label string, change func(*scan.Options)) plan.Answer {
	options := t.Given
	options.Unranked, options.OptionNames = slices.Clip(options.Unranked), slices.Clip(options.OptionNames)
	change(&options)
	return plan.Answer{Label: label, Options: options}
}

// Reading returns the answer that reads the vote of that plan.
func (t *Table) Reading(label string, p *plan.Plan) plan.Answer {
	return plan.Answer{Label: label, Options: p.WithVote(t.Given, t.Titles)}
}

// Describe says in a few words what sets a plan's layout apart.
func (t *Table) Describe(p *plan.Plan) string {
	switch columns := t.At(p.Columns()); {
	case p.Layout == plan.Long:
		return fmt.Sprintf("voters under %s, options under %s and marks under %s", columns[0].Quoted(), columns[1].Quoted(), columns[2].Quoted())
	case p.Layout == plan.Pairs && len(columns) > 2:
		return fmt.Sprintf("duels of %s, with the result under %s", columns[:2].Quoted(), columns[2:].Quoted())
	case p.Layout == plan.Options && p.Transpose:
		return "each column is a voter"
	case p.Layout == plan.Options:
		return "each row is a voter"
	case p.Layout == plan.Ranks && !p.Transpose && len(columns) > 1:
		return "a column per rank, and " + columns[0].Quoted() + " is the best"
	}
	return p.Description()
}

func (t *Table) describeColumns() {
	const mostCells = 400_000
	width := len(t.Header.Columns)
	for _, row := range t.Body {
		width = max(width, len(row.Cells))
	}
	// A row far longer than the rest must not make every other as long.
	if len(t.Body) > 0 {
		width = min(width, max(len(t.Header.Columns)+1, len(t.Body[len(t.Body)/2].Cells), mostCells/len(t.Body)))
	}
	for index := range width {
		c := &Column{Index: index, Column: header.Plain(""), Cells: make([]*Value, len(t.Body))}
		if index < len(t.Header.Columns) {
			c.Column = t.Header.Columns[index]
		}
		if t.Header.Row == 0 || t.Words.IsOption(c.Name) {
			c.Purpose = header.NoPurpose
		}
		for k, row := range t.Body {
			c.Cells[k] = t.ValueOf(row.At(index))
		}
		t.Columns, t.Titles = append(t.Columns, c), append(t.Titles, []string{c.Text, c.Name, c.Code})
	}
	if t.wordedMarksAreNames() {
		for _, v := range t.values {
			if v.isWorded {
				v.Mark = cell.Mark{Kind: cell.Other}
			}
		}
	}
	for _, c := range t.Columns {
		c.countCells()
	}
}

// wordedMarksAreNames reports whether cells such as "Option 2" are names in this table. They
// are if they stand among other names, or in one column only.
func (t *Table) wordedMarksAreNames() bool {
	worded := t.Columns.Where(func(c *Column) bool { return c.Has(func(v *Value) bool { return v.isWorded }) })
	hasNumbers := func(c *Column) bool {
		return c.Has(func(v *Value) bool { return v.HasValue() && !v.isWorded && !v.isTime })
	}
	hasWords := func(c *Column) bool { return c.Has(func(v *Value) bool { return v.Kind == cell.Other }) }
	return !worded.Any(hasNumbers) && (len(worded) == 1 || worded.Any(func(c *Column) bool {
		return hasWords(c) || c.Index > 0 && c.Continues(t.Columns[c.Index-1]) && hasWords(t.Columns[c.Index-1])
	}))
}
