package dialog

import (
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/viewport"

	"clc/ui/internal/draw"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane/session"
)

// Page is text to read, which may take the whole screen and scrolls.
type Page struct {
	heading string
	lines   func(width int) []string
	extra   []keys.Action
	session *session.Session
	view    viewport.Model
}

// Show opens a page whose lines are laid out for the width at hand, with any keys of its own.
func Show(s *session.Session, heading string, lines func(width int) []string, extra ...keys.Action) {
	s.Open(&Page{heading: heading, lines: lines, extra: extra, session: s})
}

// Tell opens a page of plain paragraphs.
func Tell(s *session.Session, heading, text string) {
	Show(s, heading, func(width int) []string { return draw.Wrap(text, width) })
}

// Title implements [session.Dialog].
func (p *Page) Title() string { return p.heading }

// View implements [session.Dialog].
func (p *Page) View(width, height int) []string {
	lines := p.lines(width)
	if len(lines) <= height {
		return lines
	}
	p.view.Width, p.view.Height = width, max(height-1, 1)
	p.view.SetContent(strings.Join(lines, "\n"))
	p.view.SetYOffset(p.view.YOffset)
	position := p.session.Theme.Faint.Render("↑↓ lines " + draw.Position(p.view.YOffset, p.view.Height, len(lines)))
	return append(strings.Split(p.view.View(), "\n"), draw.Right(position, width))
}

// Actions implements [session.Dialog].
func (p *Page) Actions() []keys.Action {
	scroll := func(rows int) { p.view.SetYOffset(p.view.YOffset + rows) }
	return slices.Concat(p.extra, keys.Rows("scroll", scroll), []keys.Action{
		keys.On("space", "", "", func() { p.view.PageDown() }),
		keys.On("esc enter q ?", "close", "", p.session.Close),
	})
}
