package methods

import (
	"context"

	"clc/engine/exact"
)

const meanGrade = "mean grade"

var score = Method{
	ID: "score", Name: "Score voting", Short: "Score",
	Rules:   "The highest mean grade wins. It is also called range voting." + aboutUngraded,
	Measure: Points, Unit: meanGrade, NeedsBallots: true, NeedsGrades: true,
	count: func(_ context.Context, e *Election) (*Outcome, error) {
		g, err := e.gradingFor("Score voting")
		if err != nil {
			return nil, err
		}
		means := meansOf(g)
		o := highestFirst(means, itself)
		o.Notes = notesOn(g)
		e.recordTotals(meanGrade, means, o)
		return o, nil
	},
}

func meansOf(g *Grading) []exact.Number {
	means := make([]exact.Number, len(g.Options))
	for x := range means {
		means[x] = g.Mean(x)
	}
	return means
}
