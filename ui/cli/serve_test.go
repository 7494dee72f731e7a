//go:build unix

package cli

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"syscall"
	"testing"

	gossh "golang.org/x/crypto/ssh"

	"clc/ui/internal/uitest"
)

var portInInvitation = regexp.MustCompile(`ssh -p (\d+) \w+@127.0.0.1`)

// serve starts a class on loopback, with the teacher on a terminal.
func (h home) serve(args ...string) (teacher running, port string) {
	teacher = h.start(append([]string{"serve", "--listen", "127.0.0.1:0"}, args...)...)
	teacher.Sees("K class", "Host key SHA256:")
	return teacher, portInInvitation.FindStringSubmatch(teacher.Text())[1]
}

// openSSH returns a command of the real client, which uses none of the user's settings or keys.
func (h home) openSSH(program, port string, args ...string) *exec.Cmd {
	h.t.Helper()
	if _, err := exec.LookPath(program); err != nil {
		h.t.Skip("OpenSSH is not installed")
	}
	all := []string{"-F", "/dev/null"}
	for _, option := range []string{"Port=" + port, "StrictHostKeyChecking=no", "UserKnownHostsFile=/dev/null", "LogLevel=ERROR", "IdentityFile=none", "ExitOnForwardFailure=yes"} {
		all = append(all, "-o", option)
	}
	cmd := exec.CommandContext(h.t.Context(), program, append(all, args...)...)
	cmd.Env = []string{"TERM=xterm-256color", "PATH=" + os.Getenv("PATH")}
	return cmd
}

// each runs tests side by side, each in a home of its own.
func (h home) each(tests map[string]func(home)) {
	for name, test := range tests {
		h.t.Run(name, func(t *testing.T) {
			t.Parallel()
			test(home{t, h.clc, t.TempDir()})
		})
	}
}

func (h home) testClass() {
	h.each(map[string]func(home){"a lecture": home.testLecture, "three wrong codes": home.testWrongCodes, "a lesson alone": home.testLearning})
}

func (h home) testKilledServer() {
	h.each(map[string]func(home){"the poll's file": home.testKilledPoll, "a class folder": home.testKilledClass, "a game": home.testKilledGame})
}

func (h home) testHeadless() {
	h.each(map[string]func(home){
		"SIGTERM": func(h home) { h.testHeadlessUntil(syscall.SIGTERM) },
		"SIGHUP":  func(h home) { h.testHeadlessUntil(syscall.SIGHUP) },
	})
}

func (h home) testWrongCodes() {
	_, port := h.serve("--code", "owl")
	ssh := h.openSSH("ssh", port, "ann@127.0.0.1")
	// The first value of an option counts, and ssh prints a server's messages only at its usual level.
	ssh.Args = slices.Insert(ssh.Args, 1, "-o", "LogLevel=INFO")
	ann := h.onScreen(ssh)
	ann.Sees("Class code:").Send("cat\r").Sees("That was not it.").Send("dog\r").Sees("One more try.").Send("emu\r")
	ann.Ends().Sees("The class code was wrong three times").SeesNo("assword")
}

func (h home) testLecture() {
	teacher, port := h.serve("--code", "owl")
	join := func() running {
		r := h.onScreen(h.openSSH("ssh", port, "ann@127.0.0.1"))
		r.Sees("Class code:")
		return r
	}
	ann := join()
	ann.Send("cat\r").Sees("That was not it.").Send("OWL\r").Sees("ann, on your own").Send("++").Sees("8 voters")
	teacher.Sees("1 here", "6 voters").Send("7")
	ann.Send("f").Sees("[7 Ranks]", "6 voters").Send("u").Sees("8 voters")
	h.resize(ann, 140, 45)
	ann.Sees("b Bootstrap")
	teacher.Send("KpLunch?\rsoup, pie\rhKv")
	ann.Sees("Poll: Lunch?").Send("j \r").Sees("Your vote is saved")
	teacher.Sees("pie wins")
	h.signal(ann, syscall.SIGKILL)
	teacher.Sees("0 here")

	ann = join()
	ann.Send("owl\r").Sees("8 voters", "✓ voted")
	teacher.Send("q").Sees("End the class for 1 student?").Send("n").Send(uitest.CtrlC)
	h.wantEnd(teacher, exitOK)
	teacher.Sees("The poll is closed with 1 vote")
	h.wantEnd(ann, exitOK)
	ann.Sees("The class has ended")
}

