package bootstrap

import (
	"testing"

	"clc/engine/lab"
	"clc/engine/methods"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane"
	"clc/ui/internal/uitest/experimenttest"
)

func TestTableFitsAnyWidth(t *testing.T) {
	experimenttest.TableFitsAnyWidth(t, func(e *methods.Election) (int, func(draw.Theme, explain.Names, int) pane.Table) {
		found := experimenttest.Must(experimenttest.Small.Bootstrap(t.Context(), e, 10, 1))
		return len(found.Options), func(theme draw.Theme, names explain.Names, width int) pane.Table {
			return newTable(theme, names, found, pane.Rate(width%2), width)
		}
	})
}

func TestBootstrapShowsIntervals(t *testing.T) {
	p := experimenttest.Example("jump")
	b := &lab.Bootstrap{Samples: 2000, Seed: 7, Options: []lab.Spread{
		{Option: 1, Place: 1, First: 0.9995, Rank: lab.Interval{Rate: 1.5, Low: 1, High: 2}},
		{Option: 0, Place: 2, First: 0.0005, Rank: lab.Interval{Rate: 2.5, Low: 2, High: 3}},
	}}
	experimenttest.WantInTable(t, newTable(draw.Theme{}, explain.NewNames(p.Options), b, pane.RankLike, 80), `of 2,000 resamples \(seed 7\)`,
		`^1 centre +1\.5000 +1\.0000 – 2\.0000 >99\.9% +├─+●─+┤·+$`, `^2 left .* <0\.1% +·+├─+●─+┤$`)
}
