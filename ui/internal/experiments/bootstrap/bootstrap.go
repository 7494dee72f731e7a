// Package bootstrap is the experiment that draws the voters again, for an
// interval around each rate. On the command line it is two flags of `clc rate`.
package bootstrap

import (
	"context"

	"github.com/spf13/cobra"

	"clc/engine/lab"
	"clc/ui/internal/experiment"
	"clc/ui/internal/flags"
	"clc/ui/internal/report"
)

// Experiment is the bootstrap's record.
var Experiment = experiment.Definition{
	ID: "bootstrap", Name: "Bootstrap", Key: "b", Help: "resample the voters, for an interval around each rate",
	Pane: newPane,
}

const defaultSeed = 1

type settings struct {
	samples int
	seed    uint64
}

// Flags are --bootstrap and --seed.
type Flags struct{ settings }

// AddFlags gives a command the flags.
func AddFlags(cmd *cobra.Command) *Flags {
	f := &Flags{settings{seed: defaultSeed}}
	flags.Count(cmd, &f.samples, "bootstrap", 1, lab.MaxSamples, "draw the voters again N times, for 95% intervals")
	flags.Seed(cmd, &f.seed, "seed of those draws")
	cmd.PreRunE = func(cmd *cobra.Command, _ []string) error {
		if cmd.Flags().Changed("seed") && !f.Wanted() {
			return flags.Usagef("--seed needs --bootstrap; nothing else is random")
		}
		return nil
	}
	return f
}

// Wanted reports whether to resample, which needs the election's ballots.
func (f *Flags) Wanted() bool { return f.samples > 0 }

// Resample runs the bootstrap, and returns its part of the rating's report.
func (f *Flags) Resample(ctx context.Context, in experiment.Input) (*report.Bootstrap, error) {
	b, err := experiment.InLab(in, "Resampling", func(l lab.Lab) (*lab.Bootstrap, error) {
		return l.Bootstrap(ctx, in.Election(), f.samples, f.seed)
	})
	if err != nil {
		return nil, err
	}
	part := &report.Bootstrap{Samples: b.Samples, Seed: b.Seed, Options: make([]report.Spread, len(b.Options))}
	for _, s := range b.Options {
		part.Options[s.Option] = report.Spread{
			Rank: [2]float64{s.Rank.Low, s.Rank.High}, Fraction: [2]float64{s.Fraction.Low, s.Fraction.High}, First: s.First,
		}
	}
	return part, nil
}
