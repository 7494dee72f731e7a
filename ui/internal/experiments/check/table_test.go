package check

import (
	"strings"
	"testing"

	"clc/engine"
	"clc/engine/lab"
	"clc/engine/methods"
	"clc/ui/internal/colour"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane"
	"clc/ui/internal/uitest/experimenttest"
)

func TestTableFitsAnyWidth(t *testing.T) {
	experimenttest.TableFitsAnyWidth(t, func(e *methods.Election) (int, func(draw.Theme, explain.Names, int) pane.Table) {
		found := experimenttest.Must(experimenttest.Small.Check(t.Context(), e, experimenttest.Must(methods.Find("borda"))))
		return len(findingsFirst(found)), func(theme draw.Theme, names explain.Names, width int) pane.Table {
			return newTable(theme, names, found, width)
		}
	})
}

func TestFailureShowsWithoutColour(t *testing.T) {
	c := experimenttest.Must(lab.Lab{}.Check(t.Context(), experimenttest.Tallied(experimenttest.Example("condorcet-loses")), methods.CLC(engine.Main)))
	experimenttest.WantInTable(t, newTable(draw.Theme{}, explain.NewNames(c.Profile.Options), c, 48), `^A Scale invariance +\? no failure found$`, `^  Condorcet winner +✗ FAILS$`, `^D Rank-like range +✓ holds here$`)
	experimenttest.WantInTable(t, newTable(draw.Theme{}, explain.NewNames(c.Profile.Options), c, 140), `^c {8}the winner  a > b$`)
}

func TestEvidenceColoursOptionsAndNoOtherWords(t *testing.T) {
	c := experimenttest.Must(lab.Lab{}.Check(t.Context(), experimenttest.Tallied(experimenttest.Example("raising-hurts")), methods.CLC(engine.Main)))
	theme, names := draw.MakeTheme(draw.TrueColour, colour.Dark), explain.NewNames(c.Profile.Options)
	for _, f := range c.Findings {
		if plain := evidenceOf(draw.Theme{}, names, f); plain != f.Evidence {
			t.Errorf("%q differs from %q", plain, f.Evidence)
		}
	}
	// The "a" of "a step" is no option.
	if got := evidenceOf(theme, names, findingsFirst(c)[2]); !strings.HasPrefix(got, "Raising \x1b[") || !strings.Contains(got, " a step ") {
		t.Errorf("got %q", got)
	}
}
