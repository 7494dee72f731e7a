// Package check is the experiment that tries a method's properties on an election.
package check

import (
	"context"

	"github.com/spf13/cobra"

	"clc/engine/lab"
	"clc/engine/methods"
	"clc/ui/internal/experiment"
	"clc/ui/internal/flags"
	"clc/ui/internal/report/findings"
)

// Experiment is the check's record.
var Experiment = experiment.Definition{
	ID: "check", OldIDs: []string{"properties"}, Name: "Check", Key: "P", Help: "try the method's properties on this election",
	Command: newCommand, Pane: newPane,
}

func newCommand() experiment.Command {
	cmd := &cobra.Command{
		Use:   "check FILE...",
		Short: "Try the method's properties on an election",
		Long: `Try the paper's conditions A to J and seven further properties, by changing the
election and counting it again. A property fails, or holds for certain in this
election, or else no failure was found, which is no proof. A property that fails
is a finding, not an error: the exit status is still 0.`,
		Example: `  clc check velazquez
  clc check condorcet-loses          a Condorcet winner can lose
  clc check raising-hurts            raising an option can worsen its rate
  clc check unanimity-ties           an option can tie with one that all prefer
  clc check jump --method borda      clones change the Borda winner
  clc check jump --method irv        instant runoff is not continuous
  clc check jump --methods all       a table of methods and properties`,
	}
	chosen := flags.Method(cmd, "method", "method to check in place of CLC")
	several := flags.Methods(cmd, "methods", "methods to set side by side")
	cmd.PreRunE = func(*cobra.Command, []string) error {
		if chosen() != nil && cmd.Flags().Changed("methods") {
			return flags.Usagef("give either --method or --methods")
		}
		return nil
	}
	run := func(ctx context.Context, in experiment.Input) (findings.Report, error) {
		if list := several(in.Profile); list != nil {
			return runSeveral(ctx, in, list)
		}
		in, method := in.Under(chosen())
		checkup, err := experiment.InLab(in, "Checking", func(l lab.Lab) (*lab.Checkup, error) { return l.Check(ctx, in.Election(), method) })
		if err != nil {
			return findings.Report{}, err
		}
		rating, err := in.Rate(ctx)
		if err != nil {
			return findings.Report{}, err
		}
		return newReport(rating, checkup), nil
	}
	return experiment.Command{Command: cmd, Formats: findings.Formats(), Run: run}
}

func runSeveral(ctx context.Context, in experiment.Input, list []methods.Method) (findings.Report, error) {
	rows, err := experiment.InLab(in, "Checking", func(l lab.Lab) ([]methodRow, error) { return checkEach(ctx, l, in.Election(), list) })
	if err != nil {
		return findings.Report{}, err
	}
	rating, err := in.Rate(ctx)
	return newMethodsReport(rating, rows), err
}
