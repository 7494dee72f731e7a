// Package coach is the add-on that takes a user through a lesson on the real workbench.
package coach

import (
	"slices"

	"clc/engine/methods"
	"clc/ui/internal/explain"
	"clc/ui/internal/keys"
	"clc/ui/internal/lessons"
	"clc/ui/internal/lessons/progress"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/document"
	"clc/ui/internal/workbench"
)

// Coach runs one lesson at a time.
type Coach struct {
	// Load, if set, lets the user choose a lesson file.
	Load func(start func(*lessons.Lesson))
	// Own lessons are offered before the built-in ones.
	Own []*lessons.Lesson
	// OtherKeys are those of other add-ons that still work while a question is asked.
	OtherKeys []keys.Action
	// Save, if set, is given the progress whenever it changes.
	Save func(*progress.Learner)

	bench         *workbench.Model
	record, saved *progress.Learner
	// The attempt stays when the user leaves the lesson, so that they can come back to it.
	attempt
	// paused says that the lesson was set aside for them, and not left by choice.
	paused bool
}

// attempt is one try at a step.
type attempt struct {
	lesson *lessons.Lesson
	index  int
	// doc is the step's election, and view where the user last looked in it.
	doc  *document.Document
	view pane.Viewpoint
	// hints is 1 while the hint shows, and 2 while the solution does.
	hints int

	question *question
	// answer is empty until the step's question is answered.
	answer string
	right  bool

	solved bool
	// judged is the situation that the checks last saw, and failing the first that failed there.
	judged  lessons.Situation
	failing int
}

// New returns a coach with no lesson running.
func New(bench *workbench.Model) *Coach { return &Coach{bench: bench} }

// Keys implements [workbench.Addon].
func (c *Coach) Keys() keys.Group {
	return keys.Group{Title: "Lessons", Actions: append(c.stepKeys(), c.lessonActions()...)}
}

func (c *Coach) stepKeys() []keys.Action {
	inLesson := func(key, name, help string, run func()) keys.Action {
		if c.paused {
			run = c.Continue
		}
		return keys.On(key, "", help, run).Called(name).Unless(func() string {
			if !c.Active() && !c.paused {
				return "That key is for lessons. Press L to choose one."
			}
			return ""
		})
	}
	return []keys.Action{
		keys.On("L", "lessons", "choose a lesson, or leave the one that you are in", c.Offer).Called("lessons"),
		inLesson(">", "next step", "go to the next step", c.next),
		inLesson("<", "previous step", "go to the step before, or start the first again", func() { c.begin(c.lesson, max(c.index-1, 0)) }),
		inLesson("H", "hint", "show a hint; again: the keys that solve the task", c.nextHint),
	}
}

// Active reports whether a lesson is on screen.
func (c *Coach) Active() bool { return c.doc == c.bench.Session.Doc }

// Place returns the lesson on screen, or nil, and the index of its step.
func (c *Coach) Place() (*lessons.Lesson, int) {
	if !c.Active() {
		return nil, 0
	}
	return c.lesson, c.index
}

// Sync implements [workbench.Addon].
func (c *Coach) Sync() {
	if s := c.bench.Session; c.Asking() && (s.Dialog() == nil || s.Dialog() == c.question.Dialog) {
		s.Open(c.question)
	}
}

// Synced judges the task, now that the election is counted.
func (c *Coach) Synced() {
	if c.Active() {
		c.view = c.bench.Viewpoint()
	}
	if record := c.Progress(); record != c.saved && c.Save != nil {
		c.saved = record
		c.Save(record)
	}
}

func (c *Coach) next() {
	if c.index+1 < len(c.lesson.Steps) {
		c.begin(c.lesson, c.index+1)
	} else {
		c.Offer()
	}
}

func (c *Coach) nextHint() {
	levels := 2
	if len(c.step().Solution) > 0 {
		levels = 3
	}
	c.hints = (c.hints + 1) % levels
	c.note()
}

func (c *Coach) step() *lessons.Step { return &c.lesson.Steps[c.index] }

// begin starts a step afresh, and sets the user's election aside until the lesson ends.
func (c *Coach) begin(lesson *lessons.Lesson, index int) {
	step := lesson.Steps[index]
	c.attempt = attempt{
		lesson: lesson, index: index, doc: document.New(step.Election, document.Origin{Name: "lesson", About: lesson.About, Allows: step.Allows}),
		view: pane.Viewpoint{
			Focus: pane.Focus(max(slices.Index(lessons.Panes, step.Pane), 0)), Stage: step.Stage, Flipped: step.Input, Zoomed: step.Zoomed,
			X: step.X, Y: step.Y, Row: pane.Row{Kind: pane.BallotRow, Index: step.Ballot},
		},
	}
	c.show()
	if step.Show != "" {
		c.bench.Experiments().ShowAtCursor(step.Show, step.Against)
	}
	if step.Question != nil {
		c.ask()
	}
	c.note()
}

// show puts the attempt on screen.
func (c *Coach) show() {
	s := c.bench.Session
	c.paused = false
	s.Close()
	s.LoadScratch(c.doc)
	c.bench.Look(c.view)
}

// situation returns what is on screen, unless it is a preview or not counted yet.
func (c *Coach) situation() (lessons.Situation, bool) {
	s, view := c.bench.Session, c.bench.Viewpoint()
	count, _ := s.Count()
	if count == nil || s.Stale() || s.Preview != nil {
		return lessons.Situation{}, false
	}
	situation := lessons.Situation{Counted: count, Stage: view.Stage, Showing: view.Experiment.Showing(), Methods: c}
	situation.X, situation.Y = s.Cursor(count)
	return situation, true
}

// Places implements [lessons.Methods].
func (c *Coach) Places(id string, election *explain.Counted) ([]int, error) {
	method, err := methods.Find(id)
	if err != nil {
		return nil, err
	}
	outcome, err := method.Count(c.bench.Session.Jobs.Context(), methods.NewElection(election.Profile, election.Result.Scores()))
	if err != nil {
		return nil, err
	}
	return outcome.Places, nil
}

// judge tries the checks on what is on screen. A solved task stays solved.
func (c *Coach) judge() {
	if !c.Active() || c.Asking() || c.solved || len(c.step().Checks) == 0 {
		return
	}
	s, ok := c.situation()
	// An experiment's trial is on screen without having been an edit.
	if !ok || s == c.judged || c.step().Allows(s.Profile) != nil {
		return
	}
	c.judged = s
	c.failing = slices.IndexFunc(c.step().Checks, func(check lessons.Check) bool { return check.Verify(s) != nil })
	c.solved = c.failing < 0
	c.note()
}

// finished reports whether the step asks nothing more of the user.
func (c *Coach) finished() bool { return !c.Asking() && (c.solved || len(c.step().Checks) == 0) }
