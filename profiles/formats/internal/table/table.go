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
	v := s.firstVerdict(f.Options)
	if f.Table.Preview != nil {
		return preview(f, s, v)
	}
	if v.fault != nil || s.Err() != nil {
		// A broken quote is a better reason than that no votes were found.
		return cmp.Or(s.Err(), v.fault)
	}
	if v.question != nil {
		return s.ask(f, v)
	}
	counted := *v.plan
	v, err := s.count(f, v, &counted)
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
	f.Assumptions = append(f.Assumptions, s.assumptions(f, v)...)
	return nil
}

// firstVerdict is that on the first rows, or on more of them if those are not whole ballots.
func (s *source) firstVerdict(given scan.Options) verdict {
	v := s.verdictToCount(given)
	if !s.Complete && (given.Transpose || v.needsAllRows) {
		s.hold(allOptions)
		return s.verdictToCount(given)
	}
	return v
}

// verdictToCount is [source.decide], except that two layouts, where they are given, have a usual direction whatever
// the numbers look like: ranks under options, and two scores under pairs. Scripts rely on that. It is still an assumption.
func (s *source) verdictToCount(given scan.Options) verdict {
	v := s.decide(given)
	switch layout := plan.Layout(given.Layout); {
	case v.question == nil || v.question.Topic != plan.AboutDirection || v.plan.Scale != nil:
		return v
	case layout == plan.Pairs && len(v.plan.Votes) == 4:
		v.question = nil
		return v
	case layout != plan.Options:
		return v
	}
	doubt := *v.question
	given.LowerIsBetter = true
	lowest := s.decide(given)
	confirm := plan.Answer{Label: plan.LowestIsBest, Options: given}
	doubt.Answers = append([]plan.Answer{confirm}, doubt.Answers...)
	v.plan, v.question = lowest.plan, nil
	v.doubts = slices.Clone(v.doubts)
	v.doubts[slices.IndexFunc(v.doubts, func(d plan.Doubt) bool { return d.Topic == plan.AboutDirection })] = doubt
	return v
}

// count reads every row by the plan, and returns the verdict on the whole table.
func (s *source) count(f *scan.File, v verdict, p *plan.Plan) (verdict, error) {
	r, err := read.New(f, p)
	if err == nil {
		err = visitAll(s.Rows, r.Row)
	}
	switch {
	case err != nil:
		return v, err
	case s.Complete:
		return v, r.End()
	}
	tail, err := newStream(s, v.table, p, r).run(f.Ctx)
	if err != nil {
		return v, err
	}
	whole := s.verdictToCount(f.Options)
	p.LastRow, p.SkipRows = whole.table.Header.LastRow, whole.table.Header.SkipRows
	for _, row := range p.SkipRows {
		r.Skip(row)
	}
	if err := visitAll(tail, r.Row); err != nil {
		return v, err
	}
	switch {
	case whole.question != nil:
		return whole, s.ask(f, whole)
	case p.Equal(whole.plan):
		p.Notes = whole.plan.Notes
	default:
		whole = s.withLateDoubt(v, whole, p)
	}
	return whole, r.End()
}

// withLateDoubt returns the verdict on a table whose later rows suggest another plan than the one that was counted.
func (s *source) withLateDoubt(first, whole verdict, counted *plan.Plan) verdict {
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
