// Package lab experiments on an election: it sweeps a weight, finds how many
// votes would change the winner, resamples the voters, sets CLC beside other
// methods, and tries the method's properties. It also maps who wins, simulates
// random elections and searches for examples.
//
// Every experiment stops when its context is cancelled, and gives the same
// answer on any number of cores. The profile says which form of CLC to use.
//
// Start with the zero [Lab], and its [Lab.Compare], [Lab.Sweep] and [Lab.Check].
package lab

import (
	"context"
	"fmt"
	"runtime"
	"runtime/debug"
	"sync"
	"sync/atomic"
)

// Lab says what an experiment may use. The zero value is ready.
type Lab struct {
	// Workers caps the goroutines of one experiment; 0 means one for each core.
	Workers int
	// Budget caps its work; 0 means [DefaultBudget]. An experiment that cannot
	// keep to it is refused at once with a [*TooLargeError].
	Budget float64
	// Progress, if set, is called as parts finish: from any goroutine, but
	// never from two at once.
	Progress func(done, total int)
}

// PanicError is a panic in an experiment, caught so that it ends nothing else.
type PanicError struct {
	Message string
	Stack   []byte
}

func (e *PanicError) Error() string { return "internal error: " + e.Message }

// each runs job for 0 to count−1 on the workers, and stops at the first error.
func (l Lab) each(ctx context.Context, count int, job func(ctx context.Context, k int) error) error {
	return l.inRuns(ctx, count, 1, func() func(context.Context, int) error { return job })
}

// inRuns is each for jobs that carry state, such as a warm start, from one
// index to the next. Runs have a fixed length so that the state, and with it
// the last digit of a rate, does not depend on the number of workers.
func (l Lab) inRuns(ctx context.Context, count, length int, newJob func() func(ctx context.Context, k int) error) error {
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	var next atomic.Int64
	finished := l.progress(count)
	work := func() {
		defer func() {
			if cause := recover(); cause != nil {
				stop(&PanicError{fmt.Sprint(cause), debug.Stack()})
			}
		}()
		for ctx.Err() == nil {
			start := int(next.Add(int64(length))) - length
			if start >= count {
				return
			}
			job := newJob()
			for k := start; k < min(start+length, count) && ctx.Err() == nil; k++ {
				if err := job(ctx, k); err != nil {
					stop(err)
					return
				}
				finished()
			}
		}
	}
	var workers sync.WaitGroup
	for range min(l.workers(), (count+length-1)/length) - 1 {
		workers.Go(work)
	}
	work()
	workers.Wait()
	return context.Cause(ctx)
}

func (l Lab) workers() int {
	if l.Workers > 0 {
		return l.Workers
	}
	return runtime.GOMAXPROCS(0)
}

func (l Lab) progress(total int) (finished func()) {
	if l.Progress == nil {
		return func() {}
	}
	var mu sync.Mutex
	done := 0
	return func() {
		mu.Lock()
		defer mu.Unlock()
		done++
		l.Progress(done, total)
	}
}
