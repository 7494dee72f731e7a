package cli

import (
	"cmp"
	"context"
	"fmt"
	"io"

	"github.com/dustin/go-humanize"
	"github.com/spf13/cobra"

	"clc/ui/internal/experiment"
	"clc/ui/internal/experiments/bootstrap"
	"clc/ui/internal/experiments/close"
	"clc/ui/internal/explain"
	"clc/ui/internal/report"
	"clc/ui/internal/words"
)

type rateCommand struct {
	console                             *console
	in                                  *input
	out                                 *output
	bootstrap                           *bootstrap.Flags
	steps, exact, allQuestions, ballots bool
	each                                *bool
}

func newRateCommand(c *console) *cobra.Command {
	rate := &rateCommand{console: c}
	cmd := &cobra.Command{
		Use:   "rate FILE...",
		Short: "Print the rates of an election",
		Long: `Print who won and by which duels, how close it was, and the turnout. Then give
each option's place, its rank-like rate (1 is the best possible) and its
fraction-like rate (a share of the vote).

` + aboutFiles,
		Example: `  clc rate velazquez
  clc rate velazquez --steps --exact
  clc rate responses.csv --voters 120 -o result.html
  clc rate films.clc --shortlist 5 --withdraw Vertigo --ballots -o result.html
  clc rate responses.csv --all-questions -o result.html
  clc rate north.clc south.clc --voters 1200 --format json
  printf '3: a > b\n2: b > c\n' | clc rate -`,
		Args: needFiles,
		RunE: func(cmd *cobra.Command, files []string) error { return rate.run(cmd.Context(), files) },
	}
	cmd.Flags().BoolVar(&rate.steps, "steps", false, "add every stage of the count")
	cmd.Flags().BoolVar(&rate.exact, "exact", false, "give fractions, and prove the projection optimal")
	cmd.Flags().BoolVar(&rate.allQuestions, "all-questions", false, "put every question of a form in one report")
	cmd.Flags().BoolVar(&rate.ballots, "ballots", false, "add the ballots, sorted and without names or comments")
	rate.each = addEachFlag(cmd)
	rate.out = newOutput(cmd, c, report.Formats()...)
	rate.bootstrap = bootstrap.AddFlags(cmd)
	rate.in = newInput(cmd, c)
	rate.in.counting.decision.register(cmd)
	cmd.MarkFlagsMutuallyExclusive("all-questions", "question")
	cmd.MarkFlagsMutuallyExclusive("all-questions", "each")
	return cmd
}

func (r *rateCommand) run(ctx context.Context, files []string) error {
	if err := r.out.prepare(files); err != nil {
		return err
	}
	// Only the reports for people name the files, and a digest takes time.
	r.in.hashing = !r.forPrograms()
	if *r.each {
		return r.rateEach(ctx, files)
	}
	if r.allQuestions {
		ratings, err := r.rateQuestions(ctx, files)
		if err != nil {
			return err
		}
		return r.out.write(ctx, func(w io.Writer, look report.Look) error {
			return report.WriteQuestions(w, r.out.format, ratings, look)
		})
	}
	rating, err := r.rateFiles(ctx, files)
	if err != nil {
		return err
	}
	return r.out.write(ctx, func(w io.Writer, look report.Look) error { return report.Write(w, r.out.format, rating, look) })
}

func (r *rateCommand) rateEach(ctx context.Context, files []string) error {
	var ratings []report.Rating
	failure, err := r.in.eachFile(ctx, files, func(file string) error {
		rating, err := r.rateFiles(ctx, []string{file})
		if rating.File = file; err == nil {
			ratings = append(ratings, rating)
		}
		return err
	})
	if err != nil {
		return err
	}
	return cmp.Or(r.out.write(ctx, func(w io.Writer, look report.Look) error { return report.WriteFiles(w, r.out.format, ratings, look) }), failure)
}

func (r *rateCommand) forPrograms() bool { return r.out.format == "json" || r.out.format == "csv" }

func (r *rateCommand) rateFiles(ctx context.Context, files []string) (report.Rating, error) {
	read := r.in.count
	if r.bootstrap.Wanted() || r.ballots {
		read = r.in.load
	}
	e, err := read(ctx, files)
	if err != nil {
		return report.Rating{}, err
	}
	r.out.tellAssumptions(e.Assumptions)
	r.warnOfSize(e)
	rating, err := r.rate(ctx, e)
	if err != nil {
		return rating, err
	}
	rating.Command = report.Command(files, r.in.options.Flags(), r.in.counting.arguments(e.Profile)...)
	// The reports for people say this in their opening.
	if e.Profile.Decision.Divide.Units > 0 && r.forPrograms() {
		count := explain.NewCounted(e.Profile, rating.Result)
		if warning := count.Names.Plain(count.TakesAll(count.Decide())); warning != "" {
			r.console.warn(warning)
			rating.Warnings = append(rating.Warnings, warning)
		}
	}
	for _, file := range r.in.digests {
		rating.Sources = append(rating.Sources, report.Source(file))
	}
	if warning := explain.UncomparedWarning(e.Profile, rating.Result); warning != "" {
		r.console.warn(warning)
		rating.Warnings = append(rating.Warnings, warning)
	}
	return rating, nil
}

// warnOfSize speaks before any work is done, while ctrl+c still saves it.
func (r *rateCommand) warnOfSize(e experiment.Input) {
	const manyCells, bytesPerCell = 10_000_000, 6
	cells := report.StepCells(e.Scores.Size(), e.Profile.Method.Variant)
	if !r.steps || !r.forPrograms() || cells < manyCells {
		return
	}
	if r.exact && r.out.format == "json" {
		cells *= 2
	}
	r.console.warn(fmt.Sprintf("--steps will write %s numbers, roughly %s; press ctrl+c and leave out --steps if you need only the rates",
		words.Grouped(cells), humanize.Bytes(uint64(cells)*bytesPerCell)))
}

func (r *rateCommand) rate(ctx context.Context, e experiment.Input) (report.Rating, error) {
	result, err := e.Result(ctx)
	rating := report.Rating{
		Profile: e.Profile, Result: result, Cast: e.Cast, Warnings: e.Warnings, Assumptions: e.Assumptions,
		Steps: r.steps, Exact: r.exact, Weighting: e.Weighting, ListsBallots: r.ballots,
	}
	if err == nil && r.exact {
		progress := r.console.startProgress("Proving the projection optimal", 0)
		err = result.Certify(ctx)
		progress.stop()
		rating.Certified = err == nil
	}
	if err == nil {
		rating.Upset, err = close.Upset(ctx, rating, r.out.format)
		err = e.WithFileNames(err)
	}
	if err == nil && r.bootstrap.Wanted() {
		rating.Bootstrap, err = r.bootstrap.Resample(ctx, e)
	}
	return rating, err
}
