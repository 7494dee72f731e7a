package picture

import (
	"math"
	"slices"
	"strings"
	"testing"

	"clc/engine/lab"
	"clc/engine/methods"
	"clc/ui/internal/colour"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane"
)

// duel runs from option 0 leading by 0.2 on the left to option 1 leading by 0.6 on the right, so they tie a quarter of the way.
func duel() *Field {
	point := func(rank float64, places, order []int) *lab.Point {
		return &lab.Point{Rates: lab.Rates{Places: places, Ranks: []float64{rank, 3 - rank}}, Order: order, Other: &methods.Outcome{Places: places}}
	}
	return &Field{
		Points: []*lab.Point{point(1.4, []int{1, 2}, []int{0, 1}), point(1.8, []int{2, 1}, []int{1, 0})},
		Around: func(u, _ float64) ([4]Neighbour, bool) { return [4]Neighbour{{0, 1 - u}, {1, u}}, true },
		Steps:  1, Options: 2, Against: Method("schulze"),
	}
}

func TestEachSideOfABorderHasItsOwnLead(t *testing.T) {
	f := duel()
	lead, flat := winnerLayer(f, f.Leads(false)), winnerLayer(f, f.Leads(true))
	for u, want := range map[float64]shade{0: {0, 1.0 / 3}, 0.249: {0, 1.0 / 3}, 0.251: {1, 1}, 1: {1, 1}} {
		if got := lead.at(u, 0).shade; got.option != want.option || math.Abs(got.strength-want.strength) > 1e-9 {
			t.Errorf("at %v: %v, want %v", u, got, want)
		}
		if flat.at(u, 0).strength != 1 {
			t.Errorf("at %v a method without a figure fades", u)
		}
	}
	if text := strings.Join(Figure{Field: f, Names: explain.Names{Tags: []string{"a", "b"}}}.Draw(draw.Theme{}, Shape{Aspect: 1}, 60, 20).Legend, " "); !strings.Contains(text, "drawn flat") {
		t.Errorf("the legend does not label it: %s", text)
	}
}

func TestAPictureFadesToLightUnlessTheTerminalIsKnownToBeDark(t *testing.T) {
	for scheme, isLight := range map[colour.Scheme]bool{colour.Auto: true, colour.Light: true, colour.Dark: false} {
		if faded := colourOf(scheme, shade{option: 0}); faded == white != isLight {
			t.Errorf("scheme %d fades to %s", scheme, faded.Hex())
		}
	}
}

func TestANameStepsAsideForAMark(t *testing.T) {
	taken := []box{{100, 100, 22, 22}, {100, 78, 22, 22}}
	if name := (box{100, 100, 60, 18}).clearOf(taken); slices.ContainsFunc(taken, name.overlaps) {
		t.Errorf("the name is at %v", name)
	}
}

func TestContoursLieAtRoundRates(t *testing.T) {
	r := rateLayer(duel(), 0, pane.RankLike, 4).raster(40, 1)
	var labels []string
	for k, s := range r.spots() {
		labels = append(labels, r.contour(s.of))
		if want := float64(k+1) / 4; math.Abs(s.u-want) > 1.0/40 {
			t.Errorf("the contour %s is at %v, want %v", labels[k], s.u, want)
		}
	}
	if strings.Join(labels, " ") != "1.5 1.6 1.7" {
		t.Errorf("the contours are %v", labels)
	}
}

func TestEachTerminalGetsWhatItCanShow(t *testing.T) {
	figure := Figure{Field: duel(), Names: explain.Names{Tags: []string{"ann", "amy"}}}
	for _, c := range []struct {
		theme      draw.Theme
		has, hasNo []string
	}{
		{draw.MakeTheme(draw.TrueColour, colour.Dark), []string{"▀", "48;2;"}, []string{"░"}},
		{draw.MakeTheme(draw.Colours256, colour.Dark), []string{"▀", "▒"}, []string{"38;2;"}},
		{draw.Theme{}, []string{"▒", "aaa", "mmm"}, []string{"▀", "\x1b"}},
		{draw.Theme{ASCII: true}, []string{"#", "aaa"}, []string{"░", "█", "·"}},
	} {
		text := strings.Join(figure.Draw(c.theme, Shape{Aspect: 1}, 60, 20).Lines, "\n")
		for _, part := range c.has {
			if !strings.Contains(text, part) {
				t.Errorf("no %q in\n%s", part, text)
			}
		}
		for _, part := range c.hasNo {
			if strings.Contains(text, part) {
				t.Errorf("%q in\n%s", part, text)
			}
		}
	}
}
