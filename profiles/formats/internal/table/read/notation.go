package read

import (
	"bytes"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
)

// notations notices scores that are written in ways which cannot be compared.
type notations struct {
	// outOf is a cell such as 4/5, which counts as 0.8, and plain is a number above 1.
	outOf, plain []byte
	// hollow has only empty stars, and so counts as 0 however many they are.
	hollow []byte
}

var outOfSome = scan.Pattern(`^\s*[\d.,]+/(3|4|5|6|7|10|20|100)\s*$`)

// clash returns what an earlier cell has against this one, or "".
func (n *notations) clash(text []byte, m cell.Mark) string {
	switch {
	case m.Kind == cell.Score && m.Value == 0 && bytes.Contains(text, []byte("☆")):
		if n.hollow == nil {
			n.hollow = bytes.Clone(text)
		} else if bytes.Count(n.hollow, []byte("☆")) != bytes.Count(text, []byte("☆")) {
			return "and " + scan.Quote(n.hollow) + " would both count as 0, as only filled stars count; write ★ or numbers"
		}
		return ""
	case !m.HasValue():
		return ""
	case m.Value <= 1 && n.outOf == nil && bytes.IndexByte(text, '/') >= 0 && outOfSome().Match(text):
		n.outOf = bytes.Clone(text)
	case m.Value > 1 && n.plain == nil && bytes.IndexByte(text, '/') < 0:
		n.plain = bytes.Clone(text)
	}
	if n.outOf == nil || n.plain == nil {
		return ""
	}
	return "cannot be compared with the other scores, as " + scan.Quote(n.outOf) + " is a fraction and " + scan.Quote(n.plain) + " is not; write them all alike"
}
