package methods

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"clc/engine/exact"
	"clc/profiles"
)

var star = Method{
	ID: "star", Name: "STAR", Short: "STAR",
	Rules: "Score, then automatic runoff: the two highest mean grades meet, and each voter backs the one that they grade higher. " +
		"A tie for the runoff goes by the duel if just two are level, else by their top grades, and last by input order. " +
		"A tied runoff goes by the mean, then by the top grades. The other options follow by their means." + aboutUngraded,
	Measure: Votes, Unit: "votes in the runoff", NeedsBallots: true, NeedsGrades: true,
	count: countSTAR,
}

func countSTAR(_ context.Context, e *Election) (*Outcome, error) {
	g, err := e.gradingFor("STAR")
	if err != nil {
		return nil, err
	}
	means := meansOf(g)
	o := highestFirst(means, func(exact.Number) exact.Number { return exact.Number{} })
	if o.Notes = notesOn(g); e.Size() == 1 {
		return o, nil
	}
	topGrades := func(x int) (voters exact.Number) {
		if d := g.Options[x]; len(d) > 0 && d[len(d)-1].Grade.Equal(g.Scale.Highest) {
			return d[len(d)-1].Voters
		}
		return voters
	}
	order := o.Order()
	if len(order) > 2 && means[order[1]].Equal(means[order[2]]) {
		from := slices.IndexFunc(order, func(x int) bool { return means[x].Equal(means[order[1]]) })
		to := from + 1
		for to < len(order) && means[order[to]].Equal(means[order[1]]) {
			to++
		}
		e.breakTieForRunoff(g, order[from:to], topGrades)
		o.disclose(func() string {
			why := "it comes later in input order"
			if own, other := e.gradedHigher(g, order[1], order[2]); topGrades(order[1]).Cmp(topGrades(order[2])) > 0 && (to-from > 2 || own.Equal(other)) {
				why = "it has fewer top grades"
			} else if own.Cmp(other) > 0 {
				why = "it loses their duel"
			}
			return fmt.Sprintf("%s had the same mean as %s, and missed the runoff because %s.", e.name(order[2]), e.name(order[1]), why)
		})
	}
	e.recordRound(1, meanGrade, means, order, order[2:], nil)
	x, y := order[0], order[1]
	votes := make([]exact.Number, e.Size())
	votes[x], votes[y] = e.gradedHigher(g, x, y)
	lead := cmp.Or(votes[x].Cmp(votes[y]), means[x].Cmp(means[y]), topGrades(x).Cmp(topGrades(y)))
	if lead < 0 {
		order[0], order[1] = y, x
	}
	if lead != 0 && votes[x].Equal(votes[y]) {
		o.disclose(func() string {
			return fmt.Sprintf("The runoff was a tie, which %s won by its grades.", e.name(order[0]))
		})
	}
	o.Places = placesAlong(order, func(a, b int) bool {
		return a == order[0] && lead == 0 || a != x && a != y && means[a].Equal(means[b])
	})
	o.Values[x], o.Values[y] = votes[x].Float64(), votes[y].Float64()
	e.recordRound(2, "votes", votes, order[:2], nil, o.Winners())
	return o, nil
}

// breakTieForRunoff sorts options that have the same mean. Whenever just two are level, their duel decides.
func (e *Election) breakTieForRunoff(g *Grading, tied []int, topGrades func(int) exact.Number) {
	if len(tied) == 2 {
		if own, other := e.gradedHigher(g, tied[0], tied[1]); !own.Equal(other) {
			if own.Cmp(other) < 0 {
				slices.Reverse(tied)
			}
			return
		}
	}
	slices.SortStableFunc(tied, func(x, y int) int { return topGrades(y).Cmp(topGrades(x)) })
	for from := 0; from < len(tied) && len(tied) > 2; {
		to := from + 1
		for to < len(tied) && topGrades(tied[to]).Equal(topGrades(tied[from])) {
			to++
		}
		if to-from == 2 {
			e.breakTieForRunoff(g, tied[from:to], topGrades)
		}
		from = to
	}
}

// gradedHigher returns the voters who grade x above y, and y above x. These differ from the scores
// of their duel, because an option that is left out is level with one that has the lowest grade.
func (e *Election) gradedHigher(g *Grading, x, y int) (forX, forY exact.Number) {
	gradeOf := func(b *profiles.Ballot, option int) (exact.Number, bool) {
		if grade, isGiven := b.GradeOf(option); isGiven {
			return grade.Value, true
		}
		return g.Scale.Lowest, e.profile.Unlisted == profiles.UnlistedBelow && !slices.Contains(b.NoOpinion, option)
	}
	totals := e.sum(fmt.Sprint("higher ", x, y, g.Scale.Lowest), 2, func(totals []exact.Number, b *profiles.Ballot) {
		own, hasOwn := gradeOf(b, x)
		other, hasOther := gradeOf(b, y)
		if side := own.Cmp(other); hasOwn && hasOther && side != 0 {
			totals[(1-side)/2] = totals[(1-side)/2].Add(b.Weight)
		}
	})
	return totals[0], totals[1]
}
