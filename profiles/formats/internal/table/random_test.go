package table_test

import (
	"bytes"
	"encoding/csv"
	"flag"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"clc/engine/exact"
	"clc/profiles"
	"clc/profiles/formats"
	"clc/profiles/formats/internal/formattest"
)

var elections = flag.Int("elections", 20, "how many random elections to write in each shape")

var awkwardNames = []string{
	"Oak", "Elm", "Ash", "Yew", "Email", "Date", "Name", "Time", "ID", "Notes", "Status", "Lee, Ann", "O'Neil", `The "Big" One`, "Crème brûlée",
	"Long (>2 h)", "Plan A", "Plan B", "東京", "Дуб", "2026-03-02", "09:00", "R&D", "C++", "Ann [Red]", "Smith - Jones", "Write-in", "Route 66",
	"First Bank", "None of the above", "A", "B", "Yes", "No", "Good", "Total", "Option 1", "Option 2",
}

// election has a list of ranks for each voter: 1 is best, and 0 is not ranked.
type election struct {
	*rand.Rand
	names []string
	ranks [][]int
}

// freedom says what the ballots of a shape can hold.
type freedom int

const (
	ties freedom = 1 << iota
	gaps
	blanks
	// approval gives all ranked options the first place.
	approval
	// duels ranks two options, and has no opinion on the rest.
	duels
)

func randomElection(random *rand.Rand, free freedom) election {
	e := election{Rand: random}
	for _, k := range random.Perm(len(awkwardNames))[:2+random.IntN(6)] {
		e.names = append(e.names, awkwardNames[k])
	}
	// Most real elections have no ties, or no unranked options, whatever their form allows.
	free &^= freedom(random.IntN(int(approval)))
	for range []int{2, 3, 4, 5, 7, 12, 40}[random.IntN(7)] {
		e.ranks = append(e.ranks, e.randomBallot(free, len(e.ranks) == 0))
	}
	// An option that nobody ranks is in no cell, and an empty column headed "Email" is no option.
	var names []string
	for x := len(e.names) - 1; x >= 0; x-- {
		if slices.ContainsFunc(e.ranks, func(ranks []int) bool { return ranks[x] > 0 }) {
			names = slices.Insert(names, 0, e.names[x])
			continue
		}
		for v := range e.ranks {
			e.ranks[v] = slices.Delete(e.ranks[v], x, x+1)
		}
	}
	e.names = names
	return e
}

func (e election) randomBallot(free freedom, isFirst bool) []int {
	ranks, listed := make([]int, len(e.names)), len(e.names)
	switch {
	case free&duels != 0:
		listed = 2
	case isFirst:
	case free&blanks != 0 && e.IntN(8) == 0:
		listed = 0
	case free&(gaps|approval) != 0:
		listed = 1 + e.IntN(listed)
	}
	rank := 0
	for k, x := range e.Perm(len(ranks))[:listed] {
		if k == 0 || k == 1 && isFirst && free&(approval|duels) == 0 || free&approval == 0 && (free&ties == 0 || e.IntN(4) > 0) {
			rank++
		}
		ranks[x] = rank
	}
	return ranks
}

// groups returns the names in each rank of a voter's ballot.
func (e election) groups(voter int) [][]string {
	groups := make([][]string, slices.Max(e.ranks[voter]))
	for x, rank := range e.ranks[voter] {
		if rank > 0 {
			groups[rank-1] = append(groups[rank-1], e.names[x])
		}
	}
	return groups
}

func (e election) profile(free freedom) *profiles.Profile {
	p := &profiles.Profile{}
	if free&duels != 0 {
		p.Unlisted = profiles.UnlistedUnknown
	}
	for _, name := range e.names {
		p.Options = append(p.Options, profiles.Option{ID: name})
	}
	for _, ranks := range e.ranks {
		b := &profiles.Ballot{Weight: exact.Int(1), Ranking: make([][]int, slices.Max(ranks))}
		for x, rank := range ranks {
			if rank > 0 {
				b.Ranking[rank-1] = append(b.Ranking[rank-1], x)
			}
		}
		p.Ballots = append(p.Ballots, b)
	}
	return p
}

func delimited(rows [][]string, separator rune) string {
	var text bytes.Buffer
	w := csv.NewWriter(&text)
	w.Comma = separator
	if err := w.WriteAll(rows); err != nil {
		panic(err)
	}
	return text.String()
}

// TestRandomElectionsAreReadRightOrAskedAbout also checks that the plan that an
// inspection gives leads to the same ballots. Run it longer with -elections.
func TestRandomElectionsAreReadRightOrAskedAbout(t *testing.T) {
	for k, shape := range shapes {
		t.Run(shape.name, func(t *testing.T) {
			asked, assumed, failed := 0, 0, 0
			for seed := 0; seed < *elections && failed < 3; seed++ {
				e := randomElection(rand.New(rand.NewPCG(uint64(seed), uint64(k))), shape.free)
				text := delimited(shape.write(e), []rune(",,;\t")[e.IntN(4)])
				want, got := meaning(t, e.profile(shape.free)), try("x.csv", text, formats.Options{})
				switch {
				case !got.leadsTo(t, want, 3):
					failed++
					t.Errorf("seed %d gives %s\n%.330s", seed, got, text)
				case got.err != nil:
					asked++
				case !got.isSure():
					assumed++
					got.requireSettles(t)
				}
				if got.means(t, want) && seed%4 == 0 {
					requirePlanGives(t, text, want)
				}
			}
			t.Logf("of %d, %d were asked about and %d assumed", *elections, asked, assumed)
		})
	}
}

func requirePlanGives(t *testing.T, text, want string) {
	t.Helper()
	inspection, err := formats.Inspect(t.Context(), "x.csv", strings.NewReader(text), formats.Options{})
	formattest.Must(t, err)
	if got := try("x.csv", text, inspection.Plan); !got.isSure() || !got.means(t, want) || meaning(t, inspection.Profile) != want {
		t.Fatalf("%s gives %s\n%.330s", inspection.Plan.Flags(), got, text)
	}
}
