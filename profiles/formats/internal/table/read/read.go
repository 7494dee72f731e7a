// Package read turns the rows of a table into ballots, as a plan says. It
// guesses nothing: a cell that does not fit the plan is an error.
package read

import (
	"bytes"
	"errors"
	"fmt"
	"slices"

	"clc/engine/exact"
	"clc/profiles"
	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/plan"
)

// layout reads the rows that hold votes, one at a time from [Reader.cells].
type layout interface {
	row() error
	end() error
}

// Reader takes the rows of a table in order, and casts their ballots into a file.
type Reader struct {
	file   *scan.File
	plan   *plan.Plan
	words  cell.Words
	layout layout
	// columns holds where the votes are in a row.
	columns []int
	// cells is the row being read, which is at least as long as the table is wide.
	cells        [][]byte
	number, line int
	// locate returns where a column of the row being read is in the file.
	locate func(column int) (line, number int)

	// firstHeading is that of the first vote. It shows where joined files repeat the header.
	firstHeading []byte
	decimalComma bool
	// skipped holds the rows that the plan leaves out.
	skipped map[int]bool
	// headers, notAsked and counted count the rows of each kind.
	headers, notAsked, counted int
	// Novelties counts the new names and fillers, and the first ballots of marks that
	// were no strict ranking. A row that raises it shows something that earlier rows did not.
	Novelties int
}

// New returns a reader that obeys the plan.
func New(f *scan.File, p *plan.Plan) (*Reader, error) {
	r := newReader(f, p)
	for _, row := range p.SkipRows {
		r.Skip(row)
	}
	r.firstHeading = []byte(p.Headings[r.columns[0]])
	f.Profile.Title = p.Title
	var err error
	r.layout, err = r.newLayout()
	if p.Voter != plan.None && p.Repeats != "all" {
		r.layout = newRepeats(r, r.layout)
	}
	return r, err
}

func newReader(f *scan.File, p *plan.Plan) *Reader {
	r := &Reader{file: f, plan: p, words: p.Words(), columns: p.Columns(), line: p.HeaderLine}
	r.decimalComma, r.skipped = p.Delimiter == ';', map[int]bool{}
	r.locate = func(column int) (int, int) { return r.line, column + 1 }
	return r
}

func (r *Reader) newLayout() (layout, error) {
	switch layout := r.plan.Layout; {
	case layout == plan.Matrix:
		return newMatrix(r)
	case r.plan.Transpose:
		return &transposed{Reader: r}, nil
	case r.plan.Packed > 0:
		return newPacked(r)
	case layout == plan.Options:
		return newOptions(r)
	case layout == plan.Long:
		return newLong(r), nil
	case layout == plan.Pairs:
		return newPairs(r), nil
	case r.plan.NamesInCells():
		return newLists(r), nil
	}
	return newTicks(r)
}

// Row takes the row with that number, which starts on that line of the file and is not empty.
func (r *Reader) Row(cells [][]byte, number, line int) error {
	p := r.plan
	isBallot := number >= p.FirstRow && (p.LastRow == 0 || number <= p.LastRow) && (len(r.skipped) == 0 || !r.skipped[number])
	isWeights := p.Transpose && number == p.Weight && number != p.HeaderRow
	if !isBallot && !isWeights {
		return nil
	}
	r.number, r.line = number, line
	if p.MostCells > 0 && len(cells) > p.MostCells {
		if extra := slices.IndexFunc(cells[p.MostCells:], cell.IsFilled); extra >= 0 {
			return r.fail(p.MostCells+extra, "this row has more cells than the header; a cell that has the separator in it needs quotes")
		}
	}
	for len(cells) < len(p.Headings) {
		cells = append(cells, nil)
	}
	r.cells = cells
	switch first := cells[r.columns[0]]; {
	case len(first) >= len(r.firstHeading) && bytes.Equal(scan.TrimBytes(first), r.firstHeading) && r.repeatsHeader():
		r.headers++
	case p.Contest != nil && !r.isIn(p.Contest):
	case p.SkipEmpty && !r.hasVotes():
		r.notAsked++
	default:
		r.counted++
		return r.layout.row()
	}
	return nil
}

// Skip leaves out a row that is still to come, as one of the plan's.
func (r *Reader) Skip(number int) { r.skipped[number] = true }

// End casts the ballots that were held back, and gives the warnings.
func (r *Reader) End() error {
	if r.headers > 0 {
		r.file.Warn("the header comes again in %s, which was not counted", scan.Plural(r.headers, "row"))
	}
	if contest := r.plan.Contest; contest != nil && r.counted == 0 {
		r.line = r.plan.HeaderLine
		return r.fail(contest.Column, "--question: no ballot has %s under %s", scan.Quote(contest.Name), scan.Quote(r.plan.Heading(contest.Column)))
	}
	if r.notAsked > 0 {
		r.file.Warn("this contest is missing from %s, which did not count as voters", scan.Plural(r.notAsked, "row"))
	}
	if err := r.layout.end(); err != nil {
		return err
	}
	for _, name := range r.plan.Names {
		// A number that is given in this way is a score, and no code for a missing one.
		isScore := r.plan.Order == plan.Highest && r.words.Mark(name).HasValue()
		if len(r.file.Names.ByKey[cell.Key(name)]) == 0 && !isScore {
			r.file.Warn("--option %s changes nothing, as the vote has no such name", scan.Quote(name))
		}
	}
	return nil
}

