package lab

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"clc/engine"
	"clc/engine/exact"
	"clc/engine/methods"
	"clc/profiles"
	"clc/profiles/examples"
	"clc/profiles/formats"
)

// must unwraps a result that the test cannot go on without.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func tallied(p *profiles.Profile) *methods.Election { return methods.NewElection(p, must(p.Scores())) }

// election reads .clc text, or the example of that name.
func election(t testing.TB, text string) *methods.Election {
	t.Helper()
	if example, ok := examples.Find(text); ok {
		text = example.Text
	}
	p, _, err := formats.Read(t.Context(), "test.clc", strings.NewReader(text), formats.Options{Format: "clc"})
	if err != nil {
		t.Fatal(err)
	}
	return tallied(p)
}

func fromCorpus(t testing.TB, name string) *methods.Election {
	t.Helper()
	content, err := os.ReadFile("../../../shared/corpus/" + name)
	if err != nil {
		t.Skip("the corpus of real ballot files is absent")
	}
	p, _, err := formats.Read(t.Context(), name, bytes.NewReader(content), formats.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return tallied(p)
}

func ballot(t testing.TB, e *methods.Election, text string) *profiles.Ballot {
	t.Helper()
	b, _, err := formats.ParseBallot(text, e.Profile().Options, false)
	if err != nil {
		t.Fatal(err)
	}
	return b
}

func method(id string) *methods.Method { return new(must(methods.Find(id))) }

func asText(p *profiles.Profile) string {
	var text strings.Builder
	if err := formats.Write(&text, p, "clc"); err != nil {
		return err.Error()
	}
	return text.String()
}

// randomProfile draws on every kind of vote and setting, and now and then
// keeps to the kinds that conditions E, G and H ask for.
func randomProfile(random *rand.Rand) *profiles.Profile {
	n := 1 + random.IntN(6)
	p := &profiles.Profile{Method: engine.Settings{Variant: engine.Variant(random.IntN(4)), RankFrom: engine.RankFormula(random.IntN(2))}}
	for x := range n {
		p.Options = append(p.Options, profiles.Option{ID: fmt.Sprintf("%c", 'a'+x)})
	}
	style, split := random.IntN(5), random.IntN(n)
	for range 1 + random.IntN(8) {
		order := random.Perm(split)
		for _, x := range random.Perm(n - split) {
			order = append(order, split+x)
		}
		b := profiles.Ranked(randomWeight(random), order...)
		if style == 1 {
			b = profiles.Ranked(b.Weight, random.IntN(n))
		} else if style > 1 {
			b = randomBallot(random, n)
		}
		p.Ballots = append(p.Ballots, b)
	}
	if style > 1 {
		p.Unlisted, p.Approval = profiles.Unlisted(random.IntN(3)/2), random.IntN(6) == 0
	}
	if style == 4 && n > 1 {
		p.Matrices = append(p.Matrices, randomMatrix(random, n))
	}
	if style > 0 && random.IntN(4) == 0 {
		p.Electorate = p.Cast().Add(randomWeight(random))
	}
	return p
}

func randomWeight(random *rand.Rand) exact.Number {
	switch random.IntN(20) {
	case 0:
		return exact.Frac(1+random.Int64N(9), 3)
	case 1:
		return exact.Int(1e9)
	case 2:
		return exact.Frac(333333333333333, 1e15)
	}
	return exact.Int(1 + random.Int64N(4))
}

func randomBallot(random *rand.Rand, n int) *profiles.Ballot {
	b, order := &profiles.Ballot{Weight: randomWeight(random)}, random.Perm(n)
	if random.IntN(8) == 0 {
		for k := 1; k < n; k++ {
			b.Relation = append(b.Relation, profiles.Pair{Over: order[k], Under: order[random.IntN(k)], Tied: random.IntN(4) == 0})
		}
		return b
	}
	for k, x := range order[:random.IntN(n+1)] {
		switch last, dice := len(b.Ranking)-1, random.IntN(10); {
		case k > 0 && dice == 0:
			b.NoOpinion = append(b.NoOpinion, x)
		case k > 0 && dice < 3:
			b.Ranking[last] = append(b.Ranking[last], x)
		default:
			b.Ranking = append(b.Ranking, []int{x})
		}
	}
	if b.HasCutoff = random.IntN(4) == 0; b.HasCutoff {
		b.Approved = random.IntN(len(b.Ranking) + 1)
	}
	return b
}

func randomMatrix(random *rand.Rand, n int) *profiles.Matrix {
	m := &profiles.Matrix{Weight: exact.Int(7), Blank: one, Rows: make([][]exact.Number, n)}
	most := []int64{1, 4}[random.IntN(2)]
	for x := range m.Rows {
		for range n {
			m.Rows[x] = append(m.Rows[x], exact.Int(random.Int64N(most)))
		}
	}
	return m
}
