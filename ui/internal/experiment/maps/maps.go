// Package maps has what the commands of the map and the plane share: their flags and their reports.
package maps

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"github.com/spf13/cobra"

	"clc/engine/lab"
	"clc/engine/methods"
	"clc/profiles"
	"clc/ui/internal/draw"
	"clc/ui/internal/experiment"
	"clc/ui/internal/flags"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/label"
	"clc/ui/internal/pane/picture"
	"clc/ui/internal/report"
	"clc/ui/internal/report/findings"
	"clc/ui/internal/words"
)

// Flags are those that the commands of the map and the plane share.
type Flags struct {
	Steps   int
	Against func() *methods.Method
	option  func(*profiles.Profile) (int, bool, error)
	rate    string
}

// AddFlags adds the flags to a command, with that default for --steps.
func AddFlags(cmd *cobra.Command, steps int) *Flags {
	f := &Flags{Steps: steps, rate: "rank"}
	flags.Count(cmd, &f.Steps, "steps", 1, lab.MaxMapSteps, "steps along an edge")
	f.Against = flags.Method(cmd, "against", "method to count as well")
	f.option = flags.Option(cmd, "option", "draw this option's rate with contours, in place of the winner")
	flags.Choice(cmd, &f.rate, "rate", []string{"rank", "fraction"}, "rate that --option draws")
	return f
}

// Subject returns what --option and --rate ask for.
func (f *Flags) Subject(p *profiles.Profile) (s picture.Subject, err error) {
	if f.rate == "fraction" {
		s.Rate = pane.FractionLike
	}
	s.Option, s.OneRate, err = f.option(p)
	return s, err
}

// Advise adds to a refusal of too many points the most steps that are allowed. points says how many some steps give.
func (f *Flags) Advise(err error, points func(steps int) int) error {
	tooLarge, refused := errors.AsType[*lab.TooLargeError](err)
	for steps := f.Steps; refused && steps > 0; steps-- {
		if points(steps) <= tooLarge.Most {
			return fmt.Errorf("%w; try --steps %d", err, steps)
		}
	}
	return err
}

// PointJSON is the count at one point, as a sweep writes it.
type PointJSON struct {
	Results []report.Entry        `json:"results"`
	Against *findings.OutcomeJSON `json:"against,omitempty"`
}

// NewPointJSON describes a point of an election on p's options.
func NewPointJSON(p *profiles.Profile, point lab.Point) PointJSON {
	written := PointJSON{Results: findings.Entries(p, point.Order, point.Rates)}
	if point.Other != nil {
		written.Against = new(findings.NewOutcomeJSON(p, point.Other))
	}
	return written
}

// MethodJSON describes the compared method, or is nil.
func MethodJSON(f *picture.Field) *findings.MethodJSON {
	if f.Against == nil {
		return nil
	}
	return new(findings.NewMethodJSON(*f.Against, f.Unavailable))
}

// Report returns a report with its CSV, which has a row for each point and
// option. A row begins with those columns, which place gives for the k-th point.
func Report(ctx context.Context, f *picture.Field, in experiment.Input, columns []string, place func(k int) []float64) (findings.Report, error) {
	rating, err := in.Rate(ctx)
	if f.Unavailable != nil {
		in.Warn(f.Unavailable.Error())
		rating.Warnings = append(rating.Warnings, f.Unavailable.Error())
	}
	columns = append(columns, "place", "option", "name", "rank_rate", "fraction_rate")
	if f.Against != nil {
		columns = append(columns, "against", "against_place")
	}
	return findings.Report{Rating: rating, Columns: columns, Rows: func(yield func([]string) bool) {
		for k, point := range f.Points {
			for _, x := range point.Order {
				if !yield(csvRow(f, place(k), point, x, in.Profile.Options[x])) {
					return
				}
			}
		}
	}}, err
}

func csvRow(f *picture.Field, place []float64, p *lab.Point, x int, option profiles.Option) (row []string) {
	for _, number := range place {
		row = append(row, report.CSVNumber(number))
	}
	row = append(row, strconv.Itoa(p.Places[x]), report.CSVText(option.ID), report.CSVText(option.Name()), report.CSVNumber(p.Ranks[x]), report.CSVNumber(p.Fractions[x]))
	switch {
	case p.Other != nil:
		return append(row, f.Against.ID, strconv.Itoa(p.Other.Places[x]))
	case f.Against != nil:
		return append(row, f.Against.ID, "")
	}
	return row
}

// TextRoom returns the room that a figure may take in a text report.
func TextRoom(page findings.Page) (width, height int) { return min(page.Width, 110), 28 }

// WriteText writes a drawing, its legend, and how much of the field each option wins.
func WriteText(page findings.Page, f picture.Figure, d picture.Drawing) {
	page.Lines(d.Lines...)
	page.Gap()
	for rest := d.Legend; len(rest) > 0; {
		var line string
		line, rest = picture.JoinWithin(rest, page.Width)
		page.Lines(line)
	}
	page.Gap()

	own, other := f.Field.Wins()
	all := maps.Clone(own)
	maps.Copy(all, other)
	winners := slices.SortedFunc(maps.Keys(all), func(x, y int) int { return cmp.Or(own[y]-own[x], other[y]-other[x], x-y) })
	names := []string{"winner"}
	for _, x := range winners {
		if x == picture.Tie {
			names = append(names, "a tie")
		} else {
			names = append(names, page.Theme.Name(x, label.NameOf(f.Names, x)))
		}
	}
	row := func(name, own, other string) string {
		line := draw.Left(name, draw.Widest(names)) + draw.Right(own, 10)
		if f.Field.Compared() {
			line += draw.Right(other, max(len(f.Field.Against.Short), 8)+2)
		}
		return line
	}
	share := func(points int) string { return words.Percent(float64(points) / float64(len(f.Field.Points))) }
	against := cmp.Or(f.Field.Against, new(methods.Method))
	page.Paragraph(draw.Style{}, "How many of the "+words.Count(len(f.Field.Points), "point")+" each option wins:")
	page.Lines(page.Theme.Faint.Render(row(names[0], "CLC", against.Short)))
	for k, x := range winners {
		page.Lines(row(names[k+1], share(own[x]), share(other[x])))
	}
	if broken := f.Field.TieBroken(); broken > 0 {
		page.Paragraph(page.Theme.Faint, against.Short+" had to break a tie at "+words.Count(broken, "point")+", where the order in which the options are listed may decide.")
	}
	page.Gap()
}
