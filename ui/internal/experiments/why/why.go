// Package why follows one option from its duels to its rank, and shows which duels decide it.
package why

import (
	"context"

	"github.com/spf13/cobra"

	"clc/engine"
	"clc/engine/lab"
	"clc/profiles"
	"clc/ui/internal/experiment"
	"clc/ui/internal/explain"
	"clc/ui/internal/flags"
	"clc/ui/internal/report"
	"clc/ui/internal/report/findings"
)

// key follows those of the eight stages.
const key = "9"

// Experiment answers "why this number?".
var Experiment = experiment.Definition{
	ID: "why", Name: "Why", Key: key, Help: "follow an option from its duels to its rank (also enter in the result)",
	Command: newCommand, Pane: newPane,
}

// The work that may go into swaps, in the units of [lab.Lab.Budget]: under a second in the pane, and a few in the command.
const (
	paneBudget    = 1e7
	commandBudget = 5e7
)

// answer is all that is known of one option's rank.
type answer struct {
	*explain.Why
	counted *explain.Counted
	swaps   *lab.Swaps
}

func newAnswer(ctx context.Context, l lab.Lab, p *profiles.Profile, result *engine.Result, option int) (*answer, error) {
	swaps, err := l.Swaps(ctx, result, option)
	if err != nil {
		return nil, err
	}
	counted := explain.NewCounted(p, result)
	return &answer{counted.Why(option), counted, swaps}, nil
}

func newCommand() experiment.Command {
	cmd := &cobra.Command{
		Use:   "why FILE...",
		Short: "Explain one option's rank, duel by duel",
		Long: `Follow an option from its plain average place to its rank: how each of its duels
counts, which duel set each gap, and what its share adds. Then list the duels
that decide the rank, by what one changed vote on each would do.`,
		Example: `  clc why velazquez
  clc why condorcet-loses --of a
  printf '4: a > b > c\n3: b > c > a\n' | clc why - --of b`,
	}
	of := flags.Option(cmd, "of", "option to explain, in place of the winner")
	run := func(ctx context.Context, in experiment.Input) (findings.Report, error) {
		option, isGiven, err := of(in.Profile)
		if err != nil {
			return findings.Report{}, err
		}
		result, err := in.Result(ctx)
		if err != nil {
			return findings.Report{}, err
		}
		if !isGiven {
			option = result.Order()[0]
		}
		found, err := experiment.InLab(in, "Trying each swap", func(l lab.Lab) (*answer, error) {
			l.Budget = commandBudget
			return newAnswer(ctx, l, in.Profile, result, option)
		})
		if err != nil {
			return findings.Report{}, err
		}
		return newReport(report.Rating{Profile: in.Profile, Result: result, Warnings: in.Warnings, Assumptions: in.Assumptions}, found), nil
	}
	return experiment.Command{Command: cmd, Formats: findings.Formats(), NeedsBallots: func() bool { return false }, Run: run}
}
