package workbench

import (
	"clc/profiles"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/document"
)

// Viewpoint returns what is being looked at.
func (m *Model) Viewpoint() pane.Viewpoint {
	s := m.Session
	m.followDocument()
	return pane.Viewpoint{
		Focus: m.focus, Zoomed: m.zoom == stageZoom, BallotsZoomed: m.zoom == ballotsZoom,
		Stage: m.stages.Index, Flipped: m.stages.Flipped, X: s.X, Y: s.Y,
		Notation: s.Notation, Threshold: s.Threshold, Row: m.ballots.Selected(), Experiment: m.experiments.State(),
	}
}

// Look turns the workbench to a viewpoint on its present election.
func (m *Model) Look(v pane.Viewpoint) {
	s := m.Session
	m.followDocument()
	m.focus, m.zoom, m.stages.Index, m.stages.Flipped = v.Focus, noZoom, v.Stage, v.Flipped
	if v.Zoomed {
		m.zoom = stageZoom
	} else if v.BallotsZoomed {
		m.zoom = ballotsZoom
	}
	s.X, s.Y, s.Notation, s.Threshold = v.X, v.Y, v.Notation, v.Threshold
	m.ballots.Select(v.Row)
	m.experiments.Adopt(v.Experiment)
}

// Scene returns what is on screen, apart from dialogs and their previews.
func (m *Model) Scene() pane.Scene {
	return pane.Scene{Profile: m.Session.Profile(), Viewpoint: m.Viewpoint(), Count: m.Session.ShareCount()}
}

// Follow shows another user's scene.
func (m *Model) Follow(scene pane.Scene) {
	if scene.Profile != m.Session.Profile() {
		m.Stream("follow the teacher", scene.Profile)
	}
	m.Session.ShowSharedCount(scene.Count)
	m.Look(scene.Viewpoint)
}

// Stream shows the latest of a series of elections, which together are one step to undo.
func (m *Model) Stream(label string, p *profiles.Profile) {
	m.followDocument()
	m.Session.Accept(document.Edit{Profile: p, Label: label, Repeat: label, Continues: true})
	m.ballots.Refresh()
}

// Take puts another election in the session, as a step that can be undone.
func (m *Model) Take(label string, p *profiles.Profile) {
	m.Session.Accept(document.Edit{Profile: p, Label: label})
	m.Session.ForgetChanges()
	m.doc = nil
	m.followDocument()
}
