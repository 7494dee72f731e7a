package dialog

import (
	"slices"
	"strconv"
	"strings"

	"github.com/charmbracelet/x/ansi"
	"github.com/sahilm/fuzzy"

	"clc/profiles"
)

// How well an item matches, best first.
const (
	ownNumber = iota
	wholeLabel
	startOfLabel
	startOfWord
	withinLabel
	startOfNoteWord
	withinNote
	matchKinds
)

// search returns the items that hold every word of the query, best first. If
// none does, it returns those whose label has the query's letters in order.
func search(items []Item, query string) []Item {
	query = profiles.FoldName(strings.TrimSpace(query))
	if query == "" {
		return items
	}
	var found [matchKinds][]Item
	labels := make([]string, len(items))
	for k, item := range items {
		labels[k] = profiles.FoldName(ansi.Strip(item.Label))
		if _, err := strconv.Atoi(query); err == nil && item.Key == query {
			found[ownNumber] = append(found[ownNumber], item)
		} else if kind, ok := match(query, labels[k], profiles.FoldName(item.Note)); ok {
			found[kind] = append(found[kind], item)
		}
	}
	matches := slices.Concat(found[:]...)
	if len(matches) == 0 {
		for _, loose := range fuzzy.Find(query, labels) {
			matches = append(matches, items[loose.Index])
		}
	}
	return matches
}

func match(query, label, note string) (kind int, ok bool) {
	switch {
	case label == query:
		return wholeLabel, true
	case strings.HasPrefix(label, query):
		return startOfLabel, true
	case strings.Contains(label, " "+query):
		return startOfWord, true
	case holdsEveryWord(label, query):
		return withinLabel, true
	case strings.Contains(" "+note, " "+query):
		return startOfNoteWord, true
	}
	return withinNote, holdsEveryWord(label+" "+note, query)
}

func holdsEveryWord(text, query string) bool {
	return !slices.ContainsFunc(strings.Fields(query), func(word string) bool { return !strings.Contains(text, word) })
}
