package formats

import (
	"fmt"
	"slices"

	"clc/engine/exact"
	"clc/profiles"
	"clc/profiles/formats/internal/scan"
)

// onOneScale returns the parts with their grades on a scale that suits them all. If there
// is none, their grades could not be compared, so it keeps only the order and warns of that.
func onOneScale(names []string, parts []*profiles.Profile) (regraded []*profiles.Profile, scale *profiles.Scale, warnings []string) {
	widest := slices.IndexFunc(parts, (*profiles.Profile).HasGrades)
	if widest < 0 {
		return parts, nil, nil
	}
	for k, p := range parts {
		if p.HasGrades() && p.Scale != nil && (parts[widest].Scale == nil || len(p.Scale.Words) > len(parts[widest].Scale.Words)) {
			widest = k
		}
	}
	scale = parts[widest].Scale
	misfit := slices.IndexFunc(parts, func(p *profiles.Profile) bool { return p.HasGrades() && !fits(p, scale) })
	for _, p := range parts {
		if misfit >= 0 {
			p = p.WithoutGrades()
		} else if scale != nil && scale.Words != nil {
			p = inWordsOf(scale, p)
		}
		regraded = append(regraded, p)
	}
	if misfit >= 0 {
		return regraded, nil, []string{fmt.Sprintf("%s and %s grade on different scales, so only the order of the grades was kept", names[min(widest, misfit)], names[max(widest, misfit)])}
	}
	if scale == nil {
		warnings = warnOfRanges(names, parts)
	}
	return regraded, scale, warnings
}

// warnOfRanges speaks of files without a declared scale, if one's best grade is at least twice another's.
func warnOfRanges(names []string, parts []*profiles.Profile) []string {
	var graded []int
	highest := make([]exact.Number, len(parts))
	for k, p := range parts {
		if highest[k] = p.GradeScale().Highest; p.HasGrades() {
			graded = append(graded, k)
		}
	}
	byHighest := func(j, k int) int { return highest[j].Cmp(highest[k]) }
	low, high := slices.MinFunc(graded, byHighest), slices.MaxFunc(graded, byHighest)
	if low == high || highest[high].Cmp(highest[low].Mul(exact.Int(2))) < 0 {
		return nil
	}
	return []string{fmt.Sprintf("the grades go up to %s in %s but to %s in %s, and were added as if on one scale", highest[low], names[low], highest[high], names[high])}
}

// fits allows a table's scale, which has only the grades that were used, to be a part of another.
func fits(p *profiles.Profile, scale *profiles.Scale) bool {
	switch own := p.Scale; {
	case own == nil:
		return p.Edited(func(e *profiles.Profile) { e.Scale, e.Matrices, e.Electorate = scale, nil, exact.Number{} }).Check() == nil
	case own.Words == nil:
		return scale.Words == nil && own.Lowest.Equal(scale.Lowest) && own.Highest.Equal(scale.Highest)
	}
	last := -1
	for _, word := range p.Scale.Words {
		k := indexOfWord(scale, word)
		if k <= last {
			return false
		}
		last = k
	}
	return true
}

func indexOfWord(scale *profiles.Scale, word string) int {
	key := scan.NameKey(word)
	return slices.IndexFunc(scale.Words, func(own string) bool { return scan.NameKey(own) == key })
}

func inWordsOf(scale *profiles.Scale, p *profiles.Profile) *profiles.Profile {
	ballots, known := slices.Clone(p.Ballots), map[string]profiles.Grade{}
	for line, b := range ballots {
		grades := slices.Clone(b.Grades())
		for k, g := range grades {
			if _, isKnown := known[g.Word]; !isKnown {
				known[g.Word] = scale.At(scale.Highest.Sub(exact.Int(int64(indexOfWord(scale, g.Word)))))
			}
			grades[k] = known[g.Word]
		}
		ballots[line] = b.WithGrades(grades)
	}
	return p.Edited(func(e *profiles.Profile) { e.Scale, e.Ballots = scale, ballots })
}
