package sweep

import (
	"io"
	"strconv"

	"clc/engine/lab"
	"clc/engine/methods"
	"clc/profiles"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane/label"
	"clc/ui/internal/report"
	"clc/ui/internal/report/findings"
)

type sweepJSON struct {
	report.Header
	Change  changeJSON           `json:"change"`
	From    float64              `json:"from"`
	To      float64              `json:"to"`
	Against *findings.MethodJSON `json:"against,omitempty"`
	// OrderChanges holds weights.
	OrderChanges []float64   `json:"order_changes"`
	Points       []pointJSON `json:"points"`
}

type changeJSON struct {
	Kind     string   `json:"kind"`
	Ballot   *string  `json:"ballot,omitempty"`
	MoveFrom *string  `json:"move_from,omitempty"`
	Group    *string  `json:"group,omitempty"`
	Action   string   `json:"action,omitempty"`
	Option   string   `json:"option,omitempty"`
	Matrix   int      `json:"matrix,omitempty"`
	Cell     []string `json:"cell,omitempty"`
}

type pointJSON struct {
	Weight  float64               `json:"weight"`
	Results []report.Entry        `json:"results"`
	Against *findings.OutcomeJSON `json:"against,omitempty"`
}

// newReport reports a sweep. height is that of the plot in text, or 0 to suit the curves.
func newReport(rating report.Rating, s *lab.Sweep, look style, height int) findings.Report {
	columns := []string{"weight", "place", "option", "name", "rank_rate", "fraction_rate"}
	if s.Plan.Against != nil {
		columns = append(columns, "against", "against_place")
	}
	if look.values {
		columns = append(columns, "against_value")
	}
	return findings.Report{
		Rating: rating, Text: func(p findings.Page) { writeText(p, s, look, height) },
		JSON:    func(w io.Writer) error { return report.WriteJSON(w, newSweepJSON(rating, s)) },
		SVG:     func(w io.Writer) error { return writeSVG(w, rating, s, look) },
		Columns: columns, Rows: func(yield func([]string) bool) { sweepRows(s, look.values, yield) },
	}
}

func writeSVG(w io.Writer, rating report.Rating, s *lab.Sweep, look style) error {
	const nameColumns, subtitleColumns = 26, 96
	names := explain.NewNames(s.Base.Options)
	title, subtitle := rating.Profile.Title, describe(draw.Theme{}, label.InFull(names, nameColumns), s.Plan.Change, subtitleColumns)
	method := methods.CLC(rating.Profile.Method.Variant).Name
	if title == "" {
		title, subtitle = subtitle, method
	} else {
		subtitle += " · " + method
	}
	return newChart(s, names, look).WriteSVG(w, title, subtitle, findings.Settings(rating))
}

func newSweepJSON(rating report.Rating, s *lab.Sweep) sweepJSON {
	document := sweepJSON{
		Header: rating.Header(), Change: newChangeJSON(s.Base, s.Plan.Change),
		From: s.Plan.From.Float64(), To: s.Plan.To.Float64(), OrderChanges: []float64{},
	}
	if s.Plan.Against != nil {
		document.Against = new(findings.NewMethodJSON(*s.Plan.Against, s.Unavailable))
	}
	for _, k := range s.OrderChanges() {
		document.OrderChanges = append(document.OrderChanges, s.Points[k].Weight.Float64())
	}
	for _, p := range s.Points {
		point := pointJSON{Weight: p.Weight.Float64(), Results: findings.Entries(s.Base, p.Order, p.Rates)}
		if p.Other != nil {
			point.Against = new(findings.NewOutcomeJSON(s.Base, p.Other))
		}
		document.Points = append(document.Points, point)
	}
	return document
}

func newChangeJSON(p *profiles.Profile, change lab.Change) changeJSON {
	switch c := change.(type) {
	case lab.AddBallot:
		return changeJSON{Kind: "add", Ballot: new(findings.BallotText(p, c.Ballot))}
	case lab.MoveWeight:
		return changeJSON{Kind: "move", Ballot: new(findings.BallotText(p, c.To)), MoveFrom: new(findings.BallotText(p, c.From))}
	case lab.ChangeGroup:
		described := changeJSON{Kind: "group", Group: new(filterOf(c)), Action: actions[c.Action].word}
		if c.Action != lab.StayHome {
			described.Option = p.Options[c.Option].ID
		}
		return described
	case lab.VaryCell:
		return changeJSON{Kind: "cell", Matrix: c.Matrix + 1, Cell: findings.IDs(p, []int{c.X, c.Y})}
	}
	return changeJSON{}
}

func sweepRows(s *lab.Sweep, values bool, yield func([]string) bool) {
	for _, p := range s.Points {
		for _, x := range p.Order {
			row := []string{
				report.CSVNumber(p.Weight.Float64()), strconv.Itoa(p.Places[x]), report.CSVText(s.Base.Options[x].ID),
				report.CSVText(s.Base.Options[x].Name()), report.CSVNumber(p.Ranks[x]), report.CSVNumber(p.Fractions[x]),
			}
			if p.Other != nil {
				row = append(row, s.Plan.Against.ID, strconv.Itoa(p.Other.Places[x]))
			} else if s.Plan.Against != nil {
				row = append(row, s.Plan.Against.ID, "")
			}
			if values && p.Other != nil && p.Other.Values != nil {
				row = append(row, report.CSVNumber(p.Other.Values[x]))
			} else if values {
				row = append(row, "")
			}
			if !yield(row) {
				return
			}
		}
	}
}
