package lab

import (
	"context"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"clc/engine"
	"clc/engine/exact"
	"clc/engine/methods"
	"clc/profiles"
)

func finding(findings []Finding, id string) Finding {
	return findings[slices.IndexFunc(findings, func(f Finding) bool { return f.ID == id })]
}

func TestCLCNeverFailsWhatThePaperProves(t *testing.T) {
	random, held := rand.New(rand.NewPCG(3, 3)), map[string]int{}
	for range 150 {
		p := randomProfile(random)
		for _, f := range must(Lab{}.Check(t.Context(), tallied(p), methods.CLC(p.Method.Variant))).Findings {
			if f.Verdict == Holds {
				held[f.ID]++
			}
			if givenUp := f.Limit || f.ID == "H" && p.Method.Variant == engine.Margin; f.Verdict == Fails && !givenUp {
				t.Fatalf("%s: %s\n%s", f.ID, f.Evidence, asText(p))
			}
		}
	}
	for _, c := range checks {
		if held[c.ID] < 10 {
			t.Errorf("%s held only %d times, so it was hardly tried", c.ID, held[c.ID])
		}
	}
}

func TestEveryMethodCanBeChecked(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 4))
	for range 15 {
		e := tallied(randomProfile(random))
		for _, m := range methods.Catalog()[len(engine.Variants()):] {
			if _, err := m.Count(t.Context(), e); err != nil {
				continue
			}
			for _, f := range must(Lab{}.Check(t.Context(), e, m)).Findings {
				continuous := slices.Contains([]string{"plurality", "borda", "approval", "minimax"}, m.ID)
				if f.Evidence == "" || f.Verdict == Fails && (f.ID == "A" || f.ID == "C" && continuous) {
					t.Fatalf("%s, %s: %q\n%s", m.ID, f.ID, f.Evidence, asText(e.Profile()))
				}
			}
		}
	}
}

func TestVerdictsOnRealMethods(t *testing.T) {
	const (
		majority  = "3: a > b > c\n2: b > c > a"
		unanimous = "2: a > c > b > d\n1: b > c > a > d\n1: c > b > a > d"
	)
	for _, c := range []struct {
		method, election, id string
		verdict              Verdict
		evidence             string
	}{
		{"clc-main", "condorcet-loses", "condorcet", Fails, "a wins every duel, yet first place goes to b"},
		{"clc-main", "raising-hurts", "monotonicity", Fails, "section 18.2"},
		{"clc-main", "jump", "C", Holds, "no movement above"},
		{"clc-main", "plumping", "H", Holds, "share of the vote"},
		{"clc-main", "velazquez", "E", NotApplicable, "not complete"},
		{"clc-main", "cycle", "G", NotApplicable, "No group"},
		{"clc-main", "cycle", "I", NotApplicable, "No group"},
		{"clc-main", unanimous, "E", Holds, "a, c and b above the rest"},
		{"clc-main", unanimous, "G", Holds, "exactly 0"},
		{"clc-main", "unanimity-ties", "pareto", Fails, "yet they tie"},
		{"clc-main", "uncompared", "pareto", Fails, "yet they tie"},
		{"borda", unanimous, "pareto", Holds, "3 pairs"},
		{"borda", "cycle", "pareto", NotApplicable, "every voter prefers"},
		{"clc-main", "raising-hurts", "weak-monotonicity", Holds, "No option was overtaken"},
		{"irv", "6: a > b > c\n5: c > a > b\n4: b > c > a\n2: b > a > c", "weak-monotonicity", Fails, "first place goes to c"},
		{"irv", "4: a > b > c\n3: b > c > a\n5: c > b > a\n2: a > b", "no-show", Fails, "from c to b and c"},
		{"irv", "2: a > b > c\n2: a > b\n3: b > c > a\n4: c > b > a", "no-show", Fails, "from c to b"},
		{"borda", "jump", "no-show", Holds, "staying home"},
		{"clc-main", "debian-2006", "no-show", NotApplicable, "no ballots"},
		{"clc-margin", "plumping", "H", Fails, "gives this condition up"},
		{"ranked-pairs", "a > b > c\nb > c > a\nc > a > b", "B", Fails, "tie-break"},
		{"irv", "jump", "C", Fails, "a jump"},
		{"irv", "jump", "I", Holds, "centre"},
		{"ranked-pairs", "cycle", "C", Fails, "in place"},
		{"schulze", "cycle", "D", NotApplicable, "no rank-like rates"},
		{"schulze", "cycle", "J", Holds, "Every option"},
		{"plurality", "a > c > b > d\nb > c > a > d", "G", Fails, "c gets nothing"},
		{"plurality", majority, "J", Fails, "a clone tied with a, the winner changes from a to b"},
		{"borda", majority, "I", Fails, "a beats b with 3 of 5"},
		{"borda", "3: a > b\n2: b > a", "J", Fails, "a clone just below b, the winner changes from a to b"},
	} {
		f := finding(must(Lab{}.Check(t.Context(), election(t, c.election), *method(c.method))).Findings, c.id)
		if f.Verdict != c.verdict || !strings.Contains(f.Evidence, c.evidence) {
			t.Errorf("%s on %q: %s %v: %s", c.method, c.election, c.id, f.Verdict, f.Evidence)
		}
	}
}

