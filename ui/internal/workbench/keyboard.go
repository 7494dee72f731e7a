package workbench

import (
	tea "github.com/charmbracelet/bubbletea"

	"clc/ui/internal/keys"
	"clc/ui/internal/pane/dialog"
)

// receive presses each of the keys that arrived in one message.
func (m *Model) receive(message tea.KeyMsg) {
	presses := keys.Split(message)
	if typist := m.typist(); typist != nil {
		presses = keys.WhileTyping(message, typist.Field().Value() != "")
	}
	for _, key := range presses {
		m.press(key)
	}
}

// typist returns the open dialog if text is being typed in it.
func (m *Model) typist() dialog.Typist {
	if typist, ok := m.Session.Dialog().(dialog.Typist); ok && typist.Field() != nil {
		return typist
	}
	return nil
}

func (m *Model) press(key tea.KeyMsg) {
	s, name := m.Session, keys.Name(key)
	m.followDocument()
	s.Notice = ""
	action, found := keys.Find(m.actions(), name)
	if _, welcoming := s.Dialog().(welcome); welcoming && !found {
		s.Close()
		action, found = keys.Find(m.actions(), name)
	}
	switch typist := m.typist(); {
	case found && !key.Paste:
		m.run(action, name)
	case key.Type == tea.KeyCtrlC:
		m.Interrupt()
	case typist != nil:
		typist.Type(key)
	case key.Paste && s.Dialog() == nil:
		s.Refuse("To paste a ballot, press a first.")
	}
	m.lastKey = name
}

// run carries out an action as if that key were pressed, or says why it cannot.
func (m *Model) run(action keys.Action, key string) {
	if why := action.Why(); why != "" {
		m.Session.Refuse(why)
		return
	}
	m.act(key, func() { action.Run(key) })
}

// act runs what a key or the mouse asks for. A move in stage 1 also selects that cell of a matrix.
func (m *Model) act(key string, run func()) {
	s := m.Session
	if m.Acting != nil && s.Dialog() == nil {
		m.Acting(key)
	}
	x, y := s.X, s.Y
	run()
	if (s.X != x || s.Y != y) && m.showsDuels() && m.doc == s.Doc {
		m.ballots.FollowCursor()
	}
}
