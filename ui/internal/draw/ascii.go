package draw

import (
	"strings"
	"unicode"
)

// asciiForms gives each symbol that the program draws a substitute of the same width.
var asciiForms = func() map[rune]rune {
	forms := map[rune]rune{}
	for substitute, symbols := range map[rune]string{
		'+': "┏┓┗┛╭╮╰╯┌┐└┘├┤┬┴┼", '-': "─−–—╌┄", '|': "│┃┊╎▏▎▍", '=': "━═", '#': "█▌▋▊▉■",
		'.': "·…░", ':': "▒", '%': "▓", '*': "•●◆★", 'o': "○◇", '>': "▸→›≥▶", '<': "◂←‹≤◀", '^': "▲↑↖↗", 'v': "▼↓ν↙↘",
		'x': "×✗", 'y': "✓", '~': "≈±", '/': "÷", '\'': "‘’′", '"': "“”",
		'k': "κ", 't': "τ", 's': "σ", 'p': "π", 'f': "φ", 'S': "Σ", '2': "²",
	} {
		for _, symbol := range symbols {
			forms[symbol] = substitute
		}
	}
	return forms
}()

// Finish is the last step before text reaches the user. In ASCII mode it
// replaces the program's symbols, column for column; names keep their letters.
func (t Theme) Finish(text string) string {
	if !t.ASCII {
		return text
	}
	runes := []rune(text)
	greek := func(k int) bool { return k >= 0 && k < len(runes) && unicode.Is(unicode.Greek, runes[k]) }
	var plain strings.Builder
	for k, r := range runes {
		// A formula's Greek letters stand alone, and a name's do not.
		if substitute, ok := asciiForms[r]; ok && (!greek(k) || !greek(k-1) && !greek(k+1)) {
			r = substitute
		}
		plain.WriteRune(r)
	}
	return plain.String()
}
