package report

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"clc/ui/internal/explain"
	"clc/ui/internal/words"
)

// Table is a table by itself, for a handout. Its cells are plain text.
type Table struct {
	Title       string
	Assumptions []explain.Assumption
	Columns     []string
	Rows        [][]string
	// Notes follow it.
	Notes []string
}

// Write writes it as "markdown" or "latex". Columns of numbers are aligned right, and empty ones are left out.
func (t Table) Write(out io.Writer, format string) {
	grid := table{Rows: make([][]string, len(t.Rows))}
	for c, title := range t.Columns {
		if !slices.ContainsFunc(t.Rows, func(row []string) bool { return row[c] != "" }) && len(t.Rows) > 0 {
			continue
		}
		hasWords := slices.ContainsFunc(t.Rows, func(row []string) bool {
			_, err := strconv.ParseFloat(row[c], 64)
			return err != nil && row[c] != ""
		})
		grid.Columns = append(grid.Columns, column{Title: words.Clean(title), Words: hasWords})
		for r, row := range t.Rows {
			grid.Rows[r] = append(grid.Rows[r], words.Clean(row[c]))
		}
	}
	var opening, notes []string
	for _, a := range t.Assumptions {
		opening = slices.Concat(opening, []string{a.Heading()}, a.Sentences())
	}
	for _, note := range t.Notes {
		notes = append(notes, words.Clean(note))
	}
	if format == "markdown" {
		w := markdownWriter{out}
		fmt.Fprintf(out, "# %s\n", markdownLine(words.Clean(t.Title)))
		w.paragraph("%s", opening...)
		w.table(grid)
		w.paragraph("%s", notes...)
		return
	}
	w := latexWriter{new(strings.Builder)}
	w.paragraph(`\section*{%s}`, words.Clean(t.Title))
	w.paragraph(`%s`, opening...)
	w.table(grid)
	w.paragraph(`{\small %s\par}`, notes...)
	w.finish(out)
}
