package stages

import (
	"cmp"
	"math"

	"clc/engine"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/words"
)

func order(s scene) content {
	// The columns with a direction say which way is a gain.
	columns := []struct {
		title string
		gain  float64
		value func(engine.Record) float64
	}{
		{"wins", 1, func(r engine.Record) float64 { return float64(r.Wins) }},
		{"ties", 0, func(r engine.Record) float64 { return float64(r.Ties) }},
		{"losses", 0, func(r engine.Record) float64 { return float64(r.Losses) }},
		{"place", -1, engine.Record.Copeland},
	}
	grid := s.grid(len(columns), func(row, index int) draw.Cell {
		x, column := s.axis[row], columns[index]
		value := column.value(s.Result.Record(x))
		cell := draw.Cell{Text: words.Votes(value), Lit: x == s.x && index > 0}
		if was, ok := s.baseline.Was(x); ok {
			gain := column.gain * (value - column.value(s.baseline.Result.Record(was)))
			cell.Change, cell.By = cmp.Compare(gain, 0), words.Votes(math.Abs(gain))
		}
		return cell
	})
	grid.ColumnHeading = func(index int) draw.Heading { return draw.Heading{Label: columns[index].title} }
	grid.Column, grid.Cursor = len(columns)-1, true
	return content{
		Explanation: s.Order(s.x),
		input:       s.matrix(matrix{Caption: explain.IndirectMarginsCaption, kind: engine.IndirectMargins, lit: func(x, _ int) bool { return x == s.x }}),
		output: figure{Caption: explain.OrderCaption, table: &grid, draw: func(view *draw.Viewport, width, height int) draw.Picture {
			return grid.Render(s.theme, view, width, height)
		}},
	}
}

func margins(s scene) content {
	isWider := func(x, y int) bool { return s.place(x) <= s.place(s.x) && s.place(y) >= s.place(s.y) }
	leastX, leastY := s.Result.MarginSource(s.x, s.y)
	return content{
		Explanation: s.withChange(engine.IntermediateMargins, s.Margin(s.x, s.y)),
		input: s.matrix(matrix{
			Caption: explain.MarginsBeforeCaption, kind: engine.IndirectMargins, upper: true, lit: isWider,
			adorn: func(x, y int, cell *draw.Cell) {
				if x == leastX && y == leastY {
					cell.Mark = "*"
				}
			},
		}),
		output: s.matrix(matrix{
			Caption: explain.MarginsAfterCaption, kind: engine.IntermediateMargins, cursor: true, upper: true, lit: isWider,
			adorn: s.starChanged(engine.IndirectMargins, engine.IntermediateMargins),
		}),
	}
}

func turnovers(s scene) content {
	if s.memo.pool == nil {
		s.memo.pool = new(s.Result.Pool(s.x, s.y))
	}
	// Ties bind cells even where all are equal, but then there is nothing to show of it.
	poolOf := func(x, y int) (int, bool) {
		id, ok := s.Result.PoolID(x, y)
		return id, ok && !s.EvenTurnovers
	}
	own, pooled := poolOf(s.x, s.y)
	inPool := func(x, y int) bool {
		id, ok := poolOf(x, y)
		return ok && pooled && id == own || x == s.x && y == s.y
	}
	c := content{
		Explanation: s.withChange(engine.IntermediateTurnovers, s.Turnover(s.x, s.y, *s.memo.pool)),
		input:       s.matrix(matrix{Caption: explain.TurnoversBeforeCaption, kind: engine.Turnovers, upper: true, lit: inPool}),
		output: s.matrix(matrix{
			Caption: explain.TurnoversAfterCaption, kind: engine.IntermediateTurnovers, cursor: true, upper: true, lit: inPool,
			adorn: s.starChanged(engine.Turnovers, engine.IntermediateTurnovers),
		}),
	}
	if s.EvenTurnovers {
		c.output.Key = ""
	}
	return c
}
