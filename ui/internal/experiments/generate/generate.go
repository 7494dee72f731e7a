// Package generate is the experiment that deals a random election.
package generate

import (
	"context"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"clc/profiles"
	"clc/profiles/formats"
	"clc/profiles/generate"
	"clc/ui/internal/experiment"
	"clc/ui/internal/experiment/electorate"
	"clc/ui/internal/flags"
	"clc/ui/internal/report/findings"
)

// Experiment is the generator's record.
var Experiment = experiment.Definition{
	ID: "generate", Name: "Generate", Help: "deal a random election", Command: newCommand, Actions: newActions,
}

type settings struct {
	spec  generate.Spec
	seed  uint64
	cycle bool
}

func defaultSettings() settings { return settings{spec: electorate.Default(4, 25), seed: 1} }

// about says how to get the same election again.
func (s settings) about() []string {
	command := fmt.Sprintf("  clc generate %s --seed %d", electorate.FlagsOf(s.spec), s.seed)
	if s.cycle {
		command += " --cycle"
	}
	return []string{"This command gives the same election on any machine:", command}
}

func (s settings) deal(ctx context.Context) (p *profiles.Profile, err error) {
	title := "Random election"
	if s.cycle {
		title = "Random cycle"
		p, err = s.spec.GenerateCycle(ctx, s.seed)
	} else {
		p, err = s.spec.Generate(s.seed)
	}
	if err != nil {
		return nil, err
	}
	return electorate.Commented(p, fmt.Sprintf("%s (%s, seed %d)", title, s.spec.Describe(), s.seed), s.about()), nil
}

func newCommand() experiment.Command {
	s := defaultSettings()
	cmd := &cobra.Command{
		Use:   "generate",
		Short: "Write a random election",
		Long: `Write a random election as .clc text. The same flags give the same election on
any machine; another --seed gives another.

` + electorate.ModelsHelp() + fmt.Sprintf(`

With more than 7 options, options times voters may be at most %d.`, generate.MaxMarks),
		Example: `  clc generate --model ic --options 4 --voters 25 --seed 7
  clc generate --options 3 --voters 9 --cycle -o cycle.clc
  clc generate --model plane --truncation 0.3 | clc compare -`,
		PreRunE: func(cmd *cobra.Command, _ []string) error { return electorate.CheckFlags(cmd, s.spec) },
	}
	electorate.AddFlags(cmd, &s.spec, 1, generate.MaxOptions)
	flags.Seed(cmd, &s.seed, "seed of the draw")
	cmd.Flags().BoolVar(&s.cycle, "cycle", false, "draw until every option loses some duel")
	run := func(ctx context.Context, in experiment.Input) (findings.Report, error) {
		_, stop := in.Progress("Drawing", false)
		defer stop()
		p, err := s.deal(ctx)
		return findings.Report{CLC: func(w io.Writer) error { return formats.Write(w, p, "clc") }}, err
	}
	return experiment.Command{Command: cmd, Formats: []string{"clc"}, NoFile: true, Run: run}
}
