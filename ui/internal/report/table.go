package report

import (
	"slices"
	"sort"

	"clc/ui/internal/words"
)

// table is a grid of plain text.
type table struct {
	Caption string
	Columns []column
	Rows    [][]string
	// Options is nil, or the option of each row, for its colour.
	Options []int
	// Bars is nil, or the length of each row's bar as a share of the longest.
	Bars []float64
	// Winners is the number of leading rows that stand out.
	Winners int
	// Matrix says that row k and column k+1 are the same option.
	Matrix bool
	// IsOfDuels marks a part of the table of duels, and Upright says that its headings are turned to save width.
	IsOfDuels, Upright bool
	// Beats is nil, or marks the cells that are greater than their opposites.
	Beats [][]bool
}

type column struct {
	// Name is what Title stands for, if that is only a number.
	Title, Name string
	// Words are aligned left and may wrap. Other cells are numbers.
	Words bool
}

var optionColumn = column{Title: "Option", Words: true}

// diagonal fills the cells where an option meets itself.
const diagonal = "·"

func (t table) titles() []string {
	titles := make([]string, len(t.Columns))
	for c, column := range t.Columns {
		titles[c] = column.Title
	}
	return titles
}

// widths returns the width of the widest cell of each column.
func (t table) widths(measure func(string) int) []int {
	widths := make([]int, len(t.Columns))
	for _, row := range append([][]string{t.titles()}, t.Rows...) {
		for c, cell := range row {
			widths[c] = max(widths[c], measure(cell))
		}
	}
	return widths
}

// widestNumber returns the width of the widest cell of a matrix, apart from its headings.
func (t table) widestNumber() (widest int) {
	for _, row := range t.Rows {
		for _, cell := range row[1:] {
			widest = max(widest, words.Width(cell))
		}
	}
	return widest
}

// span returns the width of columns set with a gap between them.
func span(widths []int, gap int) int {
	total := -gap
	for _, width := range widths {
		total += width + gap
	}
	return total
}

func evenOut(widths []int) {
	widest := slices.Max(widths)
	for c := range widths {
		widths[c] = widest
	}
}

// narrow takes from the widest column of words until the table fits in room,
// but leaves each at least floor.
func (t table) narrow(widths []int, gap, room, floor int) {
	for excess := span(widths, gap) - room; excess > 0; excess-- {
		widest := -1
		for c, column := range t.Columns {
			if column.Words && widths[c] > floor && (widest < 0 || widths[c] > widths[widest]) {
				widest = c
			}
		}
		if widest < 0 {
			return
		}
		widths[widest]--
	}
}

// blocks splits the columns into the fewest runs that fit in room, each led by
// the columns that name the row. The runs are about equal, so that no column is left alone.
func (t table) blocks(widths []int, gap, room int) [][]int {
	lead := 1 + max(0, slices.Index(t.Columns, optionColumn))
	fewest := len(fill(widths, lead, gap, room))
	least := sort.Search(room, func(less int) bool { return len(fill(widths, lead, gap, less)) <= fewest })
	return fill(widths, lead, gap, least)
}

// fill puts as many columns in each run as fit, and at least one beside those that lead.
func fill(widths []int, lead, gap, room int) [][]int {
	var all [][]int
	var block []int
	used := -gap
	for c := range widths {
		if len(block) > lead && used+gap+widths[c] > room {
			all, block, used = append(all, block), slices.Clone(block[:lead]), span(widths[:lead], gap)
		}
		block, used = append(block, c), used+gap+widths[c]
	}
	return append(all, block)
}
