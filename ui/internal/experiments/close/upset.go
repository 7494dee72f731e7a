package close

import (
	"context"
	"errors"
	"math/big"
	"slices"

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

// Upset says, for a report in that format, how few more ballots for one rival would have changed the winner.
// It is empty for a tie, and does not search where that would take too long.
func Upset(ctx context.Context, r report.Rating, format string) (explain.Text, error) {
	budget, isWanted := upsetBudget[format]
	if !isWanted || r.Result.Size() < 2 || len(r.Result.Winners()) > 1 {
		return "", nil
	}
	if n := float64(r.Result.Size()); n*n > budget {
		// The search would begin by rating the election again, only to find it too large.
		return explain.UpsetNotSought, nil
	}
	text, err := seekUpset(ctx, lab.Lab{Budget: budget}, r)
	_, isTooLarge := errors.AsType[*lab.TooLargeError](err)
	_, hasTooManyPlaces := errors.AsType[*engine.TooManyClassesError](err)
	if isTooLarge || hasTooManyPlaces {
		return explain.UpsetNotSought, nil
	}
	return text, err
}

func seekUpset(ctx context.Context, l lab.Lab, r report.Rating) (explain.Text, error) {
	// The scores hold the votes, and the size of the electorate has no bearing on who wins.
	p := r.Profile.Edited(func(p *profiles.Profile) { p.Ballots, p.Matrices, p.Electorate = nil, nil, exact.Number{} })
	scores := r.Result.Scores()
	scores.Voters = r.Ballots()
	election := methods.NewElection(p, scores)
	closeness, err := l.Tipping(ctx, election, nil)
	if err != nil {
		return "", err
	}
	reached := slices.DeleteFunc(closeness.Tips, func(tip lab.Tip) bool { return !tip.Reached })
	if len(reached) == 0 {
		return "", nil
	}
	nearest := slices.MinFunc(reached, func(a, b lab.Tip) int { return a.Weight.Cmp(b.Weight) })
	ballots := roundedUp(nearest.Weight)
	sweep, err := l.Sweep(ctx, election, lab.SweepPlan{Change: lab.AddBallot{Ballot: lab.Plumping(p, nearest.Option)}, To: ballots, Points: 2})
	if err != nil {
		return "", err
	}
	after := sweep.Points[1]
	winners := slices.DeleteFunc(slices.Clone(after.Order), func(x int) bool { return after.Places[x] > 1 })
	if slices.Equal(winners, r.Result.Winners()) {
		return "", nil
	}
	return explain.Upset(ballots, nearest.Option, winners), nil
}

func roundedUp(weight exact.Number) exact.Number {
	if weight.IsInt() {
		return weight
	}
	fraction := weight.Rat()
	return exact.FromRat(new(big.Rat).SetInt(new(big.Int).Quo(fraction.Num(), fraction.Denom()))).Add(exact.Int(1))
}
