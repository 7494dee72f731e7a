// Package compare is the experiment that sets CLC beside other methods.
package compare

import (
	"context"
	"slices"

	"github.com/spf13/cobra"

	"clc/engine/lab"
	"clc/engine/methods"
	"clc/profiles"
	"clc/ui/internal/experiment"
	"clc/ui/internal/flags"
	"clc/ui/internal/report"
	"clc/ui/internal/report/findings"
)

// Experiment is the comparison's record.
var Experiment = experiment.Definition{
	ID: "compare", Name: "Compare", Key: "c", Short: "compare", Help: "set CLC beside other methods",
	Command: newCommand, Pane: newPane,
}

type command struct {
	methods        func(*profiles.Profile) []methods.Method
	rules, working bool
}

func newCommand() experiment.Command {
	cmd := &cobra.Command{
		Use:   "compare FILE...",
		Short: "Set CLC beside other voting methods",
		Long: `Count the election by the four variants of CLC, plurality, Borda, approval,
Zermelo, Copeland, minimax, Schulze, ranked pairs and instant runoff, and show
where they disagree. Graded ballots are also counted by score voting, the
majority grade and STAR. --methods chooses others, such as Kemeny or Split Cycle.
No tie is broken at random, and any tie-break is disclosed.`,
		Example: `  clc compare jump
  clc compare cycle --methods all
  clc compare jump --methods irv,ranked-pairs --working
  clc compare condorcet-loses --rules
  clc compare jump cycle clones --each
  clc compare votes.clc --variant margin -o methods.csv`,
	}
	c := &command{methods: flags.Methods(cmd, "methods", "methods to count by")}
	cmd.Flags().BoolVar(&c.rules, "rules", false, "in text, say how each method counts, ties and truncation included")
	cmd.Flags().BoolVar(&c.working, "working", false, "in text, show the steps of each count")
	needsBallots := func() bool {
		return slices.ContainsFunc(c.list(new(profiles.Profile)), func(m methods.Method) bool { return m.NeedsBallots })
	}
	return experiment.Command{Command: cmd, Formats: findings.Formats(), NeedsBallots: needsBallots, Run: c.run, Each: func() experiment.Survey { return &survey{command: c} }}
}

func (c *command) list(p *profiles.Profile) []methods.Method {
	if chosen := c.methods(p); chosen != nil {
		return chosen
	}
	return methods.For(p, methods.All())
}

func (c *command) compare(ctx context.Context, in experiment.Input) (*lab.Comparison, report.Rating, error) {
	comparison, err := experiment.InLab(in, "Counting", func(l lab.Lab) (*lab.Comparison, error) {
		return l.CompareMethods(ctx, in.Election(), c.list(in.Profile))
	})
	if err != nil {
		return nil, report.Rating{}, err
	}
	return comparison, report.Rating{Profile: in.Profile, Result: comparison.Reference.Outcome.Result, Warnings: in.Warnings, Assumptions: in.Assumptions}, nil
}

func (c *command) run(ctx context.Context, in experiment.Input) (findings.Report, error) {
	comparison, rating, err := c.compare(ctx, in)
	if err != nil {
		return findings.Report{}, err
	}
	election := in.Election()
	more := extras{rules: c.rules, workings: map[string]*methods.Working{}}
	for _, count := range comparison.Counts {
		if !c.working || standingOf(comparison, count) == hasNoSay {
			continue
		}
		if more.workings[count.Method.ID], err = count.Method.Working(ctx, election); err != nil {
			return findings.Report{}, in.WithFileNames(err)
		}
	}
	return newReport(rating, comparison, more), nil
}
