package close

import (
	"fmt"
	"slices"

	"clc/engine/lab"
	"clc/ui/internal/chart"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/label"
	"clc/ui/internal/words"
)

// writer puts a result into rows and sentences.
type writer struct {
	*result
	theme draw.Theme
	names explain.Names
}

// newTable has a row for each leader that is tied, with the votes that would
// make it win alone, and for each other option, with those that would bring it level.
func newTable(t draw.Theme, names explain.Names, r *result, width int) pane.Table {
	w, tips := writer{r, t, names}, slices.Concat(r.Leaders, r.Tips)
	table := pane.Table{Summary: w.summary()}
	if len(tips) == 0 {
		return table
	}
	table.Note = w.note()
	options, votes, aside := make([]int, len(tips)), []string{"votes needed"}, []string{"of those cast"}
	most := 0.0
	for k, tip := range tips {
		needed := "over " + words.Weight(r.Limit)
		if tip.Reached {
			needed, most = "+"+w.atResolution(tip), max(most, tip.Weight.Float64())
		}
		options[k], votes, aside = tip.Option, append(votes, needed), append(aside, w.aside(tip, k < len(r.Leaders)))
	}
	if len(r.Leaders) > 0 {
		aside[0] = ""
	}
	votesWidth, asideWidth := draw.Widest(votes)+2, draw.Widest(aside)+2
	if width < len("option")+votesWidth+asideWidth {
		asideWidth = 0
	}
	labels, labelWidth := label.OptionLabels(t, names, options, min(width-votesWidth-asideWidth-8, label.MaxNameWidth))
	labelWidth = max(labelWidth, len("option"))
	line := func(label string, k int) string {
		return draw.Left(label, labelWidth) + draw.Right(votes[k], votesWidth) + draw.Right(aside[k], asideWidth)
	}
	table.Head = []string{t.Faint.Render(line("option", 0))}
	for k, tip := range tips {
		row := line(labels[k], k+1)
		if tip.Reached {
			row += "  " + t.Option(tip.Option).Render(draw.Bar(tip.Weight.Float64()/most, min(width-draw.Width(row)-2, 50)))
		}
		table.Rows, table.Details = append(table.Rows, row), append(table.Details, w.detail(tip))
	}
	return table.Within(width)
}

// aside gives a weight as a share of the votes cast or, where first place is shared, says what it is for.
func (w writer) aside(tip lab.Tip, leads bool) string {
	switch cast := w.Profile.Cast(); {
	case leads:
		return "to win alone"
	case len(w.Leaders) > 0:
		return "to catch up"
	case tip.Reached && !cast.IsZero():
		return pane.FractionLike.Brief(tip.Weight.Quo(cast).Float64())
	}
	return ""
}

// atResolution writes a weight with the decimals to which it was found, unless all weights are whole.
func (w writer) atResolution(tip lab.Tip) string {
	fractional := func(tip lab.Tip) bool { return !tip.Weight.IsInt() }
	if !slices.ContainsFunc(w.Tips, fractional) && !slices.ContainsFunc(w.Leaders, fractional) {
		return words.Weight(tip.Weight)
	}
	return chart.TickLabel(tip.Weight.Float64(), w.Resolution.Float64())
}

func (w writer) note() string {
	note := fmt.Sprintf("Each row is what brings that option level with the present winner, though a third may be first by then. Weights up to %s were tried every %s, then narrowed down to %s. An option that is level only between two tries is missed.",
		words.Weight(w.Limit), words.Weight(w.ScanStep), words.Weight(w.Resolution))
	if w.Omitted > 0 {
		note += fmt.Sprintf(" The election is large, so the last %s went unsearched.", words.Count(w.Omitted, "option"))
	}
	if len(w.Winners) > 1 && len(w.Leaders) < len(w.Winners) {
		note += fmt.Sprintf(" Of the tied leaders, %s went unsearched.", words.Grouped(len(w.Winners)-len(w.Leaders)))
	}
	return note
}
