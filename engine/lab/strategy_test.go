package lab

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"clc/engine/exact"
	"clc/engine/methods"
	"clc/profiles"
)

// wantWitness makes the moves one voter at a time, without the package's own edits, and counts again.
func wantWitness(t *testing.T, all *Strategies, s Strategy) {
	t.Helper()
	p := all.Profile
	lines := slices.Clone(p.Ballots)
	for _, m := range s.Moves {
		for _, w := range all.Winners {
			if m.From.Compare(s.Option, w, p.Unlisted) != profiles.Above {
				t.Fatalf("a voter who does not gain moves in\n%s", asText(p))
			}
		}
		if lines = append(lines, m.From.WithWeight(m.Weight.Neg())); m.To != nil {
			lines = append(lines, m.To.WithWeight(m.Weight))
		}
	}
	changed := p.Edited(func(e *profiles.Profile) { e.Ballots = lines }).Grouped()
	after := must(all.Method.Count(t.Context(), tallied(changed)))
	if winner, isClear := soleWinner(after); !isClear || winner != s.Option || !movers(s.Moves).Equal(s.Voters) || len(s.Tactics) == 0 {
		t.Fatalf("%s: %+v gives %v in\n%s", all.Method.ID, s, after.Places, asText(changed))
	}
}

// The file has the fewest voters who all cast one ranking or all stay home, by an independent brute force.
func TestStrategiesMeetBruteForce(t *testing.T) {
	t.Parallel()
	found, fewest, impossible := 0, 0, 0
	for line := range bytes.Lines(must(os.ReadFile("testdata/strategy.jsonl"))) {
		var c struct {
			CLC     string
			Methods map[string]struct{ Fewest map[string]*int64 }
		}
		if err := json.Unmarshal(line, &c); err != nil {
			t.Fatal(err)
		}
		for id, want := range c.Methods {
			all := must(Lab{}.Strategies(t.Context(), election(t, c.CLC), *method(id)))
			for _, s := range all.Options {
				most := want.Fewest[all.Profile.Options[s.Option].ID]
				if most != nil && (s.Moves == nil || s.Voters.Cmp(exact.Int(*most)) > 0) {
					t.Errorf("%s: %d voters are enough, but got %+v in\n%s", id, *most, s, c.CLC)
				}
				if s.Moves != nil {
					wantWitness(t, all, s)
				}
				found, fewest, impossible = found+oneIf(s.Moves != nil), fewest+oneIf(s.Fewest), impossible+oneIf(s.Impossible)
			}
		}
	}
	t.Logf("%d found, %d of them the fewest, and %d impossible", found, fewest, impossible)
	if fewest == 0 || impossible == 0 {
		t.Error("nothing was proved")
	}
}

// smallElection has few voters, with whole weights. Some ballots are truncated or have a tie.
func smallElection(random *rand.Rand, options, lines, mostWeight int) *profiles.Profile {
	p := new(profiles.Profile)
	for x := range options {
		p.Options = append(p.Options, profiles.Option{ID: fmt.Sprintf("%c", 'a'+x)})
	}
	for range lines {
		b := profiles.Ranked(exact.Int(1+random.Int64N(int64(mostWeight))), random.Perm(options)...)
		switch random.IntN(6) {
		case 0:
			b.Ranking = b.Ranking[:1+random.IntN(options)]
		case 1:
			b.Ranking = append([][]int{slices.Concat(b.Ranking[:2]...)}, b.Ranking[2:]...)
		}
		p.Ballots = append(p.Ballots, b)
	}
	return p
}

