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

// WinnersDuels tells how the winners fared against each rival, best rival first.
func (c *Counted) WinnersDuels() (texts []Text) {
	const most = 12
	votes, order, winners := c.Result.Scores().Votes, c.Result.Order(), c.Result.Winners()
	for k, x := range winners {
		for told, y := range order[k+1:] {
			switch {
			case len(texts) < most || len(winners) == 1 && told == len(order)-2:
				texts = append(texts, c.duel(x, y))
			case len(winners) > 1:
				return append(texts, "The table of duels has more.")
			default:
				rest := order[1+told:]
				beaten := slices.DeleteFunc(slices.Clone(rest), func(y int) bool { return votes.At(x, y).Cmp(votes.At(y, x)) <= 0 })
				return append(texts, textf("That leaves %s. %s beat %s of them.", words.Count(len(rest), "more rival"), name(x), words.Grouped(len(beaten))))
			}
		}
	}
	return texts
}

func (c *Counted) duel(x, y int) Text {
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
	} else if ranking := mentions(slices.Concat(ballot.Ranking...), tag); len(ranking) > mostRanked {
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

// Turnout says how many ballots were cast, and of how many voters if that is known.
func (c *Counted) Turnout(cast exact.Number) Text {
	text := textf("Turnout: %s, out of an unknown number of voters.", words.Amount(cast, "ballot"))
	if !c.Profile.Electorate.IsZero() || !cast.Equal(c.voters()) {
		text = textf("Turnout: %s of %s, or %s.", words.Amount(cast, "ballot"), words.Amount(c.voters(), "voter"), words.Percent(cast.Quo(c.voters()).Float64()))
	}
	if blank := cast.Sub(c.Result.Scores().Participating); blank.Sign() > 0 {
		text += textf(" That includes %s left blank or comparing no options.", words.Amount(blank, "ballot"))
	}
	return text
}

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
