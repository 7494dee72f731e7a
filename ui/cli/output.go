package cli

import (
	"bufio"
	"context"
	"io"
	"io/fs"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"clc/ui/internal/flags"
	"clc/ui/internal/report"
	"clc/ui/internal/safefile"
	"clc/ui/internal/words"
)

// output is where a command's result goes, and in which format.
type output struct {
	console *console
	// format is settled by [output.prepare].
	format  string
	formats []string
	path    string
}

// newOutput gives a command -o, and --format if there is a choice. The first format is the default.
func newOutput(cmd *cobra.Command, c *console, formats ...string) *output {
	out := &output{console: c, formats: formats}
	if len(formats) > 1 {
		flags.Choice(cmd, &out.format, "format", formats, "format of the result")
	}
	out.registerPath(cmd)
	return out
}

func (o *output) registerPath(cmd *cobra.Command) {
	cmd.Flags().StringVarP(&o.path, "output", "o", "", "write to `FILE`, whose extension can choose the format")
}

func (o *output) toFile() bool { return o.path != "" && o.path != stdinArgument }

// prepare settles the format and refuses to overwrite an input. Call it before the work.
func (o *output) prepare(files []string) error {
	if o.format == "" {
		switch implied := report.FormatOf(o.path); {
		case slices.Contains(o.formats, implied):
			o.format = implied
		case slices.Contains(report.Formats(), implied), slices.Contains([]string{"pdf", "xlsx", "docx", "png", "svg"}, implied):
			return flags.Usagef("cannot write %s as %s; the format can be %s", o.path, implied, words.Alternatives(o.formats))
		default:
			o.format = o.formats[0]
		}
	}
	if !o.toFile() {
		return nil
	}
	target, _ := os.Stat(o.path)
	if target != nil && target.Mode().IsRegular() && slices.ContainsFunc(files, func(file string) bool {
		return os.SameFile(target, o.console.stat(file))
	}) {
		return flags.Usagef("-o %s would overwrite the ballots being read; choose another name", o.path)
	}
	return nil
}

// stat returns the file behind a FILE argument, or nil.
func (c *console) stat(argument string) fs.FileInfo {
	if file, ok := c.stdin.(*os.File); ok && argument == stdinArgument {
		info, _ := file.Stat()
		return info
	}
	info, _ := os.Stat(argument)
	return info
}

// write sends what produce writes to stdout or, whole or not at all, to the -o
// file. The writer is buffered, and keeps its first error for write to return.
func (o *output) write(ctx context.Context, produce func(io.Writer, report.Look) error) error {
	send := func(w io.Writer, look report.Look) error {
		buffer := bufio.NewWriter(safefile.Cancellable(ctx, w))
		if err := produce(buffer, look); err != nil {
			return err
		}
		return buffer.Flush()
	}
	if !o.toFile() {
		return send(o.console.stdout, o.console.look(o.console.stdout))
	}
	return safefile.Write(o.path, func(w io.Writer) error { return send(w, o.console.plainLook()) })
}
