package lab

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"testing"

	"clc/engine"
	"clc/engine/exact"
	"clc/profiles"
)

// swapsByFreshCounts tries every swap, and returns what each does to every rate.
func swapsByFreshCounts(t *testing.T, result *engine.Result) (changes []map[[2]int]string, possible int) {
	n, scores := result.Size(), result.Scores()
	for range n {
		changes = append(changes, map[[2]int]string{})
	}
	for k := range n * n {
		over, under, changed := k/n, k%n, scores
		if scores.Votes.At(under, over).Cmp(one) < 0 {
			continue
		}
		possible++
		changed.Votes = exact.Tabulate(n, func(x, y int) exact.Number {
			switch [2]int{x, y} {
			case [2]int{over, under}:
				return scores.Votes.At(x, y).Add(one)
			case [2]int{under, over}:
				return scores.Votes.At(x, y).Sub(one)
			}
			return scores.Votes.At(x, y)
		})
		after := must(engine.Rate(t.Context(), changed, result.Settings()))
		for x := range n {
			if by := after.ExactRankRate(x).Sub(result.ExactRankRate(x)); !by.IsZero() {
				changes[x][[2]int{over, under}] = by.FractionString()
			}
		}
	}
	return changes, possible
}

// manyVoters has scores so far apart that most swaps are never tried.
func manyVoters(random *rand.Rand, options, lines int, heaviest int64) *profiles.Profile {
	p, isComplete := new(profiles.Profile), random.IntN(2) == 0
	for x := range options {
		p.Options = append(p.Options, profiles.Option{ID: fmt.Sprint(x)})
	}
	for range lines {
		order := random.Perm(options)
		// A shared taste keeps the options from all tying.
		for k := 1; k < options; k++ {
			if order[k] < order[k-1] {
				order[k], order[k-1] = order[k-1], order[k]
			}
		}
		if !isComplete {
			order = order[:1+random.IntN(options)]
		}
		p.Ballots = append(p.Ballots, profiles.Ranked(exact.Int(1+random.Int64N(heaviest)), order...))
	}
	return p
}

func TestSwapsAgreeWithFreshCounts(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for trial := range 1200 {
		p := randomProfile(random)
		if trial%2 == 1 {
			settings := p.Method
			p = manyVoters(random, 3+random.IntN(6), 3+random.IntN(20), []int64{1, 5, 40}[random.IntN(3)])
			p.Method = settings
		}
		result := must(p.Rate(t.Context()))
		want, possible := swapsByFreshCounts(t, result)
		option := random.IntN(result.Size())
		swaps, got := must(Lab{}.Swaps(t.Context(), result, option)), map[[2]int]string{}
		for _, swap := range swaps.Changes {
			got[[2]int{swap.Over, swap.Under}] = swap.RankChange.FractionString()
		}
		if !maps.Equal(got, want[option]) || swaps.Possible != possible || swaps.Untried > 0 {
			t.Fatalf("option %d: got %v of %d, want %v of %d in\n%s", option, got, swaps.Possible, want[option], possible, asText(p))
		}
	}
}

func TestSwapsSayWhatWasPastTheBudget(t *testing.T) {
	result := must(manyVoters(rand.New(rand.NewPCG(1, 2)), 12, 200, 9).Rate(t.Context()))
	all := must(Lab{}.Swaps(t.Context(), result, 0))
	few := must(Lab{Budget: 3 * reratingCost(result)}.Swaps(t.Context(), result, 0))
	if all.Untried != 0 || few.Untried == 0 || len(few.Changes) > 3 || len(few.Changes)+few.Untried < len(all.Changes) {
		t.Errorf("got %+v within the budget, and %+v without", few, all)
	}
}

func BenchmarkSwaps(b *testing.B) {
	for _, size := range [][2]int{{7, 1}, {30, 1}, {200, 9}, {2000, 50}} {
		for seed := range uint64(3) {
			result := must(manyVoters(rand.New(rand.NewPCG(seed, 3)), 20, size[0], int64(size[1])).Rate(b.Context()))
			b.Run(fmt.Sprint("lines=", size[0], "/seed=", seed), func(b *testing.B) {
				for b.Loop() {
					must(Lab{}.Swaps(b.Context(), result, result.Order()[0]))
				}
				b.ReportMetric(float64(len(must(swapsThatCanMatter(b.Context(), result, new(int))))), "tried")
			})
		}
	}
}
