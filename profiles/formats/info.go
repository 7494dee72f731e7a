package formats

import (
	"fmt"
	"strings"

	"clc/engine/exact"
	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/plan"
)

// Info says what was understood of a file.
type Info struct {
	// Format is one of [InputFormats].
	Format string
	// Layout is one of [Layouts], for a table.
	Layout string
	// Sheet and Question name the part of a table that was read, where it has a name.
	Sheet, Question string
	// HigherIsBetter says that a table's numbers were read as scores.
	HigherIsBetter bool
	// Weights is the heading of the column that weights a table's rows, if any.
	Weights string
	Options int
	// Voters includes blank ballots and abstainers.
	Voters exact.Number
	// Cast is Voters without the abstainers.
	Cast exact.Number
	// Ballots counts the ballots whatever their weights, and HasFraction says that one of those is not whole.
	Ballots     int
	HasFraction bool
	// Recusals is the weight of the ballots that have no opinion on some option.
	Recusals exact.Number
	// HasMatrix says that some votes came as scores, which no rule for ballots can change.
	HasMatrix bool
	// Ignored lists the columns of a table that were not read.
	Ignored []string
	// Warnings has a sentence for each kind of repair, and each thing worth a look.
	Warnings []string
	// Exporter is the program that wrote a table, if it was recognised.
	Exporter string
	// Transposed says that each column of a table is a voter, and Graded that its marks are words.
	Transposed, Graded bool
	// Assumptions lists what the reading takes for granted. It is empty only if the reading is sure,
	// so show it with any result.
	Assumptions []Assumption

	// encodingAssumed says that the text is not UTF-8, and that nobody named its encoding.
	encodingAssumed bool
}

// Assumption is a question that neither the file nor the options settle, and that was given its usual answer.
type Assumption struct {
	About string
	// Readings starts with the one that was counted, whose options settle the question.
	Readings []Choice
}

func infoOf(f *scan.File) Info {
	t := f.Table
	info := Info{
		Format: f.Format, Options: len(f.Names.Options), Voters: f.Voters, HasMatrix: f.HasMatrix, Warnings: f.Warnings,
		Layout: t.Layout, Sheet: t.Sheet, Question: t.Question, HigherIsBetter: t.HigherIsBetter, Weights: t.Weights, Ignored: t.Ignored,
		Exporter: t.Exporter, Transposed: t.Transposed, Graded: t.Graded, Cast: f.Voters, Ballots: f.BallotCount, HasFraction: f.HasFraction, Recusals: f.Recusals,
		encodingAssumed: f.Text.Lines != nil && f.Text.Lines.FirstLegacy > 0,
	}
	for _, a := range f.Assumptions {
		info.Assumptions = append(info.Assumptions, Assumption{a.About, choicesOf(a.Readings)})
	}
	if !f.Profile.Electorate.IsZero() {
		info.Voters = f.Profile.Electorate
	}
	return info
}

// Summary puts it in one line, which counts the warnings but does not repeat them.
func (i Info) Summary() string {
	what := []string{titleOf(i.Format)}
	if i.Sheet != "" {
		what = append(what, "sheet "+scan.Quote(i.Sheet))
	}
	if i.Question != "" {
		what = append(what, "question "+scan.Quote(i.Question))
	}
	if i.Layout != "" {
		what = append(what, plan.Layout(i.Layout).Describe(i.Transposed, i.HigherIsBetter, i.Graded))
	}
	if i.Weights != "" {
		what = append(what, "weighted by "+scan.Quote(i.Weights))
	}
	line := fmt.Sprintf("%s: %s, %s", strings.Join(what, ", "), scan.Plural(i.Options, "option"), scan.PluralOf(i.Voters, "voter"))
	if len(i.Ignored) > 0 {
		line += "; ignored " + scan.QuoteList(i.Ignored)
	}
	if i.encodingAssumed {
		line += "; if names look wrong, use --encoding"
	}
	if len(i.Assumptions) > 0 {
		line += "; " + scan.Plural(len(i.Assumptions), "assumption")
	}
	if len(i.Warnings) > 0 {
		line += "; " + scan.Plural(len(i.Warnings), "note")
	}
	return line
}
