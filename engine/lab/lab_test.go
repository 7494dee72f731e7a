package lab

import (
	"context"
	"errors"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"clc/engine/exact"
	"clc/engine/methods"
)

func TestAWorkersPanicComesBackAsAnError(t *testing.T) {
	err := Lab{Workers: 4}.each(t.Context(), 100, func(context.Context, int) error { panic("boom") })
	if caught, ok := errors.AsType[*PanicError](err); !ok || caught.Message != "boom" || len(caught.Stack) == 0 {
		t.Errorf("got %v", err)
	}
}

func TestWorkersAreCappedAndProgressCountsUp(t *testing.T) {
	var running atomic.Int32
	var reported []int
	l := Lab{Workers: 2, Progress: func(done, _ int) { reported = append(reported, done) }}
	err := l.each(t.Context(), 500, func(context.Context, int) error {
		defer running.Add(-1)
		if running.Add(1) > 2 {
			return errors.New("too many workers")
		}
		return nil
	})
	if err != nil || len(reported) != 500 || !slices.IsSorted(reported) {
		t.Errorf("%v after %d reports", err, len(reported))
	}
}

func experiments(e *methods.Election) map[string]func(context.Context, Lab) error {
	plan := SweepPlan{Change: AddBallot{e.Profile().Ballots[0]}, To: exact.Int(5), Points: 200}
	return map[string]func(context.Context, Lab) error{
		"sweep":     func(ctx context.Context, l Lab) error { _, err := l.Sweep(ctx, e, plan); return err },
		"tipping":   func(ctx context.Context, l Lab) error { _, err := l.Tipping(ctx, e, nil); return err },
		"bootstrap": func(ctx context.Context, l Lab) error { _, err := l.Bootstrap(ctx, e, 200, 1); return err },
		"compare":   func(ctx context.Context, l Lab) error { _, err := l.Compare(ctx, e); return err },
		"check":     func(ctx context.Context, l Lab) error { _, err := l.Check(ctx, e, *method("clc-main")); return err },
	}
}

func TestEveryExperimentStopsWhenCancelled(t *testing.T) {
	for name, run := range experiments(election(t, "velazquez")) {
		ctx, cancel := context.WithCancel(t.Context())
		parts := 0
		err := run(ctx, Lab{Workers: 1, Progress: func(int, int) { parts++; cancel() }})
		if !errors.Is(err, context.Canceled) || parts != 1 {
			t.Errorf("%s: %v after %d parts", name, err, parts)
		}
	}
}

func TestEveryExperimentKeepsToItsBudget(t *testing.T) {
	for name, run := range experiments(election(t, "velazquez")) {
		err := run(t.Context(), Lab{Budget: 400, Progress: func(int, int) { t.Errorf("%s started", name) }})
		if _, ok := errors.AsType[*TooLargeError](err); !ok {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestCompareOnBurlington(t *testing.T) {
	e := fromCorpus(t, "preflib/00005-00000002.toi")
	c := must(Lab{}.Compare(t.Context(), e))
	want := map[string]string{"plurality": "Kurt Wright", "irv": "Bob Kiss", "schulze": "Andy Montroll", "clc-main": "Andy Montroll"}
	for _, count := range c.Counts {
		winners, name := count.Outcome.Winners(), want[count.Method.ID]
		if name != "" && (len(winners) != 1 || e.Profile().Options[winners[0]].Name() != name || c.Disagrees(count) == (name == "Andy Montroll")) {
			t.Errorf("%s elects %v, want %s", count.Method.ID, winners, name)
		}
	}
}

func TestCompareOnAMatrix(t *testing.T) {
	for _, count := range must(Lab{}.Compare(t.Context(), election(t, "debian-2006"))).Counts {
		if refused := count.Outcome == nil; refused != count.Method.NeedsBallots || refused && !strings.Contains(count.Unavailable.Reason, "needs ballots") {
			t.Errorf("%s: %v", count.Method.ID, count.Unavailable)
		}
	}
}
