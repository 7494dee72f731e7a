package cluster_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"clc/engine"
	"clc/engine/exact"
	"clc/ui/internal/cluster"
	"clc/ui/internal/uitest/experimenttest"
)

func TestTwoOptionsJoinAtTheirProjectedMarginOrBelow(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for trial := range 300 {
		isComplete := trial%2 == 0
		result := experimenttest.Must(experimenttest.Seeded(random, isComplete).Rate(t.Context()))
		tree, order := cluster.New(result), result.Order()
		for i, x := range order {
			var sum exact.Number
			for j := i + 1; j < len(order); j++ {
				var height *exact.Number
				for _, b := range tree[1:] {
					if b.First <= i && j <= b.Last && (height == nil || b.Gap.Cmp(*height) < 0) {
						height = &b.Gap
					}
				}
				margin := result.Table(engine.ProjectedMargins).At(x, order[j])
				if sum = sum.Add(tree[j].Gap); isComplete && !margin.Equal(*height) || margin.Cmp(*height) < 0 || margin.Cmp(sum) > 0 {
					t.Fatalf("trial %d: positions %d and %d join at %s, with a margin of %s", trial, i, j, height, margin)
				}
			}
		}
	}
}

func TestTheTreeOfDebian2006(t *testing.T) {
	result := experimenttest.Must(experimenttest.Example("debian-2006").Rate(t.Context()))
	// The gaps are 6, 86, 0, 109, 203, 44 and 185.
	const want = `
─┬──────┬─┬────────┐|
─┘      │ │        │|
┬───────┘ │        │|
┘         │        │|
──────────┘        │|
────┬────────────┬─┘|
────┘            │  |
─────────────────┘  |`
	if got := "\n" + strings.Join(cluster.New(result).Lines(20), "|\n") + "|"; got != want {
		t.Errorf("got%s", got)
	}
}
