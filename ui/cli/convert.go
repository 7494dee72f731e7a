package cli

import (
	"context"
	"io"
	"path/filepath"
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"clc/profiles"
	"clc/profiles/formats"
	"clc/ui/internal/flags"
	"clc/ui/internal/report"
	"clc/ui/internal/words"
)

func newConvertCommand(c *console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "convert FILE... --to FORMAT",
		Short: "Write the ballots in another format",
		Long: `Write the ballots in another format. Reading the output back gives the same
scores; where the format cannot hold something, convert refuses and says what.
The format matrix holds only the pairwise scores, so that precincts can be
counted apart and added up later.

` + aboutFiles,
		Example: `  clc convert responses.csv --to clc
  clc convert north.blt south.blt -o all.abif
  clc convert north.csv --to matrix -o north.clc`,
		Args: needFiles,
	}
	out := &output{console: c, formats: formats.OutputFormats()}
	flags.Choice(cmd, &out.format, "to", out.formats, "format to write")
	out.registerPath(cmd)
	in := newInput(cmd, c)
	cmd.RunE = func(cmd *cobra.Command, files []string) error { return convert(cmd.Context(), in, out, files) }
	return cmd
}

func convert(ctx context.Context, in *input, out *output, files []string) error {
	format, err := ballotFormat(out)
	if err != nil {
		return err
	}
	if err := out.prepare(files); err != nil {
		return err
	}
	e, err := in.load(ctx, files)
	if err != nil {
		return err
	}
	out.tellAssumptions(e.Assumptions)
	err = out.write(ctx, func(w io.Writer, _ report.Look) error {
		if _, onTerminal := terminalWidth(in.console.stdout); onTerminal && !out.toFile() {
			return showBallots(w, e.Profile, format)
		}
		return formats.Write(w, e.Profile, format)
	})
	if err == nil {
		in.console.warn(formats.Omissions(e.Profile, format)...)
	}
	return err
}

// showBallots writes for a terminal: a .clc file keeps its lines as typed, and
// those could hold escape sequences.
func showBallots(w io.Writer, p *profiles.Profile, format string) error {
	var text strings.Builder
	if err := formats.Write(&text, p, format); err != nil {
		return err
	}
	_, err := io.WriteString(w, strings.Map(func(c rune) rune {
		if unicode.IsControl(c) && c != '\n' && c != '\t' {
			return unicode.ReplacementChar
		}
		return c
	}, text.String()))
	return err
}

// ballotFormat settles the output's format, and returns what to call it when
// writing. That is the file's extension if it says more, as "soc" does of PrefLib.
func ballotFormat(out *output) (string, error) {
	extension := strings.TrimPrefix(filepath.Ext(out.path), ".")
	implied, found := formats.FindOutput(extension)
	switch {
	case found && (out.format == "" || out.format == implied.Name):
		out.format = implied.Name
		return extension, nil
	case out.format == "":
		return "", flags.Usagef("convert needs --to %s", words.Alternatives(out.formats))
	}
	return out.format, nil
}