// Whatever is said to be impossible, or the fewest, must survive random changes of the supporters' ballots.
func TestNoChangeRefutesAProof(t *testing.T) {
	t.Parallel()
	random, catalog, proofs := rand.New(rand.NewPCG(7, 7)), methods.Catalog(), 0
	for trial := range 20 * len(catalog) {
		m, n := catalog[trial%len(catalog)], 3+random.IntN(2)
		p := smallElection(random, n, 3+random.IntN(3), 3)
		p.Unlisted, p.Approval = profiles.Unlisted(random.IntN(4)/3), random.IntN(12) == 0
		all, err := Lab{Budget: 1e7}.Strategies(t.Context(), tallied(p), m)
		if isUnavailable(err) {
			continue
		}
		ballots := append(everyRanking(n, true), nil)
		for _, s := range must(all, err).Options {
			if s.Moves != nil {
				wantWitness(t, all, s)
			}
			var voters []*profiles.Ballot
			for _, b := range newStrategist(newGroupSearch(tallied(p), m, must(m.Count(t.Context(), tallied(p))), 1), s.Option).supporters {
				voters = append(voters, slices.Repeat([]*profiles.Ballot{b}, int(b.Weight.Float64()))...)
			}
			size := len(voters) * oneIf(s.Impossible)
			if s.Fewest {
				size = int(s.Voters.Float64()) - 1
			}
			proofs += oneIf(size > 0)
			for range 60 * oneIf(size > 0) {
				var moves []profiles.Move
				to := ballots[random.IntN(len(ballots))]
				for _, k := range random.Perm(len(voters))[:size] {
					if random.IntN(3) == 0 {
						to = ballots[random.IntN(len(ballots))]
					}
					moves = append(moves, profiles.Move{Weight: one, From: voters[k], To: to})
				}
				if after, err := m.Count(t.Context(), tallied(p.WithMoves(moves))); err == nil && slices.Equal(after.Winners(), []int{s.Option}) {
					t.Fatalf("%s: %+v in\n%s\nbut it wins\n%s", m.ID, s, asText(p), asText(p.WithMoves(moves)))
				}
			}
		}
	}
	if proofs < 200 {
		t.Errorf("only %d proofs were tried", proofs)
	}
}

func TestTacticsAreNamed(t *testing.T) {
	for _, c := range []struct {
		method, election string
		option           int
		tactic           Tactic
	}{
		{"plurality", "4: a > b > c\n3: b > a > c\n3: c > b > a", 1, Compromising},
		{"borda", "5: a > b > c\n4: b > a > c", 1, Burying},
		{"irv", "options: a, b, c\n14: a > b > c\n7: b > c > a\n8: c > a > b", 0, Pushing},
	} {
		all := must(Lab{}.Strategies(t.Context(), election(t, c.election), *method(c.method)))
		var got []Tactic
		if k := slices.IndexFunc(all.Options, func(s Strategy) bool { return s.Option == c.option }); k >= 0 {
			got = all.Options[k].Tactics
		}
		if !slices.Equal(got, []Tactic{c.tactic}) {
			t.Errorf("%s: got %v in\n%s", c.method, got, c.election)
		}
	}
}

var realStrategies = []struct {
	name, file, method string
	most               int64
}{
	{"Kiss", "preflib/00005-00000002.toi", "clc-main", 400},
	{"Montroll", "preflib/00005-00000002.toi", "irv", 372},
	{"McIntyre", "debian-tally/leader2006_tally.txt", "clc-main", 46},
}

func TestStrategiesInRealElections(t *testing.T) {
	for _, c := range realStrategies {
		all := must(Lab{}.Strategies(t.Context(), fromCorpus(t, c.file), *method(c.method)))
		s := all.Options[slices.IndexFunc(all.Options, func(s Strategy) bool { return strings.HasSuffix(all.Profile.Options[s.Option].Name(), c.name) })]
		if t.Logf("%s: %s by %v", c.name, s.Voters, s.Tactics); s.Moves == nil || s.Voters.Cmp(exact.Int(c.most)) > 0 {
			t.Fatalf("%s needs %s", c.name, s.Voters)
		}
		wantWitness(t, all, s)
	}
}

func BenchmarkStrategies(b *testing.B) {
	for _, c := range realStrategies {
		b.Run(c.name, func(b *testing.B) {
			e := fromCorpus(b, c.file)
			for b.Loop() {
				must(Lab{}.Strategies(b.Context(), methods.NewElection(e.Profile(), e.Scores()), *method(c.method)))
			}
		})
	}
}
