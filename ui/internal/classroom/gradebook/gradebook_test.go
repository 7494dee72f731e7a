package gradebook

import (
	"reflect"
	"strings"
	"testing"
	"time"

	"clc/ui/internal/classroom/storage"
	"clc/ui/internal/lessons"
	"clc/ui/internal/lessons/progress"
)

// class has three students who made both predictions of a lesson, and one who never came.
func class(t *testing.T) (*lessons.Lesson, []storage.Student) {
	lesson, err := lessons.Parse("t", `lesson: T
step: who
election: cycle
predict: Who?
choice: a
choice: b
choice: c
answer: a
step: how many
predict: How many?
answer: 8
step: end
say: Bye.`, nil)
	if err != nil {
		t.Fatal(err)
	}
	student := func(name, who, howMany string) storage.Student {
		p := lesson.Progress(nil)
		p.At, p.Steps[1].Hints = 1, 1
		for k, answer := range []string{who, howMany} {
			p.Steps[k].Done, p.Steps[k].Answer, p.Steps[k].Right = true, answer, answer == lesson.Steps[k].Question.Answer.Words
		}
		return storage.Student{Name: name, LastSeen: time.Date(2026, 3, 2, 9, 0, 0, 0, time.Local), Work: storage.Work{Progress: new(progress.Learner).With(lesson.ID, p)}}
	}
	return lesson, []storage.Student{student("=1+1", "c", "8"), student("Lee, Ann", "a", "9"), student("Cy", "c", "9"), {Name: "Di"}}
}

func TestTheCSVFiles(t *testing.T) {
	_, students := class(t)
	var byLesson, byStep strings.Builder
	if WriteLessons(&byLesson, students) != nil || WriteSteps(&byStep, students[1:2]) != nil {
		t.Fatal("writing failed")
	}
	if want := `student,lesson,title,steps,steps_done,at_step,hints,predictions,predictions_right,last_seen,removed
'=1+1,file: T,T,3,2,2,1,2,1,2026-03-02 09:00,false
"Lee, Ann",file: T,T,3,2,2,1,2,1,2026-03-02 09:00,false
Cy,file: T,T,3,2,2,1,2,0,2026-03-02 09:00,false
Di,,,,0,,0,0,0,,false
`; byLesson.String() != want {
		t.Errorf("by lesson:\n%s", byLesson.String())
	}
	if want := `student,lesson,step,title,done,hints,question,answer,right,election
"Lee, Ann",file: T,1,who,true,0,Who?,a,true,
"Lee, Ann",file: T,2,how many,true,1,How many?,9,false,
"Lee, Ann",file: T,3,end,false,0,,,,
`; byStep.String() != want {
		t.Errorf("by step:\n%s", byStep.String())
	}
}

func TestAnswersAreCountedTogether(t *testing.T) {
	lesson, students := class(t)
	want := []Question{
		{lesson, 0, "Who?", []Answer{{"a", 1, true}, {"b", 0, false}, {"c", 2, false}}, 3},
		{lesson, 1, "How many?", []Answer{{"9", 2, false}, {"8", 1, true}}, 3},
	}
	if got := Questions([]*lessons.Lesson{lesson}, students); !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v", got)
	}
}
