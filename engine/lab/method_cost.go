package lab

import (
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
