package pane

import (
	"context"
	"sync"

	"clc/engine/methods"
	"clc/profiles"
	"clc/ui/internal/pane/document"
	"clc/ui/internal/pane/session"
)

// Env is what the workbench gives to one user's experiments.
type Env struct {
	*session.Session
	// Selection returns the selected row of the ballots pane, and the one that + takes weight from.
	Selection func() (selected, source Row)
	// Filter returns the text of the ballots pane's [Filter].
	Filter func() string
	// Replace loads another election once the user's work is safe, and then runs then, which may be nil.
	Replace func(doing string, doc *document.Document, then func())
	// Show turns to an experiment, beside the method with that ID if one is given.
	Show func(id, method string)
	// ShowCell turns to a stage, with the cursor on a cell.
	ShowCell func(Cell)
	// End closes the open experiment.
	End func()
	// Hidden reports whether the stage has the open experiment's place.
	Hidden func() bool

	tally *tally
}

// Cell is a place in a stage, which counts from 0.
type Cell struct{ Stage, X, Y int }

// tally counts again only what an edit changed. Jobs may overlap, so it is locked.
type tally struct {
	sync.Mutex
	counter profiles.Counter
}

// NewEnv returns an environment whose functions are still to be set.
func NewEnv(s *session.Session) Env { return Env{Session: s, tally: new(tally)} }

// Election tallies p. It is the one method that a job may call.
func (e Env) Election(ctx context.Context, p *profiles.Profile) (*methods.Election, error) {
	e.tally.Lock()
	defer e.tally.Unlock()
	scores, err := e.tally.counter.Scores(ctx, p)
	return methods.NewElection(p, scores), err
}

// Keep closes the experiment, and makes the election that it was trying an edit.
func (e Env) Keep(label string, p *profiles.Profile) {
	e.End()
	e.Change(label, p)
}

// SelectedBallot returns the ballot under the pointer, or nil.
func (e Env) SelectedBallot() *profiles.Ballot {
	if row, _ := e.Selection(); row.Kind == BallotRow {
		return e.Profile().Ballots[row.Index]
	}
	return nil
}
