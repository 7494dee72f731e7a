package audit

import (
	"slices"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/plan"
	"clc/profiles/formats/internal/table/sample"
)

// hasContests reports whether it is settled which rows belong to the vote.
func (a *audit) hasContests() bool {
	return a.plan.Contest != nil || a.Given.QuestionColumn != "" || a.plan.Title == plan.AllRows
}

// checkContests looks for a column that parts the rows into several votes, or says which of them count.
func (a *audit) checkContests(unread sample.Columns) {
	if a.hasContests() {
		return
	}
	at := slices.IndexFunc(unread, func(c *sample.Column) bool { return a.DivisionBy(c, a.plan) > sample.Undivided })
	if at < 0 {
		return
	}
	c := unread[at]
	answers := []plan.Answer{a.Answer(plan.AllRows, func(o *scan.Options) { o.QuestionColumn = plan.NoColumn })}
	for _, name := range (sample.Columns{c}).Names()[:min(len(c.Names), mostRivals)] {
		answer := a.Reading("only the rows with "+scan.Quote(name), a.plan)
		answer.Options.QuestionColumn, answer.Options.Question = a.Titles.FormatOne(c.Index), name
		answers = append(answers, answer)
	}
	a.doubt(plan.AboutContest, "Do all rows belong to one vote, whatever they have under "+c.Quoted()+"?", answers...)
}
