package cli

import (
	"encoding/csv"
	"encoding/xml"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"clc/ui/internal/report"
)

type pictureJSON struct {
	Points []struct {
		Weights, At []float64
		Results     []report.Entry
		Against     struct{ Winners []string }
	}
}

func wantRatesOf(t *testing.T, election string, got []report.Entry) {
	t.Helper()
	want := decodeJSON[struct{ Results []report.Entry }](t, runWithInput(t, election, "rate", "-", "--format", "json").succeeds(t)).Results
	if !slices.EqualFunc(got, want, func(a, b report.Entry) bool {
		return a.Option == b.Option && a.Place == b.Place && a.RankRate == b.RankRate && math.Abs(a.FractionRate-b.FractionRate) < 1e-9
	}) {
		t.Errorf("got %v, but clc rate gives %v for\n%s", got, want, election)
	}
}

func TestMapPointsAreTheirElections(t *testing.T) {
	const others = "options: a, b, c\n3: c > a\n"
	args := []string{"map", "-", "--ballot", "b", "--ballot", "a > b > c", "--ballot", "c = b", "--total", "10", "--steps", "4", "--against", "irv", "--format", "json"}
	points := decodeJSON[pictureJSON](t, runWithInput(t, others+"2: b\n5: b\n1: b = c", args...).succeeds(t)).Points
	if len(points) != 15 || !slices.Equal(points[0].Weights, []float64{10, 0, 0}) || !slices.Equal(points[0].Against.Winners, []string{"b"}) {
		t.Fatalf("got %+v", points)
	}
	for _, point := range points {
		w := point.Weights
		wantRatesOf(t, fmt.Sprintf("%s%v: b\n%v: a > b > c\n%v: b = c", others, w[0], w[1], w[2]), point.Results)
	}
}

func TestPlanePointsAreTheirElections(t *testing.T) {
	const election = "options: a, b, c\nspace: plane\nreach: 50\nposition a: 20 30\nposition b: 80 40\nposition c: 50 90\nbloc: 4 at 30 30 spread 9\nbloc: 7 at %v %v spread 15"
	points := decodeJSON[pictureJSON](t, runWithInput(t, fmt.Sprintf(election, 1, 2), "plane", "-", "--bloc", "2", "--steps", "3", "--format", "json").succeeds(t)).Points
	if len(points) != 16 {
		t.Fatalf("got %d points", len(points))
	}
	for _, point := range points {
		wantRatesOf(t, fmt.Sprintf(election, point.At[0], point.At[1]), point.Results)
	}
}

func TestPicturesKeepNamesAsText(t *testing.T) {
	const election = "title: <script>\noptions: \"=a<b>\", \"x\"\\x1b\"&\"\nspace: line\nposition \"=a<b>\": 20\nposition \"x\"\\x1b\"&\": 70\nbloc: 9 at 40 spread 20"
	for command, points := range map[string]int{"map": 6, "plane": 3} {
		run := func(format string) string {
			out := runWithInput(t, election, command, "-", "--steps", "2", "--against", "plurality", "--format", format).succeeds(t)
			if strings.Contains(out, "\x1b") {
				t.Errorf("%s as %s has an escape", command, format)
			}
			return out
		}
		wantText(t, run("text"), "CLC: =a<b> leads by", "Plurality: =a<b> leads by", fmt.Sprintf("of the %d points", points))
		if rows, err := csv.NewReader(strings.NewReader(run("csv"))).ReadAll(); err != nil || len(rows) != 1+2*points || !slices.Contains(rows[1], "'=a<b>") {
			t.Errorf("%s as CSV: %v, %v", command, rows, err)
		}
		var picture struct {
			Title string `xml:"title"`
		}
		if err := xml.Unmarshal([]byte(run("svg")), &picture); err != nil || picture.Title != "<script>" {
			t.Errorf("%s as SVG: %q, %v", command, picture.Title, err)
		}
	}
}

func TestPicturesRefuseWithTheReason(t *testing.T) {
	runCLC(t, "map", "cycle", "--ballot", "a", "--ballot", "a").fails(t, exitBadUsage, "are the same")
	runCLC(t, "map", "cycle", "--ballot", "a", "--ballot", "b", "--ballot", "c").fails(t, exitBadUsage, "--total")
	runCLC(t, "map", "cycle", "--ballot", "a", "--ballot", "b", "--ballot", "c", "--ballot", "a > b").fails(t, exitBadUsage, "three corners")
	runCLC(t, "map", "cycle", "--total", "-1").fails(t, exitBadUsage, "above 0")
	runCLC(t, "map", "cycle", "--option", "z").fails(t, exitBadUsage, `no option "z"`)
	runCLC(t, "map", "debian-2006", "--total", "9", "--steps", "400").fails(t, exitBadInput, "too large", "try --steps")
	runCLC(t, "plane", "cycle").fails(t, exitBadInput, "not on a plane")
	runCLC(t, "plane", "squeeze", "--bloc", "2").fails(t, exitBadUsage, "no bloc 2")
}
