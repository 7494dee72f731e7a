package formats_test

import (
	"encoding/json"
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"clc/engine"
	"clc/profiles/formats"
	"clc/profiles/formats/internal/formattest"
)

type expectation struct {
	File          string
	Options       int
	Voters        float64
	Participation float64
	Winner        *string
	RankRates     []float64 `json:"rank_rates"`
	FractionRates []float64 `json:"fraction_rates"`
}

func TestCorpusGivesItsExpectedResults(t *testing.T) {
	for line := range strings.Lines(formattest.CorpusFile(t, "expected.jsonl")) {
		var want expectation
		formattest.Must(t, json.Unmarshal([]byte(line), &want))
		t.Run(want.File, func(t *testing.T) {
			t.Parallel()
			text := formattest.CorpusFile(t, want.File)
			header, scores := formattest.CountOf(t, formats.Options{}, want.File, text)
			if len(header.Options) != want.Options || scores.Voters.Float64() != want.Voters {
				t.Fatalf("%d options and %s voters, want %d and %v", len(header.Options), scores.Voters, want.Options, want.Voters)
			}
			if got := scores.Participating.Quo(scores.Voters).Float64(); math.Abs(got-want.Participation) > 1e-9 {
				t.Errorf("participation %v, want %v", got, want.Participation)
			}
			if len(text) < 1<<20 {
				unnamed, info := formattest.MustRead(t, "stdin", text, formats.Options{})
				if info.Assumptions != nil {
					t.Errorf("a published file is read on an assumption: %s", info.Assumptions[0].About)
				}
				formattest.RequireSameScores(t, formattest.ScoresOf(t, unnamed), scores)
			}
			result, err := engine.Rate(t.Context(), scores, engine.Settings{})
			formattest.Must(t, err)
			ranks, fractions := ratesOf(result)
			if winner := header.Options[slices.Index(ranks, slices.Min(ranks))].Name(); want.Winner != nil && !strings.Contains(winner, *want.Winner) {
				t.Errorf("%q won, want %q", winner, *want.Winner)
			}
			slices.Sort(ranks)
			slices.Sort(fractions)
			slices.Reverse(fractions)
			requireClose(t, "rank-like rate", ranks, want.RankRates)
			requireClose(t, "fraction-like rate", fractions, want.FractionRates)
		})
	}
}

func requireClose(t *testing.T, what string, got, want []float64) {
	t.Helper()
	for k := range want {
		if !(math.Abs(got[k]-want[k]) <= 1e-6) {
			t.Fatalf("%s %d is %v, want %v", what, k+1, got[k], want[k])
		}
	}
}

func TestMicrosoftFormsWorkbookListsItsQuestions(t *testing.T) {
	text := formattest.CorpusFile(t, "tables/msforms_data.xlsx")
	_, _, err := formattest.TryRead("forms.xlsx", text, formats.Options{})
	ask, ok := errors.AsType[*formats.AmbiguityError](err)
	if !ok || len(ask.Choices) != 3 || ask.Choices[0].Flag != `--question "Question"` {
		t.Fatalf("got %v, want three questions", err)
	}
	for k, want := range []string{
		"Option 2, Option 1, Option 3 | 1: Option 2 > Option 1 > Option 3 | 1: Option 3 > Option 1 > Option 2",
		"candidate 2-2, candidate 2-1, candidate 2-3, candidate 2-4, candidate 2-5 | 1: candidate 2-4 > candidate 2-1 > candidate 2-3" +
			" | 1: candidate 2-2 = candidate 2-1 > candidate 2-3 > candidate 2-5",
		"candidate 3-3, candidate 3-1, candidate 3-2 | 1: candidate 3-3 > candidate 3-1 | 1: candidate 3-1 > candidate 3-2 > candidate 3-3",
	} {
		if p, info := formattest.MustRead(t, "forms.xlsx", text, ask.Choices[k].Options); formattest.Digest(p) != want || info.Sheet != "Form1" {
			t.Errorf("question %d of sheet %q:\n got %s\nwant %s", k+1, info.Sheet, formattest.Digest(p), want)
		}
	}
}

func ratesOf(result *engine.Result) (ranks, fractions []float64) {
	for x := range result.Size() {
		ranks, fractions = append(ranks, result.RankRate(x)), append(fractions, result.FractionRate(x))
	}
	return ranks, fractions
}
