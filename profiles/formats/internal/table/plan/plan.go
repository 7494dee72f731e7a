// Package plan says how a table is read. Package read obeys a [Plan], and every
// part of one has a flag.
package plan

import (
	"fmt"
	"slices"

	"clc/profiles/formats/internal/table/cell"
)

// None is the column of a role that no column has.
const None = -1

// Plan is everything that the reader needs to know. Columns count from 0, and
// rows from 1 as in a spreadsheet.
type Plan struct {
	Facts
	// Delimiter parts the cells of a text file. It is 0 in a workbook.
	Delimiter byte
	Layout    Layout
	// Transpose says that each column is a voter.
	Transpose bool
	// HeaderRow is 0 without a header, and LastRow is 0 if the ballots run to the end.
	HeaderRow, FirstRow, LastRow int
	// SkipRows lists the rows between those that are no ballots.
	SkipRows []int
	// SkipEmpty says that a row with only empty votes was not asked the question.
	SkipEmpty bool
	// Contest, if set, picks the rows of one vote from a table that has several.
	Contest *Contest

	// Votes lists the columns that hold the vote, in the order that the layout needs.
	Votes []Vote
	// OpenEnded says that any further cell of a row is a further rank.
	OpenEnded bool
	// Labels lists the columns that name the rows, in a matrix or under Transpose.
	Labels []int
	// Weight is the column of weights. Under Transpose it is their row.
	Weight int
	// Voter is the column that says who voted.
	Voter int
	// Repeats is one of [Repeats], or "" to count every ballot and warn.
	Repeats string

	Order Order
	// WorstFirst says that each list of names starts with the worst option.
	WorstFirst bool
	// Scale lists the grades, best first.
	Scale []string
	// Unranked lists further marks for "not ranked", and NoOpinion those that compare an option with nothing.
	Unranked, NoOpinion []string
	// Names lists texts that are one option each, whatever they look like.
	Names []string
	// Separator parts the names within a cell. If it is "", each cell shows its own.
	Separator   string
	NameNumbers NameNumbers
	Outcome     Outcome
}

// Facts is what the table itself says, so there is nothing to choose.
type Facts struct {
	// Title is the question's, and Exporter the program that wrote the table. Both may be empty.
	Title, Exporter string
	// Headings has one for each column, and is all empty in a table without a header.
	Headings []string
	// HeaderLine is where faults in the headings are reported.
	HeaderLine int
	// HeaderIsLikeBallot says that a row which is the same as the header is a vote, and no repeated header.
	HeaderIsLikeBallot bool
	// MostCells, if not 0, is the length past which a row has a stray separator.
	MostCells int
	// Packed, if not 0, is the number of options whose marks share the one column of the vote, as in "2,,1".
	Packed int
	// Notes tell the user of what was decided.
	Notes []string
}

// Vote is a column that holds a part of the vote.
type Vote struct {
	Column int
	// Option is the one that the column is for, if the layout has such columns.
	Option string
	// Rank is the one that a tick gives, in a grid.
	Rank int
}

// Contest is the rows that have one name in a column.
type Contest struct {
	Column int
	Name   string
}

// AllRows is the title of the question that pools the contests of a table.
const AllRows = "all rows together"

// Order says which numbers are better.
type Order int

// The orders.
const (
	// Unstated is Lowest, but a number that cannot be a rank stops the reading.
	Unstated Order = iota
	Lowest
	Highest
)

// NameNumbers says what a number beside a name is.
type NameNumbers string

// The meanings of a number beside a name. "" is the same as PartOfName.
const (
	PartOfName NameNumbers = "name"
	// RankBefore is the number in "1. Oak".
	RankBefore NameNumbers = "rank"
	// CodeAfter is the number in "Oak (5463)".
	CodeAfter NameNumbers = "code"
)

// Outcome says how the columns after the two options tell the result of a duel.
type Outcome string

// The outcomes. A table of winners and losers has none.
const (
	// WinnerName is the name of one of the two options.
	WinnerName Outcome = "winner"
	// Code is a side or a pair of scores, such as "home" or "2-1".
	Code Outcome = "code"
	// Scores is two scores, or only the first option's share of one point: 1, 0.5 or 0.
	Scores Outcome = "scores"
	// Wins is two columns that count the duels which each option won.
	Wins Outcome = "wins"
)

// Words returns the table's vocabulary.
func (p *Plan) Words() cell.Words {
	return cell.NewWords(cell.Extras{Unranked: p.Unranked, NoOpinion: p.NoOpinion, Scale: p.Scale, Names: p.Names, ReadsTimes: p.Order != Unstated})
}

// Columns returns where the votes are in a row.
func (p *Plan) Columns() (columns []int) {
	for _, vote := range p.Votes {
		columns = append(columns, vote.Column)
	}
	return columns
}

// UsedColumns returns every column that the reader looks at.
func (p *Plan) UsedColumns() []int {
	used := slices.Concat(p.Columns(), p.Labels)
	if p.Weight != None && !p.Transpose {
		used = append(used, p.Weight)
	}
	if p.Contest != nil {
		used = append(used, p.Contest.Column)
	}
	return used
}

// Heading returns a column's heading, or its number where it has none.
func (p *Plan) Heading(column int) string {
	if column < len(p.Headings) && p.Headings[column] != "" {
		return p.Headings[column]
	}
	return fmt.Sprint("column ", column+1)
}

// NamesInCells reports whether the cells of the votes name options, as against marking them.
func (p *Plan) NamesInCells() bool {
	if p.Layout == Ticks {
		return !p.Transpose && p.Votes[0].Option == ""
	}
	return !slices.Contains([]Layout{Options, Grid, Matrix}, p.Layout)
}

// HasLists reports whether each vote is a list of names in order.
func (p *Plan) HasLists() bool { return p.Layout == Ranks || p.Layout == Rankings }

// HasMarks reports whether the votes are ranks, scores or grades.
func (p *Plan) HasMarks() bool { return p.Layout == Options || p.Layout == Long }

// Description says in a few words how the table is read.
func (p *Plan) Description() string {
	return p.Layout.Describe(p.Transpose, p.Order == Highest, p.Scale != nil)
}
