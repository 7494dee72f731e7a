package stages

import (
	"slices"

	"clc/engine"
	"clc/engine/exact"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/words"
)

func projection(s scene) content {
	upper, lower := s.Upper(s.x, s.y)
	return content{
		Explanation: s.withChange(engine.ProjectedScores, s.Projection(s.x, s.y)),
		input: figure{Caption: explain.IntervalsCaption, draw: func(view *draw.Viewport, width, height int) draw.Picture {
			return s.intervals(upper, lower, view, width, height)
		}},
		output: s.matrix(matrix{
			Caption: explain.ProjectedCaption, kind: engine.ProjectedScores, cursor: true,
			// An interval's ends are the two scores of a pair of neighbours.
			lit: func(x, y int) bool {
				first, last := min(s.place(x), s.place(y)), max(s.place(x), s.place(y))
				return last == first+1 && first >= s.place(upper) && last <= s.place(lower)
			},
		}),
	}
}

// axisEnds returns no votes and all of them, so that an edit moves the intervals
// and not the axis. Intervals that would be specks get the stretch that holds
// them, as they are and as they were.
func (s scene) axisEnds() (low, high exact.Number) {
	span := func(count *explain.Counted) (low, high exact.Number) {
		order, projected := count.Result.Order(), count.Result.Table(engine.ProjectedScores)
		best, worst := order[0], order[len(order)-1]
		return s.InVotesOf(count, projected.At(worst, best)), s.InVotesOf(count, projected.At(best, worst))
	}
	voters := s.Result.Scores().Voters
	low, high = span(s.Counted)
	if low.Equal(high) || high.Sub(low).Mul(exact.Int(5)).Cmp(voters) >= 0 {
		return exact.Number{}, voters
	}
	if s.baseline.Counted == nil {
		return low, high
	}
	wasLow, wasHigh := span(s.baseline.Counted)
	return slices.MinFunc([]exact.Number{low, wasLow}, exact.Number.Cmp), slices.MaxFunc([]exact.Number{high, wasHigh}, exact.Number.Cmp)
}

// intervals draws the neighbours' intervals on one axis, and under them the
// union of those from upper down to lower.
func (s scene) intervals(upper, lower int, view *draw.Viewport, width, height int) draw.Picture {
	t, projected, count := s.theme, s.Result.Table(engine.ProjectedScores), len(s.axis)-1
	shown := min(count, max(height-2, 1))
	view.Top = draw.Scroll(draw.Scroll(view.Top, s.place(lower)-1, shown, count), s.place(upper), shown, count)
	tag := func(x int) string { return t.Option(x).Render(words.Cut(s.Names.Tags[x], width/5)) }
	labels := []string{"union"}
	for k := view.Top; k < view.Top+shown; k++ {
		labels = append(labels, tag(s.axis[k])+"–"+tag(s.axis[k+1]))
	}
	labelWidth := draw.Widest(labels)
	low, high := s.axisEnds()
	ruler := draw.Ruler{From: low.Float64(), To: high.Float64(), Width: width - labelWidth - 3}

	var lines []string
	for k := view.Top; k < view.Top+shown; k++ {
		bottom, top := s.Result.Interval(k)
		style, lit := t.Faint, k >= s.place(upper) && k < s.place(lower)
		if lit {
			style = t.Bold
		}
		lines = append(lines, t.Pointer(lit)+draw.Left(labels[1+k-view.Top], labelWidth)+" "+ruler.Span(t, style, bottom.Float64(), top.Float64()))
	}
	union := ruler.Span(t, t.Source, projected.Float(lower, upper), projected.Float(upper, lower))
	scale := ruler.Scale(ruler.WholeTicks(), func(value float64) string {
		switch value {
		case ruler.From:
			return s.Number(low)
		case ruler.To:
			return s.Number(high)
		}
		return s.Number(exact.Int(int64(value)))
	})
	lines = append(lines, "  "+t.Bold.Render(draw.Left(labels[0], labelWidth))+" "+union, draw.Spaces(labelWidth+3)+t.Faint.Render(scale))
	return draw.Picture{Lines: lines, Partial: shown < count, Hit: func(_, y int) (int, int, bool) {
		return view.Top + y, view.Top + y + 1, y < shown
	}}
}
