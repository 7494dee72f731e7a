package candidate

import (
	"slices"
	"strconv"
	"strings"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/header"
	"clc/profiles/formats/internal/table/sample"
)

// remarkHeading is over the text that a form lets voters add to a question.
var remarkHeading = scan.Pattern(`(?i)please specify|^comments?$|^other$| - text$`)

// findOptions finds a column of marks for each option: the grids of a form, a block of numbers, or grades in words.
func findOptions(t *sample.Table, free sample.Columns) (sets []sample.Columns) {
	for _, group := range groupsOf(free) {
		group = group.Where(func(c *sample.Column) bool {
			return c.Holds == header.Ranks || c.Marked > 0 || c.IsEmpty() || !remarkHeading().MatchString(c.Name)
		})
		if len(group) > 1 || len(group) == 1 && group[0].Holds == header.Ranks {
			sets = append(sets, withParts(t, group)...)
		}
	}
	if t.Header.Grouped {
		return sets
	}
	if block := blockOf(t, loose(free)); block != nil {
		sets = append(sets, withParts(t, block)...)
	}
	if t.Separator() != "" {
		sets = append(sets, findLists(t, free)...)
	}
	return append(sets, findGrades(t, loose(free))...)
}

func describeOptions(t *sample.Table, c *Candidate) error {
	columns := c.columns
	if len(columns) == 1 && c.Separator != "" {
		_, c.Packed = t.Unpack(columns[0], c.Separator)
		c.Likelihood = likelihoodIf(t.ListsIn(columns[0], c.Separator).AreNumbers() && c.Packed > 1, Remote)
		return nil
	}
	nameOptions(t, c)
	if !columns.AreOneGroup() {
		c.Title = sharedPrefix(columns)
	}
	c.joinsParts = len(partsOf(t, columns)) > 1
	if c.Scale = scaleOf(t, columns, columns.Rows()); c.Scale != nil {
		c.Likelihood = Possible - Likelihood(sample.Count(cell.LetterScale(c.Scale) != nil && !columns.AreOneGroup()))
		return nil
	}
	c.Likelihood = likelihoodOfMarks(t, columns)
	return nil
}

func likelihoodOfMarks(t *sample.Table, columns sample.Columns) Likelihood {
	n := numbersIn(columns)
	answered := len(columns.Where(func(c *sample.Column) bool { return c.Filled > 0 }))
	areRanks := n.mayBeRanks() && n.Voting > 0
	switch rank, isRank := columns[0].HeadingRank(); {
	case columns[0].Holds == header.Ranks:
		return Usual
	case !columns.AreNumeric(), isRank && hasDefaultNames(columns[0]), columns[0].Holds != header.Unknown, areCodedTicks(columns) && !t.HasDirection():
		return Unfit
	case answered < 2 && !columns.AreOneGroup():
		// A lone column of first places is a vote, unless it could describe a column of text.
		return likelihoodIf(n.Highest <= 1 && (len(columns) > 1 || !t.Columns.Any((*sample.Column).IsText)), Usual)
	case isRank && rank.Sure && !strings.HasSuffix(columns[0].Text, "_1"):
		return likelihoodIf(!n.HasPlain, Remote)
	case areTicks(t, columns) && !t.HasDirection() && !n.IsClean():
		return Remote
	case columns.AreOneGroup() && !isRank:
		return Usual
	case columns.AllHeadings(header.IsVoter) && !n.IsClean(), !areRanks && !t.HasDirection() && labelsOf(t, columns).AnyHeading(header.NamesOnlyOption):
		return Remote
	case !columns.HaveOneScale():
		return likelihoodIf(t.HasDirection(), Possible)
	case t.HasDirection():
		return Usual
	case !areRanks, mayBeCodes(t, columns), len(partsOf(t, columns)) == 1, isPartOfBlock(t, columns):
		return Possible
	case !n.IsClean() && rowsMayBeOptions(t, columns, n):
		return Possible
	}
	return Usual
}

// rowsMayBeOptions reports whether a heading says so, or the columns are better rankings than the rows.
func rowsMayBeOptions(t *sample.Table, columns sample.Columns, rows numbers) bool {
	if labelsOf(t, columns).AnyHeading(header.NamesOption) {
		return true
	}
	return len(t.Body) > 2 && !rows.AllValid() && t.FitDown(columns).StrictShare() >= 0.5
}

