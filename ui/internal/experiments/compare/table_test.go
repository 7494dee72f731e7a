package compare

import (
	"errors"
	"strings"
	"testing"

	"clc/engine/exact"
	"clc/engine/methods"
	"clc/profiles"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane"
	"clc/ui/internal/uitest/experimenttest"
)

func TestTableFitsAnyWidth(t *testing.T) {
	experimenttest.TableFitsAnyWidth(t, func(e *methods.Election) (int, func(draw.Theme, explain.Names, int) pane.Table) {
		found := experimenttest.Must(experimenttest.Small.Compare(t.Context(), e))
		return len(found.Counts), func(theme draw.Theme, names explain.Names, width int) pane.Table {
			return newTable(theme, names, found, width)
		}
	})
}

func compared(t *testing.T, p *profiles.Profile, width int) pane.Table {
	return newTable(draw.Theme{}, explain.NewNames(p.Options), experimenttest.Must(experimenttest.Small.Compare(t.Context(), experimenttest.Tallied(p))), width)
}

func TestDisagreementShowsWithoutColour(t *testing.T) {
	experimenttest.WantInTable(t, compared(t, experimenttest.Example("jump"), 100), `^CLC main elects centre; only Plurality disagrees`, `^Approval +does not apply`,
		`^Plurality +! left +2▼ 33\.3% +1▲ 44\.4% +3 +22\.2%$`, `^Ranked pairs +centre +1 +2 +3$`, `! other winner`)
	experimenttest.WantInTable(t, compared(t, experimenttest.Example("jump"), 48), `^Plurality +! left +2▼ +1▲ +3$`)
	evenCycle := experimenttest.Example("cycle").Edited(func(p *profiles.Profile) {
		p.Ballots = []*profiles.Ballot{profiles.Ranked(exact.Int(1), 0, 1, 2), profiles.Ranked(exact.Int(1), 1, 2, 0), profiles.Ranked(exact.Int(1), 2, 0, 1)}
	})
	experimenttest.WantInTable(t, compared(t, evenCycle, 80), `^Ranked pairs\* `, `\* tie-break`, `came later in input order`)
	experimenttest.WantInTable(t, compared(t, experimenttest.Example("debian-2006"), 120), `^Instant runoff +needs ballots, and there is only a matrix$`)
	experimenttest.WantInTable(t, compared(t, experimenttest.Awkward()["many"], 80), `^method +order, winner first$`, `^CLC dual +! .* [>=] …$`)
}

func TestFindingsComeFirst(t *testing.T) {
	rows := compared(t, experimenttest.Example("jump"), 48).Rows
	for k, want := range map[int]string{0: "CLC main", 1: "Plurality", len(rows) - 1: "Approval"} {
		if !strings.HasPrefix(rows[k], want) {
			t.Errorf("row %d is %q, want %s", k, rows[k], want)
		}
	}
}

func TestEveryWorkingFitsAndHasSteps(t *testing.T) {
	for name, p := range experimenttest.Awkward() {
		e, names := experimenttest.Tallied(p), explain.NewNames(p.Options)
		for _, m := range methods.Catalog() {
			working, err := m.Working(t.Context(), e)
			if _, unavailable := errors.AsType[*methods.UnavailableError](err); unavailable {
				continue
			} else if err != nil {
				t.Fatal(err)
			}
			for _, width := range []int{20, 76} {
				steps := workingWriter{experimenttest.Coloured(), names, width}.steps(working)
				experimenttest.CheckLines(t, name+" by "+m.ID, steps, width)
				if _, isCLC := m.Variant(); len(steps) == 0 && !isCLC && name == "velazquez" {
					t.Errorf("%s shows no working", m.ID)
				}
			}
		}
	}
}
