package pane

import (
	"context"
	"errors"
	"strconv"
	"sync/atomic"

	"github.com/charmbracelet/bubbles/progress"
	"github.com/muesli/termenv"

	"clc/engine"
	"clc/engine/lab"
	"clc/ui/internal/pane/job"
	"clc/ui/internal/words"
)

// Job is an experiment's background work, with its progress.
type Job[K comparable, V any] struct {
	job.Job[K, V]
	percent atomic.Int32
}

// Want makes sure that the value for key is there or on its way, and reports
// whether it is there. work runs on another goroutine, so it must not touch the session.
func (j *Job[K, V]) Want(env Env, key K, work func(context.Context, lab.Lab) (V, error)) bool {
	l := lab.Lab{Workers: env.Limits.Workers, Progress: func(done, total int) { j.percent.Store(int32(100 * done / max(total, 1))) }}
	return j.Job.Want(env.Jobs, key, func(ctx context.Context) (V, error) {
		defer j.percent.Store(0)
		return work(ctx, l)
	})
}

// Status says that the value at hand is not the one for key, or is empty if it is.
func (j *Job[K, V]) Status(env Env, key K) string {
	if j.Has(key) {
		return ""
	}
	return j.spinner(env, "out of date")
}

func (j *Job[K, V]) spinner(env Env, state string) string {
	return env.Spinner(state + ", " + strconv.Itoa(int(j.percent.Load())) + "% done; esc cancels")
}

func (j *Job[K, V]) bar(env Env, width int) string {
	// The library would colour it for this process's terminal, which over SSH is not the user's.
	bar := progress.New(progress.WithoutPercentage(), progress.WithColorProfile(termenv.Ascii), progress.WithWidth(min(width, 60)))
	return env.Theme.Faint.Render(bar.ViewAs(float64(j.percent.Load()) / 100))
}

// Placeholder says why there is no value to show.
func (j *Job[K, V]) Placeholder(env Env, key K, width int) []string {
	switch {
	case !j.Has(key):
		return []string{j.spinner(env, "working"), j.bar(env, width)}
	case j.Err == nil, errors.Is(j.Err, engine.ErrNoOptions), errors.Is(j.Err, engine.ErrNoVoters):
		return env.Theme.Faint.Paragraph("With no voters there is nothing to try. Press a to add a ballot.", width)
	}
	return env.Theme.Warn.Paragraph(words.Sentence(j.Err), width)
}
