// Package strategy is the experiment that looks for insincere votes which would elect a loser.
package strategy

import (
	"context"

	"github.com/spf13/cobra"

	"clc/engine/lab"
	"clc/ui/internal/experiment"
	"clc/ui/internal/flags"
	"clc/ui/internal/report/findings"
)

// Experiment is the record of the search for strategies.
var Experiment = experiment.Definition{
	ID: "strategy", Name: "Strategy", Help: "could a loser's supporters elect it by voting insincerely?",
	Command: newCommand, Pane: newPane,
}

func newCommand() experiment.Command {
	cmd := &cobra.Command{
		Use:   "strategy FILE...",
		Short: "Look for insincere votes that would elect a loser",
		Long: `For each loser, ask whether the voters who prefer it to the winner can make it
win alone, how many of them that takes, and with which ballots. The others are
taken to vote as they did. Every change that is reported has been counted
afresh. "Impossible" and "the fewest" are said only where they are proved.`,
		Example: `  clc strategy jump
  clc strategy jump --method plurality
  clc strategy votes.csv --method irv --format json`,
	}
	chosen := flags.Method(cmd, "method", "method to count by, in place of CLC")
	run := func(ctx context.Context, in experiment.Input) (findings.Report, error) {
		in, method := in.Under(chosen())
		all, err := experiment.InLab(in, "Searching", func(l lab.Lab) (*lab.Strategies, error) { return l.Strategies(ctx, in.Election(), method) })
		if err != nil {
			return findings.Report{}, err
		}
		rating, err := in.Rate(ctx)
		if err != nil {
			return findings.Report{}, err
		}
		return newReport(rating, all), nil
	}
	return experiment.Command{Command: cmd, Formats: findings.Formats(), Run: run}
}
