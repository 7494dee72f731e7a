package plan

import (
	"slices"
	"strings"
	"testing"

	"clc/profiles/formats/internal/scan"
)

var titles = Titles{{"id"}, {"Lee, Ann"}, {"A"}, {"A:Oak"}, {"Q [Elm]", "Elm"}, {"twin"}, {"twin"}}

func TestColumnsAreHeadingsLettersOrRanges(t *testing.T) {
	for list, want := range map[string][]int{
		"ID,Lee, Ann": {0, 1}, "A": {2}, "A:A": {0}, "A:Oak": {3}, "b:d,elm": {1, 2, 3, 4}, "G:F": {6, 5}, "A:Elm": {2, 3, 4}, "A:A,E:": {0, 4, 5, 6},
	} {
		got, err := titles.Parse(list)
		if err != nil || !slices.Equal(got, want) {
			t.Errorf("%s gives %v, %v; want %v", list, got, err, want)
		}
		if back, _ := titles.Parse(titles.Format(want)); !slices.Equal(back, want) {
			t.Errorf("%v is written as %s, which gives %v", want, titles.Format(want), back)
		}
	}
	for list, cause := range map[string]string{"H": "from A to G", "twin": "column F and column G", "B,B:C": "twice", "B,": "no column"} {
		if _, err := titles.Parse(list); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%s: got %v, want %q", list, err, cause)
		}
	}
}

func TestLetters(t *testing.T) {
	for column, want := range map[int]string{0: "A", 25: "Z", 26: "AA", 701: "ZZ", 16383: "XFD"} {
		if got := Letter(column); got != want {
			t.Errorf("column %d is %s, want %s", column, got, want)
		}
	}
}

func TestFlagsAreSafeInAShell(t *testing.T) {
	options := scan.Options{Question: "Lunch", HeaderRow: NoHeader, Separator: " ", Unranked: []string{"-99", "it's $5", "\x1b"}}
	const want = `--question "Lunch" --header-row 0 --separator " " --unranked=-99 --unranked 'it'\''s $5' --unranked $'\x1b'`
	if got := Flags(options); got != want {
		t.Errorf("\n got %s\nwant %s", got, want)
	}
}
