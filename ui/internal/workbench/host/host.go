// Package host holds the experiments' panes in a workbench.
package host

import (
	"slices"

	"clc/ui/internal/draw"
	"clc/ui/internal/experiment"
	"clc/ui/internal/experiments"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane"
	"clc/ui/internal/words"
)

// Host holds one user's experiment panes. At most one is open at a time. The
// open one is showing when it has the place of the stage.
type Host struct {
	env         pane.Env
	experiments []experiment.Definition
	panes       map[string]pane.Pane
	actions     []keys.Action
	// focus gives the focus to the experiment's pane.
	focus func()

	// open is the ID of the open experiment, or empty.
	open    string
	showing bool
}

// New fills in the parts of env that concern the panes. Call [Host.Reset] before using the host.
func New(env pane.Env, focus func()) *Host {
	h := &Host{experiments: experiments.All(), focus: focus}
	env.Show, env.End = h.showAndFocus, h.Close
	env.Hidden = func() bool { return !h.showing }
	h.env = env
	for _, e := range h.experiments {
		if e.Pane != nil {
			show := keys.On(e.Key, e.Short, e.Help, func() { h.showAndFocus(e.ID, "") })
			h.actions = append(h.actions, show.Called(e.ID))
		}
		if e.Actions != nil {
			h.actions = append(h.actions, e.Actions(env)...)
		}
	}
	return h
}

// Reset makes new panes for an election that has just been loaded.
func (h *Host) Reset() {
	h.Close()
	h.panes = map[string]pane.Pane{}
	for _, e := range h.experiments {
		if e.Pane != nil {
			h.panes[e.ID] = e.Pane(h.env)
		}
		if e.OpensFor != nil && e.OpensFor(h.env.Profile()) {
			h.showAndFocus(e.ID, "")
		}
	}
}

func (h *Host) pane() pane.Pane { return h.panes[h.open] }

func (h *Host) showAndFocus(id, method string) {
	h.Show(id, method)
	h.focus()
}

// Show turns to the experiment with that ID, which must have a pane. method is the ID of a method, or empty.
func (h *Host) Show(id, method string) {
	if id == h.open && method == "" {
		if repeater, ok := h.pane().(pane.Repeater); ok && h.showing {
			repeater.Again()
		}
		h.showing = true
		return
	}
	if err := h.panes[id].Open(method); err != nil {
		h.env.Refuse(words.Sentence(err))
		return
	}
	if id != h.open {
		h.Close()
	}
	h.open, h.showing = id, true
}

// ShowAtCursor is [Host.Show] for a caller that has chosen where the cursor is to be.
func (h *Host) ShowAtCursor(id, method string) {
	x, y := h.env.X, h.env.Y
	h.Show(id, method)
	h.env.X, h.env.Y = x, y
}

// Showing reports whether an experiment has the place of the stage.
func (h *Host) Showing() bool { return h.showing }

// BesideStage reports whether an experiment is open that shares its place with the stage.
func (h *Host) BesideStage() bool {
	return slices.ContainsFunc(h.experiments, func(r experiment.Definition) bool { return r.ID == h.open && r.BesideStage })
}

// Hide gives the place back to the stage. An experiment that can share it stays open.
func (h *Host) Hide() {
	h.showing = false
	if !h.BesideStage() {
		h.Close()
	}
}

// Close ends the open experiment and its work.
func (h *Host) Close() {
	if h.open != "" {
		h.pane().Close()
	}
	h.open, h.showing, h.env.Trial = "", false, nil
}

// Back is [Host.Close], and reports whether there was anything to close.
func (h *Host) Back() bool {
	wasOpen := h.open != ""
	h.Close()
	return wasOpen
}

// SetTrial gives the session the election that the open experiment is trying, if any. Call it before counting.
func (h *Host) SetTrial() {
	h.env.Trial = nil
	if provider, ok := h.pane().(pane.TrialProvider); ok {
		h.env.Trial = provider.Trial()
	}
}

// Sync starts the open experiment's work, unless it is done.
func (h *Host) Sync() {
	if h.open != "" {
		h.pane().Sync()
	}
}

// View draws the open experiment in its box.
func (h *Host) View(width, height int, focused bool) []string {
	box := draw.Box{Focused: focused}
	innerWidth, innerHeight := draw.Inside(width, height)
	lines := h.pane().View(&box, innerWidth, innerHeight)
	return box.Render(h.env.Theme, lines, width, height)
}

// Scroll hands a turn of the wheel to the open experiment.
func (h *Host) Scroll(by int) {
	if h.open != "" {
		h.pane().Scroll(by)
	}
}

// Click hands it a click.
func (h *Host) Click(x, y int) {
	if h.open != "" {
		h.pane().Click(x, y)
	}
}

// Drag hands it a move of the mouse with the button held.
func (h *Host) Drag(x, y int) {
	if dragger, ok := h.pane().(pane.Dragger); ok {
		dragger.Drag(x, y)
	}
}

// Drop tells it that the button was released.
func (h *Host) Drop() {
	if dragger, ok := h.pane().(pane.Dragger); ok {
		dragger.Drop()
	}
}

// State returns what the host shows.
func (h *Host) State() pane.OpenExperiment {
	if h.open == "" {
		return pane.OpenExperiment{}
	}
	return pane.OpenExperiment{ID: h.open, HasStage: h.showing, State: h.pane().State()}
}

// Adopt shows what another host does.
func (h *Host) Adopt(open pane.OpenExperiment) {
	if open.ID != h.open {
		h.Close()
	}
	h.open, h.showing = open.ID, open.HasStage
	if open.ID != "" {
		h.pane().Adopt(open.State)
	}
}