func (h home) testKilledPoll() {
	const students = 8
	teacher, port := h.serve()
	teacher.Send("KpLunch?\rsoup, pie\rh").Sees("0 votes so far")
	var all []uitest.Remote
	for k := range students {
		all = append(all, uitest.Login{Address: "127.0.0.1:" + port, Name: fmt.Sprint("s", k)}.Join(h.t))
		all[k].Sees("Poll: Lunch?")
	}
	for _, student := range all {
		student.Send(" \r")
	}
	all[students/2].Sees("Your vote is saved")
	h.signal(teacher, syscall.SIGKILL)
	confirmed := 0
	for _, student := range all {
		if strings.Contains(student.Ends().Received(), "Your vote is saved") {
			confirmed++
		}
	}
	files, _ := filepath.Glob(filepath.Join(h.folder, "poll-*.clc"))
	output, err := h.command(append([]string{"rate", "--format", "json"}, files...)...).Output()
	var result struct{ Voters int }
	if err != nil || json.Unmarshal(output, &result) != nil || result.Voters < confirmed || result.Voters > students {
		h.t.Errorf("%d votes were confirmed, and the file gives %v\n%s", confirmed, err, output)
	}
}

func (h home) testHeadlessUntil(signal syscall.Signal) {
	key := uitest.NewKey(h.t)
	h.write("teachers", string(gossh.MarshalAuthorizedKey(key.PublicKey())))
	server := h.command("serve", "cycle", "--listen", "127.0.0.1:0", "--teacher-keys", "teachers", "--host-key", "key")
	var log strings.Builder
	server.Stderr = &log
	printed, err := server.StdoutPipe()
	if err == nil {
		err = server.Start()
	}
	if err != nil {
		h.t.Fatal(err)
	}
	line, _ := bufio.NewReader(printed).ReadString('\n')
	port := portInInvitation.FindStringSubmatch(line)[1]
	teacher := uitest.Login{Address: "127.0.0.1:" + port, Name: "me", Key: key}.Join(h.t)
	teacher.Sees("A Condorcet cycle", "K class").Send("KpLunch?\rsoup, pie\rh").Sees("0 votes so far")

	for want, client := range map[string]*exec.Cmd{
		"runs no commands":  h.openSSH("ssh", port, "eve@127.0.0.1", "cat key"),
		"needs a terminal":  h.openSSH("ssh", port, "-T", "eve@127.0.0.1"),
		"subsystem request": h.openSSH("sftp", port, "eve@127.0.0.1"),
		"forwarding failed": h.openSSH("ssh", port, "-W", "127.0.0.1:"+port, "eve@127.0.0.1"),
		"remote port":       h.openSSH("ssh", port, "-N", "-R", "127.0.0.1:0:127.0.0.1:"+port, "eve@127.0.0.1"),
	} {
		if output, err := client.CombinedOutput(); err == nil || !strings.Contains(string(output), want) {
			h.t.Errorf("%v gave %v: %s", client.Args, err, output)
		}
	}

	if err := server.Process.Signal(signal); err != nil {
		h.t.Fatal(err)
	}
	teacher.Ends().Sees("The class has ended")
	if all := teacher.Received(); strings.LastIndex(all, "\x1b[?1049l") < strings.LastIndex(all, "\x1b[?1049h") {
		h.t.Error("the terminal is left on the alternate screen")
	}
	if _, _ = io.Copy(io.Discard, printed); server.Wait() != nil {
		h.t.Error(server.ProcessState)
	}
	wantText(h.t, log.String(), "msg=joined name=me", `msg="poll opened"`, "The poll is closed with 0 votes")
}
