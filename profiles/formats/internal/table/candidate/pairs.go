package candidate

import (
	"slices"
	"strings"

	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/header"
	"clc/profiles/formats/internal/table/plan"
	"clc/profiles/formats/internal/table/sample"
)

// findPairs finds a list of duels: two columns of options, and those that could say how each duel ended.
func findPairs(t *sample.Table, free sample.Columns) (sets []sample.Columns) {
	const mostTried = 40
	free = loose(free)
	sides := free.Where(func(c *sample.Column) bool {
		rank, _ := c.HeadingRank()
		isList := header.ListsMembers(c.Text) && !slices.Contains(cell.WordsIn(c.Text), "name")
		isRank := rank.Sure || rank.Alone && rank.Noun == "" && t.Layout() == ""
		return 2*c.Named > len(c.Cells) && !isList && !isRank && !c.Mostly(cell.IsMoment)
	})
	if pair := winnersAndLosers(sides); pair != nil || isForm(t) {
		return []sample.Columns{pair}
	}
	sides = sides.Where(func(c *sample.Column) bool {
		return c.IsText() || t.Layout() != "" || header.NamesOption(c.Text) && len(c.Names) > 2 && !c.Has((*sample.Value).IsFraction)
	})
	slices.SortStableFunc(sides, func(a, b *sample.Column) int { return sample.Count(b.IsText()) - sample.Count(a.IsText()) })
	sides = sides[:min(len(sides), mostTried)]
	for k, a := range sides {
		for _, b := range sides[k+1:] {
			if others := free.Without(a, b); areSides(t, a, b, others) {
				return append(resultsOf(t, a, b, others), sample.Columns{a, b})
			}
		}
	}
	return nil
}

// neverMeet reports whether hardly any row has the same name in both columns.
func neverMeet(a, b *sample.Column) bool {
	same := 0
	for row, v := range a.Cells {
		same += sample.Count(v.IsName() && v.Key == b.Cells[row].Key)
	}
	return 20*same <= len(a.Cells)
}

// areSides reports whether two columns could hold the options of duels.
func areSides(t *sample.Table, a, b *sample.Column, others sample.Columns) bool {
	_, opposed := header.Sides(a.Text, b.Text)
	// Without headings such as "home" and "away", two columns of numbers or dates are not sides.
	shareNames := a.ShareIn(b) >= 0.3 && (t.Layout() != "" || a.IsText() && !a.Mostly(dateOrScore().MatchString))
	// A third column like them shows that they are ranks.
	return a.IsText() == b.IsText() && (opposed || shareNames) && neverMeet(a, b) && !others.Any(func(c *sample.Column) bool {
		isAlike := c.ShareIn(a, b) > 0.5 || a.Continues(c) || c.Continues(a) || c.Continues(b)
		return c.IsText() == a.IsText() && isAlike && neverMeet(a, c) && neverMeet(b, c) && !header.NamesResult(c.Text)
	})
}

// winnersAndLosers finds a pair of headings such as "winner_name" and "loser_name".
func winnersAndLosers(sides sample.Columns) (best sample.Columns) {
	// Of "winner_id", "winner_name" and "winner_country", names are best, and have the most values.
	merit := func(pair sample.Columns) int {
		return 2*len(pair[0].Cells)*sample.Count(pair[0].IsText()) + len(pair.Names())
	}
	for _, a := range sides.Where(func(c *sample.Column) bool { return header.NamesWinner(c.Text) }) {
		for _, b := range sides.Without(a).Where(func(c *sample.Column) bool { return header.NamesLoser(c.Text) }) {
			first, second := cell.WordsIn(a.Text), cell.WordsIn(b.Text)
			// They differ in one word, or the second adds "not".
			isTwin := len(second)-len(first) == sample.Count(slices.Contains(second, "not")) &&
				len(sample.Filter(second, func(word string) bool { return !slices.Contains(first, word) })) == 1
			// "winner" over numbers names one option, where "won" and "wins" count duels.
			areCodes := len(first) == 1 && strings.HasSuffix(first[0], "er") || sample.Last(first) == "id" || len(second) > len(first)
			pair := sample.Columns{a, b}
			if isTwin && (a.IsText() && b.IsText() || areCodes) && neverMeet(a, b) && (best == nil || merit(pair) > merit(best)) {
				best = pair
			}
		}
	}
	return best
}

