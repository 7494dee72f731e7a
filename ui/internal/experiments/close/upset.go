package close

import (
	"context"
	"errors"

	"clc/engine"
	"clc/engine/exact"
	"clc/engine/lab"
	"clc/engine/methods"
	"clc/profiles"
	"clc/ui/internal/explain"
	"clc/ui/internal/report"
)

// upsetBudget is the work that a report may spend on how close the election was, in the units of
// [lab.Lab.Budget]. Text is expected at once, and a document within seconds. The other formats do not say.
var upsetBudget = map[string]float64{"text": 1e6, "markdown": 2e7, "latex": 2e7, "html": 2e7}

// Upset says, for a report in that format, how few more ballots would have changed who comes first.
// It is empty for a tie, and does not search where that would take too long.
func Upset(ctx context.Context, r report.Rating, format string) (explain.Text, error) {
	budget, isWanted := upsetBudget[format]
	// A report that decides something else says how close that was.
	if !isWanted || r.Profile.Decision != (profiles.Decision{}) || r.Result.Size() < 2 || len(r.Result.Winners()) > 1 {
		return "", nil
	}
	if n := float64(r.Result.Size()); n*n > budget {
		// The search would begin by rating the election again, only to find it too large.
		return explain.UpsetNotSought, nil
	}
	// The scores hold the votes, and the size of the electorate has no bearing on who wins.
	p := r.Profile.Edited(func(p *profiles.Profile) { p.Ballots, p.Matrices, p.Electorate = nil, nil, exact.Number{} })
	scores := r.Result.Scores()
	scores.Voters = r.Ballots()
	upset, err := lab.Lab{Budget: budget}.Upset(ctx, methods.NewElection(p, scores))
	switch {
	case isTooLarge(err):
		return explain.UpsetNotSought, nil
	case upset == nil:
		return "", err
	}
	return upsetText(upset), nil
}

func isTooLarge(err error) bool {
	_, isTooMuchWork := errors.AsType[*lab.TooLargeError](err)
	_, hasTooManyPlaces := errors.AsType[*engine.TooManyClassesError](err)
	return isTooMuchWork || hasTooManyPlaces
}

func upsetText(u *lab.Upset) explain.Text {
	return explain.Upset(u.Ballot, u.Plumped, u.Winners, u.Fewest)
}
