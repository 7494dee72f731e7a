package draw

// Cell is one entry of a [Grid].
type Cell struct {
	Text string
	// Mark is one character after the text that says what Style shows.
	Mark  string
	Style Style
	// KeepsMark says that the mark matters more than a change, where only one of them fits.
	KeepsMark bool
	// Lit cells are those that the cell under the cursor came from.
	Lit bool
	// Change is 1 for a gain on the baseline and -1 for a loss, and By is its size.
	Change int
	By     string
}

// Heading names a row or a column.
type Heading struct {
	Label string
	// Name is added to a row's label where there is room.
	Name  string
	Style Style
}

// Grid is a table with fixed headings that asks only for the cells in view.
// Before it scrolls sideways, it shortens its headings and closes up its columns.
type Grid struct {
	Rows, Columns             int
	RowHeading, ColumnHeading func(index int) Heading
	Cell                      func(row, column int) Cell
	// Row and Column are kept in view, and bracketed if Cursor is set.
	Row, Column int
	Cursor      bool
}

// Viewport is how far a grid has scrolled.
type Viewport struct{ Top, Left int }

// Picture is something drawn, and a way back from a place in it to what is there.
type Picture struct {
	Lines []string
	// Partial says that not everything fitted, and Cramped that it fitted only by closing up or cutting headings.
	Partial, Cramped bool
	// Hit may be nil. It gives a column of -1 where only the row matters.
	Hit func(x, y int) (row, column int, ok bool)
}

// Render draws as much of the grid as fits, scrolling view to the cursor.
func (g Grid) Render(t Theme, view *Viewport, width, height int) Picture {
	l := g.layOut(view, width, height)
	lines := []string{l.headingLine(t)}
	for k := range l.rows {
		cells, changes := l.cellLine(t, k)
		lines = append(lines, l.rowLabel(t, k)+cells)
		if l.changesBelow {
			lines = append(lines, Spaces(l.margin())+changes)
		}
	}
	hit := func(x, y int) (row, column int, ok bool) {
		x -= l.margin()
		for ; column < len(l.columns) && x >= l.columns[column].width; column++ {
			x -= l.columns[column].width
		}
		row = (y - 1) * len(l.rows) / max(len(lines)-1, 1)
		return l.top + row, l.left + column, y >= 1 && y < len(lines) && column < len(l.columns)
	}
	return Picture{Lines: lines, Partial: len(l.rows) < g.Rows || len(l.columns) < g.Columns, Cramped: l.cramped(), Hit: hit}
}

func (l gridLayout) headingLine(t Theme) string {
	line := Spaces(l.margin()-1) + more(t, l.left > 0, "‹")
	labels := make([]string, len(l.columns))
	for k, c := range l.columns {
		labels[k] = c.heading.Label
	}
	for k, c := range l.columns {
		style, label := c.heading.Style, shorten(labels, k, c.width-1)
		if l.Cursor && l.left+k == l.Column {
			style = style.With(t.Bold)
		}
		// A heading ends above the last digits, unless it needs the room after them.
		after := min(l.spacing-1+c.mark, c.width-1-Width(label))
		line += Right(style.Render(label), c.width-after) + Spaces(after)
	}
	return line + more(t, l.left+len(l.columns) < l.Columns, "›")
}

func (l gridLayout) rowLabel(t Theme, k int) string {
	labels := make([]string, len(l.rows))
	for k, row := range l.rows {
		labels[k] = row.Label
	}
	style := l.rows[k].Style
	if l.top+k == l.Row {
		style = style.With(t.Bold)
	}
	label := Left(style.Render(shorten(labels, k, l.labelWidth)), l.labelWidth)
	if l.nameWidth > 0 {
		label += " " + t.Faint.Render(Left(l.rows[k].Name, l.nameWidth))
	}
	if k == len(l.rows)-1 && l.top+len(l.rows) < l.Rows {
		return label + more(t, true, "↓")
	}
	return label + more(t, k == 0 && l.top > 0, "↑")
}

// cellLine returns the cells of the k-th row in view, and the line of changes to go below them.
func (l gridLayout) cellLine(t Theme, k int) (cells, changes string) {
	used, edge, pending, gap := 0, 0, "", 0
	if l.spacing == closeSpacing && l.columns[0].mark > 0 {
		// An arrow must not join two cells.
		gap = 1
	}
	for index, c := range l.columns {
		cell := c.cells[k]
		if l.spacing == closeSpacing && !l.changesBelow && c.mark > 0 && cell.Change != 0 && !cell.KeepsMark {
			// An arrow between close cells would join them, so it takes the place of the mark.
			cell.Mark, cell.Change = Theme{}.Change(cell.Change, ""), 0
		}
		open, shut, style := l.brackets(t, index, k)
		edge += c.width
		start := edge - (l.spacing - 1) - c.mark - Width(cell.Text) - len(open)
		// The change of the cell before goes in the space between them, if there is any.
		if used+Width(pending)+gap <= start {
			cells, used = cells+pending, used+Width(pending)
		}
		text := open + cell.Text + cell.Mark + shut
		cells, used = cells+Spaces(start-used)+style.Render(text), max(start, used)+Width(text)
		switch {
		case l.changesBelow:
			changes += Right(t.Change(cell.Change, cell.By), c.width-(l.spacing-1)) + Spaces(l.spacing-1)
		case l.spacing > arrowSpacing:
			pending = t.Change(cell.Change, cell.By)
		default:
			pending = t.Change(cell.Change, "")
		}
	}
	if used+Width(pending) <= edge+1 {
		cells += pending
	}
	return cells, changes
}

// brackets returns what encloses a cell: square brackets for the cursor and
// round ones for a lit cell. In close columns, lit neighbours share theirs.
func (l gridLayout) brackets(t Theme, index, k int) (open, shut string, style Style) {
	isCursor := func(index int) bool { return l.Cursor && l.left+index == l.Column && l.top+k == l.Row }
	unless := func(bracket string, neighbour int) string {
		if l.spacing == closeSpacing && neighbour >= 0 && neighbour < len(l.columns) && (isCursor(neighbour) || l.columns[neighbour].cells[k].Lit) {
			return ""
		}
		return bracket
	}
	// reachesCursor follows the lit cells to one side.
	reachesCursor := func(step int) bool {
		next := index + step
		for next >= 0 && next < len(l.columns) && !isCursor(next) && l.columns[next].cells[k].Lit {
			next += step
		}
		return isCursor(next)
	}
	switch cell := l.columns[index].cells[k]; {
	case isCursor(index):
		return "[", "]", t.Cursor
	case cell.Lit && l.spacing == closeSpacing && t.Depth > NoColour && (reachesCursor(-1) || reachesCursor(1)):
		// The cursor has taken the place of one bracket, and the background shows enough without the other.
		return "", "", t.Source
	case cell.Lit:
		return unless("(", index-1), unless(")", index+1), t.Source
	default:
		return "", "", cell.Style
	}
}

func more(t Theme, hidden bool, arrow string) string {
	if hidden {
		return t.Warn.Render(arrow)
	}
	return " "
}

// shorten cuts the k-th label to that width. It keeps the end of a label that begins like another.
func shorten(labels []string, k, width int) string {
	short := Cut(labels[k], width)
	if short == labels[k] {
		return short
	}
	for other, label := range labels {
		if other != k && Cut(label, width) == short {
			letters := []rune(labels[k])
			for len(letters) > 0 && Width(string(letters)) >= width {
				letters = letters[1:]
			}
			return "…" + string(letters)
		}
	}
	return short
}
