package job

import (
	"context"
	"errors"
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

// subject is a job whose value is its key, after that many milliseconds of the test's clock.
type subject struct {
	Job[int, int]
	runner  *Runner
	started []int
}

func (s *subject) frame(key int) bool {
	s.runner.BeginFrame()
	return s.Want(s.runner, key, func(ctx context.Context) (int, error) {
		s.started = append(s.started, key)
		select {
		case <-time.After(time.Duration(key) * time.Millisecond):
			return key, nil
		case <-ctx.Done():
			return 0, ctx.Err()
		}
	})
}

func (s *subject) awaitWork() {
	for _, done := range s.runner.TakeUnfinished() {
		<-done
	}
}

func onTestClock(t *testing.T, test func(t *testing.T, s *subject)) {
	synctest.Test(t, func(t *testing.T) { test(t, &subject{runner: NewRunner(t.Context(), nil)}) })
}

func TestQuickWorkEndsWithinItsFrameAndRunsOnce(t *testing.T) {
	onTestClock(t, func(t *testing.T, s *subject) {
		for range 2 {
			if !s.frame(5) || s.Value != 5 || s.runner.Busy() || len(s.started) != 1 {
				t.Errorf("%+v", s)
			}
		}
	})
}

func TestSlowWorkEndsInTheBackground(t *testing.T) {
	onTestClock(t, func(t *testing.T, s *subject) {
		start := time.Now()
		if s.frame(1000) || !s.runner.Busy() || time.Since(start) != frameWait {
			t.Errorf("the frame took %v: %+v", time.Since(start), s)
		}
		s.awaitWork()
		if !s.frame(1000) || s.Value != 1000 || s.runner.Busy() {
			t.Errorf("%+v", s)
		}
	})
}

func TestAFrameDoesNotWaitForWorkThatComesAfterIt(t *testing.T) {
	onTestClock(t, func(t *testing.T, s *subject) {
		s.AfterFrame = true
		start := time.Now()
		if s.frame(1) || time.Since(start) > 0 {
			t.Errorf("the frame took %v", time.Since(start))
		}
		s.awaitWork()
		if !s.frame(1) {
			t.Errorf("%+v", s)
		}
	})
}

func TestOutdatedWorkMayFinishOnlyIfItIsShort(t *testing.T) {
	for first, want := range map[int]int{100: 100, 60_000: 0} {
		onTestClock(t, func(t *testing.T, s *subject) {
			start := time.Now()
			s.frame(first)
			s.frame(20)
			s.frame(30)
			s.awaitWork()
			if time.Since(start) > outdatedLimit {
				t.Errorf("outdated work ran for %v", time.Since(start))
			}
			if s.frame(30) || s.Value != want || s.Err != nil {
				t.Errorf("in the meantime: %+v", s)
			}
			s.awaitWork()
			if !s.frame(30) || s.Value != 30 || len(s.started) != 2 {
				t.Errorf("in the end: %+v", s)
			}
		})
	}
}

func TestAnAdoptedOutcomeReplacesRunningWork(t *testing.T) {
	onTestClock(t, func(t *testing.T, s *subject) {
		s.frame(100)
		s.Adopt(Outcome[int, int]{Key: 7, Value: 70, Done: true})
		s.awaitWork()
		if !s.frame(7) || s.Value != 70 {
			t.Errorf("%+v", s)
		}
	})
}

func TestPausedAndBlockingRunners(t *testing.T) {
	onTestClock(t, func(t *testing.T, s *subject) {
		s.runner.Paused = true
		if s.frame(1) || len(s.started) > 0 {
			t.Errorf("paused: %+v", s)
		}
		s.runner.Paused, s.runner.Blocking = false, true
		if !s.frame(60_000) {
			t.Errorf("blocking: %+v", s)
		}
	})
}

func TestAPanicOrARefusalBecomesTheJobsError(t *testing.T) {
	onTestClock(t, func(t *testing.T, s *subject) {
		s.runner.Blocking = true
		s.Want(s.runner, 1, func(context.Context) (int, error) { panic("broken") })
		if s.Err == nil || !strings.Contains(s.Err.Error(), "broken") {
			t.Errorf("got %v", s.Err)
		}
		refusal := errors.New("the server is busy")
		s.runner.Schedule = func(context.Context, func(context.Context) error) error { return refusal }
		if !s.frame(2) || !errors.Is(s.Err, refusal) {
			t.Errorf("got %v", s.Err)
		}
	})
}
