package table

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/plan"
	"clc/profiles/formats/internal/table/read"
)

// listRows puts every row in the file's preview.
func listRows(f *scan.File, s *source) error {
	return s.each(f.Ctx, func(cells [][]byte, number, _ int) error {
		f.Table.Preview.Rows = append(f.Table.Preview.Rows, scan.Row{Number: number, Cells: shown(copyOf(cell.Row{Raw: cells}).Cells)})
		return nil
	})
}

// preview fills the file's preview, and reads the rows that are held by the likeliest plan.
func preview(f *scan.File, s *source, d decision) error {
	out := f.Table.Preview
	out.Partial, out.Plan, out.Problem = !s.Complete, f.Options, d.fault
	for _, q := range d.questions {
		out.Questions = append(out.Questions, plan.NewChoice(f.Options, q.Options, q.Label))
	}
	if d.question != nil {
		out.Problem = s.ask(f, d)
	} else if d.plan != nil {
		out.Choices, _ = s.choices(f, []offer{{Answer: plan.Answer{Options: f.Options}, plan: d.plan}})
		f.Assumptions = append(f.Assumptions, s.assumptions(f, d)...)
	}
	if ask, ok := errors.AsType[*scan.AmbiguityError](out.Problem); ok {
		out.Choices = ask.Choices
		if likeliest := s.follow(plan.Answer{Options: ask.Choices[0].Options}, 0); len(likeliest) > 0 {
			d = s.decide(likeliest[0].Options)
		}
	}
	p := d.plan
	out.Columns, out.Rows = columnsOf(d.table.Titles, p), rowsOf(s.Rows[:min(len(s.Rows), firstRows.rows)], p)
	if p == nil {
		out.Problem = cmp.Or(s.Err(), out.Problem)
		return nil
	}
	out.Plan, out.Votes = s.settled(d), p.Columns()
	describe(f, p, s.Rows)
	f.KeepsLines, f.Warnings = true, append(f.Warnings, p.Notes...)
	r, err := read.New(f, p)
	if err == nil {
		err = cmp.Or(visitAll(s.Rows, r.Row), s.Err())
	}
	if err == nil {
		err = r.End()
	}
	if mark, ok := errors.AsType[*read.MarkError](err); ok && out.Problem == nil {
		err = s.askAboutMark(f, p, mark)
	}
	out.HasBallots, out.Problem = err == nil, cmp.Or(out.Problem, err)
	return nil
}

// shown returns cells with a word in place of those that have no usable value.
func shown(cells []string) []string {
	cells = slices.Clone(cells)
	for k, text := range cells {
		if text != "" && text[0] == 0 {
			cells[k] = "(error)"
		}
	}
	return cells
}

// hidden stands for text that would tell who voted.
const hidden = "•••"

// rowsOf returns the rows without what would tell who voted.
func rowsOf(sample []cell.Row, p *plan.Plan) (rows []scan.Row) {
	for _, row := range sample {
		cells := shown(row.Cells)
		for column, text := range cells {
			if text != "" && (cell.IsEmail(text) || p != nil && column == p.Voter && row.Number >= p.FirstRow) {
				cells[column] = hidden
			}
		}
		rows = append(rows, scan.Row{Number: row.Number, Cells: cells})
	}
	return rows
}

func columnsOf(all plan.Titles, p *plan.Plan) (columns []scan.Column) {
	for column, titles := range all {
		columns = append(columns, scan.Column{Letter: plan.Letter(column), Heading: shown(titles)[0], Role: scan.RoleIgnored})
	}
	if p == nil {
		return columns
	}
	for k, vote := range p.Votes {
		columns[vote.Column].Role, columns[vote.Column].Name = scan.RoleVote, meaningOf(p, k)
	}
	for _, column := range p.Labels {
		columns[column].Role = scan.RoleName
	}
	if p.Weight != plan.None && !p.Transpose {
		columns[p.Weight].Role = scan.RoleWeight
	}
	if p.Voter != plan.None {
		columns[p.Voter].Role = scan.RoleVoter
	}
	return columns
}

// meaningOf says what the plan's vote k stands for.
func meaningOf(p *plan.Plan, k int) string {
	vote := p.Votes[k]
	switch {
	case p.Transpose:
		return "voter " + strconv.Itoa(k+1)
	case p.Layout == plan.Grid:
		return fmt.Sprintf("%s as rank %d", vote.Option, vote.Rank)
	case p.Layout == plan.Ranks:
		return "rank " + strconv.Itoa(k+1)
	case p.Layout == plan.Rankings || p.Packed > 0:
		return "ranking"
	case p.Layout == plan.Long:
		return [...]string{"voter", "option", "mark"}[k]
	case p.Layout == plan.Pairs && len(p.Votes) == 2:
		return [...]string{"winner", "loser"}[k]
	case p.Layout == plan.Pairs && len(p.Votes) == 3:
		return [...]string{"first option", "second option", "result"}[k]
	case p.Layout == plan.Pairs:
		return [...]string{"first option", "second option", "first score", "second score"}[k]
	}
	return shown([]string{cmp.Or(vote.Option, "ticked options")})[0]
}
