package close

import (
	"fmt"
	"slices"

	"clc/engine/lab"
	"clc/profiles"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane/label"
	"clc/ui/internal/words"
)

func (w writer) mention(options ...int) string {
	return label.Mention(w.theme, w.names, options...)
}

func (w writer) leads(tip lab.Tip) bool { return slices.Contains(w.Winners, tip.Option) }

func (w writer) addedBallots() string {
	if w.Ballot == nil {
		if w.Profile.Unlisted == profiles.UnlistedUnknown {
			// A ballot that names one option would compare it with nothing.
			return "for it over each of the others"
		}
		return "for it alone"
	}
	return "for " + w.names.Ballot(w.Ballot, label.MaxNameWidth)
}

// nearest returns the tip that takes the least weight. It is not Reached if none is.
func nearest(tips []lab.Tip) (best lab.Tip) {
	for _, tip := range tips {
		if tip.Reached && (!best.Reached || tip.Weight.Cmp(best.Weight) < 0) {
			best = tip
		}
	}
	return best
}

func (w writer) summary() string {
	if len(w.Winners) > 1 {
		return w.tieSummary()
	}
	if len(w.Tips) == 0 {
		return "No option is behind, so there is no gap to close."
	}
	tip := nearest(w.Tips)
	if w.upset != nil && (!tip.Reached || w.upset.Ballot.Weight.Cmp(tip.Weight) < 0) {
		return w.upsetSentence()
	}
	if tip.Reached {
		return w.succeeds(tip) + "."
	}
	return fmt.Sprintf("Nothing catches up with %s within %s more votes %s.", w.mention(w.Winners...), words.Weight(w.Limit), w.addedBallots())
}

func (w writer) upsetSentence() string {
	return w.names.Write(upsetText(w.upset), explain.ByName, w.theme.Name)
}

func (w writer) tieSummary() string {
	// Past this length the names would crowd out what separates the leaders.
	const longestTie = 50
	tie, tip := w.mention(w.Winners...)+" tie for first place.", nearest(w.Leaders)
	if draw.Width(tie) > longestTie {
		tie = words.Count(len(w.Winners), "option") + " tie for first place."
	}
	needsMore := func(other lab.Tip) bool { return !other.Reached || !other.Weight.Equal(w.Resolution) }
	switch {
	case len(w.Leaders) == 0:
		return tie
	case !tip.Reached:
		return fmt.Sprintf("%s None wins alone within %s more votes %s.", tie, words.Weight(w.Limit), w.addedBallots())
	case len(w.Leaders) == len(w.Winners) && !slices.ContainsFunc(w.Leaders, needsMore):
		return fmt.Sprintf("%s As little as %s more %s would make any of them the only winner.", tie, w.amount(tip), w.addedBallots())
	}
	return tie + " " + w.succeeds(tip) + "."
}

func (w writer) amount(tip lab.Tip) string {
	if tip.Weight.Float64() < 1 {
		return words.Weight(tip.Weight) + " of a vote"
	}
	return words.Amount(tip.Weight, "vote")
}

func (w writer) succeeds(tip lab.Tip) string {
	goal := "catch up with " + w.mention(w.Winners...)
	if w.leads(tip) {
		goal = "be the only winner"
	}
	return fmt.Sprintf("%s would %s given %s %s", w.mention(tip.Option), goal, words.Amount(tip.Weight, "more vote"), w.addedBallots())
}

func (w writer) detail(tip lab.Tip) string {
	var text string
	switch within := fmt.Sprintf("with up to %s more votes %s, tried every %s.", words.Weight(w.Limit), w.addedBallots(), words.Weight(w.ScanStep)); {
	case tip.Reached && tip.Weight.Equal(w.Resolution):
		text = w.succeeds(tip) + ", the least that was tried."
	case tip.Reached:
		text = w.succeeds(tip) + "."
	case w.leads(tip):
		text = w.mention(tip.Option) + " never wins alone " + within
	default:
		text = w.mention(tip.Option) + " stays behind " + w.mention(w.Winners...) + " " + within
	}
	return w.duels(tip.Option) + " " + text
}

// duels says how an option fares against the leaders, head to head.
func (w writer) duels(x int) string {
	const most = 3
	var duels []string
	for _, y := range w.Winners {
		if y == x || len(duels) == most {
			continue
		}
		own, other := w.scores.Votes.At(x, y), w.scores.Votes.At(y, x)
		verb := []string{"loses to", "draws with", "beats"}[own.Cmp(other)+1]
		duels = append(duels, fmt.Sprintf("%s %s (%s to %s)", verb, w.mention(y), words.Decimal(own), words.Decimal(other)))
	}
	return "Head to head, " + w.mention(x) + " " + words.List(duels, most) + "."
}
