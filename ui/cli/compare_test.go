package cli

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"clc/engine/methods"
)

type comparisonDocument struct {
	Reference string
	Methods   []struct {
		Method, Reason string
		Available      bool
		Agrees         *bool
		Winners        []string
		TieBreaks      []string `json:"tie_breaks"`
	}
}

func TestCompareBurlington(t *testing.T) {
	const file = "../../../shared/corpus/preflib/00005-00000002.toi"
	if _, err := os.Stat(file); err != nil {
		t.Skip("the corpus of real ballot files is absent")
	}
	want := map[string]string{"plurality": "Kurt Wright", "irv": "Bob Kiss", "schulze": "Andy Montroll", "clc-main": "Andy Montroll"}
	for _, m := range decodeJSON[comparisonDocument](t, runCLC(t, "compare", file, "--format", "json").succeeds(t)).Methods {
		if winner, ok := want[m.Method]; ok && slices.Equal(m.Winners, []string{winner}) && *m.Agrees == (winner == "Andy Montroll") {
			delete(want, m.Method)
		}
	}
	if len(want) > 0 {
		t.Errorf("not found: %v", want)
	}
}

func TestCompareHasEveryMethodEvenForAMatrix(t *testing.T) {
	document := decodeJSON[comparisonDocument](t, runCLC(t, "compare", "public-choice", "--variant", "dual", "--format", "json").succeeds(t))
	var ids []string
	for _, m := range document.Methods {
		ids = append(ids, m.Method)
		needsBallots := slices.Contains([]string{"plurality", "approval", "irv"}, m.Method)
		if m.Available == needsBallots || m.Winners == nil || needsBallots != (len(m.Winners) == 0 && m.Reason != "" && m.Agrees == nil) {
			t.Errorf("%+v", m)
		}
	}
	want := []string{
		"clc-main", "clc-dual", "clc-balanced", "clc-margin", "plurality", "borda", "approval",
		"zermelo", "copeland", "minimax", "schulze", "schulze-margins", "ranked-pairs", "irv",
	}
	if !slices.Equal(ids, want) || document.Reference != "clc-dual" {
		t.Errorf("methods %v, compared with %s", ids, document.Reference)
	}
	wantText(t, runCLC(t, "compare", "public-choice", "--format", "csv").succeeds(t), `irv,,,,,votes in its last round,,"Instant runoff needs ballots`)
}

func TestCompareExplainsOnlyTheTagsThatItUses(t *testing.T) {
	const names = "name a: Alpha Alphason\nname b: %s\n2: a > b\n1: b"
	if out := runWithInput(t, fmt.Sprintf(names, "Beta"), "compare", "-").succeeds(t); strings.Contains(out, "a: Alpha") {
		t.Errorf("the names fit, yet:\n%s", out)
	}
	wantText(t, runWithInput(t, fmt.Sprintf(names, "Beta, whose name is too long for a column"), "compare", "-").succeeds(t), "a: Alpha Alphason   b: Beta, whose")
}

func TestCompareDisclosesTieBreaks(t *testing.T) {
	for _, format := range []string{"text", "json", "csv"} {
		wantText(t, runWithInput(t, "a > b > c\nb > c > a\nc > a > b", "compare", "-", "--format", format).succeeds(t), "c over a came later in input order")
	}
	wantText(t, runCLC(t, "compare", "jump", "--rules").succeeds(t), "Options tied for first split the vote")
	wantText(t, runCLC(t, "compare", "jump", "--format", "csv").succeeds(t), "\nplurality,1,left,left,0.4444444444444444,share of first choices,false,,90,")
}

func TestCompareTakesAListOfMethods(t *testing.T) {
	listed := func(list string) (ids []string) {
		for _, m := range decodeJSON[comparisonDocument](t, runCLC(t, "compare", "cycle", "--methods", list, "--format", "json").succeeds(t)).Methods {
			ids = append(ids, m.Method)
		}
		return ids
	}
	if some, all := listed("kemeny,IRV"), listed("all"); !slices.Equal(some, []string{"kemeny", "irv"}) || len(all) != len(methods.Catalog()) {
		t.Errorf("%v, and all: %v", some, all)
	}
	runCLC(t, "compare", "cycle", "--methods", "irv,bucklin").fails(t, exitBadUsage, "bucklin")
	wantText(t, runCLC(t, "compare", "cycle", "--methods", "ranked-pairs", "--working").succeeds(t),
		"CLC main elects a, and so does Ranked pairs.", "b beats c 9 to 3, by 6: locked in", "skipped, because a → b → c")
}
