package lab

import (
	"context"
	"fmt"

	"clc/engine"
	"clc/engine/methods"
	"clc/profiles"
)

// DefaultBudget is a few minutes of one core. Work is counted in steps that
// cost about as much as rating one pair of options.
const DefaultBudget = 1e9

// TooLargeError refuses an experiment that would exceed the budget.
type TooLargeError struct {
	// Unit is what was asked for, such as "points".
	Unit string
	// Asked is how many were, and Most how many the budget allows.
	Asked, Most int
}

func (e *TooLargeError) Error() string {
	if e.Most == 0 {
		return "counting this election even once would take too long; try fewer options, or a quicker method"
	}
	return fmt.Sprintf("this election is too large for %d %s; the limit for it is %d", e.Asked, e.Unit, e.Most)
}

func (l Lab) budget() float64 {
	if l.Budget > 0 {
		return l.Budget
	}
	return DefaultBudget
}

// allow refuses that many units if, at that cost each, they exceed the budget.
func (l Lab) allow(asked int, unit string, cost float64) error {
	if most := l.budget() / cost; float64(asked) > most {
		return &TooLargeError{unit, asked, int(most)}
	}
	return nil
}

// fewOptions is the size up to which every option is costed as a tie class of its own.
const fewOptions = 50

// ratingCost estimates the work of rating an election like e. The projection
// makes that depend on the tie classes, so a large election is rated to see.
func ratingCost(ctx context.Context, e *methods.Election) (float64, error) {
	if e.Size() <= fewOptions || e.Scores().Voters.IsZero() {
		return costOfClasses(e.Size(), e.Size()), nil
	}
	result, err := engine.Rate(ctx, e.Scores(), e.Profile().Method)
	if err != nil {
		return 0, err
	}
	return reratingCost(result), nil
}

// reratingCost is ratingCost for an election that has been rated already.
func reratingCost(result *engine.Result) float64 {
	if result.Size() <= fewOptions {
		return costOfClasses(result.Size(), result.Size())
	}
	return costOfClasses(result.Size(), len(result.Classes()))
}

func costOfClasses(options, classes int) float64 {
	const overhead = 50
	// Past the limit on classes, an election is rated only if it needs no projection.
	n, c := float64(options), float64(min(classes, engine.MaxClasses))
	return overhead + n*n + c*c*c/25
}

// tallyCost estimates the work of tallying a profile afresh.
func tallyCost(p *profiles.Profile) float64 {
	cost := float64(len(p.Matrices) * len(p.Options) * len(p.Options))
	for _, b := range p.Ballots {
		listed := len(b.NoOpinion)
		for _, group := range b.Ranking {
			listed += len(group)
		}
		cost += 1 + float64(listed*listed)/200 + float64(len(b.Relation))/10
	}
	return cost
}
