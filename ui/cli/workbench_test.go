//go:build unix

package cli

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"

	"github.com/creack/pty"

	"clc/ui/internal/uitest"
)

// home is a user's folder, in which clc runs again and again.
type home struct {
	t      *testing.T
	clc    program
	folder string
}

// running is a program on a terminal of 80×24.
type running struct {
	*uitest.Terminal
	cmd *exec.Cmd
	tty *os.File
}

func (h home) command(args ...string) *exec.Cmd {
	cmd := h.clc.command(h.t, args...)
	cmd.Dir, cmd.Env = h.folder, append(cmd.Env, "HOME="+h.folder, "XDG_STATE_HOME="+filepath.Join(h.folder, ".state"))
	return cmd
}

func (h home) start(args ...string) running { return h.onScreen(h.command(args...)) }

func (h home) onScreen(cmd *exec.Cmd) running {
	h.t.Helper()
	tty, err := pty.StartWithAttrs(cmd, &pty.Winsize{Cols: 80, Rows: 24}, &syscall.SysProcAttr{Setsid: true, Setctty: true, Ctty: 1})
	if err != nil {
		h.t.Fatal(err)
	}
	h.t.Cleanup(func() { _, _ = cmd.Wait(), tty.Close() })
	return running{uitest.Watch(h.t, tty, tty, 80, 24), cmd, tty}
}

func (h home) signal(r running, signal os.Signal) {
	h.t.Helper()
	if err := r.cmd.Process.Signal(signal); err != nil {
		h.t.Fatal(err)
	}
}

func (h home) resize(r running, width, height int) {
	h.t.Helper()
	r.Resize(width, height)
	if err := pty.Setsize(r.tty, &pty.Winsize{Cols: uint16(width), Rows: uint16(height)}); err != nil {
		h.t.Fatal(err)
	}
}

// wantEnd waits for the exit, and checks that the terminal is as it was.
func (h home) wantEnd(r running, status int) {
	h.t.Helper()
	r.Ends()
	if _ = r.cmd.Wait(); r.cmd.ProcessState.ExitCode() != status {
		h.t.Errorf("%v, want %d\n%s", r.cmd.ProcessState, status, r.Text())
	}
	for _, mode := range []string{"\x1b[?1049", "\x1b[?1002", "\x1b[?2004"} {
		if all := r.Received(); strings.LastIndex(all, mode+"l") < strings.LastIndex(all, mode+"h") {
			h.t.Errorf("mode %q is left on", mode)
		}
	}
}

func (h home) waitForBackup(text string) {
	h.t.Helper()
	if !uitest.Eventually(func() bool {
		drafts, _ := filepath.Glob(filepath.Join(h.folder, ".state", "clc", "unsaved", "*.json"))
		content, _ := os.ReadFile(strings.Join(drafts, ""))
		return strings.Contains(string(content), text)
	}) {
		h.t.Fatalf("no backup has %q", text)
	}
}

func TestOnATerminal(t *testing.T) {
	clc := buildProgram(t)
	for name, test := range map[string]func(home){
		"build, walk, edit, undo, save and reopen": home.testWholeRound,
		"a committee, from paper to report":        home.testCommittee,
		"kill and recover":                         home.testKill,
		"signals":                                  home.testSignals,
		"no terminal":                              home.testNoTerminal,
		"ballots from a pipe":                      home.testPipe,
		"a pipe without a dash":                    home.testPipeWithoutADash,
		"a burst of mouse reports":                 home.testMouseBurst,
		"names in Hindi":                           home.testHindi,
		"suspend and fg":                           home.testSuspend,
		"an ambiguous file":                        home.testAmbiguous,
		"a question answered on the spot":          home.testAnswer,
		"an assumption opens the preview":          home.testAssumed,
		"a cell that stops the count":              home.testBadCell,
		"a lesson":                                 home.testLesson,
		"a class with a faulty lesson":             home.testFaultyLesson,
		"a class with OpenSSH":                     home.testClass,
		"a server killed mid-poll":                 home.testKilledServer,
		"a server without a terminal":              home.testHeadless,
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			test(home{t, clc, t.TempDir()})
		})
	}
}

func (h home) testWholeRound() {
	r := h.start()
	r.Sees("Gaspar de Fuensalida 2.6667 30.49%").Send("\x0e").Sees("No ballots yet").Send("a")
	// Section 2.3 of the paper.
	for _, ballot := range []string{"17: a", "24: c", "16: a>b>c", "16: b>a>c", "8: b>c>a", "8: c>b>a"} {
		r.Send(ballot + uitest.Enter)
	}
	r.Send(uitest.Enter).Sees("89 voters", "b 2.0749")
	for k, title := range []string{"Scores:", "Paths:", "Order:", "Margins:", "Turnovers:", "Projection:", "Ranks:", "Shares:"} {
		r.Send(string(rune('1' + k))).Sees(title)
	}
	r.Send("e\x1530: c"+uitest.Enter).Sees("111 voters").Send("u").Sees("89 voters", "b 2.0749")
	r.Send("q").Sees("unsaved changes").Send("s").Sees("Save as").Send("mine" + uitest.Enter)
	h.wantEnd(r, exitOK)

	r = h.start("mine.clc")
	r.Sees("89 voters", "b 2.0749", "a 2.1536", "c 2.2322").SeesNo("Recover")
	h.resize(r, 50, 10)
	r.Sees("too small").Send("q")
	h.wantEnd(r, exitOK)
}

