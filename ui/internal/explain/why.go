package explain

import (
	"slices"

	"clc/engine"
	"clc/engine/exact"
	"clc/ui/internal/words"
)

// Why follows one option from its duels to its rank.
type Why struct {
	Option     int
	DirectRank exact.Number
	// Rivals are in the order of the result.
	Rivals []Rival
	// Gaps are those that set a rival's score, in the order of the result.
	Gaps []*Gap
}

// Rival is another option, with the gap that sets its part of the rank. That is nil if the two tie.
type Rival struct {
	Option int
	Gap    *Gap
	// Overruling is set if the loser of their duel stands higher.
	Overruling *Lead
}

// Lead has the paths whose scores put one option ahead of another.
type Lead struct{ Ahead, Back Route }

// Gap is the margin between two neighbours in the order.
type Gap struct {
	Upper, Lower int
	// Source is the pair whose lead by paths it is: the two themselves, or a pair around them.
	Source [2]int
	Lead
}

// Route is what gives an indirect score.
type Route struct {
	// Via lists the options on the way. It is empty where the duel itself is best.
	Via []int
	// Duel is the link that gives the score, with the scoring option first.
	Duel [2]int
	// IsMinMax says that this is the strongest link, and not the weakest.
	IsMinMax bool
}

// IsOneDuel reports whether the gap is just the lead in the duel of its source.
func (g *Gap) IsOneDuel() bool { return len(g.Ahead.Via)+len(g.Back.Via) == 0 }

// isDuelOf reports whether the gap is between those two, and is just the lead in their own duel.
func (g *Gap) isDuelOf(upper, lower int) bool {
	return g.Upper == upper && g.Lower == lower && g.Source == [2]int{upper, lower} && g.IsOneDuel()
}

// Why gathers what explains an option's rank. It looks up paths, which in a large election takes longer than a frame.
func (c *Counted) Why(x int) *Why {
	order, at := c.Result.Order(), c.Result.Position(x)
	why := &Why{Option: x, DirectRank: c.DirectRank(x)}
	// walk goes outwards from x. A pair takes the most extreme end of the intervals between its two options.
	walk := func(step int) (rivals []Rival, gaps []*Gap) {
		var extreme exact.Number
		var gap *Gap
		overruled := 0
		takesTop := (step > 0) == (c.Result.Settings().RankFrom == engine.FromWins)
		for k := at + step; 0 <= k && k < len(order); k += step {
			upper := min(k, k-step)
			low, high := c.Result.Interval(upper)
			end := low.Neg()
			if takesTop {
				end = high
			}
			if !low.Equal(high) && (gap == nil || end.Cmp(extreme) > 0) {
				gap, extreme = c.gapBetween(order[upper], order[upper+1]), end
				gaps = append(gaps, gap)
			}
			rival := Rival{Option: order[k], Gap: gap}
			if above, below := c.Upper(x, order[k]); gap != nil && c.beats(below, above) && overruled < mostCompared {
				rival.Overruling, overruled = new(c.leadOf(above, below)), overruled+1
			}
			rivals = append(rivals, rival)
		}
		return rivals, gaps
	}
	above, gapsAbove := walk(-1)
	below, gapsBelow := walk(1)
	slices.Reverse(above)
	slices.Reverse(gapsAbove)
	why.Rivals, why.Gaps = slices.Concat(above, below), slices.Concat(gapsAbove, gapsBelow)
	return why
}

func (c *Counted) gapBetween(upper, lower int) *Gap {
	p, q := c.Result.MarginSource(upper, lower)
	return &Gap{Upper: upper, Lower: lower, Source: [2]int{p, q}, Lead: c.leadOf(p, q)}
}

func (c *Counted) leadOf(p, q int) Lead {
	kind, path := engine.IndirectScores, c.Result.Path
	if lead := c.at(kind, p, q).Sub(c.at(kind, q, p)); !lead.Equal(c.at(engine.IndirectMargins, p, q)) {
		// The balanced variant has kept the dual's margin.
		kind, path = engine.DualScores, c.Result.DualPath
	}
	deciding := func(from, to int) Route {
		if c.at(kind, from, to).Equal(c.at(engine.DirectScores, from, to)) {
			return Route{Duel: [2]int{from, to}}
		}
		best := path(from, to)
		return Route{
			Via: best.Options[1 : len(best.Options)-1], Duel: [2]int{best.Options[best.Critical], best.Options[best.Critical+1]},
			IsMinMax: kind == engine.DualScores || c.variant() == engine.Dual,
		}
	}
	return Lead{deciding(p, q), deciding(q, p)}
}

