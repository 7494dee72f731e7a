package methods

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"clc/engine/exact"
	"clc/profiles"
)

func TestGradedElectionsOfOthers(t *testing.T) {
	file, err := os.Open("testdata/grades.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = file.Close() })
	cases := readCases[struct {
		CLC, STAR     string
		Score         map[string]int
		MajorityGrade map[string]int `json:"majority-grade"`
	}](t, file)
	for _, c := range cases {
		e := election(t, c.CLC)
		for id, want := range map[string]map[string]int{"score": c.Score, "majority-grade": c.MajorityGrade} {
			for x, place := range outcome(t, id, e).Places {
				if place != want[e.name(x)] {
					t.Errorf("%s puts %s in place %d, want %v:\n%s", id, e.name(x), place, want, c.CLC)
				}
			}
		}
		if o := outcome(t, "star", e); c.STAR != "" {
			wantOptions(t, c.CLC, e, o.Winners(), []string{c.STAR})
		} else if len(o.TieBreaks) == 0 && len(o.Winners()) == 1 {
			t.Errorf("STAR broke a tie in silence:\n%s", c.CLC)
		}
	}
	if len(cases) != 30 {
		t.Errorf("%d cases", len(cases))
	}
}

// removingMiddles is the majority value as Balinski and Laraki define it.
func removingMiddles(grades []int) (value []int) {
	slices.Sort(grades)
	for len(grades) > 0 {
		k := (len(grades) - 1) / 2
		value, grades = append(value, grades[k]), slices.Delete(grades, k, k+1)
	}
	return value
}

func TestTheMajorityGradeOfAnyWeightsIsThatOfSingleVoters(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 23))
	for range 500 {
		text, given, divisor := "options: a, b, c, d\ngrades: 0 to 3\n", make([][]int, 4), 1+random.IntN(7)
		for range 1 + random.IntN(5) {
			voters, parts := 1+random.IntN(4), []string(nil)
			for x := range given {
				grade := random.IntN(4)
				// An option that is left out has the lowest grade.
				if given[x] = append(given[x], slices.Repeat([]int{grade}, voters)...); grade > 0 || x == 0 {
					parts = append(parts, fmt.Sprintf("%c: %d", 'a'+x, grade))
				}
			}
			text += fmt.Sprintf("%d/%d: {%s}\n", voters, divisor, strings.Join(parts, ", "))
		}
		for x := range given {
			given[x] = removingMiddles(given[x])
		}
		o := outcome(t, "majority-grade", election(t, text))
		for cell := range 16 {
			if x, y := cell/4, cell%4; o.Ahead(x, y) != (slices.Compare(given[x], given[y]) > 0) || o.Values[x] != float64(given[x][0]) {
				t.Fatalf("got %v and %v for\n%s", o.Places, o.Values, text)
			}
		}
	}
}

func TestAnOptionWithoutAGrade(t *testing.T) {
	const ballots = "options: a, b\ngrades: 1 to 5\n2:\n1: {a: 3, b: 5}\n"
	for text, want := range map[string]string{
		ballots + "3: {a: 3}":                          "[3 2] lowest grade, 1",
		ballots + "3: {a: 3} ? b":                      "[3 5] have an opinion",
		ballots + "3: {a: 3}\nunlisted: unknown":       "[3 5] have an opinion",
		"grades: Good, Fair, Poor\n{a: fair, b: Good}": "[1 2] 0 for Poor, up to 2 for Good",
		"{a: -2, b: 1}\n{b: 1}":                        "[-2 1] lowest grade, -2",
	} {
		o := outcome(t, "score", election(t, text))
		if values, note, _ := strings.Cut(want, "] "); fmt.Sprint(o.Values) != values+"]" || !strings.Contains(o.Notes[0], note) {
			t.Errorf("got %v %q, want %s for\n%s", o.Values, o.Notes, want, text)
		}
	}
}

func TestSTARSeesNoPreferenceBetweenTheLowestGradeAndNone(t *testing.T) {
	o := outcome(t, "star", election(t, "options: a, b, c\n5: {c: 1, a: 0}\n2: {a: 5, b: 4}\n3: {b: 5, a: 4}"))
	if got := fmt.Sprint(o.Places, o.Values); got != "[2 1 3] [2 3 0]" {
		t.Error(got)
	}
}

func TestMethodsByGradesNeverGuessThem(t *testing.T) {
	for text, reason := range map[string]string{
		"a > b": "have none", "{a: 1, b: 2}\na > b": "some ballots have none", "approval: yes\n{a: 1, b: 2}": "read as approval",
		"options: a, b\n{a: 1}\nmatrix: 3\n a: * 2\n b: 1 *": "some ballots have none",
	} {
		for _, m := range ByGrades() {
			_, err := m.Count(t.Context(), election(t, text))
			if refusal, ok := errors.AsType[*UnavailableError](err); !ok || !strings.Contains(refusal.Reason, reason) {
				t.Errorf("%s on %q: %v", m.ID, text, err)
			}
		}
	}
}

func TestAmendedGradesAreCountedAsFreshOnes(t *testing.T) {
	e, fresh := election(t, "options: a, b, c\n3: {a: 5, b: 1}\n2: {b: 4, c: 3} ? a"), election(t, "options: a, b, c\n0.5: {a: 5, b: 1}\n2: {b: 4, c: 3} ? a\n1: {c: 9, a: -1}")
	extra := []*profiles.Ballot{e.Profile().Ballots[0].WithWeight(exact.Frac(-5, 2)), fresh.Profile().Ballots[2]}
	for _, m := range ByGrades() {
		outcome(t, m.ID, e)
		got, want := outcome(t, m.ID, e.Amended(fresh.Scores(), extra...)), outcome(t, m.ID, fresh)
		if !slices.Equal(got.Values, want.Values) || !slices.Equal(got.Places, want.Places) {
			t.Errorf("%s: got %+v, want %+v", m.ID, got, want)
		}
	}
}

func TestSTARUsesADuelOnceOnlyTwoAreLevel(t *testing.T) {
	for _, options := range []string{"a, b, c", "a, c, b"} {
		e := election(t, "options: "+options+"\ngrades: 0 to 5\n2: {a: 2, b: 3, c: 4}\n1: {a: 5, b: 3, c: 1}")
		o := outcome(t, "star", e)
		if wantOptions(t, options, e, o.Winners(), []string{"c"}); !strings.Contains(o.TieBreaks[0], "loses their duel") {
			t.Error(o.TieBreaks)
		}
	}
}

func TestAWithdrawalLeavesTheLowestGrade(t *testing.T) {
	e := election(t, "options: a, b, c\n3: {a: 3, b: 1}\n2: {b: 2, c: -5}")
	p := e.Profile().WithdrawOption(2)
	scores, _ := p.Scores()
	if before, after := outcome(t, "score", e).Values, outcome(t, "score", NewElection(p, scores)).Values; !slices.Equal(before[:2], after) {
		t.Errorf("%v became %v", before, after)
	}
}
