// Package find is the experiment that searches for a small election in which
// two methods differ, or a method fails a property.
package find

import (
	"context"
	"errors"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"clc/engine"
	"clc/engine/lab"
	"clc/engine/methods"
	"clc/profiles/formats"
	"clc/ui/internal/experiment"
	"clc/ui/internal/flags"
	"clc/ui/internal/report/findings"
)

// Experiment is the finder's record.
var Experiment = experiment.Definition{
	ID: "find", Name: "Find", Help: "search for a small election in which methods differ or a property fails",
	Command: newCommand, Pane: newPane,
}

func newCommand() experiment.Command {
	plan := lab.SearchPlan{Method: methods.CLC(engine.Main), Options: 3, Voters: lab.DefaultSearchedVoters, Seed: 1}
	cmd := &cobra.Command{
		Use:   "find (--differ A,B | --fails PROPERTY [--method M])",
		Short: "Search for a small counterexample",
		Long: `Search for an election in which two methods have different winners, or in which
a method fails one of the properties of clc check. It is shrunk until no voter
or option can go, and written as .clc text with a comment that says what to
change and what happens.

The smallest elections are all tried, and larger ones at random: first complete
rankings, then truncated ones. If nothing is found the exit status is 1. That is
no proof, unless the message says that the search was exhaustive.`,
		Example: `  clc find --fails monotonicity --method irv --options 3
  clc find --fails pareto --options 3
  clc find --differ borda,clc-main --options 3 -o example.clc
  clc find --fails no-show --options 3 --voters 8 --complete`,
	}
	flags.Func(cmd, "differ", "A,B", "", "two methods that are to have different winners", func(text string) error {
		list, err := methods.ParseList(text)
		if err != nil {
			return err
		}
		if len(list) != 2 {
			return errors.New("name two different methods, with a comma between them")
		}
		plan.Method, plan.Against = list[0], &list[1]
		return nil
	})
	var ids []string
	for _, property := range lab.Properties() {
		ids = append(ids, strings.ToLower(property.ID))
	}
	flags.Choice(cmd, &plan.Property, "fails", ids, "property that is to fail")
	chosen := flags.Method(cmd, "method", "method for --fails, in place of CLC")
	flags.Count(cmd, &plan.Options, "options", 2, lab.MaxSearchedOptions, "most options")
	flags.Count(cmd, &plan.Voters, "voters", 1, lab.MaxSearchedVoters, "most voters")
	cmd.Flags().BoolVar(&plan.CompleteOnly, "complete", false, "try complete rankings only")
	flags.Count(cmd, &plan.Trials, "trials", 1, lab.MaxTrials, "most elections to try, in place of a few seconds' worth")
	flags.Seed(cmd, &plan.Seed, "seed of the random elections")
	cmd.PreRunE = func(*cobra.Command, []string) error {
		switch {
		case (plan.Against == nil) == (plan.Property == ""):
			return flags.Usagef("say what to find, with either --differ A,B or --fails PROPERTY")
		case chosen() != nil && plan.Against != nil:
			return flags.Usagef("--method goes with --fails; --differ names both of its methods")
		case chosen() != nil:
			plan.Method = *chosen()
		}
		return nil
	}
	run := func(ctx context.Context, in experiment.Input) (findings.Report, error) {
		search, err := experiment.InLab(in, "Searching", func(l lab.Lab) (*lab.Search, error) { return l.Find(ctx, plan) })
		if err != nil {
			return findings.Report{}, err
		}
		if search.Found == nil {
			return findings.Report{}, errors.New("found no election in which " + question(search.Plan) + ". " + searched(search))
		}
		return findings.Report{CLC: func(w io.Writer) error { return formats.Write(w, commented(search), "clc") }}, nil
	}
	return experiment.Command{Command: cmd, Formats: []string{"clc"}, NoFile: true, Run: run}
}
