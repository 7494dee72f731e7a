package table_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"clc/profiles/formats"
	"clc/profiles/formats/internal/formattest"
)

func inspect(t *testing.T, text string, options formats.Options) *formats.Inspection {
	t.Helper()
	inspection, err := formats.Inspect(t.Context(), "x.csv", strings.NewReader(text), options)
	formattest.Must(t, err)
	return inspection
}

func TestAnInspectionShowsThePlanAndCanChangeIt(t *testing.T) {
	const text = "Email,Size,a,b\nann@example.org,30,1,2\nbob@example.org,50,1,2"
	i := inspect(t, text, formats.Options{})
	if got := fmt.Sprint(i.Columns); got != "[{A Email voter } {B Size ignored } {C a vote a} {D b vote b}]" {
		t.Errorf("columns %s", got)
	}
	if got := i.Plan.Flags(); got != "--layout options --columns C:D --header-row 1 --weight-column none --voter-column Email" {
		t.Errorf("plan %s", got)
	}
	if got := formattest.Digest(i.Profile); got != "a, b | 1: a > b | 1: a > b" || strings.Contains(fmt.Sprint(i.Rows), "@") {
		t.Errorf("ballots %s from rows %v", got, i.Rows)
	}
	for want, options := range map[string]formats.Options{
		"a, b | 30: a > b | 50: a > b": i.WithRole(1, formats.RoleWeight),
		"a | 1: a | 1: a":              i.WithRole(3, formats.RoleIgnored),
		"1, 2 | 1: 1 > 2 | 1: 1 > 2":   i.WithLayout("ranks", false),
	} {
		if got := formattest.Digest(inspect(t, text, options).Profile); got != want {
			t.Errorf("%s gives %s, want %s", options.Flags(), got, want)
		}
	}
}

func TestAnInspectionOfADoubtShowsTheLikeliestAnswer(t *testing.T) {
	i := inspect(t, "a,b\n70,95", formats.Options{})
	if i.Problem == nil || len(i.Choices) != 2 || !i.Plan.HigherIsBetter || formattest.Digest(i.Profile) != "a, b | 1: b > a" {
		t.Errorf("got %+v", i)
	}
}

func TestChoicesCountTheWholeFile(t *testing.T) {
	_, _, err := formattest.TryRead("x.csv", "a,b\n"+strings.Repeat("70,95\n", 1200), formats.Options{})
	if err == nil || !strings.Contains(err.Error(), `2 options, 1,200 voters ("a", "b")`) {
		t.Error(err)
	}
}

func TestReadRowsTakesAnyTable(t *testing.T) {
	rows, err := formats.ReadRows(t.Context(), "class.txt", strings.NewReader("Name;Group\n\nAnn Lee;1"), formats.Options{})
	formattest.Must(t, err)
	if len(rows) != 2 || rows[1].Number != 3 || !slices.Equal(rows[1].Cells, []string{"Ann Lee", "1"}) {
		t.Errorf("got %v", rows)
	}
}
