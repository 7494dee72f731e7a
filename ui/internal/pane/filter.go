package pane

import (
	"slices"
	"strings"

	"clc/profiles"
	"clc/ui/internal/explain"
)

// Filter wants ballots that list certain options in a certain order. An empty one wants them all.
type Filter struct {
	Text string
	// terms[k][x] says that option x answers to the k-th name.
	terms   [][]bool
	atStart bool
	unknown string
}

// NewFilter reads "x", "x > y" or "^x", where a name may be any part of an option's.
func NewFilter(text string, names explain.Names) *Filter {
	f := &Filter{Text: text}
	text, f.atStart = strings.CutPrefix(strings.TrimSpace(text), "^")
	for name := range strings.SplitSeq(text, ">") {
		term := profiles.FoldName(strings.TrimSpace(name))
		if term == "" {
			continue
		}
		answers := make([]bool, len(names.Tags))
		if k := slices.IndexFunc(names.Tags, func(tag string) bool { return profiles.FoldName(tag) == term }); k >= 0 {
			answers[k] = true
		} else {
			for x := range answers {
				answers[x] = strings.Contains(profiles.FoldName(names.Label(x)), term)
			}
		}
		if !slices.Contains(answers, true) {
			f.unknown = strings.TrimSpace(name)
		}
		f.terms = append(f.terms, answers)
	}
	return f
}

// Unknown returns a name in the filter to which no option answers, or "".
func (f *Filter) Unknown() string { return f.unknown }

// Shows reports whether a row of the ballots pane passes.
func (f *Filter) Shows(p *profiles.Profile, row Row) bool {
	switch {
	case len(f.terms) == 0:
		return true
	case row.Kind == MatrixRow:
		return false
	case row.Kind == CellRow:
		return f.matchesRanking([][]int{{row.X}, {row.Y}})
	}
	return f.Has(p.Ballots[row.Index])
}

// Has reports whether a ballot passes.
func (f *Filter) Has(b *profiles.Ballot) bool {
	return len(f.terms) == 0 || f.matchesRanking(b.Ranking) || slices.ContainsFunc(b.Relation, func(pair profiles.Pair) bool {
		return f.matchesRanking([][]int{{pair.Over}, {pair.Under}})
	})
}

func (f *Filter) matchesRanking(ranking [][]int) bool {
	found := 0
	for _, group := range ranking {
		if slices.ContainsFunc(group, func(option int) bool { return f.terms[found][option] }) {
			found++
			if found == len(f.terms) {
				return true
			}
		} else if found == 0 && f.atStart {
			return false
		}
	}
	return false
}
