package lab

import (
	"context"
	"errors"
	"flag"
	"math"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"
	"time"

	"clc/engine/methods"
	"clc/profiles"
	"clc/profiles/generate"
)

var publishedTrials = flag.Int("trials", 30_000, "elections for each published probability")

func methodList(ids string) []methods.Method { return must(methods.ParseList(ids)) }

// A true value lies outside its 95% interval one time in twenty. So with another
// seed or number of trials, one of these ten may miss by chance.
func TestPublishedProbabilities(t *testing.T) {
	const many = 20_001
	ic, iac := generate.ImpartialCulture, generate.AnonymousCulture
	// Gehrlein and Fishburn's formula for an odd number of voters.
	cycleUnderIAC := func(n float64) float64 { return 1 - 15*(n+3)*(n+3)/(16*(n+2)*(n+4)) }
	for _, c := range []struct {
		model           generate.Model
		options, voters int
		// method is empty for the chance of no Condorcet winner.
		method string
		want   float64
	}{
		{ic, 3, 3, "", 1.0 / 18}, {ic, 3, many, "", 0.0877}, {ic, 4, many, "", 0.1755}, {ic, 5, many, "", 0.2513},
		{iac, 3, 3, "", cycleUnderIAC(3)}, {iac, 3, 11, "", cycleUnderIAC(11)}, {iac, 3, 1001, "", cycleUnderIAC(1001)},
		{iac, 3, 1_000_001, "plurality", 119.0 / 135}, {iac, 3, 1_000_001, "borda", 41.0 / 45}, {iac, 3, 1_000_001, "runoff", 523.0 / 540},
	} {
		plan := SimulationPlan{Spec: generate.Spec{Model: c.model, Options: c.options, Voters: c.voters}, Trials: *publishedTrials, Seed: 1}
		if c.method != "" {
			plan.Methods = methodList(c.method)
		}
		s := must(Lab{}.Simulate(t.Context(), plan))
		got := s.NoCondorcetWinner
		if c.method != "" {
			got = s.Methods[0].Efficiency
		}
		low, high := got.Interval()
		t.Logf("%+v: %.4f to %.4f", c, low, high)
		if c.want < low || c.want > high {
			t.Errorf("%+v is outside %.4f to %.4f", c, low, high)
		}
	}
}

// The values are from Newcombe, "Two-sided confidence intervals for the single proportion" (1998).
func TestWilsonInterval(t *testing.T) {
	for e, want := range map[Estimate][2]float64{{81, 263}: {0.2553, 0.3662}, {0, 20}: {0, 0.1611}, {1, 29}: {0.0061, 0.1718}, {}: {0, 1}} {
		if low, high := e.Interval(); math.Abs(low-want[0]) > 5e-5 || math.Abs(high-want[1]) > 5e-5 {
			t.Errorf("%v: %g to %g, want %v", e, low, high, want)
		}
	}
}

func TestSimulationIsTheSameOnAnyNumberOfCores(t *testing.T) {
	plan := SimulationPlan{
		Spec:   generate.Spec{Model: generate.Plane, Options: 4, Voters: 9, Truncation: 0.3, Ties: 0.05},
		Trials: 100, Seed: 5, Methods: methods.Catalog(), OneVoter: true,
	}
	figures := func(workers int) (all []Performance) {
		for _, p := range must(Lab{Workers: workers}.Simulate(t.Context(), plan)).Methods {
			p.Method = methods.Method{}
			all = append(all, p)
		}
		return all
	}
	if alone := figures(1); !reflect.DeepEqual(alone, figures(5)) || alone[0].Agrees != (Estimate{100, 100}) {
		t.Errorf("the figures differ from %+v", alone)
	}
}

func TestOneVoterMovesCLCLessAmongMoreVoters(t *testing.T) {
	plan := SimulationPlan{Trials: 300, Seed: 1, Methods: methodList("clc-main,irv,approval"), OneVoter: true}
	all := must(Lab{}.SimulateEach(t.Context(), plan, []generate.Spec{{Options: 3, Voters: 10}, {Options: 3, Voters: 1000}}))
	few, many := all[0].Methods, all[1].Methods
	if many[0].Influence.Largest > few[0].Influence.Largest/50 || many[0].Influence.Mean() <= 0 || many[1].Influence.Largest != 2 {
		t.Errorf("from %+v to %+v", few, many)
	}
	if many[2].Agrees.Of+many[2].Influence.ChangesWinners.Of != 0 {
		t.Errorf("approval was counted on complete rankings: %+v", many[2])
	}
}

func TestSimulationStopsAndRefuses(t *testing.T) {
	plan := SimulationPlan{Spec: generate.Spec{Options: 3, Voters: 5}, Trials: 10_000_000}
	ctx, cancel := context.WithCancel(t.Context())
	if _, err := (Lab{Progress: func(int, int) { cancel() }}).Simulate(ctx, plan); !errors.Is(err, context.Canceled) {
		t.Errorf("when cancelled: %v", err)
	}
	for want, plan := range map[string]SimulationPlan{
		"1 to 100000000 trials": {Spec: plan.Spec},
		"2 to 30 options":       {Spec: generate.Spec{Options: 31, Voters: 5}, Trials: 1},
		"too large":             {Spec: generate.Spec{Options: 20, Voters: 100_000}, Trials: 100_000},
	} {
		if _, err := (Lab{}).Simulate(t.Context(), plan); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// BenchmarkSimulate times a simulation on one core beside a plain loop that
// draws and counts the same kind of election: 101 voters, 5 options, 6 methods.
func BenchmarkSimulate(b *testing.B) {
	const options, voters, trials = 5, 101, 2000
	list, random := methodList("plurality,borda,irv,schulze,minimax,copeland"), rand.New(rand.NewPCG(1, 1))
	plan := SimulationPlan{Spec: generate.Spec{Options: options, Voters: voters}, Trials: trials, Methods: list}
	var plain, simulated time.Duration
	for b.Loop() {
		start := time.Now()
		for range trials {
			p := &profiles.Profile{Options: generate.Options(options)}
			for range voters {
				p.Ballots = append(p.Ballots, profiles.Ranked(one, random.Perm(options)...))
			}
			e := tallied(p)
			for _, m := range list {
				must(m.Count(b.Context(), e))
			}
		}
		plain += time.Since(start)
		start = time.Now()
		plan.Seed++
		must(Lab{Workers: 1}.Simulate(b.Context(), plan))
		simulated += time.Since(start)
	}
	b.ReportMetric(float64(b.N*trials)/plain.Seconds(), "plain/s")
	b.ReportMetric(float64(b.N*trials)/simulated.Seconds(), "simulated/s")
	b.ReportMetric(plain.Seconds()/simulated.Seconds(), "times")
}

// These are the published limits for three options and very many voters. Borda's, 50.25%,
// is for full rankings only, and does not apply where voters may truncate.
func TestPublishedChancesOfManipulation(t *testing.T) {
	t.Parallel()
	for id, want := range map[string]float64{"plurality": 7.0 / 24, "runoff": 1.0 / 9} {
		spec := generate.Spec{Model: generate.AnonymousCulture, Options: 3, Voters: 100_001}
		plan := SimulationPlan{Spec: spec, Trials: 1500, Seed: 1, Methods: []methods.Method{*method(id)}, Strategy: true}
		if low, high := must(Lab{}.Simulate(t.Context(), plan)).Methods[0].Manipulable.Interval(); want < low || want > high {
			t.Errorf("%s: got %.4f to %.4f, want %.4f", id, low, high, want)
		}
	}
}
