package graph

import (
	"cmp"
	"context"
	"io"

	"github.com/spf13/cobra"

	"clc/ui/internal/draw"
	"clc/ui/internal/experiment"
	"clc/ui/internal/explain"
	"clc/ui/internal/majority"
	"clc/ui/internal/report"
	"clc/ui/internal/report/findings"
	"clc/ui/internal/words"
)

func newCommand() experiment.Command {
	cmd := &cobra.Command{
		Use:   "graph FILE...",
		Short: "Draw who beats whom",
		Long: `Draw the majority graph: an arrow from the winner of a duel to the loser, with
the margin. The options stand in tiers, and the wins that skip a tier are left
out, as the tiers imply them.`,
		Example: `  clc graph debian-2006
  clc graph blackpool --all-wins -o graph.svg`,
	}
	allWins := cmd.Flags().Bool("all-wins", false, "also draw the wins that skip a tier")
	run := func(ctx context.Context, in experiment.Input) (findings.Report, error) {
		result, err := in.Result(ctx)
		if err != nil {
			return findings.Report{}, err
		}
		counted := explain.NewCounted(in.Profile, result)
		return findings.Report{
			Rating: report.Rating{Profile: in.Profile, Result: result, Warnings: in.Warnings, Assumptions: in.Assumptions},
			Text:   func(p findings.Page) { writeText(p, counted, *allWins) },
			SVG:    func(w io.Writer) error { return writeSVG(w, counted, *allWins) },
		}, nil
	}
	return experiment.Command{Command: cmd, Formats: []string{"text", "svg"}, NeedsBallots: func() bool { return false }, Run: run}
}

func writeText(p findings.Page, counted *explain.Counted, allWins bool) {
	const widest, height = 100, 40
	view := majority.View{Explainer: explain.Explainer{Counted: counted}, Theme: p.Theme, AllWins: allWins}
	picture, _ := view.Render(min(p.Width, widest), min(4*counted.Result.Size()+2, height))
	p.Lines(picture.Lines...)
	p.Gap()
	p.Paragraph(draw.Style{}, counted.AboutGraph())
	p.Glossary(counted.Result.Order())
}

func writeSVG(w io.Writer, counted *explain.Counted, allWins bool) error {
	const mostOptions = 20
	g := majority.New(counted, nil, mostOptions, allWins)
	title := words.Clean(cmp.Or(counted.Profile.Title, "Who beats whom"))
	return g.Diagram(majority.Wide).WriteSVG(w, title, counted.AboutGraph()+" "+counted.Names.Plain(g.Summary(0)))
}
