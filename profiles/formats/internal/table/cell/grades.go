package cell

import (
	"cmp"
	"slices"
	"strings"
)

// scales holds common grades, best first.
var scales = []string{
	"outstanding, excellent, very good, great, good, satisfactory, acceptable, average, regular, okay, ok, neutral, fair, passable, mediocre, " +
		"insufficient, inadequate, poor, bad, very poor, very bad, terrible, awful, reject, to reject",
	"strongly agree, agree, somewhat agree, slightly agree, neutral, neither agree nor disagree, undecided, " +
		"slightly disagree, somewhat disagree, disagree, strongly disagree",
	"strongly support, support, somewhat support, neutral, somewhat oppose, oppose, strongly oppose",
	"extremely satisfied, very satisfied, satisfied, somewhat satisfied, neutral, neither satisfied nor dissatisfied, " +
		"somewhat dissatisfied, dissatisfied, unsatisfied, very dissatisfied, very unsatisfied, extremely dissatisfied",
	"essential, extremely important, very important, important, moderately important, somewhat important, neutral, " +
		"slightly important, not very important, not important, unimportant, not at all important",
	"extremely interested, very interested, interested, somewhat interested, neutral, slightly interested, not interested, not at all interested",
	"love, love it, like, like it, neutral, indifferent, dislike, hate, hate it",
	"very high, high, medium, moderate, low, very low",
	"i, ii, iii, iv, v, vi, vii, viii, ix, x",
	"always, very often, often, sometimes, occasionally, rarely, never",
	"excellent, très bien, bien, assez bien, passable, insuffisant, mauvais, à rejeter, a rejeter",
	"ausgezeichnet, sehr gut, gut, befriedigend, mittel, ausreichend, mangelhaft, schlecht, ungenügend, sehr schlecht",
	"excelente, muy bueno, muy bien, bueno, bien, regular, malo, mal, muy malo, muy mal",
}

// letterGrades could as well be the names of options.
const letterGrades = "s+, s, s-, a+, a, a-, b+, b, b-, c+, c, c-, d+, d, d-, e, f"

// KnownScale returns the words from best to worst, if all are grades of one common scale.
func KnownScale(words []string) []string {
	for _, scale := range scales {
		if sorted := sortedBy(scale, words); sorted != nil {
			return sorted
		}
	}
	return nil
}

// AreGrades reports whether all the words, even if there is only one, are grades of one common scale.
func AreGrades(words []string) bool { return KnownScale(slices.Concat(words, words)) != nil }

// LetterScale returns the words from best to worst, if all are grades such as "B+".
func LetterScale(words []string) []string { return sortedBy(letterGrades, words) }

func sortedBy(scale string, words []string) []string {
	grades := strings.Split(scale, ", ")
	place := func(word string) int { return slices.Index(grades, Key(word)) }
	if len(words) < 2 || slices.ContainsFunc(words, func(word string) bool { return place(word) < 0 }) {
		return nil
	}
	return slices.SortedFunc(slices.Values(words), func(a, b string) int { return cmp.Compare(place(a), place(b)) })
}
