package simulate

import (
	"io"
	"slices"
	"strconv"

	"clc/engine/lab"
	"clc/profiles"
	"clc/profiles/generate"
	"clc/ui/internal/draw"
	"clc/ui/internal/report"
	"clc/ui/internal/report/findings"
)

type simulationJSON struct {
	report.Header
	Model      string   `json:"model"`
	Options    int      `json:"options"`
	Contagion  *float64 `json:"contagion,omitempty"`
	Dispersion *float64 `json:"dispersion,omitempty"`
	Truncation float64  `json:"truncation"`
	TieChance  float64  `json:"tie_chance"`
	Seed       uint64   `json:"seed"`
	Trials     int      `json:"trials"`
	// The figures are those of the last point.
	figuresJSON
	Across string      `json:"across,omitempty"`
	Points []pointJSON `json:"points,omitempty"`
}

type pointJSON struct {
	Voters     int     `json:"voters"`
	Truncation float64 `json:"truncation"`
	figuresJSON
}

type figuresJSON struct {
	NoCondorcetWinner estimateJSON `json:"no_condorcet_winner"`
	Methods           []methodJSON `json:"methods"`
}

type methodJSON struct {
	Method      string        `json:"method"`
	Name        string        `json:"name"`
	Efficiency  estimateJSON  `json:"condorcet_efficiency"`
	Agrees      estimateJSON  `json:"agrees"`
	Ties        estimateJSON  `json:"ties"`
	OneVoter    *oneVoterJSON `json:"one_voter,omitempty"`
	Manipulable *estimateJSON `json:"manipulable,omitempty"`
}

type oneVoterJSON struct {
	Unit           scale        `json:"unit"`
	Largest        float64      `json:"largest_move"`
	Mean           float64      `json:"mean_move"`
	ChangesWinners estimateJSON `json:"changes_winners"`
}

type estimateJSON struct {
	// Share is null where no election was counted.
	Share    *float64   `json:"share"`
	Interval [2]float64 `json:"interval"`
	Count    int        `json:"count"`
	Of       int        `json:"of"`
}

func newEstimateJSON(e lab.Estimate) estimateJSON {
	low, high := e.Interval()
	estimate := estimateJSON{Interval: [2]float64{low, high}, Count: e.Count, Of: e.Of}
	if e.Of > 0 {
		estimate.Share = new(e.Share())
	}
	return estimate
}

func newPointJSON(s *lab.Simulation) pointJSON {
	point := pointJSON{s.Plan.Spec.Voters, s.Plan.Spec.Truncation, figuresJSON{NoCondorcetWinner: newEstimateJSON(s.NoCondorcetWinner)}}
	for _, p := range s.Methods {
		m := methodJSON{p.Method.ID, p.Method.Name, newEstimateJSON(p.Efficiency), newEstimateJSON(p.Agrees), newEstimateJSON(p.Ties), nil, nil}
		if s.Plan.Strategy {
			m.Manipulable = new(newEstimateJSON(p.Manipulable))
		}
		if i := p.Influence; i.ChangesWinners.Of > 0 {
			m.OneVoter = &oneVoterJSON{scaleOf(p.Method), i.Largest, i.Mean(), newEstimateJSON(i.ChangesWinners)}
		}
		point.Methods = append(point.Methods, m)
	}
	return point
}

func (r *results) last() *lab.Simulation { return r.points[len(r.points)-1] }

func (r *results) writeJSON(w io.Writer) error {
	spec := r.last().Plan.Spec
	document := simulationJSON{
		Header: report.Rating{Profile: &profiles.Profile{Title: r.heading()}}.Header(),
		Model:  spec.Model.String(), Options: spec.Options, Truncation: spec.Truncation, TieChance: spec.Ties, Seed: r.seed, Trials: r.trials,
		figuresJSON: newPointJSON(r.last()).figuresJSON, Across: r.across,
	}
	document.Voters, document.Participation = float64(spec.Voters), 1
	if spec.Model == generate.Urn {
		document.Contagion = &spec.Contagion
	}
	if spec.Model == generate.Mallows {
		document.Dispersion = &spec.Dispersion
	}
	for k := 0; r.across != "" && k < len(r.points); k++ {
		document.Points = append(document.Points, newPointJSON(r.points[k]))
	}
	return report.WriteJSON(w, document)
}

// rows has one for each point, method and figure.
func (r *results) rows() (rows [][]string) {
	for _, s := range r.points {
		point := newPointJSON(s)
		add := func(method, figure string, cells ...string) {
			opening := []string{r.spec.Model.String(), strconv.Itoa(r.spec.Options), strconv.Itoa(point.Voters), report.CSVNumber(point.Truncation), method, figure}
			rows = append(rows, append(opening, cells...))
		}
		addEstimate := func(method, figure string, e estimateJSON) {
			add(method, figure, findings.OptionalNumber(e.Share), report.CSVNumber(e.Interval[0]), report.CSVNumber(e.Interval[1]), strconv.Itoa(e.Of))
		}
		addEstimate("", "no_condorcet_winner", point.NoCondorcetWinner)
		for _, m := range point.Methods {
			addEstimate(m.Method, "condorcet_efficiency", m.Efficiency)
			addEstimate(m.Method, "agrees", m.Agrees)
			addEstimate(m.Method, "ties", m.Ties)
			if m.Manipulable != nil {
				addEstimate(m.Method, "manipulable", *m.Manipulable)
			}
			if v := m.OneVoter; v != nil {
				addEstimate(m.Method, "changes_winners", v.ChangesWinners)
				add(m.Method, "largest_move_in_"+string(v.Unit), report.CSVNumber(v.Largest), "", "", strconv.Itoa(v.ChangesWinners.Of))
				add(m.Method, "mean_move_in_"+string(v.Unit), report.CSVNumber(v.Mean), "", "", strconv.Itoa(v.ChangesWinners.Of))
			}
		}
	}
	return rows
}

func newReport(r *results, plotted figure) findings.Report {
	return findings.Report{
		Text: func(p findings.Page) { r.writeText(p, plotted) }, JSON: r.writeJSON,
		SVG:     func(w io.Writer) error { return r.writeSVG(w, plotted) },
		Columns: []string{"model", "options", "voters", "truncation", "method", "figure", "value", "low", "high", "elections"},
		Rows:    slices.Values(r.rows()),
	}
}

func (r *results) writeText(p findings.Page, plotted figure) {
	p.Paragraph(p.Theme.Title, r.heading())
	p.Gap()
	if r.across != "" {
		const height, widest = 18, 100
		p.Lines(r.plot(p.Theme, plotted, min(p.Width, widest), height)...)
		p.Gap()
		p.Lines(r.values(p.Theme, plotted, p.Width)...)
		p.Gap()
		p.Paragraph(p.Theme.Faint, "--plot chooses another figure. --format csv gives them all, with their 95% intervals.")
		return
	}
	s := r.last()
	for k, l := range layouts {
		if study(k) != usual && !r.studies[k] {
			continue
		}
		table := newTable(p.Theme, s, l, p.Width)
		p.Gap()
		p.Paragraph(p.Theme.Bold, table.Summary)
		p.Gap()
		p.Table(table)
		p.Paragraph(p.Theme.Faint, table.Note)
	}
	for _, performance := range s.Methods {
		p.Paragraph(draw.Style{}, leftOut(s, performance))
	}
}
