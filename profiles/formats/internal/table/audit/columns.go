package audit

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/header"
	"clc/profiles/formats/internal/table/plan"
	"clc/profiles/formats/internal/table/sample"
)

// mostRivals bounds the readings that are offered for one doubt.
const mostRivals = 4

// checkColumns accounts for every column: it is a vote, a weight or a contest, or else it cannot be one.
func (a *audit) checkColumns() {
	unread := a.Columns.Without(a.At(a.plan.UsedColumns())...).Where(func(c *sample.Column) bool { return c.Filled > 0 })
	a.checkContests(unread)
	unread = unread.Where(func(c *sample.Column) bool {
		return c.Purpose != header.Reserved && (c.Index != a.plan.Voter || a.Given.VoterColumn == "")
	})
	a.checkWeights(unread)
	if a.Given.Columns != "" {
		return
	}
	question, answers := a.columnsToAdd(unread)
	// One answer gives all the columns, so both doubts must be put in one question.
	if odd := a.oddVotes(); odd != nil {
		doubt := "Is there a vote under " + odd.Quoted() + "? It is unlike the columns beside it."
		question, answers = strings.TrimSpace(doubt+" "+question), append(a.answersWithout(odd), answers...)
	}
	if question != "" {
		own := a.Reading("the votes under "+a.votes.With().Quoted(), a.plan)
		a.doubt(plan.AboutColumns, question, append([]plan.Answer{own}, answers...)...)
	}
}

// columnsToAdd asks about the unread columns that could be a part of the vote, or the vote itself.
func (a *audit) columnsToAdd(unread sample.Columns) (question string, answers []plan.Answer) {
	var open sample.Columns
	var instead []plan.Answer
	for _, other := range a.others {
		theirs := a.At(other.Columns()).Without(a.votes...)
		if theirs.Without(unread...) == nil && theirs != nil && a.mayBeTheVote(other, theirs) {
			open, instead = open.With(theirs.Without(open...)...), append(instead, a.Reading(a.At(other.Columns()).Quoted()+" instead", other))
		}
	}
	joining := unread.Where(func(c *sample.Column) bool {
		return (a.plan.Layout == plan.Long || !slices.Contains(open, c)) && a.mayJoinVote(c)
	})
	if len(joining) > 1 && a.plan.Layout != plan.Long {
		answers = append(answers, a.reading("with "+joining.Quoted(), a.plan.Layout, a.votes.With(joining...)))
	}
	for _, c := range joining[:min(len(joining), mostRivals)] {
		if !sample.EndsInWorst(a.votes.With(c)) {
			answers = append(answers, a.joined(c))
		}
	}
	if open = open.With(joining.Without(open...)...); len(open) == 0 {
		return "", nil
	}
	room := max(mostRivals-len(answers), 1)
	return "Is there a vote under " + open.Quoted() + " too?", append(answers, instead[:min(len(instead), room)]...)
}

// oddVotes returns the columns that are read although they are unlike the others.
func (a *audit) oddVotes() sample.Columns {
	// Each column is compared with all the others, so of very many only those at the ends are.
	const mostCompared = 50
	compared := a.votes
	if len(compared) < 3 {
		return nil
	}
	if len(compared) > 2*mostCompared {
		compared = slices.Concat(compared[:mostCompared], compared[len(compared)-mostCompared:])
	}
	return compared.Where(a.mayBeNoVote)
}

func (a *audit) answersWithout(odd sample.Columns) (answers []plan.Answer) {
	for _, c := range odd[:min(len(odd), mostRivals)].Reversed() {
		answers = append(answers, a.reading("without "+c.Quoted(), a.plan.Layout, a.votes.Without(c)))
	}
	if len(odd) > 1 && len(odd) < len(a.votes)-1 {
		answers = append(answers, a.reading("without "+odd.Quoted(), a.plan.Layout, a.votes.Without(odd...)))
	}
	return answers
}

