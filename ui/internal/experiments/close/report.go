package close

import (
	"io"
	"slices"
	"strconv"

	"clc/engine/lab"
	"clc/ui/internal/draw"
	"clc/ui/internal/report"
	"clc/ui/internal/report/findings"
)

type closeJSON struct {
	report.Header
	Winners []string `json:"winners"`
	// Ballot is null for plumping ballots.
	Ballot     *string   `json:"ballot"`
	Limit      float64   `json:"limit"`
	ScanStep   float64   `json:"scan_step"`
	Resolution float64   `json:"resolution"`
	Omitted    int       `json:"omitted"`
	Options    []tipJSON `json:"options"`
	// Leaders is there only if first place is shared.
	Leaders []tipJSON  `json:"leaders,omitempty"`
	Upset   *upsetJSON `json:"upset,omitempty"`
}

type upsetJSON struct {
	Weight  float64  `json:"weight"`
	Ballot  string   `json:"ballot"`
	Winners []string `json:"winners"`
	Fewest  bool     `json:"fewest"`
}

type tipJSON struct {
	findings.OptionJSON
	Place   int      `json:"place"`
	Reached bool     `json:"reached"`
	Weight  *float64 `json:"weight"`
}

// newReport reports how close an election was.
func newReport(rating report.Rating, c *result) findings.Report {
	document := closeJSON{
		Header: rating.Header(), Winners: findings.IDs(c.Profile, c.Winners), Omitted: c.Omitted,
		Options: tipsJSON(rating, c.Tips), Leaders: tipsJSON(rating, c.Leaders),
		Limit: c.Limit.Float64(), ScanStep: c.ScanStep.Float64(), Resolution: c.Resolution.Float64(),
	}
	if u := c.upset; u != nil {
		document.Upset = &upsetJSON{u.Ballot.Weight.Float64(), findings.BallotText(c.Profile, u.Ballot), findings.IDs(c.Profile, u.Winners), u.Fewest}
	}
	if c.Ballot != nil {
		document.Ballot = new(findings.BallotText(c.Profile, c.Ballot))
	}
	return findings.Report{
		Rating: rating, Text: func(p findings.Page) { writeText(p, c) },
		JSON:    func(w io.Writer) error { return report.WriteJSON(w, document) },
		Columns: []string{"place", "option", "name", "reached", "weight", "limit", "scan_step", "resolution"}, Rows: document.rows,
	}
}

func (d closeJSON) rows(yield func([]string) bool) {
	for _, tip := range slices.Concat(d.Leaders, d.Options) {
		if !yield([]string{
			strconv.Itoa(tip.Place), report.CSVText(tip.Option), report.CSVText(tip.Name), strconv.FormatBool(tip.Reached),
			findings.OptionalNumber(tip.Weight), report.CSVNumber(d.Limit), report.CSVNumber(d.ScanStep), report.CSVNumber(d.Resolution),
		}) {
			return
		}
	}
}

func tipsJSON(rating report.Rating, tips []lab.Tip) []tipJSON {
	entries := make([]tipJSON, len(tips))
	for k, tip := range tips {
		entries[k] = tipJSON{OptionJSON: findings.NewOptionJSON(rating.Profile, tip.Option), Place: rating.Result.Place(tip.Option), Reached: tip.Reached}
		if tip.Reached {
			entries[k].Weight = new(tip.Weight.Float64())
		}
	}
	return entries
}

func writeText(p findings.Page, r *result) {
	table := newTable(p.Theme, p.Names, r, p.Width)
	p.Styled(p.Theme.Bold, table.Summary)
	p.Gap()
	p.Table(table)
	for _, tip := range r.Leaders {
		p.Styled(draw.Style{}, writer{r, p.Theme, p.Names}.duels(tip.Option))
	}
	p.Gap()
	p.Paragraph(p.Theme.Faint, table.Note)
}
