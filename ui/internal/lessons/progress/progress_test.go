package progress

import (
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
)

func TestTheSampleOfFormat1OpensWhole(t *testing.T) {
	want := &Learner{Latest: "paths", Lessons: map[string]Lesson{
		"duels": {"Duels and cycles", 1, []Step{
			{Title: "who wins?", Done: true, Question: "Which lunch wins?", Answer: "sushi", Right: true},
			{Title: "a cycle", Done: true, Hints: 2},
		}},
		"paths": {"Paths", 1, []Step{{Title: "a detour", Done: true, Hints: 1}, {Title: "the weakest link"}}},
	}}
	got, err := Load("testdata/progress-v1.json")
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Fatalf("got %+v, %v", got, err)
	}
	if totals := got.Totals(); totals != (Totals{Steps: 4, Done: 3, Hints: 3, Answered: 1, Right: 1}) {
		t.Errorf("the totals are %+v", totals)
	}
}

func TestTwoProgramsAddToOneFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "new", "progress.json")
	for _, save := range []struct {
		id     string
		lesson Lesson
	}{
		{"x", Lesson{At: 0, Steps: []Step{{Title: "a", Done: true}, {Title: "b"}}}},
		{"y", Lesson{Steps: []Step{{Title: "c", Hints: 1}}}},
		{"x", Lesson{At: 1, Steps: []Step{{Title: "a"}, {Title: "b", Done: true}}}},
	} {
		if err := Save(path, new(Learner).With(save.id, save.lesson)); err != nil {
			t.Fatal(err)
		}
	}
	got, err := Load(path)
	if err != nil || got.Totals() != (Totals{Steps: 3, Done: 2, Hints: 1}) || got.Latest != "x" || got.Lessons["x"].At != 1 {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestAFileThatCannotBeReadIsLeftAlone(t *testing.T) {
	path := filepath.Join(t.TempDir(), "progress.json")
	for content, want := range map[string]string{`{"version":2,"lessons":[]}`: "a newer clc", `{"version":1,`: "damaged", `{}`: "damaged"} {
		if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
		err := Save(path, new(Learner))
		after, _ := os.ReadFile(path)
		if err == nil || !strings.Contains(err.Error(), want) || string(after) != content {
			t.Errorf("%s gave %v and left %s", content, err, after)
		}
	}
}

func TestProgressSurvivesAnEditOfTheLesson(t *testing.T) {
	old := Lesson{At: 2, Steps: []Step{{Done: true}, {Title: "q", Question: "Who?", Answer: "a", Done: true}, {Hints: 1}}}
	edited := Lesson{Steps: []Step{{Title: "new"}, {}, {Title: "q", Question: "How many?"}, {}}}
	want := Lesson{At: 3, Steps: []Step{{Title: "new"}, {Done: true}, {Title: "q", Question: "How many?"}, {Hints: 1}}}
	if got := edited.Including(old); !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v", got)
	}
}

func TestASecondWindowCannotReplaceAFirstAnswer(t *testing.T) {
	answered := func(answer string, right bool) *Learner {
		return new(Learner).With("x", Lesson{Steps: []Step{{Question: "Who?", Answer: answer, Right: right}}})
	}
	if got := answered("a", true).Including(answered("b", false)); !reflect.DeepEqual(got, answered("b", false)) {
		t.Errorf("got %+v", got)
	}
}

func TestTheNextStepIsTheFirstOneLeft(t *testing.T) {
	lesson := Lesson{At: 1, Steps: []Step{{}, {Done: true}, {}}}
	for _, want := range []int{2, 0} {
		if next, ok := lesson.Next(); !ok || next != want {
			t.Fatalf("the next step is %d, %v; want %d", next, ok, want)
		}
		lesson.Steps[want].Done = true
	}
	if _, ok := lesson.Next(); ok {
		t.Error("a finished lesson has a next step")
	}
}
