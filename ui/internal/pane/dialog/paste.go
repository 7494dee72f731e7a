package dialog

import (
	"regexp"
	"strings"
	"sync"

	tea "github.com/charmbracelet/bubbletea"

	"clc/ui/internal/words"
)

// PastedLines returns the lines of a paste that are not blank, or nil for any other key.
func PastedLines(key tea.KeyMsg) (lines []string) {
	if !key.Paste {
		return nil
	}
	isLineEnd := func(r rune) bool { return strings.ContainsRune("\r\n\v\f\u0085\u2028\u2029", r) }
	for line := range strings.FieldsFuncSeq(string(key.Runes), isLineEnd) {
		if line = strings.TrimSpace(line); line != "" {
			lines = append(lines, line)
		}
	}
	return lines
}

// listItem takes an item and its comma. The item is in quotes, which may hold commas, or else bare.
var listItem = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`\s*(?:"((?:[^"]|"")*)"|“([^”]*)”|([^,]*?))\s*(?:,|$)`)
})

// SplitList returns the items of a list with commas between them.
func SplitList(text string) (items []string) {
	for _, match := range listItem().FindAllStringSubmatch(text, -1) {
		if item := strings.TrimSpace(strings.ReplaceAll(match[1], `""`, `"`) + match[2] + match[3]); item != "" {
			items = append(items, item)
		}
	}
	return items
}

// asListItems rewrites a paste, which is to follow that text, as items for [SplitList].
// Each line of a column is an item, and so is each cell of a spreadsheet's row.
func asListItems(key tea.KeyMsg, before string) tea.KeyMsg {
	items := PastedLines(key)
	if len(items) == 1 {
		items = strings.Split(items[0], "\t")
	}
	if len(items) > 1 {
		for k, item := range items {
			items[k] = quoteItem(strings.Trim(words.Clean(item), ", "))
		}
	}
	text := strings.Join(items, ", ")
	if before = strings.TrimSpace(before); len(items) > 1 && before != "" && !strings.HasSuffix(before, ",") {
		text = ", " + text
	}
	switch pasted := string(key.Runes); {
	case strings.HasSuffix(pasted, "\n"), strings.HasSuffix(pasted, "\r"):
		key.Runes = []rune(text + ", ")
	case len(items) > 1:
		key.Runes = []rune(text)
	}
	return key
}

func quoteItem(item string) string {
	if !strings.ContainsAny(item, `,"“`) {
		return item
	}
	return `"` + strings.ReplaceAll(item, `"`, `""`) + `"`
}
