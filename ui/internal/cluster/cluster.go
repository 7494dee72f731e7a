// Package cluster cuts the order of a result at its gaps into a tree of clusters, as section 2.6 of the paper does.
package cluster

import (
	"slices"

	"clc/engine"
	"clc/engine/exact"
	"clc/ui/internal/draw"
)

// Branch joins an option, and those below it that are closer to it, to the cluster above.
type Branch struct {
	Option int
	// Gap is to the option above. It is the height of the join.
	Gap exact.Number
	// The cluster that the join makes runs from position First to position Last.
	First, Last int
}

// Tree has a branch for each position in the order. The first has no gap, and spans all.
type Tree []Branch

// New returns the tree of a result. Equal gaps within one cluster are one cut.
func New(result *engine.Result) Tree {
	order, margins := result.Order(), result.Table(engine.IntermediateMargins)
	tree := make(Tree, len(order))
	tree[0] = Branch{Option: order[0], Last: len(order) - 1}
	for k := 1; k < len(order); k++ {
		b := Branch{Option: order[k], Gap: margins.At(order[k-1], order[k]), First: k - 1}
		for b.First > 0 && tree[b.First].Gap.Cmp(b.Gap) <= 0 {
			b.First = tree[b.First].First
		}
		tree[k] = b
	}
	for k := len(order) - 1; k > 0; k-- {
		b := &tree[k]
		for b.Last = k; b.Last+1 < len(order) && tree[b.Last+1].Gap.Cmp(b.Gap) <= 0; {
			b.Last = tree[b.Last+1].Last
		}
	}
	return tree
}

// Widest returns the position of the branch with the largest gap, or 0 if all options tie.
func (t Tree) Widest() (position int) {
	for k, b := range t {
		if b.Gap.Cmp(t[position].Gap) > 0 {
			position = k
		}
	}
	return position
}

// Height returns how far along a branch joins, from 0 to 1. The first runs the whole way.
func (t Tree) Height(position, widest int) float64 {
	if position == 0 && widest > 0 {
		return 1
	}
	if widest == 0 {
		return 0
	}
	return t[position].Gap.Quo(t[widest].Gap).Float64()
}

// Lines draws the tree with a line for each option, in that many columns.
func (t Tree) Lines(width int) []string {
	columns := t.columns(max(width, 1))
	grid := make([][]rune, len(t))
	for k := range t {
		grid[k] = []rune(draw.Left(draw.Repeat("─", columns[k]+1), max(width, 1)))
	}
	for k := 1; k < len(t); k++ {
		column := columns[k]
		grid[k][column] = '┘'
		above := k - 1
		for ; above > t[k].First && grid[above][column] == ' '; above-- {
			grid[above][column] = '│'
		}
		switch joined := &grid[above][column]; {
		case *joined == '┘':
			*joined = '┤'
		case *joined == '─' && column == columns[above]:
			*joined = '┐'
		case *joined == '─':
			*joined = '┬'
		}
	}
	lines := make([]string, len(t))
	for k := range t {
		lines[k] = string(grid[k])
	}
	return lines
}

// columns returns where each branch joins. Gaps that differ get different columns where there are enough, so that the nesting shows.
func (t Tree) columns(width int) []int {
	widest, byGap := t.Widest(), make([]int, len(t)-1)
	for k := range byGap {
		byGap[k] = k + 1
	}
	slices.SortStableFunc(byGap, func(a, b int) int { return t[a].Gap.Cmp(t[b].Gap) })
	columns, previous, distinct := make([]int, len(t)), 0, 0
	for _, k := range byGap {
		if !t[k].Gap.Equal(t[previous].Gap) {
			distinct++
		}
		previous = k
	}
	previous, left, isSpread := 0, distinct, distinct < width
	for _, k := range byGap {
		columns[k] = int(t.Height(k, widest)*float64(width-1) + 0.5)
		if t[k].Gap.Equal(t[previous].Gap) {
			columns[k] = columns[previous]
		} else if left--; isSpread {
			columns[k] = min(max(columns[k], columns[previous]+1), width-1-left)
		}
		previous = k
	}
	columns[0] = columns[widest]
	return columns
}
