package job

import (
	"context"
	"time"
)

// frameWait is how long a frame waits for its jobs, so that quick work shows
// no spinner.
const frameWait = 8 * time.Millisecond

// Scheduler runs a piece of work, and may queue it or cut it short.
type Scheduler func(context.Context, func(context.Context) error) error

// Runner starts the jobs of one user. Only that user's goroutine may call it.
type Runner struct {
	Schedule Scheduler
	// Paused runners start nothing. A follower's is paused, because the teacher's results are shown.
	Paused bool
	// Blocking runners wait for each job to end, as a run without a screen must.
	Blocking bool

	ctx        context.Context
	frameStart time.Time
	busy       bool
	unfinished []<-chan struct{}
}

// NewRunner returns a runner whose jobs end with ctx. With a nil schedule, work starts at once.
func NewRunner(ctx context.Context, schedule Scheduler) *Runner {
	if schedule == nil {
		schedule = func(ctx context.Context, work func(context.Context) error) error { return work(ctx) }
	}
	return &Runner{Schedule: schedule, ctx: ctx}
}

// BeginFrame starts the short time that this frame's jobs may take together.
func (r *Runner) BeginFrame() { r.frameStart, r.busy = time.Now(), false }

// Busy reports whether this frame asked for a value that is not there yet.
func (r *Runner) Busy() bool { return r.busy }

// TakeUnfinished returns, once, a channel for each job that outlasted its
// frame. The channel closes when the job ends.
func (r *Runner) TakeUnfinished() []<-chan struct{} {
	unfinished := r.unfinished
	r.unfinished = nil
	return unfinished
}

// Context ends when the user leaves.
func (r *Runner) Context() context.Context { return r.ctx }
