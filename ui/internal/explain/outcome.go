package explain

import (
	"slices"
	"strings"

	"clc/engine"
	"clc/ui/internal/words"
)

// Headlines says who won or tied in ever fewer words, for a title to take the first that fits.
func (c *Counted) Headlines() []string {
	winners := c.Result.Winners()
	if len(winners) == 1 {
		return []string{c.Names.Name(winners[0]) + " wins", c.Names.Brief(winners[0]) + " wins", c.Names.Tags[winners[0]] + " wins"}
	}
	tags, count := c.Names.List(winners), words.Count(len(winners), "option")
	if len(winners) == c.Result.Size() {
		return []string{"all options tie", "all tie"}
	}
	return []string{c.Names.Plain(textf("%s tie for first", list(winners))), tags + " tie for first", tags + " tie", count + " tie for first", count + " tie"}
}

// Outcome says who won or tied, with no full stop.
func (c *Counted) Outcome() string { return c.Headlines()[0] }

// Verdict says in a sentence who won or tied.
func (c *Counted) Verdict() Text {
	switch winners := c.Result.Winners(); {
	case c.Result.Size() == 1:
		return textf("%s is the only option.", list(winners))
	case len(winners) == 1:
		return textf("%s wins.", list(winners))
	case len(winners) == c.Result.Size() && len(winners) > 2:
		return textf("All %s tie for first place.", words.Count(len(winners), "option"))
	default:
		return textf("%s tie for first place.", list(winners))
	}
}

// FirstPlace is [Counted.Verdict] for a report whose decision is something else.
func (c *Counted) FirstPlace() Text {
	if winners := c.Result.Winners(); len(winners) == 1 {
		return textf("%s comes first.", list(winners))
	}
	return c.Verdict()
}

// Ties says why the winners tie, if they do, and then who ties further down and why. There is a text for each tie.
func (e Explainer) Ties() (texts []Text) {
	const most = 4
	tied := slices.DeleteFunc(e.Result.Classes(), func(class []int) bool { return len(class) == 1 })
	for _, class := range tied[:min(len(tied), most)] {
		text := e.WhyTied(class[0])
		if place := e.Result.Place(class[0]); place > 1 {
			text = textf("%s tie for place %d. %s", list(class), place, text)
		}
		texts = append(texts, text)
	}
	if len(tied) > most {
		texts = append(texts, textf("Further down, options share %s.", words.Count(len(tied)-most, "more place")))
	}
	return texts
}

// Legend says how to read the two rates. A rank is an average place only if every voter compares every pair.
func (c *Counted) Legend() Text {
	rank := Text("Rank is like an average place: 1 is the best possible.")
	if size := c.Result.Size(); size > 1 && !c.HasAveragePlaces() {
		towards := words.Grouped(size)
		if c.variant() == engine.Margin {
			towards = "the middle"
		} else if c.Result.Settings().RankFrom == engine.FromLosses {
			towards = "1"
		}
		rank = textf("A lower rank is better. Ranks are not average places here: every voter who leaves a pair uncompared, "+
			"or does not vote, moves them towards %s. Look at their order and the gaps between them.", towards)
	}
	return Text(strings.TrimSpace(string(rank + " Share is like a share of the vote. " + c.ShareLeftOver())))
}

// AboutArrows says how to read the marks of change.
const AboutArrows = "After an edit, ▲ marks a gain and ▼ a loss: ▲ is more votes, a larger share, or a better rank, which is a lower number."
