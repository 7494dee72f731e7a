package classroom

import (
	"bytes"
	"encoding/csv"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"clc/ui/internal/classroom/storage"
	"clc/ui/internal/experiments"
	"clc/ui/internal/lessons"
	"clc/ui/internal/uitest"
)

const homework = `lesson: Homework
step: predict
election: cycle
predict: Who wins?
choice: a
choice: b
answer: {winner = a}
step: add votes
task: Add three votes.
check: voters = 15
hint: Press plus.
solve: + + +
step: the end
say: That is all.`

// withHomework offers that lesson, as the first in the menu.
func withHomework(c *Config) {
	lesson, err := lessons.Parse("homework", homework, experiments.ForLessons())
	if err != nil {
		panic(err)
	}
	c.Lessons = []*lessons.Lesson{lesson}
}

// startHomework answers the question, and adds one of the three votes.
func startHomework(student uitest.Remote) {
	student.Send("L\r").Sees("Who wins?").Send("2").Sees("You predicted").Send(">+").Sees("2 of 3", "13 voters")
}

func TestALessonSurvivesReconnectingFollowingAndAHandout(t *testing.T) {
	t.Parallel()
	c := startClass(t, withHomework)
	teacher, ann := c.teacher(), c.student("ann")
	startHomework(ann)
	c.hangUp(ann)
	ann = c.student("ann")
	ann.Sees("Welcome back", "2 of 3", "13 voters")

	ann.Send("f").Sees("Following", "Aposentador", "f back to the lesson").Send("f").Sees("2 of 3", "13 voters")
	ann.Send("f").Sees("Following").Send("7").Sees("on your own", "Aposentador", "> back to the lesson").Send(">").Sees("2 of 3", "13 voters")
	ann.Send("f").Sees("Following")
	c.hangUp(ann)
	ann = c.student("ann")
	ann.Sees("2 of 3", "13 voters")

	teacher.Send("+++Kh")
	ann.Sees("handed out an election", "2 of 3").Send("Lx").Sees("handed out this election", "9 voters")
	ann.Send("L\r").Sees("2 of 3", "13 voters").Send("++").Sees("Solved")
}

func TestFollowingDoesNotMarkTheCopyAsChanged(t *testing.T) {
	t.Parallel()
	c := startClass(t)
	teacher, ann := c.teacher(), c.student("ann")
	unchanged := func(voters string) {
		t.Helper()
		ann.Sees(voters)
		if header, _, _ := strings.Cut(ann.Text(), "\n"); strings.Contains(header, "•") {
			t.Errorf("the copy is marked as changed: %s", header)
		}
	}
	ann.Send("f").Sees("Following")
	teacher.Send("+")
	unchanged("7 voters")
	ann.Send("u")
	unchanged("6 voters")
	teacher.Send("+Kh")
	unchanged("8 voters")
	ann.Send("+").Sees("•", "9 voters")
}

func TestTheBoardShowsHowEachStudentGetsOn(t *testing.T) {
	t.Parallel()
	c := startClass(t, withHomework)
	teacher, ann, bob := c.teacher(), c.student("ann"), c.student("=bob")
	teacher.Sees("2 here").Send("Kb").Sees("2 of 2 here", "ann exploring").Send("l\r").Sees("Sent 2 students")
	ann.Sees("sent you to this lesson", "Who wins?").Send("2>HH")
	bob.Sees("Who wins?").Send("1>+++").Sees("Solved")
	c.student("cy").Sees("Who wins?")
	teacher.Sees("1 stuck", "Homework 2/3 ✗▸· 1 2", "=bob in lesson Homework 2/3 ✓✓· 2 0", "cy in lesson Homework 1/3 ▸·· 0 0")

	teacher.Send("a").Sees("Who wins?", "2 answers", "a 1 50%", "b 1 50%").SeesNo("✓").Send(" ").Sees("✓ a 1 50%").Send("q")
	teacher.Sees("1 stuck").Send("es").Sees("Exported to")
	files, _ := filepath.Glob(filepath.Join(c.OutputFolder, "steps-*.csv"))
	content, err := os.ReadFile(files[0])
	if err != nil || !strings.Contains(string(content), "'=bob,file: Homework,1,predict,true,0,Who wins?,a,true,\n") {
		t.Errorf("the export is %s, %v", content, err)
	}
}

func TestAStudentIsToldThatTheTeacherIsLookingAndTheirBallotIsNotShown(t *testing.T) {
	t.Parallel()
	c := startClass(t)
	teacher, other, ann := c.teacher(), c.teacher(), c.student("ann")
	teacher.Sees("1 here").Send("Kb\r").Sees("You are looking at ann's screen", "ann, on your own")
	ann.Sees("The teacher can see this screen").Send("++")
	teacher.Sees("8 voters").Send("+")

	other.Send("KpLunch?\rsoup, pie, fish\rh")
	ann.Sees("Poll: Lunch?").Send("j  ").Sees("pie > soup")
	teacher.Sees("ann is voting")
	ann.Send("\r").Sees("✓ voted", "8 voters")
	teacher.Sees("✓ voted").Send("q").Sees("1 of 1 here")
	if strings.Contains(teacher.Received(), "soup") {
		t.Error("the ballot reached the teacher's screen")
	}
	if !uitest.Eventually(func() bool { return !strings.Contains(ann.Text(), "can see this screen") }) {
		t.Error("the student is still told that the teacher is looking")
	}
}

func TestTheTeachersQuestionIsNotGivenAwayToFollowers(t *testing.T) {
	t.Parallel()
	c := startClass(t, withHomework)
	teacher, ann := c.teacher(), c.student("ann")
	ann.Send("f").Sees("Following")
	teacher.Send("L\r").Sees("Who wins?")
	ann.Sees("paused", "Aposentador")
	teacher.Send("1>Kls")
	ann.Sees("sent you to this lesson", "2 of 3")
}

func TestTheExportHasTheElectionThatSolvedATask(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	c := startClass(t, withHomework, keptIn(t, folder))
	ann := c.student("ann")
	startHomework(ann)
	ann.Send("++").Sees("15 voters", "✓").Send("+").Sees("16 voters")
	c.stop()

	startClass(t, withHomework, keptIn(t, folder)).teacher().Send("Kes").Sees("Exported to")
	files, _ := filepath.Glob(filepath.Join(folder, "steps-*.csv"))
	rows, err := csv.NewReader(bytes.NewReader(read(folder, filepath.Base(files[0])))).ReadAll()
	var solved storage.Election
	must(t, err, solved.UnmarshalText([]byte(rows[2][9])))
	if solved.Cast().String() != "15" || rows[1][9] != "" {
		t.Errorf("the export is %q", rows)
	}
}
