package candidate

import (
	"slices"
	"strings"

	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/header"
	"clc/profiles/formats/internal/table/plan"
	"clc/profiles/formats/internal/table/sample"
)

// findJudges finds a column of marks for each voter.
func findJudges(t *sample.Table, free sample.Columns) []sample.Columns {
	if isForm(t) {
		return nil
	}
	numeric := free.Where(func(c *sample.Column) bool {
		isOther := c.Purpose != header.NoPurpose || c.Text != "" && header.IsSummary(c.Text)
		return (c.IsNumeric() || c.Filled == 0 && !c.IsEmpty()) && (header.IsVoter(c.Text) || !isOther && !namesRowsByNumber(c, free))
	})
	if numbered := numeric.Where(func(c *sample.Column) bool { return header.IsVoter(c.Text) }); len(numbered) > 1 {
		return []sample.Columns{numbered}
	}
	runs := numeric.Runs(func(run sample.Columns, next *sample.Column) bool {
		return sample.NotAdjacent(run, next) || next.Above != run[0].Above
	})
	if main := slices.IndexFunc(runs, func(run sample.Columns) bool { return len(run) > 1 }); main >= 0 {
		numeric = withoutSums(runs[main])
	}
	return append([]sample.Columns{numeric}, findGrades(t, free)...)
}

// namesRowsByNumber reports whether the first column has numbers such as those that competitors wear.
func namesRowsByNumber(c *sample.Column, free sample.Columns) bool {
	isApart := len(free) > 2 && (header.IsVoter(free[1].Text) || !free[1:].Spans(c))
	return c.Index == 0 && c.IsDistinct() && sample.All(c.Cells, (*sample.Value).IsWhole) && (header.NamesOption(c.Text) || isApart)
}

func describeJudges(t *sample.Table, c *Candidate) error {
	// Past this many rows, a table of scores has options in its rows only if a heading says so.
	const mostUnnamedOptions = 200
	voters, labels := c.columns, labelsOf(t, c.columns)
	c.Title, c.Labels, c.Scale = "", labels.Indexes(), scaleOf(t, voters, voters.Down())
	if len(labels) == 0 && len(t.Body) > mostUnnamedOptions && !t.Given.Transpose && !voters.AllHeadings(header.IsVoter) {
		return nil
	}
	down, across := t.FitDown(voters, sample.MissingCodes...), voters.Across()
	// A long column of small numbers always passes for a ranking with many ties.
	hasFewTies := sample.Share(down.Places, down.Marks) >= 0.6 || len(t.Body) <= len(voters)+2
	areRankings := down.Misfit == nil && down.ValidShare() >= 0.75 && hasFewTies && len(t.Body) > 1
	areCleaner := areRankings && down.AllValid() && down.StrictShare() >= 0.75 && down.StrictShare() > across.StrictShare()
	namesOptions := labels.AnyHeading(header.NamesOption)
	switch {
	case c.Scale == nil && !voters.AreNumeric(), (len(voters) < 2 || len(t.Body) < 2) && !t.Given.Transpose:
	case voters.AllHeadings(header.IsVoter):
		c.Likelihood = Usual - Likelihood(sample.Count(c.Scale != nil))
	case labels.Any((*sample.Column).NamesVoters) && !areCleaner, voters.AreOneGroup():
	case len(labels) == 0:
		c.Likelihood = likelihoodIf(areCleaner && len(t.Body) > 2, Possible)
	case areCleaner && len(t.Body) > 2 && len(voters) > 2 && t.Header.Row > 0, namesOptions && (t.HasDirection() || areRankings && across.AllValid()):
		c.Likelihood = Usual
	case areRankings, namesOptions, areDistinct(labels) && labels[0].IsText() && len(t.Body) <= mostUnnamedOptions:
		c.Likelihood = Possible
	}
	return nil
}

