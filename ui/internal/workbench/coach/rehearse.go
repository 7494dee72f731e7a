package coach

import (
	"context"
	"errors"
	"fmt"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"clc/profiles/formats"
	"clc/ui/internal/draw"
	"clc/ui/internal/keys"
	"clc/ui/internal/lessons"
	"clc/ui/internal/pane/session"
	"clc/ui/internal/workbench"
)

// Rehearse plays a lesson through on a workbench that nobody sees. It returns
// every quoted figure and every answer that is wrong, and every task that is
// solved from the start or not solved by its keys.
func Rehearse(ctx context.Context, lesson *lessons.Lesson) []error {
	s := session.New(ctx, draw.Theme{}, workbench.Empty(), session.Limits{})
	s.Jobs.Blocking = true
	c := New(workbench.New(s))
	c.bench.Update(tea.WindowSizeMsg{Width: 80, Height: 24})
	var faults []error
	for k := range lesson.Steps {
		c.begin(lesson, k)
		faults = append(faults, c.rehearseStep()...)
	}
	return faults
}

func (c *Coach) rehearseStep() (faults []error) {
	step := c.step()
	fault := func(line int, err error) {
		faults = append(faults, &formats.Error{File: c.lesson.File, Line: line, Cause: err.Error()})
	}
	verify := func(claims ...lessons.Claim) {
		s, ok := c.situation()
		for _, claim := range claims {
			if !ok {
				fault(claim.Line, fmt.Errorf("%s: there is no result at this point", claim))
			} else if err := claim.Verify(s); err != nil {
				fault(claim.Line, err)
			}
		}
	}
	c.bench.Init()
	for _, text := range []lessons.Text{step.Say, step.Task, step.Hint} {
		verify(text.Quotes...)
	}
	for _, check := range step.Checks {
		verify(check.Otherwise.Quotes...)
	}
	p := step.Question
	if p != nil {
		verify(p.Text.Quotes...)
		c.bench.Session.Close()
		if err := c.take(p.Answer.Words); err != nil {
			fault(p.Line, fmt.Errorf("a student could not give this answer: %w", err))
		}
	}
	if err := c.solve(); err != nil {
		fault(step.Line, err)
		return faults
	}
	for _, check := range step.Checks {
		verify(check.Claim)
	}
	if p != nil {
		verify(slices.Concat(p.Answer.Quotes, p.Because)...)
	}
	if p != nil || len(step.Solution) > 0 {
		verify(step.Done.Quotes...)
	}
	return faults
}

// solve presses the keys of the step's solution.
func (c *Coach) solve() error {
	step := c.step()
	c.judge()
	switch {
	case c.solved:
		return errors.New("the task is solved from the start")
	case len(step.Solution) == 0 && len(step.Checks) > 0:
		return errors.New(`the task has no "solve:", so it cannot be tried`)
	}
	for _, name := range step.Solution {
		key, ok := keys.Parse(name)
		if !ok {
			return fmt.Errorf("unknown key %q; put text to be typed in quotes", name)
		}
		// Some keys act on what the last frame showed.
		c.bench.View()
		c.bench.Update(key)
	}
	return nil
}
