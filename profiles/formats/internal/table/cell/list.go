package cell

import (
	"bytes"
	"slices"
	"strconv"
	"strings"

	"clc/profiles/formats/internal/scan"
)

// Split appends the parts of a list to parts, and reports whether a part can
// still hold tied names. Without a separator, the cell shows which it has: a
// line end, a semicolon after every name, or signs such as ">".
func Split(parts [][]byte, list []byte, separator string) (_ [][]byte, hasTies bool) {
	list = scan.TrimBytes(list)
	switch {
	case separator != "":
	case len(list) == 0:
		return parts, true
	case list[len(list)-1] == ';':
		separator = ";"
	case bytes.IndexByte(list, '\n') >= 0 && (bytes.IndexByte(list, '>') < 0 || scan.IsDigit(list[0])):
		separator = "\n"
	case list[0] == '[' && IsBracketed(list):
		separator = ","
	default:
		return splitOutsideBrackets(parts, list, rankSigns), true
	}
	switch separator {
	case ",":
		return splitOutsideBrackets(parts, unwrapped(list), commaSign), true
	case ";", "\n", "|", "=":
		return splitAt(parts, list, separator), false
	case " ":
		return append(parts, bytes.FieldsFunc(unwrapped(list), scan.IsSpace)...), true
	}
	return splitAt(parts, list, separator), true
}

var (
	rankSigns = signsOf(">", ";", "≻", "→", "-> ")
	tieSigns  = signsOf("=", "~", "∼", "|")
	commaSign = signsOf(",")
)

// signs is a set of separators.
type signs struct {
	texts []string
	// stops marks the bytes that start one of them, a bracket or a quote.
	stops [256]bool
}

const openers, closers = `([{'"`, `)]}'"`

func signsOf(texts ...string) *signs {
	s := &signs{texts: texts}
	for _, text := range texts {
		s.stops[text[0]] = true
	}
	for _, opener := range []byte(openers) {
		s.stops[opener] = true
	}
	return s
}

// trimmed is [scan.TrimBytes], but quick for the plain spaces around a sign.
func trimmed(part []byte) []byte { return scan.TrimBytes(scan.TrimPlainSpaces(part)) }

func splitAt(parts [][]byte, list []byte, separator string) [][]byte {
	for part := range bytes.SplitSeq(list, []byte(separator)) {
		parts = append(parts, trimmed(part))
	}
	return parts
}

// splitOutsideBrackets keeps a name such as "Long (>2 h)" whole.
func splitOutsideBrackets(parts [][]byte, list []byte, signs *signs) [][]byte {
	start := 0
	for at := 0; at < len(list); at++ {
		c := list[at]
		if !signs.stops[c] {
			continue
		}
		if c == '(' || c == '[' || c == '{' || (c == '\'' || c == '"') && !IsFilled(list[start:at]) {
			at += enclosedLength(list[at:])
			continue
		}
		for _, sign := range signs.texts {
			if c == sign[0] && len(list)-at >= len(sign) && string(list[at:at+len(sign)]) == sign {
				parts = append(parts, trimmed(list[start:at]))
				start = at + len(sign)
				at = start - 1
				break
			}
		}
	}
	return append(parts, trimmed(list[start:]))
}

// enclosedLength returns how far on the bracket or quote that text starts with
// is closed, or 0 if it is not closed within the length of a name.
func enclosedLength(text []byte) int {
	const longest = 200
	opener := text[0]
	closer := closers[strings.IndexByte(openers, opener)]
	end := bytes.IndexByte(text[1:min(len(text), longest)], closer) + 1
	if end > 0 && opener != closer && bytes.IndexByte(text[1:end], opener) >= 0 {
		return 0
	}
	return end
}

