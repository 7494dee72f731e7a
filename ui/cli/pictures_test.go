package cli

import (
	"encoding/xml"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func TestMethodsWithEqualFiguresGiveEqualPictures(t *testing.T) {
	panels := func(against string) [][]string {
		svg := runCLC(t, "map", "cycle", "--against", against, "--format", "svg").succeeds(t)
		var fills [][]string
		for _, panel := range strings.Split(svg, "<clipPath")[1:] {
			fills = append(fills, regexp.MustCompile(`<path stroke="#\w+" d="[^"]*"/>`).FindAllString(panel, -1))
		}
		return fills
	}
	if same := panels("clc-margin"); len(same[0]) < 30 || !slices.Equal(same[0], same[1]) {
		t.Errorf("the panels have %d and %d colours, or differ", len(same[0]), len(same[1]))
	}
	if borda, schulze := panels("borda")[1], panels("schulze")[1]; len(borda) < 30 || len(schulze) > 4 {
		t.Errorf("Borda has %d colours, and Schulze %d", len(borda), len(schulze))
	}
}

func TestTheGraphByItself(t *testing.T) {
	margins := func(svg string) int { return strings.Count(svg, `fill="#222">+`) }
	svg := runCLC(t, "graph", "debian-2006", "--format", "svg").succeeds(t)
	if wantText(t, svg, ">+6<", " Walther<", "tiers imply"); xml.Unmarshal([]byte(svg), new(struct{})) != nil || margins(svg) != 8 {
		t.Errorf("got\n%s", svg)
	}
	if all := runCLC(t, "graph", "debian-2006", "--format", "svg", "--all-wins").succeeds(t); margins(all) != 27 {
		t.Errorf("%d margins in all", margins(all))
	}
}

func TestASimulationsPlotHasItsIntervals(t *testing.T) {
	arguments := []string{"simulate", "--across", "voters", "--voters", "11", "--trials", "100", "--plot", "cycles"}
	wantText(t, runCLC(t, arguments...).succeeds(t), "bars: 95%")
	if svg := runCLC(t, append(arguments, "--format", "svg")...).succeeds(t); strings.Count(svg, "h10m-5 0V") != 3 {
		t.Errorf("got\n%s", svg)
	}
}

func TestWhyOnTheCommandLine(t *testing.T) {
	const ballots = "4: a > b > c\n3: b > c > a\n"
	wantText(t, runWithInput(t, ballots, "why", "-", "--of", "B").succeeds(t), "b is 2nd of 3", "7 to 0 counts as 4 to 3", "2 of 5 swaps")
	wantText(t, runWithInput(t, ballots, "why", "-", "--format", "json").succeeds(t), `"option": "a"`, `"direct_rank": 1.857`, `"rank_change": -0.142`)
	wantText(t, runWithInput(t, "a\n", "why", "-").succeeds(t), "A lone option")
	runWithInput(t, ballots, "why", "-", "--of", "z").fails(t, exitBadUsage, `no option "z"`, "a, b and c")
	for _, command := range []string{"why", "rate"} {
		wantText(t, runCLC(t, command, "condorcet-loses").succeeds(t), "a wins every duel, yet comes only 2nd")
	}
}
