package candidate

import (
	"cmp"
	"fmt"
	"slices"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/header"
	"clc/profiles/formats/internal/table/plan"
	"clc/profiles/formats/internal/table/sample"
)

// Complete returns a candidate of a question with the rest of its plan: the given parts, and the usual value of the others.
func Complete(t *sample.Table, q Question, c Candidate) (Candidate, error) {
	h, given := t.Header, t.Given
	c.Open, c.Notes, c.Contest = slices.Clip(c.Open), slices.Clip(h.Notes), q.Contest
	if q.Contest != nil || q.Title == plan.AllRows {
		c.Title = q.Title
	}
	c.Delimiter, c.Exporter, c.Headings, c.HeaderLine = t.Delimiter, h.Exporter, t.Columns.Headings(), h.Line
	c.HeaderRow, c.FirstRow, c.LastRow, c.SkipRows, c.HeaderIsLikeBallot = h.Row, h.FirstRow, h.LastRow, h.SkipRows, t.HeaderIsLikeBallot
	c.SkipEmpty = given.EmptyRows == plan.SkipEmpty || given.EmptyRows == "" && h.SkipEmpty
	c.Unranked, c.NoOpinion, c.Names = slices.Clip(given.Unranked), given.NoOpinion, slices.Clip(given.OptionNames)
	c.Repeats = given.Repeats
	if h.HasCodes {
		c.NameNumbers = plan.CodeAfter
	}
	c.NameNumbers = cmp.Or(plan.NameNumbers(given.NameNumbers), c.NameNumbers)
	// In text, a cell beyond the header's last is the sign of a stray delimiter.
	if t.Delimiter != 0 && !c.OpenEnded {
		c.MostCells = len(t.Columns)
		if h.Row > 0 && c.Layout != plan.Matrix {
			c.MostCells = max(len(h.Columns), slices.Max(c.Columns())+1)
		}
	}
	if given.Scale != "" {
		c.Scale = t.Scale()
	} else if c.Scale != nil {
		c.Open = append(c.Open, plan.AboutDirection)
	}
	if c.HasMarks() {
		completeOrder(t, &c)
	}
	if c.NamesInCells() {
		completeNames(t, &c)
	}
	switch c.WorstFirst = given.WorstFirst && c.HasLists(); {
	case given.WorstFirst && !c.WorstFirst:
		c.note("--worst-first changes nothing here, as the cells are no lists of names")
	case given.HigherIsBetter && c.HasLists():
		c.note("--higher-is-better changes nothing here, as the cells name options; --worst-first turns them round")
	}
	if c.Likelihood < Usual {
		c.Open = append(c.Open, plan.AboutLayout)
	}
	if slices.ContainsFunc(q.Candidates, c.isPartOf) {
		c.Open = append(c.Open, plan.AboutColumns)
	}
	return c, completeRoles(t, &c)
}

// isPartOf reports whether another candidate is this one with more columns.
func (c Candidate) isPartOf(other Candidate) bool {
	isAlike := other.Layout == c.Layout && other.Transpose == c.Transpose && other.Likelihood >= Possible
	return isAlike && len(other.columns) > len(c.columns) && c.columns.Without(other.columns...) == nil
}

// note adds a sentence on what was decided.
func (c *Candidate) note(format string, args ...any) {
	c.Notes = append(c.Notes, fmt.Sprintf(format, args...))
}

func (c *Candidate) leaveUnranked(marks ...string) {
	if c.Unranked = append(c.Unranked, marks...); marks != nil {
		c.note("%s was read as not ranked", scan.QuoteList(marks))
	}
}

// completeNames tells the names from the fillers, and finds the separator of tied ones.
func completeNames(t *sample.Table, c *Candidate) {
	isList := c.Layout != plan.Long && c.Layout != plan.Pairs
	for _, u := range t.NamesOn(&c.Plan).Uses() {
		isRanked := u.Twice == 0 && (u.Followed > 1 && sample.Share(u.Followed, u.Ballots) >= 0.2 || u.Followed > 0 && c.Layout == plan.Rankings)
		switch {
		case t.Words.Explains(u.Text):
		case cell.MayBeName(u.Text) && u.Key != "over" && isRanked, u.Key == "none" && !isList, isOverOrUnder(t, c, u):
			c.Names = append(c.Names, u.Text)
			if c.Layout == plan.Ranks {
				c.note("%s is ranked among the others, and was read as an option; if it is an empty rank, add --unranked %[1]s", scan.Quote(u.Text))
			}
		case !u.IsName() || c.Layout != plan.Ranks:
		case u.Key == "0" && (!c.columns.AreNumeric() || u.FillsTheEnd()):
			c.leaveUnranked("0")
		case u.FillsTheEnd() && t.Layout() == "" && t.Given.Columns == "":
			c.Open = append(c.Open, plan.AboutNames)
		}
	}
	if c.Layout == plan.Ranks && c.Separator == "" {
		completeTies(t, c)
	}
}

