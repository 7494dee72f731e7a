package sample

import (
	"slices"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/header"
	"clc/profiles/formats/internal/table/plan"
)

// Statement is what a table says in words about its marks.
type Statement struct {
	// Exporter says that a known program wrote them as ranks. Ranks says that a title speaks of ranks, and of no scores.
	Exporter, Ranks bool
	// Scores has the words that speak of scores, if there are any.
	Scores string
}

// SaysOfMarks returns what the titles and headings say of a plan's marks.
func (t *Table) SaysOfMarks(p *plan.Plan) (s Statement) {
	columns := t.At(p.Columns())
	titles := append(t.Legend(), p.Title, columns[0].Title)
	switch speaksOfMarks := func(text string) bool { return header.SaysScores(text) != "" || header.SaysRanks(text) }; {
	case p.Layout == plan.Long:
		titles = []string{columns[2].Text}
	case columns[0].Group == "" && columns.AllHeadings(speaksOfMarks):
		titles = append(titles, columns[0].Text)
	}
	for _, title := range titles {
		if s.Scores == "" {
			s.Scores = header.SaysScores(title)
		}
		s.Ranks = s.Ranks || header.SaysRanks(title)
	}
	s.Exporter, s.Ranks = columns[0].Holds == header.Ranks, s.Ranks && s.Scores == ""
	return s
}

// NamesVoters reports whether the heading or the cells of a column say that each row is a voter.
func (c *Column) NamesVoters() bool {
	return header.NamesOnlyVoter(c.Text) || c.HoldsAddressesOrTimes() || c.Mostly(header.IsVoter)
}

// HasRankLabels reports whether the column before some others names the rows "1st choice", "2nd choice" and so on.
func (t *Table) HasRankLabels(columns Columns) bool {
	if columns[0].Index == 0 {
		return false
	}
	labels, ranks := t.Columns[columns[0].Index-1], 0
	for _, v := range labels.Cells {
		if rank, ok := cell.ParseRank(v.Text); ok && rank.Rank == ranks+1 && (rank.Sure || header.SaysRanks(labels.Text)) {
			ranks++
		}
	}
	return ranks > 1 && ranks >= len(labels.Cells)-1
}

// MayCountDown reports whether anything suggests that the last of some columns of names is the best: a heading
// about points or the worst option, bare numbers that go down, or short ballots that are empty at their start.
func (t *Table) MayCountDown(columns Columns) bool {
	first, _ := columns[0].HeadingRank()
	if first.Sure || first.Noun != "" {
		return header.StartsWithWorst(columns[0].Text) || header.SaysWorstFirst(columns[0].Title)
	}
	lead := 0
	for _, row := range columns.Rows() {
		lead += Count(row[0].Text == "") - Count(Last(row).Text == "")
	}
	givesPoints := header.SaysScores(columns[0].Title) != "" || columns.AnyHeading(func(text string) bool { return header.SaysScores(text) != "" })
	goesDown := columns[0].Index > Last(columns).Index || t.ValueOf(columns[0].Name).Value > t.ValueOf(Last(columns).Name).Value
	return header.StartsWithWorst(columns[0].Text) || givesPoints || goesDown || lead > 1
}

// EndsInWorst reports whether the last column is for the worst option of many, and so is not the next rank.
func EndsInWorst(columns Columns) bool {
	return header.SaysLast(Last(columns).Text) && len(columns.Names()) > len(columns)
}

// MayListCodes reports whether each row of numbers could be options, best first: whole, different, and without a hole.
func MayListCodes(columns Columns) bool {
	return columns[0].listsCodes.get(columns, nil, func() bool { return listCodes(columns) })
}

func listCodes(columns Columns) bool {
	rows, holes := columns.Rows(), 0
	for _, row := range rows {
		end := slices.IndexFunc(row, func(v *Value) bool { return !v.HasValue() || v.Value < 0 })
		holes += Count(end >= 0 && slices.ContainsFunc(row[end:], func(v *Value) bool { return v.Value > 0 }))
		if slices.ContainsFunc(row, func(v *Value) bool { return v.IsFraction() || v.Kind == cell.Ordinal }) {
			return false
		}
	}
	return 10*holes <= len(rows) && !rows.OftenRepeat()
}

// LongHints counts the headings that suit the columns of a voter, an option and a mark.
func LongHints(columns Columns) int {
	voter, option, mark := columns[0].Text, columns[1].Text, columns[2].Text
	return Count(header.NamesVoter(voter)) + Count(header.NamesOption(option) && !header.NamesVoter(option)) + Count(header.NamesMark(mark))
}

// HeadingsTellDuels reports whether the headings say who won: "winner" and "loser", a result, or each side's score.
func (t *Table) HeadingsTellDuels(columns Columns, outcome plan.Outcome) bool {
	last := Last(columns)
	switch len(columns) {
	case 2:
		return header.NamesWinner(columns[0].Text) && header.NamesLoser(last.Text)
	case 3:
		// "toss_winner" yields to a plain "winner".
		isPlain := func(heading string) bool { return header.NamesResult(heading) && len(cell.WordsIn(heading)) == 1 }
		namesResult := isPlain(last.Text) || header.NamesResult(last.Text) && !t.Columns.AnyHeading(isPlain)
		return namesResult && outcome != plan.Scores && (!last.IsNumeric() || header.NamesWinner(last.Text))
	}
	_, areTwins := header.TwinSides(columns[2].Text, last.Text)
	return areTwins && (header.SaysScores(last.Text) != "" || header.NamesWinner(last.Text)) && len(cell.WordsIn(last.Text)) <= 3
}

var numberOfVoters = scan.Pattern(`(?i)^(?:voters:? ?\d[\d.,/ ]*|\d[\d.,/ ]* (?:voters?|votes?|ballots?))$`)

// CountsVoters reports whether a heading is one such as "14 voters".
func CountsVoters(heading string) bool { return numberOfVoters().MatchString(heading) }

// LabelsWeights reports whether a row has a label such as "Number of voters", and numbers in the voters' columns.
func (t *Table) LabelsWeights(row cell.Row, voters Columns) bool {
	return row.Filled() > 1 && header.Plain(label(row)).Purpose == header.Weight && t.ValueOf(row.At(voters[0].Index)).HasValue() && !t.Words.IsOption(label(row))
}

// MayCount reports whether a column could hold weights.
func (c *Column) MayCount() bool {
	return len(c.Names) > 1 && !c.NumbersRows() && All(c.Cells, func(v *Value) bool { return v.HasValue() && v.Value >= 0 })
}
