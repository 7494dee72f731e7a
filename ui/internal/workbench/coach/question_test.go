package coach_test

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"clc/ui/internal/experiments"
	"clc/ui/internal/lessons"
	"clc/ui/internal/lessons/progress"
	"clc/ui/internal/uitest"
	"clc/ui/internal/workbench/coach"
)

const quiz = `lesson: Quiz
step: a choice
election: cycle
predict: Who wins?
choice: a
choice: b
choice: c
answer: {winner = a}
done: The weakest win is overruled.
step: a number
stage: 1
predict: How strong is the path from a to c?
see: stage
answer: {indirect(a, c) = 8}
step: an order
predict: In which order do they finish?
answer: {order = a > b > c}
step: then a task
ballot: 3
predict: Who wins after three more such ballots?
choice: Still a
choice: Now c
answer: Now c
because: winner = c
see: result
task: Press + three times.
check: voters = 15
hint: Count them.
solve: + + +`

func quizLesson(t *testing.T) *lessons.Lesson {
	t.Helper()
	lesson, err := lessons.Parse("quiz", quiz, experiments.ForLessons())
	if err != nil {
		t.Fatal(err)
	}
	return lesson
}

// startQuiz resumes the quiz after that progress.
func startQuiz(t *testing.T, record *progress.Learner) (*uitest.User, *coach.Coach) {
	u := uitest.Sit(t, uitest.Document(t, "velazquez"))
	c := coach.New(u.Model)
	c.Own = []*lessons.Lesson{quizLesson(t)}
	c.SetProgress(record)
	u.Add(c)
	c.Resume(c.Own[0])
	return u.Resize(80, 24), c
}

func TestTheAnswerIsHiddenUntilThePredictionIsMade(t *testing.T) {
	u, _ := startQuiz(t, nil)
	for key := range strings.FieldsSeq("7 c C s Z i p : ? tab u H esc esc L esc pgdown") {
		u.Press(key).SeesNo("a wins").SeesNo("1.9167")
	}
	u.Sees("Who wins?", "Hidden until you answer", "a > b > c")
	u.Press("2").Sees("You predicted “b”, and the answer is “a”", "The weakest win is overruled", "a wins", "1.9167")
}

func TestEachKindOfPrediction(t *testing.T) {
	u, c := startQuiz(t, nil)
	u.Press("enter").Sees("You predicted it").Press(">").Sees("every duel").SeesNo("a wins")
	u.Enter("quite").Sees("Type a number, such as").Press("ctrl+u").Enter("8,0").Sees("You predicted it: “8”")
	u.Press("> space enter").Sees("Put every option in the order").SeesNo("a wins").Press("j space enter").Sees("“a > c > b”, and the answer is “a > b > c”")
	u.Press(">").Sees("a wins").Press("+ H").Sees("12 voters").SeesNo("Count them")
	u.Press("1").Sees("You predicted “Still a”. Press +").SeesNo("Now c").Press("H + + +").Sees("Solved", "the answer is “Now c”")
	u.Press("< < < 3").Sees("You predicted “c”")

	lesson, _ := c.Progress().LatestLesson()
	if totals := lesson.Totals(); totals != (progress.Totals{Steps: 4, Done: 4, Hints: 1, Answered: 4, Right: 2}) || lesson.Steps[0].Answer != "a" {
		t.Errorf("the record must keep the first answers, and has %+v", lesson)
	}
	u.Press("L").Sees("Quiz ✓✓✓✓ done")
}

func TestALessonResumesAtItsNextStep(t *testing.T) {
	u, c := startQuiz(t, nil)
	u.Press("1 > > > 2 +").Sees("13 voters").Press("L x").Sees("Aposentador")
	u.Press("L").Sees("Quiz ✓··· 1 of 4 steps").Press("enter").Sees("4 of 4", "13 voters", "You predicted “Now c”")

	u, c = startQuiz(t, c.Progress())
	u.Sees("4 of 4", "12 voters", "You predicted “Now c”").Press("+ + +").Sees("Solved")
	u, _ = startQuiz(t, c.Progress())
	u.Sees("2 of 4", "How strong")
}

func TestRehearsalChecksAnswers(t *testing.T) {
	if faults := coach.Rehearse(t.Context(), quizLesson(t)); len(faults) > 0 {
		t.Error(faults)
	}
	for body, want := range map[string]string{
		"answer: {order = b > a > c}":                                  "t:5: order = b > a > c does not hold: order is a > b > c",
		"answer: {indirect(a, c) = 5}":                                 "t:5: indirect(a, c) = 5 does not hold",
		"choice: yes\nchoice: no\nanswer: no\nbecause: voters=1":       "t:8: voters = 1 does not hold",
		"answer: {voters = 12}\ntask: t\ncheck: voters > 12\nsolve: +": "t:5: voters = 12 does not hold: voters is 13",
	} {
		lesson, err := lessons.Parse("t", "lesson: t\nstep: s\nelection: cycle\npredict: What?\n"+body, experiments.ForLessons())
		if err != nil {
			t.Fatal(err)
		}
		if faults := coach.Rehearse(t.Context(), lesson); len(faults) != 1 || !strings.Contains(faults[0].Error(), want) {
			t.Errorf("%q gave %v, want %s", body, faults, want)
		}
	}
}

// The samples are the lessons that the first release came with, which teachers have copied, and one with every key.
func TestLessonsOfFormat1StillWork(t *testing.T) {
	paths, _ := filepath.Glob("testdata/v1/*.lesson")
	steps := 0
	for _, path := range paths {
		content, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		lesson, err := lessons.Read(path, bytes.NewReader(content), experiments.ForLessons())
		if err != nil {
			t.Fatal(err)
		}
		steps += len(lesson.Steps)
		for _, fault := range coach.Rehearse(t.Context(), lesson) {
			t.Error(fault)
		}
	}
	if steps != 42 {
		t.Errorf("the samples have %d steps", steps)
	}
}
