// Package lessons reads guided lessons, and holds the built-in ones. The
// format is described in docs/lessons.md.
package lessons

import (
	"embed"
	"io/fs"
	"path"
	"slices"
	"strconv"
	"strings"
	"sync"

	"clc/profiles"
	"clc/ui/internal/lessons/progress"
)

// Lesson is a sequence of steps.
type Lesson struct {
	// Name is what to call it on the command line, and File what errors call it.
	Name, File string
	// ID is what progress is kept under: a built-in lesson's name, or the title of one from a file.
	ID           string
	Title, About string
	// Part names the part of a course that it belongs to, or is empty.
	Part  string
	Steps []Step
}

// Step loads an election, points at something, talks, and may ask a question and set a task.
type Step struct {
	Title    string
	Line     int
	Election *profiles.Profile
	// Stage counts from 0. Pane is one of [Panes] and Show an experiment's ID, or empty.
	Stage      int
	Pane, Show string
	// Against is the method that the experiment uses.
	Against string
	// Zoomed gives the stage the whole window.
	Zoomed bool
	// Input shows the stage's input where only one figure fits.
	Input bool
	// X and Y are the options under the cursor, and Ballot the selected ballot.
	X, Y, Ballot int
	// Say, Task and Hint quote the election as loaded, and Done the solved one.
	Say, Task, Hint, Done Text
	Checks                []Check
	// Own has the indexes of the ballots that are the student's. See [Step.Allows].
	Own []int
	// Solution is keys that solve the task.
	Solution []string
	// Question, if there is one, is asked before the task.
	Question *Question
}

// Check is a condition of a task.
type Check struct {
	Claim
	// Otherwise is said when this is the first check that fails.
	Otherwise Text
}

// Text is prose, with keys in backquotes, and the claims behind the figures that it quotes.
type Text struct {
	Words  string
	Quotes []Claim
}

// Panes are the values of "pane:".
var Panes = []string{"ballots", "stage", "result"}

//go:embed text/*.lesson
var files embed.FS

// fileNames lists the built-in files, such as 2-paths.lesson, by their numbers.
var fileNames = sync.OnceValue(func() []string {
	names, _ := fs.Glob(files, "text/*")
	number := func(name string) int {
		digits, _, _ := strings.Cut(path.Base(name), "-")
		n, _ := strconv.Atoi(digits)
		return n
	}
	slices.SortStableFunc(names, func(a, b string) int { return number(a) - number(b) })
	return names
})

// All returns the built-in lessons in the order of the course.
var All = sync.OnceValue(func() []*Lesson {
	var all []*Lesson
	for k, name := range fileNames() {
		lesson, err := Parse(path.Base(name), Source(k), nil)
		if err != nil {
			panic(err) // A test reads every one.
		}
		_, lesson.Name, _ = strings.Cut(strings.TrimSuffix(name, ".lesson"), "-")
		lesson.ID = lesson.Name
		all = append(all, lesson)
	}
	return all
})

// Source returns the text of the k-th built-in lesson.
func Source(k int) string {
	text, _ := files.ReadFile(fileNames()[k])
	return string(text)
}

// Progress returns a learner's progress in the lesson as it now reads.
func (l *Lesson) Progress(record *progress.Learner) progress.Lesson {
	fresh := progress.Lesson{Title: l.Title, Steps: make([]progress.Step, len(l.Steps))}
	for k, step := range l.Steps {
		fresh.Steps[k].Title = step.Title
		if step.Question != nil {
			fresh.Steps[k].Question = strings.ReplaceAll(step.Question.Text.Words, "`", "")
		}
	}
	saved, _ := record.Lesson(l.ID)
	saved.Steps = slices.Clone(saved.Steps)
	for k, step := range l.Steps {
		for old := range saved.Steps {
			if step.Question != nil && step.Question.Was != "" && saved.Steps[old].Question == step.Question.Was {
				saved.Steps[old].Question = fresh.Steps[k].Question
			}
		}
	}
	return fresh.Including(saved)
}

// Find returns the index of the built-in lesson with that name or number.
func Find(name string) (int, bool) {
	for k, lesson := range All() {
		if strings.EqualFold(name, lesson.Name) || name == strconv.Itoa(k+1) {
			return k, true
		}
	}
	return 0, false
}
