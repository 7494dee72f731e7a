package profiles

import (
	"fmt"
	"slices"

	"clc/engine/exact"
)

// Matrix is a set of scores that were counted elsewhere.
type Matrix struct {
	// Weight is the number of voters that the scores were counted from.
	Weight exact.Number
	// Blank is the part of Weight known to have added nothing to any pair.
	Blank exact.Number
	// Rows holds at [x][y] the weight that prefers x to y. It has a row and a
	// column for every option; the diagonal is ignored.
	Rows [][]exact.Number
	// Line is where the matrix began in [Profile.Source], from 1; else 0.
	Line int

	// cast also has the options that [Profile.Withdraw] took out, after the others.
	cast *Matrix
}

// WithCell returns the matrix with another score for x over y.
func (m *Matrix) WithCell(x, y int, score exact.Number) *Matrix {
	changed := *m
	changed.Rows = slices.Clone(m.Rows)
	changed.Rows[x] = slices.Clone(m.Rows[x])
	changed.Rows[x][y] = score
	return &changed
}

// Rearranged returns the matrix whose option k is this one's option from[k],
// or has no scores where from[k] is negative. Two copies of an option have no
// score against each other.
func (m *Matrix) Rearranged(from []int) *Matrix {
	changed := *m
	if m.cast != nil {
		changed.cast = m.cast.Rearranged(slices.Concat(from, indexes(len(m.cast.Rows))[len(m.Rows):]))
	}
	changed.Rows = make([][]exact.Number, len(from))
	for x, oldX := range from {
		changed.Rows[x] = make([]exact.Number, len(from))
		for y, oldY := range from {
			if oldX >= 0 && oldY >= 0 && oldX != oldY {
				changed.Rows[x][y] = m.Rows[oldX][oldY]
			}
		}
	}
	return &changed
}

// Check reports the first thing that makes the matrix impossible for those options.
func (m *Matrix) Check(options []Option) error {
	wrongLength := func(row []exact.Number) bool { return len(row) != len(options) }
	if len(m.Rows) != len(options) || slices.ContainsFunc(m.Rows, wrongLength) {
		return fmt.Errorf("a matrix needs %d rows and columns, one for each option", len(options))
	}
	voting := m.Weight.Sub(m.Blank)
	if m.Blank.Sign() < 0 || voting.Sign() < 0 {
		return fmt.Errorf("a matrix cannot have %s voters of whom %s are blank", m.Weight, m.Blank)
	}
	for x := range m.Rows {
		for y := range x {
			forward, backward := m.Rows[y][x], m.Rows[x][y]
			if forward.Sign() < 0 || backward.Sign() < 0 {
				return fmt.Errorf("a score between %q and %q is negative", options[y].ID, options[x].ID)
			}
			if sum := forward.Add(backward); sum.Cmp(voting) > 0 {
				return fmt.Errorf("the scores of %q and %q add up to %s, more than the matrix's %s voters",
					options[y].ID, options[x].ID, sum, voting)
			}
		}
	}
	return nil
}