// mayBeTheVote reports whether the columns of another plan are still open as a vote.
func (a *audit) mayBeTheVote(other *plan.Plan, theirs sample.Columns) bool {
	isSingleAnswer := len(other.Votes) == 1 && other.Layout == plan.Ranks
	// In a form, each of these columns is an answer in words.
	isTickedList := !a.overlaps(other) && len(theirs) == 1 && !a.ListsIn(theirs[0], other.Separator).OrdersDiffer()
	areAnswers := a.Header.Exporter != "" && (other.Layout == plan.Ticks || other.Scale != nil || isTickedList)
	isOtherQuestion := a.Given.Question != "" && a.plan.Contest == nil && !a.overlaps(other)
	isOtherResult := len(other.Votes) == 3 && other.Layout == plan.Pairs && !a.HeadingsTellDuels(a.At(other.Columns()), other.Outcome)
	// The same cells read the other way round are a doubt about the layout.
	isTurned := a.overlaps(other) && other.Transpose != a.plan.Transpose
	isRuledOut := isTurned || isSingleAnswer || areAnswers || isOtherQuestion || isOtherResult
	return !isRuledOut && !theirs.All(a.isExplained)
}

// mayJoinVote reports whether an unread column could be a further rank, option or voter, or is numbers that nothing explains.
func (a *audit) mayJoinVote(c *sample.Column) bool {
	p := a.plan
	first, last := slices.Min(p.Columns()), slices.Max(p.Columns())
	between := slices.Concat(a.Columns[min(c.Index+1, first):first], a.Columns[last+1:max(c.Index, last+1)])
	isBeside := between.All(func(other *sample.Column) bool { return c.IsNumeric() && other.IsNumeric() })
	switch {
	case c.Group != "" && c.Group != a.votes[0].Group:
		return false
	case !c.IsNumeric() && p.Layout == plan.Long:
		// Such as a song beside its singer.
		isFiner := len(sample.ByVoter(c, a.votes[1], c)) > len(a.votes[1].Names) && len(sample.ByVoter(c, a.votes[0], c)) > len(a.votes[0].Names)
		isAsLikely := header.NamesOption(c.Text) || !header.NamesOption(a.votes[1].Text) && !c.HoldsAddressesOrTimes()
		return isFiner && isAsLikely && c.Named == len(c.Cells)
	case !c.IsNumeric():
		return p.Layout == plan.Ranks && c.ShareIn(a.votes...) >= 0.3 && !a.isIdentifier(c) && (isBeside || a.Given.Question == "")
	case p.Layout == plan.Options && !p.Transpose && isBeside && a.votes.Spans(c) && !a.Header.Grouped:
		return a.mayBeOption(c)
	}
	// A form's lone number answers a question of its own. One that could count voters is asked about as a weight.
	isOwnQuestion := a.Header.Exporter != "" || a.Given.Question != ""
	isWeight := a.mayWeight(c) || c.Text == a.Given.WeightColumn
	return !isOwnQuestion && !isWeight && !a.isExplained(c)
}

// mayBeOption judges a column of numbers that stands beside the options, and is on their scale.
func (a *audit) mayBeOption(c *sample.Column) bool {
	// A clerk's own columns come before the options.
	isClerical := c.Index < a.votes[0].Index && (c.Purpose == header.Clerical || c.IsSerial())
	if a.showsRanks() && (isClerical || a.Header.Exporter != "" || a.Given.Question != "") {
		return a.votes.With(c).Across().Strict >= a.votes.Across().Strict
	}
	// A heading of one word, such as "Precinct", can be a film's or a band's name.
	mayBeName := len(cell.WordsIn(c.Text)) == 1 && !c.NumbersRows()
	isClerks := isClerical && a.isIdentifier(c) && !mayBeName
	return !isClerks && !a.isWorkedOut(c)
}

// joined returns the answer in which a column is a part of the vote.
func (a *audit) joined(c *sample.Column) plan.Answer {
	if a.plan.Layout == plan.Long && !c.IsNumeric() {
		return a.reading("the options under "+c.Quoted(), plan.Long, sample.Columns{a.votes[0], c, a.votes[2]})
	}
	if a.plan.Layout == plan.Long {
		return a.reading("the marks under "+c.Quoted(), plan.Long, sample.Columns{a.votes[0], a.votes[1], c})
	}
	return a.reading("with "+c.Quoted(), a.plan.Layout, a.votes.With(c))
}

// isExplained reports whether something other than a vote accounts for a column.
func (a *audit) isExplained(c *sample.Column) bool { return a.isIdentifier(c) || a.isWorkedOut(c) }

