package lab

import (
	"math/rand/v2"
	"slices"
	"testing"

	"clc/engine"
	"clc/engine/exact"
)

func TestAThirdOptionCanUpsetTheWinner(t *testing.T) {
	u := must(Lab{}.Upset(t.Context(), election(t, "options: A, B, C\n3: B>C>A\n2: C>B>A\n4: A\n4: B>C")))
	if !u.Ballot.Weight.Equal(exact.Int(3)) || u.Plumped != 0 || !slices.Equal(u.Winners, []int{1, 2}) {
		t.Errorf("got %+v of %+v", u, u.Ballot)
	}
}

func TestNoRankingUpsetsWithFewerThanTheFewest(t *testing.T) {
	random, upsets, proved := rand.New(rand.NewPCG(10, 10)), 0, 0
	for trial := range 200 {
		p := smallElection(random, 3+trial%2, 5, 6)
		p.Method.Variant = engine.Variant(random.IntN(4))
		u, before := must(Lab{}.Upset(t.Context(), tallied(p))), must(p.Rate(t.Context())).Winners()
		if (u == nil) != (len(before) > 1) {
			t.Fatalf("got %+v for\n%s", u, asText(p))
		}
		if u == nil {
			continue
		}
		if after := must(p.SpliceBallots(0, 0, u.Ballot).Rate(t.Context())).Winners(); !slices.Equal(after, u.Winners) || slices.Equal(after, before) {
			t.Fatalf("%+v gives %v in\n%s", u, after, asText(p))
		}
		upsets, proved = upsets+1, proved+oneIf(u.Fewest)
		for _, b := range everyRanking(len(p.Options), true) {
			if u.Fewest && !slices.Equal(must(p.SpliceBallots(0, 0, b.WithWeight(u.Ballot.Weight.Sub(one))).Rate(t.Context())).Winners(), before) {
				t.Fatalf("%v needs fewer than %s in\n%s", b.Ranking, u.Ballot.Weight, asText(p))
			}
		}
	}
	if t.Logf("%d of %d proved", proved, upsets); proved < upsets/2 {
		t.Error("too few")
	}
}
