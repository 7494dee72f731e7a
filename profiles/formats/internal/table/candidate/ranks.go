package candidate

import (
	"cmp"
	"slices"
	"strings"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/header"
	"clc/profiles/formats/internal/table/sample"
)

// findRanks finds a column of names for each rank: by the headings, by the names that they share, or as one choice.
func findRanks(t *sample.Table, free sample.Columns) []sample.Columns {
	sets := rankGroups(free)
	for _, group := range groupsOf(free) {
		if group[0].Holds == header.Choices {
			sets = append(sets, group.Where(func(c *sample.Column) bool { return !c.IsEmpty() || !t.Complete }))
		}
	}
	sets = append(sets, poolsOf(t, free)...)
	if !t.Header.Grouped {
		sets = append(sets, blockOf(t, loose(free)), loose(free).Where(func(c *sample.Column) bool { return c.IsNumeric() && c.Purpose == header.NoPurpose }))
	}
	if t.Layout() != "" {
		plain := free.Where(func(c *sample.Column) bool { return c.Purpose == header.NoPurpose && !c.IsEmpty() })
		sets = append(sets, plain.Where((*sample.Column).IsText))
	}
	for _, c := range loose(free).Where((*sample.Column).IsText) {
		if isSingleChoice(t, c) {
			sets = append(sets, sample.Columns{c})
		}
	}
	return sets
}

// rankGroups gathers the columns that are headed as ranks into ballots. A rank that
// is worded otherwise, as in "And your third choice?", joins those before it.
func rankGroups(free sample.Columns) (groups []sample.Columns) {
	ranks := map[*sample.Column]cell.Rank{}
	has := func(group sample.Columns, rank int) bool {
		return group.Any(func(c *sample.Column) bool { return ranks[c].Rank == rank })
	}
	byTitle := free.Groups(func(c *sample.Column) string {
		rank, ok := c.HeadingRank()
		if ranks[c] = rank; !ok {
			return ""
		}
		return c.Group + ":" + scan.NameKey(rank.Title)
	})
	for _, titled := range byTitle {
		// A rank that comes again starts another question.
		for _, run := range titled.Runs(func(run sample.Columns, next *sample.Column) bool { return has(run, ranks[next].Rank) }) {
			first, k := ranks[run[0]], len(groups)-1
			switch isRank := first.Noun != "" && (first.Sure || run[0].IsText()); {
			case has(run, 1):
				groups = append(groups, run)
			case isRank && k >= 0 && has(groups[k], first.Rank-1) && !has(groups[k], first.Rank):
				groups[k] = append(groups[k], run...)
			}
		}
	}
	for k, group := range groups {
		slices.SortStableFunc(group, func(a, b *sample.Column) int { return cmp.Compare(ranks[a].Rank, ranks[b].Rank) })
		// Programs count from 0, as in "choice_0".
		if at, first := slices.Index(free, group[0])-1, group[0].Text; at >= 0 && strings.Contains(first, "1") {
			if digit := strings.LastIndex(first, "1"); free[at].Text == first[:digit]+"0"+first[digit+1:] {
				groups[k] = slices.Insert(group, 0, free[at])
			}
		}
	}
	return sample.Filter(groups, func(group sample.Columns) bool { return len(group) > 1 })
}

// poolsOf returns the runs of neighbouring columns that draw on the same words.
func poolsOf(t *sample.Table, free sample.Columns) (pools []sample.Columns) {
	words := free.Where(func(c *sample.Column) bool {
		return (c.IsText() || c.Named == 0 && c.Purpose != header.Everyday) && c.Holds == header.Unknown && !c.HoldsAddressesOrTimes()
	})
	for _, run := range words.Runs(func(run sample.Columns, next *sample.Column) bool {
		return sample.NotAdjacent(run, next) || next.Group != run[0].Group
	}) {
		for _, pool := range pooledIn(t, run).Runs(startsAnotherPool) {
			for len(pool) > 0 && sample.Last(pool).IsEmpty() && t.Header.Row > 0 && (t.Complete || sample.Last(pool).Text == "") {
				pool = pool[:len(pool)-1]
			}
			if len(pool) > 1 && (t.Header.Row == 0 || pool.AreNumbered() || pool.Any(func(c *sample.Column) bool { return c.ShareIn(pool...) > 0 })) {
				pools = append(pools, pool)
			}
		}
	}
	return pools
}

