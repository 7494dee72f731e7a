package header

import (
	"slices"

	"clc/profiles/formats/internal/table/cell"
)

// opposites are the words in which the headings of two sides differ.
var opposites = [][2]string{
	{"home", "away"}, {"home", "visitor"}, {"home", "visiting"}, {"home", "road"}, {"white", "black"}, {"left", "right"}, {"red", "blue"},
	{"1", "2"}, {"a", "b"}, {"team", "opponent"}, {"player", "opponent"}, {"heim", "gast"}, {"local", "visitante"}, {"domicile", "extérieur"},
}

// Sides returns the words that tell two headings apart, if they are opposites.
func Sides(a, b string) (words [2]string, found bool) {
	first, second := cell.WordsIn(a), cell.WordsIn(b)
	for _, pair := range opposites {
		for _, words := range [][2]string{pair, {pair[1], pair[0]}} {
			if slices.Contains(first, words[0]) && slices.Contains(second, words[1]) && !slices.Contains(first, words[1]) {
				return words, true
			}
		}
	}
	return words, false
}

// TwinSides is [Sides] for headings that differ in nothing else, such as "home_goals" and "away_goals".
func TwinSides(a, b string) (words [2]string, found bool) {
	words, found = Sides(a, b)
	without := func(heading, side string) []string {
		return slices.DeleteFunc(cell.WordsIn(heading), func(word string) bool { return word == side })
	}
	return words, found && slices.Equal(without(a, words[0]), without(b, words[1]))
}
