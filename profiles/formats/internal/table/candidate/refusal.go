package candidate

import (
	"slices"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/header"
	"clc/profiles/formats/internal/table/plan"
	"clc/profiles/formats/internal/table/sample"
)

// Refusal names what a table is, as it holds nothing that could be read as ballots.
func Refusal(t *sample.Table) error {
	const mostGrades = 12
	if isBLT(t) {
		return t.Fault(0, `this is a BLT file written as CSV, with the candidates' names at its end; use the .blt file itself`)
	}
	if isReport(t) || isStandings(t) {
		return t.Fault(0, "this is a report of results, with totals for each option, and not the ballots; "+
			"CLC needs each voter's own ranking, which election offices publish as the cast vote record")
	}
	for _, c := range t.Columns {
		if row := slices.IndexFunc(c.Cells, func(v *sample.Value) bool { return v.Kind == cell.Broken }); row >= 0 && c.Named == 0 {
			cause, _ := cell.Fault(c.Cells[row].Text)
			return &scan.Error{Line: t.Body[row].Line, Column: c.Index + 1, Cause: cause}
		}
	}
	for _, columns := range append(groupsOf(t.Columns), poolsOf(t, freeColumns(t))...) {
		switch words := columns.Names(); {
		case columns.AreNumeric() && areCodedTicks(columns):
			return t.Fault(columns[0].Index, "%s has tick boxes, each with its own number, and no ranking; "+
				"export the answers as text to count them as approval", scan.Quote(columns[0].Title))
		case !columns.AreNumeric() && len(words) > 1 && len(words) <= mostGrades && len(columns) > 1:
			return t.Fault(columns[0].Index, "the columns from %s on hold words, not ranks: %s; if they are grades, list them with --scale, best first",
				columns[0].Quoted(), scan.QuoteList(words))
		}
	}
	switch {
	case t.Layout() != "":
		return t.Fault(0, "no columns fit --layout %s (%s); name them with --columns", t.Layout(), t.Layout().Title())
	case t.Header.Exporter != "":
		return t.Fault(0, "found no votes in this table from %s: no question has ranks, scores or ticks; "+
			"--columns and --layout can say where they are", t.Header.Exporter)
	}
	return t.Fault(0, "found no votes: no columns hold ranks, scores, ticks, duels or lists, so the table is not understood; "+
		"say where they are with --columns and --layout, or "+scan.HowToWrite)
}

// holdsNoBallots reports whether the best candidate is only the numbers in another kind of table.
func holdsNoBallots(t *sample.Table, best Candidate) bool {
	isClear := best.Likelihood == Usual && best.Layout != plan.Long
	if best.Layout == plan.Options && !best.Transpose {
		isClear = isClear && numbersIn(best.columns).mayBeRanks()
	}
	return t.Header.Exporter == "" && (isStandings(t) || !isClear && (isReport(t) || isBLT(t)))
}

// isStandings reports whether each row is an option with figures such as its rank and its average, which can pass for ranks.
func isStandings(t *sample.Table) bool {
	numeric, words := t.Columns.Where((*sample.Column).IsNumeric), t.Columns.Where((*sample.Column).IsText)
	summaries := loose(numeric).Where(func(c *sample.Column) bool { return c.Text != "" && header.IsSummary(c.Text) })
	namesOptions := len(words) == 1 && words[0].IsDistinct() && header.NamesOnlyOption(words[0].Text)
	return namesOptions && len(summaries) > 1 && len(numeric) <= len(summaries)+1 && !t.Columns.AnyHeading(header.NamesVoter)
}

// reportWords has a group for each thing that reports of a count speak of.
var reportWords = scan.Pattern(`(^(?:round|count|stage|rd\.?) ?\d+\b|^rounds?$)|(transfer)|(eliminated|excluded|defeated)|(^elected\b|^winner\(s\)$)|` +
	`(exhausted|inactive ballots|non-?transferable)|(^quota\b|threshold)|(^%$|% of|percent|^pct$|vote ?(?:share|%))|` +
	`(^(?:total )?votes$|^total (?:number of )?(?:ballots|valid)|first preferences?$|votes cast|candidatevotes|totalvotes|vote count)|` +
	`(registered voters|turnout|^(?:over|under) ?votes$)|(^(?:candidate|party)(?: name)?s?$)`)

// isReport reports whether the table gives the totals of a count.
func isReport(t *sample.Table) bool {
	const mostRows, mostCells, mostRank = 60, 40, 20
	spoken := map[int]bool{}
	for _, row := range t.Rows[:min(len(t.Rows), mostRows)] {
		for column, text := range row.Cells[:min(len(row.Cells), mostCells)] {
			if found := reportWords().FindStringSubmatch(cell.Key(text)); found != nil && (column == 0 || row.Number <= t.Header.Row || found[1] != "") {
				spoken[slices.IndexFunc(found[1:], func(part string) bool { return part != "" })] = true
			}
		}
	}
	filled := t.Columns.Where(func(c *sample.Column) bool { return !c.IsEmpty() })
	if len(filled) < 2 {
		return false
	}
	counts := filled.Where(func(c *sample.Column) bool {
		return c.IsNumeric() && c.Purpose == header.NoPurpose && isLarge(c, mostRank) && !c.Has((*sample.Value).IsFraction)
	})
	isByPlace := len(counts) > 1 && filled.Any(func(c *sample.Column) bool { return header.NamesPlace(c.Text) && c.IsDistinct() })
	// A merit profile counts how often each option got each grade.
	countsGrades := len(filled) > 3 && cell.KnownScale(filled[1:].Headings()) != nil
	countsVotes := len(filled) == 2 && filled[0].IsDistinct() && filled[1].Purpose == header.Weight
	return len(spoken) > 1 || isByPlace || (countsGrades || countsVotes) && filled[0].IsText() && filled[1:].AreNumeric() ||
		slices.ContainsFunc(rankGroups(t.Columns), func(group sample.Columns) bool { return group.AreNumeric() && isTally(t, group) })
}

// isBLT reports whether the table starts with the numbers of candidates and seats, and then has a weight and some candidates in each row.
func isBLT(t *sample.Table) bool {
	candidates, seats := t.ValueOf(t.Rows[0].At(0)), t.ValueOf(t.Rows[0].At(1))
	startsSo := t.Rows[0].Filled() == 2 && candidates.IsWhole() && seats.IsWhole() && seats.Value < candidates.Value && len(t.Rows) > 2
	return startsSo && slices.ContainsFunc(t.Rows, func(row cell.Row) bool { return t.ValueOf(row.At(0)).Value > candidates.Value }) &&
		(!t.Complete || t.ValueOf(sample.Last(t.Rows).At(0)).Kind == cell.Other)
}

// isTally reports whether columns headed as ranks count how often each row's option got that rank.
func isTally(t *sample.Table, columns sample.Columns) bool {
	labels := labelsOf(t, columns)
	if len(labels) != 1 || !labels[0].IsText() || !labels[0].IsDistinct() || labels[0].NamesVoters() || len(t.Body) < len(columns) {
		return false
	}
	sums := make([]float64, len(columns))
	for k, c := range columns {
		for _, v := range c.Cells {
			sums[k] += v.Value
		}
	}
	isCounted := columns.Rows().Keys().OftenRepeat() || len(columns.Names()) > len(t.Body)
	return header.NamesOption(labels[0].Text) || isCounted && slices.Max(sums) == sums[0] && len(t.Body) <= 3*len(columns)
}
