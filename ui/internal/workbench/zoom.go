package workbench

import "clc/ui/internal/pane"

// zoom says which pane has the whole window.
type zoom int

const (
	noZoom zoom = iota
	// stageZoom is also that of an experiment in the stage's place.
	stageZoom
	ballotsZoom
)

// toggleZoom enlarges the ballots if they have the focus and no experiment is showing, and otherwise what is beside them.
func (m *Model) toggleZoom() {
	switch {
	case m.zoom == ballotsZoom:
		m.zoom = noZoom
	case m.zoom == stageZoom:
		m.zoom, m.focus = noZoom, pane.OnStage
	case m.focus == pane.OnBallots && !m.experiments.Showing():
		m.zoom = ballotsZoom
	default:
		m.zoom, m.focus = stageZoom, pane.OnStage
	}
}

// uncoverStage passes the window from the enlarged ballots to a stage or an experiment that was asked for.
func (m *Model) uncoverStage() {
	if m.zoom == ballotsZoom {
		m.zoom, m.focus = stageZoom, pane.OnStage
	}
}
