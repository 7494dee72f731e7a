// Package audit says what a plan takes for granted about a table. It starts from doubt: each
// of its questions stays open unless the flags, a known exporter, the headings or the cells
// settle it. A plan with no doubt left is sure. How likely the plan is plays no part here.
package audit

import (
	"slices"

	"clc/profiles/formats/internal/table/plan"
	"clc/profiles/formats/internal/table/sample"
)

// audit is one plan being checked against the rows that are held of its table.
type audit struct {
	*sample.Table
	plan  *plan.Plan
	votes sample.Columns
	// others are the other plans that could be a vote.
	others []*plan.Plan
	doubts []plan.Doubt
}

// Doubts returns all that is not settled, in the order of the topics. others are the
// other plans that could be a vote, of these columns or of the rest.
func Doubts(t *sample.Table, p *plan.Plan, others []*plan.Plan) []plan.Doubt {
	a := &audit{Table: t, plan: p, votes: t.At(p.Columns()), others: others}
	a.checkLayout()
	a.checkColumns()
	a.checkDirection()
	a.checkCodes()
	a.checkRows()
	a.checkNames()
	slices.SortStableFunc(a.doubts, func(x, y plan.Doubt) int { return int(x.Topic - y.Topic) })
	return a.doubts
}

// doubt records an open question. The first answer confirms the plan.
func (a *audit) doubt(topic plan.Topic, question string, answers ...plan.Answer) {
	a.doubts = append(a.doubts, plan.Doubt{Topic: topic, Question: question, Answers: answers})
}

// reading returns the answer that reads some columns in the plan's way, or in another layout.
func (a *audit) reading(label string, layout plan.Layout, columns sample.Columns) plan.Answer {
	answer := a.Reading(label, a.plan)
	answer.Options.Layout, answer.Options.Columns = string(layout), a.Titles.Format(columns.Indexes())
	return answer
}

// overlaps reports whether another plan reads some of this one's votes.
func (a *audit) overlaps(other *plan.Plan) bool {
	return len(a.votes.Without(a.At(other.Columns())...)) < len(a.votes)
}
