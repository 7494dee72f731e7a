// Package grades shows each option's grades as a stacked bar with its middle grade.
package grades

import (
	"context"
	"errors"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"clc/engine/lab"
	"clc/engine/methods"
	"clc/profiles"
	"clc/ui/internal/experiment"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane"
	"clc/ui/internal/report"
	"clc/ui/internal/report/findings"
)

// Experiment is the view of the grades.
var Experiment = experiment.Definition{
	ID: "grades", Name: "Grades", Help: "show each option's grades, with their middle and their mean",
	Command: newCommand, Pane: newPane, OpensFor: (*profiles.Profile).HasGrades,
}

// tally is an election's grades, with its count by the majority grade.
type tally struct {
	*methods.Grading
	profile *profiles.Profile
	outcome *methods.Outcome
}

func newTally(ctx context.Context, e *methods.Election) (*tally, error) {
	grading, err := e.Grading()
	if err != nil {
		if !e.Profile().HasGrades() {
			err = errors.New("the ballots have no grades; a graded one is written as {a: 5, b: 3}")
		}
		return nil, err
	}
	outcome, err := pane.MethodOf("majority-grade", e.Profile()).Count(ctx, e)
	return &tally{grading, e.Profile(), outcome}, err
}

func newPane(env pane.Env) pane.Pane {
	p := new(pane.TablePane[struct{}, tally])
	p.Env = env
	p.Title = func() string { return "Grades" }
	p.Run = func(ctx context.Context, _ lab.Lab, e *methods.Election, _ struct{}) (*tally, error) {
		return newTally(ctx, e)
	}
	p.Draw = func(t *tally, width int) pane.Table {
		return t.table(env.Theme, explain.NewNames(t.profile.Options), width)
	}
	return p
}

func newCommand() experiment.Command {
	cmd := &cobra.Command{
		Use:   "grades FILE...",
		Short: "Show each option's grades, with their middle and their mean",
		Long: `Draw each option's grades as a bar, from the best to the worst. The majority
grade is the one in the middle, and score voting takes the mean. CLC reads only
the order of the grades on each ballot.`,
		Example: `  clc grades graded
  clc grades stars.csv --format csv`,
	}
	run := func(ctx context.Context, in experiment.Input) (findings.Report, error) {
		t, err := newTally(ctx, in.Election())
		if err != nil {
			return findings.Report{}, in.WithFileNames(err)
		}
		rating, err := in.Rate(ctx)
		return t.report(rating), err
	}
	return experiment.Command{Command: cmd, Formats: findings.Formats(), Run: run}
}

type optionJSON struct {
	findings.OptionJSON
	MajorityGrade float64     `json:"majority_grade"`
	Mean          float64     `json:"mean"`
	Grades        []gradeJSON `json:"grades"`
}

type gradeJSON struct {
	Grade  float64 `json:"grade"`
	Word   string  `json:"word,omitempty"`
	Voters float64 `json:"voters"`
}

func (t *tally) report(rating report.Rating) findings.Report {
	var options []optionJSON
	var rows [][]string
	for _, x := range t.outcome.Order() {
		o := optionJSON{findings.NewOptionJSON(t.profile, x), t.Median(x).Float64(), t.Mean(x).Float64(), []gradeJSON{}}
		for _, c := range slices.Backward(t.Options[x]) {
			g := gradeJSON{c.Grade.Float64(), t.Scale.At(c.Grade).Word, c.Voters.Float64()}
			o.Grades = append(o.Grades, g)
			rows = append(rows, []string{
				report.CSVText(o.Option), report.CSVText(o.Name), report.CSVNumber(o.MajorityGrade), report.CSVNumber(o.Mean),
				report.CSVNumber(g.Grade), report.CSVText(g.Word), report.CSVNumber(g.Voters),
			})
		}
		options = append(options, o)
	}
	return findings.Report{
		Rating: rating, Text: t.writeText,
		JSON: func(w io.Writer) error {
			return report.WriteJSON(w, struct {
				report.Header
				Options []optionJSON `json:"options"`
			}{rating.Header(), options})
		},
		Columns: []string{"option", "name", "majority_grade", "mean", "grade", "word", "grade_voters"}, Rows: slices.Values(rows),
	}
}

func (t *tally) writeText(p findings.Page) {
	table := t.table(p.Theme, p.Names, p.Width)
	p.Styled(p.Theme.Bold, table.Summary)
	p.Gap()
	p.Table(table)
	p.Gap()
	p.Paragraph(p.Theme.Faint, table.Note)
}
