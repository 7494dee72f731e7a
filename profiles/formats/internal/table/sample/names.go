package sample

import (
	"slices"
	"strings"

	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/plan"
)

// Use is how one word is used on ballots that list options.
type Use struct {
	*Value
	// Ballots counts those that have the word, First those that start with it, Twice those that
	// have it more than once, and Followed those on which another name comes after it.
	Ballots, First, Twice, Followed int
}

// Uses returns the use of each word, in the order in which they appear.
func (ballots Ballots) Uses() (uses []*Use) {
	byKey := map[string]*Use{}
	// lastSeen holds the last ballot that had each word, from 1, and as a negative number once it had it twice.
	lastSeen := map[*Use]int{}
	for number, ballot := range ballots {
		for k, v := range ballot {
			u := byKey[v.Key]
			switch {
			case v.Text == "":
				continue
			case u == nil:
				u = &Use{Value: v}
				byKey[v.Key], uses = u, append(uses, u)
			}
			switch lastSeen[u] {
			case number + 1:
				u.Twice, lastSeen[u] = u.Twice+1, -number-1
			case -number - 1:
			default:
				u.Ballots, u.First, lastSeen[u] = u.Ballots+1, u.First+Count(k == 0), number+1
				u.Followed += Count(slices.ContainsFunc(ballot[k+1:], func(later *Value) bool { return later.IsName() && later.Key != v.Key }))
			}
		}
	}
	return uses
}

// FillsTheEnd reports whether a word is used as a filler is: again and again, after the last name.
func (u *Use) FillsTheEnd() bool {
	// One voter who repeats a favourite shows nothing.
	return u.Twice > min(u.First, 1) && Share(u.Twice, u.Ballots) >= 0.3 && Share(u.Followed, u.Ballots) <= 0.1
}

// Keys returns the names on each ballot.
func (ballots Ballots) Keys() (lists NameLists) {
	for _, ballot := range ballots {
		keys := make([]string, 0, len(ballot))
		for _, v := range ballot {
			if v.IsName() {
				keys = append(keys, v.Key)
			}
		}
		lists = append(lists, keys)
	}
	return lists
}

// OftenRepeat reports whether too many ballots name an option twice for that to be a mistake.
// It overlooks 0, and one word that fills the ends of ballots.
func (ballots Ballots) OftenRepeat() bool {
	if !ballots.Keys().OftenRepeat("0") {
		return false
	}
	fillers := Filter(ballots.Uses(), func(u *Use) bool { return u.IsName() && u.FillsTheEnd() && u.Followed == 0 })
	return len(fillers) != 1 || len(ballots[0]) < 3 || ballots.Keys().OftenRepeat("0", fillers[0].Key)
}

// NamesOn returns the cells of each voter under a plan whose cells name options.
func (t *Table) NamesOn(p *plan.Plan) Ballots {
	columns := t.At(p.Columns())
	switch {
	case p.Transpose:
		return columns.Down()
	case p.Layout == plan.Long:
		return columns[1:2].Rows()
	case p.Layout == plan.Pairs:
		return columns[:2].Rows()
	case p.Layout == plan.Rankings, p.Layout == plan.Ticks && len(columns) == 1:
		var ballots Ballots
		for _, names := range t.ListsIn(columns[0], p.Separator).Texts {
			ballot := make([]*Value, len(names))
			for k, name := range names {
				ballot[k] = t.ValueOf(name)
			}
			ballots = append(ballots, ballot)
		}
		return ballots
	}
	return columns.Rows()
}

// NameLists holds the keys of the names on each ballot.
type NameLists [][]string

// OftenRepeat reports whether over 30% of the lists with several names have one twice, apart from those keys.
func (lists NameLists) OftenRepeat(overlooked ...string) bool {
	several, repeating := 0, 0
	var sorted []string
	for _, keys := range lists {
		sorted = slices.DeleteFunc(append(sorted[:0], keys...), func(key string) bool { return slices.Contains(overlooked, key) })
		slices.Sort(sorted)
		names := len(sorted)
		several, repeating = several+Count(names > 1), repeating+Count(len(slices.Compact(sorted)) < names)
	}
	return Share(repeating, several) > 0.3
}

// OrdersDiffer reports whether two lists put some pair of names in opposite orders. Ticked names never do.
func (lists NameLists) OrdersDiffer() bool {
	const longest = 30
	before := map[[2]string]bool{}
	for _, list := range lists {
		list = list[:min(len(list), longest)]
		for k, later := range list {
			for _, earlier := range list[:k] {
				if before[[2]string{later, earlier}] {
					return true
				}
				before[[2]string{earlier, later}] = earlier != later
			}
		}
	}
	return false
}

// RepeatedPairs counts the rows that have the same names in two or three columns as an earlier row.
func RepeatedPairs(columns ...*Column) (repeated int) {
	seen := map[[3]*Value]bool{}
	for row := range columns[0].Cells {
		var key [3]*Value
		for k, c := range columns {
			key[k] = c.Cells[row]
		}
		if key[1].Entry == cell.Named {
			repeated, seen[key] = repeated+Count(seen[key]), true
		}
	}
	return repeated
}

// Split returns the names on each ballot of a plan, if each cell is split at a separator.
func (t *Table) Split(p *plan.Plan, separator string, whole []string) (lists NameLists) {
	parts := map[*Value][]string{}
	for _, ballot := range t.NamesOn(p) {
		var keys []string
		for _, v := range Filter(ballot, (*Value).IsName) {
			if parts[v] == nil {
				parts[v] = cell.Parts(v.Text, separator, whole)
			}
			keys = append(keys, parts[v]...)
		}
		lists = append(lists, keys)
	}
	return lists
}

// Inseparable returns those of some names whose parts are never seen without each other, in any of the texts.
func (t *Table) Inseparable(names, texts []string, separator string) []string {
	return Filter(names, func(name string) bool {
		parts := cell.Parts(name, separator, nil)
		return All(texts, func(text string) bool {
			return strings.Contains(text, name) || !strings.Contains(text, parts[0]) && !strings.Contains(text, Last(parts))
		})
	})
}
