package sweep

import (
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode"

	"clc/engine/exact"
	"clc/engine/lab"
	"clc/engine/methods"
	"clc/profiles"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane"
	"clc/ui/internal/uitest/experimenttest"
)

// sweepOf sweeps the first ballot of an election.
func sweepOf(p *profiles.Profile, points int, against string) *lab.Sweep {
	plan := lab.SweepPlan{Change: lab.AddBallot{Ballot: p.Ballots[0]}, Points: points}
	plan.From, plan.To, _ = plan.Change.Range(p)
	if against != "" {
		plan.Against = new(experimenttest.Must(methods.Find(against)))
	}
	return experimenttest.Must(lab.Lab{}.Sweep(context.Background(), experimenttest.Tallied(p), plan))
}

func plotOf(s *lab.Sweep, look style, cursor, width, height int) plot {
	look.top, look.places = defaultTop, max(look.places, 1)
	return newPlot(s, explain.NewNames(s.Base.Options), look, cursor, width, height)
}

func textOf(p plot) string { return strings.Join(p.render(draw.Theme{}), "\n") }

func wantPatterns(t *testing.T, text string, patterns ...string) {
	t.Helper()
	for _, pattern := range patterns {
		if !regexp.MustCompile(pattern).MatchString(text) {
			t.Errorf("no %s in\n%s", pattern, text)
		}
	}
}

func TestPlotFitsAnySize(t *testing.T) {
	theme := experimenttest.Coloured()
	for name, p := range experimenttest.Awkward() {
		s, names := sweepOf(p, 21, "schulze-margins"), explain.NewNames(p.Options)
		for k, width := range []int{0, 1, 12, 33, 34, 35, 50, 69, 70, 81, 136, 250} {
			for _, height := range []int{0, 1, 6, 7, 10, 17, 30, 70} {
				look := style{rate: pane.Rate((k + height) % 2), top: defaultTop, places: k % 5, zoomed: k%2 == 0, values: k%3 == 0}
				what, lines := fmt.Sprintf("%s at %dx%d", name, width, height), newPlot(s, names, look, (k*2+height)%22-1, width, height).render(theme)
				if len(lines) != height {
					t.Fatalf("%s: %d lines", what, len(lines))
				}
				experimenttest.CheckLines(t, what, append(lines, describe(draw.Theme{}, names, s.Plan.Change, width)), width)
			}
		}
	}
}

func TestASCIIPlotIsASCII(t *testing.T) {
	s, theme := sweepOf(experimenttest.Random(9, "o%d"), 101, "irv"), draw.Theme{ASCII: true}
	for _, height := range []int{1, 24} {
		text := theme.Finish(strings.Join(plotOf(s, style{zoomed: true, values: true}, 7, 80, height).render(theme), "\n"))
		if strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII }) {
			t.Errorf("not ASCII:\n%s", text)
		}
	}
}

func TestPlotOfJump(t *testing.T) {
	wantPatterns(t, textOf(plotOf(sweepOf(experimenttest.Example("jump"), 101, "irv"), style{}, 50, 80, 20)),
		`rank-like rate.* at 50\n`, `r right +1\.9\d+\n`, `◆ new order`, `0 +20 +40 +60 +80 +100 +votes added`,
		`centre ━+=?┃right ━+ +CLC winner`, `┃left ━*=?┃right ━+ +IRV winner`)
}

// On jump the order at the start is the reverse, for right, of the order at the end.
func TestTheLegendIsInTheOrderOfItsOwnValues(t *testing.T) {
	s := sweepOf(experimenttest.Example("jump"), 101, "")
	wantPatterns(t, textOf(plotOf(s, style{}, 0, 80, 20)), `at 0\n.*│ c centre +1\.8000\n.*│ l left +1\.9111\n.*│ r right +2\.2889\n`)
	wantPatterns(t, textOf(plotOf(s, style{}, draw.NoCursor, 80, 20)), `(?s)at 100\n.*[⠁-⣿r]  r right +1\.6737\n.*[⠁-⣿c]  c centre +1\.9368\n.*[⠁-⣿l]  l left +2\.3895\n`)
}

// A curve must start in the row whose label is its rate.
func TestCurvesAgreeWithTheAxis(t *testing.T) {
	p := &profiles.Profile{
		Options: []profiles.Option{{ID: "a"}, {ID: "b"}},
		Ballots: []*profiles.Ballot{profiles.Ranked(exact.Int(2), 1), profiles.Ranked(exact.Int(8), 0)},
	}
	for rate, want := range map[pane.Rate]string{pane.RankLike: `\A.*\n(.*\n)?1\.2 ┤[⠁-⣿]`, pane.FractionLike: `\A.*\n(.*\n)?80% ┤[⠁-⣿]`} {
		wantPatterns(t, textOf(plotOf(sweepOf(p, 11, ""), style{rate: rate}, draw.NoCursor, 60, 17)), want)
	}
}

