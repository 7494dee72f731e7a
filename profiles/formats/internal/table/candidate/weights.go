package candidate

import (
	"slices"
	"strconv"

	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/header"
	"clc/profiles/formats/internal/table/plan"
	"clc/profiles/formats/internal/table/sample"
)

func completeWeights(t *sample.Table, c *Candidate, unread sample.Columns) {
	headed := unread.Where(func(column *sample.Column) bool {
		// A column of "Voters" or "Votes" may hold names instead.
		return column.Purpose == header.Weight && (!column.IsText() || !slices.Contains([]string{"voters", "votes", "ballots"}, cell.Key(column.Text)))
	})
	// A table that has nothing but the votes and some numbers is likely a summary of the ballots.
	filled := unread.Where(func(column *sample.Column) bool { return !column.IsEmpty() })
	isPlain := t.Header.Exporter == "" && t.Layout() == "" && t.Given.Columns == ""
	isSummary := isPlain && len(filled) == 1 && filled[0].MayCount() && (filled[0].Text != "" || t.Header.Row == 0)
	if len(headed) > 0 {
		c.Weight = headed[0].Index
	}
	if len(headed) > 1 || headed == nil && isSummary && c.Layout != plan.Pairs && c.Layout != plan.Long {
		c.Open = append(c.Open, plan.AboutWeights, plan.AboutColumns)
	}
}

// completeWeightRow finds the weights of a table with a column per voter, as in
// the textbooks' tables that start with "Number of voters".
func completeWeightRow(t *sample.Table, c *Candidate) error {
	wanted := t.Given.WeightColumn
	if number, err := strconv.Atoi(wanted); err == nil && number > 0 {
		if c.Weight = number; t.Complete && !slices.ContainsFunc(t.Rows, func(row cell.Row) bool { return row.Number == number }) {
			return t.Fault(0, "--weight-column: row %d is empty", number)
		}
		return nil
	}
	for _, row := range t.Rows {
		isWanted := wanted != "" && cell.Key(row.At(0)) == cell.Key(wanted)
		wasCut := c.LastRow > 0 && row.Number > c.LastRow && t.Given.LastRow == 0
		isLabelled := wanted == "" && t.LabelsWeights(row, c.columns) && (c.Layout == plan.Ranks || wasCut)
		if (isWanted || isLabelled) && row.Number >= t.Header.Row {
			c.Weight = row.Number
			return nil
		}
	}
	switch {
	case wanted != "" && wanted != plan.NoColumn:
		return t.Fault(0, "--weight-column: with --transpose, give the number or the label of the row that has the weights")
	case wanted != "" || c.Layout != plan.Ranks:
	case c.columns.AllHeadings(sample.CountsVoters):
		c.Weight = t.Header.Row
	default:
		c.Open = append(c.Open, plan.AboutWeights)
	}
	return nil
}
