package sweep

import (
	"clc/engine/lab"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/keys"
	"clc/ui/internal/words"
)

func (p *sweepPane) View(box *draw.Box, width, height int) []string {
	t, swept := p.env.Theme, p.job.Value
	p.plot = plot{}
	if p.change == nil {
		box.Title = "Sweep"
		return t.Faint.Paragraph("Press s to choose what to sweep.", width)
	}
	box.Title, box.Foot = "Sweep: "+describe(p.env.Theme, p.env.Names(), p.change, width-8), p.job.Status(p.env, p.key())
	if swept == nil {
		return p.job.Placeholder(p.env, p.key(), width)
	}
	cursor := gridOf(swept).nearest(p.weight(p.cursor))
	p.plot = newPlot(swept, explain.NewNames(swept.Base.Options), p.style(height), cursor, width, height)
	if box.Foot == "" {
		box.Foot = p.foot(swept)
	}
	return p.plot.render(t)
}

func gridOf(s *lab.Sweep) grid { return grid{span{s.Plan.From, s.Plan.To}, s.Plan.Points} }

func (p *sweepPane) style(height int) style {
	look := style{rate: p.rate, top: defaultTop, places: 1 + height/24, zoomed: p.zoomed, values: p.values}
	if p.highlight != nil {
		look.highlight = *p.highlight
	}
	return look
}

// foot names the keys that change the picture, which a narrow window's footer has no room for.
func (p *sweepPane) foot(swept *lab.Sweep) string {
	t := p.env.Theme
	if p.env.Hidden() {
		return keys.Hint(t, "s", "plot") + "  " + keys.Hint(t, "esc", "end")
	}
	if !p.plot.Fits() {
		return keys.Hint(t, "Z", "make room for the plot")
	}
	zoom := "zoom in"
	if p.zoomed {
		zoom = "zoom out"
	}
	foot := keys.Hint(t, "I", zoom) + "  " + keys.Hint(t, "F", "highlight") + "  "
	if swept.Unavailable != nil {
		return foot + t.Faint.Render(words.Clean(swept.Unavailable.Error()))
	}
	return foot + keys.Hint(t, "X", swept.Plan.Against.Short+" values")
}

func (p *sweepPane) Click(x, _ int) {
	if shown := p.plot.sweep; shown != nil {
		p.scrubTo(p.nearest(shown.Points[p.plot.pointAt(x)].Weight))
	}
}

func (p *sweepPane) Scroll(by int) { p.scrubTo(p.cursor + by) }

func (p *sweepPane) Drag(x, y int) { p.Click(x, y) }

func (p *sweepPane) Drop() {}
