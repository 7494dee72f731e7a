package audit

import (
	"fmt"
	"slices"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/header"
	"clc/profiles/formats/internal/table/plan"
	"clc/profiles/formats/internal/table/sample"
)

// checkRows asks which rows are ballots.
func (a *audit) checkRows() {
	if a.Header.Exporter == "" {
		a.checkHeader()
		a.checkStart()
	}
	if a.Given.LastRow == 0 && !a.Header.HasOnlyBallots && a.plan.Layout != plan.Matrix {
		a.checkEnd()
	}
}

func (a *audit) withHeader(label string, row int) plan.Answer {
	return a.Answer(label, func(o *scan.Options) { o.HeaderRow = row })
}

// checkHeader asks whether the first row is a header. Words over numbers are one, and so are headings that name their part.
func (a *audit) checkHeader() {
	p, h := a.plan, a.Header
	if a.Given.HeaderRow != 0 || a.Given.FirstRow != 0 {
		return
	}
	if h.Row == 0 {
		first := a.Body[0]
		asHeader := a.withHeader(fmt.Sprintf("row %d is a header", first.Number), first.Number)
		withoutHeader := func(o *scan.Options) {
			if o.HeaderRow = plan.NoHeader; first.Number > a.Rows[0].Number {
				o.FirstRow = first.Number
			}
		}
		if len(a.doubts) > 0 && a.doubts[0].Topic == plan.AboutLayout {
			// Without a header the layout is in doubt too, and one question is enough for both.
			layout := &a.doubts[0]
			for k := range layout.Answers {
				withoutHeader(&layout.Answers[k].Options)
			}
			asHeader.Options = p.WithVote(asHeader.Options, a.Titles)
			asHeader.IsRemote = a.votes.Any(func(c *sample.Column) bool { return c.Cells[0].HasValue() })
			layout.Question, layout.Answers = "The table seems to have no header. "+layout.Question, append(layout.Answers, asHeader)
		} else if p.Layout != plan.Rankings || !a.ListsIn(a.votes[0], p.Separator).CarrySigns() {
			a.doubt(plan.AboutRows, fmt.Sprintf("Is row %d a vote, or a header?", first.Number), a.Answer("the table has no header", withoutHeader), asHeader)
		}
		return
	}
	needsHeader := p.Layout == plan.Matrix || p.Transpose && p.Layout == plan.Ranks
	if !needsHeader && a.votes.All(a.hasHeadingLikeCell) {
		a.doubt(plan.AboutRows, fmt.Sprintf("Is row %d a header, or a vote?", h.Row),
			a.withHeader("it is the header", h.Row), a.withHeader("the table has no header", plan.NoHeader))
	}
}

func (a *audit) hasHeadingLikeCell(c *sample.Column) bool {
	v := a.ValueOf(c.Text)
	rank, _ := c.HeadingRank()
	switch {
	case !c.IsText() || a.plan.Layout == plan.Ticks && !a.plan.NamesInCells():
		return c.Text == "" || v.Kind == cell.Number && a.votes.Spans(&sample.Column{Highest: v.Value}) || c.Names[v.Key] > 0
	case a.plan.Layout == plan.Rankings && c.Names[v.Key] == 0 && a.listsAreRankings():
		return false
	}
	return a.plan.NamesInCells() && rank.Rank == 0 && c.Group == "" && !header.NamesPart(c.Text)
}

// checkStart looks at the rows that are skipped before the first ballot. Only a title is sure to be none.
func (a *audit) checkStart() {
	if a.Given.FirstRow != 0 {
		return
	}
	for _, row := range a.Rows {
		if row.Number >= a.Header.FirstRow {
			break
		}
		isBelowHeader := a.Header.Row > 0 && row.Number > a.Header.Row
		if row.Number != a.Header.Row && (isBelowHeader || a.Given.HeaderRow <= 0 && a.hasVote(row)) {
			from := func(label string, first int) plan.Answer {
				return a.Answer(label, func(o *scan.Options) {
					if o.FirstRow = first; first < a.Header.Row {
						o.HeaderRow = plan.NoHeader
					}
				})
			}
			a.doubt(plan.AboutRows, fmt.Sprintf("Is row %d a vote?", row.Number),
				from(fmt.Sprintf("the votes start in row %d", a.Header.FirstRow), a.Header.FirstRow), from("it is a vote", row.Number))
			return
		}
	}
}

// hasVote reports whether a row has something in the columns of the vote that the ballots have there too.
func (a *audit) hasVote(row cell.Row) bool {
	return a.votes.Any(func(c *sample.Column) bool {
		v := a.ValueOf(row.At(c.Index))
		return v.IsName() && (row.Filled() > 1 || !v.HasValue()) && a.votes.Any(func(other *sample.Column) bool { return other.Names[v.Key] > 0 })
	})
}

// checkEnd looks at the rows that were cut, and at those that were counted although they stand apart.
func (a *audit) checkEnd() {
	p, end := a.plan, sample.Last(a.Rows).Number
	until := func(label string, last int, skipped []int) plan.Answer {
		return a.Answer(label, func(o *scan.Options) { o.LastRow, o.SkipRows = last, plan.FormatRows(skipped) })
	}
	given, _ := plan.ParseRows(a.Given.SkipRows)
	last := sample.Last(a.Body).Number
	cut := sample.Filter(a.Cut, func(row cell.Row) bool {
		return !a.SumsUp(row) && row.Number != p.Weight || !a.HasTotalLabel(row) && !p.Transpose
	})
	apart := a.rowsApart()
	switch {
	case !a.Ends:
	case cut != nil:
		a.doubt(plan.AboutRows, fmt.Sprintf("Is row %d a vote? It is unlike the others.", cut[0].Number),
			until("it is left out", last, p.SkipRows), until("every row is counted", end, given))
	case apart != nil:
		row := apart[0]
		answers := []plan.Answer{until("it is counted", last, p.SkipRows)}
		if row.Number > a.Body[0].Number {
			answers = append(answers, until("the votes end before it", row.Number-1, given))
		}
		if row.Number < last {
			answers = append(answers, until("only that row is left out", last, append(slices.Clip(p.SkipRows), row.Number)))
		}
		a.doubt(plan.AboutRows, fmt.Sprintf("Is row %d a vote? It stands apart from the others.", row.Number), answers...)
	}
}