// isIdentifier reports whether a column only says who voted, where or when.
func (a *audit) isIdentifier(c *sample.Column) bool {
	const smallestCode = 1000
	areCodes := c.IsDistinct() && sample.All(c.Cells, func(v *sample.Value) bool {
		return v.IsWhole() && v.Value >= smallestCode && len(v.Text) == len(c.Cells[0].Text)
	})
	// The numbers of districts or batches go up in runs.
	areBatches := 3*len(c.Names) <= len(c.Cells) && !a.plan.Transpose && c.Named == len(c.Cells) &&
		slices.IsSortedFunc(c.Cells, func(x, y *sample.Value) int { return cmp.Compare(x.Value, y.Value) }) &&
		sample.Last(c.Cells).Value-c.Cells[0].Value == float64(len(c.Names)-1)
	return header.Identifies(c.Name) || c.NamesVoters() || c.IsSerial() || areCodes || areBatches
}

// isWorkedOut reports whether a column sums up the votes beside it.
func (a *audit) isWorkedOut(c *sample.Column) bool {
	rowsAreOptions := a.plan.Transpose || a.plan.Layout == plan.Matrix
	isHeadedSo := c.Text != "" && header.IsSummary(c.Text)
	return a.plan.Layout == plan.Options && a.votes.SumUpTo(c) || rowsAreOptions && isHeadedSo
}

// mayBeNoVote reports whether a column that is read is unlike the others.
func (a *audit) mayBeNoVote(c *sample.Column) bool {
	p, rest := a.plan, a.votes.Without(c)
	isEdge := c == a.votes[0] || c == sample.Last(a.votes)
	switch {
	case c.Group != "" || c.Filled == 0 || a.Words.IsOption(c.Name) || p.NamesInCells():
		return false
	case p.Layout == plan.Ticks:
		// A question of fact has other words than the ticks beside it.
		return isEdge && !c.Has(func(v *sample.Value) bool { return rest.Any(func(o *sample.Column) bool { return o.Names[v.Key] > 0 }) })
	case p.Layout != plan.Options || p.Scale != nil:
		return false
	case p.Transpose:
		// The order of starting and the final places are rankings too.
		isOfSeries := header.IsVoter(c.Text) || a.votes[:2].AreNumbered() && len(cell.NumbersIn(c.Text)) > 0
		if !isEdge || isOfSeries {
			return false
		}
		isOrder := c.NumbersRows() && len(c.Cells) > 3 || followsSums(rest, c)
		return isOrder || !rest.Spans(c) || isApart(c, rest)
	}
	isOddEdge := isEdge && (header.IsSummary(c.Text) || c.IsSerial() || isApart(c, rest))
	return !a.showsRanks() && (c.Purpose != header.NoPurpose || !rest.Spans(c) || isOddEdge)
}

// isApart reports whether a column's numbers are all below, or all above, those of the others.
func isApart(c *sample.Column, others sample.Columns) bool {
	span := func(columns ...*sample.Column) (least, most float64) {
		least, most = math.Inf(1), math.Inf(-1)
		for _, v := range sample.Filter(slices.Concat(sample.Columns(columns).Down()...), (*sample.Value).HasValue) {
			least, most = min(least, v.Value), max(most, v.Value)
		}
		return least, most
	}
	least, most := span(c)
	othersLeast, othersMost := span(others...)
	return len(c.Cells) > 2 && (most < othersLeast || least > othersMost)
}

// followsSums reports whether a column puts the rows in the order of the others' sums.
func followsSums(others sample.Columns, c *sample.Column) bool {
	const fewestRows = 5
	isRising, isFalling := orderOfSums(others, c)
	return len(c.Cells) >= fewestRows && len(others) > 2 && c.IsDistinct() && (isRising || isFalling)
}

// orderOfSums reports whether the sums of some columns only rise, or only fall, as the numbers of another go up.
func orderOfSums(others sample.Columns, c *sample.Column) (isRising, isFalling bool) {
	type row struct{ number, sum float64 }
	rows := make([]row, len(c.Cells))
	for k := range rows {
		rows[k].number = c.Cells[k].Value
		for _, other := range others {
			rows[k].sum += other.Cells[k].Value
		}
	}
	slices.SortStableFunc(rows, func(x, y row) int { return cmp.Compare(x.number, y.number) })
	return slices.IsSortedFunc(rows, func(x, y row) int { return cmp.Compare(x.sum, y.sum) }),
		slices.IsSortedFunc(rows, func(x, y row) int { return cmp.Compare(y.sum, x.sum) })
}
