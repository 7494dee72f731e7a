package lab

import (
	"context"

	"clc/engine"
	"clc/engine/methods"
)

// extraCost estimates the work of a count beyond that of a rating. Finding the largest Smith tier is work too, so it waits until it is needed.
func extraCost(m methods.Method, tier func() int) float64 {
	if m.Cost.OfTier == nil {
		return 0
	}
	return m.Cost.OfTier(tier())
}

func largestTier(scores engine.Scores) (size int) {
	for _, tier := range methods.SmithTiers(scores) {
		size = max(size, len(tier))
	}
	return size
}

// countingCost returns the work of counting an election like e, and refuses it if the budget does not cover that many counts.
func (l Lab) countingCost(ctx context.Context, e *methods.Election, method methods.Method, counts int) (float64, error) {
	cost, err := ratingCost(ctx, e)
	if err != nil {
		return 0, err
	}
	cost += extraCost(method, func() int { return largestTier(e.Scores()) })
	return cost, l.allow(counts, "counts", cost)
}
