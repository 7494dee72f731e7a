//go:build !unix

package cli

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"
)

// openKeyboard returns the workbench's input, which is the console even if standard input is not.
func (c *console) openKeyboard() (keyboard tea.ProgramOption, release func(), err error) {
	if c.hasKeyboard() {
		return tea.WithInput(c.stdin), func() {}, nil
	}
	return tea.WithInputTTY(), func() {}, nil
}

// followSuspensions has nothing to do where there is no job control.
func followSuspensions(context.Context, *tea.Program) {}
