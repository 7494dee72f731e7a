package explain

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"clc/engine"
	"clc/engine/exact"
	"clc/profiles"
	"clc/ui/internal/words"
)

// This file has the sentences that a report leads with, for the people who voted.

// WinnersDuels tells how the winners fared against their rivals. Of many duels it gives only those that a reader would ask about.
func (c *Counted) WinnersDuels() (texts []Text) {
	const most = 4
	order, winners := c.Result.Order(), c.Result.Winners()
	if x, rivals := order[0], order[1:]; len(winners) == 1 && len(rivals) > most {
		margin := func(y int) exact.Number { return c.at(engine.DirectScores, x, y).Sub(c.at(engine.DirectScores, y, x)) }
		closest := slices.SortedStableFunc(slices.Values(rivals), func(y, z int) int { return margin(y).Cmp(margin(z)) })
		notWon := len(slices.DeleteFunc(slices.Clone(rivals), func(y int) bool { return c.beats(x, y) }))
		if notWon == 0 {
			return []Text{textf("%s won all %s of its duels. In the closest, %s", name(x), words.Grouped(len(rivals)), c.Duel(x, closest[0]))}
		}
		texts = []Text{textf("%s won %s of its %s duels.", name(x), words.Grouped(len(rivals)-notWon), words.Grouped(len(rivals)))}
		for _, y := range closest[:min(notWon, most-1)] {
			texts = append(texts, c.Duel(x, y))
		}
		return texts
	}
	if len(winners) > 1 && len(order) > most {
		order = winners
	}
	for k, x := range winners {
		for _, y := range order[k+1:] {
			if len(texts) > most {
				return append(texts[:most], "The table of duels has more.")
			}
			texts = append(texts, c.Duel(x, y))
		}
	}
	return texts
}

// DuelRecord says how many of its duels an option won, drew and lost.
func (c *Counted) DuelRecord(x int) string {
	var counts [3]int
	for y := range c.Result.Size() {
		if y != x {
			counts[c.at(engine.DirectScores, y, x).Cmp(c.at(engine.DirectScores, x, y))+1]++
		}
	}
	var parts []string
	for k, verb := range []string{"won", "drew", "lost"} {
		if counts[k] > 0 {
			parts = append(parts, verb+" "+words.Grouped(counts[k]))
		}
	}
	return strings.Join(parts, ", ")
}

// Duel says how the duel of two options went.
func (c *Counted) Duel(x, y int) Text {
	votes := c.Result.Scores().Votes
	pro, contra := votes.At(x, y), votes.At(y, x)
	if pro.IsZero() && contra.IsZero() {
		return textf("No ballot compares %s with %s.", name(x), name(y))
	}
	return textf("%s %s %s %s to %s.", name(x), [...]string{"lost to", "drew with", "beat"}[pro.Cmp(contra)+1], c.beforeNumber(y), words.Weight(pro), words.Weight(contra))
}

// beforeNumber mentions an option, with a comma if its name could run into a number that follows.
func (c *Counted) beforeNumber(option int) string {
	if last, _ := utf8.DecodeLastRuneInString(c.Names.Brief(option)); unicode.IsDigit(last) {
		return name(option) + ","
	}
	return name(option)
}

// PassedOver returns the option that wins every duel, if there is one and it is not the only winner.
func (c *Counted) PassedOver() (option int, found bool) {
	return c.Tiers[0][0], len(c.Tiers[0]) == 1 && !slices.Equal(c.Result.Winners(), c.Tiers[0])
}

