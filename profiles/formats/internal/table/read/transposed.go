package read

import (
	"strconv"
	"strings"

	"clc/engine"
	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/plan"
)

// transposed reads a table with a column per voter. It holds the rows, and at the
// end gives each column, as a row, to a reader of the plan's layout.
type transposed struct {
	*Reader
	rows    []heldRow
	weights *heldRow
}

// heldRow is a copy of a row.
type heldRow struct {
	cells [][]byte
	line  int
}

func (r *Reader) hold() heldRow {
	// One array backs all the cells. Two spare bytes let the last be read as plain ranks are.
	size := 2
	for _, c := range r.cells {
		size += len(c)
	}
	text := make([]byte, 0, size)
	row := heldRow{line: r.line}
	for _, c := range r.cells {
		text = append(text, c...)
		row.cells = append(row.cells, text[len(text)-len(c):])
	}
	return row
}

func (t *transposed) row() error {
	row := t.hold()
	switch {
	case t.number == t.plan.Weight:
		t.weights = &row
	case len(t.rows) > 2*engine.MaxOptions:
		return t.fail(0, "a table with a column per voter may have at most %s", scan.Plural(engine.MaxOptions, "option"))
	case t.hasVotes() || t.nameOf(row) != "":
		t.rows = append(t.rows, row)
	}
	return nil
}

// nameOf joins the cells that name a row, such as the two dancers of a couple.
func (t *transposed) nameOf(row heldRow) string {
	var parts []string
	for _, column := range t.plan.Labels {
		if text := cell.Text(row.cells[column]); text != "" {
			parts = append(parts, cell.Name(text))
		}
	}
	return strings.Join(parts, " & ")
}

func (t *transposed) end() error {
	if len(t.rows) == 0 {
		return t.fail(0, "the table has no rows with votes")
	}
	turned := newReader(t.file, t.turnedPlan())
	voter := 0
	turned.locate = func(column int) (int, int) { return t.rows[column].line, voter + 1 }
	layout, err := turned.newLayout()
	if err != nil {
		return err
	}
	for _, voter = range t.columns {
		turned.cells = turned.cells[:0]
		for k, row := range t.rows {
			turned.cells = append(turned.cells, row.cells[voter])
			turned.plan.Headings[k] = t.plan.Heading(voter)
		}
		if err := layout.row(); err != nil {
			return err
		}
	}
	return layout.end()
}

// turnedPlan returns the plan for the table with its rows as columns. It adds the weights to the rows.
func (t *transposed) turnedPlan() *plan.Plan {
	turned := *t.plan
	turned.Transpose, turned.Votes, turned.Weight = false, nil, plan.None
	for k, row := range t.rows {
		vote := plan.Vote{Column: k, Option: t.nameOf(row)}
		if len(t.plan.Labels) == 0 {
			vote.Option = strconv.Itoa(k + 1)
		}
		turned.Votes = append(turned.Votes, vote)
	}
	if t.plan.Weight != plan.None {
		turned.Weight = len(t.rows)
		t.rows = append(t.rows, t.weightRow())
	}
	turned.Headings = make([]string, len(t.rows))
	return &turned
}

// weightRow returns the row of weights. It may be the header, with headings such as "14 voters".
func (t *transposed) weightRow() heldRow {
	if t.weights != nil {
		return *t.weights
	}
	row := heldRow{cells: make([][]byte, len(t.plan.Headings)), line: t.plan.HeaderLine}
	for column, heading := range t.plan.Headings {
		if t.plan.Weight == t.plan.HeaderRow {
			row.cells[column] = []byte(cornerVoters().ReplaceAllString(heading, "$1"))
		}
	}
	return row
}
