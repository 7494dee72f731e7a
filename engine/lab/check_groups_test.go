package lab

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"clc/engine/exact"
	"clc/engine/methods"
	"clc/profiles"
)

// oneByOne returns p with a line for each voter, in a random order.
func oneByOne(random *rand.Rand, p *profiles.Profile) *profiles.Profile {
	var voters []*profiles.Ballot
	for _, b := range p.Ballots {
		voters = append(voters, slices.Repeat([]*profiles.Ballot{b.WithWeight(one)}, int(b.Weight.Float64()))...)
	}
	random.Shuffle(len(voters), func(a, b int) { voters[a], voters[b] = voters[b], voters[a] })
	return p.Edited(func(e *profiles.Profile) { e.Ballots = voters })
}

// anyChange gives each voter each of their options in turn, and reports whether the test passes for some choice of them all.
func anyChange(options [][]*profiles.Ballot, chosen []*profiles.Ballot, test func([]*profiles.Ballot) bool) bool {
	if len(options) == 0 {
		return test(chosen)
	}
	return slices.ContainsFunc(options[0], func(b *profiles.Ballot) bool { return anyChange(options[1:], append(chosen, b), test) })
}

func TestGroupChecksAgreeWithBruteForce(t *testing.T) {
	t.Parallel()
	random, failures := rand.New(rand.NewPCG(8, 8)), map[string]int{}
	ids := []string{"irv", "clc-main", "baldwin", "coombs", "runoff", "borda"}
	// There are far more ways to raise an option than to stay home, and far fewer no-shows to find.
	const trials, withRaisings = 900, 132
	for trial := range trials {
		m, n := *method(ids[trial%len(ids)]), 3+trial/len(ids)%2
		p := smallElection(random, n, 4, 6-n)
		for k, b := range p.Ballots {
			p.Ballots[k] = profiles.Ranked(b.Weight, slices.Concat(b.Ranking...)...)
		}
		voters := oneByOne(random, p).Ballots
		count := func(ballots []*profiles.Ballot) *methods.Outcome {
			ballots = slices.DeleteFunc(slices.Clone(ballots), func(b *profiles.Ballot) bool { return b == nil })
			o, _ := m.Count(t.Context(), tallied(p.Edited(func(e *profiles.Profile) { e.Ballots = ballots })))
			return o
		}
		before, want := count(voters), map[string]bool{}
		for x := range n * oneIf(trial < withRaisings) {
			options := make([][]*profiles.Ballot, len(voters))
			for k, b := range voters {
				order := slices.Concat(b.Ranking...)
				at := slices.Index(order, x)
				if options[k] = []*profiles.Ballot{b}; at < 0 {
					at = len(order) + 1
				}
				for to := range at {
					rest := slices.DeleteFunc(slices.Clone(order), func(y int) bool { return y == x })
					options[k] = append(options[k], profiles.Ranked(one, slices.Insert(rest, to, x)...))
				}
			}
			want["monotonicity"] = want["monotonicity"] || anyChange(options, nil, func(ballots []*profiles.Ballot) bool {
				after := count(ballots)
				return after.Places[x] > before.Places[x] || m.Measure == methods.RankLike && after.Values[x] > before.Values[x]+1e-9
			})
		}
		var options [][]*profiles.Ballot
		for _, b := range voters {
			options = append(options, []*profiles.Ballot{b, nil})
		}
		want["no-show"] = anyChange(options, nil, func(ballots []*profiles.Ballot) bool {
			after := count(ballots)
			for k, b := range ballots {
				if b == nil && (after == nil || !(&groupSearch{profile: p}).prefers(voters[k], after.Winners(), before.Winners())) {
					return false
				}
			}
			return slices.Contains(ballots, nil)
		})
		checker := must(Lab{}.newChecker(t.Context(), tallied(p), m))
		for id, isFailure := range want {
			f := must(checker.run(t.Context(), must(findCheck(id))))
			if failures[id] += oneIf(isFailure); isFailure != (f.Verdict == Fails) {
				t.Errorf("%s, %s: %s\n%s", m.ID, id, f.Evidence, asText(p))
			}
		}
	}
	if failures["monotonicity"] < 10 || failures["no-show"] < 10 {
		t.Errorf("too few failures to tell: %v", failures)
	}
}