// WhyADuelWinnerIsNotAlone explains [Counted.PassedOver]. It is empty if there is no such option.
func (e Explainer) WhyADuelWinnerIsNotAlone() Text {
	x, found := e.PassedOver()
	if !found {
		return ""
	}
	outcome := "comes only " + e.Place(x)
	if e.Result.Place(x) == 1 {
		outcome = "only ties for first place"
	}
	text := textf("%s wins every duel, yet %s.", name(x), outcome)
	margins := e.Result.Table(engine.IndirectMargins)
	if at := slices.IndexFunc(e.Result.Order(), func(y int) bool { return y != x && margins.At(y, x).Sign() >= 0 }); at >= 0 {
		y := e.Result.Order()[at]
		own, other := e.at(engine.IndirectScores, x, y), e.at(engine.IndirectScores, y, x)
		switch {
		case own.Equal(other):
			text += textf(" CLC also counts detours through other options, and those leave it level with %s at %s each way.", e.beforeNumber(y), e.Number(own))
		case margins.At(y, x).IsZero():
			text += textf(" The main and the dual variant do not agree that it leads %s.", name(y))
		default:
			text += textf(" CLC also counts detours through other options, and by those %s leads it %s to %s.", name(y), e.Number(other), e.Number(own))
		}
	}
	return text + " That can happen only where ballots leave pairs uncompared."
}

// WhyALoserWins explains a sole winner where no option wins every duel. Otherwise it is empty.
func (c *Counted) WhyALoserWins() Text {
	winners := c.Result.Winners()
	if len(winners) > 1 || len(c.Tiers[0]) == 1 {
		return ""
	}
	return textf("%s does not win every duel. The method also counts paths through other options, and by those it comes first.", name(winners[0]))
}

// Upset says that more ballots, as many as the weight of this one, would have given those winners.
// plumped is the option that they name alone, or -1 if they are a ranking.
func Upset(ballot *profiles.Ballot, plumped int, winners []int, isFewest bool) Text {
	const mostRanked = 6
	more := words.Weight(ballot.Weight) + " more ballots"
	if ballot.Weight.Equal(exact.Int(1)) {
		more = "1 more ballot"
	}
	var kind string
	if plumped >= 0 && len(ballot.Relation) > 0 {
		kind = "putting " + name(plumped) + " above each of the others"
	} else if plumped >= 0 {
		kind = "for " + name(plumped) + " alone"
	} else if ranking := mentions(slices.Concat(ballot.Ranking...), name); len(ranking) > mostRanked {
		kind = "ranking " + strings.Join(ranking[:mostRanked-2], " > ") + " > … > " + ranking[len(ranking)-1]
	} else {
		kind = "ranking " + strings.Join(ranking, " > ")
	}
	outcome := list(winners) + " would have tied for first place"
	switch {
	case len(winners) == 1:
		outcome = name(winners[0]) + " would have won"
	case slices.Contains(winners, plumped):
		others := slices.DeleteFunc(slices.Clone(winners), func(x int) bool { return x == plumped })
		outcome = "there would have been a tie with " + list(others)
	}
	text := textf("With %s %s, %s.", more, kind, outcome)
	switch {
	case ballot.Weight.Equal(exact.Int(1)):
		return text
	case isFewest:
		return text + " No fewer extra ballots could have changed first place."
	}
	return text + " Fewer ballots of another kind might have been enough."
}

// UpsetNotSought takes the place of [Upset] where the search would take long.
const UpsetNotSought = "To find how many more ballots would have changed the result, run clc close."

// AboutDuels says how to read the table of duels.
const AboutDuels = "Each number counts the ballots that put the option of its row above the option of its column. " +
	"A ballot that ties the two gives half a vote to each."

// Rules says in words how the ballots were read.
func (c *Counted) Rules() string {
	text := "An option that a ballot leaves out counts as below those it lists."
	if c.Profile.Unlisted == profiles.UnlistedUnknown {
		text = "A ballot says nothing of the options that it leaves out."
	}
	if c.Profile.Approval {
		text = "Each ballot is read as the options it approves, all tied. " + text
	}
	return text
}

// Settings names every setting of the count, as the flags do.
func (c *Counted) Settings() string {
	reading := "rankings"
	if c.Profile.Approval {
		reading = "approval"
	}
	return fmt.Sprintf("Counted by CLC: variant %s, unlisted %s, rank from %s, ballots as %s.", c.variant(), c.Profile.Unlisted, c.Result.Settings().RankFrom, reading)
}
