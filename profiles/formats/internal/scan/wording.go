package scan

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/dustin/go-humanize"
	"github.com/dustin/go-humanize/english"

	"clc/engine/exact"
)

// Quote quotes a user's text for a message: short, and without control characters.
func Quote[T string | []byte](text T) string {
	const most = 60
	if s := string(text); utf8.RuneCountInString(s) > most {
		return fmt.Sprintf("%.*q…", most, s)
	}
	return strconv.Quote(string(text))
}

// QuoteList quotes the first few names.
func QuoteList(names []string) string {
	const most = 6
	var list []string
	for _, name := range names[:min(len(names), most)] {
		list = append(list, Quote(name))
	}
	if len(names) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(list, ", "), len(names)-most)
	}
	return strings.Join(list, ", ")
}

// OneOf writes "a, b or c".
func OneOf(names []string) string { return english.WordSeries(names, "or") }

// Plural writes "1 ballot" or "1,742 ballots".
func Plural(n int, noun string) string { return PluralOf(exact.Int(int64(n)), noun) }

// PluralOf is [Plural] for a weight, which need not be whole.
func PluralOf(n exact.Number, noun string) string {
	if n.Equal(One) {
		return "1 " + noun
	}
	digits := n.String()
	if strings.Contains(digits, "/") {
		digits = fmt.Sprintf("%.2f", n.Float64())
	}
	whole, _, _ := strings.Cut(digits, ".")
	if n, ok := new(big.Int).SetString(whole, 10); ok {
		digits = humanize.BigComma(n) + digits[len(whole):]
	}
	return digits + " " + english.PluralWord(2, noun, "")
}
