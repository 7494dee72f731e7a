// Package words writes numbers, lists and users' text as plain, safe text. It knows no terminal.
package words

import (
	"strings"
	"unicode"

	"github.com/dustin/go-humanize/english"
)

// Clean makes a user's text safe to show: white space becomes a plain space,
// and whatever could steer a terminal or reorder a line becomes U+FFFD.
func Clean(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r >= ' ' && r < 0x7f:
			return r
		case unicode.IsSpace(r):
			return ' '
		case unicode.IsControl(r), unicode.Is(unicode.Bidi_Control, r):
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// List joins words as a sentence does: "a", "a and b", "a, b and c". Past
// most words it counts the rest.
func List(words []string, most int) string {
	if len(words) > most+1 {
		words = append(words[:most:most], Grouped(len(words)-most)+" others")
	}
	return english.WordSeries(words, "and")
}

// Alternatives joins choices as "a, b or c".
func Alternatives(choices []string) string { return english.WordSeries(choices, "or") }

// Sentence writes an error as a sentence that is safe to show.
func Sentence(err error) string {
	text := Clean(err.Error())
	if text == "" {
		return text
	}
	if last := text[len(text)-1]; last != '.' && last != '?' {
		text += "."
	}
	if first, rest := text[0], text[1:]; first >= 'a' && first <= 'z' && !startsWithPath(text) {
		text = string(first-'a'+'A') + rest
	}
	return text
}

// startsWithPath spots a file's name, whose letter case must stay.
func startsWithPath(text string) bool {
	word, _, _ := strings.Cut(text, " ")
	return strings.ContainsAny(word, "./:")
}
