package words

import (
	"strings"
	"unicode"

	"github.com/rivo/uniseg"
)

// Width returns the columns that plain text takes in a font of fixed width.
func Width(text string) int {
	if !strings.ContainsFunc(text, func(r rune) bool { return r > '~' }) {
		return len(text)
	}
	if !HasSyllables(text) {
		return uniseg.StringWidth(text)
	}
	width := 0
	for letters := uniseg.NewGraphemes(text); letters.Next(); {
		width += letterWidth(letters)
	}
	return width
}

// HasSyllables reports whether text has a script of South or South-East Asia, such as that of Hindi.
// Unicode takes a syllable of those for one letter, but terminals give a column to each of its spacing signs.
func HasSyllables(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool {
		return r >= 0x900 && (r <= 0x109f || r >= 0x1780 && r <= 0x17ff || r > 0x1700 && unicode.Is(unicode.Mc, r))
	})
}

func letterWidth(letters *uniseg.Graphemes) (width int) {
	if !HasSyllables(letters.Str()) {
		return letters.Width()
	}
	for _, r := range letters.Str() {
		if !unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf) {
			width += max(uniseg.StringWidth(string(r)), 1)
		}
	}
	return width
}

// Cut shortens plain text to at most that width, ending it with an ellipsis.
func Cut(text string, width int) string {
	if Width(text) <= width {
		return text
	}
	if width <= 0 {
		return ""
	}
	end := 0
	for letters := uniseg.NewGraphemes(text); letters.Next() && letterWidth(letters) < width; {
		width -= letterWidth(letters)
		_, end = letters.Positions()
	}
	return text[:end] + "…"
}
