// Package workbench is the Bubble Tea program: it lays the panes out and hands
// each key and click to its action. Files, lessons and the class are add-ons.
package workbench

import (
	"io"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"clc/ui/internal/pane"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/document"
	"clc/ui/internal/pane/session"
	"clc/ui/internal/workbench/ballots"
	"clc/ui/internal/workbench/host"
	"clc/ui/internal/workbench/results"
	"clc/ui/internal/workbench/stages"
)

// Model is one user's workbench.
type Model struct {
	Session *session.Session
	// Guard runs proceed, which drops the election, once the user's work is safe.
	Guard func(doing string, proceed func())
	// Quit asks to end the program, and Interrupt is what ctrl+c does.
	Quit, Interrupt func()
	// QuitAtOnce is what a second ctrl+c does. It runs stop, unless that would lose work.
	QuitAtOnce func(stop func())
	// Acting, if set, is told of a key before its action runs, and of the mouse with no key.
	Acting func(key string)
	// Terminal takes what is not part of a frame, such as text for the clipboard.
	Terminal io.Writer

	ballots     *ballots.Pane
	stages      *stages.Pane
	experiments *host.Host
	results     *results.Pane
	addons      []Addon

	focus         pane.Focus
	zoom          zoom
	width, height int
	// doc is the document that the panes were made for.
	doc     *document.Document
	regions []region
	// dragged is the region in which the mouse button went down, until it is released.
	dragged *region
	ticking bool
	lastKey string
}

type tick struct{}

// New returns a workbench for that session.
func New(s *session.Session) *Model {
	m := &Model{Session: s, stages: stages.New(s), Terminal: io.Discard}
	m.results = results.New(s, m.explainOption)
	m.Guard = m.askToDiscard
	m.Quit = func() { m.Guard("quit", m.Stop) }
	m.QuitAtOnce = func(stop func()) { stop() }
	m.Interrupt = func() {
		s.Close()
		if m.lastKey == "ctrl+c" {
			m.QuitAtOnce(m.Stop)
		} else {
			m.Quit()
		}
	}
	m.experiments = host.New(m.experimentEnv(), func() {
		m.focus = pane.OnStage
		m.uncoverStage()
	})
	m.followDocument()
	return m
}

func (m *Model) experimentEnv() pane.Env {
	env := pane.NewEnv(m.Session)
	env.Filter = func() string { return m.ballots.Filter() }
	env.Selection = func() (selected, source pane.Row) { return m.ballots.Selected(), m.ballots.Source() }
	env.Replace = m.replace
	env.ShowCell = func(cell pane.Cell) {
		m.showStage(cell.Stage)
		m.Session.X, m.Session.Y, m.focus = cell.X, cell.Y, pane.OnStage
	}
	return env
}

// explainOption turns to the experiment that explains the option under the cursor.
func (m *Model) explainOption() {
	m.experiments.ShowAtCursor("why", "")
	m.focus = pane.OnStage
}

// Experiments returns the host of the experiments.
func (m *Model) Experiments() *host.Host {
	m.followDocument()
	return m.experiments
}

// Stop ends the program without asking.
func (m *Model) Stop() { m.Session.Emit(tea.Quit) }

// Init implements [tea.Model].
func (m *Model) Init() tea.Cmd {
	m.Session.Jobs.BeginFrame()
	return m.sync()
}

// Update implements [tea.Model].
func (m *Model) Update(message tea.Msg) (tea.Model, tea.Cmd) {
	m.Session.Jobs.BeginFrame()
	switch message := message.(type) {
	case tea.WindowSizeMsg:
		m.width, m.height = message.Width, message.Height
	case tea.KeyMsg:
		m.receive(message)
	case tea.MouseMsg:
		m.handleMouse(message)
	case tick:
		m.ticking = false
	}
	return m, m.sync()
}

// sync brings everything that follows from the state up to date, or starts to.
func (m *Model) sync() tea.Cmd {
	s := m.Session
	if waiting, ok := s.Dialog().(dialog.Syncer); ok {
		waiting.Sync()
	}
	for _, addon := range m.addons {
		addon.Sync()
	}
	m.followDocument()
	m.experiments.SetTrial()
	s.Recount()
	m.experiments.Sync()
	for _, observer := range addonsOf[Observer](m) {
		observer.Synced()
	}
	if s.Jobs.Busy() && !m.ticking {
		m.ticking = true
		s.Emit(tea.Tick(session.SpinnerPace, func(time.Time) tea.Msg { return tick{} }))
	}
	return s.Commands()
}

// followDocument starts afresh, with no filter or sweep, when another election is loaded.
func (m *Model) followDocument() {
	if m.doc == m.Session.Doc {
		return
	}
	m.doc, m.ballots = m.Session.Doc, ballots.New(m.Session)
	m.experiments.Reset()
}

func (m *Model) showsDuels() bool {
	return m.stages.Index == 0 && !m.experiments.Showing() && m.zoom != ballotsZoom
}