// findListsByVoter finds a column of names, best first, for each voter.
func findListsByVoter(t *sample.Table, free sample.Columns) (sets []sample.Columns) {
	if isForm(t) {
		return nil
	}
	for _, pool := range poolsOf(t, free) {
		// The first column may only list the options.
		listsOptions := header.NamesOnlyOption(pool[0].Text) && !header.NamesOption(pool[1].Text)
		sets = append(sets, pool[sample.Count(listsOptions):])
	}
	if t.Given.Transpose && sets == nil {
		return []sample.Columns{allVoters(t, free)}
	}
	return sets
}

func describeListsByVoter(t *sample.Table, c *Candidate) error {
	voters := c.columns
	c.Title = ""
	switch down := voters.Down(); {
	case len(t.Body) < 2, down.OftenRepeat(), voters.AreNumeric() && !t.HasRankLabels(voters):
	case t.HasRankLabels(voters), voters.AllHeadings(header.IsVoter):
		c.Likelihood = Usual
	case voters.Rows().OftenRepeat():
		c.Likelihood = Possible
	default:
		c.Likelihood = Remote
	}
	return nil
}

// findTicksByVoter finds a column of ticks for each voter.
func findTicksByVoter(t *sample.Table, free sample.Columns) []sample.Columns {
	if isForm(t) {
		return nil
	}
	if sets := tickRuns(t, loose(free)); sets != nil || !t.Given.Transpose {
		return sets
	}
	return []sample.Columns{allVoters(t, free)}
}

func describeTicksByVoter(t *sample.Table, c *Candidate) error {
	labels := labelsOf(t, c.columns)
	c.Title, c.Labels = "", labels.Indexes()
	switch {
	case !areTicks(t, c.columns) || t.HasDirection():
	case t.Given.Transpose:
		c.Likelihood = Usual
	case len(labels) > 0 && !labels.Any((*sample.Column).NamesVoters), c.columns.AllHeadings(header.IsVoter):
		c.Likelihood = Possible
	}
	return nil
}

// allVoters returns every column but the first, if that names the rows, and but those that sum up.
func allVoters(t *sample.Table, free sample.Columns) sample.Columns {
	voters := free.Where(func(c *sample.Column) bool { return !c.IsEmpty() && (c.Text == "" || !header.IsSummary(c.Text)) })
	if len(voters) > 1 && voters[0].Index == 0 && (voters[0].ShareIn(voters...) == 0 || t.HasRankLabels(voters[1:])) {
		return voters[1:]
	}
	return voters
}

// labelsOf returns the columns that name the rows: those that were given, those of text
// before the votes, or else one of numbers, such as the couples' own.
func labelsOf(t *sample.Table, votes sample.Columns) sample.Columns {
	if given := t.Given.NameColumns; given == plan.NoColumn {
		return nil
	} else if at, err := t.Titles.Parse(given); err == nil {
		return t.At(at)
	}
	before := t.Columns[:slices.Min(votes.Indexes())]
	labels := before.Where(func(c *sample.Column) bool {
		return c.IsText() && !c.Mostly(func(text string) bool { return strings.Contains(text, "://") }) && (len(c.Names) > 1 || len(c.Cells) == 1)
	})
	if areDistinct(labels) {
		return labels
	}
	for _, c := range before.Without(labels...) {
		if c.IsDistinct() && (c.Text == "" || !header.IsSummary(c.Text)) {
			return labels.With(c)
		}
	}
	// Some sheets have the names last.
	if end := sample.Last(t.Columns); len(votes) == end.Index && !slices.Contains(votes, end) && end.IsText() && end.IsDistinct() {
		return sample.Columns{end}
	}
	return labels
}

// areDistinct reports whether the columns together give each row a name of its own.
func areDistinct(labels sample.Columns) bool {
	seen := cell.Set{}
	for _, keys := range labels.Rows().Keys() {
		seen[strings.Join(keys, "\n")] = true
	}
	return len(labels) > 0 && len(seen) == len(labels[0].Cells)
}
