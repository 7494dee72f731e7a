package lab

import (
	"slices"
	"sync"

	"clc/profiles"
)

// rewrite is a change to a ballot. It returns nil for staying home.
type rewrite func(b *profiles.Ballot) *profiles.Ballot

func stayingHome(*profiles.Ballot) *profiles.Ballot { return nil }

func (first rewrite) then(second rewrite) rewrite {
	return func(b *profiles.Ballot) *profiles.Ballot { return second(first(b)) }
}

// without returns the ballot as p counts it, with no mention of x.
func without(p *profiles.Profile, b *profiles.Ballot, x int) *profiles.Ballot {
	b, _ = p.Counted(b)
	return b.Without(x)
}

// deciding returns a relation in which x wins, or else loses, each of its comparisons.
func deciding(b *profiles.Ballot, x int, wins bool) *profiles.Ballot {
	changed := &profiles.Ballot{Relation: slices.Clone(b.Relation)}
	for k, pair := range b.Relation {
		if pair.Over == x || pair.Under == x {
			other := pair.Over + pair.Under - x
			changed.Relation[k] = profiles.Pair{Over: other, Under: x}
			if wins {
				changed.Relation[k] = profiles.Pair{Over: x, Under: other}
			}
		}
	}
	return changed
}

// raising puts x first, and leaves every other pair as it is. On a graded ballot, it gives x the highest grade.
func raising(p *profiles.Profile, x int) rewrite {
	scale := sync.OnceValue(p.GradeScale)
	return func(b *profiles.Ballot) *profiles.Ballot {
		if isGraded(p, b) {
			return b.WithGrade(x, scale().At(scale().Highest))
		}
		if len(b.Relation) > 0 {
			return deciding(b, x, true)
		}
		b = without(p, b, x)
		b.Ranking = slices.Insert(b.Ranking, 0, []int{x})
		if b.HasCutoff {
			b.Approved++
		}
		return b
	}
}

// burying puts x last. If that takes listing the unlisted options, they are tied. On a graded ballot, it gives x the lowest grade.
func burying(p *profiles.Profile, x int) rewrite {
	scale := sync.OnceValue(p.GradeScale)
	return func(b *profiles.Ballot) *profiles.Ballot {
		if isGraded(p, b) {
			return b.WithGrade(x, scale().At(scale().Lowest))
		}
		if len(b.Relation) > 0 {
			return deciding(b, x, false)
		}
		b = without(p, b, x)
		if p.Approval {
			return b
		}
		if rest := unlistedBesides(p, b, x); len(rest) > 0 && p.Unlisted == profiles.UnlistedBelow {
			b.Ranking = append(b.Ranking, rest)
		}
		b.Ranking = append(b.Ranking, []int{x})
		return b
	}
}

func unlistedBesides(p *profiles.Profile, b *profiles.Ballot, x int) (rest []int) {
	isNamed := make([]bool, len(p.Options))
	for _, y := range slices.Concat(slices.Concat(b.Ranking...), b.NoOpinion) {
		isNamed[y] = true
	}
	for y := range isNamed {
		if !isNamed[y] && y != x {
			rest = append(rest, y)
		}
	}
	return rest
}

// votingOnlyFor names x alone. Where that would compare it with nothing, it ties the rest below.
func votingOnlyFor(p *profiles.Profile, x int) rewrite {
	only := profiles.Ranked(one, x)
	if p.Unlisted == profiles.UnlistedUnknown && !p.Approval && len(p.Options) > 1 {
		only.Ranking = append(only.Ranking, unlistedBesides(p, only, x))
	}
	graded := sync.OnceValue(func() *profiles.Ballot { return gradedPlumping(p, x) })
	return func(b *profiles.Ballot) *profiles.Ballot {
		if isGraded(p, b) {
			return graded()
		}
		return only
	}
}

// truncatingAfter ends a ranking with x.
func truncatingAfter(x int) rewrite {
	return func(b *profiles.Ballot) *profiles.Ballot {
		k := groupOf(b, x)
		if k < 0 {
			return b
		}
		cut := *b
		cut.Ranking, cut.Approved = b.Ranking[:k+1], min(b.Approved, k+1)
		return cut.WithGrades(b.Grades()[:min(len(b.Grades()), k+1)])
	}
}

// groupOf returns where a ranking has x, or -1.
func groupOf(b *profiles.Ballot, x int) int {
	return slices.IndexFunc(b.Ranking, func(group []int) bool { return slices.Contains(group, x) })
}

// raised returns the ballot with x one step higher, or nil if there is no such step.
func raised(p *profiles.Profile, b *profiles.Ballot, x int) *profiles.Ballot {
	if p.Approval {
		b = b.AsApproval()
	}
	if isGraded(p, b) {
		return raisedByGrade(p, b, x)
	}
	up := *b
	k := groupOf(b, x)
	switch {
	case len(b.Relation) > 0:
		beaten := slices.IndexFunc(b.Relation, func(pair profiles.Pair) bool { return pair.Under == x })
		if beaten < 0 {
			return nil
		}
		up.Relation = slices.Clone(b.Relation)
		up.Relation[beaten] = profiles.Pair{Over: x, Under: b.Relation[beaten].Over}
	case k < 0 && (p.Unlisted == profiles.UnlistedUnknown || slices.Contains(b.NoOpinion, x)), k >= 0 && p.Approval:
		return nil
	case k < 0:
		up.Ranking = append(slices.Clone(b.Ranking), []int{x})
	case len(b.Ranking[k]) > 1:
		rest := slices.DeleteFunc(slices.Clone(b.Ranking[k]), func(y int) bool { return y == x })
		up.Ranking = slices.Concat(b.Ranking[:k], [][]int{{x}, rest}, b.Ranking[k+1:])
		if k < b.Approved {
			up.Approved++
		}
	case k > 0:
		up.Ranking = slices.Concat(b.Ranking[:k-1], [][]int{{x}, b.Ranking[k-1]}, b.Ranking[k+1:])
		if k == b.Approved {
			up.Approved++
		}
	default:
		return nil
	}
	return &up
}
