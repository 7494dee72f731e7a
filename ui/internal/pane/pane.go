// Package pane says what an experiment's pane is, and has the parts from which panes are built:
// background work, tables and prompts. The packages under it are shared by the workbench's own panes too.
//
// No line that a pane draws is wider than asked. Sentences are unwrapped, and
// may name options in their colours. Both are safe to show.
package pane

import (
	"clc/profiles"
	"clc/ui/internal/draw"
	"clc/ui/internal/keys"
)

// Pane is an experiment in the workbench.
type Pane interface {
	// Open starts the experiment, beside the method with that ID if one is
	// given. An error is shown to the user, and the pane stays closed.
	Open(method string) error
	// Close cancels its work.
	Close()
	// Sync runs after every message while the pane is open, to start the work that it needs.
	Sync()
	// View returns the inside of the box, and sets the box's labels.
	View(box *draw.Box, width, height int) []string
	// Keys must work on a closed pane too, because the help lists them.
	Keys() Keys
	Scroll(by int)
	// Click is given a place in the lines of the last View.
	Click(x, y int)
	State() State
	// Adopt shows a state that a pane of the same experiment gave.
	Adopt(State)
}

// Keys are the actions of a pane. The help lists those that have a Help.
type Keys struct {
	// Focused keys apply while the pane has the focus.
	Focused []keys.Action
	// Settings apply from any pane, but not while the stage has the experiment's place.
	Settings []keys.Action
	// Anywhere keys apply for as long as the experiment is open.
	Anywhere []keys.Action
}

// State is a pane's settings and finished work, in a type of the pane's own. It
// must be immutable and comparable, because a class follows the teacher's.
type State any

// TrialProvider is a pane that tries out an election, which the other panes then show.
type TrialProvider interface {
	// Trial runs before each count. It returns nil for no election, and the same
	// pointer for as long as nothing changes.
	Trial() *profiles.Profile
}

// Dragger is a pane that follows the mouse from a click until the button is released.
type Dragger interface {
	// Drag may be given a place outside the pane.
	Drag(x, y int)
	Drop()
}

// Repeater is a pane that does something more when it is asked for while it is showing.
type Repeater interface{ Again() }
