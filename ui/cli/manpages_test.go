package cli

import (
	"cmp"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// The man pages are written by a test, so that the program need not carry their writer.
var manPages = flag.String("man-pages", "", "the folder in which to leave the man pages")

func manName(cmd *cobra.Command) string { return strings.ReplaceAll(cmd.CommandPath(), " ", "-") }

// manDate is that of the commit in a release, so that its pages can be built again byte for byte.
func manDate() string {
	date := time.Now()
	if seconds, err := strconv.ParseInt(os.Getenv("SOURCE_DATE_EPOCH"), 10, 64); err == nil {
		date = time.Unix(seconds, 0)
	}
	return date.UTC().Format(time.DateOnly)
}

// roff escapes text. Each line begins with a character of no width, so that none is taken for a request.
func roff(text string) string {
	return `\&` + strings.NewReplacer(`\`, `\e`, "-", `\-`, "'", `\(aq`, "\n", "\n\\&").Replace(text)
}

// manPage has the sections of the command's help. Cobra's own man pages lose
// the flags' headings and the names of their values, and read the text as Markdown.
func manPage(cmd *cobra.Command) string {
	var page strings.Builder
	fmt.Fprintf(&page, ".TH %s 1 %s clc \"The clc manual\"\n.nh\n.ad l\n", strings.ToUpper(manName(cmd)), manDate())
	fmt.Fprintf(&page, ".SH NAME\n%s \\- %s\n.SH SYNOPSIS\n%s\n.SH DESCRIPTION\n", manName(cmd), roff(cmd.Short), roff(cmd.UseLine()))
	for paragraph := range strings.SplitSeq(cmp.Or(cmd.Long, cmd.Short), "\n\n") {
		if strings.Contains("\n"+paragraph, "\n  ") {
			fmt.Fprintf(&page, ".PP\n.nf\n%s\n.fi\n", roff(paragraph))
		} else {
			fmt.Fprintf(&page, ".PP\n%s\n", roff(paragraph))
		}
	}
	if cmd.Example != "" {
		fmt.Fprintf(&page, ".SH EXAMPLES\n.nf\n%s\n.fi\n", roff(cmd.Example))
	}
	if cmd.HasAvailableSubCommands() {
		fmt.Fprintf(&page, ".SH COMMANDS\n.nf\n%s\n.fi\n", roff(commandList(cmd)))
	}
	page.WriteString(".SH OPTIONS\n")
	for _, heading := range flagHeadings {
		if set := flagsUnder(cmd, heading); set.HasFlags() {
			fmt.Fprintf(&page, ".SS %s\n", roff(heading))
			set.VisitAll(func(f *pflag.Flag) { page.WriteString(manFlag(f)) })
		}
	}
	page.WriteString(".SH SEE ALSO\nEach command has a page, such as clc\\-rate(1). The manual is in /usr/share/doc/clc.\n")
	return page.String()
}

// manFlag takes a flag's line from the help, which names its value and its default.
func manFlag(f *pflag.Flag) string {
	alone := pflag.NewFlagSet("", pflag.ContinueOnError)
	alone.AddFlag(f)
	name, usage, _ := strings.Cut(strings.TrimSpace(alone.FlagUsages()), "  ")
	return fmt.Sprintf(".TP\n\\fB%s\\fR\n%s\n", roff(name), roff(strings.TrimSpace(usage)))
}

func TestManPagesCoverEveryCommandAndFlag(t *testing.T) {
	folder := cmp.Or(*manPages, t.TempDir())
	root := newRootCommand(&console{stdout: io.Discard, stderr: io.Discard})
	for _, cmd := range append(root.Commands(), root) {
		if !cmd.IsAvailableCommand() {
			continue
		}
		page := manPage(cmd)
		cmd.Flags().VisitAll(func(f *pflag.Flag) { wantText(t, strings.ReplaceAll(page, `\-`, "-"), "--"+f.Name) })
		if err := os.WriteFile(filepath.Join(folder, manName(cmd)+".1"), []byte(page), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}
