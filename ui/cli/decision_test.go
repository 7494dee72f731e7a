package cli

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"
)

type decisionDocument struct {
	Withdrawn []string
	Warnings  []string
	Shortlist struct{ In, Tied []string }
	Threshold struct{ Above, Level, Below []string }
	LeftOver  float64 `json:"left_over"`
	Results   []struct {
		Option string
		Place  int
		Amount float64
		Share  float64 `json:"fraction_rate"`
	}
}

func decide(t *testing.T, ballots string, flags ...string) decisionDocument {
	t.Helper()
	return decodeJSON[decisionDocument](t, runWithInput(t, ballots, append([]string{"rate", "-", "--format", "json"}, flags...)...).succeeds(t))
}

func (d decisionDocument) amounts() (amounts []float64) {
	for _, r := range d.Results {
		amounts = append(amounts, r.Amount)
	}
	return append(amounts, d.LeftOver)
}

func TestDecisions(t *testing.T) {
	const votes = "5: a\n3: b\n3: c\n2: None\n2: d\n1: e"
	for flags, want := range map[string]string{
		"--shortlist 1": "{[a] []}", "--shortlist 2": "{[a] [b c]}", "--shortlist 3": "{[a b c] []}", "--shortlist 9": "{[a b c None d e] []}",
		"--shortlist 5 --threshold none": "{[a b c] []}", "--shortlist 2 --withdraw c": "{[a b] []}",
	} {
		if got := fmt.Sprint(decide(t, votes, strings.Fields(flags)...).Shortlist); got != want {
			t.Errorf("%s gives %s, want %s", flags, got, want)
		}
	}
	if got := fmt.Sprint(decide(t, votes, "--threshold", "None").Threshold); got != "{[a b c] [d] [e]}" {
		t.Error(got)
	}
	for flags, want := range map[string]string{
		"--divide 16": "[5 3 3 2 2 1 0]", "--divide 1.60 --voters 99": "[0.5 0.3 0.3 0.2 0.2 0.1 0]",
		"--divide 22 --threshold None": "[10 6 6 0 0 0 0]", "--divide 2 --threshold None": "[1 0 0 0 0 0 1]", "--divide 7 --threshold a": "[0 0 0 0 0 0 7]",
	} {
		if got := fmt.Sprint(decide(t, votes, strings.Fields(flags)...).amounts()); got != want {
			t.Errorf("%s gives %s, want %s", flags, got, want)
		}
	}
	text := runWithInput(t, votes, "rate", "-", "--shortlist", "2").succeeds(t)
	wantText(t, text, "a is on the short list of 2, and b and c tie for 1 more place.", "not proportional")
	text = strings.Join(strings.Fields(runWithInput(t, votes, "rate", "-", "--shortlist", "3").succeeds(t)), " ")
	wantText(t, text, "The short list is a, b and c.", "The line falls between c and None", "1 vote apart")
	if d := decide(t, "3: a > b > c\n2: a > c > b", "--divide", "100"); !strings.Contains(fmt.Sprint(d.Warnings), "a takes it all") {
		t.Error(d.Warnings)
	}
	runWithInput(t, votes, "rate", "-", "--threshold", "Zed").fails(t, exitBadUsage, "--threshold")
	runWithInput(t, "threshold: None\n"+votes, "rate", "-", "--withdraw", "none").fails(t, exitBadUsage, "is the threshold")
	runWithInput(t, votes, "rate", "-", "--withdraw", "none", "--threshold", "4").fails(t, exitBadUsage, "is the threshold")
	runWithInput(t, votes, "rate", "-", "--divide", "10.000").fails(t, exitBadUsage, "could mean 10000")
	wantText(t, runWithInput(t, votes, "rate", "-", "--divide", "160", "--shortlist", "1").succeeds(t), "not on the short list are paid too", "None is paid like any other")
	runWithInput(t, votes, "rate", "-", "--divide", "-5").fails(t, exitBadUsage, "not an amount")
}