func (h home) write(name, content string) {
	h.t.Helper()
	if err := os.WriteFile(filepath.Join(h.folder, name), []byte(content), 0o600); err != nil {
		h.t.Fatal(err)
	}
}

func (h home) testKill() {
	h.write("v.clc", "# Kept.\n3: tea > coffee\n2: coffee\n")
	r := h.start("v.clc")
	r.Sees("5 voters").Send("++++").Sees("9 voters")
	h.waitForBackup("7: tea")
	h.signal(r, syscall.SIGKILL)
	_ = r.cmd.Wait()

	r = h.start("v.clc")
	r.Sees("Recover unsaved work?").Send(uitest.Enter).Sees("9 voters").Send(uitest.CtrlS).Sees("Saved").Send("q")
	h.wantEnd(r, exitOK)
	wantText(h.t, contentOf(h.t, filepath.Join(h.folder, "v.clc")), "# Kept.\n7: tea > coffee\n")
}

func (h home) testSignals() {
	r := h.start()
	r.Sees("6 voters").Send("+").Sees("7 voters")
	h.signal(r, syscall.SIGTERM)
	h.wantEnd(r, exitInterrupted)
	r.Sees("Your unsaved work is kept")

	r = h.start()
	r.Sees("Recover").Send("r").Sees("7 voters").Send("+").Sees("8 voters")
	h.signal(r, syscall.SIGHUP)
	h.wantEnd(r, exitInterrupted)

	r = h.start()
	r.Sees("Recover").Send("r").Sees("8 voters").Send(uitest.CtrlC).Sees("unsaved changes").Send(uitest.CtrlC)
	h.wantEnd(r, exitOK)
	h.waitForBackup("3: b")
}

func (h home) testNoTerminal() {
	cmd := h.command("blackpool")
	output, _ := cmd.CombinedOutput()
	if wantText(h.t, string(output), "clc rate blackpool"); cmd.ProcessState.ExitCode() != exitBadUsage {
		h.t.Error(cmd.ProcessState)
	}
	h.write("bad.clc", "options: a, b\n1: a > c\n")
	r := h.start("bad.clc")
	h.wantEnd(r, exitBadInput)
	r.Sees(`bad.clc:2:8: unknown option "c"`)
}

func (h home) testPipe() {
	cmd := h.command("-", "--variant", "dual")
	cmd.Stdin = strings.NewReader("3: tea > coffee\n")
	r := h.onScreen(cmd)
	r.Sees("3 voters · 2 options · dual").Send("+").Sees("4 voters").Send("qd")
	h.wantEnd(r, exitOK)
}

func (h home) testAmbiguous() {
	h.write("two.csv", "Lunch [Soup],Lunch [Pie],Drink [Tea],Drink [Water]\n1,2,2,1\n1,2,2,1\n")
	h.start("two.csv", "--voters", "9").Sees("How should two.csv be read?").Send(uitest.Enter).Sees("Soup wins", "9 voters")
}

func (h home) testAnswer() {
	h.write("stars.csv", "Voter,Soup,Pie\nAnn,5,3\nBob,4,4\n")
	r := h.start("rate", "stars.csv")
	r.Sees("ranks or scores?", "1. the highest number is best").Send("7\r1\r").Sees("Next time, add: --higher-is-better", "Soup wins")
	h.wantEnd(r, exitOK)
	r = h.start("rate", "stars.csv")
	r.Sees("Type the number").Send("\r").Sees("nothing was counted")
	h.wantEnd(r, exitBadInput)
}

func (h home) testAssumed() {
	h.write("lists.csv", "Oak,Elm,Ash\nOak,Ash,Elm\nElm,Oak,Ash\n")
	h.start("lists.csv").Sees("How should lists.csv be read?", "no header", "Oak wins").Send(uitest.Enter).Sees("Result: Oak wins")
}

func (h home) testBadCell() {
	h.write("slip.csv", "Oak,Elm\n1,2\n2,1\n1,3;2\n")
	h.start("slip.csv").Sees("How should slip.csv be read?", "Line 4")
}

func (h home) testLesson() {
	source, err := h.command("learn", "paths", "--source").Output()
	if err != nil {
		h.t.Fatal(err)
	}
	h.write("my.lesson", strings.Replace(string(source), "lesson: Paths", "lesson: Mine", 1))
	h.start("learn", "my.lesson").Sees("Mine: a detour").Send("hjj").Sees("Solved")
	h.start("learn").Sees("Duels and cycles").Send("o").Sees("my.lesson").Send("j"+uitest.Enter).Sees("Mine", "2 of 5")

	h.write("my.lesson", strings.Replace(string(source), "{score(a, c) = 5}", "{score(a, c) = 6}", 1))
	cmd := h.command("learn", "my.lesson", "--check")
	output, _ := cmd.CombinedOutput()
	if !regexp.MustCompile(`my.lesson:\d+: .* score\(a, c\) is 5`).Match(output) || cmd.ProcessState.ExitCode() != exitBadInput {
		h.t.Errorf("%v: %s", cmd.ProcessState, output)
	}
}
