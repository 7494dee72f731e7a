//go:build linux

package cli

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/creack/pty"

	"clc/ui/internal/uitest"
)

// BenchmarkMillionBallots runs commands on a CSV file of a million random
// rankings of 12 options, nearly all different. It reports the peak memory and
// the CPU time of each, to be compared with those of rate.
func BenchmarkMillionBallots(b *testing.B) {
	clc, file := buildProgram(b), writeMillionBallots(b)
	for _, line := range []string{"rate", "close", "sweep", "compare", "check", "convert -o votes.clc"} {
		args := strings.Fields(line)
		b.Run(args[0], func(b *testing.B) {
			for b.Loop() {
				cmd := clc.command(b, append(args, file)...)
				if output, err := cmd.CombinedOutput(); err != nil {
					b.Fatalf("%v\n%s", err, output)
				}
				reportUsage(b, cmd.ProcessState)
			}
		})
	}
	b.Run("workbench", func(b *testing.B) {
		for b.Loop() {
			reportUsage(b, editTwentyTimes(b, clc.command(b, file, "--layout", "ranks")))
		}
	})
}

func writeMillionBallots(b *testing.B) (path string) {
	path = filepath.Join(b.TempDir(), "votes.csv")
	file, err := os.Create(path)
	if err != nil {
		b.Fatal(err)
	}
	defer func() { _ = file.Close() }()
	cmd := exec.Command("go", "run", "-buildvcs=false", "clc/profiles/internal/sample/longfile", "-shape=full.csv", "-options=12", "-ballots=1000000")
	cmd.Stdout, cmd.Stderr = file, os.Stderr
	if err := cmd.Run(); err != nil {
		b.Fatal(err)
	}
	return path
}

// editTwentyTimes adds a vote to each of twenty ballots, as twenty steps to undo.
func editTwentyTimes(b *testing.B, cmd *exec.Cmd) *os.ProcessState {
	cmd.Env = append(cmd.Env, "HOME="+cmd.Dir)
	tty, err := pty.StartWithSize(cmd, &pty.Winsize{Cols: 140, Rows: 45})
	if err != nil {
		b.Fatal(err)
	}
	defer func() { _ = tty.Close() }()
	terminal := uitest.Watch(b, tty, tty, 140, 45).Sees("1,000,000")
	for edit := 1; edit <= 20; edit++ {
		terminal.Send(uitest.Down + "+").Sees(fmt.Sprintf("1,000,%03d", edit))
	}
	// On this signal the workbench writes its backup, which is part of the cost.
	if err := cmd.Process.Signal(syscall.SIGTERM); err != nil {
		b.Fatal(err)
	}
	_ = cmd.Wait()
	return cmd.ProcessState
}

func reportUsage(b *testing.B, process *os.ProcessState) {
	if usage, ok := process.SysUsage().(*syscall.Rusage); ok {
		b.ReportMetric(float64(usage.Maxrss)*1024/1e6, "peak-MB")
	}
	b.ReportMetric((process.UserTime() + process.SystemTime()).Seconds(), "cpu-s")
}
