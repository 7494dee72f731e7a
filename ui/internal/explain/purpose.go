package explain

import (
	"slices"

	"clc/engine"
	"clc/engine/exact"
	"clc/ui/internal/words"
)

// StagePurpose says what a stage is for.
type StagePurpose struct {
	Text string
	// Without shows what goes wrong in an election without the stage. It is empty if nothing does there.
	Without func(Explainer) Text
	// Example is a tiny election, in .clc text, in which something does.
	Example string
}

// Purposes has one for each stage.
var Purposes = [StageCount]StagePurpose{
	{
		"First choices say nothing of how a voter feels about the other options. Duels use the whole ballot, and show what most voters want of every pair.",
		Explainer.withoutDuels, "3: a > b > c\n2: b > c > a\n2: c > b > a",
	},
	{
		"Duels can run in a circle, and then they give no order. Counting detours breaks each circle at its weakest duel. Detours count where there is no circle too, or the rates would jump at the vote that closes one.",
		Explainer.withoutPaths, "4: a > b > c\n3: b > c > a\n2: c > a > b",
	},
	{
		"The order is settled before any distance is, and only by who beats whom. So an option that most voters put first cannot be overtaken.",
		Explainer.withoutOrder, "4: a > b > c\n3: b > c > a",
	},
	{
		"The leads must not undo the order. If a low option could keep a larger lead than the options above it have, that lead would carry it past them. So it is cut.",
		Explainer.withoutMargins, "4: a > b > c\n3: b > c > a",
	},
	{
		"Where ballots leave options out, each duel has its own number of voters. Those numbers must fit the order too, or the gaps could not be joined into one scale.",
		Explainer.withoutTurnovers, "3: a\n1: b > c\n1: b",
	},
	{
		"The gaps are between neighbours only, and every other pair needs a score too. One rule gives the widest gap where ballots are complete, and adds the gaps where each names one option.",
		Explainer.withoutProjection, "5: a > b > c",
	},
	{
		"Places alone make a narrow win look like a landslide. A rank is a place with decimals, which show how far apart the options are.",
		Explainer.withoutRanks, "5: a > b > c\n4: b > a > c",
	},
	{
		"A rank says where an option stands, but not how much of the vote is behind it. A share does, so it can divide a prize or a budget.",
		Explainer.withoutShares, "5: a > b > c",
	},
}

// leaders returns the best options, which are enough to find an example among.
func (c *Counted) leaders() []int { return c.Result.Order()[:min(c.Result.Size(), mostCompared)] }

func (c *Counted) beats(x, y int) bool {
	return c.at(engine.DirectScores, x, y).Cmp(c.at(engine.DirectScores, y, x)) > 0
}

func (e Explainer) duelScores(x, y int) string {
	return e.cell(engine.DirectScores, x, y) + " to " + e.cell(engine.DirectScores, y, x)
}

func (e Explainer) withoutDuels() Text {
	firsts, top := make([]exact.Number, e.Result.Size()), 0
	for b := range e.Profile.CountedBallots() {
		if len(b.Ranking) > 0 && len(b.Ranking[0]) == 1 {
			x := b.Ranking[0][0]
			if firsts[x] = firsts[x].Add(b.Weight); firsts[x].Cmp(firsts[top]) > 0 {
				top = x
			}
		}
	}
	isAlone := slices.IndexFunc(firsts, firsts[top].Equal) == top && !slices.ContainsFunc(firsts[top+1:], firsts[top].Equal)
	at := slices.IndexFunc(e.leaders(), func(y int) bool { return e.beats(y, top) })
	if !isAlone || at < 0 || len(e.Profile.Matrices) > 0 {
		return ""
	}
	y := e.leaders()[at]
	return textf("By first choices %s would win, with %s. Yet the voters prefer %s to %s by %s.", name(top), e.Number(firsts[top]), name(y), name(top), e.duelScores(y, top))
}

