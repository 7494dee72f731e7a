package coach

import (
	"clc/profiles"
	"clc/ui/internal/lessons"
	"clc/ui/internal/lessons/progress"
	"clc/ui/internal/pane/document"
)

// Progress returns what the user has done in all lessons. It is the same pointer until that changes.
func (c *Coach) Progress() *progress.Learner {
	c.judge()
	return c.record
}

// SetProgress goes on from what the user did before.
func (c *Coach) SetProgress(record *progress.Learner) { c.record, c.saved = record, record }

// note adds the attempt to the record. Only the first answer to a question is kept.
func (c *Coach) note() {
	lesson := c.lesson.Progress(c.record)
	step := &lesson.Steps[c.index]
	before := *step
	if !step.Done {
		step.Done, step.Hints = c.finished(), max(step.Hints, c.hints)
	}
	if step.Answer == "" {
		step.Answer, step.Right = c.answer, c.right
	}
	if *step != before || lesson.At != c.index || c.record == nil || c.record.Latest != c.lesson.ID {
		lesson.At = c.index
		c.record = c.record.With(c.lesson.ID, lesson)
	}
}

// Resume opens a lesson at its next step that is not done, or at its start if all are.
func (c *Coach) Resume(lesson *lessons.Lesson) {
	index, _ := lesson.Progress(c.Progress()).Next()
	c.GoTo(lesson, index)
}

// GoTo opens a lesson at a step. An unfinished attempt at that step goes on as it was left.
func (c *Coach) GoTo(lesson *lessons.Lesson, index int) {
	index = min(index, len(lesson.Steps)-1)
	if lesson == c.lesson && index == c.index && !lesson.Progress(c.record).Steps[index].Done {
		c.show()
		c.Sync()
		return
	}
	c.begin(lesson, index)
	if step := lesson.Progress(c.record).Steps[index]; !step.Done {
		c.recall(step)
	}
}

// recall brings the attempt to where the record has it.
func (c *Coach) recall(step progress.Step) {
	c.solved = step.Done && len(c.step().Checks) > 0
	if step.Answer != "" {
		c.answer, c.right = step.Answer, step.Right
		c.bench.Session.Close()
	}
}

// Reopen returns to the very step that the record was last at, if its lesson
// is still offered. edited is what [Coach.Edited] gave then.
func (c *Coach) Reopen(edited *profiles.Profile) {
	if c.record == nil {
		return
	}
	lesson := c.Find(c.record.Latest)
	if lesson == nil {
		return
	}
	was, _ := c.record.LatestLesson()
	now := lesson.Progress(c.record)
	c.begin(lesson, now.At)
	c.recall(now.Current())
	// The lesson's file may have lost that step since.
	if edited != nil && was.Current().Title == now.Current().Title {
		c.bench.Session.Accept(document.Edit{Profile: edited, Label: "your earlier changes"})
	}
}

// Edited returns the election of the step on screen if the user has changed it, and else nil.
func (c *Coach) Edited() *profiles.Profile {
	if !c.Active() || !c.doc.Modified() {
		return nil
	}
	return c.doc.Profile()
}

// Pause sets aside the lesson on screen, if there is one, for the user's own election.
func (c *Coach) Pause() {
	if c.Active() {
		c.leave()
		c.paused = true
	}
}

// Paused reports whether there is a lesson for [Coach.Continue].
func (c *Coach) Paused() bool { return c.paused }

// Continue brings back a paused lesson as it was.
func (c *Coach) Continue() {
	if c.paused {
		c.show()
		c.Sync()
	}
}

func (c *Coach) leave() {
	s := c.bench.Session
	c.view = c.bench.Viewpoint()
	s.Close()
	s.Load(s.Own())
}
