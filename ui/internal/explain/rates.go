package explain

import (
	"fmt"
	"slices"
	"strings"

	"clc/engine"
	"clc/engine/exact"
	"clc/ui/internal/words"
)

// Projection explains the projected scores of x and y.
func (e Explainer) Projection(x, y int) Explanation {
	upper, lower := e.Upper(x, y)
	from, to := e.Result.Position(upper), e.Result.Position(lower)
	high, low := e.cell(engine.ProjectedScores, upper, lower), e.cell(engine.ProjectedScores, lower, upper)
	if to-from == 1 {
		return Explanation{Text: textf("%s and %s are neighbours. They split their turnover of %s with a gap of %s, which makes %s to %s.",
			name(upper), name(lower), e.cell(engine.IntermediateTurnovers, x, y), e.cell(engine.IntermediateMargins, upper, lower), high, low)}
	}
	var details []Text
	order := e.Result.Order()
	for position := from; position < min(to, from+maxDetails); position++ {
		p, q := order[position], order[position+1]
		details = append(details, textf("  %s: turnover %s, gap %s, so %s to %s", pair(p, q), e.cell(engine.IntermediateTurnovers, p, q),
			e.cell(engine.IntermediateMargins, p, q), e.cell(engine.ProjectedScores, p, q), e.cell(engine.ProjectedScores, q, p)))
	}
	return Explanation{
		Text: textf("%s takes the highest score, %s, and %s the lowest, %s, of the %d pairs of neighbours that link them.",
			name(upper), high, name(lower), low, to-from),
		Details: details,
	}
}

// RankSum explains an option's rank-like rate.
func (e Explainer) RankSum(x int) Explanation {
	const mostTerms = 9
	fromLosses := e.Result.Settings().RankFrom == engine.FromLosses
	var terms []string
	for _, y := range e.Result.Order() {
		switch {
		case y == x:
		case len(terms) >= mostTerms:
			terms = append(terms[:mostTerms], "…")
		case fromLosses:
			terms = append(terms, e.cell(engine.ProjectedScores, y, x))
		default:
			terms = append(terms, e.cell(engine.ProjectedScores, x, y))
		}
	}
	start, text := fmt.Sprintf("%d −", e.Result.Size()), "From last place, %s climbs by its projected score over each rival, as a share of all voters."
	if fromLosses {
		start, text = "1 +", "From first place, %s drops by each rival's projected score over it, as a share of all voters."
	}
	voters := e.Number(e.voters())
	if strings.Contains(voters, "/") {
		voters = "(" + voters + ")"
	}
	return Explanation{
		Working: textf("%s (%s) ÷ %s = %s", start, strings.Join(terms, " + "), voters, e.Rank(x)),
		Text:    textf(text, name(x)),
	}
}

// Share explains an option's fraction-like rate.
func (e Explainer) Share(x int) Explanation {
	top, share := e.Result.TopClass(), words.Percent(e.Result.FractionRate(x))
	rivals := slices.DeleteFunc(slices.Clone(top), func(y int) bool { return y == x })
	switch {
	case e.Result.Participation() == 0:
		return Explanation{Text: "No voter compares any two options, so every share is exactly 0."}
	case len(top) == 0:
		return Explanation{Text: "Every projected score is 0, so every share is exactly 0."}
	case len(rivals) == len(top):
		return Explanation{Text: textf("%s gets exactly 0, because it has no projected score at all against %s.", name(x), list(top))}
	case len(rivals) == 0:
		return Explanation{Text: textf("No rival has any projected score against %s, so it takes the share of all who took part, %s.", name(x), share)}
	case len(rivals) == 1:
		y := rivals[0]
		return Explanation{Text: textf("%s and %s have projected scores of %s to %s. Their shares are in the same proportion: %s to %s.", name(x), name(y),
			e.cell(engine.ProjectedScores, x, y), e.cell(engine.ProjectedScores, y, x), share, words.Percent(e.Result.FractionRate(y)))}
	}
	var total exact.Number
	for _, y := range rivals {
		total = total.Add(e.at(engine.ProjectedScores, x, y))
	}
	whom := ""
	if len(top) < e.Result.Size() {
		whom = " with options that have a share"
	}
	return Explanation{
		Text: textf("%s averages %s in its %s projected duels%s. A share of %s earns just that, if each duel is split in proportion to the two shares.",
			name(x), e.Number(total.Quo(exact.Int(int64(len(rivals))))), words.Grouped(len(rivals)), whom, share),
		Details: e.splitByShares(x, rivals),
	}
}

// splitByShares sets each projected score of x beside what the shares would make it.
func (e Explainer) splitByShares(x int, rivals []int) (rows []Text) {
	turnovers := e.Result.Table(engine.ProjectedTurnovers)
	for _, y := range rivals[:min(len(rivals), maxDetails)] {
		own, other := e.Result.FractionRate(x), e.Result.FractionRate(y)
		if own+other > 0 {
			rows = append(rows, textf("  Against %s: projected %s; split by the shares, %s", tag(y),
				e.cell(engine.ProjectedScores, x, y), e.rounded(turnovers.Float(x, y)*own/(own+other))))
		}
	}
	return rows
}

// ShareLeftOver explains the share that no option gets, if there is one.
func (c *Counted) ShareLeftOver() Text {
	if participation := c.Result.Participation(); participation > 0 && participation < 1 {
		return textf("The shares add up to %s, because the other voters abstained or compared no options.", words.Percent(participation))
	}
	return ""
}
