package close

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
		found := experimenttest.Must(search(t.Context(), experimenttest.Small, e, nil))
		return len(found.Leaders) + len(found.Tips), func(theme draw.Theme, names explain.Names, width int) pane.Table {
			return newTable(theme, names, found, width)
		}
	})
}

func TestClosenessStatesItsResolution(t *testing.T) {
	p := experimenttest.Example("jump")
	e, names := experimenttest.Tallied(p), explain.NewNames(p.Options)
	experimenttest.WantInTable(t, newTable(draw.Theme{}, names, experimenttest.Must(search(t.Context(), lab.Lab{}, e, nil)), 80),
		`^left would catch up with centre given 10 more votes`, `^left +\+10 +11\.1% +█`, `narrowed down to 0\.01`)
	experimenttest.WantInTable(t, newTable(draw.Theme{}, names, experimenttest.Must(search(t.Context(), lab.Lab{}, e, p.Ballots[2])), 80),
		`^Nothing catches up with centre within 500 more votes for centre > left > right`, `^left +over 500`)
}

func TestTiedLeadersAreToldApart(t *testing.T) {
	p := experimenttest.Example("all-tie")
	found := experimenttest.Must(search(t.Context(), lab.Lab{}, experimenttest.Tallied(p), nil))
	experimenttest.WantInTable(t, newTable(draw.Theme{}, explain.NewNames(p.Options), found, 80),
		`^a, b and c tie for first place. b would be the only winner given 0.01 more`, `^a +\+2.01 +to win alone`, `^c +\+4.01 `,
		`Head to head, a loses to b \(4 to 6\) and beats c \(7 to 3\)`)
}
