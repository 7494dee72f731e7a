package cli

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"clc/ui/internal/report"
)

type sweepDocument struct {
	Change       struct{ Kind, Ballot string }
	Warnings     []string
	OrderChanges []float64 `json:"order_changes"`
	Points       []struct {
		Weight  float64
		Results []report.Entry
		Against *struct{ Winners []string }
	}
}

func TestSweepPointsEqualClcRate(t *testing.T) {
	const options = "options: a, b, c\n"
	for _, c := range []struct {
		flags []string
		at    func(weight float64) string
	}{
		{[]string{"--ballot", "c > a"}, func(w float64) string { return fmt.Sprintf("5: a > b\n3: b = c\n%g: c > a", w) }},
		{[]string{"--move-from", "a > b", "--ballot", "c"}, func(w float64) string { return fmt.Sprintf("%g: a > b\n3: b = c\n%g: c", 5-w, w) }},
		{[]string{"--cell", "b > c"}, func(w float64) string { return fmt.Sprintf("matrix: 9\n a: * 5 2\n b: 4 * %g\n c: 6 3 *", w) }},
	} {
		args := slices.Concat([]string{"sweep", "-", "--from", "0", "--to", "5", "--points", "11", "--variant", "dual", "--format", "json"}, c.flags)
		points := decodeJSON[sweepDocument](t, runWithInput(t, options+c.at(0), args...).succeeds(t)).Points
		if len(points) != 11 {
			t.Fatalf("%v: %d points", c.flags, len(points))
		}
		for k, point := range points {
			fresh := runWithInput(t, options+c.at(float64(k)/2), "rate", "-", "--variant", "dual", "--format", "json").succeeds(t)
			same := slices.EqualFunc(point.Results, decodeJSON[struct{ Results []report.Entry }](t, fresh).Results, func(a, b report.Entry) bool {
				return a.Option == b.Option && a.Place == b.Place && a.RankRate == b.RankRate && math.Abs(a.FractionRate-b.FractionRate) < 1e-10
			})
			if !same || point.Weight != float64(k)/2 {
				t.Errorf("%v at %g: %+v, want\n%s", c.flags, point.Weight, point.Results, fresh)
			}
		}
	}
}

func TestSweepShowsTheLeapOnJump(t *testing.T) {
	s := decodeJSON[sweepDocument](t, runCLC(t, "sweep", "jump", "--against", "irv", "--format", "json").succeeds(t))
	if s.Change.Kind != "add" || s.Change.Ballot != "right > centre > left" || !slices.Equal(s.OrderChanges, []float64{26, 27, 50, 51}) {
		t.Errorf("%+v changes the order at %v", s.Change, s.OrderChanges)
	}
	if before, after := s.Points[10], s.Points[11]; before.Against.Winners[0] != "centre" || after.Against.Winners[0] != "left" || after.Results[0].Option != "centre" {
		t.Errorf("from %+v to %+v", before, after)
	}
	wantText(t, runCLC(t, "sweep", "jump", "--against", "irv").succeeds(t), "IRV winner", "IRV 3rd", "0 to 10*", "11 to 25   left > right > centre")
	records := csvRecords(t, runCLC(t, "sweep", "jump", "--against", "irv", "--format", "csv").succeeds(t))
	if row := records[1+3*11]; len(records) != 1+3*101 || row[0] != "11" || row[2] != "centre" || row[7] != "3" || records[0][7] != "against_place" {
		t.Errorf("%d rows, with %v under %v", len(records), row, records[0])
	}
}

func TestSweepFromNoVoters(t *testing.T) {
	sweep := func(format string) string {
		return runWithInput(t, "options: a, b\n0: a", "sweep", "-", "--ballot", "b", "--against", "irv", "--points", "3", "--format", format).succeeds(t)
	}
	if points := decodeJSON[sweepDocument](t, sweep("json")).Points; points[0].Results == nil || len(points[0].Results) > 0 || points[1].Results[0].Option != "b" {
		t.Errorf("%+v", points)
	}
	wantText(t, sweep("text"), "no count")
	if svg := sweep("svg"); strings.Contains(svg, "NaN") {
		t.Error(svg)
	}
}

