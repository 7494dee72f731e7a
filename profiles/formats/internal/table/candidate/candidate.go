// Package candidate proposes plans for a table. Each layout has a file, which finds
// the columns that could be its vote and says how likely that is, without a look
// at the other layouts. These are heuristics: they only put the plans in order,
// and it is for package audit to say whether one is sure.
package candidate

import (
	"cmp"
	"slices"

	"clc/profiles/formats/internal/table/header"
	"clc/profiles/formats/internal/table/plan"
	"clc/profiles/formats/internal/table/sample"
)

// Likelihood says how well a plan suits a table.
type Likelihood int

// The likelihoods, least first.
const (
	// Unfit plans are used only where the flags ask for them.
	Unfit Likelihood = iota
	// Remote plans are offered where there is no better one.
	Remote
	// Possible plans are offered, but never assumed.
	Possible
	// Usual plans may be assumed.
	Usual
)

// Candidate is a way to read some columns as one vote.
type Candidate struct {
	plan.Plan
	Likelihood Likelihood
	// Open lists the topics on which this table has no usual answer, so that a doubt about one must be asked.
	Open []plan.Topic

	columns sample.Columns
	// joinsParts says that the candidate is several votes taken as one.
	joinsParts bool
}

// proposer is one layout, in one orientation.
type proposer struct {
	layout     plan.Layout
	transposed bool
	// find returns the sets of columns that could be a vote.
	find func(t *sample.Table, free sample.Columns) []sample.Columns
	// describe fills in a candidate, which has its layout and its columns. It returns an error if these cannot go together.
	describe func(t *sample.Table, c *Candidate) error
}

// proposers is in the order in which equally likely plans are offered.
var proposers = []proposer{
	{plan.Matrix, false, findMatrix, describeMatrix},
	{plan.Grid, false, findGrids, describeGrid},
	{plan.Pairs, false, findPairs, describePairs},
	{plan.Long, false, findLong, describeLong},
	{plan.Ranks, false, findRanks, describeRanks},
	{plan.Ticks, false, findTicks, describeTicks},
	{plan.Rankings, false, findLists, describeRankings},
	{plan.Options, false, findOptions, describeOptions},
	{plan.Options, true, findJudges, describeJudges},
	{plan.Ranks, true, findListsByVoter, describeListsByVoter},
	{plan.Ticks, true, findTicksByVoter, describeTicksByVoter},
	{plan.Matrix, true, findMatrix, describeMatrix},
}

// Propose returns the candidates that agree with the given flags, the likeliest first.
func Propose(t *sample.Table) (found []Candidate, err error) {
	var given []sample.Columns
	if t.Given.Columns != "" {
		at, err := t.Titles.Parse(t.Given.Columns)
		if err != nil {
			return nil, t.Fault(0, "--columns: %v", err)
		}
		given = []sample.Columns{t.At(at)}
	}
	free := freeColumns(t)
	for _, p := range proposers {
		isOther := t.Layout() != "" && (p.layout != t.Layout() || p.transposed != t.Given.Transpose)
		if isOther || t.Given.Transpose && !p.transposed {
			continue
		}
		sets := given
		if sets == nil && len(free) > 0 {
			sets = distinct(t, p.find(t, free))
		}
		for _, columns := range sets {
			c := newCandidate(t, p, columns)
			if err := p.describe(t, &c); err == nil {
				found = append(found, c)
			} else if given != nil && t.Layout() != "" {
				return nil, err
			}
		}
	}
	slices.SortStableFunc(found, func(a, b Candidate) int { return cmp.Compare(b.Likelihood, a.Likelihood) })
	return admit(t, found)
}

// admit drops the unfit candidates. Where the flags have narrowed the choice, the best that is left is the usual one.
func admit(t *sample.Table, found []Candidate) ([]Candidate, error) {
	if len(found) == 0 {
		return nil, Refusal(t)
	}
	best := found[0].Likelihood
	hasLayoutOrColumns := t.Layout() != "" || t.Given.Transpose || t.Given.Columns != "" && best > Unfit
	for k := 0; hasLayoutOrColumns && k < len(found) && found[k].Likelihood == best; k++ {
		found[k].Likelihood = Usual
	}
	found = slices.DeleteFunc(found, func(c Candidate) bool { return c.Likelihood == Unfit })
	if len(found) == 0 || !hasLayoutOrColumns && holdsNoBallots(t, found[0]) {
		return nil, Refusal(t)
	}
	return found, nil
}

func newCandidate(t *sample.Table, p proposer, columns sample.Columns) Candidate {
	c := Candidate{columns: columns}
	c.Layout, c.Transpose, c.Separator = p.layout, p.transposed, t.Separator()
	if columns.AreOneGroup() {
		c.Title = columns[0].Title
	}
	for _, column := range columns {
		c.Votes = append(c.Votes, plan.Vote{Column: column.Index})
	}
	return c
}

func distinct(t *sample.Table, sets []sample.Columns) []sample.Columns {
	seen := map[string]bool{"": true}
	return sample.Filter(sets, func(columns sample.Columns) bool {
		key := t.Titles.Format(columns.Indexes())
		defer func() { seen[key] = true }()
		return !seen[key]
	})
}

// freeColumns returns those that could hold votes.
func freeColumns(t *sample.Table) sample.Columns {
	// A name that fits no column is reported when the plan is completed.
	taken, _ := t.Titles.Parse(t.Given.NameColumns)
	for _, name := range []string{t.Given.WeightColumn, t.Given.QuestionColumn, t.Given.VoterColumn} {
		isOwnRole := t.Given.Transpose || t.Layout() == plan.Long && name == t.Given.VoterColumn
		if index, err := t.Titles.ParseOne(name); err == nil && !isOwnRole {
			taken = append(taken, index)
		}
	}
	return t.Columns.Where(func(c *sample.Column) bool {
		isStray := t.Delimiter != 0 && t.Header.Row > 0 && c.Index >= len(t.Header.Columns)
		return c.Purpose != header.Reserved && !isStray && !slices.Contains(taken, c.Index)
	})
}

// isForm reports whether a known program wrote the table, with a row for each voter.
func isForm(t *sample.Table) bool {
	return t.Header.Exporter != "" && t.Layout() == "" && !t.Given.Transpose
}

// groupsOf returns the columns that share a title, such as "Lunch [Pizza]" and "Lunch [Soup]".
func groupsOf(free sample.Columns) []sample.Columns {
	return free.Groups(func(c *sample.Column) string { return c.Group })
}

// loose returns the columns that belong to no titled question.
func loose(free sample.Columns) sample.Columns {
	return free.Where(func(c *sample.Column) bool { return c.Group == "" })
}

// likelihoodIf returns the likelihood if the condition holds, and else Unfit.
func likelihoodIf(condition bool, l Likelihood) Likelihood {
	if condition {
		return l
	}
	return Unfit
}