// resultsOf returns a and b with each column, or two, that could tell their results.
func resultsOf(t *sample.Table, a, b *sample.Column, others sample.Columns) (sets []sample.Columns) {
	others = others.Where(func(c *sample.Column) bool {
		return c.Named > 0 && c.Purpose != header.Weight && (c.Purpose != header.Clerical || c.Text == "")
	})
	for _, c := range others {
		outcome, fits := outcomeIn(t, a, b, c)
		isLikely := len(others) == 1 || header.NamesResult(c.Text) || outcome == plan.WinnerName || !c.IsNumeric() && recurs(c)
		if fits && isLikely && !header.NamesLoser(c.Text) {
			sets = append(sets, sample.Columns{a, b, c})
		}
	}
	numeric, used := others.Where((*sample.Column).IsNumeric), map[*sample.Column]bool{}
	sides, _ := header.Sides(a.Text, b.Text)
	for k, x := range numeric {
		for _, y := range numeric[k+1 : min(len(numeric), k+30)] {
			words, areTwins := header.TwinSides(x.Text, y.Text)
			// Without such headings, the scores are the first numbers after the first option.
			areNext := k == 0 && y == numeric[1] && x.Index > min(a.Index, b.Index) && y.Index <= max(a.Index, b.Index)+2
			switch {
			case used[x] || used[y] || !areTwins && !areNext:
			case areTwins && (words[0] == sides[1] || words[1] == sides[0]):
				sets, used[x], used[y] = append(sets, sample.Columns{a, b, y, x}), true, true
			default:
				sets, used[x], used[y] = append(sets, sample.Columns{a, b, x, y}), true, true
			}
		}
	}
	return sets
}

func describePairs(t *sample.Table, c *Candidate) error {
	columns := c.columns
	if len(columns) < 2 || len(columns) > 4 {
		return t.Fault(columns[0].Index, "--layout pairs takes the columns of the two options, and then of the winner or the scores")
	}
	c.Title, c.Order = "", plan.Highest
	if t.Given.LowerIsBetter {
		c.Order = plan.Lowest
	}
	fits := neverMeet(columns[0], columns[1]) && (columns[0].IsText() || t.Given.Columns == "")
	switch len(columns) {
	case 2:
		c.Likelihood = Remote
	case 3:
		var hasResults bool
		c.Outcome, hasResults = outcomeIn(t, columns[0], columns[1], columns[2])
		fits, c.Likelihood = fits && hasResults, Possible
		if c.Outcome == plan.WinnerName && len(t.Columns) == 3 && len(t.Body) >= manyRows {
			c.Likelihood = Usual
		}
	case 4:
		c.Outcome, c.Likelihood, fits = plan.Scores, Possible, fits && columns[2:].AreNumeric() && columns[2:].HaveOneScale()
		if header.CountsWins(columns[2].Text) && max(columns[2].Highest, columns[3].Highest) > 1 {
			c.Outcome = plan.Wins
		}
	}
	if given := plan.Outcome(t.Given.Outcome); given != "" {
		if c.Outcome = given; len(columns) == 2 || given != plan.Scores && (given == plan.Wins) != (len(columns) == 4) {
			return t.Fault(columns[0].Index, "--outcome %s does not go with %d columns", given, len(columns))
		}
	}
	if t.HeadingsTellDuels(columns, c.Outcome) {
		c.Likelihood = Usual
	}
	c.Likelihood = likelihoodIf(fits, c.Likelihood)
	if c.Outcome == plan.Scores {
		c.Open = append(c.Open, plan.AboutDirection)
	}
	return nil
}

// outcomeIn returns the way in which column c tells the results, and whether nearly all its cells fit that.
func outcomeIn(t *sample.Table, a, b, c *sample.Column) (plan.Outcome, bool) {
	saysSo := header.NamesWinner(c.Text) || cell.Key(c.Text) == "result"
	fits := func(result func(row int, text string) cell.Result) bool {
		decided, misfits := 0, 0
		for row, v := range c.Cells {
			r := result(row, v.Text)
			decided, misfits = decided+sample.Count(r == cell.FirstWins || r == cell.SecondWins), misfits+sample.Count(r == cell.NotAResult)
			// Under "Winner" or "Result", mistakes become errors. They must not hide that the rows are duels.
			if 20*misfits > len(c.Cells) && (!saysSo || 3*misfits > len(c.Cells)) {
				return false
			}
		}
		return decided > 0 || header.NamesWinner(c.Text)
	}
	isShare := func(v *sample.Value) bool {
		return v.IsEmpty() || v.Kind == cell.Number && (v.Value == 0 || v.Value == 0.5 || v.Value == 1)
	}
	switch {
	case c.ShareIn(a, b) > 0 && fits(func(row int, text string) cell.Result {
		return t.Words.ByName(text, a.Cells[row].Key, b.Cells[row].Key)
	}):
		return plan.WinnerName, true
	case sample.All(c.Cells, isShare) && c.Names["1"] < c.Named:
		return plan.Scores, true
	case fits(func(_ int, text string) cell.Result { return t.Words.ByCode(text, a.Text, b.Text) }):
		return plan.Code, true
	case c.ShareIn(a, b) > 0.5:
		return plan.WinnerName, false
	}
	return plan.Code, false
}
