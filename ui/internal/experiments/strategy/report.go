package strategy

import (
	"io"
	"slices"
	"strconv"
	"strings"

	"clc/engine/lab"
	"clc/ui/internal/draw"
	"clc/ui/internal/report"
	"clc/ui/internal/report/findings"
)

type strategiesJSON struct {
	report.Header
	Method  string         `json:"method"`
	Winners []string       `json:"winners"`
	Options []strategyJSON `json:"options"`
	Leaders []strategyJSON `json:"leaders,omitempty"`
}

type strategyJSON struct {
	findings.OptionJSON
	Supporters    float64 `json:"supporters"`
	Verdict       string  `json:"verdict"`
	NeedsTieBreak bool    `json:"needs_tie_break,omitempty"`
	*foundJSON
}

type foundJSON struct {
	Voters  float64      `json:"voters"`
	Fewest  bool         `json:"fewest"`
	Tactic  string       `json:"tactic"`
	Changes []changeJSON `json:"changes"`
}

type changeJSON struct {
	Weight float64 `json:"weight"`
	From   string  `json:"from"`
	// To is null for staying home.
	To *string `json:"to"`
}

func newReport(rating report.Rating, all *lab.Strategies) findings.Report {
	p := all.Profile
	document := strategiesJSON{rating.Header(), all.Method.ID, findings.IDs(p, all.Winners), []strategyJSON{}, nil}
	for k, s := range searched(all) {
		entry := strategyJSON{findings.NewOptionJSON(p, s.Option), s.Supporters.Float64(), verdict(s), s.NeedsTieBreak, nil}
		if s.Moves != nil {
			entry.foundJSON = &foundJSON{Voters: s.Voters.Float64(), Fewest: s.Fewest, Tactic: tactic(s)}
		}
		for _, m := range s.Moves {
			change := changeJSON{Weight: m.Weight.Float64(), From: findings.BallotText(p, m.From)}
			if m.To != nil {
				change.To = new(findings.BallotText(p, m.To))
			}
			entry.Changes = append(entry.Changes, change)
		}
		if k < len(all.Leaders) {
			document.Leaders = append(document.Leaders, entry)
		} else {
			document.Options = append(document.Options, entry)
		}
	}
	return findings.Report{
		Rating: rating, Text: func(p findings.Page) { writeText(p, all) },
		JSON:    func(w io.Writer) error { return report.WriteJSON(w, document) },
		Columns: []string{"method", "option", "name", "supporters", "verdict", "voters", "fewest", "tactic", "weight", "from", "to"},
		Rows:    slices.Values(document.rows()),
	}
}

// rows has one for each change, and one for each option that has none.
func (d strategiesJSON) rows() (rows [][]string) {
	for _, s := range slices.Concat(d.Leaders, d.Options) {
		opening := []string{d.Method, report.CSVText(s.Option), report.CSVText(s.Name), report.CSVNumber(s.Supporters), s.Verdict}
		if s.foundJSON == nil {
			rows = append(rows, append(opening, "", "", "", "", "", ""))
			continue
		}
		for _, c := range s.Changes {
			to := ""
			if c.To != nil {
				to = report.CSVText(*c.To)
			}
			rows = append(rows, slices.Concat(opening, []string{
				report.CSVNumber(s.Voters), strconv.FormatBool(s.Fewest), s.Tactic, report.CSVNumber(c.Weight), report.CSVText(c.From), to,
			}))
		}
	}
	return rows
}

func writeText(p findings.Page, all *lab.Strategies) {
	w := writer{all, p.Theme, p.Names}
	table := w.table(p.Width)
	p.Styled(p.Theme.Bold, table.Summary)
	p.Gap()
	p.Table(table)
	for _, s := range searched(all) {
		if s.Moves == nil && !s.NeedsTieBreak {
			continue
		}
		p.Gap()
		p.Styled(draw.Style{}, w.account(s))
		for _, change := range w.changes(s) {
			weight, ballots, _ := strings.Cut(change, " ")
			p.Labelled("  "+weight+" ", draw.Style{}, ballots)
		}
	}
	p.Gap()
	p.Paragraph(p.Theme.Faint, table.Note)
}
