package draw

import (
	"strings"
	"unicode"

	"github.com/charmbracelet/x/ansi"
)

// KeepInPlace prepares a whole frame for Bubble Tea to write. Terminals disagree about the
// width of letters that are made of several characters, and a line that is wider than expected
// would wrap and scroll the screen away. So such a line is written with wrapping turned off.
func KeepInPlace(frame string) string {
	if !strings.ContainsFunc(frame, joinsALetter) {
		return frame
	}
	lines := strings.Split(frame, "\n")
	for k, line := range lines {
		if !strings.ContainsFunc(line, joinsALetter) {
			continue
		}
		// Bubble Tea erases the end of a line that it finds short, which would take the
		// last border away. It counts these spaces, and the line is then written over them.
		padding := Spaces(Width(line) - ansi.StringWidth(line))
		lines[k] = ansi.EraseLineRight + padding + "\r" + ansi.ResetModeAutoWrap + line + ansi.SetModeAutoWrap
	}
	return strings.Join(lines, "\n")
}

// joinsALetter reports whether a character may make one letter with its neighbour.
func joinsALetter(r rune) bool {
	const firstMark, thaiAm, laoAm, firstEmoji = 0x300, 0xe33, 0xeb3, 0x1f000
	if r < firstMark || takesOneColumn(r) {
		return false
	}
	return r >= firstEmoji || r == thaiAm || r == laoAm || unicode.In(r, unicode.M, unicode.Cf)
}
