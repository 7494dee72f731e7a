package experiment

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"clc/engine"
	"clc/engine/exact"
	"clc/engine/lab"
	"clc/engine/methods"
	"clc/profiles"
	"clc/ui/internal/explain"
	"clc/ui/internal/report"
)

// Console is where a command tells the user how its work is going.
type Console interface {
	Note(text string)
	Warn(warnings ...string)
	// Progress shows that work is under way until stop is called: as the share
	// that follow reports, or if not measured as the time taken.
	Progress(label string, measured bool) (follow func(done, total int), stop func())
}

// Input is what a command's FILE arguments add up to. Without files it has only a Console.
type Input struct {
	Console
	// Profile has the counting flags applied. It has no ballots if none were kept.
	Profile *profiles.Profile
	Scores  engine.Scores
	// Cast is the weight of all ballots and matrices, and First the first ballot
	// that says something. They are set only if no ballots were kept.
	Cast      exact.Number
	First     *profiles.Ballot
	Weighting explain.Weighting
	// Warnings have already been shown.
	Warnings []string
	// Assumptions open the report.
	Assumptions []explain.Assumption
	// Name lists the files.
	Name string
}

// Election returns the election, ready for an experiment. If no ballots were
// kept, one blank ballot stands for them all, so that the votes cast are known.
func (in Input) Election() *methods.Election {
	p := in.Profile
	if !in.Cast.IsZero() {
		p = p.Edited(func(p *profiles.Profile) { p.Ballots = []*profiles.Ballot{{Weight: in.Cast}} })
	}
	return methods.NewElection(p, in.Scores)
}

// WithFileNames names the files in an error that concerns the election as a whole.
func (in Input) WithFileNames(err error) error {
	if err == nil || in.Name == "" {
		return err
	}
	return fmt.Errorf("%s: %w", in.Name, err)
}

// Result rates the election by its own settings, showing progress if that takes long.
func (in Input) Result(ctx context.Context) (*engine.Result, error) {
	_, stop := in.Progress("Rating", false)
	defer stop()
	result, err := engine.Rate(ctx, in.Scores, in.Profile.Method)
	return result, in.WithFileNames(err)
}

// Rate returns the rating for a report. It has no result if there are no voters.
func (in Input) Rate(ctx context.Context) (report.Rating, error) {
	result, err := in.Result(ctx)
	if errors.Is(err, engine.ErrNoVoters) {
		err = nil
	}
	return report.Rating{Profile: in.Profile, Result: result, Warnings: in.Warnings, Assumptions: in.Assumptions}, err
}

// InLab runs work with a progress bar, and names the files in its error.
func InLab[Result any](in Input, label string, work func(lab.Lab) (Result, error)) (Result, error) {
	follow, stop := in.Progress(label, true)
	defer stop()
	result, err := work(lab.Lab{Progress: follow})
	return result, in.WithFileNames(err)
}

// Under returns the chosen method, or with nil the variant of CLC in use. The input that it
// returns has the same variant, so that the report's settings name the one that was counted.
func (in Input) Under(chosen *methods.Method) (Input, methods.Method) {
	method := *cmp.Or(chosen, new(methods.CLC(in.Profile.Method.Variant)))
	if variant, isCLC := method.Variant(); isCLC {
		in.Profile = in.Profile.Edited(func(p *profiles.Profile) { p.Method.Variant = variant })
	}
	return in, method
}

// AsReadBy drops the grades unless the method, which may be nil, needs them. Ballots with one order are then one opinion.
func (in Input) AsReadBy(method *methods.Method) Input {
	if method != nil && method.NeedsGrades {
		return in
	}
	if in.Profile = in.Profile.WithoutGrades(); in.First != nil {
		in.First = in.First.WithGrades(nil)
	}
	return in
}
