package cli

import (
	"strings"
	"testing"

	"clc/engine/lab"
)

type checkupDocument struct {
	Method, Variant string
	Properties      []struct{ Property, Verdict, Evidence, Witness string }
}

func TestCheckGivesAWitnessThatCanBeCounted(t *testing.T) {
	document := decodeJSON[checkupDocument](t, runCLC(t, "check", "jump", "--method", "borda", "--format", "json").succeeds(t))
	var ids []string
	for _, p := range document.Properties {
		ids = append(ids, p.Property)
		if (p.Verdict == lab.Fails.String()) != (p.Property == "J" || p.Property == "strategy-proofness") {
			t.Errorf("%+v", p)
		}
	}
	if got := strings.Join(ids, " "); got != "A B C D E F G H I J condorcet monotonicity weak-monotonicity pareto no-show independence strategy-proofness" || document.Method != "borda" {
		t.Fatalf("%s: %s", document.Method, got)
	}
	clones := document.Properties[9]
	wantText(t, clones.Evidence, "the winner changes from centre to left")
	wantText(t, runWithInput(t, clones.Witness, "compare", "-", "--format", "csv").succeeds(t), "\nborda,1,left,", "\nclc-main,1,centre,")
}

func TestCheckIsPlainAboutTheLimitsOfCLC(t *testing.T) {
	wantText(t, runCLC(t, "check", "condorcet-loses").succeeds(t), "✗ FAILS", "a wins every duel, yet first place goes to b", "  promise  ")
	wantText(t, runCLC(t, "check", "raising-hurts", "--format", "csv").succeeds(t), "clc-main,monotonicity,Monotonicity,fails,true,")
}

func TestCheckStatesTheVariantThatItChecked(t *testing.T) {
	for _, flags := range [][2]string{{"--variant", "margin"}, {"--method", "clc-margin"}} {
		d := decodeJSON[checkupDocument](t, runCLC(t, "check", "plumping", flags[0], flags[1], "--format", "json").succeeds(t))
		if d.Method != "clc-margin" || d.Variant != "margin" || d.Properties[7].Verdict != "fails" {
			t.Errorf("%v: %+v", flags, d)
		}
	}
	runCLC(t, "check", "public-choice", "--method", "irv").fails(t, exitBadInput, "Instant runoff needs ballots")
}

func TestCheckGivesNoTickForASearch(t *testing.T) {
	text := runCLC(t, "check", "jump", "--method", "irv").succeeds(t)
	wantText(t, text, "? no failure found", "Left out, as nothing here puts them to the test", "without  changes")
	if strings.Contains(text, "promise") || strings.Contains(text, "does not apply") {
		t.Errorf("another method's check speaks of CLC, or of what does not apply:\n%s", text)
	}
}

func TestCheckSetsMethodsSideBySide(t *testing.T) {
	const ballots = "8: A>B>C\n6: B>C>A\n9: C>A>B"
	document := decodeJSON[struct{ Methods []checkupDocument }](t, runWithInput(t, ballots, "check", "-", "--methods", "irv,borda", "--format", "json").succeeds(t))
	for k, want := range []string{"fails", "holds"} {
		if p := document.Methods[k].Properties[14]; p.Property != "no-show" || p.Verdict != want {
			t.Errorf("%s: %+v", document.Methods[k].Method, p)
		}
	}
	wantText(t, runCLC(t, "check", "public-choice", "--methods", "irv,borda").succeeds(t), "Instant runoff needs ballots", "\nBorda ")
	runCLC(t, "check", "jump", "--methods", "irv", "--method", "borda").fails(t, exitBadUsage, "either --method or --methods")
}