// pooledIn returns the columns of a run that share words with the others, are numbered with them, or are their later ranks.
func pooledIn(t *sample.Table, run sample.Columns) (pooled sample.Columns) {
	const nearest = 30
	for k, c := range run {
		shared := c.ShareIn(run[max(k-nearest, 0):min(k+nearest, len(run))]...)
		isNumbered := k > 0 && c.Continues(run[k-1]) || k+1 < len(run) && run[k+1].Continues(c)
		isUnused := c.Named == 0 && (c.Text == "" || !c.IsEmpty())
		isLater := len(pooled) > 0 && sample.Last(pooled) == run[k-1] && (isUnused || t.Header.Row == 0 && !c.IsDistinct())
		if shared >= 0.3 || shared > 0 && t.Header.Row == 0 || isNumbered || isLater {
			pooled = append(pooled, c)
		}
	}
	return pooled
}

func startsAnotherPool(run sample.Columns, next *sample.Column) bool {
	const enough = 5
	last := sample.Last(run)
	if sample.NotAdjacent(run, next) || len(run) < 2 || next.Continues(last) {
		return sample.NotAdjacent(run, next)
	}
	numbers := cell.NumbersIn(next.Name)
	restarts := last.Continues(run[len(run)-2]) && slices.Contains(numbers, 1) && !slices.Contains(numbers, len(run)+1)
	return restarts || next.Named >= enough && next.ShareIn(run...) == 0 && next.Text != ""
}

// isSingleChoice reports whether each cell of a column could be a vote for one option.
func isSingleChoice(t *sample.Table, c *sample.Column) bool {
	const mostOptions = 100
	rank, isRank := c.HeadingRank()
	if t.Columns.Any(func(other *sample.Column) bool {
		return other.Index == c.Index+1 && other.Continues(c) || other.Index == c.Index-1 && c.Continues(other)
	}) {
		return false
	}
	namesWinner := header.NamesWinner(c.Text) && !areTicks(t, sample.Columns{c})
	isHeadedSo := header.AsksForChoice(c.Text) || namesWinner || len(t.Columns) == 1
	mayBeVote := isHeadedSo && c.Purpose != header.Clerical && len(c.Names) <= min(mostOptions, c.Named-1)
	isFirstChoice := isRank && rank.Rank == 1 && rank.Noun != ""
	return mayBeVote || isFirstChoice || c.Holds == header.Choices
}

func describeRanks(t *sample.Table, c *Candidate) error {
	columns := c.columns
	first, isHeaded := columns[0].HeadingRank()
	second, hasSecond := columns[min(1, len(columns)-1)].HeadingRank()
	switch {
	case columns[0].Group != "":
	case len(columns) == 1 && !first.Alone, isHeaded && !first.Alone && scan.NameKey(second.Title) != scan.NameKey(first.Title):
		c.Title = columns[0].Text
	case columns.All(func(column *sample.Column) bool { return column.Above == columns[0].Above }):
		c.Title = cmp.Or(first.Title, columns[0].Above)
	default:
		c.Title = first.Title
	}
	c.OpenEnded = t.Header.Row == 0 && sample.Last(columns) == sample.Last(t.Columns) && t.Given.Columns == "" || t.Titles.IsOpenEnded(t.Given.Columns)
	switch {
	case columns.All((*sample.Column).IsEmpty):
		// In a long file that is sorted by precinct, a contest may start after the first rows.
		c.Likelihood = likelihoodIf(!t.Complete && (first.Noun != "" || first.Title != ""), Usual)
	case len(columns) == 1:
		c.Likelihood = likelihoodIf(columns[0].IsText() && isSingleChoice(t, columns[0]) && !holdsLists(t, columns[0]), Possible)
	case columns.AreNumeric() && !hasDefaultNames(columns[0]):
		c.Likelihood = likelihoodOfCodes(t, columns, second)
	case hasSecond && (isHeaded && first.Rank < second.Rank || strings.Contains(columns[0].Text, "0")):
		c.Likelihood = likelihoodUnderRanks(t, columns, second)
	default:
		c.Likelihood = likelihoodOfPool(t, columns)
	}
	return nil
}

