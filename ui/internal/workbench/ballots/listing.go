package ballots

import (
	"cmp"
	"slices"
	"strings"

	"clc/profiles"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane"
)

type sortOrder int

const (
	fileOrder sortOrder = iota
	heaviestFirst
	byRanking
	sortOrders
)

func (o sortOrder) String() string {
	return [...]string{"as written", "heaviest first", "by ranking"}[o]
}

// listing is the rows that the filter lets through, in the chosen order. It is
// made anew only when rows come or go, so that a row stays put while it is edited.
type listing struct {
	filter string
	order  sortOrder
	// numbers is nil when every row is listed as written.
	numbers []int
	total   int
	options int
}

func (l *listing) plain() bool { return l.filter == "" && l.order == fileOrder }

func (l *listing) length() int {
	if l.plain() {
		return l.total
	}
	return len(l.numbers)
}

// number returns the row at a place in the listing, or -1.
func (l *listing) number(place int) int {
	switch {
	case place < 0 || place >= l.length():
		return -1
	case l.plain():
		return place
	}
	return l.numbers[place]
}

// place returns where a row is listed, or -1.
func (l *listing) place(number int) int {
	if l.plain() {
		return number
	}
	return slices.Index(l.numbers, number)
}

func (l *listing) outdated(p *profiles.Profile) bool {
	return l.total != rowCount(p) || l.options != len(p.Options)
}

func (l *listing) rebuild(p *profiles.Profile, names explain.Names) {
	l.total, l.options, l.numbers = rowCount(p), len(p.Options), nil
	if l.plain() {
		return
	}
	wanted := parseFilter(l.filter, names)
	for number := range l.total {
		if wanted.matches(p, rowAt(p, number)) {
			l.numbers = append(l.numbers, number)
		}
	}
	if l.order == fileOrder {
		return
	}
	slices.SortStableFunc(l.numbers, func(first, second int) int {
		a, b := rowAt(p, first), rowAt(p, second)
		switch {
		case l.order == heaviestFirst:
			return b.Weight(p).Cmp(a.Weight(p))
		case a.Kind != pane.BallotRow || b.Kind != pane.BallotRow:
			return cmp.Compare(first, second)
		}
		return slices.CompareFunc(p.Ballots[a.Index].Ranking, p.Ballots[b.Index].Ranking, slices.Compare)
	})
}

// filter wants ballots that list certain options in a certain order.
type filter struct {
	// terms[k][x] says that option x answers to the k-th name.
	terms   [][]bool
	atStart bool
}

func parseFilter(text string, names explain.Names) filter {
	var f filter
	text, f.atStart = strings.CutPrefix(text, "^")
	for term := range strings.SplitSeq(text, ">") {
		term = profiles.FoldName(strings.TrimSpace(term))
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
		f.terms = append(f.terms, answers)
	}
	return f
}

func (f filter) matches(p *profiles.Profile, row pane.Row) bool {
	switch {
	case len(f.terms) == 0:
		return true
	case row.Kind == pane.MatrixRow:
		return false
	case row.Kind == pane.CellRow:
		return f.matchesRanking([][]int{{row.X}, {row.Y}})
	}
	b := p.Ballots[row.Index]
	return f.matchesRanking(b.Ranking) || slices.ContainsFunc(b.Relation, func(pair profiles.Pair) bool {
		return f.matchesRanking([][]int{{pair.Over}, {pair.Under}})
	})
}

func (f filter) matchesRanking(ranking [][]int) bool {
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
