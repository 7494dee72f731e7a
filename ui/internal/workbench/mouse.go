package workbench

import (
	tea "github.com/charmbracelet/bubbletea"

	"clc/ui/internal/keys"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/dialog"
)

// region is a part of the last frame that answers to the mouse.
type region struct {
	left, top, width, height int
	// click is given a place inside the region. scroll may be nil.
	click  func(x, y int)
	scroll func(rows int)
	// dragger, if set, follows the mouse after a click. It is given places counted from the box's content.
	dragger pane.Dragger
}

func (m *Model) handleMouse(mouse tea.MouseMsg) {
	m.drag(mouse)
	if mouse.Action != tea.MouseActionPress {
		return
	}
	for _, r := range m.regions {
		x, y := mouse.X-r.left, mouse.Y-r.top
		if x < 0 || y < 0 || x >= r.width || y >= r.height {
			continue
		}
		m.Session.Notice = ""
		m.act("", func() {
			switch wheel := mouse.Button == tea.MouseButtonWheelUp || mouse.Button == tea.MouseButtonWheelDown; {
			case mouse.Button == tea.MouseButtonLeft:
				r.click(x, y)
				if r.dragger != nil && y >= 1 && y < r.height-1 {
					m.dragged = &r
				}
			case wheel && r.scroll != nil:
				r.scroll(keys.Direction(mouse.Button == tea.MouseButtonWheelDown))
			}
		})
		return
	}
}

// drag passes on a move with the button held. Anything else that the mouse does ends the drag.
func (m *Model) drag(mouse tea.MouseMsg) {
	r := m.dragged
	if r == nil {
		return
	}
	if mouse.Action == tea.MouseActionMotion && mouse.Button == tea.MouseButtonLeft && m.Session.Dialog() == nil {
		m.act("", func() { r.dragger.Drag(mouse.X-r.left-2, mouse.Y-r.top-1) })
		return
	}
	m.dragged = nil
	r.dragger.Drop()
}

// inBox calls click for a place within a box's border, counted from its content.
func inBox(r region, x, y int, click func(x, y int)) {
	if y >= 1 && y < r.height-1 {
		click(max(x-2, 0), y-1)
	}
}

// drawPane draws a pane at a place on the screen.
func (m *Model) drawPane(focus pane.Focus, r region) []string {
	p := m.pane(focus)
	r.click = func(x, y int) {
		m.focus = focus
		inBox(r, x, y, p.Click)
	}
	r.scroll = func(rows int) {
		m.focus = focus
		p.Scroll(rows)
	}
	r.dragger, _ = p.(pane.Dragger)
	if m.Session.Dialog() != nil {
		return p.View(r.width, r.height, false)
	}
	m.regions = append(m.regions, r)
	return p.View(r.width, r.height, m.focus == focus)
}

// dialogRegion is the only one that answers while a dialog is open.
func (m *Model) dialogRegion(r region) region {
	r.click = func(x, y int) {
		if clicker, ok := m.Session.Dialog().(dialog.Clicker); ok {
			inBox(r, x, y, clicker.Click)
		}
	}
	r.scroll = func(rows int) {
		key := tea.KeyMsg{Type: tea.KeyUp}
		if rows > 0 {
			key.Type = tea.KeyDown
		}
		m.press(key)
	}
	return r
}

func (m *Model) pressRune(key string) { m.press(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(key)}) }
