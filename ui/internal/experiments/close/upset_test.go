package close

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"clc/engine"
	"clc/engine/exact"
	"clc/profiles/formats"
	"clc/ui/internal/explain"
	"clc/ui/internal/report"
	"clc/ui/internal/uitest/experimenttest"
)

func rateText(t *testing.T, ballots string) report.Rating {
	t.Helper()
	p, _, err := formats.Read(t.Context(), "x.clc", strings.NewReader(ballots), formats.Options{})
	if err != nil {
		t.Fatal(err)
	}
	scores := experimenttest.Must(p.Scores())
	return report.Rating{Profile: p, Result: experimenttest.Must(engine.Rate(t.Context(), scores, p.Method))}
}

func upsetOf(t *testing.T, r report.Rating) string {
	return explain.NewNames(r.Profile.Options).Plain(experimenttest.Must(Upset(t.Context(), r, "text")))
}

func TestTheSearchForAnUpsetStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if text, err := Upset(ctx, rateText(t, "3: a > b\n2: b > a"), "html"); !errors.Is(err, context.Canceled) {
		t.Errorf("got %q, %v", text, err)
	}
}

func TestTheBallotsThatWouldHaveChangedItDoChangeIt(t *testing.T) {
	random, claim := rand.New(rand.NewPCG(3, 4)), regexp.MustCompile(`With (\d+) more ballots? (?:for (.) alone|ranking (.*?)), (.*?)\.`)
	checked := 0
	for trial := range 60 {
		ballots := fmt.Sprintf("options: a, b, c, d\nvoters: 900\nvariant: %s\n", []string{"main", "dual", "balanced", "margin"}[trial%4])
		for range 4 {
			order := random.Perm(4)
			ballots += fmt.Sprintf("%d: %c > %c\n", 1+random.IntN(30), 'a'+order[0], 'a'+order[1])
		}
		r := rateText(t, ballots)
		if len(r.Result.Winners()) > 1 {
			continue
		}
		match := claim.FindStringSubmatch(upsetOf(t, r))
		if match == nil {
			t.Fatalf("no word of how close it was:\n%s", ballots)
		}
		needed, _ := exact.Parse(match[1])
		winnersWith := func(more exact.Number) (names []string) {
			for _, x := range rateText(t, fmt.Sprintf("%s%v: %s\n", ballots, more, match[2]+match[3])).Result.Winners() {
				names = append(names, string(rune('a'+x)))
			}
			return names
		}
		said := regexp.MustCompile(`\b[a-d]\b`).FindAllString(strings.Replace(match[4], "a tie with", match[2], 1), -1)
		slices.Sort(said)
		if after := slices.Sorted(slices.Values(winnersWith(needed))); !slices.Equal(after, said) || !slices.Equal(winnersWith(needed.Sub(exact.Int(1))), winnersWith(exact.Number{})) {
			t.Errorf("%q, but the winners become %v:\n%s", match[0], after, ballots)
		}
		checked++
	}
	if checked < 30 {
		t.Errorf("only %d elections had one winner", checked)
	}
}
