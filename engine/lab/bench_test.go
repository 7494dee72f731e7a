package lab

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"clc/engine/exact"
	"clc/engine/methods"
	"clc/profiles"
)

// benchElections runs a benchmark on truncated ballots of 15 options, and on Meath 2002.
func benchElections(b *testing.B, run func(b *testing.B, e *methods.Election)) {
	b.Run("15-options", func(b *testing.B) {
		random, p := rand.New(rand.NewPCG(1, 1)), new(profiles.Profile)
		for x := range 15 {
			p.Options = append(p.Options, profiles.Option{ID: fmt.Sprint(x)})
		}
		for range 200 {
			p.Ballots = append(p.Ballots, profiles.Ranked(exact.Int(1+random.Int64N(9)), random.Perm(15)[:1+random.IntN(15)]...))
		}
		run(b, tallied(p))
	})
	b.Run("meath", func(b *testing.B) { run(b, fromCorpus(b, "preflib/00001-00000003.soi")) })
}

func BenchmarkSweep200(b *testing.B) {
	benchElections(b, func(b *testing.B, e *methods.Election) {
		for _, id := range []string{"alone", "irv", "ranked-pairs", "schulze", "plurality"} {
			plan := defaultPlan(e, AddBallot{profiles.Ranked(one, 2, 7, 5)}, 200)
			if id != "alone" {
				plan.Against = method(id)
			}
			b.Run(id, func(b *testing.B) {
				for b.Loop() {
					// A new election each time, as after a key press.
					must(Lab{}.Sweep(b.Context(), methods.NewElection(e.Profile(), e.Scores()), plan))
				}
			})
		}
	})
}

func BenchmarkCompare(b *testing.B) {
	benchElections(b, func(b *testing.B, e *methods.Election) {
		for b.Loop() {
			must(Lab{}.Compare(b.Context(), methods.NewElection(e.Profile(), e.Scores())))
		}
	})
}

func BenchmarkTipping(b *testing.B) {
	benchElections(b, func(b *testing.B, e *methods.Election) {
		for b.Loop() {
			must(Lab{}.Tipping(b.Context(), e, nil))
		}
	})
}

func BenchmarkBootstrap1000(b *testing.B) {
	benchElections(b, func(b *testing.B, e *methods.Election) {
		for b.Loop() {
			must(Lab{}.Bootstrap(b.Context(), e, 1000, 1))
		}
	})
}

func BenchmarkCheck(b *testing.B) {
	benchElections(b, func(b *testing.B, e *methods.Election) {
		for b.Loop() {
			must(Lab{}.Check(b.Context(), e, methods.CLC(e.Profile().Method.Variant)))
		}
	})
}
