package workbench

import (
	"fmt"
	"strings"

	"clc/ui/internal/draw"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/session"
)

// The smallest window that the workbench draws in.
const (
	MinWidth  = 60
	MinHeight = 18
)

// View implements [tea.Model].
func (m *Model) View() string {
	m.regions = m.regions[:0]
	if m.width == 0 {
		return ""
	}
	lines := m.screen()
	for k, line := range lines {
		// A line no longer in bytes than the window is wide needs no measuring.
		if len(line) > m.width {
			lines[k] = draw.Cut(line, m.width)
		}
	}
	return m.Session.Theme.Finish(strings.Join(lines, "\n"))
}

func (m *Model) screen() []string {
	for _, addon := range addonsOf[FullScreen](m) {
		if lines := addon.Screen(m.width, m.height); lines != nil {
			return draw.Fit(lines, m.height)
		}
	}
	if m.width < MinWidth || m.height < MinHeight {
		return m.tooSmall()
	}
	return m.frame()
}

func (m *Model) tooSmall() []string {
	text := fmt.Sprintf("This window is too small: clc needs %d×%d and has %d×%d. Enlarge it, or press q to quit.", MinWidth, MinHeight, m.width, m.height)
	if top := m.Session.Dialog(); top != nil {
		text = fmt.Sprintf("This window is too small: clc needs %d×%d and has %d×%d. Enlarge it to see: %s.", MinWidth, MinHeight, m.width, m.height, top.Title())
	}
	return draw.Abridge(draw.Wrap(text, m.width), m.width, max(m.height, 1))
}

func (m *Model) frame() []string {
	// Under a question, the marks would belong to a duel that cannot be seen.
	m.ballots.Duel = m.showsDuels() && m.covering() == nil
	lines := []string{m.header(), m.tabLine(1)}
	if _, reading := m.Session.Dialog().(*dialog.Page); !reading {
		for _, addon := range addonsOf[Bannered](m) {
			lines = append(lines, addon.Banner(m.width, m.height-len(lines)-leastTop-1)...)
		}
	}
	lines = append(lines, m.body(len(lines), m.height-len(lines)-1)...)
	m.overlayNotice(lines)
	// A dialog's footer always has its way out, and the workbench's has the palette and the help.
	kept := 2
	if m.Session.Dialog() != nil {
		kept = 1
	}
	return append(lines, keys.Footer(m.Session.Theme, m.actions(), kept, m.width))
}

// overlayNotice writes the notice over the last border, and upwards if it is long.
func (m *Model) overlayNotice(lines []string) {
	s := m.Session
	style, text := s.Theme.Warn, s.Notice
	if text == "" {
		return
	}
	if s.Tone == session.Refusal {
		style, text = s.Theme.Bad, "✗ "+text
	}
	notice := draw.Abridge(style.Paragraph(text, m.width-4), m.width-4, 4)
	box := draw.Box{Foot: notice[len(notice)-1], Focused: m.lastBoxFocused()}.Render(s.Theme, notice, m.width, len(notice)+1)
	copy(lines[len(lines)-len(notice):], box[1:])
}

func (m *Model) lastBoxFocused() bool {
	return m.Session.Dialog() == nil && (m.focus == pane.OnResult || m.zoom != noZoom)
}