func TestAWitnessShowsTheFailure(t *testing.T) {
	e := election(t, "raising-hurts")
	f := finding(must(Lab{}.Check(t.Context(), e, *method("clc-main"))).Findings, "monotonicity")
	x := slices.IndexFunc(e.Profile().Options, func(o profiles.Option) bool { return strings.HasPrefix(f.Evidence, "Raising "+o.ID) })
	before, after := must(method("clc-main").Count(t.Context(), e)), must(method("clc-main").Count(t.Context(), tallied(f.Witness)))
	if after.Values[x] <= before.Values[x] {
		t.Errorf("%s: but the witness gives %g after %g", f.Evidence, after.Values[x], before.Values[x])
	}
}

// The conditions that no real method here breaks are tried on spoilt ones.
func TestEachCheckCatchesASpoiltMethod(t *testing.T) {
	const unanimous = "2: a > b > c\n1: b > a > c"
	for _, c := range []struct {
		id, method, election string
		spoil                func(values []float64, e *methods.Election)
	}{
		{"A", "borda", unanimous, func(v []float64, e *methods.Election) { v[0] += 0.01 / e.Scores().Voters.Float64() }},
		{"B", "borda", unanimous, func(v []float64, _ *methods.Election) { v[0] += 1e-6 }},
		{"C", "borda", unanimous, func(v []float64, _ *methods.Election) {
			if v[0] > v[1] {
				v[0] += 1e-4
			}
		}},
		{"D", "borda", unanimous, func(v []float64, _ *methods.Election) { v[0] -= 0.1 }},
		{"E", "borda", unanimous, func(v []float64, e *methods.Election) { v[0] += 0.01 * float64(e.Size()) }},
		{"F", "plurality", unanimous, func(v []float64, _ *methods.Election) { v[0] *= 0.99 }},
		{"F", "plurality", unanimous, func(v []float64, _ *methods.Election) { v[0], v[1] = v[0]+1, v[1]-1 }},
		{"G", "plurality", unanimous, func(v []float64, _ *methods.Election) { v[len(v)-1] += 1e-12 }},
		{"G", "plurality", unanimous, func(v []float64, e *methods.Election) { v[0] += 0.01 * float64(e.Size()) }},
		{"H", "plurality", "2: a\n1: b", func(v []float64, _ *methods.Election) { v[0], v[1] = v[0]+0.01, v[1]-0.01 }},
	} {
		m := method(c.method)
		for spoilt, want := range map[bool]Verdict{false: Holds, true: Fails} {
			count := func(ctx context.Context, e *methods.Election) (*methods.Outcome, error) {
				o, err := m.Count(ctx, e)
				if err == nil && spoilt && e.Size() > 1 {
					c.spoil(o.Values, e)
				}
				return o, err
			}
			findings := must(Lab{}.Check(t.Context(), election(t, c.election), methods.New(*m, count))).Findings
			if f := finding(findings, c.id); f.Verdict != want {
				t.Errorf("%s %v (spoilt: %v): %s", c.id, f.Verdict, spoilt, f.Evidence)
			}
		}
	}
}

func TestALargeElectionIsRecountedAsASmallOneIs(t *testing.T) {
	random, all := rand.New(rand.NewPCG(6, 6)), methods.Catalog()
	for k := range 400 {
		p, m := randomProfile(random), all[k%len(all)]
		if k%3 == 0 {
			m = methods.New(m, m.Count)
		}
		c, err := Lab{}.newChecker(t.Context(), tallied(p), m)
		if err != nil {
			continue
		}
		edit := func(p *profiles.Profile) (*profiles.Profile, error) {
			return clonings[k%len(clonings)].apply(scaled(p, exact.Frac(2, 3)), 0)
		}
		want, wantErr := c.recountEdited(t.Context(), edit)
		got, err := c.recountInParts(t.Context(), edit, 2)
		if (err == nil) != (wantErr == nil) || err == nil && (!slices.Equal(got.Places, want.Places) || !slices.Equal(got.Values, want.Values)) {
			t.Fatalf("%s: got %+v, %v, want %+v, %v in\n%s", m.ID, got.Outcome, err, want.Outcome, wantErr, asText(p))
		}
	}
}
