// Package simulate is the experiment that counts many random elections, to say how often things happen.
package simulate

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"clc/engine/lab"
	"clc/engine/methods"
	"clc/profiles"
	"clc/profiles/generate"
	"clc/ui/internal/experiment"
	"clc/ui/internal/experiment/electorate"
	"clc/ui/internal/flags"
	"clc/ui/internal/report"
	"clc/ui/internal/report/findings"
	"clc/ui/internal/words"
)

// Experiment is the simulation's record.
var Experiment = experiment.Definition{
	ID: "simulate", Name: "Simulate", Help: "count many random elections: how often is there a cycle, and do methods agree?",
	Command: newCommand, Pane: newPane,
}

// What a simulation can run across.
const (
	acrossVoters     = "voters"
	acrossTruncation = "truncation"
)

type settings struct {
	spec   generate.Spec
	trials int
	seed   uint64
	// methods has IDs with commas between them, so that settings can be compared.
	methods string
	// studies says which of the slow ones are made.
	studies [len(layouts)]bool
	// across is empty for a single simulation.
	across string
}

func defaultSettings() settings {
	return settings{
		spec: electorate.Default(3, 101), trials: 10_000, seed: 1,
		methods: "clc-main,plurality,runoff,irv,borda,copeland,minimax,schulze",
	}
}

// specs returns the models to simulate. Voters rise by round odd numbers, which cannot tie a duel of complete rankings.
func (s settings) specs() []generate.Spec {
	var all []generate.Spec
	spec := s.spec
	switch s.across {
	case acrossTruncation:
		const steps = 10
		for k := range steps + 1 {
			spec.Truncation = float64(k) / steps
			all = append(all, spec)
		}
		return all
	case acrossVoters:
		for power := 1; power < s.spec.Voters; power *= 10 {
			for _, round := range []int{2, 5, 10} {
				spec.Voters = round*power | 1
				if spec.Voters+1 < s.spec.Voters {
					all = append(all, spec)
				}
			}
		}
	}
	return append(all, s.spec)
}

// results has a simulation for each of the specs of its settings.
type results struct {
	settings
	points []*lab.Simulation
}

func (s settings) run(ctx context.Context, l lab.Lab) (*results, error) {
	list, err := methods.ParseList(s.methods)
	if err != nil {
		return nil, err
	}
	points, err := l.SimulateEach(ctx, lab.SimulationPlan{Trials: s.trials, Seed: s.seed, Methods: list, OneVoter: s.studies[ofOneVoter], Strategy: s.studies[ofStrategy]}, s.specs())
	if tooLarge, ok := errors.AsType[*lab.TooLargeError](err); ok {
		return nil, fmt.Errorf("%s would take too long; with these settings the limit is %s", words.Count(s.trials, "trial"), words.Grouped(tooLarge.Most))
	}
	if err != nil {
		return nil, err
	}
	return &results{s, points}, nil
}

func joinIDs(list []methods.Method) string {
	var ids []string
	for _, m := range list {
		ids = append(ids, m.ID)
	}
	return strings.Join(ids, ",")
}

func newCommand() experiment.Command {
	s, plotted := defaultSettings(), ""
	cmd := &cobra.Command{
		Use:   "simulate",
		Short: "Count many random elections, and say how often things happen",
		Long: `Draw many random elections. Report how often there is no Condorcet winner, and
for each method how often it elects that winner, agrees with CLC, or ties, each
with a 95% interval. The figures depend on the seed, not on the number of cores.

` + electorate.ModelsHelp() + `

--across voters runs from 3 voters up to --voters, and --across truncation from
complete ballots to all truncated. Work that would take more than a few minutes
of one core is refused at once.`,
		Example: `  clc simulate --model ic --options 3 --voters 101 --trials 100000
  clc simulate --model plane --options 5 --methods all
  clc simulate --across truncation --plot agrees -o agreement.svg
  clc simulate --across voters --voters 1001 --one-voter --trials 1000
  clc simulate --strategy --trials 1000`,
	}
	electorate.AddFlags(cmd, &s.spec, 2, lab.MaxSimulatedOptions)
	flags.Count(cmd, &s.trials, "trials", 1, lab.MaxTrials, "number of elections")
	flags.Seed(cmd, &s.seed, "seed of the draws")
	chosen := flags.Methods(cmd, "methods", "methods to count by, in place of the usual eight")
	cmd.Flags().BoolVar(&s.studies[ofOneVoter], "one-voter", false, "also measure how far one more voter can move each result")
	cmd.Flags().BoolVar(&s.studies[ofStrategy], "strategy", false, "also look for insincere votes that elect a loser")
	flags.Choice(cmd, &s.across, "across", []string{acrossVoters, acrossTruncation}, "repeat over a range, and plot it")
	flags.Choice(cmd, &plotted, "plot", figureIDs(), "figure to plot")
	cmd.PreRunE = func(cmd *cobra.Command, _ []string) error {
		format, path := cmd.Flag("format").Value.String(), cmd.Flag("output").Value.String()
		switch {
		case strings.EqualFold(cmp.Or(format, report.FormatOf(path)), "svg") && s.across == "":
			return flags.Usagef("a picture needs --across voters or --across truncation")
		case plotted != "" && s.across == "":
			return flags.Usagef("--plot needs --across voters or --across truncation")
		case s.across == acrossTruncation && cmd.Flags().Changed("truncation"):
			return flags.Usagef("--across truncation tries every truncation; leave out --truncation")
		case s.across == acrossVoters && len(s.specs()) < 2:
			return flags.Usagef("--across voters needs at least 5 voters")
		}
		return electorate.CheckFlags(cmd, s.spec)
	}
	run := func(ctx context.Context, in experiment.Input) (findings.Report, error) {
		if chosen(new(profiles.Profile)) != nil {
			s.methods = joinIDs(chosen(new(profiles.Profile)))
		}
		shown := firstFigure(study(max(slices.Index(s.studies[:], true), 0)))
		if plotted != "" {
			shown = slices.Index(figureIDs(), plotted)
			s.studies[figures[shown].study] = true
		}
		r, err := experiment.InLab(in, "Simulating", func(l lab.Lab) (*results, error) { return s.run(ctx, l) })
		if err != nil {
			return findings.Report{}, err
		}
		return newReport(r, figures[shown]), nil
	}
	return experiment.Command{Command: cmd, Formats: append(findings.Formats(), "svg"), NoFile: true, Run: run}
}
