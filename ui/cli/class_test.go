//go:build unix

package cli

import (
	"encoding/csv"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"

	"github.com/chromedp/chromedp"

	"clc/ui/internal/lessons"
	lessonprogress "clc/ui/internal/lessons/progress"
	"clc/ui/internal/uitest"
	"clc/ui/internal/uitest/browsertest"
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

// testKilledGame plays three rounds. The blocs are dealt in the order of joining: Ann has Ada's, Bob has Ben's, and Cat, on a phone, has Cy's.
func (h home) testKilledGame() {
	phone := browsertest.Start(h.t)
	h.write("names.txt", "Ann\nBob\nCat\n")
	var teacher running
	var port, web string
	start := func() {
		teacher = h.start("serve", "--listen", "127.0.0.1:0", "--web", "127.0.0.1:0", "--class", "week1", "--roster", "names.txt")
		port = portInInvitation.FindStringSubmatch(teacher.Sees("K class").Text())[1]
		web = regexp.MustCompile(`http://127.0.0.1:\d+/`).FindString(teacher.Received())
	}
	start()
	file, _ := os.ReadFile(filepath.Join(h.folder, "week1", "codes.csv"))
	codes, _ := csv.NewReader(strings.NewReader(string(file))).ReadAll()
	join := func(k int) uitest.Remote {
		return uitest.Login{Address: "127.0.0.1:" + port, Name: "x", Code: codes[k][1]}.Join(h.t)
	}
	vote := func(option string) {
		phone.Load("not sent yet", browsertest.Tap(`[name=rank][value="`+option+`"]`))
		phone.Load("Your vote is saved", browsertest.Tap("[name=send]"))
	}

	teacher.Send("Kg1\rf").Sees("Round 1, by Plurality", "0 votes so far")
	ann := join(1)
	ann.Sees("You truly prefer Ada > Ben > Cy", "this ballot is scored").Send("   \r").Sees("Your vote is saved")
	bob := join(2)
	bob.Sees("You truly prefer Ben > Cy > Ada").Send("j \r").Sees("Your vote is saved")
	phone.Load("Personal code", chromedp.Navigate(web))
	phone.Load("You truly prefer Cy > Ben > Ada", chromedp.KeyEvent(codes[3][1]+"\r"))
	vote("2")
	teacher.Sees("3 votes so far").Send("c").Sees("Round 1", "Ada wins", "0 of 3 insincere")
	ann.Sees("Ada wins", "You get 2 points. You voted sincerely.")
	phone.Load("You get 0 points", browsertest.Tap("a"))

	teacher.Send("n").Sees("Round 2, by Plurality")
	ann.Sees("Round 2, by Plurality").Send(" \r").Sees("Your vote is saved")
	phone.Load("this ballot is scored", browsertest.Tap("a"))
	vote("1")
	h.signal(teacher, syscall.SIGKILL)
	teacher.Ends()

	start()
	bob, ann = join(2), join(1)
	bob.Sees("You truly prefer Ben > Cy > Ada", "Last round: Ada wins").Send("j \r").Sees("Your vote is saved")
	ann.Sees("✓ voted")
	phone.Load("Your vote is saved", chromedp.Navigate(web))
	teacher.Sees("round: 3 votes").Send("Kc").Sees("Ben wins", "1 of 3 insincere", "1 compromising", "✓ paid")
	phone.Load("You get 1 point. Your tactic was compromising, and it paid.", browsertest.Tap("a"))

	teacher.Send("m/irv\r").Sees("Round 3, by Instant runoff")
	ann.Sees("Round 3, by").Send(" j \r").Sees("Your vote is saved")
	phone.Load("Round 3, by", browsertest.Tap("a"))
	phone.Load("Cy is in place 1", browsertest.Tap(`[name=rank][value="2"]`))
	vote("1")
	teacher.Sees("2 votes so far").Send("c").Sees("If all are sincere", "Round 1", "Round 2", "Round 3", "1 burying", "no gain")
	teacher.SeesNo("Ann").SeesNo("Bob").SeesNo("Cat")
	bob.Sees("You did not vote in this round", "Your total is 2 points")
	teacher.Send("h\r").Sees("Round 2, by Plurality", "100 voters", "Plurality")

	wantText(h.t, h.output("class", "week1", "--game"), `game,round,method,student,preference,ballot,tactic,effect,winner,points,total
1,1,plurality,Ann,Ada > Ben > Cy,Ada > Ben > Cy,sincere,,Ada,2,2
1,1,plurality,Bob,Ben > Cy > Ada,Ben,sincere,,Ada,0,0
1,1,plurality,Cat,Cy > Ben > Ada,Cy,sincere,,Ada,0,0
1,2,plurality,Ann,Ada > Ben > Cy,Ada,sincere,,Ben,1,3
1,2,plurality,Bob,Ben > Cy > Ada,Ben,sincere,,Ben,2,2
1,2,plurality,Cat,Cy > Ben > Ada,Ben,compromising,paid,Ben,1,1
1,3,irv,Ann,Ada > Ben > Cy,Ada > Cy,burying,no gain,Ben,1,4
1,3,irv,Cat,Cy > Ben > Ada,Cy > Ben,sincere,,Ben,1,2
`)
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

func (h home) testFaultyLesson() {
	h.write("my.lesson", "lesson: Mine\nstep: one\nelection: cycle\nsay: The winner is {winner = c}.\n")
	teacher, _ := h.serve("--lesson", "my.lesson")
	wantText(h.t, teacher.Received(), "warning", "my.lesson:4")
	h.signal(teacher, syscall.SIGTERM)
}