// DirectRank applies stage 7's formula to the scores of stage 1.
func (c *Counted) DirectRank(x int) exact.Number {
	var sum exact.Number
	for y := range c.Result.Size() {
		from, to := c.CountedCell(x, y)
		sum = sum.Add(c.at(engine.DirectScores, from, to))
	}
	if c.Result.Settings().RankFrom == engine.FromLosses {
		return exact.Int(1).Add(sum.Quo(c.voters()))
	}
	return exact.Int(int64(c.Result.Size())).Sub(sum.Quo(c.voters()))
}

// CountedCell returns the one of a duel's two scores that goes into the rank of x.
func (c *Counted) CountedCell(x, rival int) (from, to int) {
	if c.Result.Settings().RankFrom == engine.FromLosses {
		return rival, x
	}
	return x, rival
}

// HasAveragePlaces reports whether every voter compares every pair, so that a rank is like an average place.
func (c *Counted) HasAveragePlaces() bool { return c.complete && c.Result.Participation() == 1 }

// Standing says where an option has come.
func (e Explainer) Standing(x int) Text {
	if e.Result.Size() == 1 {
		return LoneOption
	}
	return textf("%s is %s of %s, with a rank of %s.", name(x), e.Place(x), words.Grouped(e.Result.Size()), e.Rank(x))
}

// Place writes "2nd" or "tied 2nd".
func (c *Counted) Place(x int) string {
	if len(c.tiedWith(x)) > 1 {
		return "tied " + words.Ordinal(c.Result.Place(x))
	}
	return words.Ordinal(c.Result.Place(x))
}

// PlainRank explains the rank that the duels would give if they were taken as they are.
func (e Explainer) PlainRank(why *Why) Text {
	x := why.Option
	text := textf("Start from the duels just as they were voted. They put %s in place %s on average.", name(x), e.RankNumber(why.DirectRank))
	if !e.HasAveragePlaces() {
		text = textf("Start from the duels just as they were voted. They would give %s a rank of %s, which is its average place if every voter compares every pair. Here not all do.",
			name(x), e.RankNumber(why.DirectRank))
	}
	if e.variant() == engine.Margin && e.hasSilentVoters(x) {
		text += " The margin variant has given each side of a duel half of the voters who leave it uncompared."
	}
	if y, found := e.orderedOtherwiseBy(e.DirectRank, x); found {
		upper, lower := e.Upper(x, y)
		text += textf(" In the same way %s gets %s.", name(y), e.RankNumber(e.DirectRank(y)))
		if e.beats(upper, lower) {
			return text + textf(" That would put %s above %s, though it loses their duel: a large win elsewhere makes up for it. CLC does not allow that.", name(lower), name(upper))
		}
		return text + textf(" That would put %s above %s. But CLC settles the order first, by duels and detours, and there %[2]s is ahead.", name(lower), name(upper))
	}
	return text + " CLC first makes the duels fit one order, so that no large win can make up for a lost duel."
}

// hasSilentVoters reports whether some voters leave x uncompared with some rival.
func (c *Counted) hasSilentVoters(x int) bool {
	votes := c.Result.Scores().Votes
	return slices.ContainsFunc(c.Result.Order(), func(y int) bool { return y != x && !votes.At(x, y).Add(votes.At(y, x)).Equal(c.voters()) })
}

// mostCompared bounds the options that are searched for an example, as each takes a sum over all the others.
const mostCompared = 30

// orderedOtherwiseBy returns an option that another rank puts on the other side of x than the result does.
func (c *Counted) orderedOtherwiseBy(rank func(int) exact.Number, x int) (y int, found bool) {
	order, own := c.Result.Order(), rank(x)
	from := max(c.Result.Position(x)-mostCompared/2, 0)
	for _, y := range order[from:min(from+mostCompared, len(order))] {
		if (c.Result.Place(y)-c.Result.Place(x))*rank(y).Cmp(own) < 0 {
			return y, true
		}
	}
	return 0, false
}

