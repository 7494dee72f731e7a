package picture

import (
	"math"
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
		Steps:  1, Options: 2, Against: Method("irv"),
	}
}

func TestTheLeadFadesToNothingAtTheBorder(t *testing.T) {
	lead, other := leadLayer(duel()), winnerLayer(duel())
	for u, want := range map[float64]shade{0: {0, 1.0 / 3}, 0.249: {0, 0.004 / 3}, 0.251: {1, 0.004 / 3}, 1: {1, 1}} {
		if got := lead.at(u, 0).shade; got.option != want.option || math.Abs(got.strength-want.strength) > 1e-9 {
			t.Errorf("at %v: %v, want %v", u, got, want)
		}
		if other.at(u, 0).strength != 1 {
			t.Errorf("at %v the other method fades", u)
		}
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
		{draw.MakeTheme(draw.Colours256, colour.Dark), []string{"▀", "░"}, []string{"38;2;"}},
		{draw.Theme{}, []string{"░", "aaa", "mmm"}, []string{"▀", "\x1b"}},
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
