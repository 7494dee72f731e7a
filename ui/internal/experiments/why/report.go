package why

import (
	"io"
	"strings"

	"clc/engine"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/report"
	"clc/ui/internal/report/findings"
	"clc/ui/internal/words"
)

type whyJSON struct {
	report.Header
	findings.OptionJSON
	Place        int         `json:"place"`
	DirectRank   float64     `json:"direct_rank"`
	RankRate     float64     `json:"rank_rate"`
	FractionRate float64     `json:"fraction_rate"`
	Summary      string      `json:"summary"`
	Rivals       []rivalJSON `json:"rivals"`
	Swaps        []swapJSON  `json:"swaps"`
	Possible     int         `json:"swaps_possible"`
	Untried      int         `json:"swaps_untried"`
}

type rivalJSON struct {
	findings.OptionJSON
	Score            float64 `json:"score"`
	Projected        float64 `json:"projected"`
	ScoreAgainst     float64 `json:"score_against"`
	ProjectedAgainst float64 `json:"projected_against"`
	Reason           string  `json:"reason"`
}

type swapJSON struct {
	Over       string  `json:"over"`
	Under      string  `json:"under"`
	RankChange float64 `json:"rank_change"`
}

func newJSON(rating report.Rating, a *answer) whyJSON {
	e, p, x := explain.Explainer{Counted: a.counted}, rating.Profile, a.Option
	document := whyJSON{
		Header: rating.Header(), OptionJSON: findings.NewOptionJSON(p, x), Place: e.Result.Place(x),
		DirectRank: a.DirectRank.Float64(), RankRate: e.Result.RankRate(x), FractionRate: e.Result.FractionRate(x), Summary: e.Names.Plain(a.summary(e)),
		Rivals: []rivalJSON{}, Swaps: []swapJSON{}, Possible: a.swaps.Possible, Untried: a.swaps.Untried,
	}
	direct, projected := e.Result.Table(engine.DirectScores), e.Result.Table(engine.ProjectedScores)
	for _, rival := range a.Rivals {
		y, reason := rival.Option, e.AgainstRival(x, rival)+" "+e.BehindRival(x, rival)
		document.Rivals = append(document.Rivals, rivalJSON{
			OptionJSON: findings.NewOptionJSON(p, y), Score: direct.Float(x, y), Projected: projected.Float(x, y),
			ScoreAgainst: direct.Float(y, x), ProjectedAgainst: projected.Float(y, x), Reason: strings.TrimSpace(e.Names.Plain(reason)),
		})
	}
	for _, swap := range a.swaps.Changes {
		document.Swaps = append(document.Swaps, swapJSON{p.Options[swap.Over].ID, p.Options[swap.Under].ID, swap.RankChange.Float64()})
	}
	return document
}

func newReport(rating report.Rating, a *answer) findings.Report {
	return findings.Report{
		Rating: rating, Text: func(p findings.Page) { writeText(p, a) },
		JSON:    func(w io.Writer) error { return report.WriteJSON(w, newJSON(rating, a)) },
		Columns: []string{"option", "rival", "score", "projected", "score_against", "projected_against", "reason"},
		Rows: func(yield func([]string) bool) {
			document := newJSON(rating, a)
			for _, r := range document.Rivals {
				if !yield([]string{
					report.CSVText(document.Option), report.CSVText(r.Option), report.CSVNumber(r.Score), report.CSVNumber(r.Projected),
					report.CSVNumber(r.ScoreAgainst), report.CSVNumber(r.ProjectedAgainst), report.CSVText(r.Reason),
				}) {
					return
				}
			}
		},
	}
}

func writeText(p findings.Page, a *answer) {
	// Past these many lines of one kind, a reader wants the figures alone, and then only the first of them.
	const mostExplained, mostListed = 8, 20
	e := explain.Explainer{Counted: a.counted}
	write := func(text explain.Text) string { return p.Names.Write(text, explain.ByName, p.Theme.Name) }
	p.Styled(p.Theme.Bold, write(a.summary(e)))
	p.Gap()
	lines, seen := a.lines(e), map[int]int{}
	for k, row := range rows(p.Theme, p.Names, lines, p.Width) {
		l := lines[k]
		if seen[l.cell.Stage]++; seen[l.cell.Stage] > mostListed && l.id != "swaps" {
			if k+1 == len(lines) || lines[k+1].cell.Stage != l.cell.Stage {
				p.Lines(p.Theme.Faint.Render("… and " + words.Grouped(seen[l.cell.Stage]-mostListed) + " more, which --format json lists"))
			}
			continue
		}
		p.Lines(row)
		if l.id == "rank" {
			l.detail += " " + l.background
		}
		if !l.isListed && (seen[l.cell.Stage] <= mostExplained || l.id == "swaps") {
			p.Labelled("    ", draw.Style{}, write(l.detail))
			p.Gap()
		}
	}
	p.Gap()
	p.Glossary(e.Result.Order())
}
