// Package experiment says what an experiment is, and what its command is given.
// The packages under it are shared by several experiments.
package experiment

import (
	"context"

	"github.com/spf13/cobra"

	"clc/profiles"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane"
	"clc/ui/internal/report/findings"
)

// Definition is all that the rest of the program knows of an experiment.
type Definition struct {
	// ID names the experiment as a command, in the palette and in lessons.
	ID string
	// OldIDs are names for it that saved lessons may still use.
	OldIDs []string
	// Name is its tab. Key opens it, and Short is the word in the footer. Both may be empty.
	Name, Key, Short string
	Help             string

	// Command is nil if there is no command.
	Command func() Command
	// Pane is nil if there is no pane. It is called again for each election that is loaded.
	Pane func(pane.Env) pane.Pane
	// Actions, if set, gives further actions for the palette. It is called once for each user.
	Actions func(pane.Env) []keys.Action
	// BesideStage keeps the pane open when a stage is chosen. A tall window draws
	// both. A short one gives the pane a single line.
	BesideStage bool
	// OpensFor, if set, reports whether the pane opens by itself when that election is loaded.
	OpensFor func(*profiles.Profile) bool
}

// Command is an experiment on the command line.
type Command struct {
	// Command has the help and the experiment's own flags. The caller adds the
	// flags for input and output, and makes it run.
	*cobra.Command
	// Formats are those of the report, the default first.
	Formats []string
	// NoFile says that it reads no election.
	NoFile bool
	// NeedsBallots, if set, is asked once the flags are parsed. When the answer
	// is no, the files are counted as they are read and no ballot is kept.
	NeedsBallots func() bool
	// Admit, if set, may refuse an election for its number of options, before the slow work of tallying them.
	Admit func(options int) error
	Run   func(context.Context, Input) (findings.Report, error)
	// Each, if set, gives the command --each, and starts its survey.
	Each func() Survey
}

// Survey is an experiment on files that are counted one by one.
type Survey interface {
	Add(context.Context, Input) error
	Report() findings.Report
}
