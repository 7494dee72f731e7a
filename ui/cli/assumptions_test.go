package cli

import (
	"encoding/xml"
	"fmt"
	"strings"
	"testing"

	"clc/ui/internal/explain"
)

// tiedRanks could as well be stars.
const tiedRanks = "Voter,Oak,Elm,Ash\nAnn,1,1,2\nBob,1,2,3\nCy,1,3,2\n"

type assumedJSON struct{ Assumptions []explain.Assumption }

func TestAnAssumptionOpensEveryResult(t *testing.T) {
	inFolder(t, map[string]string{"v.csv": tiedRanks})
	const heading = "The winner depends on an assumption. Are the numbers ranks or scores?"
	for _, command := range []string{"rate", "compare", "close", "check", "sweep", "map"} {
		if text := runCLC(t, command, "v.csv").succeeds(t); !strings.HasPrefix(text, heading) {
			t.Errorf("%s starts with %.100q", command, text)
		}
		got := decodeJSON[assumedJSON](t, runCLC(t, command, "v.csv", "--format", "json").succeeds(t))
		const want = "[{Are the numbers ranks or scores? [{the lowest number is best [--lower-is-better]  [Oak]} {the highest number is best [--higher-is-better]  [Ash]}]}]"
		if fmt.Sprint(got.Assumptions) != want {
			t.Errorf("%s has %v", command, got.Assumptions)
		}
	}
	for _, format := range []string{"markdown", "latex", "html"} {
		text := runCLC(t, "rate", "v.csv", "--format", format).succeeds(t)
		if at := strings.Index(text, heading); at < 0 || at > strings.Index(text, "Oak wins") || !strings.Contains(text, "Ash wins") {
			t.Errorf("%s does not open with the assumption:\n%s", format, text)
		}
	}
	if text := runCLC(t, "rate", "v.csv").succeeds(t); !strings.HasSuffix(text, heading+" See the top.\n") {
		t.Errorf("the result does not end with a reminder:\n%s", text)
	}
	picture := runCLC(t, "sweep", "v.csv", "--format", "svg").succeeds(t)
	if wantText(t, picture, heading); xml.Unmarshal([]byte(picture), new(struct{})) != nil {
		t.Errorf("the picture is no XML:\n%s", picture)
	}
	for _, args := range []string{"rate v.csv --format csv", "convert v.csv --to clc", "rate v.csv -o out.txt"} {
		wantText(t, runCLC(t, strings.Fields(args)...).stderr, heading, "--higher-is-better")
	}
	wantText(t, runCLC(t, "inspect", "v.csv").succeeds(t), heading, "Ash wins")
	wantText(t, runWithInput(t, tiedRanks, "rate", "-").succeeds(t), heading, "Ash wins")
}

func TestStrictRefusesAnAssumption(t *testing.T) {
	inFolder(t, map[string]string{"v.csv": tiedRanks})
	runCLC(t, "rate", "v.csv", "--strict").fails(t, exitBadInput, "--strict allows no assumption", "\n  --lower-is-better", "\n  --higher-is-better")
	sure := decodeJSON[assumedJSON](t, runCLC(t, "rate", "v.csv", "--strict", "--lower-is-better", "--format", "json").succeeds(t))
	if sure.Assumptions == nil || len(sure.Assumptions) > 0 {
		t.Errorf("a sure reading has %#v", sure.Assumptions)
	}
}

func TestFilesOfOneKindShareAnAssumption(t *testing.T) {
	inFolder(t, map[string]string{"n.csv": tiedRanks, "s.csv": tiedRanks, "w.clc": "Oak > Elm"})
	got := decodeJSON[assumedJSON](t, runCLC(t, "rate", "n.csv", "s.csv", "w.clc", "--format", "json").succeeds(t)).Assumptions
	if len(got) != 1 || !strings.HasPrefix(got[0].About, "In n.csv") || fmt.Sprint(got[0].Readings[1].Winners) != "[Ash]" {
		t.Errorf("got %v", got)
	}
}

func TestAdviceFitsACommandWithAnOptionFlagOfItsOwn(t *testing.T) {
	inFolder(t, map[string]string{"v.csv": "1st,2nd\nOak,Elm\nElm,None\nAsh,Oak\n"})
	runCLC(t, "map", "v.csv", "--strict").fails(t, exitBadInput, "--table-option None")
	wantText(t, runCLC(t, "map", "v.csv", "--strict", "--table-option", "None", "--option", "Oak", "--format", "json").succeeds(t), `"None"`)
}
