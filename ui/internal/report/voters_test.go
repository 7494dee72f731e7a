package report

import (
	"slices"
	"strings"
	"testing"
	"time"

	"clc/engine/exact"
	"clc/profiles"
	"clc/ui/internal/explain"
)

const club = "options: Fir, Yew, Ash, Elm, Oak\n14: Oak > Elm > Ash\n8: Ash > Oak\n11: Elm > Yew > Oak > Ash\n4: Yew > Elm > Fir\n2:\n"

// prose renders a report with its line breaks undone.
func prose(t *testing.T, format string, r Rating) string {
	return strings.Join(strings.Fields(strings.ReplaceAll(render(t, format, r), `\allowbreak{}`, "")), " ")
}

func TestAReportLeadsWithWhatMembersAsk(t *testing.T) {
	r := rateText(t, "voters: 120\n"+club)
	r.Date, r.Sources = time.Date(2026, 3, 2, 0, 0, 0, 0, time.UTC), []Source{{"/home/ann/club.clc", strings.Repeat("5a", 32)}}
	r.Upset = explain.Upset(profiles.Ranked(exact.Int(7), 3), 3, []int{3, 4}, true)
	for _, format := range documentFormats {
		text, from := prose(t, format, r), 0
		for _, part := range []string{
			"counted on 2 March 2026", "Oak wins.", "Oak beat Elm 22 to 15.", "Oak beat Fir 33 to 4.", "With 7 more ballots for Elm alone",
			"39 ballots of 120 voters", "2 ballots left blank", "4.2667", "not average places", "SHA-256 of club.clc: " + r.Sources[0].SHA256,
		} {
			at := strings.Index(text[from:], part)
			if at < 0 {
				t.Fatalf("%s: %q is missing or out of order in:\n%s", format, part, text)
			}
			from += at
		}
	}
}

func TestTurnoutIsNotGuessed(t *testing.T) {
	for _, format := range documentFormats {
		text := prose(t, format, rateText(t, "3: a > b\n2: b > a\n"))
		wantText(t, text, "5 ballots, out of an unknown number of voters", "like an average place")
		if strings.Contains(text, "participation") {
			t.Errorf("%s speaks of participation:\n%s", format, text)
		}
	}
}

func TestTheTableOfDuelsFollowsTheResult(t *testing.T) {
	wantText(t, prose(t, "markdown", rateText(t, club)), "| | Oak | Elm | Ash | Yew | Fir |", "| Oak | · | 22 | 25 | 22 | 33 |")
}

func TestAWinnerThatLosesADuelIsExplained(t *testing.T) {
	wantText(t, prose(t, "text", rateExample(t, "blackpool")), "Couple 122 lost to Couple 3, 21 to 23.", "Couple 122 does not win every duel.")
	wantText(t, prose(t, "text", rateMany(t, 20)), "o1 wins. o1 won all 19 of its duels. In the closest, o1 beat o2, 21 to 20. Turnout")
}

func TestTiesSayWhy(t *testing.T) {
	for example, want := range map[string]string{
		"uncompared":  "Nobody compares c with any other option.",
		"all-tie":     "b beats a 6 to 4, but paths through other options count too, and they leave the two level at 6 each way.",
		"debian-2006": "tie for place 3. Jeroen van Wolffelaar and Andreas Schuldei draw their duel, 193.5 to 193.5",
	} {
		for _, format := range documentFormats {
			wantText(t, prose(t, format, rateExample(t, example)), want)
		}
	}
}

func TestSeveralQuestionsMakeOneReport(t *testing.T) {
	ratings := []Rating{rateText(t, club), rateText(t, "2: Fig > Plum\n")}
	ratings[0].Question, ratings[1].Question, ratings[1].Steps = "Tree", "Fruit", true
	reports := map[string]string{}
	for _, format := range Formats() {
		var out strings.Builder
		if err := WriteQuestions(&out, format, ratings, Look{}); err != nil {
			t.Fatal(err)
		}
		reports[format] = out.String()
		wantText(t, out.String(), "Tree", "Oak", "Fruit", "Fig")
	}
	checkInert(t, reports["html"])
	if pages := strings.Count(reports["html"], "<html") + strings.Count(reports["latex"], `\begin{document}`); pages != 2 {
		t.Errorf("HTML and LaTeX together have %d documents", pages)
	}
	if rows := readCSV(t, reports["csv"]); rows[0][0] != "question" || !slices.Equal(rows[6][:3], []string{"Fruit", "1", "Fig"}) {
		t.Errorf("got %q", rows)
	}
	got := decode[struct{ Questions []ratingJSON }](t, []byte(reports["json"])).Questions
	if len(got) != 2 || got[1].Question != "Fruit" || got[1].Results[0].Name != "Fig" || got[1].Steps == nil {
		t.Errorf("got %+v", got)
	}
}