// unwrapped takes the brackets off a list as programs print it: [a, b].
func unwrapped(list []byte) []byte {
	if len(list) < 2 {
		return list
	}
	first, last, inside := list[0], list[len(list)-1], list[1:len(list)-1]
	if first != '[' && first != '(' || last != ']' && last != ')' {
		return list
	}
	// In "[a], [b]" the first bracket closes early.
	if closed := bytes.IndexByte(inside, last); closed >= 0 && bytes.IndexByte(inside[:closed], first) < 0 {
		return list
	}
	return inside
}

// NamesIn returns the names between the signs of a ranking, without a look at brackets.
func NamesIn(text string) []string { return scan.SplitNames(text, ">≻;=|") }

// IsBracketed reports whether a list is printed by a program, which leaves no doubt that it has an order.
func IsBracketed(list []byte) bool { return len(unwrapped(list)) < len(list) }

// Tied returns the names in one part of a ranking: "a = b", "a|b" or "{a, b}".
func Tied(part string) []string {
	if names, isSet := InSet(part); isSet {
		return names
	}
	return namesBetween(part, tieSigns)
}

// printedSet is a set as programs print it: {a, b}, ['a', 'b'] or frozenset({'a'}).
var printedSet = scan.Pattern(`^(?:\{(.*)\}|[\[(](['"].*)[\])]|(?:frozen)?set\((?:\{(.*)\})?\))$`)

// InSet returns the names in a printed set, if the text is one.
func InSet(text string) (names []string, isSet bool) {
	m := printedSet().FindStringSubmatch(text)
	if m == nil {
		return nil, false
	}
	return namesBetween(m[1]+m[2]+m[3], commaSign), true
}

func namesBetween(text string, signs *signs) (names []string) {
	for _, name := range splitOutsideBrackets(nil, []byte(text), signs) {
		if len(name) > 0 {
			names = append(names, unquoted(string(name)))
		}
	}
	return names
}

func unquoted(name string) string {
	last := len(name) - 1
	if last > 1 && (name[0] == '\'' || name[0] == '"') && strings.IndexByte(name[1:], name[0]) == last-1 {
		return name[1:last]
	}
	return name
}

// CutNumber splits a part such as "2. Oak" or "2: Oak" of a numbered list.
func CutNumber(part []byte) (number int, name []byte, found bool) {
	rest := bytes.TrimLeft(part, "0123456789")
	number, found = scan.SmallNumber(part[:len(part)-len(rest)])
	rest = bytes.TrimLeft(rest, " ")
	if !found || len(rest) < 2 || strings.IndexByte(":.)-", rest[0]) < 0 || scan.IsDigit(rest[1]) {
		return 0, part, false
	}
	return number, scan.TrimBytes(rest[1:]), true
}

// SplitAround is [Split] for a list in which some names have the separator in them, and are kept whole.
func SplitAround(parts [][]byte, list []byte, separator string, whole []string) (_ [][]byte, hasTies bool) {
	if whole == nil {
		return Split(parts, list, separator)
	}
	// Each name is hidden behind a text that no cell has. Longer names go first, as they may hold shorter ones.
	var hide, show []string
	for k, name := range slices.SortedFunc(slices.Values(whole), func(a, b string) int { return len(b) - len(a) }) {
		if pieces, _ := Split(nil, []byte(name), separator); len(pieces) > 1 {
			hidden := "\x00" + strconv.Itoa(k) + "\x00"
			hide, show = append(hide, name, hidden), append(show, hidden, name)
		}
	}
	start, shown := len(parts), strings.NewReplacer(show...)
	parts, hasTies = Split(parts, []byte(strings.NewReplacer(hide...).Replace(string(list))), separator)
	for k := start; k < len(parts); k++ {
		parts[k] = []byte(shown.Replace(string(parts[k])))
	}
	return parts, hasTies
}

// Parts returns the names in a cell that lists tied or ticked options. Those in
// whole are kept in one piece, although they have the separator in them.
func Parts(text, separator string, whole []string) (names []string) {
	parts, _ := SplitAround(nil, []byte(text), separator, whole)
	for _, part := range parts {
		if len(part) > 0 {
			names = append(names, unquoted(string(part)))
		}
	}
	return names
}