func (e Explainer) withoutPaths() Text {
	cycle := FindCycle(e.leaders(), e.beats)
	if cycle == nil {
		return ""
	}
	var duels []string
	for k, x := range cycle {
		y := cycle[(k+1)%len(cycle)]
		duels = append(duels, name(x)+" beats "+e.beforeNumber(y)+" "+e.duelScores(x, y))
	}
	return textf("%s. Whichever of them is put first, most voters prefer another.", words.List(duels, len(duels)))
}

// firstOvertaken returns a pair that another rank puts the other way round than both the result and their duel do.
func (e Explainer) firstOvertaken(rank func(int) exact.Number) (upper, lower int, found bool) {
	leaders := e.leaders()
	ranks := make([]exact.Number, len(leaders))
	for k, x := range leaders {
		ranks[k] = rank(x)
	}
	for i, x := range leaders {
		for j, y := range leaders {
			if e.Result.Place(x) < e.Result.Place(y) && ranks[j].Cmp(ranks[i]) < 0 && e.beats(x, y) {
				return x, y, true
			}
		}
	}
	return 0, 0, false
}

func (e Explainer) withoutOrder() Text {
	rank := e.DirectRank
	x, y, found := e.firstOvertaken(rank)
	if !found {
		return ""
	}
	return textf("Ranks made straight from the duels would put %s, at %s, ahead of %s, at %s. Yet %s wins their duel %s.",
		name(y), e.RankNumber(rank(y)), name(x), e.RankNumber(rank(x)), name(x), e.duelScores(x, y))
}

func (e Explainer) withoutMargins() Text {
	rank := func(x int) exact.Number {
		var leads exact.Number
		for y := range e.Result.Size() {
			leads = leads.Add(e.at(engine.IndirectMargins, x, y))
		}
		return exact.Int(int64(e.Result.Size() + 1)).Sub(leads.Quo(e.voters())).Quo(exact.Int(2))
	}
	x, y, found := e.firstOvertaken(rank)
	if !found {
		return ""
	}
	excess := func(z int) exact.Number {
		return e.at(engine.IndirectMargins, y, z).Sub(e.at(engine.IndirectMargins, x, z))
	}
	z := slices.MaxFunc(e.Result.Order(), func(a, b int) int { return excess(a).Cmp(excess(b)) })
	return textf("%s is above %s. But by paths %s has a margin of %s over %s, where %s has only %s. Uncut, the margins would rank %s at %s, ahead of %s at %s.",
		name(x), name(y), name(y), e.cell(engine.IndirectMargins, y, z), name(z), name(x), e.cell(engine.IndirectMargins, x, z),
		name(y), e.RankNumber(rank(y)), name(x), e.RankNumber(rank(x)))
}

func (e Explainer) withoutTurnovers() Text {
	leaders := e.leaders()
	// scores splits the voters of two neighbours, unadjusted, by their gap.
	scores := func(k int) (low, high exact.Number) {
		voters, gap := e.at(engine.Turnovers, leaders[k], leaders[k+1]), e.at(engine.IntermediateMargins, leaders[k], leaders[k+1])
		return voters.Sub(gap).Quo(exact.Int(2)), voters.Add(gap).Quo(exact.Int(2))
	}
	for k := 0; k+2 < len(leaders); k++ {
		x, y, z := leaders[k], leaders[k+1], leaders[k+2]
		low, high := scores(k)
		nextLow, nextHigh := scores(k + 1)
		if low.Cmp(nextHigh) > 0 || nextLow.Cmp(high) > 0 {
			top, bottom := slices.MaxFunc([]exact.Number{high, nextHigh}, exact.Number.Cmp), slices.MinFunc([]exact.Number{low, nextLow}, exact.Number.Cmp)
			return textf("Unadjusted, %s would count as %s to %s, and %s as %s to %s. These ranges do not meet, so %s would lead %s by %s, though the two gaps add up to only %s.",
				pair(x, y), e.Number(high), e.Number(low), pair(y, z), e.Number(nextHigh), e.Number(nextLow),
				name(x), name(z), e.Number(top.Sub(bottom)), e.Number(high.Sub(low).Add(nextHigh.Sub(nextLow))))
		}
	}
	for k := 0; k+2 < len(leaders); k++ {
		x, y, z := leaders[k], leaders[k+1], leaders[k+2]
		if e.Result.Place(x) == e.Result.Place(y) {
			x, y, z = z, x, y
		}
		if e.Result.Place(y) == e.Result.Place(z) && e.Result.Place(x) != e.Result.Place(y) && !e.at(engine.Turnovers, x, y).Equal(e.at(engine.Turnovers, x, z)) {
			return textf("%s and %s tie, but %s compare the first with %s, and %s the second. Unadjusted, the rates would depend on which of the two happens to be listed first.",
				name(y), name(z), e.someVoters(e.at(engine.Turnovers, x, y)), name(x), e.cell(engine.Turnovers, x, z))
		}
	}
	return ""
}