// isOverOrUnder reports whether "Over" and "Under" are options. Election offices write them in lower case for
// overvotes and undervotes, and then most ballots lack the first.
func isOverOrUnder(t *sample.Table, c *Candidate, u *sample.Use) bool {
	return u.Key == "over" && u.Twice == 0 && c.Layout != plan.Long && (u.Text != u.Key || 2*u.Ballots > len(t.Body)) && u.Ballots > 1
}

// completeTies finds the separator of several options in one rank, as a grid of tick boxes gives them.
func completeTies(t *sample.Table, c *Candidate) {
	names, alone := c.columns.Names(), cell.Set{}
	for _, name := range names {
		alone[cell.Key(name)] = true
	}
	for _, separator := range []string{",", ";", "="} {
		var ties, whole []string
		for _, name := range names {
			parts := cell.Parts(name, separator, c.Names)
			switch known := len(sample.Filter(parts, func(part string) bool { return alone[cell.Key(part)] })); {
			case len(parts) < 2:
			case known == len(parts), known > 0 && c.columns.AreOneGroup():
				ties = append(ties, name)
			case known == 0:
				// "Lee, Ann" is one name, as neither part stands alone anywhere.
				whole = append(whole, name)
			}
		}
		// Outside a form's grid, one such cell is more likely a row with the wrong delimiter.
		isExpected := len(ties) > 1 || len(ties) == 1 && (c.columns.AreOneGroup() || separator == "=")
		if whole = t.Inseparable(whole, names, separator); isExpected && !t.Split(&c.Plan, separator, whole).OftenRepeat() {
			c.Separator, c.Names = separator, append(c.Names, whole...)
			return
		}
	}
}

// completeRoles finds the columns of the weights and of the voters.
func completeRoles(t *sample.Table, c *Candidate) (err error) {
	c.Weight, c.Voter = plan.None, plan.None
	unread := t.Columns.Without(t.At(c.UsedColumns())...)
	if given := t.Given.NameColumns; given != "" && given != plan.NoColumn {
		if _, err := t.Titles.Parse(given); err != nil {
			return t.Fault(0, "--name-columns: %v", err)
		}
	}
	switch {
	case c.Layout == plan.Matrix:
	case c.Transpose:
		err = completeWeightRow(t, c)
	case t.Given.WeightColumn != "":
		c.Weight, err = givenColumn(t, "--weight-column", t.Given.WeightColumn, c.columns)
	default:
		completeWeights(t, c, unread)
	}
	switch voter := t.Given.VoterColumn; {
	case err != nil || c.Layout == plan.Long:
		return err
	case c.Transpose || c.Layout == plan.Matrix:
		if voter != "" && voter != plan.NoColumn {
			return t.Fault(0, "--voter-column needs a table with a row per voter")
		}
	case voter != "":
		c.Voter, err = givenColumn(t, "--voter-column", voter, c.columns)
	case c.Layout != plan.Pairs:
		c.Voter = votersAmong(t, unread.Where(func(column *sample.Column) bool { return column.Index != c.Weight }))
	}
	if err == nil && c.Voter == plan.None && c.Repeats != "" && c.Repeats != "all" {
		return t.Fault(0, "--repeats needs to know who voted; name that column with --voter-column")
	}
	return err
}

func givenColumn(t *sample.Table, flag, name string, votes sample.Columns) (int, error) {
	index, err := t.Titles.ParseOne(name)
	switch {
	case err != nil:
		return index, t.Fault(0, "%s: %v", flag, err)
	case slices.Contains(votes.Indexes(), index):
		return index, t.Fault(index, "%s: column %s is a part of the vote", flag, plan.Letter(index))
	}
	return index, nil
}

// votersAmong returns the column that says who voted. Addresses come before names and numbers.
func votersAmong(t *sample.Table, unread sample.Columns) int {
	found := unread.Where(func(c *sample.Column) bool { return c.IsText() && c.Mostly(cell.IsEmail) })
	found = append(found, unread.Where(func(c *sample.Column) bool {
		named := len(sample.Filter(c.Cells, func(v *sample.Value) bool { return v.IsName() && !cell.IsNobody([]byte(v.Key)) }))
		// Names that mostly repeat are those of groups, and row numbers never repeat.
		tellsApart := 2*len(c.Names) >= named && !c.NumbersRows()
		return header.IdentifiesVoter(c.Name) && named > 0 && (tellsApart || t.Given.Repeats != "")
	})...)
	if found == nil {
		return plan.None
	}
	return found[0].Index
}
