package compare

import (
	"slices"
	"strconv"
	"strings"

	"clc/engine/lab"
	"clc/engine/methods"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/label"
	"clc/ui/internal/words"
)

// tableWriter draws a comparison, with a row for each count.
type tableWriter struct {
	*lab.Comparison
	theme draw.Theme
	rows  []lab.Count
	width int
}

// gridStyle is how much a grid of places spells out.
type gridStyle struct {
	winners, headings   explain.Names
	figures, longTitles bool
}

// newTable has the findings first. Where every option can have a column, a row
// gives a method's winner and places. Otherwise it gives the method's order.
func newTable(t draw.Theme, names explain.Names, c *lab.Comparison, width int) pane.Table {
	w := tableWriter{c, t, findingsFirst(c), width}
	full := label.InFull(names, width/5)
	var lines []string
	for _, style := range []gridStyle{
		{full, full, true, true}, {full, names, true, true}, {full, full, false, true}, {full, names, false, true},
		{names, names, false, true}, {names, names, false, false},
	} {
		if lines == nil {
			lines = w.grid(style)
		}
	}
	table := pane.Table{Summary: summary(t, names, c), Key: w.key(lines != nil)}
	if lines == nil {
		lines = w.orders(names)
	}
	table.Head = lines[:1]
	for k, count := range w.rows {
		table.Rows = append(table.Rows, strings.TrimRight(lines[k+1], " "))
		table.IDs = append(table.IDs, count.Method.ID)
		table.Details = append(table.Details, detail(t, names, count))
	}
	return table.Within(width)
}

// titles returns the column of methods under its heading, with a mark after those that disagree.
func (w tableWriter) titles(long bool) []string {
	titles := []string{"method"}
	for _, count := range w.rows {
		title := count.Method.Short
		if long {
			title = count.Method.Name
		}
		if count.Outcome != nil && len(count.Outcome.TieBreaks) > 0 {
			title += "*"
		}
		titles = append(titles, title)
	}
	t, width := w.theme, draw.Widest(titles)+1
	titles[0] = t.Faint.Render(draw.Left(titles[0], width+2))
	for k, count := range w.rows {
		title := draw.Left(titles[k+1], width)
		switch standingOf(w.Comparison, count) {
		case isReference:
			title = t.Bold.Render(title) + "  "
		case disagrees:
			title += t.Warn.Render("!") + " "
		case agrees:
			title += "  "
		case hasNoSay:
			title = t.Faint.Render(title + "  " + whyNoSay(count))
		}
		titles[k+1] = title
	}
	return titles
}

// column returns a heading and a cell for each count that has a say, all of one width.
func (w tableWriter) column(heading string, cell func(methods.Method, *methods.Outcome) string) []string {
	cells := append([]string{heading}, make([]string, len(w.rows))...)
	for k, count := range w.rows {
		if standingOf(w.Comparison, count) != hasNoSay {
			cells[k+1] = cell(count.Method, count.Outcome)
		}
	}
	width := draw.Widest(cells)
	for k, text := range cells {
		cells[k] = draw.Left(text, width)
	}
	return cells
}

func addColumn(lines []string, gap string, column []string) {
	for k, cell := range column {
		lines[k] += gap + cell
	}
}

// grid returns the winners and a column of places for each option, or nil if that does not fit.
func (w tableWriter) grid(style gridStyle) []string {
	t, reference := w.theme, w.Reference.Outcome
	lines, digits := w.titles(style.longTitles), len(strconv.Itoa(len(reference.Places)))
	addColumn(lines, "", w.column(t.Faint.Render("winner"), func(_ methods.Method, o *methods.Outcome) string {
		winners := o.Winners()
		if tied := label.Joined(t, style.winners, winners, "="); len(winners) == 1 || len(winners) <= 3 && draw.Width(tied) <= max(w.width/5, 9) {
			return tied
		}
		return words.Grouped(len(winners)) + " tied"
	}))
	for _, x := range reference.Order() {
		heading := style.headings.Tags[x]
		addColumn(lines, "  ", w.column(draw.Spaces(digits-draw.Width(heading))+t.Name(x, heading), func(m methods.Method, o *methods.Outcome) string {
			cell := placeCell(t, o.Places[x], reference.Places[x], digits)
			if style.figures && o.Values != nil {
				cell += " " + t.Faint.Render(figure(m, o, x))
			}
			return cell
		}))
		if draw.Width(lines[0]) > w.width {
			return nil
		}
	}
	return lines
}

func placeCell(t draw.Theme, place, reference, digits int) string {
	text := draw.Right(strconv.Itoa(place), digits)
	switch {
	case place < reference:
		return t.Bold.Render(text + "▲")
	case place > reference:
		return t.Bold.Render(text + "▼")
	}
	return text + " "
}

// orders returns each method's order, as far as it fits.
func (w tableWriter) orders(names explain.Names) []string {
	const roomy = 90
	lines := w.titles(w.width >= roomy)
	room := w.width - draw.Width(lines[0])
	addColumn(lines, "", w.column(w.theme.Faint.Render("order, winner first"), func(_ methods.Method, o *methods.Outcome) string {
		return label.Order(w.theme, names, o.Places, room)
	}))
	for k, line := range lines {
		lines[k] = strings.TrimRight(line, " ")
	}
	return lines
}

// key explains the marks that the rows use.
func (w tableWriter) key(hasPlaces bool) string {
	var key []string
	note := func(text string, applies func(lab.Count) bool) {
		if slices.ContainsFunc(w.rows, func(count lab.Count) bool { return standingOf(w.Comparison, count) != hasNoSay && applies(count) }) {
			key = append(key, text)
		}
	}
	note("! other winner", w.Disagrees)
	note("▲▼ against CLC", func(count lab.Count) bool {
		return hasPlaces && !slices.Equal(count.Outcome.Places, w.Reference.Outcome.Places)
	})
	note("* tie-break", func(count lab.Count) bool { return len(count.Outcome.TieBreaks) > 0 })
	return strings.Join(key, " · ")
}
