package why

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"clc/engine"
	"clc/engine/exact"
	"clc/engine/lab"
	"clc/engine/methods"
	"clc/profiles"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane"
	"clc/ui/internal/report"
	"clc/ui/internal/uitest/experimenttest"
)

// swapped counts the election afresh, with one voter moved from one side of a duel to the other.
func swapped(t *testing.T, p *profiles.Profile, over, under int) *engine.Result {
	scores := experimenttest.Must(p.Scores())
	votes := scores.Votes
	scores.Votes = exact.Tabulate(scores.Size(), func(x, y int) exact.Number {
		return votes.At(x, y).Add(map[[2]int]exact.Number{{over, under}: exact.Int(1), {under, over}: exact.Int(-1)}[[2]int{x, y}])
	})
	return experimenttest.Must(engine.Rate(t.Context(), scores, p.Method))
}

func TestEveryFigureAgreesWithFreshCounts(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	for trial := range 600 {
		p := experimenttest.Seeded(random, trial%3 == 0)
		x, n := random.IntN(len(p.Options)), len(p.Options)
		a := experimenttest.Must(newAnswer(t.Context(), lab.Lab{}, p, experimenttest.Must(p.Rate(t.Context())), x))
		got := newJSON(report.Rating{Profile: p, Result: a.counted.Result}, a)
		fresh, scores := experimenttest.Must(p.Rate(t.Context())), experimenttest.Must(p.Scores())
		check := func(what string, got, want float64) {
			t.Helper()
			if math.Abs(got-want) > 1e-9 {
				t.Fatalf("trial %d, %+v: %s is %v, want %v", trial, p.Method, what, got, want)
			}
		}
		voters, direct, projected := scores.Voters.Float64(), float64(n), float64(n)
		if p.Method.RankFrom == engine.FromLosses {
			direct, projected = 1, 1
		}
		for _, rival := range got.Rivals {
			y := int(rival.Option[0] - 'a')
			pro, contra := scores.Votes.At(x, y).Float64(), scores.Votes.At(y, x).Float64()
			if p.Method.Variant == engine.Margin {
				pro, contra = (voters+pro-contra)/2, (voters+contra-pro)/2
			}
			check("a score", rival.Score, pro)
			check("a projected score", rival.Projected, fresh.Table(engine.ProjectedScores).Float(x, y))
			if p.Method.RankFrom == engine.FromLosses {
				direct, projected = direct+contra/voters, projected+rival.ProjectedAgainst/voters
			} else {
				direct, projected = direct-pro/voters, projected-rival.Projected/voters
			}
		}
		check("the number of rivals", float64(len(got.Rivals)), float64(n-1))
		check("the direct rank", got.DirectRank, direct)
		check("the rank", got.RankRate, fresh.RankRate(x))
		check("the sum of the rivals", projected, fresh.RankRate(x))
		for k := range n * n {
			over, under, said := k/n, k%n, 0.0
			if at := slices.IndexFunc(got.Swaps, func(s swapJSON) bool { return s.Over == p.Options[over].ID && s.Under == p.Options[under].ID }); at >= 0 {
				said = got.Swaps[at].RankChange
			}
			if scores.Votes.At(under, over).Float64() >= 1 {
				said -= swapped(t, p, over, under).RankRate(x) - fresh.RankRate(x)
			}
			check("the error of a swap", said, 0)
		}
		for _, rival := range a.Rivals {
			checkReason(t, a.counted, x, rival)
		}
	}
}

// checkReason works the projected score out again from nothing but the duels that the reason names.
func checkReason(t *testing.T, c *explain.Counted, x int, rival explain.Rival) {
	t.Helper()
	result, gap := c.Result, rival.Gap
	if (gap == nil) != (result.Place(x) == result.Place(rival.Option)) {
		t.Fatalf("%d and %d have the gap %v", x, rival.Option, gap)
	}
	if gap == nil {
		return
	}
	score := func(r explain.Route) exact.Number { return result.Table(engine.DirectScores).At(r.Duel[0], r.Duel[1]) }
	lead := score(gap.Ahead).Sub(score(gap.Back))
	from, to := c.CountedCell(x, rival.Option)
	if result.Position(from) > result.Position(to) {
		lead = lead.Neg()
	}
	derived := result.Table(engine.IntermediateTurnovers).At(gap.Upper, gap.Lower).Add(lead).Quo(exact.Int(2))
	if want := result.Table(engine.ProjectedScores).At(from, to); !derived.Equal(want) {
		t.Fatalf("%+v: the reason %+v gives %s for %d over %d, want %s", result.Settings(), gap, derived, from, to, want)
	}
}

func TestTheTableFitsAnyWidth(t *testing.T) {
	experimenttest.TableFitsAnyWidth(t, func(e *methods.Election) (int, func(draw.Theme, explain.Names, int) pane.Table) {
		a := experimenttest.Must(newAnswer(t.Context(), lab.Lab{Budget: 1e6}, e.Profile(), experimenttest.Must(e.Profile().Rate(t.Context())), 0))
		explainer := explain.Explainer{Counted: a.counted}
		return len(a.lines(explainer)), func(theme draw.Theme, _ explain.Names, width int) pane.Table {
			table, _ := newTable(theme, explainer, a, width)
			if text := strings.Join(table.Details, ""); strings.Contains(text, "%!") {
				t.Fatalf("a sentence is broken: %s", text)
			}
			return table
		}
	})
}
