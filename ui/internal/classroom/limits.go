package classroom

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"time"

	"clc/ui/internal/pane/session"
)

// Limits bounds what remote users can take of the server.
type Limits struct {
	// Connections bounds the students at once, and also those still logging in.
	Connections int
	// Handshake is the time to log in, and Idle the time without a key.
	Handshake, Idle time.Duration
	// Paste bounds a typed or pasted line, in characters.
	Paste int
	// Width and Height bound what is drawn of a larger window.
	Width, Height int
	// Options, Ballots and Undo bound a student's election and its history.
	Options, Ballots, Undo int
	// Compute is the time that one count or experiment may take.
	Compute time.Duration
}

// DefaultLimits suit a lecture hall on a laptop.
func DefaultLimits() Limits {
	return Limits{
		Connections: 250, Handshake: time.Minute, Idle: 2 * time.Hour, Paste: 2000,
		Width: 300, Height: 100, Options: 100, Ballots: 1000, Undo: 50, Compute: 5 * time.Second,
	}
}

func (l Limits) forSession(s scheduler) session.Limits {
	return session.Limits{Options: l.Options, Ballots: l.Ballots, Undo: l.Undo, Text: l.Paste, Workers: 1, Schedule: s.run}
}

// scheduler keeps heavy work from holding up light work. All work starts in the
// first tier, and what runs out of time there starts again in the next.
type scheduler []tier

// tier gives work a length of time, on one of a few slots or, with none, at once.
type tier struct {
	allowed time.Duration
	slots   chan struct{}
}

func newScheduler(most time.Duration) scheduler {
	spare := max(runtime.GOMAXPROCS(0)/2, 1)
	return scheduler{{most / 100, nil}, {most / 10, make(chan struct{}, spare)}, {most, make(chan struct{}, spare)}}
}

func (s scheduler) run(ctx context.Context, work func(context.Context) error) error {
	for _, t := range s {
		if err := t.run(ctx, work); !errors.Is(err, context.DeadlineExceeded) {
			return err
		}
	}
	return fmt.Errorf("that takes longer than the %v that this class allows; try something smaller", s[len(s)-1].allowed)
}

func (t tier) run(ctx context.Context, work func(context.Context) error) error {
	if t.slots != nil {
		select {
		case t.slots <- struct{}{}:
			defer func() { <-t.slots }()
		case <-ctx.Done():
			return ctx.Err()
		}
	}
	ctx, cancel := context.WithTimeout(ctx, t.allowed)
	defer cancel()
	return work(ctx)
}
