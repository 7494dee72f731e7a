package formats

import (
	"cmp"
	"context"
	"errors"
	"io"
	"slices"

	"clc/profiles"
	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table"
	"clc/profiles/formats/internal/table/plan"
)

// Inspection shows how a file is read. For a table it covers only the first
// rows, from which the plan is told. For any other file, Rows and Columns are empty.
type Inspection struct {
	Info Info
	// Sheets lists those of a workbook.
	Sheets []string
	// Rows leaves out the empty ones, and hides e-mail addresses and the cells that say who voted.
	Rows    []Row
	Columns []Column
	// Plan gives this reading without a question or an assumption. Where the table leaves one
	// open, it is the likeliest answer.
	Plan Options
	// Profile has the ballots of those rows, in their order and not merged. It is nil if they cannot be read.
	Profile *profiles.Profile
	// Partial says that the table has more rows.
	Partial bool
	// Choices lists the plans that fit, and Questions has a choice for each question of a form.
	Choices, Questions []Choice
	// Problem is what [Read] would return: nil, an [*AmbiguityError] or an [*Error].
	Problem error

	// votes lists the columns that hold the vote, in the plan's order.
	votes []int
}

// Row is a row of a table. Its Number counts from 1, as in a spreadsheet.
type Row struct {
	Number int
	Cells  []string
}

// Column is a column of a table.
type Column struct {
	Letter, Heading string
	Role            Role
	// Name says what a column of the vote stands for: an option, a rank or a voter.
	Name string
}

// Role is what a plan does with a column.
type Role string

// The roles. A column with RoleName names the rows, of a matrix or of a table with a column per voter.
const (
	RoleIgnored Role = scan.RoleIgnored
	RoleVote    Role = scan.RoleVote
	RoleWeight  Role = scan.RoleWeight
	RoleVoter   Role = scan.RoleVoter
	RoleName    Role = scan.RoleName
)

// Inspect shows how [Read] would read a file. It returns an error only if there is nothing to show.
func Inspect(ctx context.Context, name string, r io.Reader, options Options) (*Inspection, error) {
	preview := &scan.Preview{Plan: scan.Options(options)}
	f := &scan.File{Ctx: ctx, Options: scan.Options(options), Table: scan.TableInfo{Preview: preview}}
	format, err := open(f, name, r)
	if err == nil {
		err = readAs(format, f, name)
	}
	err = explain(f, name, err)
	if ask, ok := errors.AsType[*AmbiguityError](err); ok {
		return &Inspection{Info: Info{Format: f.Format}, Sheets: preview.Sheets, Plan: options, Choices: ask.Choices, Problem: ask}, nil
	}
	if err != nil {
		return nil, err
	}
	f.Finish()
	i := &Inspection{
		Info: infoOf(f), Sheets: preview.Sheets, Rows: rowsOf(preview), Plan: Options(preview.Plan), Partial: preview.Partial,
		Choices: choicesOf(preview.Choices), Questions: choicesOf(preview.Questions), votes: preview.Votes,
	}
	for _, c := range preview.Columns {
		i.Columns = append(i.Columns, Column{c.Letter, c.Heading, Role(c.Role), c.Name})
	}
	if preview.Problem != nil {
		i.Problem = inFile(name, preview.Problem)
	}
	if isTable := preview.Rows != nil || preview.Problem != nil; preview.HasBallots || !isTable {
		profile := f.Profile
		i.Profile = &profile
	}
	return i, nil
}

// ReadRows returns the rows of a table that are not empty, whatever they hold. Of a
// workbook it reads the sheet that the options name, or else the widest. Any text is a table.
func ReadRows(ctx context.Context, name string, r io.Reader, options Options) ([]Row, error) {
	preview := &scan.Preview{AllRows: true}
	f := &scan.File{Ctx: ctx, Options: scan.Options(options), Table: scan.TableInfo{Preview: preview}}
	format, err := open(f, name, r)
	if err == nil {
		if f.Text.Lines != nil {
			format = &table.CSV
		}
		err = format.Read(f)
	}
	return rowsOf(preview), explain(f, name, err)
}

func rowsOf(preview *scan.Preview) (rows []Row) {
	for _, row := range preview.Rows {
		rows = append(rows, Row(row))
	}
	return rows
}

// WithRole returns the plan in which a column, counted from 0, has that role.
func (i *Inspection) WithRole(column int, role Role) Options {
	o := i.Plan
	titles := make(plan.Titles, len(i.Columns))
	for k, c := range i.Columns {
		titles[k] = []string{c.Heading, c.Name}
	}
	votes := slices.DeleteFunc(slices.Clone(i.votes), func(vote int) bool { return vote == column })
	var names []int
	for k, c := range i.Columns {
		if k == column && role == RoleName || k != column && c.Role == RoleName {
			names = append(names, k)
		}
	}
	if role == RoleName || i.Columns[column].Role == RoleName {
		o.NameColumns = cmp.Or(titles.Format(names), plan.NoColumn)
	}
	switch i.Columns[column].Role {
	case RoleWeight:
		o.WeightColumn = plan.NoColumn
	case RoleVoter:
		o.VoterColumn, o.Repeats = plan.NoColumn, ""
	}
	switch role {
	case RoleVote:
		at := slices.IndexFunc(votes, func(vote int) bool { return vote > column })
		if at < 0 || o.Layout == string(plan.Long) || o.Layout == string(plan.Pairs) {
			at = len(votes)
		}
		votes = slices.Insert(votes, at, column)
		if o.Layout == string(plan.Rankings) {
			votes = []int{column}
		}
	case RoleWeight:
		o.WeightColumn = titles.FormatOne(column)
	case RoleVoter:
		o.VoterColumn = titles.FormatOne(column)
	}
	if o.Columns = titles.Format(votes); len(votes) != len(i.votes) {
		o.Outcome = ""
	}
	return o
}

// WithLayout returns the plan with another layout. It keeps the columns where they could suit that too.
func (i *Inspection) WithLayout(layout string, transpose bool) Options {
	o := i.Plan
	isWide := func(layout string) bool {
		return slices.Contains([]plan.Layout{plan.Options, plan.Ranks, plan.Ticks, plan.Grid}, plan.Layout(layout))
	}
	suitsBoth := layout == o.Layout || isWide(layout) && isWide(o.Layout)
	if !suitsBoth || transpose != o.Transpose {
		o.Columns = ""
	}
	if transpose != o.Transpose {
		o.WeightColumn, o.VoterColumn, o.Repeats, o.NameColumns = "", "", "", ""
	}
	if layout != o.Layout {
		o.Separator, o.Outcome, o.NameNumbers, o.NameColumns, o.WorstFirst = "", "", "", "", false
	}
	o.Layout, o.Transpose = layout, transpose
	return o
}