func (r *Reader) isIn(contest *plan.Contest) bool {
	name := r.cells[contest.Column]
	return string(name) == contest.Name || cell.Key(cell.Text(name)) == cell.Key(contest.Name)
}

func (r *Reader) hasVotes() bool {
	return slices.ContainsFunc(r.columns, func(column int) bool { return cell.IsFilled(r.cells[column]) })
}

// repeatsHeader is true of a row that joining two files has left.
func (r *Reader) repeatsHeader() bool {
	for k, heading := range r.plan.Headings {
		if len(r.cells[k]) < len(heading) || cell.Text(r.cells[k]) != heading {
			return false
		}
	}
	return !r.plan.HeaderIsLikeBallot
}

// fail returns an error in a column of the row being read.
func (r *Reader) fail(column int, format string, args ...any) *scan.Error {
	line, number := r.locate(column)
	return &scan.Error{Line: line, Column: number, Cause: fmt.Sprintf(format, args...)}
}

// misfit returns the error for a cell that is not what the plan expects there.
func (r *Reader) misfit(column int, complaint string) *scan.Error {
	text := cell.Text(r.cells[column])
	if cause, broken := cell.Fault(text); broken {
		return r.fail(column, "%s", cause)
	}
	shown := scan.Quote(text)
	if cell.IsEmail(text) {
		shown = "the address"
	}
	return r.fail(column, "%s under %s %s", shown, scan.Quote(r.plan.Heading(column)), complaint)
}

// begin starts the row's ballot, with its weight.
func (r *Reader) begin() error {
	if r.plan.Weight == plan.None {
		r.file.Ballot.Begin(scan.One)
		return nil
	}
	weight, err := r.weight()
	r.file.Ballot.Begin(weight)
	return err
}

func (r *Reader) weight() (exact.Number, error) {
	column := r.plan.Weight
	if column == plan.None {
		return scan.One, nil
	}
	text := scan.TrimBytes(r.cells[column])
	if len(text) == 0 {
		return exact.Number{}, r.fail(column, "this row has no number under %s", scan.Quote(r.plan.Heading(column)))
	}
	weight, err := r.parseWeight(text)
	if err != nil {
		// Such as "14 votes".
		if number := cornerVoters().FindSubmatch(text); number != nil {
			weight, err = r.parseWeight(number[1])
		}
	}
	if err != nil && cell.IsEmail(string(text)) {
		return weight, r.misfit(column, "is not a number")
	}
	if err != nil {
		return weight, r.fail(column, "under %s, %v", scan.Quote(r.plan.Heading(column)), err)
	}
	return weight, nil
}

var pointBeforeThousands = scan.Pattern(`^[1-9]\d{0,2}\.\d{3}$`)

// parseWeight allows for the places where cells end in semicolons, in which a point may group thousands.
func (r *Reader) parseWeight(text []byte) (exact.Number, error) {
	if r.decimalComma && pointBeforeThousands().Match(text) {
		return exact.Number{}, fmt.Errorf("%s could be %s or %s0; write one of those", text, bytes.ReplaceAll(text, []byte("."), nil), text)
	}
	weight, err := scan.ParseWeight(bytes.TrimRight(text, "% "))
	if err == nil {
		return weight, nil
	}
	if cause, broken := cell.Fault(string(text)); broken {
		err = errors.New(cause)
	}
	return weight, err
}

// declare makes an option of each column, and returns them. In a grid, several columns are one option's.
func (r *Reader) declare() (options []int, err error) {
	declared := map[string]int{}
	for _, vote := range r.plan.Votes {
		option, known := declared[vote.Option]
		if !known || r.plan.Layout != plan.Grid {
			if cause, broken := cell.Fault(vote.Option); broken {
				return nil, r.fail(vote.Column, "%s", cause)
			}
			option, err = r.file.Names.Declare(profiles.Option{ID: vote.Option})
		}
		if err != nil {
			return nil, r.fail(vote.Column, "%v", err)
		}
		declared[vote.Option], options = option, append(options, option)
	}
	r.file.Names.Closed = true
	return options, nil
}

// remembered holds what cells were found to mean, as long files repeat a few of them.
type remembered[T any] map[string]T

func (m remembered[T]) keep(text []byte, meaning T) {
	const most, longest = 20_000, 256
	if len(m) < most && len(text) < longest {
		m[string(text)] = meaning
	}
}
