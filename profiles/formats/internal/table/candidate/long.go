package candidate

import (
	"cmp"
	"slices"

	"clc/profiles/formats/internal/table/header"
	"clc/profiles/formats/internal/table/sample"
)

// findLong finds a voter's, an option's and a mark's column, and returns the few that suit those roles best.
func findLong(t *sample.Table, free sample.Columns) (sets []sample.Columns) {
	const mostTried, mostOffered = 8, 4
	firstBy := func(columns sample.Columns, isHinted func(string) bool) sample.Columns {
		slices.SortStableFunc(columns, func(a, b *sample.Column) int { return sample.Count(isHinted(b.Text)) - sample.Count(isHinted(a.Text)) })
		return columns[:min(len(columns), mostTried)]
	}
	isKey := func(heading string) bool { return header.NamesVoter(heading) || header.NamesOption(heading) }
	keys := firstBy(free.Where(func(c *sample.Column) bool {
		return 2*c.Named >= len(t.Body) && (recurs(c) || isKey(c.Text) || len(free) == 3) && !c.Has((*sample.Value).IsFraction)
	}), isKey)
	isMark := func(heading string) bool { return header.NamesMark(heading) || header.IsSummary(heading) }
	marks := firstBy(free.Where(func(c *sample.Column) bool {
		return c.IsNumeric() && (header.NamesMark(c.Text) || c.Purpose <= header.Everyday && !c.NumbersRows())
	}), isMark)
	areAllNumbers := !keys.AnyHeading(isKey) && !keys.Any((*sample.Column).IsText) && len(free) > 4
	if isForm(t) || marks == nil || areAllNumbers && t.Layout() == "" {
		return nil
	}
	type triple struct {
		columns sample.Columns
		merit   int
	}
	var triples []triple
	for _, voter := range keys {
		for _, option := range keys.Without(voter) {
			hasUniquePairs := sample.RepeatedPairs(voter, option) <= len(t.Body)/20
			for _, mark := range marks.Without(voter, option) {
				columns := sample.Columns{voter, option, mark}
				if hints := sample.LongHints(columns); hasUniquePairs || hints > 1 || t.Layout() != "" {
					triples = append(triples, triple{columns, 8*int(likelihoodOfLong(t, columns)) + 2*hints + sample.Count(option.IsText())})
				}
			}
		}
	}
	slices.SortStableFunc(triples, func(a, b triple) int { return cmp.Compare(b.merit, a.merit) })
	for _, best := range triples[:min(len(triples), mostOffered)] {
		sets = append(sets, best.columns)
	}
	return sets
}

// recurs reports whether a column's values mostly come more than once.
func recurs(c *sample.Column) bool { return len(c.Names) > 1 && 3*len(c.Names) <= 2*c.Named }

// describes reports whether each option has the same number in all its rows, as it has with a price or a starting number.
func describes(number, option *sample.Column) bool {
	return option.Named-sample.RepeatedPairs(number, option) == len(option.Names)
}

func describeLong(t *sample.Table, c *Candidate) error {
	if len(c.columns) != 3 {
		return t.Fault(c.columns[0].Index, "--layout long takes three columns: the voter, the option, and the rank or score")
	}
	c.Title, c.Likelihood = "", likelihoodOfLong(t, c.columns)
	return nil
}

func likelihoodOfLong(t *sample.Table, columns sample.Columns) Likelihood {
	voter, option, mark := columns[0], columns[1], columns[2]
	hints, rows := sample.LongHints(columns), len(t.Body)
	f := sample.ByVoter(mark, voter, nil).Fit(rows)
	areRanks := f.ValidShare() >= 0.8 && f.StrictShare() >= 0.4 && f.Highest > 1 && 2*f.Marks >= 3*f.Voting
	// Beside a rating, ranks under another heading may be the order of serving.
	hasRivalMarks := !header.SaysOnlyRanks(mark.Text) && t.Columns.Without(columns...).Any(func(c *sample.Column) bool {
		return c.IsNumeric() && header.NamesMark(c.Text)
	})
	isOnlyMark := len(t.Columns.Without(voter, option).Where((*sample.Column).IsNumeric)) == 1
	// A long file that is sorted by option shows only the first.
	isStacked := !t.Complete && voter.IsDistinct() && len(option.Names) == 1 && option.IsText()
	switch {
	case !mark.IsNumeric():
		return Unfit
	case !option.IsText() && len(option.Names) == 2 && rows > 4*len(voter.Names):
		return Remote
	case hints == 3 && (!voter.IsDistinct() || isStacked):
		return Usual - Likelihood(sample.Count(hasRivalMarks))
	case isStacked:
		return Possible
	case !recurs(voter) || len(option.Names) < 2 || !recurs(option) && hints < 2:
		return Unfit
	case hints < 2 && describes(mark, option) && !isOnlyMark:
		return Remote
	case t.Columns.Where((*sample.Column).IsNumeric).Across().IsClean(), voter.IsText() && voter.ShareIn(option) >= 0.3 && !areRanks && hints < 2:
		return Remote
	case areRanks && option.IsText() && !hasRivalMarks && !header.NamesVoter(option.Text) && !header.NamesOnlyOption(voter.Text):
		return Usual
	case areRanks && rows >= 12, hints > 1 && !header.NamesVoter(option.Text):
		return Possible
	}
	isDense := 2*rows >= len(voter.Names)*len(option.Names)
	return likelihoodIf(isDense && isOnlyMark || areRanks, Possible-Likelihood(sample.Count(!option.IsText() || header.NamesVoter(option.Text))))
}
