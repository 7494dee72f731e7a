package lab

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"
)

// wantMinimal checks that no voter or option can go.
func wantMinimal(t *testing.T, s *Search) {
	t.Helper()
	searcher := must(Lab{}.newSearcher(s.Plan))
	for smaller := range smallerThan(s.Found.Profile) {
		if example, _, err := searcher.try(t.Context(), smaller, s.Found.Clear); example != nil || err != nil {
			t.Errorf("%v: this is smaller:\n%s", err, asText(smaller))
		}
	}
}

func TestFindsWhatACourseAsksFor(t *testing.T) {
	for _, c := range []struct {
		method, property string
		options, trials  int
		evidence         string
	}{
		{"irv", "monotonicity", 3, 4000, "place from 1 to"},
		{"clc-main", "pareto", 3, 0, "yet they tie in place 1"},
		{"clc-main", "monotonicity", 4, 1000, "worsens its rank-like rate"},
		{"clc-main", "condorcet", 3, 4000, "wins every duel, yet"},
		{"irv", "no-show", 3, 4000, "which those voters prefer"},
		{"borda", "j", 2, 0, "the winner changes"},
	} {
		s := must(Lab{}.Find(t.Context(), SearchPlan{Method: *method(c.method), Property: c.property, Options: c.options, Trials: c.trials, Seed: 1}))
		if !s.Found.Clear || !strings.Contains(s.Found.Finding.Evidence, c.evidence) || len(s.Found.Profile.Options) != c.options {
			t.Fatalf("%+v: %+v", c, s.Found)
		}
		if f := finding(must(Lab{}.Check(t.Context(), tallied(s.Found.Profile), s.Plan.Method)).Findings, s.Plan.Property); f.Verdict != Fails {
			t.Errorf("%+v: the check says %s", c, f.Evidence)
		}
		wantMinimal(t, s)
	}
}

func TestFindsADifferenceAndDropsWhatIsNotNeeded(t *testing.T) {
	plan := SearchPlan{Method: *method("plurality"), Against: method("borda"), Options: 6, Trials: 600, Seed: 1}
	s := must(Lab{Workers: 1}.Find(t.Context(), plan))
	e := tallied(s.Found.Profile)
	if a, b := must(plan.Method.Count(t.Context(), e)), must(plan.Against.Count(t.Context(), e)); !differClearly(a, b) || e.Size() == 6 {
		t.Errorf("%v and %v in\n%s", a.Places, b.Places, asText(e.Profile()))
	}
	wantMinimal(t, s)
	if again := must(Lab{Workers: 5}.Find(t.Context(), plan)); asText(again.Found.Profile) != asText(e.Profile()) || !slices.Equal(again.Passes, s.Passes) {
		t.Error("the search depends on the number of workers")
	}
}

func TestASearchSettlesForATie(t *testing.T) {
	s := must(Lab{}.Find(t.Context(), SearchPlan{Method: *method("smith"), Against: method("minimax"), Options: 3, Voters: 4, CompleteOnly: true}))
	if s.Found == nil || s.Found.Clear {
		t.Fatalf("%+v", s.Found)
	}
	wantMinimal(t, s)
}

func TestASearchSaysWhetherItWasExhaustive(t *testing.T) {
	plan := SearchPlan{Method: *method("borda"), Property: "monotonicity", Options: 3, Voters: 3}
	// There are 6 complete rankings, and 15 with the truncated ones.
	want := []Pass{{Tried: 6 + 21 + 56, AllUpTo: 3}, {Truncated: true, Tried: 15 + 120 + 680, AllUpTo: 3}}
	if s := must(Lab{}.Find(t.Context(), plan)); s.Found != nil || !s.Exhaustive() || !slices.Equal(s.Passes, want) {
		t.Errorf("%+v", s)
	}
	plan.Voters, plan.Trials = 9, 200
	if s := must(Lab{}.Find(t.Context(), plan)); s.Found != nil || s.Exhaustive() || s.Passes[0].Tried+s.Passes[1].Tried != 200 {
		t.Errorf("%+v", s)
	}
}

func TestAnEnumerationHasEachElectionOnce(t *testing.T) {
	seen := map[string]bool{}
	for p := range newEnumeration(3, true).elections(2) {
		seen[asText(p)] = p.Check() == nil && votersOf(p) == 2 && len(p.Grouped().Ballots) == len(p.Ballots)
	}
	for text, sound := range seen {
		if !sound || len(seen) != 120 {
			t.Fatalf("of %d:\n%s", len(seen), text)
		}
	}
}

func TestSearchStopsAndRefuses(t *testing.T) {
	borda := *method("borda")
	ctx, cancel := context.WithCancel(t.Context())
	if _, err := (Lab{Progress: func(int, int) { cancel() }}).Find(ctx, SearchPlan{Method: borda, Property: "A", Options: 3}); !errors.Is(err, context.Canceled) {
		t.Errorf("when cancelled: %v", err)
	}
	for want, plan := range map[string]SearchPlan{
		"2 to 10 options": {Property: "A", Options: 11}, "1 to 200 voters": {Property: "A", Options: 3, Voters: 201},
		"either a property": {Options: 3}, "unknown property": {Property: "fair", Options: 3}, "too large": {Property: "C", Options: 3, Trials: 1e8},
	} {
		plan.Method = borda
		if _, err := (Lab{}).Find(t.Context(), plan); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestFindsTheSmallestNoShow(t *testing.T) {
	t.Parallel()
	for id, voters := range map[string]int{"irv": 11, "baldwin": 13} {
		s := must(Lab{}.Find(t.Context(), SearchPlan{Method: *method(id), Property: "no-show", Options: 3, Seed: 1}))
		if got := votersOf(s.Found.Profile); got != voters || !s.Found.Clear || s.Passes[0].AllUpTo != voters-1 || s.Passes[0].Partly > 0 {
			t.Errorf("%s: %d voters after %+v", id, got, s.Passes)
		}
	}
}
