package results

import (
	"slices"

	"clc/profiles"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/keys"
	"clc/ui/internal/words"
)

// decisionCells says what was decided of each option. They are of one width, which is 0 if nothing was asked.
func decisionCells(t draw.Theme, count *explain.Counted, options []int) []string {
	cells := make([]string, len(options))
	if count.Profile.Decision == (profiles.Decision{}) {
		return cells
	}
	d, amounts := count.Decide(), make([]string, len(options))
	for k, x := range options {
		switch {
		case slices.Contains(d.In, x):
			cells[k] = t.Bold.Render("✓ listed")
		case slices.Contains(d.Tied, x):
			cells[k] = t.Warn.Render("? tied")
		case x == d.Threshold:
			cells[k] = "threshold"
		case slices.Contains(d.Level, x):
			cells[k] = t.Warn.Render("= level")
		case slices.Contains(d.Below, x):
			cells[k] = t.Faint.Render("below")
		case slices.Contains(d.Above, x) && count.Profile.Decision.Shortlist == 0:
			cells[k] = t.Bold.Render("✓ above")
		}
		if d.Amounts != nil {
			amounts[k] = explain.Money(d.Amounts[x]) + " "
		}
	}
	markWidth, amountWidth := draw.Widest(cells), draw.Widest(amounts)
	for k := range cells {
		cells[k] = draw.Right(amounts[k], amountWidth) + draw.Left(cells[k], markWidth+min(markWidth, 1))
	}
	return cells
}

// decisionLine sums the decision and the withdrawals up, for the pane's foot.
func (p *Pane) decisionLine(count *explain.Counted, width int) string {
	t, asked := p.session.Theme, count.Profile.Decision
	line, hint := "", ". "+keys.Hint(t, "i", "says more")
	if asked == (profiles.Decision{}) && len(count.Profile.Withdrawn) == 0 {
		return ""
	}
	switch d := count.Decide(); {
	case len(d.Tied) > 0:
		line = t.Warn.Render("Short list:") + " " + count.Names.List(d.Tied) + " tie across the line"
	case count.TakesAll(d) != "":
		line = t.Warn.Render("Takes all:") + " " + count.Names.Tags[count.Result.Order()[0]]
	case asked.Shortlist > 0 && len(d.In) > 0:
		line = "Short list: " + count.Names.Write(explain.List(d.In), explain.ByName, nil)
		if draw.Width(line+hint) > width {
			line = "Short list: the best " + words.Count(len(d.In), "option")
		}
	case d.Threshold >= 0:
		line = words.Count(len(d.Above), "option") + " ahead of " + count.Names.Tags[d.Threshold]
	case d.Amounts != nil:
		line = explain.Money(asked.Divide) + " divided, " + explain.Money(d.LeftOver) + " left over"
	case asked.Shortlist == 0:
		line = words.Count(len(count.Profile.Withdrawn), "option") + " withdrawn"
	}
	return draw.Cut(line, width-draw.Width(hint)) + hint
}