// AgainstRival says how the duel of x with a rival became its projected scores.
func (e Explainer) AgainstRival(x int, rival Rival) Text {
	y := rival.Option
	pro, contra := e.at(engine.DirectScores, x, y), e.at(engine.DirectScores, y, x)
	text := textf("%s %s %s %s to %s", name(x), [...]string{"loses to", "draws with", "beats"}[pro.Cmp(contra)+1], e.beforeNumber(y), e.Number(pro), e.Number(contra))
	if pro.Equal(e.at(engine.ProjectedScores, x, y)) && contra.Equal(e.at(engine.ProjectedScores, y, x)) {
		text += ", and it counts just so."
	} else {
		text += textf(", which counts as %s to %s.", e.cell(engine.ProjectedScores, x, y), e.cell(engine.ProjectedScores, y, x))
	}
	gap := rival.Gap
	if gap == nil {
		return text + " The two tie in the result, so they get the same. The line for the rank says why they tie."
	}
	size := e.cell(engine.IntermediateMargins, gap.Upper, gap.Lower)
	upper, lower := e.Upper(x, y)
	if rival.Overruling != nil {
		text += textf(" Detours overrule that win: %s scores %s, and %s scores %s.%s", name(upper), e.route(rival.Overruling.Ahead), name(lower), e.route(rival.Overruling.Back), e.minMaxNote(*rival.Overruling))
	}
	const borrowed = " They are not neighbours in the order, so they borrow from the neighbours between them: "
	switch from, _ := e.CountedCell(x, y); {
	case gap.isDuelOf(upper, lower):
		return text + textf(" They are neighbours in the order, and that lead of %s is their gap.", size)
	case upper == gap.Upper && lower == gap.Lower:
		return text + textf(" They are neighbours in the order, with a gap of %s.", size)
	case e.EvenTurnovers:
		return text + textf(" Only neighbours in the order have a gap of their own. Any other pair is as far apart as the widest gap between them: %s, at %s.", size, pair(gap.Upper, gap.Lower))
	case from == upper:
		return text + textf(borrowed+"%s takes the highest score there, that of %s over %s.", name(from), tag(gap.Upper), tag(gap.Lower))
	default:
		return text + textf(borrowed+"%s takes the lowest score there, that of %s over %s.", name(from), tag(gap.Lower), tag(gap.Upper))
	}
}

// BehindRival follows [Explainer.AgainstRival] with where the gap comes from.
func (e Explainer) BehindRival(x int, rival Rival) Text {
	switch {
	case rival.Gap == nil:
		return ""
	case rival.Gap.isDuelOf(e.Upper(x, rival.Option)):
		return e.gapSplit(rival.Gap)
	}
	return e.GapReason(rival.Gap)
}

// GapReason says which duel set a gap, and how the two neighbours' scores follow from it.
func (e Explainer) GapReason(gap *Gap) Text {
	p, q := gap.Source[0], gap.Source[1]
	size := e.cell(engine.IntermediateMargins, gap.Upper, gap.Lower)
	lead := textf("%s beats %s by %s, %s.", name(p), name(q), size, e.duelScores(p, q))
	if !gap.IsOneDuel() {
		lead = textf("Counting detours, %s leads %s by %s. It scores %s, and %[2]s scores %[5]s.", name(p), name(q), size, e.route(gap.Ahead), e.route(gap.Back)) + e.minMaxNote(gap.Lead)
	}
	text := lead + " That lead is their gap."
	if gap.Source != [2]int{gap.Upper, gap.Lower} {
		own := e.at(engine.DirectScores, gap.Upper, gap.Lower).Sub(e.at(engine.DirectScores, gap.Lower, gap.Upper))
		was := " of " + e.Number(own)
		if byPaths := e.at(engine.IndirectMargins, gap.Upper, gap.Lower); !byPaths.Equal(own) {
			was = ", " + e.Number(own) + " in their duel and " + e.Number(byPaths) + " with detours,"
		}
		text = lead + textf(" %s lies within %s in the order, so its lead%s is cut to %s. No pair may lead by more than a wider pair around it.", pair(gap.Upper, gap.Lower), pair(p, q), was, size)
	}
	return text + " " + e.gapSplit(gap)
}

