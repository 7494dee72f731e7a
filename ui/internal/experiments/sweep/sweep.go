// Package sweep is the experiment that plots the rates as one weight varies.
package sweep

import "clc/ui/internal/experiment"

// Experiment is the sweep's record.
var Experiment = experiment.Definition{
	ID: "sweep", Name: "Sweep", Key: "s", Short: "sweep",
	Help:    "plot the rates against the selected ballot's weight; again: choose what to sweep",
	Command: newCommand, Pane: newPane, BesideStage: true,
}
