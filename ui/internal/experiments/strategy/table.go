package strategy

import (
	"fmt"
	"slices"
	"strings"

	"clc/engine/lab"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/label"
	"clc/ui/internal/words"
)

const note = "An option's supporters are the voters who prefer it to the winner. They know how the others vote, and those do not react. " +
	"Forcing a tie does not count. " +
	"“Not found” is no proof."

type writer struct {
	*lab.Strategies
	theme draw.Theme
	names explain.Names
}

// searched returns the tied leaders, and then the losers.
func searched(all *lab.Strategies) []lab.Strategy { return slices.Concat(all.Leaders, all.Options) }

func (w writer) mention(options ...int) string { return label.Mention(w.theme, w.names, options...) }

// verdict is the word in JSON.
func verdict(s lab.Strategy) string {
	switch {
	case s.Moves != nil:
		return "found"
	case s.Impossible:
		return "impossible"
	}
	return "not found"
}

func tactic(s lab.Strategy) string {
	var names []string
	for _, t := range s.Tactics {
		names = append(names, string(t))
	}
	return words.List(names, len(names))
}

func (w writer) summary() string {
	opening := w.Method.Name + " elects " + w.mention(w.Winners...) + "."
	if len(w.Winners) > 1 {
		opening = w.Method.Name + " ties " + w.mention(w.Winners...) + "."
	}
	found := slices.DeleteFunc(searched(w.Strategies), func(s lab.Strategy) bool { return s.Moves == nil })
	switch {
	case len(searched(w.Strategies)) == 0:
		return opening
	case len(found) > 0:
		s := slices.MinFunc(found, func(a, b lab.Strategy) int { return a.Voters.Cmp(b.Voters) })
		return fmt.Sprintf("%s %s could make %s the only winner.", opening, words.Amount(s.Voters, "voter"), w.mention(s.Option))
	case slices.ContainsFunc(searched(w.Strategies), func(s lab.Strategy) bool { return !s.Impossible }):
		return opening + " No way to make another option win alone was found."
	}
	return opening + " No other option's supporters can make it win alone."
}

func (w writer) table(width int) pane.Table {
	table := pane.Table{Summary: w.summary()}
	all := searched(w.Strategies)
	if len(all) == 0 {
		return table
	}
	var options []int
	supporters, verdicts := []string{"supporters"}, []string{"can they elect it?"}
	for _, s := range all {
		text := w.theme.Faint.Render(verdict(s))
		if s.Moves != nil {
			text = w.theme.Bold.Render("yes, "+words.Weight(s.Voters)) + " by " + tactic(s)
		}
		options, supporters, verdicts = append(options, s.Option), append(supporters, words.Weight(s.Supporters)), append(verdicts, text)
	}
	supportersWidth := draw.Widest(supporters) + 2
	labels, labelWidth := label.OptionLabels(w.theme, w.names, options, min(width-supportersWidth-draw.Widest(verdicts)-2, label.MaxNameWidth))
	line := func(label string, k int) string {
		return draw.Left(label, max(labelWidth, len("option"))) + draw.Right(supporters[k], supportersWidth) + "  " + verdicts[k]
	}
	table.Head, table.Note = []string{w.theme.Faint.Render(line("option", 0))}, note
	for k, s := range all {
		table.Rows, table.IDs = append(table.Rows, line(labels[k], k+1)), append(table.IDs, w.Profile.Options[s.Option].ID)
		table.Details = append(table.Details, strings.Join(append([]string{w.account(s)}, w.changes(s)...), "\n"))
	}
	return table.Within(width)
}

// account says what was found for an option, and how sure that is.
func (w writer) account(s lab.Strategy) string {
	x, winners := w.mention(s.Option), w.mention(slices.DeleteFunc(slices.Clone(w.Winners), func(y int) bool { return y == s.Option })...)
	switch {
	case s.Supporters.IsZero() && s.Impossible:
		return fmt.Sprintf("No voter prefers %s to %s.", x, winners)
	case s.Impossible:
		return fmt.Sprintf("However the %s who would rather have %s may rank the options, it cannot win alone.", words.Amount(s.Supporters, "voter"), x)
	case s.NeedsTieBreak:
		return fmt.Sprintf("Its supporters could elect %s through a tie-break, but no clear win was found in %s.", x, words.Count(s.Tried, "change"))
	case s.Moves == nil && s.Tried == 0:
		return fmt.Sprintf("No change was tried for %s, because the election is large or its supporters are in a matrix.", x)
	case s.Moves == nil:
		return fmt.Sprintf("None of the %s tried made %s win alone. Another might.", words.Count(s.Tried, "change"), x)
	}
	meanings := map[lab.Tactic]string{
		lab.Compromising: "move " + x + " up, past options that they like at least as well",
		lab.Burying:      "put " + winners + " below options that they like no better",
		lab.Truncating:   "leave options off their ballots",
		lab.Pushing:      "help a third option, so that it gets in the way of " + winners,
		lab.Exaggerating: "give " + x + " a higher grade than they mean, or its rivals a lower one",
		lab.StayingHome:  "do not vote",
		lab.Other:        "cast the ballots below",
	}
	var does []string
	for _, t := range s.Tactics {
		does = append(does, meanings[t])
	}
	certainty := "Fewer might do."
	if s.Fewest {
		certainty = "No fewer could."
	}
	return fmt.Sprintf("%s wins with the help of %s. They %s. %s", x, words.Amount(s.Voters, "voter"), strings.Join(does, ", and "), certainty)
}

// changes lists the first few lines that change.
func (w writer) changes(s lab.Strategy) (lines []string) {
	const mostLines, widestBallot = 6, 90
	for k, m := range s.Moves {
		if k == mostLines-1 && len(s.Moves) > mostLines {
			return append(lines, "and "+words.Count(len(s.Moves)-k, "more line"))
		}
		from, to := w.names.Write(explain.Opinion(m.From, widestBallot), explain.ByTag, w.theme.Name), "stay home"
		if m.To != nil {
			to = w.names.Write(explain.Opinion(m.To, widestBallot), explain.ByTag, w.theme.Name)
		}
		lines = append(lines, words.Weight(m.Weight)+": "+from+" → "+to)
	}
	return lines
}