func (e Explainer) withoutProjection() Text {
	leaders := e.leaders()
	var sum, widest exact.Number
	for k, y := range leaders[1:] {
		gap := e.at(engine.IntermediateMargins, leaders[k], y)
		if sum = sum.Add(gap); gap.Cmp(widest) > 0 {
			widest = gap
		}
		switch x, lead := leaders[0], e.at(engine.ProjectedMargins, leaders[0], y); {
		case sum.Cmp(e.voters()) > 0:
			return textf("Simply adding the gaps would make %s lead %s by %s, with only %s in all. The projection gives %s.",
				name(x), name(y), e.Number(sum), e.someVoters(e.voters()), e.Number(lead))
		case lead.Cmp(widest) > 0 && lead.Cmp(e.at(engine.IndirectMargins, x, y)) <= 0:
			return textf("By paths %s leads %s by %s. Simply taking the widest gap between them would make that %s. The projection keeps %s.",
				name(x), name(y), e.cell(engine.IndirectMargins, x, y), e.Number(widest), e.Number(lead))
		}
	}
	return ""
}

func (e Explainer) withoutRanks() Text {
	var steps []int
	leaders := e.leaders()
	size := func(k int) exact.Number {
		return e.Result.ExactRankRate(leaders[k+1]).Sub(e.Result.ExactRankRate(leaders[k]))
	}
	for k := range len(leaders) - 1 {
		if e.Result.Place(leaders[k+1]) == e.Result.Place(leaders[k])+1 {
			steps = append(steps, k)
		}
	}
	slices.SortStableFunc(steps, func(a, b int) int { return size(a).Cmp(size(b)) })
	if len(steps) < 2 || size(steps[len(steps)-1]).Cmp(size(steps[0]).Mul(exact.Int(2))) < 0 {
		return ""
	}
	near, far := steps[0], steps[len(steps)-1]
	return textf("%s is one place above %s, and so is %s above %s. Only the ranks show that the first step is %s, and the second %s.",
		name(leaders[near]), name(leaders[near+1]), name(leaders[far]), name(leaders[far+1]), e.RankNumber(size(near)), e.RankNumber(size(far)))
}

func (e Explainer) withoutShares() Text {
	top, order, last := e.Result.TopClass(), e.Result.Order(), float64(e.Result.Size())
	if len(top) == 0 || len(top) == len(order) {
		return ""
	}
	total, x := 0.0, order[len(top)]
	for _, y := range order {
		total += last - e.Result.RankRate(y)
	}
	part := (last - e.Result.RankRate(x)) / total
	if part <= 0 {
		return ""
	}
	return textf("A prize divided by how far each rank is above the last would give %s %s. Yet it has no score at all against %s. Its share is 0.",
		name(x), words.Percent(part), list(top))
}
