//go:build unix

package cli

import (
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"
)

var fencedBlock = regexp.MustCompile("(?ms)^```(\\w+) ?([^\n]*)\n(.*?)^```")

// In a guide, a text block with a name is a file, an sh block opens the workbench, and a console block has commands and parts of their output.
func TestTheGuidesCommandsWork(t *testing.T) {
	clc := buildProgram(t)
	guides, _ := filepath.Glob("../../docs/guide-*.md")
	if len(guides) == 0 {
		t.Fatal("there are no guides")
	}
	for _, guide := range guides {
		t.Run(filepath.Base(guide), func(t *testing.T) {
			h := home{t, clc, t.TempDir()}
			for _, block := range fencedBlock.FindAllStringSubmatch(contentOf(t, guide), -1) {
				switch kind, name, content := block[1], block[2], block[3]; kind {
				case "text":
					h.write(name, content)
				case "sh":
					h.openAndLeave(strings.Fields(content)[1:])
				default:
					h.replay(content)
				}
			}
		})
	}
}

func (h home) openAndLeave(args []string) {
	if args[0] == "serve" {
		// The guide's own ports may be in use.
		args = append(args, "--listen", "127.0.0.1:0", "--web", "127.0.0.1:0")
	}
	r := h.start(args...)
	r.Sees("1 Scores")
	h.signal(r, syscall.SIGTERM)
	r.Ends()
}

func (h home) replay(transcript string) {
	var printed string
	for line := range strings.Lines(transcript) {
		line = strings.TrimSuffix(line, "\n")
		if command, isCommand := strings.CutPrefix(line, "$ clc "); isCommand {
			output, err := h.command(strings.Fields(command)...).CombinedOutput()
			if printed = string(output); err != nil {
				h.t.Errorf("%s: %v\n%s", line, err, printed)
			}
		} else if line != "…" {
			wantText(h.t, printed, line)
		}
	}
}
