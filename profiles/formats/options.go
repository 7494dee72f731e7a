package formats

import (
	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/plan"
)

// Options settles what a file leaves open. For a table it is the plan: the parts
// that are given are obeyed, and the rest are detected. The zero value detects everything.
type Options struct {
	// Format is one of [InputFormats].
	Format string
	// Question picks one of a table's questions, by its title or its number from 1.
	Question string
	// Sheet picks a workbook's sheet, by its name or its number from 1.
	Sheet string
	// Layout is one of [Layouts].
	Layout string
	// HigherIsBetter reads a table's numbers as scores, not ranks.
	HigherIsBetter bool
	// Progress, if set, is told now and then how much of the input has been read.
	Progress func(bytesRead int64)

	// Encoding is the WHATWG label of a text file's encoding, such as "windows-1251".
	Encoding string
	// LowerIsBetter says that the lowest number is best, also where it is no rank.
	LowerIsBetter bool
	// Columns says which columns hold the vote: headings, letters and ranges such
	// as "E:H", with commas between them.
	Columns string
	// Transpose says that each column is a voter.
	Transpose bool
	// HeaderRow is the row with the headings, or [NoHeader]. FirstRow is the first
	// ballot's. Rows count from 1, as in a spreadsheet.
	HeaderRow, FirstRow int
	// WeightColumn and VoterColumn each take a heading, a letter or "none". Under
	// Transpose the weights are in a row, which is given by its number.
	WeightColumn, VoterColumn string
	// Repeats says which ballot of a repeated voter counts: "first", "last" or
	// "all". If it is empty, all count, with a warning.
	Repeats string
	// Unranked lists further marks for "not ranked".
	Unranked []string
	// Scale lists grades in words, best first, with commas between them.
	Scale string
	// Separator parts the names within a cell.
	Separator string

	// Delimiter is the one character between the cells of a text file, or `\t`.
	Delimiter string
	// LastRow is the last ballot's row. If it is given, no row up to it is left out as a total or a note.
	LastRow int
	// SkipRows lists rows that are no ballots, with commas between them. EmptyRows says whether
	// a row without a vote is a blank ballot ("count") or no voter at all ("skip").
	SkipRows, EmptyRows string
	// QuestionColumn says which vote each row belongs to, or is "none". Question is then the text to look for in it.
	QuestionColumn string
	// NameColumns lists the columns that name the rows of a matrix, or the options under Transpose. It may be "none".
	NameColumns string
	// NoOpinion lists marks that compare an option with nothing. OptionNames lists texts that
	// are one option each, although they look like a filler, a total or a list.
	NoOpinion, OptionNames []string
	// NameNumbers says what a number beside a name is: a "rank" as in "1. Oak", a "code" as in
	// "Oak (5463)", or a part of the "name". Outcome says how the result of a duel is written: as
	// the "winner", as a "code" such as "home" or "2-1", as "scores", or as counts of "wins".
	NameNumbers, Outcome string
	// WorstFirst says that each list of names starts with the worst option.
	WorstFirst bool
}

// NoHeader is the [Options.HeaderRow] of a table whose first row is a ballot.
const NoHeader = plan.NoHeader

// Flags returns the options as command-line flags, quoted for a shell.
func (o Options) Flags() string { return plan.Flags(scan.Options(o)) }

// Layouts lists the values of [Options.Layout]: a column per option, a column
// per rank, a whole ranking per cell, a square table of pairwise scores, a row
// per voter and option, a row per duel, a column of marks per option and rank,
// and ticks for approval.
func Layouts() []string { return plan.LayoutNames() }