func TestADivisionIsFair(t *testing.T) {
	random := rand.New(rand.NewPCG(24, 1))
	for range 100 {
		ballots, whole := "options: a, b, c, d, e\n", 1+random.IntN(30)
		for range 1 + random.IntN(5) {
			order := random.Perm(5)
			ballots += fmt.Sprintf("%d: %c%s\n", 1+random.IntN(3), 'a'+order[0], []string{"", " > " + string(rune('a'+order[1]))}[random.IntN(2)])
		}
		d := decide(t, ballots, "--divide", fmt.Sprint(whole))
		total, largestTie := d.LeftOver, 1
		for k, r := range d.Results {
			total, largestTie = total+r.Amount, max(largestTie, k+2-r.Place)
			before := d.Results[max(k-1, 0)]
			if math.Abs(r.Amount-r.Share*float64(whole)) > 1+1e-6 || r.Amount > before.Amount || r.Place == before.Place && r.Amount != before.Amount {
				t.Fatalf("%d gives %v for\n%s", whole, d.amounts(), ballots)
			}
		}
		if total != float64(whole) || d.LeftOver < 0 || d.LeftOver >= float64(largestTie) {
			t.Fatalf("%d gives %v for\n%s", whole, d.amounts(), ballots)
		}
	}
}

func TestAWithdrawalIsOnTheRecord(t *testing.T) {
	if d := decodeJSON[decisionDocument](t, runCLC(t, "compare", "jump", "--withdraw", "right", "--format", "json").succeeds(t)); !slices.Equal(d.Withdrawn, []string{"right"}) {
		t.Error(d.Withdrawn)
	}
	saved := runCLC(t, "convert", "cycle", "--withdraw", "b", "--to", "clc").succeeds(t)
	wantText(t, saved, "withdrawn: b\n", "5: a > b > c")
	wantText(t, runWithInput(t, saved, "rate", "-").succeeds(t), "c wins.", "b was withdrawn")
	runCLC(t, "rate", "cycle", "--withdraw", "zed").fails(t, exitBadUsage, "--withdraw")
}

func TestWeightsAndRecusalsAreTold(t *testing.T) {
	ballots := strings.Repeat("1: a > b > c\n", 5) + strings.Repeat("1.5: b > a > c\n", 3) + "1: c > a ? b"
	wantText(t, runWithInput(t, ballots, "rate", "-", "--voters", "9").succeeds(t),
		"9 weighted ballots, 3 options", "Turnout: 9 weighted ballots of 9 voters.", "10.5 votes", "1 vote had no opinion")
	runWithInput(t, ballots, "rate", "-", "--voters", "8").fails(t, exitBadInput, "electorate")
	runWithInput(t, "5: a > b\n4: b > a", "rate", "-", "--voters", "8").fails(t, exitBadInput, "electorate")
}

func TestTheReportsCommandAndBallotsRepeatTheCount(t *testing.T) {
	inFolder(t, map[string]string{"it's.csv": "Voter,Oak tree,Elm,Ash\nZoe,9,7,4\nAnn,3,8,5\nBob,9,8,2\n"})
	text := runCLC(t, "rate", "it's.csv", "--higher-is-better", "--withdraw", "ash", "--shortlist", "1", "--voters", "4", "--ballots").succeeds(t)
	result := regexp.MustCompile(`(?s)\nPlace.*?\n\n`).FindString(text)
	_, command, _ := strings.Cut(text, "To repeat this count, run: clc ")
	command, _, _ = strings.Cut(command, "\n")
	shell, err := exec.LookPath("sh")
	if err != nil {
		t.Skip("there is no shell")
	}
	arguments, err := exec.CommandContext(t.Context(), shell, "-c", `printf '%s\n' `+strings.TrimSpace(command)).Output()
	if err != nil || result == "" {
		t.Fatal(err, text)
	}
	wantText(t, runCLC(t, strings.Split(strings.TrimSpace(string(arguments)), "\n")...).succeeds(t), result)
	ballots := regexp.MustCompile(`(?s)\noptions:.*\}\n`).FindString(text)
	wantText(t, runWithInput(t, ballots, "rate", "-").succeeds(t), result)
	if wantText(t, ballots, "withdrawn: Ash", "1: {Elm: 8, Ash: 5, Oak tree: 3}\n1: {Oak tree: 9"); strings.Contains(text, "Zoe") {
		t.Error("a voter is named")
	}
}

