package pane

import (
	"context"

	"clc/engine/lab"
	"clc/engine/methods"
	"clc/profiles"
	"clc/ui/internal/pane/job"
)

// Task keeps a pane's result R up to date with its settings S, and with the ballots.
type Task[S comparable, R any] struct {
	Env      Env
	Settings S
	// Run works on another goroutine, so it must use only its arguments.
	Run func(context.Context, lab.Lab, *methods.Election, S) (*R, error)
	// IgnoresBallots is for work that makes its own elections. Run is then given none.
	IgnoresBallots bool

	job Job[taskKey[S], *R]
}

type taskKey[S comparable] struct {
	profile  *profiles.Profile
	settings S
}

// TaskState is a task's part of a pane's [State].
type TaskState[S comparable, R any] struct {
	settings S
	outcome  job.Outcome[taskKey[S], *R]
}

func (t *Task[S, R]) key() taskKey[S] {
	if t.IgnoresBallots {
		return taskKey[S]{settings: t.Settings}
	}
	return taskKey[S]{t.Env.Profile(), t.Settings}
}

// Result returns the result for the present election and settings, or nil if that is not at hand.
func (t *Task[S, R]) Result() *R {
	if !t.job.Has(t.key()) {
		return nil
	}
	return t.job.Value
}

// Placeholder says why there is no result.
func (t *Task[S, R]) Placeholder(width int) []string { return t.job.Placeholder(t.Env, t.key(), width) }

// Close implements [Pane].
func (t *Task[S, R]) Close() { t.job.Reset() }

// Sync implements [Pane].
func (t *Task[S, R]) Sync() {
	key, env, run := t.key(), t.Env, t.Run
	t.job.Want(env, key, func(ctx context.Context, l lab.Lab) (*R, error) {
		if key.profile == nil {
			return run(ctx, l, nil, key.settings)
		}
		election, err := env.Election(ctx, key.profile)
		if err != nil {
			return nil, err
		}
		return run(ctx, l, election, key.settings)
	})
}

// Share returns the settings with the finished work.
func (t *Task[S, R]) Share() TaskState[S, R] { return TaskState[S, R]{t.Settings, t.job.Outcome} }

// Take shows what another task has shared.
func (t *Task[S, R]) Take(state TaskState[S, R]) {
	t.Settings = state.settings
	t.job.Adopt(state.outcome)
}
