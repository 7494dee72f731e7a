package why

import (
	"strings"

	"clc/engine"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane"
	"clc/ui/internal/words"
)

// line is one step of the explanation.
type line struct {
	// id stays the same while the ballots are edited.
	id    string
	label explain.Text
	// values say the same in ever fewer words.
	values []explain.Text
	// detail explains the line. background follows it where the line that says so is out of sight.
	detail, background explain.Text
	// cell is where a stage shows it.
	cell     pane.Cell
	isListed bool
}

// The stages, counted from 0.
const (
	scoresStage, marginsStage, projectionStage = 0, 3, 5
	ranksStage, sharesStage                    = 6, 7
)

func (a *answer) summary(e explain.Explainer) explain.Text {
	if news := e.WhyADuelWinnerIsNotAlone(); news != "" && (a.Option == e.Tiers[0][0] || e.Result.Place(a.Option) == 1) {
		return e.Standing(a.Option) + " " + news
	}
	return e.Standing(a.Option)
}

func (a *answer) lines(e explain.Explainer) []line {
	x := a.Option
	if len(a.Rivals) == 0 {
		return nil
	}
	own := func(stage int) pane.Cell { return pane.Cell{Stage: stage, X: x, Y: a.Rivals[0].Option} }
	one := func(value string) []explain.Text { return []explain.Text{explain.Text(value)} }
	start := line{id: "start", label: "Average place", values: one(e.RankNumber(a.DirectRank)), detail: e.PlainRank(a.Why), cell: own(scoresStage)}
	if !e.HasAveragePlaces() {
		start.label = "Rank as voted"
	}
	lines := []line{start}
	for _, rival := range a.Rivals {
		lines = append(lines, rivalLine(e, x, rival))
	}
	sum := e.RankSum(x)
	lines = append(lines, line{id: "rank", label: "Rank", values: one(e.Rank(x) + ", " + e.Place(x)), detail: explain.Text(strings.TrimSpace(string(sum.Text + " " + sum.Working + ". " + e.WhyTied(x)))), cell: own(ranksStage)})
	for _, gap := range a.Gaps {
		size := explain.Text(e.Number(e.Result.Table(engine.IntermediateMargins).At(gap.Upper, gap.Lower)))
		source := explain.GapSource(gap)
		lines = append(lines, line{
			id: "gap " + words.Grouped(gap.Upper), label: "Gap " + explain.Pair(gap.Upper, gap.Lower), values: []explain.Text{size + ", " + source[0], size + ", " + source[1], size},
			detail: e.GapReason(gap), cell: pane.Cell{Stage: marginsStage, X: gap.Upper, Y: gap.Lower},
		})
	}
	lines = append(lines, line{id: "share", label: "Share", values: one(words.Percent(e.Result.FractionRate(x))), detail: e.WhatTheShareAdds(x), cell: own(sharesStage)})
	return append(lines, a.swapLines(e, own(scoresStage))...)
}

func rivalLine(e explain.Explainer, x int, rival explain.Rival) line {
	y := rival.Option
	number := func(kind engine.TableKind, x, y int) string { return e.Number(e.Result.Table(kind).At(x, y)) }
	duel := func(kind engine.TableKind) string { return number(kind, x, y) + " to " + number(kind, y, x) }
	from, to := e.CountedCell(x, y)
	l := line{
		id: "rival " + words.Grouped(y), label: "Against " + explain.Tag(y), detail: e.AgainstRival(x, rival), cell: pane.Cell{Stage: projectionStage, X: from, Y: to},
		values: []explain.Text{
			explain.Text(duel(engine.DirectScores) + " counts as " + duel(engine.ProjectedScores)),
			explain.Text(number(engine.DirectScores, from, to) + " counts as " + number(engine.ProjectedScores, from, to)),
			explain.Text(number(engine.DirectScores, from, to) + " → " + number(engine.ProjectedScores, from, to)),
		},
	}
	if duel(engine.DirectScores) == duel(engine.ProjectedScores) {
		l.values = []explain.Text{explain.Text(duel(engine.DirectScores) + ", as voted"), explain.Text(number(engine.DirectScores, from, to) + ", as voted")}
	}
	l.background = e.BehindRival(x, rival)
	return l
}

func (a *answer) swapLines(e explain.Explainer, cell pane.Cell) []line {
	s := a.swaps
	matter := words.Grouped(len(s.Changes)) + " of " + words.Grouped(s.Possible-s.Untried)
	if s.Untried > 0 {
		matter += " tried"
	}
	lines := []line{{
		id: "swaps", label: "One vote", values: []explain.Text{explain.Text(matter + " swaps move the rank"), explain.Text(matter + " matter")},
		detail: explain.SwapsSummary(len(s.Changes), s.Possible, s.Untried), cell: cell,
	}}
	for _, swap := range s.Changes {
		change, way := draw.Theme{}.Change(-swap.RankChange.Sign(), e.RankStep(swap.RankChange.Abs())), " better"
		if swap.RankChange.Sign() > 0 {
			way = " worse"
		}
		lines = append(lines, line{
			id: "swap " + words.Grouped(swap.Over) + " " + words.Grouped(swap.Under), label: " " + explain.Over(swap.Over, swap.Under),
			values: []explain.Text{explain.Text(change + way), explain.Text(change)}, isListed: true,
			detail: e.Swap(a.Option, swap.Over, swap.Under, swap.RankChange), cell: pane.Cell{Stage: scoresStage, X: swap.Over, Y: swap.Under},
		})
	}
	return lines
}

// rows writes the lines in two columns, each with the fullest words that fit.
func rows(t draw.Theme, names explain.Names, lines []line, width int) []string {
	written := make([]string, len(lines))
	for k, l := range lines {
		written[k] = names.Write(l.label, explain.ByTag, t.Name)
	}
	labelWidth := min(draw.Widest(written), width*3/5) + 2
	value := func(l line, brevity int) string {
		return names.Write(l.values[min(brevity, len(l.values)-1)], explain.ByTag, t.Name)
	}
	// Lines of one kind use the same words, so that they can be compared.
	brevity := map[int]int{}
	for _, l := range lines {
		for brevity[l.cell.Stage] < len(l.values)-1 && draw.Width(value(l, brevity[l.cell.Stage])) > width-labelWidth {
			brevity[l.cell.Stage]++
		}
	}
	for k, l := range lines {
		written[k] = draw.Cut(draw.Left(written[k], labelWidth-2)+"  "+value(l, brevity[l.cell.Stage]), width)
	}
	return written
}
