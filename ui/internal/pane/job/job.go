// Package job keeps values that are computed in the background up to date.
package job

import (
	"context"
	"fmt"
	"time"
)

// outdatedLimit is how long outdated work may run in all. If it were cancelled
// at once, a held key would cancel every attempt and nothing would move.
const outdatedLimit = 150 * time.Millisecond

// drawingTime is about what the largest frame takes to draw.
const drawingTime = 5 * time.Millisecond

// Outcome is what came of the work for Key, once Done is set.
type Outcome[K comparable, V any] struct {
	Key   K
	Value V
	Err   error
	Done  bool
}

// Job keeps a value computed in the background up to date with its key. One
// computation runs at a time, and the newest key wins.
type Job[K comparable, V any] struct {
	Outcome[K, V]
	// AfterFrame is for work that cannot end within a frame. The frame does not
	// wait for it, and has the cores to itself for a moment before the work begins.
	AfterFrame bool
	running    *attempt[K, V]
}

type attempt[K comparable, V any] struct {
	key     K
	value   V
	err     error
	started time.Time
	cancel  context.CancelFunc
	// outdated work may still give the newest value; superseded work may not.
	outdated, superseded bool
	// abandoned is set before done closes, if the work was cancelled.
	abandoned bool
	done      chan struct{}
}

// Want makes sure that the value for key is there or on its way, and reports
// whether it is there. work runs on another goroutine, so it must not touch the session.
func (j *Job[K, V]) Want(r *Runner, key K, work func(context.Context) (V, error)) bool {
	j.collect()
	switch a := j.running; {
	case a == nil && !j.Has(key) && !r.Paused:
		j.start(r, key, work)
	case a != nil && a.key != key && !a.outdated:
		a.outdated = true
		time.AfterFunc(outdatedLimit-time.Since(a.started), a.cancel)
	}
	r.busy = r.busy || !j.Has(key)
	return j.Has(key)
}

// Has reports whether the outcome at hand is the one for key.
func (j *Job[K, V]) Has(key K) bool { return j.Done && j.Key == key }

// Adopt takes a value that was computed elsewhere.
func (j *Job[K, V]) Adopt(outcome Outcome[K, V]) {
	if j.running != nil {
		j.running.superseded = true
		j.Cancel()
	}
	j.Outcome = outcome
}

// Cancel stops the work in progress.
func (j *Job[K, V]) Cancel() {
	if j.running != nil {
		j.running.cancel()
	}
}

// Reset cancels the work and forgets the last outcome.
func (j *Job[K, V]) Reset() {
	j.Cancel()
	*j = Job[K, V]{AfterFrame: j.AfterFrame}
}

func (j *Job[K, V]) start(r *Runner, key K, work func(context.Context) (V, error)) {
	ctx, cancel := context.WithCancel(r.ctx)
	a := &attempt[K, V]{key: key, started: time.Now(), cancel: cancel, done: make(chan struct{})}
	j.running = a
	schedule, postponed := r.Schedule, j.AfterFrame && !r.Blocking
	go func() {
		defer close(a.done)
		defer func() {
			if cause := recover(); cause != nil {
				a.err = fmt.Errorf("internal error: %v", cause)
			}
			a.abandoned = a.err != nil && ctx.Err() != nil
			cancel()
		}()
		if postponed {
			time.Sleep(drawingTime)
		}
		a.err = schedule(ctx, func(ctx context.Context) (err error) {
			a.value, err = work(ctx)
			return err
		})
	}()
	if postponed {
		r.unfinished = append(r.unfinished, a.done)
		return
	}
	var late <-chan time.Time
	if !r.Blocking {
		late = time.After(frameWait - time.Since(r.frameStart))
	}
	select {
	case <-a.done:
		j.collect()
	case <-late:
		r.unfinished = append(r.unfinished, a.done)
	}
}

func (j *Job[K, V]) collect() {
	a := j.running
	if a == nil {
		return
	}
	select {
	case <-a.done:
		j.running = nil
		if !a.abandoned && !a.superseded {
			j.Outcome = Outcome[K, V]{a.key, a.value, a.err, true}
		}
	default:
	}
}
