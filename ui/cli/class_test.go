//go:build unix

package cli

import (
	"encoding/csv"
	"os"
	"path/filepath"
	"strings"
	"syscall"

	"clc/ui/internal/lessons"
	lessonprogress "clc/ui/internal/lessons/progress"
	"clc/ui/internal/uitest"
)

const homework = `lesson: Homework
step: predict
election: cycle
predict: How strong is the path from a to c?
answer: {indirect(a, c) = 8}
step: add votes
task: Add three votes.
check: voters = 15
solve: + + +`

func (h home) output(args ...string) string {
	text, _ := h.command(args...).CombinedOutput()
	return string(text)
}

func (h home) testKilledClass() {
	h.write("my.lesson", homework)
	h.write("names.txt", "Lee, Ann\nBob\n")
	teacher := h.start("serve", "--listen", "127.0.0.1:0", "--class", "week1", "--lesson", "my.lesson", "--roster", "names.txt")
	teacher.Sees("K class", "Hand out the codes of 2 students")
	codes, _ := os.ReadFile(filepath.Join(h.folder, "week1", "codes.csv"))
	rows, err := csv.NewReader(strings.NewReader(string(codes))).ReadAll()
	if err != nil || len(rows) != 3 || rows[1][0] != "Lee, Ann" {
		h.t.Fatalf("the codes are %q, %v", codes, err)
	}
	join := func() uitest.Remote {
		port := portInInvitation.FindStringSubmatch(teacher.Sees("K class").Text())[1]
		return uitest.Login{Address: "127.0.0.1:" + port, Name: "x", Key: uitest.NewKey(h.t), Code: rows[1][1]}.Join(h.t)
	}
	wantText(h.t, h.output("serve", "--listen", "127.0.0.1:0", "--class", "week1"), "week1: another clc serve is using this class")

	ann := join()
	teacher.Send("Kl\r")
	ann.Sees("How strong").Send("5\r>+").Sees("2 of 2", "13 voters")
	// Work is saved in the background, just after it is drawn.
	if !uitest.Eventually(func() bool { return strings.Contains(h.output("class", "week1"), "Homework,2,1,2,0,1,0") }) {
		h.t.Fatalf("the export of a running class is\n%s", h.output("class", "week1"))
	}
	teacher.Send("KpLunch?\rsoup, pie\rh")
	ann.Sees("Poll: Lunch?").Send("j \r").Sees("Your vote is saved")
	h.signal(teacher, syscall.SIGKILL)
	teacher.Ends()
	wantText(h.t, h.output("class", "week1", "--steps"), `"Lee, Ann",file: Homework,1,predict,true,0,How strong is the path from a to c?,5,false`)

	for _, own := range []string{"week1/codes.csv", "./week1/../week1/ballots.db"} {
		wantText(h.t, h.output("class", "week1", "-o", own), "would overwrite a file of the class")
	}
	if err := os.Remove(filepath.Join(h.folder, "week1", "codes.csv")); err != nil {
		h.t.Fatal(err)
	}

	teacher = h.start("serve", "--listen", "127.0.0.1:0", "--class", "week1", "--lesson", "my.lesson")
	join().Sees("Welcome back", "2 of 2", "13 voters", "✓ voted").Send("B").Sees("1 pie").Send("j \r").Sees("Your vote is saved")
	teacher.Sees("poll: 1 vote, hidden").Send("KcKv").Sees("pie > soup").Send(uitest.CtrlC)
	h.wantEnd(teacher, exitOK)
	wantText(h.t, h.output("class", "week1"), "Bob,,,,0,,0,0,0,,false\n")
	if again, _ := os.ReadFile(filepath.Join(h.folder, "week1", "codes.csv")); string(again) != string(codes) {
		h.t.Errorf("the codes came back as %q", again)
	}
}

func (h home) testLearning() {
	h.write("my.lesson", homework)
	first := h.start("learn", "my.lesson")
	first.Sees("How strong").Send("8\r").Sees("You predicted it")
	h.signal(first, syscall.SIGKILL)
	first.Ends()
	h.start("learn", "my.lesson").Sees("2 of 2", "Add three votes")

	builtIn := lessons.All()[0]
	done := builtIn.Progress(nil)
	for k := range done.Steps {
		done.Steps[k].Done = true
	}
	if err := lessonprogress.Save(filepath.Join(h.folder, ".state/clc/progress.json"), new(lessonprogress.Learner).With(builtIn.ID, done)); err != nil {
		h.t.Fatal(err)
	}
	if line, _, _ := strings.Cut(h.output("learn", "--list"), "\n"); !strings.HasSuffix(line, "✓ done") {
		h.t.Errorf("the list begins %q", line)
	}
	h.start("learn").Sees(builtIn.Title+" ✓", "✓ done").Send(uitest.Enter).Sees(lessons.All()[1].Title + ":")
}
