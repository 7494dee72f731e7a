package plane

import (
	"context"
	"fmt"
	"io"
	"strconv"

	"github.com/spf13/cobra"

	"clc/engine/lab"
	"clc/profiles/spatial"
	"clc/ui/internal/draw"
	"clc/ui/internal/experiment"
	"clc/ui/internal/experiment/maps"
	"clc/ui/internal/explain"
	"clc/ui/internal/flags"
	"clc/ui/internal/pane/picture"
	"clc/ui/internal/report"
	"clc/ui/internal/report/findings"
)

type command struct {
	*maps.Flags
	// bloc counts from 1.
	bloc int
}

func newCommand() experiment.Command {
	cmd := &cobra.Command{
		Use:   "plane FILE",
		Short: "Show who wins as a bloc of voters moves over a plane",
		Long: `Draw the Yee diagram of an election on a plane. One bloc of voters is centred
at each point in turn, and all else stays where it is. The colour of a point is
the winner, and the colour's strength is the winner's lead. With --against,
another method is drawn beside CLC.

The file must hold a plane, as the examples squeeze and spoiler do. N steps along
an edge give (N+1)² points, or N+1 on a line.`,
		Example: `  clc plane squeeze --against irv
  clc plane spoiler --bloc 2 --against plurality
  clc plane squeeze --option centre
  clc plane squeeze --against irv --steps 200 -o slide.svg`,
	}
	c := &command{bloc: 1}
	flags.Count(cmd, &c.bloc, "bloc", 1, spatial.MaxBlocs, "which bloc moves")
	c.Flags = maps.AddFlags(cmd, 50)
	return experiment.Command{Command: cmd, Formats: append(findings.Formats(), "svg"), Run: c.run}
}

func (c *command) run(ctx context.Context, in experiment.Input) (out findings.Report, err error) {
	plane := in.Profile.Plane()
	if plane == nil {
		return out, in.WithFileNames(fmt.Errorf(`%w; "clc examples squeeze" prints a file that is`, lab.ErrNoPlane))
	}
	if c.bloc > len(plane.Blocs) {
		return out, flags.Usagef("--bloc: there is no bloc %d; the plane has %d", c.bloc, len(plane.Blocs))
	}
	figure := overlay(picture.Figure{Names: explain.NewNames(in.Profile.Options)}, plane, len(plane.Options)+c.bloc-1)
	figure.Subject, err = c.Subject(in.Profile)
	if err != nil {
		return out, err
	}
	yee, err := experiment.InLab(in, "Moving the bloc", func(l lab.Lab) (*lab.Yee, error) {
		return countYee(ctx, l, in.Profile, c.bloc-1, c.Steps, c.Against())
	})
	if err != nil {
		return out, c.Advise(err, func(steps int) int { return (steps + 1) * (steps + 1) })
	}
	figure.Field = newField(yee)
	figure.Present, err = picture.CountPresent(ctx, in.Election(), c.Against())
	if err != nil {
		return out, in.WithFileNames(err)
	}
	columns := []string{"x", "y"}
	if plane.Linear {
		columns = []string{"x"}
	}
	out, err = maps.Report(ctx, figure.Field, in, columns, func(k int) []float64 { return coordinates(plane, yee.Points[k].Centre) })
	rating, about := out.Rating, fmt.Sprintf("Who would win were bloc %d centred at each point. It now has %s.", c.bloc, blocText(plane, plane.Blocs[c.bloc-1]))
	out.Text = func(page findings.Page) {
		page.Paragraph(draw.Style{}, about)
		page.Gap()
		width, height := maps.TextRoom(page)
		maps.WriteText(page, figure, figure.Draw(page.Theme, shapeOf(plane), width, height))
	}
	out.JSON = func(w io.Writer) error { return report.WriteJSON(w, newYeeJSON(rating, yee, figure.Field)) }
	out.SVG = func(w io.Writer) error { return figure.WriteSVG(w, newSlide(rating, plane, about)) }
	return out, err
}

func newSlide(rating report.Rating, plane *spatial.Plane, about string) picture.Slide {
	slide := picture.Slide{
		Title: rating.Profile.Title, Settings: findings.Settings(rating),
		About: about, Aspect: shapeOf(plane).Aspect, Outline: []picture.Place{{}, {U: 1}, {U: 1, V: 1}, {V: 1}},
	}
	for x := 0; plane.Linear && x <= spatial.Side; x += 10 {
		slide.Notes = append(slide.Notes, picture.Note{Place: placeOf(spatial.Point{X: float64(x)}), Anchor: "middle", Text: strconv.Itoa(x)})
	}
	return slide
}

func coordinates(plane *spatial.Plane, at spatial.Point) []float64 {
	if plane.Linear {
		return []float64{at.X}
	}
	return []float64{at.X, at.Y}
}

type yeeJSON struct {
	report.Header
	Plane planeJSON `json:"plane"`
	// Bloc is the one that moves, from 1.
	Bloc    int                  `json:"bloc"`
	Steps   int                  `json:"steps"`
	Against *findings.MethodJSON `json:"against,omitempty"`
	Points  []pointJSON          `json:"points"`
}

type planeJSON struct {
	Space     string         `json:"space"`
	Reach     float64        `json:"reach,omitempty"`
	Positions []positionJSON `json:"positions"`
	Blocs     []blocJSON     `json:"blocs"`
}

type positionJSON struct {
	findings.OptionJSON
	At []float64 `json:"at"`
}

type blocJSON struct {
	Voters int       `json:"voters"`
	At     []float64 `json:"at"`
	Spread float64   `json:"spread"`
}

type pointJSON struct {
	At []float64 `json:"at"`
	maps.PointJSON
}

func newYeeJSON(rating report.Rating, yee *lab.Yee, field *picture.Field) yeeJSON {
	plane := yee.Base.Plane()
	written := planeJSON{Space: "plane", Reach: plane.Reach}
	if plane.Linear {
		written.Space = "line"
	}
	for x, at := range plane.Options {
		written.Positions = append(written.Positions, positionJSON{findings.NewOptionJSON(yee.Base, x), coordinates(plane, at)})
	}
	for _, bloc := range plane.Blocs {
		written.Blocs = append(written.Blocs, blocJSON{bloc.Voters, coordinates(plane, bloc.Centre), bloc.Spread})
	}
	document := yeeJSON{Header: rating.Header(), Plane: written, Bloc: yee.Plan.Bloc + 1, Steps: field.Steps, Against: maps.MethodJSON(field)}
	for _, point := range yee.Points {
		document.Points = append(document.Points, pointJSON{coordinates(plane, point.Centre), maps.NewPointJSON(yee.Base, point.Point)})
	}
	return document
}
