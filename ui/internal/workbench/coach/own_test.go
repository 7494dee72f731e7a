package coach_test

import (
	"testing"

	"clc/ui/internal/lessons"
	"clc/ui/internal/uitest"
	"clc/ui/internal/workbench/coach"
)

func TestOnlyTheStudentsOwnBallotsCanChange(t *testing.T) {
	lesson, err := lessons.Parse("own", `lesson: Own
step: vote
election:
  options: a, b
  2: b > a
  2: a > b
  1: b
own: 3
task: Change only your own ballot so that a wins.
check: winner = a`, nil)
	if err != nil {
		t.Fatal(err)
	}
	u := uitest.Sit(t, uitest.Document(t, "cycle"))
	tutor := coach.New(u.Model)
	tutor.Own = []*lessons.Lesson{lesson}
	u.Add(tutor)
	u.Press("L enter -").Sees("another voter's ballot; you voted b", "5 voters")
	u.Press("down +").Sees("but not add any", "5 voters")
	u.Press("r").Sees("may change only your own votes").SeesNo("Solved")
	u.Press("down -").Sees("4 voters").Press("up +").Sees("Solved")
}
