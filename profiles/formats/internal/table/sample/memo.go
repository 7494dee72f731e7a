package sample

import (
	"encoding/binary"
	"math"

	"clc/profiles/formats/internal/table/cell"
)

// memos holds what was worked out about sets of columns that start with one column.
// Every candidate and every doubt asks the same few things again.
type memos struct {
	rows        memo[Ballots]
	fits        memo[Fit]
	listsCodes  memo[bool]
	headingRank func() (cell.Rank, bool)
}

type memo[T any] map[string]T

// get returns what was worked out for those columns and numbers, and works it out the first time.
func (m *memo[T]) get(columns Columns, numbers []float64, workOut func() T) T {
	key := binary.AppendUvarint(nil, uint64(len(columns)))
	for _, c := range columns {
		key = binary.AppendUvarint(key, uint64(c.Index))
	}
	for _, n := range numbers {
		key = binary.AppendUvarint(key, math.Float64bits(n))
	}
	value, isKnown := (*m)[string(key)]
	if !isKnown {
		if value = workOut(); *m == nil {
			*m = memo[T]{}
		}
		(*m)[string(key)] = value
	}
	return value
}
