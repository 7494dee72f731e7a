// Package close is the experiment that finds how many more votes would change the winner.
package close

import (
	"cmp"
	"context"

	"github.com/spf13/cobra"

	"clc/engine"
	"clc/engine/lab"
	"clc/engine/methods"
	"clc/profiles"
	"clc/ui/internal/experiment"
	"clc/ui/internal/flags"
	"clc/ui/internal/report/findings"
)

// Experiment is the record of "How close was it?".
var Experiment = experiment.Definition{
	ID: "close", Name: "Close", Key: "C", Help: "how close was it? again: choose the ballot to add",
	Command: newCommand, Pane: newPane,
}

// result is the search, with the scores that it started from.
type result struct {
	*lab.Closeness
	scores engine.Scores
	// upset is nil for a tie, for a chosen ballot, and in a very large election.
	upset *lab.Upset
}

func search(ctx context.Context, l lab.Lab, e *methods.Election, ballot *profiles.Ballot) (*result, error) {
	closeness, err := l.Tipping(ctx, e, ballot)
	if err != nil {
		return nil, err
	}
	found := &result{Closeness: closeness, scores: e.Scores()}
	if ballot == nil {
		const work = lab.DefaultBudget / 50
		l.Budget = min(cmp.Or(l.Budget, work), work)
		found.upset, err = l.Upset(ctx, e)
	}
	if err != nil && !isTooLarge(err) {
		return nil, err
	}
	return found, nil
}

func newCommand() experiment.Command {
	cmd := &cobra.Command{
		Use:   "close FILE...",
		Short: "Find how many more votes would change the winner",
		Long: `For each other option, find the least weight of added ballots that brings it
level with the winner. If first place is shared, also find what would make each
leader win alone. The ballots name that option alone, unless --ballot gives
another. Also look for the fewest added ballots of any kind that change first
place. For the effect of chance, see 'clc rate --bootstrap 1000'.`,
		Example: `  clc close velazquez
  clc close jump --ballot 'right > centre > left'
  clc close votes.clc --format json`,
	}
	flag := flags.Ballot(cmd, "ballot", "BALLOT", "the ballot to add, such as 'a > b'")
	run := func(ctx context.Context, in experiment.Input) (findings.Report, error) {
		ballot, err := flag.Read(in.Profile)
		if err != nil {
			return findings.Report{}, err
		}
		found, err := experiment.InLab(in, "Searching", func(l lab.Lab) (*result, error) { return search(ctx, l, in.Election(), ballot) })
		if err != nil {
			return findings.Report{}, err
		}
		rating, err := in.Rate(ctx)
		if err != nil {
			return findings.Report{}, err
		}
		return newReport(rating, found), nil
	}
	return experiment.Command{Command: cmd, Formats: findings.Formats(), NeedsBallots: func() bool { return false }, Run: run}
}
