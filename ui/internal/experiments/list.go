// Package experiments lists the experiments. The commands, the keys, the help and the lessons
// all come from this list. To add an experiment, write its folder and add its line.
package experiments

import (
	"clc/ui/internal/experiment"
	"clc/ui/internal/experiments/bootstrap"
	"clc/ui/internal/experiments/check"
	"clc/ui/internal/experiments/close"
	"clc/ui/internal/experiments/compare"
	"clc/ui/internal/experiments/find"
	"clc/ui/internal/experiments/generate"
	"clc/ui/internal/experiments/grades"
	"clc/ui/internal/experiments/graph"
	"clc/ui/internal/experiments/plane"
	"clc/ui/internal/experiments/simulate"
	"clc/ui/internal/experiments/strategy"
	"clc/ui/internal/experiments/sweep"
	"clc/ui/internal/experiments/tree"
	"clc/ui/internal/experiments/triangle"
	"clc/ui/internal/experiments/why"
	"clc/ui/internal/lessons"
)

// All returns the experiments in the order of their tabs.
func All() []experiment.Definition {
	return []experiment.Definition{
		why.Experiment,
		sweep.Experiment,
		compare.Experiment,
		close.Experiment,
		bootstrap.Experiment,
		check.Experiment,
		strategy.Experiment,
		grades.Experiment,
		tree.Experiment,
		graph.Experiment,
		triangle.Experiment,
		plane.Experiment,
		generate.Experiment,
		simulate.Experiment,
		find.Experiment,
	}
}

// ForLessons names the experiments that have a pane.
func ForLessons() *lessons.Experiments {
	known := &lessons.Experiments{Renamed: map[string]string{}}
	for _, e := range All() {
		if e.Pane != nil {
			known.IDs = append(known.IDs, e.ID)
		}
		for _, old := range e.OldIDs {
			known.Renamed[old] = e.ID
		}
	}
	return known
}