// hasDefaultNames is true of cells such as "Option 2", which is what forms call an option until someone renames it.
func hasDefaultNames(c *sample.Column) bool {
	return c.Has(func(v *sample.Value) bool { return strings.HasPrefix(v.Key, "option") })
}

// likelihoodUnderRanks judges names under headings such as "1st choice". second is what the second heading says.
func likelihoodUnderRanks(t *sample.Table, columns sample.Columns, second cell.Rank) Likelihood {
	isShown := strings.HasPrefix(second.Noun, "op") && t.Columns.Without(columns...).Any(func(c *sample.Column) bool {
		return (header.NamesWinner(c.Text) || header.AsksForChoice(c.Text)) && c.ShareIn(columns...) > 0.5
	})
	// Such as "First language".
	mayBeOther := second.Noun == "" && !strings.HasPrefix(columns[1].Text, second.Title)
	areAnswers := func() bool {
		repeat := second.Noun != "choice" && columns.Rows().OftenRepeat()
		return repeat || areTicks(t, columns) || cell.KnownScale(columns.Names()) != nil
	}
	switch {
	case !second.Sure && areAnswers():
		return Unfit
	case header.AsksForReason(second.Title):
		return Remote
	case isShown, mayBeOther, t.MayCountDown(columns):
		return Possible
	}
	return Usual
}

// likelihoodOfPool judges names under headings that name no ranks, or under none.
func likelihoodOfPool(t *sample.Table, columns sample.Columns) Likelihood {
	rows := columns.Rows()
	differ := rows.Keys().OrdersDiffer()
	lastRank, _ := sample.Last(columns).HeadingRank()
	startsWithBallot := t.Given.HeaderRow != 0 || sample.All(rows[0], func(first *sample.Value) bool {
		return !first.IsName() || slices.ContainsFunc(rows[1:], func(row []*sample.Value) bool {
			return slices.ContainsFunc(row, func(v *sample.Value) bool { return v.Key == first.Key })
		})
	})
	showOrder := len(columns) > 2 && differ && !columns.AnyHeading(header.NamesMember)
	switch {
	case !columns.Any((*sample.Column).IsText), len(columns.Names()) < 2, columns.AllHeadings(header.ListsMembers):
		return Unfit
	case rows.OftenRepeat():
		return likelihoodIf(t.Header.Row == 0 || columns[0].Holds == header.Choices, Remote)
	case t.MayCountDown(columns):
		return Possible
	case t.Header.Row == 0 && startsWithBallot, columns.AreNumbered() && (lastRank.Sure || showOrder):
		return Usual
	case t.Header.Row > 0 && !columns.AreNumbered() && columns.Any(func(c *sample.Column) bool { return c.Named > 1 && c.ShareIn(columns...) == 0 }), sample.EndsInWorst(columns):
		return Remote
	}
	return Possible
}

// likelihoodOfCodes judges numbers that could stand for options, listed best first.
func likelihoodOfCodes(t *sample.Table, columns sample.Columns, second cell.Rank) Likelihood {
	const smallestLongCode = 1000
	f := columns.Across()
	// Survey programs number the options of a grid as "Q3_1".
	mayBeGrid := strings.HasSuffix(columns[0].Text, "_1") && f.AllValid()
	switch {
	case !f.HasPlain && second.Sure:
		return Usual
	case !sample.MayListCodes(columns), t.HasDirection() && !second.Sure, isTally(t, columns):
		return Unfit
	case second.Sure && !mayBeGrid, second.Rank > 0 && f.Highest >= smallestLongCode:
		return Usual
	}
	return likelihoodIf(mayBeCodes(t, columns), Possible)
}

// mayBeCodes reports whether numbers that are ranks could as well be options, as far as the headings go.
func mayBeCodes(t *sample.Table, columns sample.Columns) bool {
	rank, isRank := sample.Last(columns).HeadingRank()
	f := columns.Across()
	isRagged := f.Misfit == nil && !f.IsClean() && f.Fewest < f.Most && f.Voting > 3
	areRankHeadings := isRank && !strings.HasPrefix(rank.Noun, "op") || columns.AreNumbered() && !numbersIn(columns).mayBeRanks()
	return sample.MayListCodes(columns) && (t.Header.Row == 0 || areRankHeadings || isRagged)
}
