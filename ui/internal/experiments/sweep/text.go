package sweep

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"clc/engine/lab"
	"clc/engine/methods"
	"clc/ui/internal/draw"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/label"
	"clc/ui/internal/report/findings"
	"clc/ui/internal/words"
)

// mostOrders bounds the list of the orders that a sweep passes through.
const mostOrders = 12

func writeText(p findings.Page, s *lab.Sweep, look style, height int) {
	const fewestRows, axisRows, widest = 14, 2, 160
	if height == 0 {
		c := newChart(s, p.Names, look)
		curves := len(c.Panels[0].Series)
		height = len(c.Panels)*(1+max(fewestRows, curves+curves/3, len(c.Strips)+5)) + axisRows + len(c.Strips)
	}
	p.Lines(describe(p.Theme, p.Names, s.Plan.Change, p.Width), "")
	p.Lines(newPlot(s, p.Names, look, draw.NoCursor, min(p.Width, widest), height).render(p.Theme)...)
	p.Gap()
	writeOrders(p, methods.CLC(s.Base.Method.Variant).Name, s, func(point lab.Point) *methods.Outcome { return &methods.Outcome{Places: point.Places} })
	if hasOther(s) {
		writeOrders(p, s.Plan.Against.Name, s, func(point lab.Point) *methods.Outcome { return cmp.Or(point.Other, new(methods.Outcome)) })
	}
	p.Glossary(leaders(s))
	p.Gap()
	step := s.Points[1].Weight.Sub(s.Points[0].Weight)
	p.Paragraph(p.Theme.Faint, fmt.Sprintf("%s, %s apart. No %s moves more than %s in a step.",
		words.Count(len(s.Points), "point"), words.Decimal(step), look.rate, largestStep(s, look.rate)))
}

// writeOrders lists the orders that one method passes through.
func writeOrders(p findings.Page, method string, s *lab.Sweep, outcomeAt func(lab.Point) *methods.Outcome) {
	var weights []string
	var orders [][]int
	more, broken := 0, false
	for first, next := 0, 0; first < len(s.Points); first = next {
		places, tieBreak := outcomeAt(s.Points[first]).Places, ""
		for ; next < len(s.Points) && slices.Equal(outcomeAt(s.Points[next]).Places, places); next++ {
			if len(outcomeAt(s.Points[next]).TieBreaks) > 0 {
				tieBreak, broken = "*", true
			}
		}
		if len(orders) == mostOrders {
			more++
			continue
		}
		span := words.Decimal(s.Points[first].Weight)
		if next-1 > first {
			span += " to " + words.Decimal(s.Points[next-1].Weight)
		}
		weights, orders = append(weights, span+tieBreak), append(orders, places)
	}
	if broken {
		method += p.Theme.Faint.Render("   * a tie was broken at some of these weights")
	}
	p.Lines(method)
	for k, places := range orders {
		lead := "  " + draw.Left(weights[k], draw.Widest(weights)+2)
		p.Lines(lead + cmp.Or(label.Order(p.Theme, p.Names, places, p.Width-len(lead)), "no count"))
	}
	if more > 0 {
		p.Lines(p.Theme.Faint.Render("  and " + words.Count(more, "more change")))
	}
	p.Gap()
}

// largestStep is rounded up, so that it stays a bound.
func largestStep(s *lab.Sweep, rate pane.Rate) string {
	largest := 0.0
	for k, point := range s.Points[1:] {
		if before, after := rate.Of(s.Points[k].Rates), rate.Of(point.Rates); before != nil {
			for x := range after {
				largest = max(largest, math.Abs(after[x]-before[x]))
			}
		}
	}
	return rate.Format(math.Ceil(largest*1e4) / 1e4)
}
