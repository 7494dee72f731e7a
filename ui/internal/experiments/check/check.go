// Package check is the experiment that tries a method's properties on an election.
package check

import (
	"cmp"
	"context"

	"github.com/spf13/cobra"

	"clc/engine/lab"
	"clc/engine/methods"
	"clc/profiles"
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
		Long: `Try the paper's conditions A to J and five further properties, by scaling,
permuting, perturbing, cloning and splitting the election and counting it again.
Each one holds, fails or does not apply here, and comes with the conditions on
which CLC promises it, if it does. A property that fails is a finding, not an
error: the exit status is still 0.`,
		Example: `  clc check velazquez
  clc check condorcet-loses          a Condorcet winner can lose
  clc check raising-hurts            raising an option can worsen its rate
  clc check unanimity-ties           an option can tie with one that all prefer
  clc check jump --method borda      clones change the Borda winner
  clc check jump --method irv        instant runoff is not continuous`,
	}
	chosen := flags.Method(cmd, "method", "method to check in place of CLC")
	run := func(ctx context.Context, in experiment.Input) (findings.Report, error) {
		method := *cmp.Or(chosen(), new(methods.CLC(in.Profile.Method.Variant)))
		if variant, isCLC := method.Variant(); isCLC {
			// The report's settings must name the variant that was checked.
			in.Profile = in.Profile.Edited(func(p *profiles.Profile) { p.Method.Variant = variant })
		}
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
