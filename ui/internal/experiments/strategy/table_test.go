package strategy

import (
	"testing"

	"clc/engine"
	"clc/engine/methods"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane"
	"clc/ui/internal/uitest/experimenttest"
)

func TestTableFitsAnyWidth(t *testing.T) {
	experimenttest.TableFitsAnyWidth(t, func(e *methods.Election) (int, func(draw.Theme, explain.Names, int) pane.Table) {
		all, err := experimenttest.Small.Strategies(t.Context(), e, methods.CLC(engine.Main))
		if err != nil {
			// A matrix has no voters to ask.
			return 0, func(draw.Theme, explain.Names, int) pane.Table { return pane.Table{} }
		}
		return len(searched(all)), func(theme draw.Theme, names explain.Names, width int) pane.Table {
			return writer{all, theme, names}.table(width)
		}
	})
}
