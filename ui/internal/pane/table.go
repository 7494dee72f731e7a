package pane

import (
	"clc/ui/internal/draw"
)

// Table is an experiment as a list to scroll through.
type Table struct {
	// Summary is the finding in one sentence.
	Summary string
	// Head stays in place above the rows, and lines up with them.
	Head []string
	// Rows leave no room for a pointer: ask for two columns less.
	Rows []string
	// Details has a few sentences on each row.
	Details []string
	// IDs, if set, names each row, so that the pointer stays on it when the rows change their order.
	IDs []string
	// Key explains the symbols that the rows use, and Note how to read the
	// figures. Either may be empty.
	Key, Note string
}

// Within cuts the lines to that width.
func (t Table) Within(width int) Table {
	for _, lines := range [][]string{t.Head, t.Rows} {
		for k, line := range lines {
			lines[k] = draw.Cut(line, width)
		}
	}
	return t
}
