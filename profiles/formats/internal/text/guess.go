package text

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// Guess is one way to decode text that is not UTF-8.
type Guess struct {
	// Label is the encoding's WHATWG label, and Language says who uses it.
	Label, Language string
	// Example is a few of the text's words in that encoding.
	Example string
}

var commonEncodings = []Guess{
	{Label: "windows-1251", Language: "Cyrillic"},
	{Label: "koi8-r", Language: "Cyrillic"},
	{Label: "shift_jis", Language: "Japanese"},
	{Label: "euc-jp", Language: "Japanese"},
	{Label: "gbk", Language: "Chinese, simplified"},
	{Label: "big5", Language: "Chinese, traditional"},
	{Label: "euc-kr", Language: "Korean"},
	{Label: "windows-1253", Language: "Greek"},
	{Label: "windows-1255", Language: "Hebrew"},
	{Label: "windows-1256", Language: "Arabic"},
	{Label: "windows-874", Language: "Thai"},
	{Label: "windows-1252", Language: "Western European"},
}

// Guesses returns the encodings that the lines so far could be in, if they are
// neither UTF-8 nor like text in a Latin alphabet. Read as Windows-1252, such text
// could do worse than look odd: half a character may be a separator, and two
// names may come to differ only in letter case.
func (l *Lines) Guesses() (guesses []Guess) {
	if !isForeign(l.legacy) {
		return nil
	}
	for _, guess := range commonEncodings {
		found, _ := Lookup(guess.Label)
		decoded, _ := found.NewDecoder().String(string(l.legacy))
		garbled := strings.ContainsFunc(decoded, func(c rune) bool { return c == utf8.RuneError || c >= 0x80 && c < 0xa0 })
		if !garbled || guess.Label == "windows-1252" {
			guess.Example = exampleOf(decoded)
			guesses = append(guesses, guess)
		}
	}
	return guesses
}

// LatinGuesses returns what a name that was read as Windows-1252 is in that and in the other Latin encodings, where it differs.
func LatinGuesses(name string) (guesses []Guess) {
	raw, _ := charmap.Windows1252.NewEncoder().String(name)
	for _, guess := range []Guess{
		{Label: "windows-1252", Language: "Western European"},
		{Label: "windows-1250", Language: "Central European"},
		{Label: "windows-1254", Language: "Turkish"},
		{Label: "macintosh", Language: "older Macs"},
	} {
		found, _ := Lookup(guess.Label)
		guess.Example, _ = found.NewDecoder().String(raw)
		if guesses == nil {
			guess.Example = name
		}
		if guess.Example != "" && !slices.ContainsFunc(guesses, func(other Guess) bool { return other.Example == guess.Example }) {
			guesses = append(guesses, guess)
		}
	}
	return guesses
}

// isForeign reports whether most words with bytes beyond ASCII are mainly made of them.
func isForeign(legacy []byte) bool {
	foreign, latin := 0, 0
	// Shift JIS starts its commonest characters with these, which Western text has no use for.
	const unusual = "\x81\x82\x83\x88\x89\x8b\x8d\x8f\x90"
	for _, word := range wordsOf(legacy) {
		high, odd := 0, false
		for _, c := range word {
			if c >= utf8.RuneSelf {
				high++
				odd = odd || strings.IndexByte(unusual, c) >= 0
			}
		}
		switch {
		case high >= 2 && (odd || 4*high >= 3*len(word)):
			foreign++
		case high > 0 && len(word) > 1:
			latin++
		}
	}
	return foreign > 1 && foreign > latin
}

// wordsOf returns the runs of ASCII letters and of bytes beyond ASCII.
func wordsOf(text []byte) [][]byte {
	return bytes.FieldsFunc(text, func(c rune) bool { return c < utf8.RuneSelf && !unicode.IsLetter(c) })
}

// exampleOf returns the first few different words that are not plain ASCII.
func exampleOf(decoded string) string {
	const most = 3
	var words []string
	for _, word := range wordsOf([]byte(decoded)) {
		if len(words) < most && utf8.RuneCount(word) < len(word) && !slices.Contains(words, string(word)) {
			words = append(words, string(word))
		}
	}
	return fmt.Sprintf("%.24s", strings.Join(words, " "))
}
