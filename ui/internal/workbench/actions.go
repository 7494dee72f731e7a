package workbench

import (
	"slices"

	"clc/ui/internal/explain"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/editor"
	"clc/ui/internal/workbench/stages"
)

// focusable is a part of the screen that can have the focus.
type focusable interface {
	Actions() []keys.Action
	View(width, height int, focused bool) []string
	Scroll(rows int)
	Click(x, y int)
}

func (m *Model) pane(focus pane.Focus) focusable {
	switch {
	case focus == pane.OnBallots:
		return m.ballots
	case focus == pane.OnResult:
		return m.results
	case m.experiments.Showing():
		return m.experiments
	}
	return m.stages
}

// actions returns the keys that apply now. An earlier one hides a later one with the same key.
func (m *Model) actions() []keys.Action {
	if top := m.Session.Dialog(); top != nil {
		return top.Actions()
	}
	var added []keys.Action
	for _, addon := range m.addons {
		added = append(added, addon.Keys().Actions...)
	}
	return slices.Concat(m.pane(m.focus).Actions(), m.experiments.Controls(), m.ballots.Edits(), m.movingKeys(), m.historyKeys(), added,
		m.experiments.Keys(), editor.Settings(m.Session), m.viewKeys(), m.electionKeys(), m.generalKeys())
}

func (m *Model) movingKeys() []keys.Action {
	return []keys.Action{
		keys.OnEach("1 2 3 4 5 6 7 8", "1-8", "stage", "show a stage of the count", func(key string) { m.showStage(int(key[0] - '1')) }),
		keys.OnEach("[ ]", "[ ]", "", "show the stage before or after", func(key string) {
			m.showStage((m.stages.Index + keys.Direction(key == "]") + stages.Count) % stages.Count)
		}),
		keys.OnEach("tab shift+tab", "tab", "pane", "go to the next pane (shift+tab: the one before)", func(key string) {
			m.focus, m.zoom = (m.focus+pane.Focus(keys.Direction(key == "tab"))+pane.Focuses)%pane.Focuses, noZoom
		}),
	}
}

func (m *Model) showStage(index int) {
	m.uncoverStage()
	m.experiments.Hide()
	m.stages.Show(index)
}

func (m *Model) historyKeys() []keys.Action {
	return []keys.Action{
		keys.On("u ctrl+z", "undo", "undo the last change; a held key is one step", m.Session.Undo).Called("undo"),
		keys.On("ctrl+r", "", "redo what was undone", m.Session.Redo).Called("redo"),
	}
}

func (m *Model) viewKeys() []keys.Action {
	s := m.Session
	return []keys.Action{
		m.stages.Purpose(),
		m.stages.Flip(),
		m.stages.Slide(),
		keys.On("n", "", "write numbers as votes, shares of all voters or exact fractions", func() {
			s.Notation = (s.Notation + 1) % explain.Notations
			s.Say("The tables show " + s.Notation.String() + ".")
		}).Called("numbers"),
		keys.On("p", "", "pin this result as the baseline for ▲▼, or unpin it", m.togglePin).Called("pin"),
		keys.On("Z", "", "give the ballots, the stage or the experiment the whole window, or bring the panes back", m.toggleZoom).Called("zoom"),
		keys.On("~", "", "draw with ASCII characters only, or with all", func() { s.Theme.ASCII = !s.Theme.ASCII }).Called("ascii"),
	}
}

func (m *Model) togglePin() {
	s := m.Session
	switch {
	case s.Pinned != nil:
		s.Pinned = nil
		s.Say("Unpinned: ▲ and ▼ show what the last edit changed.")
	case s.Settled() == nil:
		s.Refuse(s.Unsettled("pin"))
	default:
		s.Pinned = s.Settled()
		s.Say("Pinned: ▲ and ▼ show changes from this result. Press p to unpin.")
	}
}

func (m *Model) generalKeys() []keys.Action {
	return []keys.Action{
		keys.On("esc", "", "back out: of a dialog, a zoom, an experiment, a filter, the marks of change", m.back),
		keys.On("q", "quit", "leave clc (also ctrl+c)", func() { m.Quit() }).Called("quit"),
		keys.On(":", "search", "find any action, lesson or example by typing part of its name", m.showPalette),
		keys.On("?", "help", "show the keys that matter here; again: every key", m.showHelp).Called("help"),
	}
}

func (m *Model) back() {
	switch {
	case m.zoom != noZoom:
		m.zoom = noZoom
	case m.experiments.Back():
		m.focus = pane.OnBallots
	case m.ballots.Back():
	default:
		m.focus = pane.OnBallots
		m.Session.ForgetChanges()
	}
}
