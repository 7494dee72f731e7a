package pane

import (
	"clc/profiles"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane/session"
)

// Focus is the pane that the arrow keys move in.
type Focus int

// The panes, in the order of the tab key.
const (
	OnBallots Focus = iota
	OnStage
	OnResult
	// Focuses counts them.
	Focuses
)

// Viewpoint is what a workbench is looking at, whatever its size.
type Viewpoint struct {
	Focus Focus
	// Zoomed gives the stage the whole window, and BallotsZoomed the ballots.
	Zoomed, BallotsZoomed bool

	Stage      int
	Flipped    bool
	X, Y       int
	Notation   explain.Notation
	Threshold  float64
	Row        Row
	Experiment OpenExperiment
}

// Scene is an election and a viewpoint, with the work that was done to show
// them, so that a class can follow without counting again. It is immutable.
type Scene struct {
	Profile *profiles.Profile
	Viewpoint
	Count session.SharedCount
}

// OpenExperiment is the experiment that a workbench has open, with the work behind it. It is
// immutable and comparable, so a class can share it. The zero value is none.
type OpenExperiment struct {
	ID string
	// HasStage says that it has the place of the stage.
	HasStage bool
	State    State
}

// Showing returns the ID of the experiment that has the place of the stage, if any.
func (e OpenExperiment) Showing() string {
	if !e.HasStage {
		return ""
	}
	return e.ID
}