func TestNoFindingDependsOnHowLinesAreSplit(t *testing.T) {
	t.Parallel()
	random, catalog := rand.New(rand.NewPCG(9, 9)), methods.Catalog()
	for trial := range 2 * len(catalog) {
		p, l := smallElection(random, 3+trial%3, 5, 9), Lab{Budget: 5e7}
		check := func(p *profiles.Profile) []Finding {
			return must(l.Check(t.Context(), tallied(p), catalog[trial%len(catalog)])).Findings
		}
		split := check(oneByOne(random, p))
		for k, f := range check(p) {
			if f.Evidence != split[k].Evidence || f.Proved != split[k].Proved {
				t.Errorf("%s\n%s\n%s", f.Evidence, split[k].Evidence, asText(p))
			}
		}
	}
}

func TestThreeVotersGainByStayingHome(t *testing.T) {
	f := finding(must(Lab{}.Check(t.Context(), election(t, "8: A>B>C\n6: B>C>A\n9: C>A>B"), *method("irv"))).Findings, "no-show")
	if !f.Proved || !strings.HasPrefix(f.Evidence, "Without 3 votes for A > B > C, first place goes from") {
		t.Errorf("%+v", f)
	}
}

func TestInstantRunoffInBurlington(t *testing.T) {
	findings := must(Lab{}.Check(t.Context(), fromCorpus(t, "preflib/00005-00000002.toi"), *method("irv"))).Findings
	for id, want := range map[string]string{
		"monotonicity": "Raising Bob Kiss to the top on 74", "independence": "Without Kurt Wright, first place goes from Bob Kiss to Andy Montroll",
		"strategy-proofness": "compromising",
	} {
		if f := finding(findings, id); f.Verdict != Fails || f.OfWinner == Holds || !strings.Contains(f.Evidence, want) {
			t.Errorf("%s: %s", id, f.Evidence)
		}
	}
	if f := finding(findings, "J"); f.Verdict != Fails || f.OfWinner != Holds {
		t.Errorf("%+v", f)
	}
}

type everyone struct{}

func (everyone) Has(*profiles.Ballot) bool { return true }

// A sweep must count what Apply makes. Raising may add only to the option's own row, and take only from its column.
func TestAGroupsChangeIsCountedAsItsBallotsAre(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 5))
	for trial := range 400 {
		e := tallied(randomProfile(random))
		p, n := e.Profile(), e.Size()
		change := ChangeGroup{everyone{}, Action(trial % 4), random.IntN(n)}
		_, all, err := change.Range(p)
		weight := must(all, err).Mul(exact.Frac(1+random.Int64N(2), 3))
		quick, fresh := must(change.along(e))(weight), tallied(change.Apply(p, weight))
		if a, b := quick.Scores(), fresh.Scores(); !a.Voters.Equal(b.Voters) || !a.Participating.Equal(b.Participating) {
			t.Fatalf("%+v: got %+v, want %+v in\n%s", change, a, b, asText(p))
		}
		elections := []*methods.Election{fresh}
		if up := raised(p, p.Ballots[0], change.Option); up != nil {
			elections = append(elections, tallied(p.WithMoves([]profiles.Move{{Weight: p.Ballots[0].Weight, From: p.Ballots[0], To: up}})))
		}
		for cell := range n * n {
			x, y := cell/n, cell%n
			if !quick.Scores().Votes.At(x, y).Equal(fresh.Scores().Votes.At(x, y)) {
				t.Fatalf("%+v: (%d, %d) differs in\n%s", change, x, y, asText(p))
			}
			for _, after := range elections[oneIf(change.Action != Raise || p.Approval):] {
				if gain := after.Scores().Votes.At(x, y).Cmp(e.Scores().Votes.At(x, y)); gain > 0 && x != change.Option || gain < 0 && y != change.Option {
					t.Fatalf("raising %d changes (%d, %d) in\n%s", change.Option, x, y, asText(p))
				}
			}
		}
		if want, err := method("irv").Count(t.Context(), fresh); err == nil && !slices.Equal(must(method("irv").Count(t.Context(), quick)).Values, want.Values) {
			t.Fatalf("%+v: the runoff differs in\n%s", change, asText(p))
		}
	}
}
