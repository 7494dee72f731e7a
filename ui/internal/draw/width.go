package draw

import (
	"strings"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"

	"clc/ui/internal/words"
)

// Width returns the columns that a line takes, styled or not.
//
// Measuring was half the cost of a frame, so lines of only colours, Latin
// letters and the program's own symbols skip the search for grapheme clusters.
func Width(line string) int {
	width := 0
	for k := 0; k < len(line); width++ {
		switch b := line[k]; {
		case b >= ' ' && b < 0x7f:
			k++
		case b == ansi.ESC:
			size := styleLength(line[k:])
			if size == 0 {
				return clusterWidth(line)
			}
			k, width = k+size, width-1
		default:
			r, size := utf8.DecodeRuneInString(line[k:])
			if !takesOneColumn(r) {
				return clusterWidth(line)
			}
			k += size
		}
	}
	return width
}

func clusterWidth(line string) int {
	if words.HasSyllables(line) {
		return words.Width(ansi.Strip(line))
	}
	return ansi.StringWidth(line)
}

// fitted returns what cut makes of the largest limit at which that has at most that width.
// The library's limits are not columns where a syllable takes several.
func fitted(width int, cut func(limit int) string) string {
	for limit := width; ; limit-- {
		if text := cut(limit); limit <= 1 || !words.HasSyllables(text) || Widest(strings.Split(text, "\n")) <= width {
			return text
		}
	}
}

// styleLength returns the length of the style sequence that text begins with, or 0.
func styleLength(text string) int {
	for k := 2; k < len(text) && text[1] == '['; k++ {
		if text[k] == 'm' {
			return k + 1
		}
		if text[k] != ';' && (text[k] < '0' || text[k] > '9') {
			break
		}
	}
	return 0
}

func takesOneColumn(r rune) bool {
	switch {
	case r >= 0x2190 && r <= 0x22ff, r >= 0x2500 && r <= 0x25fc, r >= 0x2800 && r <= 0x28ff: // arrows and signs, boxes and shapes, braille
		return true
	case r >= 0xae && r <= 0x24f, r >= 0x391 && r <= 0x3c9, r >= 0x2010 && r <= 0x2027: // Latin, Greek, dashes and quotes
		return true
	}
	return r == '‹' || r == '›' || r == '✓' || r == '✗'
}