func TestMembersGetFactsAndNoAdvice(t *testing.T) {
	page := runWithInput(t, "Email,Q [a],Q [b]\nx@example.org,1,2\nx@example.org,2,1\ny@example.org,1,2", "rate", "-", "--format", "markdown").succeeds(t)
	_, notes, _ := strings.Cut(page, "Notes on the ballots")
	if notes, _, _ = strings.Cut(notes, "## "); !strings.Contains(notes, "every row was counted.") || strings.Contains(notes, "--") {
		t.Errorf("got %q", notes)
	}
}

func TestEachCountsFilesOneByOne(t *testing.T) {
	inFolder(t, map[string]string{"bad.clc": "options: a\n3: b"})
	type files struct {
		Files []struct {
			File    string
			Voters  float64
			Results []struct{ Option string }
		}
		Agreement []struct {
			Method     string
			Agrees, Of int
		}
	}
	if got := fmt.Sprint(decodeJSON[files](t, runCLC(t, "rate", "jump", "cycle", "--each", "--format", "json").succeeds(t)).Files); got != "[{jump 90 [{centre} {left} {right}]} {cycle 12 [{a} {b} {c}]}]" {
		t.Error(got)
	}
	compared := runCLC(t, "compare", "jump", "cycle", "public-choice", "--each", "--methods", "plurality,minimax", "--format", "json").succeeds(t)
	if got := fmt.Sprint(decodeJSON[files](t, compared).Agreement[0]); got != "{plurality 1 2}" {
		t.Error(got)
	}
	partly := runCLC(t, "compare", "jump", "bad.clc", "cycle", "--each")
	if wantText(t, partly.stderr, "bad.clc:2", "1 of the 3 files"); partly.status != exitBadInput {
		t.Error(partly.status)
	}
	wantText(t, partly.stdout, "cycle: a.", "in 0 of 2 files")
	wantText(t, runCLC(t, "compare", "jump", "cycle").stderr, "--each")
}

func TestEveryTableCanBeMarkdownOrLaTeX(t *testing.T) {
	for _, command := range []string{"compare -", "close -", "why -", "check -", "check - --methods irv", "strategy -", "sweep - --points 3", "map - --steps 2", "grades graded", "simulate --trials 9"} {
		const ballots = "title: <b>100%</b>\n3: \"=a|_\" > b > c\n2: b > c\n2: c > b"
		markdown := runWithInput(t, ballots, append(strings.Fields(command), "--format", "markdown")...).succeeds(t)
		latex := runWithInput(t, ballots, append(strings.Fields(command), "--format", "latex")...).succeeds(t)
		if !strings.Contains(markdown, "--- |") && !strings.Contains(markdown, "--: |") || strings.Contains(markdown, "<b>") || strings.Contains(markdown, "'=a") ||
			!strings.Contains(latex, `\begin{longtable}`) || strings.Contains(latex, "100%") {
			t.Errorf("%s:\n%s", command, markdown)
		}
	}
}

func TestCompareFoldsTheVariantsOnlyIfTheyAgree(t *testing.T) {
	if text := runCLC(t, "compare", "jump").succeeds(t); strings.Contains(text, "CLC dual") || !strings.Contains(text, "All four variants") {
		t.Error(text)
	}
	wantText(t, runCLC(t, "compare", "condorcet-loses").succeeds(t), "CLC main", "CLC margin")
}
