package methods

import (
	"fmt"
	"iter"
	"slices"
	"sync"

	"clc/engine/exact"
	"clc/profiles"
)

// GradeCount is the weight of the voters who gave an option one grade.
type GradeCount struct{ Grade, Voters exact.Number }

// Distribution is the grades of one option, lowest first. It is empty if no voter has an opinion on it.
type Distribution []GradeCount

// Voters returns the weight of those who have an opinion on the option.
func (d Distribution) Voters() (total exact.Number) {
	for _, c := range d {
		total = total.Add(c.Voters)
	}
	return total
}

// Grading is what the graded ballots of an election add up to.
type Grading struct {
	Scale *profiles.Scale
	// Options has each option's grades. Notes say what was made of options without a grade.
	Options []Distribution
	Notes   []string
}

// Mean returns the mean grade of option x, or the lowest grade if it has none.
func (g *Grading) Mean(x int) exact.Number {
	var sum exact.Number
	for _, c := range g.Options[x] {
		sum = sum.Add(c.Grade.Mul(c.Voters))
	}
	if len(g.Options[x]) == 0 {
		return g.Scale.Lowest
	}
	return sum.Quo(g.Options[x].Voters())
}

// Median returns the lower middle grade of option x, or the lowest grade if it has none.
func (g *Grading) Median(x int) exact.Number {
	left := g.Options[x].Voters().Quo(exact.Int(2))
	for _, c := range g.Options[x] {
		if left = left.Sub(c.Voters); left.Sign() <= 0 {
			return c.Grade
		}
	}
	return g.Scale.Lowest
}

// aboutUngraded ends the rules of each method that needs grades.
const aboutUngraded = " An option that a ballot leaves out gets the lowest grade. With no opinion, or if unlisted options are unknown, it is judged by the other voters alone. Blank ballots are left out."

// Grading adds up the grades. Its error is an [*UnavailableError] unless every voter who says anything gives grades.
func (e *Election) Grading() (*Grading, error) { return e.gradingFor("This count") }

func (e *Election) gradingFor(method string) (*Grading, error) {
	once, found := e.sums.Load("grades")
	if !found {
		once, _ = e.sums.LoadOrStore("grades", sync.OnceValue(func() *gradeTally { return e.newGradeTally(e.ownBallots()) }))
	}
	own := once.(func() *gradeTally)()
	extra := e.newGradeTally(e.profile.Edited(func(p *profiles.Profile) { p.Ballots = e.extra }).CountedBallots())
	graded, others := own.graded.Add(extra.graded), own.others.Add(extra.others)
	switch {
	case e.profile.Approval:
		return nil, &UnavailableError{method, "needs grades, and the ballots are read as approval"}
	case graded.IsZero():
		return nil, &UnavailableError{method, "needs grades, and the ballots have none"}
	case !others.IsZero() || slices.ContainsFunc(e.profile.Matrices, hasVoters):
		return nil, &UnavailableError{method, "needs grades, and some ballots have none"}
	}
	g := &Grading{Scale: own.scale, Options: make([]Distribution, e.Size())}
	if e.profile.Scale == nil {
		g.Scale = &profiles.Scale{
			Lowest:  slices.MinFunc([]exact.Number{own.scale.Lowest, extra.lowest}, exact.Number.Cmp),
			Highest: slices.MaxFunc([]exact.Number{own.scale.Highest, extra.highest}, exact.Number.Cmp),
		}
	}
	var hasUnlisted, hasNoOpinion bool
	for x := range g.Options {
		counts := slices.Concat(own.counts[x], extra.counts[x])
		withheld := own.withheld[x].Add(extra.withheld[x])
		unlisted := graded.Sub(withheld).Sub(counts.Voters())
		if e.profile.Unlisted == profiles.UnlistedUnknown {
			withheld, unlisted = withheld.Add(unlisted), exact.Number{}
		}
		hasUnlisted, hasNoOpinion = hasUnlisted || !unlisted.IsZero(), hasNoOpinion || !withheld.IsZero()
		g.Options[x] = append(counts, GradeCount{g.Scale.Lowest, unlisted}).merged()
	}
	if hasUnlisted {
		g.Notes = append(g.Notes, fmt.Sprintf("An option that a ballot leaves out gets the lowest grade, %s.", g.Scale.At(g.Scale.Lowest)))
	}
	if hasNoOpinion {
		g.Notes = append(g.Notes, "Each option is judged only by the voters who have an opinion on it.")
	}
	return g, nil
}

// merged sorts the counts in place, joins those of one grade, and drops the empty ones.
func (d Distribution) merged() (joined Distribution) {
	slices.SortFunc(d, func(a, b GradeCount) int { return a.Grade.Cmp(b.Grade) })
	for _, c := range d {
		if last := len(joined) - 1; last >= 0 && joined[last].Grade.Equal(c.Grade) {
			joined[last].Voters = joined[last].Voters.Add(c.Voters)
		} else {
			joined = append(joined, c)
		}
	}
	return slices.DeleteFunc(joined, func(c GradeCount) bool { return c.Voters.IsZero() })
}

// gradeTally adds up the grades of some ballots. Its cost does not grow with the options that they leave out.
type gradeTally struct {
	scale           *profiles.Scale
	lowest, highest exact.Number
	counts          []Distribution
	withheld        []exact.Number
	// graded is the weight of the graded ballots, and others that of the rest that are not blank.
	graded, others exact.Number
}

func (e *Election) newGradeTally(ballots iter.Seq[*profiles.Ballot]) *gradeTally {
	t := &gradeTally{counts: make([]Distribution, e.Size()), withheld: make([]exact.Number, e.Size())}
	// A short list is searched. A long one is merged whenever it has doubled.
	const short = 16
	mergedSizes := make([]int, e.Size())
	add := func(x int, c GradeCount) {
		counts := t.counts[x]
		for k := range min(len(counts), short) {
			if counts[k].Grade == c.Grade {
				counts[k].Voters = counts[k].Voters.Add(c.Voters)
				return
			}
		}
		if t.counts[x] = append(counts, c); len(counts) > 2*mergedSizes[x]+short {
			t.counts[x] = t.counts[x].merged()
			mergedSizes[x] = len(t.counts[x])
		}
	}
	for b := range ballots {
		grades := b.Grades()
		if grades == nil {
			if !b.Blank() {
				t.others = t.others.Add(b.Weight)
			}
			continue
		}
		t.graded = t.graded.Add(b.Weight)
		t.lowest = slices.MinFunc([]exact.Number{t.lowest, grades[len(grades)-1].Value}, exact.Number.Cmp)
		t.highest = slices.MaxFunc([]exact.Number{t.highest, grades[0].Value}, exact.Number.Cmp)
		for _, x := range b.NoOpinion {
			t.withheld[x] = t.withheld[x].Add(b.Weight)
		}
		for k, group := range b.Ranking {
			for _, x := range group {
				add(x, GradeCount{grades[k].Value, b.Weight})
			}
		}
	}
	if t.scale = e.profile.Scale; t.scale == nil {
		t.scale = &profiles.Scale{Lowest: t.lowest, Highest: t.highest}
	}
	return t
}

// notesOn returns the grading's notes, and what its words count as.
func notesOn(g *Grading) []string {
	words := g.Scale.Words
	if words == nil {
		return g.Notes
	}
	return append(g.Notes, fmt.Sprintf("The grades count as 0 for %s, up to %s for %s.", words[len(words)-1], g.Scale.Highest, words[0]))
}
