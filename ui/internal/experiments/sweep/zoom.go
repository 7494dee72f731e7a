package sweep

import (
	"clc/engine/exact"
	"clc/engine/lab"
)

// present returns the weight at which the sweep's election is the real one.
func (p *sweepPane) present() exact.Number {
	profile := p.env.Profile()
	if cell, ok := p.change.(lab.VaryCell); ok && cell.Matrix < len(profile.Matrices) {
		return profile.Matrices[cell.Matrix].Rows[cell.X][cell.Y]
	}
	return exact.Number{}
}

// cover spreads the points over a span, and keeps the cursor as near as it can to where it was.
func (p *sweepPane) cover(s span) {
	weight := p.weight(p.cursor)
	p.grid = newGrid(s, p.mostPoints, p.present())
	p.scrubTo(p.nearest(weight))
}

// zoomAtFirst narrows a new sweep to where the order changes, if that is less than half of it.
func (p *sweepPane) zoomAtFirst() {
	if !p.undecided || !p.job.Has(p.key()) {
		return
	}
	p.undecided = false
	swept := p.job.Value
	if swept == nil || len(swept.OrderChanges()) == 0 {
		return
	}
	near := aroundChanges(swept, p.present(), p.weight(p.cursor))
	if near.length().Mul(exact.Int(2)).Cmp(p.whole.length()) < 0 && !p.playing.on {
		p.zoomed = true
		p.cover(near)
	}
}

func (p *sweepPane) toggleZoom() {
	p.undecided = false
	switch {
	case p.zoomed:
		p.zoomed = false
		p.cover(p.whole)
	case !p.job.Has(p.key()) || p.job.Value == nil:
		p.env.Refuse("There are no curves to zoom in on yet.")
	default:
		p.zoomed = true
		p.cover(aroundChanges(p.job.Value))
		if len(p.job.Value.OrderChanges()) == 0 {
			p.env.Say("CLC's order never changes in this sweep, so the plot shows the two leaders.")
		}
	}
}

// followRange keeps the span of a move or a cell up to date with the election.
func (p *sweepPane) followRange(allowed span) {
	if p.fixed || allowed.equal(p.whole) {
		return
	}
	p.whole = allowed
	if !p.zoomed || !allowed.holds(p.from) || !allowed.holds(p.to) {
		p.zoomed = false
		p.cover(allowed)
	}
}
