// Package draw turns numbers and names into terminal text: the theme, aligned
// text, bars, matrices, number lines and plots. It knows nothing of key presses.
package draw

import (
	"strings"

	"github.com/charmbracelet/x/ansi"
)

// Spaces returns n spaces, or none if n is negative.
func Spaces(n int) string { return strings.Repeat(" ", max(n, 0)) }

// Repeat is strings.Repeat that takes a negative count for 0.
func Repeat(text string, n int) string { return strings.Repeat(text, max(n, 0)) }

// Cut shortens a line to at most that width, ending it with an ellipsis.
func Cut(line string, width int) string {
	if Width(line) <= width {
		return line
	}
	if width <= 0 {
		return ""
	}
	if cut := fitted(width, func(limit int) string { return ansi.Truncate(line, limit, "…") }); Width(cut) <= width {
		return cut
	}
	return "…"
}

// Left cuts or pads a line to exactly that width, aligned left.
func Left(line string, width int) string {
	used := Width(line)
	if used > width {
		line = Cut(line, width)
		used = Width(line)
	}
	return line + Spaces(width-used)
}

// Right cuts or pads a line to exactly that width, aligned right.
func Right(line string, width int) string {
	line = Cut(line, width)
	return Spaces(width-Width(line)) + line
}

// Wrap breaks plain text into lines of at most that width, at spaces where it can.
func Wrap(text string, width int) []string {
	var lines []string
	width = max(width, 2)
	for paragraph := range strings.SplitSeq(text, "\n") {
		line, used := "", 0
		for word := range strings.FieldsSeq(paragraph) {
			size := Width(word)
			if line != "" && used+1+size <= width {
				line, used = line+" "+word, used+1+size
				continue
			}
			if line != "" {
				lines = append(lines, line)
			}
			pieces := strings.Split(fitted(width, func(limit int) string { return ansi.Hardwrap(word, limit, false) }), "\n")
			lines, line = append(lines, pieces[:len(pieces)-1]...), pieces[len(pieces)-1]
			used = Width(line)
		}
		lines = append(lines, line)
	}
	return lines
}
