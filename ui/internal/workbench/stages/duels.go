package stages

import (
	"slices"

	"clc/engine"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
)

func scores(s scene) content {
	table := s.Result.Table(engine.DirectScores)
	path := []int{s.x, s.y}
	if table.At(s.x, s.y).Cmp(table.At(s.y, s.x)) < 0 {
		slices.Reverse(path)
	}
	return content{
		Explanation: s.withChange(engine.DirectScores, s.Score(s.x, s.y)), headline: s.Duels, path: path,
		output: s.matrix(matrix{
			Caption: explain.ScoresCaption, kind: engine.DirectScores, cursor: true,
			lit: func(x, y int) bool { return x == s.y && y == s.x },
			adorn: func(x, y int, cell *draw.Cell) {
				sign := table.At(x, y).Cmp(table.At(y, x))
				cell.Mark, cell.KeepsMark = [...]string{"−", "=", "+"}[sign+1], true
				cell.Style = [...]draw.Style{s.theme.Faint, {}, s.theme.Bold}[sign+1]
			},
		}),
	}
}

func paths(s scene) content {
	if s.memo.path == nil {
		s.memo.path, s.memo.back = new(s.Result.Path(s.x, s.y)), new(s.Result.Path(s.y, s.x))
	}
	path := s.memo.path.Options
	return content{
		Explanation: s.withChange(engine.IndirectScores, s.Path(s.x, s.y, *s.memo.path, *s.memo.back)), path: path,
		input: s.matrix(matrix{Caption: explain.DirectScoresCaption, kind: engine.DirectScores, lit: func(x, y int) bool {
			k := slices.Index(path, x)
			return k >= 0 && k+1 < len(path) && path[k+1] == y
		}}),
		output: s.matrix(matrix{
			Caption: explain.IndirectScoresCaption, kind: engine.IndirectScores, cursor: true,
			adorn: s.starChanged(engine.DirectScores, engine.IndirectScores),
		}),
	}
}

// starChanged marks the cells that differ between two tables.
func (s scene) starChanged(before, after engine.TableKind) func(x, y int, cell *draw.Cell) {
	return func(x, y int, cell *draw.Cell) {
		if !s.Result.Table(after).At(x, y).Equal(s.Result.Table(before).At(x, y)) {
			cell.Mark, cell.Style = "*", s.theme.Bold
		}
	}
}
