package coach_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"clc/profiles/formats"
	"clc/ui/internal/experiments"
	"clc/ui/internal/keys"
	"clc/ui/internal/lessons"
	"clc/ui/internal/uitest"
	"clc/ui/internal/workbench/coach"
)

func sit(t *testing.T) *uitest.User {
	u := uitest.Sit(t, uitest.Document(t, "velazquez"))
	u.Add(coach.New(u.Model))
	return u
}

func TestEveryQuotedFigureIsRight(t *testing.T) {
	for _, lesson := range lessons.All() {
		for _, fault := range coach.Rehearse(t.Context(), lesson) {
			t.Error(fault)
		}
	}
}

func TestNoFigureGoesUnchecked(t *testing.T) {
	checked := regexp.MustCompile("`[^`]*`")
	figure := regexp.MustCompile(`\b\d+(\.\d+)?`)
	for _, lesson := range lessons.All() {
		for _, step := range lesson.Steps {
			for _, text := range []lessons.Text{step.Say, step.Task, step.Hint, step.Done} {
				for _, number := range figure.FindAllString(checked.ReplaceAllString(text.Words, ""), -1) {
					if !slices.ContainsFunc(text.Quotes, func(c lessons.Claim) bool { return strings.Contains(c.String(), "= "+number) }) {
						t.Errorf("%s:%d: %s is not a claim", lesson.File, step.Line, number)
					}
				}
			}
		}
	}
}

// predict gives the right answer.
func predict(u *uitest.User, step lessons.Step) {
	switch p := step.Question; p.Form {
	case lessons.Chosen:
		u.Sees(p.Choices...).Press(fmt.Sprint(slices.Index(p.Choices, p.Answer.Words) + 1))
	case lessons.Typed:
		u.Enter(p.Answer.Words)
	case lessons.Arranged:
		order, _, _ := formats.ParseBallot(p.Answer.Words, step.Election.Options, false)
		var ranked []int
		for _, group := range order.Ranking {
			for k, option := range group {
				// The list has the ranked options first, and then the others in input order.
				u.Press("home" + strings.Repeat(" down", option+len(slices.DeleteFunc(slices.Clone(ranked), func(other int) bool { return other < option }))))
				u.Press([]string{"space", "="}[min(k, 1)])
				ranked = append(ranked, option)
			}
		}
		u.Press("enter")
	}
}

// Each step must also fit the smallest usual window whole.
func TestPlaysEveryLessonThrough(t *testing.T) {
	for _, lesson := range lessons.All() {
		u := sit(t)
		u.Press("L" + strings.Repeat(" down", slices.Index(lessons.All(), lesson)) + " enter")
		whole := func(text lessons.Text) { u.Sees(strings.Fields(strings.ReplaceAll(text.Words, "`", ""))...) }
		for n, step := range lesson.Steps {
			u.Sees(fmt.Sprintf("%d of %d", n+1, len(lesson.Steps))).SeesNo("Solved")
			whole(step.Say)
			if step.Question != nil {
				if !step.Question.Checked() {
					t.Errorf("%s:%d: nothing checks the answer", lesson.File, step.Question.Line)
				}
				whole(step.Question.Text)
				u.SeesNo(lesson.Title + ": " + step.Title).Sees("Predict")
				predict(u, step)
			}
			u.Sees(step.Title)
			whole(step.Task)
			if len(step.Checks) > 0 {
				u.Press("H")
				whole(step.Hint)
				for press, name := range step.Solution {
					if strings.Contains(step.Task.Words, "fewest") && press == len(step.Solution)-1 {
						u.SeesNo("Solved")
					}
					key, _ := keys.Parse(name)
					u.Send(key)
				}
				u.Sees("Solved")
			}
			if step.Question != nil {
				u.Sees("You predicted it")
			}
			whole(step.Done)
			u.Press(">")
		}
		u.Sees(lesson.Title + " " + strings.Repeat("✓", len(lesson.Steps)) + " done").Press("x").Sees("Aposentador")
	}
}

func TestTheUsersElectionWaitsOutTheLesson(t *testing.T) {
	u := sit(t)
	u.Press("+ L 1 enter > > ").Type("+++").Sees("more than it takes").Press("-").Sees("Solved")
	u.Press("< <").Sees("1 of 5").Enter("7").Press("H H").Sees("press tab right down")
	u.Press("q").Sees("You have changed").Press("esc L x").Sees("Aposentador", "7 voters").SeesNo("1 of 5")
	u.Press(">").Sees("That key is for lessons")
}

func TestTooManyVotesAreMentionedOnlyOnceTheGoalIsMet(t *testing.T) {
	u := sit(t).Press("L 7 > >").Sees("the majority principle", "▸ 49 b")
	u.Press("up").Type("+++++").SeesNo("more than it takes")
}

func TestRetypingABallotWithoutItsWeightGetsAHint(t *testing.T) {
	u := sit(t).Press("L 1 enter > > > 4 e ctrl+u").Type("tacos > pizza > sushi").Sees("counts as 1 voter, not 2")
	u.Press("enter").Sees("must still count two voters")
}

func TestRehearsalFindsFaults(t *testing.T) {
	const start = "lesson: t\nstep: s\nelection: cycle\n"
	for body, want := range map[string]string{
		"say: {rank(a) = 1.9}{rank(a) = 1.91}":                       "t:4: rank(a) = 1.91 does not hold: rank(a) is 1.92",
		"say: {rank(z) = 1}":                                         `no option "z"`,
		"say: {score(a) = 1}":                                        "names 1 options, and needs 2",
		"task: t\ncheck: winner = a\nsolve: +":                       "solved from the start",
		"task: t\ncheck: winner = b\nsolve: +":                       "t:5: winner = b does not hold: winner is a",
		"task: t\ncheck: winner = b":                                 `no "solve:"`,
		"task: t\ncheck: winner = b\nsolve: plus":                    `unknown key "plus"`,
		"task: t\ncheck: voters > 12\nsolve: +\ndone: {voters = 12}": "t:7: voters = 12 does not hold",
	} {
		lesson, err := lessons.Parse("t", start+body, experiments.ForLessons())
		if err != nil {
			t.Fatal(err)
		}
		if faults := coach.Rehearse(t.Context(), lesson); len(faults) != 1 || !strings.Contains(faults[0].Error(), want) {
			t.Errorf("%q gave %v, want %s", body, faults, want)
		}
	}
}

func TestALessonPastTheNinthIsChosenByItsNumber(t *testing.T) {
	sit(t).Press("L 1 3").Sees(lessons.All()[12].Title, "1 of ").SeesNo(lessons.All()[0].Title)
}
