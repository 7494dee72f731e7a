package lab

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"clc/engine/exact"
	"clc/engine/methods"
	"clc/profiles"
)

func gradedElection(random *rand.Rand) *profiles.Profile {
	p := smallElection(random, 3+random.IntN(2), 5, 4)
	p.Unlisted = profiles.Unlisted(random.IntN(2))
	for k, b := range p.Ballots {
		p.Ballots[k] = &profiles.Ballot{Weight: b.Weight}
		for _, x := range slices.Concat(b.Ranking...) {
			p.Ballots[k] = p.Ballots[k].WithGrade(x, profiles.Grade{Value: exact.Int(random.Int64N(4))})
		}
	}
	return p
}

func TestNoRankedFindingDependsOnGrades(t *testing.T) {
	t.Parallel()
	random, l := rand.New(rand.NewPCG(23, 1)), Lab{Budget: 5e7}
	for _, m := range methods.All() {
		p := gradedElection(random)
		plain := must(l.Check(t.Context(), tallied(p.WithoutGrades()), m)).Findings
		for k, f := range must(l.Check(t.Context(), tallied(p), m)).Findings {
			if f.Evidence != plain[k].Evidence {
				t.Errorf("%s\n%s\n%s", f.Evidence, plain[k].Evidence, asText(p))
			}
		}
	}
}

func TestStrategiesWorkOnTheGradedBallots(t *testing.T) {
	t.Parallel()
	random, found := rand.New(rand.NewPCG(23, 2)), map[string]int{}
	list := append(methods.ByGrades(), *method("borda"))
	for trial := range 200 {
		p, m := gradedElection(random), list[trial%len(list)]
		for _, s := range must(Lab{Budget: 5e7}.Strategies(t.Context(), tallied(p), m)).Options {
			if s.Moves == nil {
				continue
			}
			changed := p.WithMoves(s.Moves)
			if found[m.ID]++; changed.Check() != nil || !slices.Equal(must(m.Count(t.Context(), tallied(changed))).Winners(), []int{s.Option}) {
				t.Fatalf("%s does not elect %d in\n%s", m.ID, s.Option, asText(changed))
			}
		}
	}
	if len(found) < len(list) {
		t.Errorf("too few to tell: %v", found)
	}
}

func TestScoreKeepsWhatItIsKnownToKeep(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(23, 3))
	for trial := range 30 {
		p, m := gradedElection(random), methods.ByGrades()[trial%3]
		for _, f := range must(Lab{Budget: 5e7}.Check(t.Context(), tallied(p), m)).Findings {
			if isKept := m.ID == "score" && slices.Contains([]string{"A", "B", "J", "monotonicity"}, f.ID); isKept && f.Verdict == Fails {
				t.Errorf("%s\n%s", f.Evidence, asText(p))
			}
		}
	}
}

func TestTheMajorityGradeLeapsWhereTheRatesGlide(t *testing.T) {
	e := election(t, "5: {a: 9, b: 6}\n4: {b: 6, a: 2}")
	plan := SweepPlan{Change: AddBallot{e.Profile().Ballots[1]}, From: exact.Frac(999, 1000), To: one, Points: 2, Against: method("majority-grade")}
	points := must(Lab{}.Sweep(t.Context(), e, plan)).Points
	if got := fmt.Sprintf("%v %v %.3f", points[0].Other.Values, points[1].Other.Values, points[1].Ranks[0]-points[0].Ranks[0]); got != "[9 6] [2 6] 0.000" {
		t.Error(got)
	}
}
