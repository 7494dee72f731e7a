// Package progress records how far a learner has come in each lesson. Its JSON
// is part of two saved formats: the learner's own file and a class folder.
package progress

import (
	"cmp"
	"maps"
	"slices"
)

// Learner is one learner's progress. It is never changed, only replaced, so it
// can be shared between goroutines. A nil record is an empty one.
type Learner struct {
	// Latest is the ID of the lesson that was worked on last.
	Latest  string            `json:"latest,omitempty"`
	Lessons map[string]Lesson `json:"lessons,omitempty"`
}

// Lesson is the progress in one lesson. It lists every step, so that it can be
// reported without the lesson's text.
type Lesson struct {
	Title string `json:"title"`
	// At is the index of the step that the learner is on, or left from.
	At    int    `json:"at"`
	Steps []Step `json:"steps"`
}

// Step is the progress in one step.
type Step struct {
	Title string `json:"title"`
	// Done says that the task was solved and the question answered. A step with neither only has to be seen.
	Done bool `json:"done,omitempty"`
	// Hints is 1 after the hint, and 2 after the solution too.
	Hints int `json:"hints,omitempty"`
	// Question is empty if the step asks for no prediction. Answer is the first that was given.
	Question string `json:"question,omitempty"`
	Answer   string `json:"answer,omitempty"`
	Right    bool   `json:"right,omitempty"`
}

// Lesson returns the progress in a lesson, and whether it was ever started.
func (r *Learner) Lesson(id string) (Lesson, bool) {
	if r == nil {
		return Lesson{}, false
	}
	lesson, ok := r.Lessons[id]
	return lesson, ok
}

// LatestLesson returns the lesson that was worked on last, if there is one.
func (r *Learner) LatestLesson() (Lesson, bool) {
	if r == nil {
		return Lesson{}, false
	}
	return r.Lesson(r.Latest)
}

// IDs lists the lessons that were started, in alphabetical order.
func (r *Learner) IDs() []string {
	if r == nil {
		return nil
	}
	return slices.Sorted(maps.Keys(r.Lessons))
}

// With returns a record that has this progress in a lesson, as its latest.
func (r *Learner) With(id string, lesson Lesson) *Learner {
	next := &Learner{Latest: id, Lessons: map[string]Lesson{}}
	if r != nil {
		maps.Copy(next.Lessons, r.Lessons)
	}
	next.Lessons[id] = lesson
	return next
}

// Including returns r with what was achieved in other. Where both have a
// lesson, the place in it is that of r.
func (r *Learner) Including(other *Learner) *Learner {
	if r == nil || other == nil {
		return cmp.Or(r, other)
	}
	merged := &Learner{Latest: r.Latest, Lessons: map[string]Lesson{}}
	maps.Copy(merged.Lessons, other.Lessons)
	for id, lesson := range r.Lessons {
		both := lesson.Including(other.Lessons[id])
		both.At = lesson.At
		merged.Lessons[id] = both
	}
	return merged
}

// SameStep reports whether both records are at the same step of the same lesson.
func (r *Learner) SameStep(other *Learner) bool {
	return r != nil && other != nil && r.Latest == other.Latest && r.Lessons[r.Latest].At == other.Lessons[r.Latest].At
}

// Totals counts steps of several kinds.
type Totals struct {
	Steps, Done, Hints int
	// Answered counts the predictions made, and Right those that were right.
	Answered, Right int
}

func (t *Totals) add(steps []Step) {
	for _, step := range steps {
		t.Steps++
		t.Hints += step.Hints
		if step.Done {
			t.Done++
		}
		if step.Answer != "" {
			t.Answered++
		}
		if step.Right {
			t.Right++
		}
	}
}

// Totals adds up the lessons that were started.
func (r *Learner) Totals() (t Totals) {
	for _, id := range r.IDs() {
		t.add(r.Lessons[id].Steps)
	}
	return t
}

// Totals adds up the lesson's steps.
func (l Lesson) Totals() (t Totals) {
	t.add(l.Steps)
	return t
}

// Current returns the step that the learner is on.
func (l Lesson) Current() Step {
	if l.At < 0 || l.At >= len(l.Steps) {
		return Step{}
	}
	return l.Steps[l.At]
}

// Next returns the first step that is not done, looking from the current one
// on and then from the start. It reports false if all are done.
func (l Lesson) Next() (int, bool) {
	for k := range l.Steps {
		if index := (max(l.At, 0) + k) % len(l.Steps); !l.Steps[index].Done {
			return index, true
		}
	}
	return 0, false
}

// Including returns l with what was achieved in other. Steps are matched by
// their title and question, so progress survives an edit of the lesson's text.
// other is the earlier one, so its answers are the first and stand.
func (l Lesson) Including(other Lesson) Lesson {
	l.Steps = slices.Clone(l.Steps)
	matched := make([]bool, len(l.Steps))
	for from, old := range other.Steps {
		for k := range l.Steps {
			step := &l.Steps[k]
			if matched[k] || step.Title != old.Title || step.Question != old.Question {
				continue
			}
			matched[k] = true
			step.Done, step.Hints = step.Done || old.Done, max(step.Hints, old.Hints)
			if old.Answer != "" {
				step.Answer, step.Right = old.Answer, old.Right
			}
			if from == other.At {
				l.At = k
			}
			break
		}
	}
	return l
}
