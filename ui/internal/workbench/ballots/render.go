package ballots

import (
	"slices"
	"strconv"
	"strings"

	"clc/profiles/formats"
	"clc/ui/internal/draw"
	"clc/ui/internal/pane"
	"clc/ui/internal/words"
)

// withoutSpaces fits more of a ballot into a narrow pane.
var withoutSpaces = strings.NewReplacer(" > ", ">", " = ", "=", " / ", "/", " over ", ">", ": ", ":")

// columns are the widths of the parts of a line. A number of 0 is not shown.
type columns struct{ number, weight, text int }

// margin is the width of what comes before the text.
func (c columns) margin() int { return c.number + len("> ") + c.weight + 1 }

// measureColumns finds the columns that come before the text.
func measureColumns(entries []entry, width int) (c columns) {
	for _, e := range entries {
		c.weight = min(max(c.weight, draw.Width(e.weight)), width*2/3)
		if number := e.number(); number != "" {
			c.number = max(c.number, len(number)+1)
		}
	}
	return c
}

// columnsFor shares out a width. The ballots' numbers make way in a narrow pane, and where
// that is all it takes for every ballot to fit. The frame then has the selected one's.
func (p *Pane) columnsFor(entries []entry, width int) columns {
	const leastText = 12
	c := measureColumns(entries, width)
	if lacking := p.measured().ballots - frameWidth + p.sideWidth() - width; width-c.margin() < leastText || lacking > 0 && lacking <= c.number {
		c.number = 0
	}
	c.text = width - c.margin() - p.sideWidth()
	return c
}

// sideWidth is the room for a ballot's side in a duel.
func (p *Pane) sideWidth() int {
	if p.Duel {
		return 1
	}
	return 0
}

// number is the ballot's place in the election, from 1. The ballots of a plane were not cast, and have none.
func (e entry) number() string {
	if e.row.Kind != pane.BallotRow || e.profile.Plane() != nil {
		return ""
	}
	return strconv.Itoa(e.row.Index+1) + "."
}

func (e entry) comment() string {
	if e.row.Kind != pane.BallotRow {
		return ""
	}
	if comment := formats.Comment(e.profile, e.profile.Ballots[e.row.Index]); comment != "" {
		return "# " + words.Clean(comment)
	}
	return ""
}

// render draws the entries in at most that many lines, and notes their places. The selected
// one is shown whole, and so is every other in an enlarged pane. It reports if even that was cut.
func (p *Pane) render(entries []entry, width, height int, focused bool) (lines []string, isCut bool) {
	c := p.columnsFor(entries, width)
	texts := p.opinions(entries, c.text, height)
	tight := false
	for k, e := range entries {
		tight = tight || draw.Width(strings.TrimSpace(texts[k]+" "+e.comment())) > c.text
	}
	p.places = p.places[:0]
	for k, e := range entries {
		isSelected := e.place == p.selected
		if len(lines) >= height && (e.place > p.selected || e.place < 0) {
			break
		}
		var pieces []string
		// The ballots of a plane change as it is dragged, and would make the list jump.
		if isSelected && (focused || e.profile.Plane() == nil) || p.Enlarged {
			pieces = p.whole(texts[k], e.comment(), c.text, height, tight && !p.Enlarged)
			isCut = isCut || isSelected && len(pieces) > height
			pieces = draw.Abridge(pieces, c.text, max(height, 1))
		} else {
			pieces = []string{p.brief(texts[k], e.comment(), c.text, tight)}
		}
		lines = append(lines, p.rowLines(e, pieces, c, focused)...)
		p.places = append(p.places, slices.Repeat([]int{e.place}, len(pieces))...)
		for isSelected && len(lines) > height && p.places[0] != e.place {
			// The rows above make way, a whole row at a time.
			next := slices.IndexFunc(p.places, func(place int) bool { return place != p.places[0] })
			lines, p.places, p.top = lines[next:], p.places[next:], p.top+1
		}
	}
	if len(lines) > height && height > 0 && p.places[height] == p.places[height-1] {
		lines[height-1] = draw.Cut(strings.TrimRight(lines[height-1], " ")+" …", width)
	}
	shown := min(height, len(lines))
	p.places = p.places[:shown]
	return lines[:shown], isCut
}

func (p *Pane) rowLines(e entry, pieces []string, c columns, focused bool) []string {
	t, isSelected := p.session.Theme, e.place == p.selected
	number, weight, style := "", draw.Right(e.weight, c.weight), draw.Style{}
	if c.number > 0 {
		number = t.Faint.Render(draw.Right(e.number(), c.number-1)) + " "
	}
	if isSelected {
		style = t.Bold
	}
	if isSelected && focused {
		weight = t.Cursor.Render(weight)
	}
	lines := []string{number + t.Pointer(isSelected) + style.Render(weight+" "+draw.Left(pieces[0], c.text)) + p.side(e)}
	for _, piece := range pieces[1:] {
		lines = append(lines, draw.Spaces(c.margin())+style.Render(piece))
	}
	return lines
}

// brief fits a ballot on one line, with its comment in the room that is left, or in a third if the ballot is cut anyway.
func (p *Pane) brief(text, comment string, width int, tight bool) string {
	const leastComment = 6
	if tight {
		text = withoutSpaces.Replace(text)
	}
	// A space parts the comment from the side in a duel.
	room := width - p.sideWidth() - draw.Width(text) - 1
	if draw.Width(text) > width {
		room = width / 3
	}
	if comment == "" || room < min(leastComment, draw.Width(comment)) {
		return text
	}
	comment = draw.Cut(comment, room)
	return draw.Left(text, width-p.sideWidth()-draw.Width(comment)-1) + " " + p.session.Theme.Faint.Render(comment)
}

// whole wraps a ballot and its comment. It closes up the signs if the lines would otherwise exceed that height.
func (p *Pane) whole(text, comment string, width, height int, tight bool) []string {
	lines, closed := []string{text}, withoutSpaces.Replace(text)
	if tight && draw.Width(closed) <= width {
		lines[0] = closed
	} else if draw.Width(text) > width {
		lines = draw.Wrap(text, width)
	}
	if lines = p.withComment(lines, comment, width); len(lines) > height {
		return p.withComment(wrapAfterSigns(closed, width), comment, width)
	}
	return lines
}

func wrapAfterSigns(text string, width int) (lines []string) {
	for piece := range strings.SplitAfterSeq(text, ">") {
		if last := len(lines) - 1; last >= 0 && draw.Width(lines[last]+piece) <= width {
			lines[last] += piece
		} else {
			lines = append(lines, draw.Wrap(piece, width)...)
		}
	}
	return lines
}

func (p *Pane) withComment(lines []string, comment string, width int) []string {
	faint := p.session.Theme.Faint
	width -= p.sideWidth()
	switch last := len(lines) - 1; {
	case comment == "":
	case draw.Width(lines[last])+1+draw.Width(comment) <= width:
		lines[last] = draw.Left(lines[last], width-draw.Width(comment)) + faint.Render(comment)
	default:
		lines = append(lines, faint.Paragraph(comment, width)...)
	}
	return lines
}
