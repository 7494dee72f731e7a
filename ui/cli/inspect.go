package cli

import (
	"context"
	"errors"
	"io"

	"github.com/spf13/cobra"

	"clc/profiles/formats"
	"clc/ui/internal/preview"
	"clc/ui/internal/report"
)

func newInspectCommand(c *console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "inspect FILE",
		Short: "Show how a file is read, before you count it",
		Long: `Show how a file is read: the first rows of a table with each column's role,
the first ballots, and the plan as flags. If the reading is wrong, change those
flags until it is right, and then give them to any other command.

FILE is a path, - for standard input, or the name of an example.`,
		Example: `  clc inspect responses.csv
  clc inspect judges.xlsx --transpose --columns C:I`,
		Args: func(cmd *cobra.Command, files []string) error {
			if len(files) > 1 {
				return errors.New("inspect takes one FILE at a time")
			}
			return needFiles(cmd, files)
		},
		ValidArgsFunction: completeFiles,
	}
	cmd.Flags().SortFlags = false
	out, in := newOutput(cmd, c, "text", "json"), &input{console: c, held: map[string][]byte{}}
	underHeading(cmd.Flags(), inputHeading, func() { addPlanFlags(cmd, &in.options) })
	cmd.RunE = func(cmd *cobra.Command, files []string) error {
		if err := out.prepare(files); err != nil {
			return err
		}
		file, err := in.inspectWhole(cmd.Context(), files)
		if err != nil {
			return err
		}
		return out.write(cmd.Context(), func(w io.Writer, look report.Look) error {
			if out.format == "json" {
				return file.WriteJSON(w)
			}
			return file.WriteText(w, look)
		})
	}
	return cmd
}

// inspect looks at the start of the first file, which can then be read again.
func (in *input) inspect(ctx context.Context, files []string) (source, *formats.Inspection, error) {
	sources, err := in.find(files)
	if err != nil {
		return source{}, nil, err
	}
	in.readsTwice = true
	var inspection *formats.Inspection
	_, err = in.readOne(ctx, sources[0], func(name string, r io.Reader, options formats.Options) (_ formats.Info, err error) {
		inspection, err = formats.Inspect(ctx, name, r, options)
		return formats.Info{}, err
	})
	if err != nil {
		return source{}, nil, err
	}
	return sources[0], inspection, nil
}

// inspectWhole also counts a long table, so that its figures and faults are those of every row.
func (in *input) inspectWhole(ctx context.Context, files []string) (preview.File, error) {
	s, inspection, err := in.inspect(ctx, files)
	if err == nil && inspection.Partial && inspection.Problem == nil {
		var info formats.Info
		info, inspection.Problem = in.readOne(ctx, s, func(name string, r io.Reader, options formats.Options) (formats.Info, error) {
			return formats.NewCount(formats.Overrides{}).Add(ctx, name, r, options)
		})
		if inspection.Problem == nil {
			inspection.Info = info
		}
	}
	if err != nil {
		return preview.File{}, err
	}
	assumptions := in.withWinners(ctx, []source{s}, addAssumptions(nil, 0, inspection.Info.Assumptions))
	return preview.File{Name: s.name, Inspection: inspection, Assumptions: assumptions}, ctx.Err()
}
