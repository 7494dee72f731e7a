package pane

import (
	"slices"
	"strings"

	"clc/ui/internal/draw"
	"clc/ui/internal/keys"
	"clc/ui/internal/words"
)

// List shows a table in a pane: the summary, the rows with a pointer, and the details of the selected row.
// It scrolls by itself, because bubbles' viewport has neither a pointer nor a fixed heading.
type List struct {
	// Table must be drawn two columns narrower than the pane, for the pointer.
	Table Table
	// Row is the selected row, and ID its name if the table gives one.
	Row int
	ID  string

	// top is the first row that the last frame showed, and topLine the line that it was on.
	top, topLine, shown int
}

// View returns the lines, and sets the box's labels apart from its title.
func (l *List) View(t draw.Theme, box *draw.Box, width, height int) []string {
	table := l.Table
	if k := slices.Index(table.IDs, l.ID); k >= 0 {
		l.Row = k
	}
	l.Row = keys.Within(l.Row, len(table.Rows))
	lines := draw.Abridge(t.Bold.Paragraph(table.Summary, width), width, min(max(height/5, 1), 3))
	for _, head := range table.Head {
		lines = append(lines, "  "+head)
	}
	l.shown = min(len(table.Rows), max(height-len(lines)-min(height/3, 5), 1))
	l.top, l.topLine = draw.Scroll(l.top, l.Row, l.shown, len(table.Rows)), len(lines)
	for k := l.top; k < l.top+l.shown; k++ {
		lines = append(lines, l.margin(t, k)+table.Rows[k])
	}
	box.Aside, box.Foot = l.more(t), t.Faint.Render(table.Key)
	details := l.details(t, width)
	if len(lines)+len(details) < height {
		lines = append(lines, "")
	}
	return append(lines, draw.Abridge(details, width, max(height-len(lines), 0))...)
}

// margin returns the pointer, or an arrow on a row beyond which there are more.
func (l *List) margin(t draw.Theme, row int) string {
	switch {
	case row == l.Row:
	case row == l.top && row > 0:
		return "↑ "
	case row == l.top+l.shown-1 && row < len(l.Table.Rows)-1:
		return "↓ "
	}
	return t.Pointer(row == l.Row)
}

// more counts the rows that are out of view.
func (l *List) more(t draw.Theme) string {
	var counts []string
	if l.top > 0 {
		counts = append(counts, "↑ "+words.Grouped(l.top))
	}
	if below := len(l.Table.Rows) - l.top - l.shown; below > 0 {
		counts = append(counts, "↓ "+words.Grouped(below))
	}
	if counts == nil {
		return ""
	}
	return t.Bold.Render(strings.Join(counts, " ") + " more")
}

// details explains the selected row, and then the whole table.
func (l *List) details(t draw.Theme, width int) []string {
	var detail []string
	if l.Row < len(l.Table.Details) {
		for line := range strings.SplitSeq(l.Table.Details[l.Row], "\n") {
			// A line that fits keeps its spaces, which may line up a table.
			if draw.Width(line) <= width {
				detail = append(detail, line)
			} else {
				detail = append(detail, draw.Wrap(line, width)...)
			}
		}
	}
	if l.Table.Note == "" {
		return detail
	}
	return slices.Concat(detail, []string{""}, t.Faint.Paragraph(l.Table.Note, width))
}

// Words returns all that the table says of itself and of the selected row, for a page of its own.
func (l *List) Words(t draw.Theme, width int) []string {
	return slices.Concat(t.Bold.Paragraph(l.Table.Summary, width), []string{""}, l.details(t, width), t.Faint.Paragraph(l.Table.Key, width))
}

// Scroll moves the pointer.
func (l *List) Scroll(by int) { l.selectRow(l.Row + by) }

func (l *List) selectRow(row int) {
	l.Row, l.ID = keys.Within(row, len(l.Table.Rows)), ""
	if l.Row < len(l.Table.IDs) {
		l.ID = l.Table.IDs[l.Row]
	}
}

// Click selects the row on a line of the last frame.
func (l *List) Click(_, y int) {
	if y >= l.topLine && y < l.topLine+l.shown {
		l.selectRow(l.top + y - l.topLine)
	}
}

// RowKeys returns the keys that move the pointer. They have no Help, because every list has them.
func (l *List) RowKeys() []keys.Action {
	actions := keys.Rows("row", l.Scroll)
	for k := range actions {
		actions[k].Help = ""
	}
	return actions
}
