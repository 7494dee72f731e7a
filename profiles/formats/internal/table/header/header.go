// Package header finds the headings of a table, and says what their words
// suggest. The words are only hints: the cells count for more.
package header

import (
	"cmp"
	"strings"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
)

// Header is what stands above the ballots of a table.
type Header struct {
	// Exporter is the program that wrote the table, if it is known.
	Exporter string
	// Row has the headings, and is 0 if the table has none. Line is its place in the file.
	Row, Line int
	// FirstRow is the first ballot's. LastRow is the last one's, or 0 if they run to the end.
	FirstRow, LastRow int
	// SkipRows lists the rows between those that are no ballots.
	SkipRows []int
	Columns  []Column
	// Grouped says that the columns of each question share a Group, so loose numbers are no votes.
	Grouped bool
	// HasOnlyBallots says that no row is a total or a note, whatever it looks like.
	HasOnlyBallots bool
	// SkipEmpty says that a row with only empty cells for a question was not asked it.
	SkipEmpty bool
	// HasCodes says that a name may have the option's number after it: "Ann Lee (5463)".
	HasCodes bool
	Lists    Lists
	Notes    []string
}

// Lists says what an exporter means by several names in one cell.
type Lists int

// The meanings of lists.
const (
	UnknownLists Lists = iota
	// TickedLists come from tick boxes.
	TickedLists
	// CompleteRankings always name every option, so any other list comes from tick boxes.
	CompleteRankings
)

// Column is one column's heading.
type Column struct {
	// Text is the whole heading, and Code is the exporter's own name for the column.
	Text, Code string
	// Group is the same for the columns of one question, whose title is Title. It may be "".
	Group, Title string
	// Above is what a row over the header says of this column and its neighbours, if anything.
	Above string
	// Name is the part of the heading that names an option or a rank.
	Name string
	// Rank is the one that a tick in this column gives, if the exporter says so.
	Rank    int
	Purpose Purpose
	// Holds is what the exporter is known to put in the column.
	Holds Content
}

// Content is a kind of vote.
type Content int

// The kinds of vote that an exporter can vouch for.
const (
	Unknown Content = iota
	Ranks
	Ticks
	Choices
	Duels
)

// OptionsTitle starts the headings that are sure to be options: "Rank of [Email]".
const OptionsTitle = "Rank of"

// questionCode is what survey programs call the parts of a question: "Q3_2".
var questionCode = scan.Pattern(`^([Qq]\d+(?:\.\d+)?)_\d+$`)

// In returns the header that is one row of a table.
func In(row cell.Row) Header {
	h := Header{Row: row.Number, Line: row.Line, FirstRow: row.Number + 1}
	sharing := map[string]int{}
	for _, text := range row.Cells {
		if title, _, ok := splitBrackets(text); ok {
			sharing[scan.NameKey(title)]++
		}
	}
	for _, text := range row.Cells {
		c := Plain(text)
		// A title that no other column has is a part of a name, as in "Ann [Labour]".
		if title, name, ok := splitBrackets(text); ok && (sharing[scan.NameKey(title)] > 1 || title == OptionsTitle) {
			c = Column{Text: text, Group: "[" + scan.NameKey(title), Title: title, Name: name}
		}
		if m := questionCode().FindStringSubmatch(text); m != nil {
			c.Group, c.Title = m[1], m[1]
		}
		if c.Title == OptionsTitle {
			c.Title, c.Holds = "", Ranks
		}
		h.Columns = append(h.Columns, c)
	}
	return h
}

// spread gives each column the title that stands over it, or last before it, in a row above the header.
func (h *Header) spread(above cell.Row) {
	title := ""
	for k := range h.Columns {
		title = cmp.Or(above.At(k), title)
		h.Columns[k].Above = title
	}
}

// Plain returns a column that belongs to no known question.
func Plain(text string) Column {
	return Column{Text: text, Name: cell.Name(text), Purpose: purposeOf(text)}
}

// splitBrackets splits a heading of the form "Question [row]".
func splitBrackets(heading string) (title, row string, ok bool) {
	inside, ok := strings.CutSuffix(heading, "]")
	open := strings.IndexByte(inside, '[')
	if !ok || open < 0 {
		return "", "", false
	}
	// Either part may have brackets of its own, so look for the one that the last closes.
	for at, depth := len(inside)-1, 0; at > open && scan.Trim(inside[:open]) != OptionsTitle; at-- {
		switch inside[at] {
		case ']':
			depth++
		case '[':
			depth--
		}
		if depth < 0 {
			return scan.Trim(inside[:at]), scan.Trim(inside[at+1:]), true
		}
	}
	return scan.Trim(inside[:open]), scan.Trim(inside[open+1:]), true
}
