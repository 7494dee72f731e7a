package lab

import (
	"slices"

	"clc/engine/exact"
	"clc/engine/methods"
	"clc/profiles"
)

// asReadBy returns the election that a search should change. For a ranked method it has no grades, so that
// no verdict depends on them. Otherwise its scale is fixed, so that no change of a ballot moves the scale's ends.
func asReadBy(method methods.Method, e *methods.Election) *methods.Election {
	p := e.Profile()
	switch {
	case !p.HasGrades():
		return e
	case method.NeedsGrades:
		p = p.Edited(func(edited *profiles.Profile) { edited.Scale = p.GradeScale() })
	default:
		p = p.WithoutGrades()
	}
	return methods.NewElection(p, e.Scores())
}

func isGraded(p *profiles.Profile, b *profiles.Ballot) bool { return b.Grades() != nil && !p.Approval }

// gradeOn returns the lowest grade for an option that has none.
func gradeOn(scale *profiles.Scale, b *profiles.Ballot, x int) exact.Number {
	if grade, isGiven := b.GradeOf(x); isGiven {
		return grade.Value
	}
	return scale.Lowest
}

// gradedPlumping gives x the highest grade, and in effect every other option the lowest.
func gradedPlumping(p *profiles.Profile, x int) *profiles.Ballot {
	scale := p.GradeScale()
	b, grades := profiles.Ranked(one, x), []profiles.Grade{scale.At(scale.Highest)}
	if p.Unlisted == profiles.UnlistedUnknown && len(p.Options) > 1 && !scale.Lowest.Equal(scale.Highest) {
		b.Ranking, grades = append(b.Ranking, unlistedBesides(p, b, x)), append(grades, scale.At(scale.Lowest))
	}
	return b.WithGrades(grades)
}

// raisedByGrade is [raised] for a graded ballot. On a long scale of numbers, a step is a tenth of it.
func raisedByGrade(p *profiles.Profile, b *profiles.Ballot, x int) *profiles.Ballot {
	scale, step := p.GradeScale(), one
	if scale.Words == nil {
		step = larger(one, scale.Highest.Sub(scale.Lowest).Quo(exact.Int(10)))
	}
	grade := gradeOn(scale, b, x)
	hasNoOpinion := groupOf(b, x) < 0 && (p.Unlisted == profiles.UnlistedUnknown || slices.Contains(b.NoOpinion, x))
	if hasNoOpinion || grade.Equal(scale.Highest) {
		return nil
	}
	return b.WithGrade(x, scale.At(grade.Add(step)))
}

// refuseGrades is for work on random elections, whose ballots only rank.
func refuseGrades(list ...methods.Method) error {
	for _, m := range list {
		if m.NeedsGrades {
			return &methods.UnavailableError{Method: m.Name, Reason: "needs grades, and random elections have only rankings"}
		}
	}
	return nil
}
