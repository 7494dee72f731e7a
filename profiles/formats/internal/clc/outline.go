package clc

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"clc/profiles/formats/internal/scan"
)

// The kinds of line, besides the keys of headers and planes, and "" for blanks and comments.
const (
	ballotLine = "ballot"
	rowLine    = "row"
)

// sourceLine is a line of a .clc file as it was typed.
type sourceLine struct {
	text, kind string
	// comment ends the line, and includes the spaces before it.
	comment string
	// end is, on a matrix's first line, the index after its last row.
	end int
}

// with returns other content under the line's indentation and comment.
func (l sourceLine) with(content string) string {
	return strings.TrimSuffix(l.text, strings.TrimLeftFunc(l.text, scan.IsSpace)) + content + l.comment
}

// outline tells apart the lines of a file that was read without error.
func outline(source []string) []sourceLine {
	lines := make([]sourceLine, len(source))
	r := outliners.Get().(*parser)
	defer outliners.Put(r)
	var options, rowsLeft, matrix int
	for k, text := range source {
		r.load(text)
		lines[k].text = text
		if r.Done() {
			continue
		}
		kind := rowLine
		if rowsLeft > 0 {
			rowsLeft, lines[matrix].end = rowsLeft-1, k+1
		} else {
			kind = cmp.Or(r.readKey(), ballotLine)
		}
		switch names := r.skipToComment(kind); kind {
		case "options":
			options = names
		case "matrix":
			rowsLeft, matrix = options, k
		}
		lines[k].kind = kind
		if r.At < len(text) {
			lines[k].comment = text[len(strings.TrimRightFunc(text[:r.At], scan.IsSpace)):]
		}
	}
	return lines
}

// skipToComment passes the content of a line, and counts the names in it.
func (r *parser) skipToComment(kind string) (names int) {
	for kind != "title" && !r.Done() {
		start := r.At
		if r.Take(reserved) {
			if kind == "name" {
				break
			}
		} else if _, err := r.readName(); err == nil {
			names++
		} else if r.At == start {
			break
		}
	}
	r.readText()
	return names
}

// firstOf returns the index of the first old line of one of those kinds, or the
// number of lines.
func (w *writer) firstOf(kinds ...string) int {
	if k := slices.IndexFunc(w.old, func(line sourceLine) bool { return slices.Contains(kinds, line.kind) }); k >= 0 {
		return k
	}
	return len(w.old)
}

// startOfBody returns the index of the first vote, or of the comments right above
// it unless they open the file.
func (w *writer) startOfBody() int {
	first := w.firstOf(ballotLine, "matrix", "space")
	k := first
	for k > 0 && w.old[k-1].kind == "" && scan.Trim(w.old[k-1].text) != "" {
		k--
	}
	if k == 0 {
		return first
	}
	return k
}

// outliners are reused because a parser is large, and a screen asks for comments line by line.
var outliners = sync.Pool{New: func() any { return newParser(nil, false) }}