func TestCurvesTakeMostOfTheRows(t *testing.T) {
	s := sweepOf(experimenttest.Example("velazquez"), 51, "")
	for height := 12; height < 50; height++ {
		p := plotOf(s, style{}, draw.NoCursor, 100, height)
		drawn := slices.DeleteFunc(p.render(draw.Theme{}), func(line string) bool { return !regexp.MustCompile(`[⠁-⣿]`).MatchString(line) })
		if 3*len(drawn) < 2*p.Rows() {
			t.Errorf("curves in %d of %d rows:\n%s", len(drawn), p.Rows(), textOf(p))
		}
	}
}

func TestAClickOnTheCursorFindsItsPoint(t *testing.T) {
	s := sweepOf(experimenttest.Example("velazquez"), 21, "irv")
	for height, mark := range map[int]*regexp.Regexp{14: regexp.MustCompile(`(?m)^( *└[^▲]*)▲`), 1: regexp.MustCompile(`(.*)█`)} {
		for cursor := range s.Points {
			p := plotOf(s, style{}, cursor, 80, height)
			if got := p.pointAt(draw.Width(mark.FindStringSubmatch(textOf(p))[1])); got != cursor {
				t.Errorf("height %d: a click on point %d gives %d", height, cursor, got)
			}
			if first, last := p.pointAt(-5), p.pointAt(500); first != 0 || last != 20 {
				t.Errorf("beyond the ends: %d and %d", first, last)
			}
		}
	}
}

func TestAFewCurvesStandOutAmongMany(t *testing.T) {
	s := sweepOf(experimenttest.Random(12, "o%d"), 21, "")
	if front, back := (style{top: defaultTop}).choose(s); len(front) != highlightedCurves || len(back) != 12-highlightedCurves || s.Points[0].Places[front[0]] != 1 && s.Points[20].Places[front[0]] != 1 {
		t.Errorf("%v in front of %v", front, back)
	}
	text := textOf(plotOf(s, style{highlight: []int{7, 3}}, 0, 80, 24))
	if lettered := regexp.MustCompile(`[│↑↓] [^·] (o\d+)`).FindAllStringSubmatch(text, -1); len(lettered) != 2 || !slices.Contains([]string{"o3o7", "o7o3"}, lettered[0][1]+lettered[1][1]) {
		t.Errorf("lettered: %v in\n%s", lettered, text)
	}
}

func TestTheLotteryLeapsBesideTheShares(t *testing.T) {
	s := sweepOf(experimenttest.Example("jump"), 101, "maximal-lottery")
	wantPatterns(t, textOf(plotOf(s, style{rate: pane.FractionLike, values: true}, 0, 80, 30)),
		`CLC: fraction-like rate`, `Maximal lottery: probability\n.*c centre +100\.00%\n`)
}

func TestATieOnAPointIsOneCrossing(t *testing.T) {
	s := sweepOf(experimenttest.Example("jump"), 101, "")
	if got := plotOf(s, style{}, 0, 80, 20).Guides; !slices.Equal(got, []int{50}) {
		t.Errorf("the winner changes at %v", got)
	}
	if got := crossings(s); len(got) != 2 || got[1] != 50 {
		t.Errorf("crossings at %v, of the changes %v", got, s.OrderChanges())
	}
}

func TestPointsWithoutVotersLeaveAGap(t *testing.T) {
	p := &profiles.Profile{Options: []profiles.Option{{ID: "a"}, {ID: "b"}}, Ballots: []*profiles.Ballot{profiles.Ranked(exact.Int(0), 1)}}
	wantPatterns(t, textOf(plotOf(sweepOf(p, 5, "irv"), style{}, 0, 50, 10)), `(?s)b +–\n.* {9}┃b ━+ +CLC winner`)
}

func TestDescribe(t *testing.T) {
	p := experimenttest.Example("jump")
	for want, change := range map[string]lab.Change{
		"Adding votes for right > centre > left":                           lab.AddBallot{Ballot: p.Ballots[0]},
		"Moving votes from right > centre > left to left > centre > right": lab.MoveWeight{From: p.Ballots[0], To: p.Ballots[1]},
		"Varying the score of right over left":                             lab.VaryCell{X: 2},
	} {
		if got := describe(draw.Theme{}, explain.NewNames(p.Options), change, 80); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func BenchmarkPlot(b *testing.B) {
	s, theme := sweepOf(experimenttest.Random(15, "option %d"), 200, "irv"), experimenttest.Coloured()
	for b.Loop() {
		plotOf(s, style{}, 70, 136, 30).render(theme)
	}
}
