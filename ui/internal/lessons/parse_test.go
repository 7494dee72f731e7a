package lessons

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

var known = &Experiments{IDs: []string{"sweep", "check"}, Renamed: map[string]string{"properties": "check"}}

func TestErrorsNameTheLine(t *testing.T) {
	const start = "lesson: t\nstep: s\nelection: cycle\n"
	for text, want := range map[string]string{
		"":                           `t: a lesson needs a "lesson:" line`,
		"hello":                      `t:1: expected "key: value"`,
		"lesson: t\nstep: s\nsay: x": `t:2: the first step needs an "election:"`,
		"lesson: t\nstep: s\nelection:\n  options: a\n\n  1: b": `t:6:6: unknown option "b"`,
		"lesson: t\nstep: s\nelection: nope":                    `t:3: there is no example "nope"`,
		start:                                                   `t:2: a step needs a "say:"`,
		start + "sya: x":                                        `t:4: unknown key "sya"`,
		start + "say: x\nsay: y":                                `t:5: "say" is given twice`,
		start + "stage: 9":                                      "t:4: the stage must be a number from 1 to 8",
		start + "ballot: 4":                                     "from 1 to 3",
		start + "cell: a, a":                                    "two different ones",
		start + "show: sweep nonsense":                          "nonsense",
		start + "show: nonsense":                                `"nonsense" is not one of sweep, check`,
		start + "task: x":                                       `a "task:" needs a "check:"`,
		start + "check: luck = 3":                               `unknown quantity "luck"`,
		start + "check: voters = many":                          "not a number",
		start + "check: winner < a":                             "only = and !=",
		start + "say: {voters}":                                 "not a comparison",
	} {
		if _, err := Parse("t", text, known); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gave %v, want %s", text, err, want)
		}
	}
}

func TestReadsALessonHoweverItWasSaved(t *testing.T) {
	const text = "lesson: Café\nstep: s\nelection:\n  2: thé > café\nsay: one\n  two {voters = 2}\n"
	want, err := Parse("t", text, known)
	if err != nil || want.Steps[0].Say.Words != "one two 2" {
		t.Fatal(want, err)
	}
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
	windows, _ := charmap.Windows1252.NewEncoder().String(text)
	for _, saved := range []string{"\ufeff" + text, utf16, windows, strings.ReplaceAll(text, "\n", "\r\n"), strings.ReplaceAll(text, "\n", " \r")} {
		got, err := Read("t", strings.NewReader(saved), known)
		if err != nil || got.Title != want.Title || got.Steps[0].Say.Words != "one two 2" || !reflect.DeepEqual(got.Steps[0].Election.Options, want.Steps[0].Election.Options) {
			t.Errorf("%q gave %+v, %v", saved, got, err)
		}
	}
}

func FuzzRead(f *testing.F) {
	for k := range All() {
		f.Add(Source(k))
	}
	f.Fuzz(func(t *testing.T, text string) {
		lesson, err := Read("t", strings.NewReader(text), known)
		if err != nil {
			return
		}
		for _, step := range lesson.Steps {
			if step.Election == nil || strings.ContainsRune(lesson.Title+step.Title+step.Say.Words+step.Task.Words, '\x1b') {
				t.Fatalf("%+v", step)
			}
		}
	})
}

// recallReader is a whole kind of step: it asks for a word.
type recallReader struct{ step *Step }

func (r recallReader) set(f field) error {
	question, word, _ := strings.Cut(f.value(), " = ")
	r.step.Question = &Question{
		Text: Text{Words: question}, Form: Typed, Answer: Text{Words: word},
		Grade: func(given string) (string, bool, error) { return given, given == word, nil },
	}
	return nil
}

func (r recallReader) finish() (line int, err error) { return 0, nil }

func TestANewKindOfStepNeedsOnlyItsLine(t *testing.T) {
	before := kinds
	t.Cleanup(func() { kinds = before })
	kinds = append(slices.Clip(kinds), kind{[]string{"recall"}, func(step *Step) kindReader { return recallReader{step} }})
	lesson, err := Parse("t", "lesson: t\nstep: s\nelection: cycle\nshow: Properties\nrecall: Who drew the matrix? = Llull", known)
	if err != nil {
		t.Fatal(err)
	}
	step := lesson.Steps[0]
	if _, right, _ := step.Question.Grade("Llull"); !right || step.Show != "check" || lesson.Progress(nil).Steps[0].Question != "Who drew the matrix?" {
		t.Errorf("got %+v", step)
	}
}
