package audit

import (
	"slices"
	"strconv"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/header"
	"clc/profiles/formats/internal/table/plan"
	"clc/profiles/formats/internal/table/sample"
)

// checkWeights asks how many voters each ballot stands for.
func (a *audit) checkWeights(unread sample.Columns) {
	p := a.plan
	if a.Given.WeightColumn != "" || p.Layout == plan.Matrix {
		return
	}
	by := func(label, handle string) plan.Answer {
		return a.Answer(label, func(o *scan.Options) { o.WeightColumn = handle })
	}
	if p.Transpose {
		a.checkWeightRow(by)
		return
	}
	possible := unread.Where(a.mayWeight)
	if p.Weight != plan.None {
		used := a.Columns[p.Weight]
		// Numbers that only go up are those of the ballots, and beside a height it is a body's weight.
		isClear := (!used.NumbersRows() || len(used.Cells) <= 3 || a.Header.Exporter != "") && !unread.AnyHeading(header.DescribesBody)
		possible = append(sample.Columns{used}, possible.Where(func(c *sample.Column) bool { return c.Purpose == header.Weight })...)
		if len(possible) == 1 && isClear {
			return
		}
	}
	var answers []plan.Answer
	for _, c := range possible[:min(len(possible), mostRivals)] {
		answers = append(answers, by("weighted by "+c.Quoted(), a.Titles.FormatOne(c.Index)))
	}
	if possible != nil {
		answers = slices.Insert(answers, len(answers)*sample.Count(p.Weight != plan.None), by("each row is one voter", plan.NoColumn))
		a.doubt(plan.AboutWeights, "Do the numbers under "+possible.With().Quoted()+" count the voters who cast each ballot?", answers...)
	}
}

// mayWeight reports whether an unread column could count the voters of each row.
func (a *audit) mayWeight(c *sample.Column) bool {
	if a.plan.Transpose || a.plan.Layout == plan.Matrix || c.Group != "" {
		return false
	}
	if !c.IsNumeric() {
		return c.Mostly(sample.CountsVoters)
	}
	isOfOtherQuestion := a.Given.Question != "" && a.plan.Contest == nil
	if c.Purpose == header.Weight || a.Header.Exporter != "" || a.plan.Layout == plan.Long || isOfOtherQuestion {
		return c.Purpose == header.Weight || c.MayCount() && header.MayCountVotes(c.Text)
	}
	return c.MayCount() && !a.isIdentifier(c) && !a.isWorkedOut(c)
}

// checkWeightRow is for a table with a column per voter.
func (a *audit) checkWeightRow(by func(label, handle string) plan.Answer) {
	p, row := a.plan, plan.None
	for _, r := range a.Rows {
		if r.Number >= a.Header.Row && a.LabelsWeights(r, a.votes) {
			row = r.Number
		}
	}
	areNumbers := a.Header.Row > 0 && !a.votes.AreNumbered() && a.votes.AllHeadings(func(text string) bool { return a.ValueOf(text).IsWhole() })
	if row == plan.None && areNumbers && p.Layout == plan.Ranks {
		row = a.Header.Row
	}
	// Among names, a labelled row of numbers can be nothing else.
	if row == plan.None || row == p.Weight && p.Layout == plan.Ranks {
		return
	}
	answers := []plan.Answer{by("each column is one voter", plan.NoColumn), by("weighted by row "+strconv.Itoa(row), strconv.Itoa(row))}
	if row == p.Weight {
		answers[0], answers[1] = answers[1], answers[0]
	}
	a.doubt(plan.AboutWeights, "Do the numbers in row "+strconv.Itoa(row)+" count the voters who cast each ballot?", answers...)
}
