package lab

import (
	"context"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/stat"

	"clc/engine"
	"clc/engine/methods"
	"clc/profiles"
)

// MaxSamples is the most resamples that a bootstrap may take.
const MaxSamples = 100000

// Confidence is the share of the resamples that an [Interval] spans.
const Confidence = 0.95

// Bootstrap says how the rates vary when the voters are drawn again, with replacement.
type Bootstrap struct {
	Profile *profiles.Profile
	Samples int
	Seed    uint64
	// Options is in the order of the real result, best first.
	Options []Spread
}

// Spread is one option's rates in the real election and over the resamples.
type Spread struct {
	Option, Place  int
	Rank, Fraction Interval
	// First is the share of the resamples that it wins. A shared win is split.
	First float64
}

// Interval is a rate, with the 2.5th and 97.5th percentiles of its resamples.
type Interval struct{ Rate, Low, High float64 }

// Bootstrap rates that many resamples of the voters, blank ballots and
// abstainers included. It returns a [*NoVotersToDrawError] for an election
// with a matrix or with fractional weights.
func (l Lab) Bootstrap(ctx context.Context, e *methods.Election, samples int, seed uint64) (*Bootstrap, error) {
	if samples < 1 || samples > MaxSamples {
		return nil, fmt.Errorf("a bootstrap takes 1 to %d resamples, not %d", MaxSamples, samples)
	}
	p := e.Profile()
	voters, err := newResampler(p.WithoutGrades(), e.Scores().Voters)
	if err != nil {
		return nil, err
	}
	result, err := engine.Rate(ctx, e.Scores(), p.Method)
	if err != nil {
		return nil, err
	}
	if err := l.allow(samples, "resamples", reratingCost(result)+tallyCost(p)); err != nil {
		return nil, err
	}
	drawn := make([]Rates, samples)
	err = l.inRuns(ctx, samples, warmRun, func() func(context.Context, int) error {
		rater, counts := rater{p.Method, result}, make([]int64, len(voters.weights))
		return func(ctx context.Context, k int) error {
			voters.draw(counts, seed, k)
			scores, err := voters.tally(ctx, counts)
			if err != nil {
				return err
			}
			resampled, err := rater.rate(ctx, scores)
			if err == nil {
				drawn[k] = ratesOf(resampled)
			}
			return err
		}
	})
	if err != nil {
		return nil, err
	}
	return &Bootstrap{Profile: p, Samples: samples, Seed: seed, Options: spreads(result, drawn)}, nil
}

func spreads(result *engine.Result, drawn []Rates) []Spread {
	wins := make([]float64, result.Size())
	for _, rates := range drawn {
		winners := (&methods.Outcome{Places: rates.Places}).Winners()
		for _, x := range winners {
			wins[x] += 1 / float64(len(winners))
		}
	}
	var all []Spread
	ranks, fractions := make([]float64, len(drawn)), make([]float64, len(drawn))
	for _, x := range result.Order() {
		for k, rates := range drawn {
			ranks[k], fractions[k] = rates.Ranks[x], rates.Fractions[x]
		}
		all = append(all, Spread{
			Option: x, Place: result.Place(x), First: wins[x] / float64(len(drawn)),
			Rank: interval(result.RankRate(x), ranks), Fraction: interval(result.FractionRate(x), fractions),
		})
	}
	return all
}

func interval(rate float64, samples []float64) Interval {
	const tail = (1 - Confidence) / 2
	slices.Sort(samples)
	return Interval{rate, stat.Quantile(tail, stat.Empirical, samples, nil), stat.Quantile(1-tail, stat.Empirical, samples, nil)}
}
