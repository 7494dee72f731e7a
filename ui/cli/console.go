package cli

import (
	"fmt"
	"io"
	"os"

	"golang.org/x/term"

	"clc/ui/internal/draw"
	"clc/ui/internal/report"
	"clc/ui/internal/words"
)

// console is the streams of one run. Results go to stdout and notes to stderr.
type console struct {
	stdin          io.Reader
	stdout, stderr io.Writer
	// ascii is the --ascii flag.
	ascii bool
	// theme is the --theme flag.
	theme string
}

// terminalWidth returns the columns of w, and whether it is a terminal.
func terminalWidth(w io.Writer) (int, bool) {
	file, ok := w.(*os.File)
	if !ok || !term.IsTerminal(int(file.Fd())) {
		return 0, false
	}
	if width, _, err := term.GetSize(int(file.Fd())); err == nil && width > 0 {
		return width, true
	}
	return 80, true
}

// hasKeyboard reports whether standard input is a terminal.
func (c *console) hasKeyboard() bool {
	file, ok := c.stdin.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// isFed reports whether standard input is a pipe or a file.
func (c *console) isFed() bool {
	file, ok := c.stdin.(*os.File)
	if !ok {
		return false
	}
	info, err := file.Stat()
	return err == nil && (info.Mode().IsRegular() || info.Mode()&os.ModeNamedPipe != 0)
}

// plainLook is for text that goes to a file.
func (c *console) plainLook() report.Look {
	return report.Look{Theme: draw.Theme{ASCII: c.ascii}, Width: report.DefaultWidth}
}

// look returns the theme and width for one of the streams. There is no
// colour for a pipe or under NO_COLOR.
func (c *console) look(w io.Writer) report.Look {
	look := c.plainLook()
	look.Theme = draw.DetectTheme(w, os.Environ(), c.theme)
	look.Theme.ASCII = look.Theme.ASCII || c.ascii
	if width, ok := terminalWidth(w); ok {
		look.Width = width
	}
	return look
}

// note writes a line of information to stderr.
func (c *console) note(text string) {
	fmt.Fprintln(c.stderr, c.look(c.stderr).Theme.Faint.Render(words.Clean(text)))
}

// warn writes warnings to stderr, a line each.
func (c *console) warn(warnings ...string) {
	for _, warning := range warnings {
		fmt.Fprintln(c.stderr, c.look(c.stderr).Theme.Warn.Render("warning:"), words.Clean(warning))
	}
}

// fail writes an error to stderr. It has no prefix, so that editors can follow "file:line:column".
func (c *console) fail(cause string, advice []string) {
	fmt.Fprintln(c.stderr, c.look(c.stderr).Theme.Bad.Render(words.Clean(cause)))
	for _, line := range advice {
		fmt.Fprintln(c.stderr, words.Clean(line))
	}
}