// gapSplit says how two neighbours' scores follow from their gap.
func (e Explainer) gapSplit(gap *Gap) Text {
	voters, adjusted := e.at(engine.Turnovers, gap.Upper, gap.Lower), e.at(engine.IntermediateTurnovers, gap.Upper, gap.Lower)
	split := textf("%s to %s", e.cell(engine.ProjectedScores, gap.Upper, gap.Lower), e.cell(engine.ProjectedScores, gap.Lower, gap.Upper))
	if voters.Equal(adjusted) {
		return textf("Split with that gap, the %s who compare %s make %s.", e.someVoters(voters), pair(gap.Upper, gap.Lower), split)
	}
	return textf("The %s who compare %s count as %s, to keep in step with the other pairs (stage 5). Split with that gap, they make %s.",
		e.someVoters(voters), pair(gap.Upper, gap.Lower), e.Number(adjusted), split)
}

// minMaxNote explains a detour that lowers a score.
func (e Explainer) minMaxNote(lead Lead) Text {
	const dual = " scores a detour by its strongest link, and takes the least."
	switch {
	case !lead.Ahead.IsMinMax && !lead.Back.IsMinMax:
		return ""
	case e.variant() == engine.Balanced:
		return " The balanced variant keeps the smaller of two leads. Here that is the dual variant's, which" + dual
	}
	return " The dual variant" + dual
}

func (e Explainer) route(r Route) Text {
	score, link := e.cell(engine.DirectScores, r.Duel[0], r.Duel[1]), "weakest"
	if r.IsMinMax {
		link = "strongest"
	}
	if len(r.Via) == 0 {
		return textf("%s directly", score)
	}
	return textf("%s by way of %s (the %s link is %s)", score, words.List(mentions(r.Via, tag), mostListed), link, Over(r.Duel[0], r.Duel[1]))
}

// GapSource says where a gap comes from, in ever fewer words.
func GapSource(gap *Gap) []Text {
	ahead, back := gap.Ahead.Duel, gap.Back.Duel
	switch duel := Pair(ahead[0], ahead[1]); {
	case ahead != [2]int{back[1], back[0]}:
		return []Text{"from " + duel + " and " + Pair(back[0], back[1]), "by a detour"}
	case ahead == [2]int{gap.Upper, gap.Lower}:
		return []Text{"from their own duel", "their duel"}
	default:
		return []Text{"from the duel " + duel, "from " + duel}
	}
}

// WhatTheShareAdds explains an option's share beside its rank.
func (e Explainer) WhatTheShareAdds(x int) Text {
	return "The share keeps the order of the ranks, and adds proportion: it is a part of the vote, so it can divide a prize. " + e.Share(x).Text
}

// Swap says what one changed vote would do to the rank of x.
func (e Explainer) Swap(x, over, under int, change exact.Number) Text {
	return textf("If one voter who has %s above %s turned only that pair round, the rank of %s would get %s by %s.",
		name(under), name(over), name(x), [...]string{"better", "", "worse"}[change.Sign()+1], e.RankStep(change.Abs()))
}

// SwapsSummary says how many of the possible swaps move a rank.
func SwapsSummary(moving, possible, untried int) Text {
	const what = "A swap is one voter who turns one pair round."
	switch idle := possible - moving - untried; {
	case possible == 0:
		return what + " No duel has a whole voter on one side, so there is none to try."
	case untried > 0:
		return textf("%s Of the %s possible, %s move this rank and %s do nothing. The election is large, so %s that could matter were not tried; the pairs nearest in the order came first.",
			what, words.Grouped(possible), words.Grouped(moving), words.Grouped(idle), words.Grouped(untried))
	case idle == 0:
		return what + " Every possible one moves this rank."
	case moving == 0:
		return what + " No single one moves this rank."
	default:
		return textf("%s Only %s of the %s possible would move this rank. The others leave the gaps around it as they are.", what, words.Grouped(moving), words.Grouped(possible))
	}
}
