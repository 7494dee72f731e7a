package sweep

import (
	"testing"

	"pgregory.net/rapid"

	"clc/engine/exact"
	"clc/ui/internal/uitest/experimenttest"
)

func TestAGridPassesThroughThePresentScore(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		voters, most := rapid.Int64Range(1, 1e9).Draw(t, "voters"), rapid.SampledFrom([]int{21, 101, 201}).Draw(t, "points")
		parts := rapid.Int64Range(1, 7).Draw(t, "parts")
		score, whole := exact.Frac(rapid.Int64Range(0, voters*parts).Draw(t, "score"), parts), span{to: exact.Int(voters)}
		g := newGrid(whole, most, score)
		if !g.weight(g.nearest(score)).Equal(score) || g.points > most || g.points < most/3 {
			t.Fatalf("%d points from %s to %s miss %s", g.points, g.from, g.to, score)
		}
		if !whole.holds(g.from) || !whole.holds(g.to) || g.from.Cmp(g.step()) >= 0 || whole.to.Sub(g.to).Cmp(g.step()) >= 0 {
			t.Fatalf("%s to %s does not cover 0 to %d", g.from, g.to, voters)
		}
	})
}

func TestAZoomHoldsEveryChange(t *testing.T) {
	// On jump CLC's order changes at 26 and at 50.
	near := aroundChanges(sweepOf(experimenttest.Example("jump"), 101, ""))
	if !near.equal(span{exact.Int(20), exact.Int(55)}) {
		t.Errorf("%s to %s", near.from, near.to)
	}
}
