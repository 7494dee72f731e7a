package table

import (
	"cmp"
	"errors"
	"slices"
	"strconv"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/sheet"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/plan"
	"clc/profiles/formats/internal/table/read"
)

// readSource reads a table by its plan and says what that assumes, or returns the question that it needs answered.
func readSource(f *scan.File, s *source) error {
	if preview := f.Table.Preview; preview != nil && preview.AllRows {
		return listRows(f, s)
	}
	d := s.firstDecision(f.Options)
	if f.Table.Preview != nil {
		return preview(f, s, d)
	}
	if d.fault != nil || s.Err() != nil {
		// A broken quote is a better reason than that no votes were found.
		return cmp.Or(s.Err(), d.fault)
	}
	if d.question != nil {
		return s.ask(f, d)
	}
	counted := *d.plan
	d, err := s.count(f, d, &counted)
	if mark, ok := errors.AsType[*read.MarkError](err); ok {
		return s.askAboutMark(f, &counted, mark)
	}
	if err != nil {
		return err
	}
	f.Warnings = slices.Concat(counted.Notes, f.Warnings)
	if rows, ok := s.rows.(sheet.BookRows); ok && rows.HiddenRows() > 0 {
		f.Warn("the sheet has %s, and they were read like the others", scan.Plural(rows.HiddenRows(), "hidden row"))
	}
	describe(f, &counted, s.Rows)
	f.Assumptions = append(f.Assumptions, s.assumptions(f, d)...)
	return nil
}

// firstDecision is that on the first rows, or on more of them if those are not whole ballots.
func (s *source) firstDecision(given scan.Options) decision {
	d := s.decisionToCount(given)
	if !s.Complete && (given.Transpose || d.needsAllRows) {
		s.hold(allOptions)
		return s.decisionToCount(given)
	}
	return d
}

// decisionToCount is [source.decide], except that two layouts, where they are given, have a usual direction whatever
// the numbers look like: ranks under options, and two scores under pairs. Scripts rely on that. It is still an assumption.
func (s *source) decisionToCount(given scan.Options) decision {
	d := s.decide(given)
	switch layout := plan.Layout(given.Layout); {
	case d.question == nil || d.question.Topic != plan.AboutDirection || d.plan.Scale != nil:
		return d
	case layout == plan.Pairs && len(d.plan.Votes) == 4:
		d.question = nil
		return d
	case layout != plan.Options:
		return d
	}
	doubt := *d.question
	given.LowerIsBetter = true
	lowest := s.decide(given)
	confirm := plan.Answer{Label: plan.LowestIsBest, Options: given}
	doubt.Answers = append([]plan.Answer{confirm}, doubt.Answers...)
	d.plan, d.question = lowest.plan, nil
	d.doubts = slices.Clone(d.doubts)
	d.doubts[slices.IndexFunc(d.doubts, func(doubt plan.Doubt) bool { return doubt.Topic == plan.AboutDirection })] = doubt
	return d
}

// count reads every row by the plan, and returns the decision on the whole table.
func (s *source) count(f *scan.File, d decision, p *plan.Plan) (decision, error) {
	r, err := read.New(f, p)
	if err == nil {
		err = visitAll(s.Rows, r.Row)
	}
	switch {
	case err != nil:
		return d, err
	case s.Complete:
		return d, r.End()
	}
	tail, err := newStream(s, d.table, p, r).run(f.Ctx)
	if err != nil {
		return d, err
	}
	whole := s.decisionToCount(f.Options)
	p.LastRow, p.SkipRows = whole.table.Header.LastRow, whole.table.Header.SkipRows
	for _, row := range p.SkipRows {
		r.Skip(row)
	}
	if err := visitAll(tail, r.Row); err != nil {
		return d, err
	}
	switch {
	case whole.question != nil:
		return whole, s.ask(f, whole)
	case p.Equal(whole.plan):
		p.Notes = whole.plan.Notes
	default:
		whole = s.withLateDoubt(d, whole, p)
	}
	return whole, r.End()
}

// withLateDoubt returns the decision on a table whose later rows suggest another plan than the one that was counted.
func (s *source) withLateDoubt(first, whole decision, counted *plan.Plan) decision {
	given, titles := first.table.Given, first.table.Titles
	doubt := plan.Doubt{
		Question: "Do the first rows show how the whole table is read? The later ones suggest otherwise.",
		Answers:  []plan.Answer{{Label: "as the first rows suggest", Options: counted.Options(given, titles)}},
	}
	if whole.plan != nil {
		doubt.Answers = append(doubt.Answers, plan.Answer{Label: "as all rows suggest", Options: whole.plan.Options(given, whole.table.Titles)})
	}
	first.plan, first.doubts = counted, append([]plan.Doubt{doubt}, first.doubts...)
	return first
}

// describe says in the file what is read of its table, and what is not.
func describe(f *scan.File, p *plan.Plan, rows []cell.Row) {
	info := &f.Table
	info.Layout, info.Question, info.Exporter, info.Transposed = string(p.Layout), p.Title, p.Exporter, p.Transpose
	info.HigherIsBetter = p.Order == plan.Highest && p.Layout != plan.Pairs
	info.Graded = p.Scale != nil
	switch {
	case p.Weight == plan.None:
	case p.Transpose:
		info.Weights = "row " + strconv.Itoa(p.Weight)
	default:
		info.Weights = p.Heading(p.Weight)
	}
	used := make([]bool, len(p.Headings))
	for _, column := range p.UsedColumns() {
		used[column] = true
	}
	for column, heading := range p.Headings {
		hasText := func(row cell.Row) bool { return row.Number >= p.FirstRow && row.At(column) != "" }
		if !used[column] && (heading != "" || slices.ContainsFunc(rows, hasText)) {
			info.Ignored = append(info.Ignored, p.Heading(column))
		}
	}
}
