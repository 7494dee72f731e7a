package triangle

import (
	"context"
	"io"

	"github.com/spf13/cobra"

	"clc/engine/exact"
	"clc/engine/lab"
	"clc/profiles"
	"clc/ui/internal/draw"
	"clc/ui/internal/experiment"
	"clc/ui/internal/experiment/maps"
	"clc/ui/internal/explain"
	"clc/ui/internal/flags"
	"clc/ui/internal/pane/picture"
	"clc/ui/internal/report"
	"clc/ui/internal/report/findings"
	"clc/ui/internal/words"
)

type command struct {
	*maps.Flags
	ballots *flags.BallotFlag
	total   *exact.Number
}

func newCommand() experiment.Command {
	cmd := &cobra.Command{
		Use:   "map FILE...",
		Short: "Show who wins as three ballots share their weight",
		Long: `Three ballots share their total weight in every proportion, and the other
ballots stay as they are. Each proportion is a point of a triangle. Its colour
is the winner, and the colour's strength is the winner's lead, so CLC fades to
nothing at every border. With --against, another method is drawn beside it.

The ballots are the three heaviest, unless --ballot names some. N steps along
an edge give (N+1)(N+2)/2 points.`,
		Example: `  clc map cycle --against irv
  clc map jump --ballot left --ballot centre --ballot right --total 60
  clc map cycle --option a --rate fraction
  clc map cycle --against irv --steps 200 -o slide.svg`,
	}
	c := &command{ballots: flags.Ballot(cmd, "ballot", "BALLOT", "a corner, such as 'a > b'; give it three times, for the top, left and right")}
	flags.Number(cmd, "total", "weight that the three share (default: the weight that they have)", func(n exact.Number) error {
		c.total = &n
		return nil
	})
	c.Flags = maps.AddFlags(cmd, 60)
	return experiment.Command{Command: cmd, Formats: append(findings.Formats(), "svg"), Run: c.run}
}

func (c *command) plan(p *profiles.Profile) (plan lab.MapPlan, err error) {
	given, err := c.ballots.ReadAll(p)
	if err != nil {
		return plan, err
	}
	if len(given) > len(plan.Ballots) {
		return plan, flags.Usagef("a map has three corners, but --ballot was given %d times", len(given))
	}
	copy(plan.Ballots[:], given)
	plan = plan.Completed(p)
	plan.Against = c.Against()
	_, plan.Total = plan.Held(p)
	switch {
	case c.total != nil:
		plan.Total = *c.total
	case plan.Total.IsZero() && plan.Ballots[2] != nil:
		return plan, flags.Usagef("nobody cast the three ballots, so they have no weight to share; give one with --total")
	}
	if err := plan.Validate(); err != nil {
		return plan, flags.Usagef("%w", err)
	}
	return plan, nil
}

func (c *command) run(ctx context.Context, in experiment.Input) (out findings.Report, err error) {
	if !c.ballots.IsGraded() {
		in = in.AsReadBy(c.Against())
	}
	figure := picture.Figure{Names: explain.NewNames(in.Profile.Options)}
	figure.Subject, err = c.Subject(in.Profile)
	if err != nil {
		return out, err
	}
	plan, err := c.plan(in.Profile)
	if err != nil {
		return out, err
	}
	m, err := experiment.InLab(in, "Mapping", func(l lab.Lab) (*lab.Map, error) { return l.Map(ctx, in.Election(), plan, c.Steps) })
	if err != nil {
		return out, c.Advise(err, func(steps int) int { return (steps + 1) * (steps + 2) / 2 })
	}
	figure.Field = newField(m)
	// With another total, the present election is not on the map.
	held, total := plan.Held(in.Profile)
	if total.Equal(plan.Total) {
		figure.Marks = cursorAt(held)
		figure.Present, err = picture.CountPresent(ctx, in.Election(), plan.Against)
		if err != nil {
			return out, in.WithFileNames(err)
		}
	}
	out, err = maps.Report(ctx, figure.Field, in, []string{"weight_1", "weight_2", "weight_3"}, func(k int) []float64 { return floats(m.Points[k].Weights) })
	rating := out.Rating
	out.Text = func(page findings.Page) { writeText(page, figure, plan, held) }
	out.JSON = func(w io.Writer) error { return report.WriteJSON(w, newMapJSON(rating, m, figure.Field)) }
	out.SVG = func(w io.Writer) error { return figure.WriteSVG(w, newSlide(rating, figure, plan)) }
	return out, err
}

func about(figure picture.Figure, plan lab.MapPlan) string {
	text := "Three ballots share " + words.Amount(plan.Total, "vote") + " in every proportion. At a corner, its ballot has them all."
	if figure.Marks != nil {
		text += " + is the present election."
	}
	return text
}

func writeText(page findings.Page, figure picture.Figure, plan lab.MapPlan, held [3]exact.Number) {
	page.Paragraph(draw.Style{}, about(figure, plan))
	page.Gap()
	if figure.Marks == nil {
		held = [3]exact.Number{plan.Total, plan.Total, plan.Total}
	}
	width, height := maps.TextRoom(page)
	maps.WriteText(page, figure, drawMap(page.Theme, figure, plan.Ballots, held, width, height))
}

func newSlide(rating report.Rating, figure picture.Figure, plan lab.MapPlan) picture.Slide {
	const widest = 48
	slide := picture.Slide{
		Title: rating.Profile.Title, Settings: findings.Settings(rating),
		About: about(figure, plan), Aspect: equilateral, Outline: corners[:],
	}
	for k, anchor := range []string{"middle", "start", "end"} {
		slide.Notes = append(slide.Notes, picture.Note{Place: corners[k], Anchor: anchor, Text: ballotWithin(figure.Names, plan.Ballots[k], widest)})
	}
	if draw.Width(slide.Notes[1].Text+slide.Notes[2].Text) > widest {
		slide.Notes[2].Line = 1
	}
	return slide
}

type mapJSON struct {
	report.Header
	// Corners has the three ballots, in the order of every list of weights.
	Corners []string `json:"corners"`
	// Present has their weights in the election as it was given.
	Present []float64            `json:"present_weights"`
	Total   float64              `json:"total"`
	Steps   int                  `json:"steps"`
	Against *findings.MethodJSON `json:"against,omitempty"`
	Points  []pointJSON          `json:"points"`
}

type pointJSON struct {
	Weights []float64 `json:"weights"`
	maps.PointJSON
}

func newMapJSON(rating report.Rating, m *lab.Map, field *picture.Field) mapJSON {
	held, _ := m.Plan.Held(m.Base)
	document := mapJSON{Header: rating.Header(), Present: floats(held), Total: m.Plan.Total.Float64(), Steps: m.Steps, Against: maps.MethodJSON(field)}
	for _, b := range m.Plan.Ballots {
		document.Corners = append(document.Corners, findings.BallotText(m.Base, b))
	}
	for _, point := range m.Points {
		document.Points = append(document.Points, pointJSON{floats(point.Weights), maps.NewPointJSON(m.Base, point.Point)})
	}
	return document
}

func floats(weights [3]exact.Number) []float64 {
	return []float64{weights[0].Float64(), weights[1].Float64(), weights[2].Float64()}
}
