package stages

import (
	"slices"
	"strconv"
	"strings"

	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/keys"
	"clc/ui/internal/majority"
)

const (
	// gutter parts what stands side by side.
	gutter = 3
	// roomyHeight has room for the words on the stage, and for a caption above a lone figure.
	roomyHeight = 20
)

// Width returns the width that the pane needs to show six options in every
// stage. It goes by the size of the election, so that an edit seldom changes it.
func (p *Pane) Width() int {
	count, _ := p.session.Count()
	if count == nil {
		return 0
	}
	scores := count.Result.Scores()
	digits := len(strconv.FormatFloat(scores.Voters.Float64(), 'f', 0, 64))
	cell, label := digits+len(".33"), min(draw.Widest(count.Names.Tags[:min(scores.Size(), 6)]), 8)
	switch {
	case p.session.Notation == explain.Shares:
		cell, label = len("12.34%+"), min(label, 5)
	case p.session.Notation == explain.Fractions:
		cell++
	case digits > 3 && scores.Votes.Unit().IsInt():
		cell = digits + len(".3")
	case digits > 3:
		cell, label = digits+len(".5+"), min(label, 5)
	}
	const frame = 6
	return frame + label + min(scores.Size(), 6)*(cell+1)
}

// View draws the pane.
func (p *Pane) View(width, height int, focused bool) []string {
	sess, t, stage := p.session, p.session.Theme, p.stage()
	box := draw.Box{Title: stage.Title(), Focused: focused}
	innerWidth, innerHeight := draw.Inside(width, height)
	p.targets, p.graph = nil, nil
	var lines []string
	if s, ok := p.scene(); ok {
		box.Aside = keys.Hint(t, purposeKey, "what for?")
		lines = layout{p, s, all[p.Index].build(s), &box}.all(innerWidth, innerHeight)
	} else if count, err := sess.Count(); count == nil {
		lines = slices.Concat(draw.Wrap(stage.About, innerWidth), []string{""}, sess.Placeholder(err, innerWidth))
	} else {
		lines = slices.Concat(draw.Wrap(stage.About, innerWidth), []string{""}, t.Faint.Paragraph(explain.LoneOption, innerWidth))
	}
	if sess.Stale() {
		box.Foot = sess.Spinner("out of date, counting")
	}
	return box.Render(t, lines, width, height)
}

// layout shares out the pane for one frame.
type layout struct {
	pane *Pane
	scene
	content content
	box     *draw.Box
}

// area is a part of the pane.
type area struct{ top, width, height int }

func (l layout) all(width, height int) []string {
	var lines []string
	if about := l.theme.Faint.Paragraph(l.pane.stage().About, width); height >= max(roomyHeight, 2*len(about)+min(len(l.axis), 12)+10) {
		lines = append(about, "")
	}
	rest := area{len(lines), width, height - len(lines)}
	if l.content.path != nil {
		if withGraph, ok := l.withGraph(rest); ok {
			return append(lines, withGraph...)
		}
		// The graph is worth more than the words on the stage, which enter shows.
		if withGraph, ok := l.withGraph(area{0, width, height}); ok {
			return withGraph
		}
	}
	return append(lines, l.column(rest)...)
}

// withGraph sets the majority graph beside the table or, under a wide table, beside the words.
func (l layout) withGraph(a area) (lines []string, ok bool) {
	most := a.width - gutter - majority.LeastWidth
	if a.height < majority.LeastHeight+2 || most < majority.LeastWidth {
		return nil, false
	}
	tableHeight := min(len(l.axis)+2, a.height-majority.LeastHeight-2)
	fitsUnder := tableHeight >= min(len(l.axis), 10)+2
	for _, width := range []int{min(a.width/2, most), min(a.width*3/5, most), most} {
		if table := l.content.output.draw(new(draw.Viewport), width, a.height-8); !table.Partial && (!table.Cramped || width == most && !fitsUnder) {
			return draw.Beside(l.column(area{a.top, width, a.height}), width+gutter, l.graph(a.width-width-gutter, a.height)), true
		}
	}
	if !fitsUnder {
		return nil, false
	}
	lines = append(l.figures(area{a.top, a.width, tableHeight}), "")
	width, height := min(a.width*2/5, most), a.height-len(lines)
	return append(lines, draw.Beside(l.words(width, height), width+gutter, l.graph(a.width-width-gutter, height))...), true
}

func (l layout) graph(width, height int) []string {
	view := majority.View{Explainer: l.Explainer, Theme: l.theme, Path: l.content.path, Threshold: l.pane.session.Threshold, Keys: "( )"}
	picture, graph := view.Render(width, height-1)
	l.pane.graph = &graph
	return append([]string{l.theme.Faint.Render(explain.GraphCaption)}, picture.Lines...)
}

// column sets the words under the figures. What it keeps for the words does not
// depend on them, so that the figures stay put as the cursor moves.
func (l layout) column(a area) []string {
	rows, kept := len(l.axis), 4
	if a.height >= roomyHeight {
		kept = 6
	}
	if beside := a.height - rows - 1; beside >= 2 {
		// The whole table is worth the end of a long text, which enter shows.
		kept = min(kept, beside)
	}
	kept = max(min(kept, a.height-min(rows, 3)-1), 1)
	lines := l.figures(area{a.top, a.width, a.height - kept})
	if len(lines)+len(l.summary(l.content, explain.FirstInFull, a.width)) < a.height {
		lines = append(lines, "")
	}
	return append(lines, l.words(a.width, a.height-len(lines))...)
}

// words writes the explanation, with full names and the details if they fit.
func (l layout) words(width, height int) []string {
	lines := l.summary(l.content, explain.FirstInFull, width)
	if len(lines) > height {
		return draw.Abridge(l.summary(l.content, explain.ByTag, width), width, height)
	}
	if spare := height - len(lines) - 1; spare >= 3 {
		lines = append(append(lines, ""), draw.Abridge(l.details(l.content, l.theme.Faint, width), width, spare)...)
	}
	return lines
}

func (s scene) summary(c content, naming explain.Naming, width int) []string {
	paragraph := func(style draw.Style, text explain.Text) []string {
		return style.Paragraph(s.Names.Write(text, naming, s.theme.Name), width)
	}
	return slices.Concat(paragraph(s.theme.Bold, c.headline), paragraph(s.theme.Bold, c.Working), paragraph(draw.Style{}, c.Text))
}

func (s scene) details(c content, style draw.Style, width int) (lines []string) {
	for _, detail := range c.Details {
		if text := s.Names.Write(detail, explain.ByTag, s.theme.Name); strings.HasPrefix(text, " ") {
			lines = append(lines, draw.Cut(text, width))
		} else {
			lines = append(lines, style.Paragraph(text, width)...)
		}
	}
	return lines
}
