package explain

import (
	"strings"

	"clc/engine"
	"clc/profiles"
	"clc/ui/internal/words"
)

// uncompared returns the options that nobody compares, unless that is all of them.
func uncompared(result *engine.Result) []int {
	// Such an option is level with every other, so there is none unless all tie.
	if result.Place(result.Order()[result.Size()-1]) > 1 {
		return nil
	}
	votes, n := result.Scores().Votes, result.Size()
	var alone []int
	for x := range n {
		y := 0
		for y < n && votes.At(x, y).IsZero() && votes.At(y, x).IsZero() {
			y++
		}
		if y == n {
			alone = append(alone, x)
		}
	}
	if len(alone) == n {
		return nil
	}
	return alone
}

// UncomparedWarning warns of options that tie the rest because nobody compares them. It is empty if there is none.
func UncomparedWarning(p *profiles.Profile, result *engine.Result) string {
	alone := uncompared(result)
	if alone == nil {
		return ""
	}
	return NewNames(p.Options).Plain(textf("nobody compares %s with any other option, and that alone makes all the options tie; withdraw %s to rate the rest",
		list(alone), itOrThem(alone)))
}

func itOrThem(options []int) string {
	if len(options) == 1 {
		return "it"
	}
	return "them"
}

// tiedWith returns x and the options that share its place, in order.
func (c *Counted) tiedWith(x int) []int {
	place := c.Result.Place(x)
	order := c.Result.Order()[place-1:]
	end := 1
	for end < len(order) && c.Result.Place(order[end]) == place {
		end++
	}
	return order[:end]
}

// levelPairs returns a few pairs of a tie whose indirect margins are 0, and
// whether the stretches of the order between them cover the whole tie.
func (c *Counted) levelPairs(tied []int) (pairs [][2]int, all bool) {
	const most = 3
	first, reached := c.Result.Position(tied[0]), 0
	for reached < len(tied)-1 && len(pairs) < most {
		furthest := reached + 1
		for furthest+1 < len(tied) && c.at(engine.IntermediateMargins, tied[reached], tied[furthest+1]).IsZero() {
			furthest++
		}
		p, q := c.Result.MarginSource(tied[reached], tied[furthest])
		pairs, reached = append(pairs, [2]int{p, q}), c.Result.Position(q)-first
	}
	return pairs, reached == len(tied)-1
}

// WhyTied says why x shares its place. It is empty if x does not.
func (e Explainer) WhyTied(x int) Text {
	tied := e.tiedWith(x)
	switch {
	case len(tied) == 1:
		return ""
	case e.Result.Participation() == 0:
		return "No ballot compares any two options, so all tie."
	case e.uncompared != nil:
		return textf("Nobody compares %s with any other option. An option that is level with all the others ties them all. Withdraw %s to rate the rest.",
			list(e.uncompared), itOrThem(e.uncompared))
	}
	pairs, all := e.levelPairs(tied)
	var sentences []string
	if cycle := e.cycleAmong(tied); len(cycle) == len(tied) {
		sentences = append(sentences, "Their duels run in a cycle.")
	} else if cycle != nil {
		sentences = append(sentences, "The duels of "+list(cycle)+" run in a cycle.")
	}
	between := !all
	for _, level := range pairs {
		sentences = append(sentences, string(e.whyLevel(level[0], level[1])))
		between = between || e.Result.Position(level[1]) > e.Result.Position(level[0])+1
	}
	if !all {
		sentences = append(sentences, "More such pairs follow.")
	}
	if between {
		sentences = append(sentences, "When two options are level, all that come between them in the order tie with them.")
	}
	return Text(strings.Join(sentences, " "))
}

// cycleAmong returns some of a few options whose duels run in a cycle, or nil. It does not search many.
func (c *Counted) cycleAmong(options []int) []int {
	const most = 20
	if len(options) > most {
		return nil
	}
	return FindCycle(options, c.beats)
}

// whyLevel says why the indirect margin of two options is 0.
func (e Explainer) whyLevel(x, y int) Text {
	pro, contra, indirect := e.at(engine.DirectScores, x, y), e.at(engine.DirectScores, y, x), e.at(engine.IndirectScores, x, y)
	switch votes := e.Result.Scores().Votes; {
	case !indirect.Equal(e.at(engine.IndirectScores, y, x)):
		return textf("The main and the dual variant do not agree on a lead between %s and %s, so the two are level.", name(x), name(y))
	case votes.At(x, y).IsZero() && votes.At(y, x).IsZero():
		return textf("Nobody compares %s with %s, and no path through other options separates them.", name(x), name(y))
	case pro.Equal(contra):
		return textf("%s and %s draw their duel, %s to %s, and no path through other options separates them.", name(x), name(y), e.Number(pro), e.Number(contra))
	case pro.Cmp(contra) < 0:
		x, y, pro, contra = y, x, contra, pro
	}
	return textf("%s beats %s %s to %s, but paths through other options count too, and they leave the two level at %s each way.",
		name(x), name(y), e.Number(pro), e.Number(contra), e.Number(indirect))
}

// WhyTiedBriefly is [Explainer.WhyTied] for one short line.
func (e Explainer) WhyTiedBriefly(x int) Text {
	tied := e.tiedWith(x)
	switch {
	case len(tied) == 1:
		return ""
	case e.Result.Participation() == 0:
		return "no ballot compares any two options"
	case e.uncompared != nil:
		return textf("nobody compares %s, which ties them all", list(e.uncompared))
	}
	pairs, all := e.levelPairs(tied)
	p, q := pairs[0][0], pairs[0][1]
	text := textf("paths leave %s and %s level", name(p), name(q))
	if score := e.at(engine.DirectScores, p, q); !score.IsZero() && score.Equal(e.at(engine.DirectScores, q, p)) {
		text = textf("%s and %s draw, %s each", name(p), name(q), e.Number(score))
	}
	switch {
	case len(pairs) > 2 || !all:
		text += "; more pairs are level too"
	case len(pairs) == 2:
		text += textf("; %s and %s are level too", name(pairs[1][0]), name(pairs[1][1]))
	case len(tied) == 3:
		text += textf(", with %s between", name(tied[1]))
	case len(tied) > 3:
		text += textf(", with %s between", words.Grouped(len(tied)-2))
	}
	return text
}