func TestSweepSaysWhenTheOtherMethodCannotCount(t *testing.T) {
	run := runCLC(t, "sweep", "public-choice", "--cell", "B > A", "--against", "irv", "--format", "json")
	if s := decodeJSON[sweepDocument](t, run.succeeds(t)); len(s.Warnings) != 1 || s.Points[0].Against != nil {
		t.Errorf("warnings %v", s.Warnings)
	}
	wantText(t, run.stderr, "Instant runoff needs ballots")
}

func TestSweepWritesSVGByExtension(t *testing.T) {
	inFolder(t, nil)
	runCLC(t, "sweep", "velazquez", "--rate", "fraction", "--top", "2", "-o", "slide.svg").succeeds(t)
	wantText(t, contentOf(t, "slide.svg"), `viewBox="0 0 1280 720"`, "top 2 of 6 options", "Gaspar de Fuensalida", "fraction-like rate")
	runCLC(t, "compare", "jump", "-o", "slide.svg").fails(t, exitBadUsage, "cannot write slide.svg")
}

func TestSweepRefusesBadFlags(t *testing.T) {
	for message, args := range map[string][]string{
		`--ballot: column 9: unknown option "lefy"; did you mean "left"?`: {"jump", "--ballot", "right > lefy"},
		"the weight is what varies":                                       {"jump", "--ballot", "5: right"},
		"from 2 to 10001":                                                 {"jump", "--points", "1"},
		"end above its start":                                             {"jump", "--from", "5", "--to", "5"},
		"takes away more":                                                 {"jump", "--from", "-21"},
		"nobody cast":                                                     {"jump", "--move-from", "left", "--ballot", "right"},
		"--move-from needs --ballot":                                      {"jump", "--move-from", "left"},
		"--matrix needs --cell":                                           {"jump", "--matrix", "2"},
		"has no matrix":                                                   {"jump", "--cell", "left > right"},
		"no such matrix":                                                  {"public-choice", "--cell", "A > B", "--matrix", "2"},
		"takes two options":                                               {"public-choice", "--cell", "A"},
		"outside 0 to 37":                                                 {"public-choice", "--cell", "A > B", "--to", "38"},
		"cannot go with":                                                  {"public-choice", "--cell", "A > B", "--ballot", "A"},
		"no ballot to add weight to":                                      {"public-choice"},
		"baldwin, coombs":                                                 {"jump", "--against", "bucklin"},
	} {
		runCLC(t, append([]string{"sweep"}, args...)...).fails(t, exitBadUsage, message)
	}
}

func TestSweepRefusesTooMuchAtOnce(t *testing.T) {
	var ballots strings.Builder
	for x := range 60 {
		fmt.Fprintf(&ballots, "1: o%d\n", x)
	}
	runWithInput(t, ballots.String(), "sweep", "-", "--points", "10001").fails(t, exitBadInput, "too large for 10001 points; the limit for it is 8333")
}

func TestSweepZoomsAndHighlights(t *testing.T) {
	points := decodeJSON[sweepDocument](t, runCLC(t, "sweep", "jump", "--zoom", "--format", "json").succeeds(t)).Points
	if first, last := points[0].Weight, points[len(points)-1].Weight; first != 20 || last != 55 || len(points) != 101 {
		t.Errorf("%d points from %g to %g", len(points), first, last)
	}
	wantText(t, runCLC(t, "sweep", "jump", "--highlight", "Left, right").succeeds(t), "l left", "· centre")
	runCLC(t, "sweep", "jump", "--highlight", "middle").fails(t, exitBadUsage, `no option "middle"`)
}

func TestSweepPlotsTheOtherMethodsValues(t *testing.T) {
	args := []string{"sweep", "jump", "--against", "maximal-lottery", "--values"}
	wantText(t, runCLC(t, args...).succeeds(t), "CLC: fraction-like rate", "Maximal lottery: probability")
	wantText(t, runCLC(t, append(args, "--format", "svg")...).succeeds(t), "Maximal lottery: probability")
	wantText(t, runCLC(t, append(args, "--format", "csv")...).succeeds(t), "against_place,against_value,", ",maximal-lottery,1,1,")
	runCLC(t, "sweep", "jump", "--values").fails(t, exitBadUsage, "--values needs --against")
}
