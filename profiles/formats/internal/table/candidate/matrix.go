package candidate

import (
	"slices"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/sample"
)

// square is a table whose rows are named as its columns are.
type square struct {
	labels *sample.Column
	rowOf  map[string]int
}

func squareIn(t *sample.Table) (s square, found bool) {
	named := cell.Set{}
	for _, c := range t.Columns {
		named[cell.Key(c.Text)] = c.Text != ""
	}
	possible := t.Columns
	if given, err := t.Titles.Parse(t.Given.NameColumns); err == nil {
		possible = t.At(given)
	}
	at := slices.IndexFunc(possible, func(c *sample.Column) bool { return c.Has(func(v *sample.Value) bool { return named[v.Key] }) })
	if at < 0 {
		return s, false
	}
	s = square{possible[at], map[string]int{}}
	for row, v := range s.labels.Cells {
		s.rowOf[v.Key] = row
	}
	return s, true
}

// hasDiagonal reports whether a column meets the row of its name in a cell without a score.
func (s square) hasDiagonal(c *sample.Column) bool {
	row, found := s.rowOf[cell.Key(c.Text)]
	return found && (c.Cells[row].Mark == cell.Mark{Kind: cell.Number} || slices.Contains(scan.DiagonalMarks, c.Cells[row].Text))
}

func findMatrix(t *sample.Table, free sample.Columns) []sample.Columns {
	s, found := squareIn(t)
	return []sample.Columns{free.Where(func(c *sample.Column) bool {
		return found && c != s.labels && c.Text != "" && (c.Marked > 0 && !cell.IsTotal([]byte(c.Text)) || s.hasDiagonal(c))
	})}
}

func describeMatrix(t *sample.Table, c *Candidate) error {
	s, found := squareIn(t)
	if !found || !c.columns.Any(s.hasDiagonal) {
		return t.Fault(0, "--layout matrix needs a column that names each row as the headings name the columns")
	}
	c.Title, c.Labels = "", []int{s.labels.Index}
	for k, column := range c.columns {
		c.Votes[k].Option = column.Text
	}
	matching := len(c.columns.Where(s.hasDiagonal))
	switch {
	case c.Transpose, matching < 2 || 2*matching <= len(t.Body) || !c.columns.AreNumeric():
	case sample.CountsVoters(s.labels.Text):
		c.Likelihood = Usual
	case s.isSymmetric(c.columns), haveSamePoints(c.columns):
		c.Likelihood = Possible
	default:
		c.Likelihood = Usual
	}
	return nil
}

// isSymmetric is true of a table of distances.
func (s square) isSymmetric(columns sample.Columns) bool {
	return len(columns) > 2 && columns.All(func(c *sample.Column) bool {
		row := s.rowOf[cell.Key(c.Text)]
		return columns.All(func(other *sample.Column) bool {
			return c.Cells[s.rowOf[cell.Key(other.Text)]].Mark == other.Cells[row].Mark
		})
	})
}

// haveSamePoints reports whether several columns all have the same numbers, as the juries of a song contest do.
func haveSamePoints(columns sample.Columns) bool {
	points := func(c *sample.Column) (sorted []float64) {
		for _, v := range sample.Filter(c.Cells, (*sample.Value).HasValue) {
			sorted = append(sorted, v.Value)
		}
		slices.Sort(sorted)
		return slices.Compact(sorted)
	}
	first := points(columns[0])
	return len(columns) > 3 && len(first) > 2 && columns.All(func(c *sample.Column) bool { return slices.Equal(points(c), first) })
}