// nameOptions names an option after each column.
func nameOptions(t *sample.Table, c *Candidate) {
	// Columns of several questions may have the same names.
	isMixed := c.columns.Any(func(column *sample.Column) bool { return column.Group != c.columns[0].Group })
	for k, column := range c.columns {
		switch {
		case t.Header.Row == 0:
			c.Votes[k].Option = strconv.Itoa(k + 1)
		case isMixed:
			c.Votes[k].Option = column.Text
		default:
			c.Votes[k].Option = column.Name
		}
	}
}

// blockOf picks the options among columns of numbers. A heading such as "Email" or "Weight"
// is an option's only if the ranks in the other columns need it, or it stands among scores.
func blockOf(t *sample.Table, free sample.Columns) sample.Columns {
	numeric := free.Where((*sample.Column).IsNumeric)
	plain := numeric.Where(func(c *sample.Column) bool { return c.Purpose == header.NoPurpose })
	isInside := func(c *sample.Column) bool {
		return len(plain) > 0 && plain[0].Index < c.Index && c.Index < sample.Last(plain).Index
	}
	if numeric == nil {
		return nil
	}
	possible := free.Where(func(c *sample.Column) bool {
		isUnanswered := c.Filled == 0 && !strings.HasSuffix(c.Text, "?") && (c.Purpose == header.NoPurpose || c.Purpose == header.Everyday && isInside(c))
		return c.IsNumeric() || isUnanswered && (c.Text != "" || c.Index < sample.Last(numeric).Index)
	})
	isDoubtful := func(c *sample.Column) bool {
		return c.Filled > 0 && (c.Purpose != header.NoPurpose || c.Index == 0 && c.IsSerial())
	}
	small := possible.Where(func(c *sample.Column) bool { return !isLarge(c, max(len(possible), 10*sample.Count(!isDoubtful(c)))) })
	doubtful := small.Where(isDoubtful)
	if ranks := bestRanks(small.Without(doubtful...), doubtful); len(ranks) > 1 && !t.Given.HigherIsBetter && numbersIn(ranks).mayBeRanks() {
		return ranks
	}
	scores := withoutSums(possible).Where(func(c *sample.Column) bool { return !isDoubtful(c) || isInside(c) && plain.Spans(c) })
	if fewer := scores.Where(func(c *sample.Column) bool { return slices.Contains(small, c) }); len(fewer) > 2 && !scores.HaveOneScale() {
		return fewer
	}
	if len(scores) < 2 && len(possible) >= len(t.Columns)-1 {
		return possible.Where(func(c *sample.Column) bool { return c.Purpose != header.Weight && !isRowNumber(c) })
	}
	return scores
}

// bestRanks tries the doubtful columns in every combination, and keeps the one that gives the most rankings.
func bestRanks(sure, doubtful sample.Columns) (best sample.Columns) {
	const mostTried = 6
	slices.SortStableFunc(doubtful, func(a, b *sample.Column) int {
		return sample.Count(a.Purpose == header.Clerical) - sample.Count(b.Purpose == header.Clerical)
	})
	doubtful = doubtful[:min(len(doubtful), mostTried)]
	var bestMerit []int
	for mask := range 1 << len(doubtful) {
		columns, headings := sure, 0
		for k, c := range doubtful {
			if mask>>k&1 == 1 {
				columns, headings = columns.With(c), headings+2*sample.Count(c.Purpose <= header.Everyday && !isRowNumber(c))-1
			}
		}
		f := columns.FitRows(append([]float64{0, -1}, sample.MissingCodes...)...)
		if merit := []int{f.Valid + f.Blank, f.Strict + f.Blank, headings}; slices.Compare(merit, bestMerit) > 0 {
			best, bestMerit = columns, merit
		}
	}
	return best
}

// isLarge reports whether most numbers in a column are too large to be ranks among that many options.
func isLarge(c *sample.Column, options int) bool {
	lead := 0
	for _, v := range sample.Filter(c.Cells, (*sample.Value).HasValue) {
		lead += 2*sample.Count(v.Value > float64(options) && !slices.Contains(sample.MissingCodes, v.Value)) - 1
	}
	return lead > 0
}

// isRowNumber reports whether a column such as "ID" or "No" counts the rows from the top.
func isRowNumber(c *sample.Column) bool {
	return c.Index == 0 && c.NumbersRows() && c.Cells[0].Value <= 1 && (c.Purpose != header.NoPurpose || header.NamesVoter(c.Text))
}

// withoutSums drops the last columns if they are worked out from those before: a sum or a mean, and the place after it.
func withoutSums(columns sample.Columns) sample.Columns {
	for k := max(len(columns)-3, 2); k < len(columns); k++ {
		if columns[:k].SumUpTo(columns[k]) {
			return columns[:k]
		}
	}
	return columns
}
