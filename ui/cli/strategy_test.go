package cli

import (
	"fmt"
	"strings"
	"testing"
)

func TestStrategyGivesBallotsThatElectTheLoser(t *testing.T) {
	document := decodeJSON[struct {
		Method  string
		Winners []string
		Options []struct {
			Option, Verdict, Tactic string
			Voters                  float64
			Fewest                  bool
			Changes                 []struct {
				Weight   float64
				From, To string
			}
		}
	}](t, runCLC(t, "strategy", "jump", "--format", "json").succeeds(t))
	const want = "{clc-main [centre] [{left found burying 31 true [{31 left > centre > right left > right > centre}]} {right impossible  0 false []}]}"
	if got := fmt.Sprint(document); got != want {
		t.Errorf("got %s", got)
	}
	const changed = "20: right > centre > left\n18: centre > left > right\n12: centre > right > left\n%d: left > centre > right\n%d: left > right > centre"
	wantText(t, runWithInput(t, fmt.Sprintf(changed, 9, 31), "rate", "-").succeeds(t), "left wins.")
	wantText(t, runWithInput(t, fmt.Sprintf(changed, 10, 30), "rate", "-").succeeds(t), "tie for first place")
}

func TestStrategyNeedsBallots(t *testing.T) {
	runCLC(t, "strategy", "public-choice").fails(t, exitBadInput, "needs ballots")
}

func TestSweepOfAGroup(t *testing.T) {
	text := runCLC(t, "sweep", "jump", "--group", "^left", "--change", "bury centre", "--points", "41").succeeds(t)
	wantText(t, text, "Some voters in ^left put centre last", "0 to 29 ", "31 to 40 ")
	runCLC(t, "sweep", "jump", "--group", "^nobody", "--change", "home").fails(t, exitBadUsage, `no option matches "nobody"`)
	runCLC(t, "sweep", "jump", "--group", "^left", "--change", "sink centre").fails(t, exitBadUsage, "--change takes")
}

func TestCoombsMarksItsUseOfFirstChoices(t *testing.T) {
	text := runWithInput(t, "1: a > b > c\n1: a > c > b\n1: b > c > a\n1: b > a > c\n1: a > c > b\n1: c > b > a", "compare", "-", "--methods", "coombs").succeeds(t)
	wantText(t, text, "* tie-break", "first choices decided")
}

func TestStrategyFindsBulletVotesAndBrokenTies(t *testing.T) {
	const approvals = "approval: yes\n3: a > b / c\n3: b > a / c\n1: a / b > c\n1: c / b > a"
	wantText(t, runWithInput(t, approvals, "strategy", "-", "--method", "approval").succeeds(t), "2 voters could make b the only winner", "by burying and truncating")
	const tied = "2: a > b > c\n2: b > a > c\n1: c > b > a"
	wantText(t, runWithInput(t, tied, "strategy", "-", "--method", "plurality").succeeds(t), "1 voter could make b the only winner", "by compromising")
	wantText(t, runWithInput(t, tied, "check", "-", "--method", "plurality").succeeds(t), "Voters who prefer b to a can make it win alone")
}

func TestATieInTheLowerPlacesIsJudgedApart(t *testing.T) {
	text := runWithInput(t, "3: a > b > c", "check", "-", "--method", "irv", "--format", "csv").succeeds(t)
	for line := range strings.Lines(text) {
		if strings.Contains(line, ",fails,") && !strings.Contains(line, ",true,holds,") && !strings.Contains(line, "Continuity") {
			t.Errorf("the unanimous winner is said to be wrong: %s", line)
		}
	}
	wantText(t, text, "irv,pareto,Pareto,fails,")
}

func TestTheUpsetNamesABallotThatCounts(t *testing.T) {
	wantText(t, runWithInput(t, "unlisted: unknown\n3: a > b > c\n1: b > a > c", "rate", "-").succeeds(t), "2 more ballots putting b above each of the others")
}
