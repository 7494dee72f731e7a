package audit

import (
	"slices"
	"strings"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/header"
	"clc/profiles/formats/internal/table/plan"
	"clc/profiles/formats/internal/table/sample"
)

// Points from 1 to 5 look just like ranks. What is here searches all that is not a vote for a hint of them.

// hintOfScores returns a sentence on what suggests that high numbers are good, or "".
func (a *audit) hintOfScores() string {
	says := func(text string) string { return "The table says " + scan.Quote(text) }
	highest := int(a.FitOf(a.plan, a.fillers()...).Highest)
	for _, title := range a.titles() {
		namesHighest := slices.Contains(cell.NumbersIn(title), highest) && len(cell.WordsIn(title)) > 2
		if namesHighest || header.SaysWorstFirst(title) || strings.HasPrefix(strings.ToLower(title), "how much") {
			return says(title)
		}
	}
	if a.Header.Exporter != "" {
		return ""
	}
	if mark := sample.Last(a.votes); a.plan.Layout == plan.Long && header.MayCountVotes(mark.Text) {
		return says(mark.Text)
	}
	others := a.Columns.Without(a.votes...)
	for _, text := range slices.Concat(others.Headings(), a.textOutsideBody(), a.Remarks) {
		if header.SaysScores(text) != "" {
			return says(text)
		}
	}
	const mostRead = 30
	for _, c := range others {
		filled := sample.Filter(c.Cells, isWorded)
		for _, v := range filled[:min(len(filled), mostRead)] {
			if header.HasUpwardLegend(v.Text) {
				return says(v.Text)
			}
		}
	}
	if a.addsMarksUp(others) {
		return "The table adds them up, as is done with points"
	}
	return ""
}

func isWorded(v *sample.Value) bool { return v.Kind == cell.Other || v.Kind == cell.Score }

// titles returns the question's title and those above the header.
func (a *audit) titles() []string { return append(a.Legend(), a.plan.Title, a.votes[0].Title) }

func (a *audit) titleSaysWorstFirst() bool {
	return slices.ContainsFunc(a.titles(), header.SaysWorstFirst)
}

// textOutsideBody returns the words in the rows that are neither the header nor ballots.
func (a *audit) textOutsideBody() (texts []string) {
	for _, row := range a.rowsOutsideBody() {
		texts = append(texts, sample.Filter(row.Cells, func(text string) bool { return isWorded(a.ValueOf(text)) })...)
	}
	return texts
}

func (a *audit) rowsOutsideBody() []cell.Row {
	return sample.Filter(a.Rows, func(row cell.Row) bool {
		_, isBallot := slices.BinarySearchFunc(a.Body, row.Number, func(ballot cell.Row, number int) int { return ballot.Number - number })
		return !isBallot && row.Number != a.Header.Row
	})
}

// addsMarksUp reports whether the table has each option's sum of marks, and no places that go up with those sums.
func (a *audit) addsMarksUp(others sample.Columns) bool {
	if !a.plan.Transpose {
		return slices.ContainsFunc(a.rowsOutsideBody(), a.SumsUp)
	}
	numeric := others.Where((*sample.Column).IsNumeric)
	return numeric.Any(a.votes.SumUpTo) && !numeric.Any(func(c *sample.Column) bool {
		isRising, _ := orderOfSums(a.votes, c)
		return isRising && !a.votes.SumUpTo(c)
	})
}

// mayStartWithWorst reports whether the title, the signs or the rows' labels suggest that lists of names go upwards.
func (a *audit) mayStartWithWorst() bool {
	if before := a.votes[0].Index - 1; a.plan.Transpose && before >= 0 {
		labels := a.Columns[before]
		if labels.IsNumeric() && (labels.Cells[0].Value > sample.Last(labels.Cells).Value || header.SaysScores(labels.Text) != "") {
			return true
		}
	}
	// Columns of ranks are put in order by --columns.
	return (a.plan.Transpose || a.plan.Layout == plan.Rankings) && (a.plan.Separator == "<" || a.titleSaysWorstFirst())
}
