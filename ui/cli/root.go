// Package cli is the command line of clc: its commands, flags and exit codes.
//
// [Main] is all there is.
package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"clc/ui/internal/draw"
	"clc/ui/internal/flags"
	"clc/ui/internal/heap"
	_ "clc/ui/internal/noquery"
)

// Main runs clc with the arguments that follow the program's name, and returns
// its exit status: 0 on success, 1 on bad input, 2 on bad usage and 130 when
// interrupted.
func Main(args []string) int {
	heap.LimitGarbage()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	// The first signal asks the command to stop; a second one ends the process.
	context.AfterFunc(ctx, stop)
	return execute(ctx, &console{stdin: os.Stdin, stdout: os.Stdout, stderr: os.Stderr}, args)
}

func commands(c *console) []*cobra.Command {
	return append(experimentCommands(c),
		newRateCommand(c),
		newInspectCommand(c),
		newConvertCommand(c),
		newExamplesCommand(c),
		newLearnCommand(c),
		newServeCommand(c),
		newClassCommand(c),
	)
}

func newRootCommand(c *console) *cobra.Command {
	root := &cobra.Command{
		Use:   "clc [FILE...]",
		Short: "Rate the options of a preferential vote",
		Long: `clc rates the options of a preferential vote by the Continuous Llull Condorcet
method: not only who wins, but by how much. Without a command it opens the
workbench, where the result follows every change to the ballots.

` + aboutFiles,
		Example: `  clc                          open the workbench
  clc votes.csv                open it on your own ballots
  clc rate votes.csv           print the result
  clc rate velazquez --steps   show every stage of the count
  clc examples                 list the built-in elections`,
		Version:           version(),
		Args:              filesOrCommand,
		ValidArgsFunction: completeFiles,
		SilenceErrors:     true,
		SilenceUsage:      true,
	}
	root.SetVersionTemplate("clc {{.Version}}\n")
	root.SetIn(c.stdin)
	root.SetOut(c.stdout)
	root.SetErr(c.stderr)
	root.PersistentFlags().BoolVar(&c.ascii, "ascii", false, "draw with ASCII characters only")
	flags.Choice(root, &c.theme, "theme", draw.ThemeNames(), "the terminal's background, for stronger colours")
	root.PersistentFlags().AddFlag(root.Flags().Lookup("theme"))
	attachWorkbench(root, c)
	root.AddCommand(commands(c)...)
	addHelp(root)
	return root
}

// filesOrCommand tells a mistyped command from a missing file.
func filesOrCommand(root *cobra.Command, args []string) error {
	if len(args) == 0 || strings.ContainsAny(args[0], `./\`) {
		return nil
	}
	if _, err := findSource(args[0]); !errors.Is(err, errNoSuchFile) {
		return nil
	}
	// Cobra does not sort its suggestions, so the nearest are asked for first.
	for distance := 1; distance <= 2; distance++ {
		root.SuggestionsMinimumDistance = distance
		if near := root.SuggestionsFor(args[0]); len(near) > 0 {
			return fmt.Errorf("unknown command %q; did you mean %q?", args[0], near[0])
		}
	}
	if len(args) > 1 {
		return fmt.Errorf("unknown command %q", args[0])
	}
	return nil
}

// needFiles is the Args of a command that takes FILE...
func needFiles(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		return fmt.Errorf(`%s needs a FILE: a path, - for standard input, or an example such as velazquez`, cmd.Name())
	}
	return nil
}
