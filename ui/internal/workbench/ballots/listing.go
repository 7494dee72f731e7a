package ballots

import (
	"cmp"
	"slices"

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
	wanted := pane.NewFilter(l.filter, names)
	for number := range l.total {
		if wanted.Shows(p, rowAt(p, number)) {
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
