package ballots

import (
	"clc/profiles"
	"clc/ui/internal/draw"
	"clc/ui/internal/pane"
)

const (
	// measuredRows bounds the rows from which the pane's width is found, and widestPane that width.
	measuredRows, widestPane = 30, 200
	frameWidth               = 4
)

// measure is the width of a pane in which each of an election's ballots fits on
// its line, without and with its comment.
type measure struct {
	profile           *profiles.Profile
	ballots, comments int
}

// Width returns the width that the pane needs. It is the same in every stage.
func (p *Pane) Width() int {
	m := p.measured()
	return max(m.ballots+len("+"), m.comments+len(" +"))
}

// measured goes by the first ballots, so that the pane keeps its size as it scrolls.
func (p *Pane) measured() measure {
	profile := p.session.Profile()
	if p.measure.profile == profile {
		return p.measure
	}
	var entries []entry
	for index := range min(len(profile.Ballots), measuredRows) {
		entries = append(entries, p.entryAt(pane.Row{Kind: pane.BallotRow, Index: index}, -1))
	}
	m, margin := measure{profile: profile}, frameWidth+measureColumns(entries, widestPane).margin()
	for k, text := range p.opinions(entries, widestPane, 1) {
		text = withoutSpaces.Replace(text)
		m.ballots = max(m.ballots, margin+draw.Width(text))
		if comment := entries[k].comment(); comment != "" {
			m.comments = max(m.comments, margin+draw.Width(text+" "+comment))
		}
	}
	p.measure = m
	return m
}

// ShowsSelected reports whether the selected ballot is whole in a pane of that size.
func (p *Pane) ShowsSelected(width, height int) bool {
	p.sync()
	width, height = draw.Inside(width, height)
	top := draw.Scroll(p.top, p.selected, height, p.listing.length())
	entries := p.entries(top, height)
	c := p.columnsFor(entries, width)
	for k, e := range entries {
		if e.place == p.selected {
			return len(p.whole(p.opinions(entries[k:k+1], c.text, height)[0], e.comment(), c.text, height, true)) <= height
		}
	}
	return true
}
