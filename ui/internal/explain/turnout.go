package explain

import (
	"clc/engine/exact"
	"clc/profiles"
	"clc/ui/internal/words"
)

// Weighting is what the weights of an election's ballots mean. With the zero value, each is a number of voters.
type Weighting struct {
	// IsWeighted says that ballots count unequally. Ballots is then their number, or 0 if that is not known.
	IsWeighted bool
	Ballots    int
	// People is how many could vote, if that was given in place of their weight.
	People exact.Number
	// Recusals is the weight of the ballots that have no opinion on some option.
	Recusals exact.Number
}

// WeightingOf takes a fractional weight for a sign that the ballots are weighted, and each line for one ballot.
func WeightingOf(p *profiles.Profile) (w Weighting) {
	for b := range p.CountedBallots() {
		w.Ballots, w.IsWeighted = w.Ballots+1, w.IsWeighted || !b.Weight.IsInt()
		if len(b.NoOpinion) > 0 {
			w.Recusals = w.Recusals.Add(b.Weight)
		}
	}
	w.IsWeighted = w.IsWeighted && p.Plane() == nil && len(p.Matrices) == 0
	return w
}

// Cast writes "39 ballots" or "9 weighted ballots".
func (w Weighting) Cast(weight exact.Number) string {
	switch {
	case !w.IsWeighted:
		return words.Amount(weight, "ballot")
	case w.Ballots == 0:
		return words.Amount(weight, "weighted vote")
	}
	return words.Count(w.Ballots, "weighted ballot")
}

// Turnout says how many ballots were cast, and of how many voters if that is known.
func (c *Counted) Turnout(cast exact.Number, w Weighting) Text {
	isKnown, unit := !c.Profile.Electorate.IsZero() || !cast.Equal(c.voters()), "ballot"
	text := textf("Turnout: %s, out of an unknown number of voters.", w.Cast(cast))
	switch {
	case !w.People.IsZero():
		text = textf("Turnout: %s of %s.", w.Cast(cast), words.Amount(w.People, "voter"))
	case isKnown && w.IsWeighted:
		text = textf("Turnout: %s, in an electorate of %s.", w.Cast(cast), words.Amount(c.voters(), "vote"))
	case isKnown:
		text = textf("Turnout: %s of %s, or %s.", w.Cast(cast), words.Amount(c.voters(), "voter"), words.Percent(cast.Quo(c.voters()).Float64()))
	}
	if w.IsWeighted {
		text, unit = text+textf(" The weights add up to %s, and every figure counts them.", words.Amount(cast, "vote")), "vote"
	}
	if blank := cast.Sub(c.Result.Scores().Participating); blank.Sign() > 0 {
		text += textf(" That includes %s left blank or comparing no options.", words.Amount(blank, unit))
	}
	if w.Recusals.Sign() > 0 {
		text += textf(" %s had no opinion on some option, as with a recusal, and took no part in its duels.", words.Amount(w.Recusals, unit))
	}
	return text
}
