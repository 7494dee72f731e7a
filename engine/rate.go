// Package engine rates an election by the CLC (Continuous Llull Condorcet)
// method of R. Camps, X. Mora and L. Saumell, "A continuous rating method for
// preferential voting" (arXiv 0810.2263).
//
// [Rate] takes pairwise [Scores], such as package clc/profiles tallies from
// ballots, through eight stages:
//
//  1. scores and turnovers;
//  2. indirect scores, the best weakest link over all paths;
//  3. an admissible order;
//  4. intermediate margins, which decide the ties;
//  5. intermediate turnovers, a least-squares projection;
//  6. projected scores;
//  7. rank-like rates;
//  8. fraction-like rates, by Zermelo's equations.
//
// The [Result] has both rates, every table on the way, and what explains each
// cell. Stages 1 to 7 are exact for weights of any size. Stage 8 is in floating
// point, but which rates are 0 and which options tie is decided exactly.
//
// Options are indexes in input order throughout, and an index out of range
// panics as it would in a slice.
//
// Start with [Rate], its [Scores] and [Settings], and the [Result].
package engine

import (
	"context"
	"fmt"
	"slices"
	"sync"
)

// Result is a rated election. It is immutable and safe for concurrent use.
type Result struct {
	scores   Scores
	settings Settings

	direct     direct
	indirect   indirect
	ranking    ranking
	margins    margins
	turnovers  turnovers
	projection projection
	ranks      ranks
	fractions  []float64

	// What only tables and explanations need is built on first use.
	lazyPools             lazy[pools]
	lazyTops, lazyBottoms lazy[extremes]
}

// lazy is a value that is built on first use. Unlike sync.OnceValue it needs no
// memory of its own, which counts when small elections are rated by the million.
type lazy[T any] struct {
	once  sync.Once
	value T
}

func (l *lazy[T]) get(build func() T) T {
	l.once.Do(func() { l.value = build() })
	return l.value
}

// Rate runs all eight stages. Its error is [ErrNoOptions], [ErrNoVoters], a
// [*TooManyClassesError], the context's, or one that wraps [ErrInvalidScores].
// Settings that name no variant or formula are an error too.
func Rate(ctx context.Context, scores Scores, settings Settings) (*Result, error) {
	return (*Result)(nil).Rerate(ctx, scores, settings)
}

// Rerate gives the same result as [Rate], and sooner if the scores are near
// those of r. The receiver may be nil or of any other election, and the new
// result does not keep it alive.
func (r *Result) Rerate(ctx context.Context, scores Scores, settings Settings) (*Result, error) {
	if !slices.Contains(Variants(), settings.Variant) || settings.RankFrom != FromWins && settings.RankFrom != FromLosses {
		return nil, fmt.Errorf("unknown settings: variant %s, rank formula %s", settings.Variant, settings.RankFrom)
	}
	direct, err := newDirect(ctx, scores, settings.Variant)
	if err != nil {
		return nil, err
	}
	next := &Result{scores: scores, settings: settings, direct: direct}
	if err := next.findIndirect(ctx); err != nil {
		return nil, err
	}
	levels, err := next.marginLevels(ctx)
	if err != nil {
		return nil, err
	}
	next.ranking = findOrder(levels)
	next.findMargins(levels)
	if err := next.rateClasses(ctx, r); err != nil {
		return nil, err
	}
	return next, nil
}

// rateClasses runs stages 5 to 8.
func (r *Result) rateClasses(ctx context.Context, previous *Result) error {
	if err := r.findTurnovers(ctx, previous); err != nil {
		return err
	}
	r.project()
	r.findRanks()
	return r.findFractions(ctx)
}

// Scores returns the scores that were rated.
func (r *Result) Scores() Scores { return r.scores }

// Settings returns the form of the method that was used.
func (r *Result) Settings() Settings { return r.settings }

// Size returns the number of options.
func (r *Result) Size() int { return r.scores.Size() }

// Participation returns the share of the voters whose ballots add to some pair.
func (r *Result) Participation() float64 {
	return r.scores.Participating.Quo(r.scores.Voters).Float64()
}
