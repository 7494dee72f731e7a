// Package ballots is the pane that lists the ballots and changes their weights.
package ballots

import (
	"slices"
	"strings"

	"clc/ui/internal/draw"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/session"
	"clc/ui/internal/words"
)

// Pane is the list of ballots.
type Pane struct {
	// Duel marks each ballot with its side in the duel under the session's cursor.
	Duel bool
	// Enlarged says that the pane has the whole window, and shows every ballot whole.
	Enlarged bool

	session       *session.Session
	listing       listing
	selected, top int
	step          int
	// source is the ballot that + takes weight from, while weight is being moved.
	source pane.Row
	// places has, for each line of the last frame, its place in the listing or -1.
	places  []int
	measure measure
}

// New returns the pane, with the first ballot selected.
func New(s *session.Session) *Pane { return &Pane{session: s} }

// sync follows rows that came or went, by whatever edit or undo.
func (p *Pane) sync() {
	if profile := p.session.Profile(); p.listing.outdated(profile) {
		p.listing.rebuild(profile, p.session.Names())
		p.selected, p.source = keys.Within(p.selected, p.listing.length()), pane.Row{}
	}
}

// Refresh lists the rows again, for when another election has taken this one's place.
func (p *Pane) Refresh() {
	p.listing.total = -1
	p.sync()
}

// Selected returns the row under the pointer.
func (p *Pane) Selected() pane.Row {
	p.sync()
	return rowAt(p.session.Profile(), p.listing.number(p.selected))
}

// Select points at a row, clearing a filter that hides it.
func (p *Pane) Select(row pane.Row) {
	p.sync()
	number := numberOf(row, p.session.Profile())
	if p.listing.place(number) < 0 {
		p.setFilter("")
	}
	p.selected = keys.Within(p.listing.place(number), p.listing.length())
}

// FollowCursor selects the matrix cell under the session's cursor, if a matrix is selected.
func (p *Pane) FollowCursor() {
	s := p.session
	if row := p.Selected(); (row.Kind == pane.MatrixRow || row.Kind == pane.CellRow) && s.OnPair() {
		p.Select(pane.Row{Kind: pane.CellRow, Index: row.Index, X: s.X, Y: s.Y})
	}
}

// Scroll moves the pointer by that many rows.
func (p *Pane) Scroll(rows int) {
	p.sync()
	p.selected = keys.Within(p.selected+rows, p.listing.length())
	if row := p.Selected(); row.Kind == pane.CellRow {
		p.session.X, p.session.Y = row.X, row.Y
	}
}

// Click selects the row at a place in the pane.
func (p *Pane) Click(_, y int) {
	if y < len(p.places) && p.places[y] >= 0 {
		p.Scroll(p.places[y] - p.selected)
	}
}

// View draws the pane.
func (p *Pane) View(width, height int, focused bool) []string {
	p.sync()
	t, box := p.session.Theme, draw.Box{Title: "Ballots", Focused: focused}
	innerWidth, shown := draw.Inside(width, height)
	if p.Enlarged {
		// Rows of several lines leave no telling how many fit, so the end of the list may scroll up.
		p.top = draw.Scroll(p.top, p.selected, shown, p.listing.length()+shown)
	} else {
		p.top = draw.Scroll(p.top, p.selected, shown, p.listing.length())
	}
	var state []string
	if p.listing.filter != "" {
		state = append(state, "/"+words.Clean(p.listing.filter))
	}
	if p.listing.order != fileOrder {
		state = append(state, "sorted")
	}
	if p.step != 0 {
		state = append(state, "by "+steps[p.step].name)
	}
	box.Aside = t.Warn.Render(draw.Cut(strings.Join(state, " "), width-14))
	entries := p.entries(p.top, shown)
	lines, isCut := p.render(entries, innerWidth, shown, focused)
	if selected := p.entryAt(p.Selected(), p.selected); isCut && !p.Enlarged {
		box.Foot = keys.Hint(t, "Z", "more room")
	} else if selected.number() != "" && p.columnsFor(entries, innerWidth).number == 0 {
		box.Foot = t.Faint.Render("no. " + words.Grouped(selected.row.Index+1))
	}
	if len(lines) > 0 && p.places[0] >= 0 {
		box.FootAside = t.Faint.Render(draw.Position(p.places[0], slices.Max(p.places)+1-p.places[0], p.listing.length()))
	}
	switch {
	case len(lines) > 0:
	case p.listing.filter != "":
		lines = t.Faint.Paragraph("No ballot matches. Press esc to see them all.", innerWidth)
	case p.session.Doc.Origin.Live:
		lines = t.Faint.Paragraph("The class's ballots appear here as they arrive.", innerWidth)
	case len(p.session.Profile().Options) == 0:
		lines = t.Faint.Paragraph("No ballots yet. Press o a to list the options, or a to type a ballot such as\n\n3: tea > coffee", innerWidth)
	default:
		lines = t.Faint.Paragraph("No ballots yet. Press a to type or paste them.", innerWidth)
	}
	return box.Render(t, lines, width, height)
}
