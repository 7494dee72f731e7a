package cli

import (
	"cmp"
	"context"
	"io"

	"github.com/spf13/cobra"

	"clc/ui/internal/experiment"
	"clc/ui/internal/experiments"
	"clc/ui/internal/report"
)

func experimentCommands(c *console) []*cobra.Command {
	var commands []*cobra.Command
	for _, record := range experiments.All() {
		if record.Command != nil {
			commands = append(commands, connect(record.Command(), c))
		}
	}
	return commands
}

// connect gives an experiment's command its input and output, and makes it run.
func connect(command experiment.Command, c *console) *cobra.Command {
	cmd := command.Command
	cmd.Flags().SortFlags = false
	out := newOutput(cmd, c, command.Formats...)
	each := new(false)
	if command.Each != nil {
		each = addEachFlag(cmd)
	}
	source, read := connectInput(command, c)
	cmd.RunE = func(cmd *cobra.Command, files []string) error {
		ctx := cmd.Context()
		if err := out.prepare(files); err != nil {
			return err
		}
		if *each {
			survey := command.Each()
			failure, err := source.eachFile(ctx, files, func(file string) error {
				in, err := read(ctx, []string{file})
				if err != nil {
					return err
				}
				out.tellAssumptions(in.Assumptions)
				return survey.Add(ctx, in)
			})
			if err != nil {
				return err
			}
			return cmp.Or(out.write(ctx, func(w io.Writer, look report.Look) error { return survey.Report().Write(w, out.format, look) }), failure)
		}
		in, err := read(ctx, files)
		if err != nil {
			return err
		}
		out.tellAssumptions(in.Assumptions)
		found, err := command.Run(ctx, in)
		if err != nil {
			return err
		}
		return out.write(ctx, func(w io.Writer, look report.Look) error { return found.Write(w, out.format, look) })
	}
	return cmd
}

// connectInput gives a command its arguments and input flags, and returns what reads them.
func connectInput(command experiment.Command, c *console) (*input, func(context.Context, []string) (experiment.Input, error)) {
	cmd := command.Command
	if command.NoFile {
		cmd.Args, cmd.ValidArgsFunction = cobra.NoArgs, cobra.NoFileCompletions
		return nil, func(context.Context, []string) (experiment.Input, error) { return experiment.Input{Console: c}, nil }
	}
	cmd.Args, cmd.Long = needFiles, cmd.Long+"\n\n"+aboutFiles
	in := newInput(cmd, c)
	in.admit = command.Admit
	return in, func(ctx context.Context, files []string) (experiment.Input, error) {
		if command.NeedsBallots == nil || command.NeedsBallots() {
			return in.load(ctx, files)
		}
		return in.count(ctx, files)
	}
}

// Note implements [experiment.Console].
func (c *console) Note(text string) { c.note(text) }

// Warn implements [experiment.Console].
func (c *console) Warn(warnings ...string) { c.warn(warnings...) }

// Progress implements [experiment.Console].
func (c *console) Progress(label string, measured bool) (follow func(done, total int), stop func()) {
	var whole int64
	if measured {
		whole = 1000
	}
	progress := c.startProgress(label, whole)
	return func(done, total int) { progress.set(int64(done) * whole / int64(max(total, 1))) }, progress.stop
}
