//go:build unix

package cli

import (
	"fmt"
	"os/exec"
	"strings"
	"syscall"

	"golang.org/x/term"

	"clc/ui/internal/uitest"
)

const trees = "options: Oak, Elm, Ash\n3: Oak > Elm > Ash\n2: Elm > Ash > Oak\n"

func (h home) testMouseBurst() {
	h.write("trees.clc", trees)
	r := h.start("trees.clc").Sees("5 voters")
	for k := range 12 {
		// Each burst is cut at another place. The m of a release would mute a ballot.
		r.Send(strings.Repeat("\x1b[<32;9;4M", k) + strings.Repeat("\x1b[<32;10;4M", 23-k) + strings.Repeat("\x1b[<0;10;4m", 40))
		r.Send("+").Sees(fmt.Sprint(6+k, " voters"), "[1 Scores]").SeesNo("muted")
	}
}

func (h home) testHindi() {
	h.write("hindi.clc", "3: दिल्ली > मुंबई > पुणे\n2: मुंबई > पुणे > दिल्ली\n")
	r := h.start("hindi.clc").Sees("5 voters").Send("+").Sees("6 voters", "? help")
	for line := range strings.Lines(r.Received()) {
		if before, _, found := strings.Cut(line, "दिल्ली"); found && !strings.Contains(before, "\x1b[?7l") {
			h.t.Errorf("this line may wrap: %q", line)
		}
	}
}

func (h home) testPipeWithoutADash() {
	cmd := h.command()
	cmd.Stdin = strings.NewReader(trees)
	r := h.onScreen(cmd)
	r.Sees("5 voters · 3 options", "Oak wins").SeesNo("Welcome").Send("+").Sees("6 voters").Send("qd")
	h.wantEnd(r, exitOK)
}

func (h home) testSuspend() {
	// The shell takes its terminal back from the job, as one does for a user.
	shell := exec.CommandContext(h.t.Context(), "sh", "-i")
	shell.Dir, shell.Env = h.folder, append(h.command().Env, "PS1=prompt> ")
	r := h.onScreen(shell)
	r.Sees("prompt>")
	cooked, err := term.GetState(int(r.tty.Fd()))
	if err != nil {
		h.t.Fatal(err)
	}
	r.Send(fmt.Sprintf("sh -c 'echo job $$ && exec %s velazquez'\r", h.clc)).Sees("6 voters")
	var job int
	if _, err := fmt.Sscan(r.Received()[strings.LastIndex(r.Received(), "job ")+len("job "):], &job); err != nil {
		h.t.Fatal(err)
	}
	for k, signal := range []syscall.Signal{syscall.SIGTSTP, syscall.SIGSTOP} {
		if err := syscall.Kill(job, signal); err != nil {
			h.t.Fatal(err)
		}
		r.Sees("Stopped")
		if signal == syscall.SIGTSTP {
			h.wantModes(r, "l")
		} else if err := term.Restore(int(r.tty.Fd()), cooked); err != nil {
			h.t.Fatal(err)
		}
		r.Send(`printf '\033[?1002l\033[2J%s\n' away-$((1+1))` + uitest.Enter).Sees("away-2").SeesNo("voters")
		r.Send("fg"+uitest.Enter).Sees(fmt.Sprint(6+k, " voters"), "? help").Send("+").Sees(fmt.Sprint(7+k, " voters"))
		h.wantModes(r, "h")
	}
	r.Send("qd").Sees("prompt>")
	h.wantModes(r, "l")
}

// wantModes waits until the alternate screen, the mouse and marked pastes are all on, which is h, or all off, which is l.
func (h home) wantModes(r running, state string) {
	h.t.Helper()
	for _, mode := range []string{"\x1b[?1049", "\x1b[?1002", "\x1b[?2004"} {
		if !uitest.Eventually(func() bool {
			all := r.Received()
			return strings.LastIndex(all, mode+state) == strings.LastIndex(all, mode)
		}) {
			h.t.Errorf("mode %q is not %s", mode, state)
		}
	}
}
