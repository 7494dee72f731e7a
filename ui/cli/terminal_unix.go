//go:build unix

package cli

import (
	"context"
	"io"
	"os"
	"os/signal"
	"syscall"

	tea "github.com/charmbracelet/bubbletea"

	"clc/ui/internal/keys"
)

// openKeyboard returns the workbench's input, which is the terminal even if standard input is not.
func (c *console) openKeyboard() (keyboard tea.ProgramOption, release func(), err error) {
	if file, ok := c.stdin.(*os.File); ok && c.hasKeyboard() {
		return tea.WithInput(keys.FromTerminal(file)), func() {}, nil
	}
	file, err := os.Open("/dev/tty")
	if err != nil {
		return nil, nil, err
	}
	return tea.WithInput(keys.FromTerminal(file)), func() { _ = file.Close() }, nil
}

// followSuspensions gives the terminal back to the shell when the process is
// suspended, and sets it up again when the process continues. It runs until ctx ends.
func followSuspensions(ctx context.Context, program *tea.Program) {
	suspended, continued := make(chan os.Signal, 1), make(chan os.Signal, 1)
	signal.Notify(suspended, syscall.SIGTSTP)
	signal.Notify(continued, syscall.SIGCONT)
	defer signal.Stop(suspended)
	defer signal.Stop(continued)
	for {
		// SIGSTOP gives no warning, so after it there is only the terminal to set up.
		away := withoutTerminal(func() error { return nil })
		select {
		case <-ctx.Done():
			return
		case <-continued:
		case <-suspended:
			away = func() error {
				err := syscall.Kill(os.Getpid(), syscall.SIGSTOP)
				if err == nil {
					<-continued
				}
				return err
			}
		}
		back := make(chan struct{})
		program.Send(tea.Exec(away, func(error) tea.Msg {
			close(back)
			// Bubble Tea restores everything but the mouse.
			return tea.EnableMouseCellMotion()
		})())
		select {
		case <-back:
		case <-ctx.Done():
		}
	}
}

// withoutTerminal is a [tea.ExecCommand]: it runs while Bubble Tea has released the terminal.
type withoutTerminal func() error

func (run withoutTerminal) Run() error      { return run() }
func (withoutTerminal) SetStdin(io.Reader)  {}
func (withoutTerminal) SetStdout(io.Writer) {}
func (withoutTerminal) SetStderr(io.Writer) {}
