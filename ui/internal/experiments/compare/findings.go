package compare

import (
	"fmt"
	"slices"
	"strings"

	"clc/engine/lab"
	"clc/engine/methods"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/label"
	"clc/ui/internal/words"
)

// standing is how a count relates to CLC's. The rows come in this order.
type standing int

const (
	isReference standing = iota
	disagrees
	agrees
	// hasNoSay is for a method that cannot count these ballots, or does not apply to them.
	hasNoSay
)

func standingOf(c *lab.Comparison, count lab.Count) standing {
	switch {
	case count.Method.ID == c.Reference.Method.ID:
		return isReference
	case count.Outcome == nil || count.Outcome.DoesNotApply != "":
		return hasNoSay
	case c.Disagrees(count):
		return disagrees
	}
	return agrees
}

// findingsFirst returns the reference, whether it was asked for or not, and then the other counts by their standing.
func findingsFirst(c *lab.Comparison) []lab.Count {
	others := slices.DeleteFunc(slices.Clone(c.Counts), func(count lab.Count) bool { return standingOf(c, count) == isReference })
	slices.SortStableFunc(others, func(a, b lab.Count) int { return int(standingOf(c, a) - standingOf(c, b)) })
	return slices.Insert(others, 0, c.Reference)
}

// whyNoSay returns the rest of a sentence that begins with the method's name.
func whyNoSay(count lab.Count) string {
	if count.Outcome == nil {
		return words.Clean(count.Unavailable.Reason)
	}
	return count.Outcome.DoesNotApply
}

func summary(t draw.Theme, names explain.Names, c *lab.Comparison) string {
	by := map[standing][]string{}
	for _, count := range c.Counts {
		by[standingOf(c, count)] = append(by[standingOf(c, count)], count.Method.Name)
	}
	opening := c.Reference.Method.Name + " " + elects(t, names, c.Reference.Outcome.Winners())
	switch against, with := by[disagrees], by[agrees]; {
	case len(against)+len(with) == 0:
		return opening + "."
	case len(against) == 0 && len(with) == 1:
		return fmt.Sprintf("%s, and so does %s.", opening, with[0])
	case len(against) == 0 && len(by[hasNoSay]) > 0:
		return fmt.Sprintf("%s, and so do the %d other methods that apply.", opening, len(with))
	case len(against) == 0:
		return fmt.Sprintf("%s, and so do the %d other methods.", opening, len(with))
	case len(against) == 1 && len(with) > 0:
		return fmt.Sprintf("%s; only %s disagrees.", opening, against[0])
	case len(against) == 1:
		return fmt.Sprintf("%s; %s disagrees.", opening, against[0])
	case len(against) == 2:
		return fmt.Sprintf("%s; %s and %s disagree.", opening, against[0], against[1])
	default:
		return fmt.Sprintf("%s; %d of %d other methods disagree.", opening, len(against), len(against)+len(with))
	}
}

func elects(t draw.Theme, names explain.Names, winners []int) string {
	if len(winners) > 1 {
		return "ties " + label.Mention(t, names, winners...)
	}
	return "elects " + label.Mention(t, names, winners...)
}

// outcomeSentence says whom a method elects and with what figure, or why it has no say.
func outcomeSentence(t draw.Theme, names explain.Names, count lab.Count) string {
	m, o := count.Method, count.Outcome
	if o == nil || o.DoesNotApply != "" {
		return m.Name + " " + whyNoSay(count) + "."
	}
	winners := o.Winners()
	sentence := m.Name + " " + elects(t, names, winners)
	if o.Values != nil {
		sentence += " (" + m.Unit + ": " + figure(m, o, winners[0]) + ")"
	}
	return sentence + "."
}

func figure(m methods.Method, o *methods.Outcome, x int) string {
	value := o.Values[x]
	if o.Grades != nil {
		return explain.Grade(o.Grades[x])
	}
	switch m.Measure {
	case methods.RankLike:
		return pane.RankLike.Brief(value)
	case methods.FractionLike:
		return pane.FractionLike.Brief(value)
	}
	return words.Figure(value)
}

// remarks returns a count's notes, after as many of its tie-breaks as one cares to read.
func remarks(count lab.Count) []string {
	const most = 2
	o := count.Outcome
	switch {
	case o == nil || o.DoesNotApply != "":
		return nil
	case len(o.TieBreaks) <= most:
		return slices.Concat(o.TieBreaks, o.Notes)
	}
	return slices.Concat(o.TieBreaks[:most], []string{"More ties were broken later."}, o.Notes)
}

// detail starts with what is particular to this election, in case the rest is cut.
func detail(t draw.Theme, names explain.Names, count lab.Count) string {
	return outcomeSentence(t, names, count) + " " + words.Clean(strings.Join(append(remarks(count), count.Method.Rules), " "))
}
