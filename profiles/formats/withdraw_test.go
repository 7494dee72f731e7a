package formats_test

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"clc/engine/exact"
	"clc/profiles"
	"clc/profiles/formats"
	"clc/profiles/formats/internal/formattest"
	"clc/profiles/internal/sample"
)

func TestAWithdrawalCountsAsRemovalAndKeepsTheVotes(t *testing.T) {
	sample.Check(t, func(t *rapid.T) {
		cast := sample.Profile(t, sample.Everything)
		p, removed := cast, cast
		for range rapid.IntRange(0, len(cast.Options)-1).Draw(t, "withdrawals") {
			x := rapid.IntRange(0, len(p.Options)-1).Draw(t, "option")
			p, removed = p.Withdraw(x), removed.WithdrawOption(x)
		}
		text := formattest.Written(t, p, "clc")
		reopened, _ := formattest.MustRead(t, "x.clc", text, formats.Options{Format: "clc"})
		_, streamed := formattest.CountOf(t, formats.Options{Format: "clc"}, "x.clc", text)
		formattest.RequireSameScores(t, streamed, formattest.ScoresOf(t, removed))
		for _, each := range []*profiles.Profile{p, reopened} {
			formattest.RequireSameScores(t, formattest.ScoresOf(t, each), formattest.ScoresOf(t, removed))
			if got, want := formattest.Digest(each.AsCast()), formattest.Digest(cast); got != want || !slices.Equal(each.Withdrawn, p.Withdrawn) {
				t.Fatalf("got %s\nwant %s", got, want)
			}
		}
	})
}

func TestEditsAfterAWithdrawalKeepTheBallotsAsCast(t *testing.T) {
	const text = "options: a, b, c\nwithdrawn: b  # moved away\n3: a>b>c # first\n2: {c: 5, b: 4, a: 1}\n1: b\n1: b > a\n"
	p := readGraded(t, "x.clc", text)
	if got := formattest.Written(t, p, "clc"); got != text || formattest.Digest(p) != "a, c | 3: a > c | 2: c > a | 1: | 1: a" {
		t.Errorf("got %q", got)
	}
	p, err := p.SpliceBallots(0, 1, p.Ballots[0].WithWeight(exact.Int(7))).SpliceBallots(3, 4, profiles.Ranked(exact.Int(1), 1)).CloneOption(0, profiles.Option{ID: "d"})
	formattest.Must(t, err)
	wantGraded(t, readGraded(t, "x.clc", formattest.Written(t, p, "clc")).AsCast(), "a, b, c, d | 7: a > d > b > c | 2: {c: 5, b: 4, a: 1, d: 1} | 1: b | 1: c")
	if _, err := p.AddOption(profiles.Option{ID: "B"}); err == nil {
		t.Error("a new option took the withdrawn one's name")
	}
}

func TestAnOptionThatOneFileWithdrawsIsWithdrawnFromAll(t *testing.T) {
	texts := []string{"withdrawn: b\n3: b > a > c", "2: b > c > a"}
	p, _, err := formats.Merge([]string{"x", "y"}, []*profiles.Profile{readGraded(t, "x.clc", texts[0]), readGraded(t, "y.clc", texts[1])})
	formattest.Must(t, err)
	wantGraded(t, p, "a, c | 3: a > c | 2: c > a")
	count := formats.NewCount(formats.Overrides{})
	for _, text := range texts {
		_, err := count.Add(t.Context(), "x.clc", strings.NewReader(text), formats.Options{})
		formattest.Must(t, err)
	}
	if _, _, _, err := count.Result(); err == nil || !strings.Contains(err.Error(), "not in every file") {
		t.Errorf("got %v", err)
	}
}

func TestTheDecisionIsSavedAndChecked(t *testing.T) {
	p := readGraded(t, "x.clc", "shortlist: 2\nthreshold: none\ndivide: 0.50\n3: a > None > b")
	renamed, err := p.RenameOption(1, profiles.Option{ID: "No, thanks"})
	formattest.Must(t, err)
	want := profiles.Decision{Shortlist: 2, Threshold: "No, thanks", Divide: profiles.Amount{Units: 50, Decimals: 2}}
	if got := readGraded(t, "x.clc", formattest.Written(t, renamed, "clc")).Decision; got != want || p.WithdrawOption(1).Decision.Threshold != "" {
		t.Errorf("got %+v", got)
	}
	formattest.CheckFaults(t, [][3]string{
		{"withdrawn: piza\n3: pizza > sushi", "x.clc:1:1", `did you mean "pizza"`},
		{"threshold: c\n3: a > b", "x.clc:1:1", "unknown option"},
		{"threshold: b\nwithdrawn: b\n3: a > b", "x.clc:1:1", "cannot be an option that is withdrawn"},
		{"shortlist: two", "x.clc:1:12", "number of options"},
		{"divide: 1,000", "x.clc:1:9", "not an amount"},
	})
}
