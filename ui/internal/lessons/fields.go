package lessons

import (
	"bytes"
	"fmt"
	"io"
	"strings"

	"clc/profiles/formats"
)

// maxBytes bounds a lesson file.
const maxBytes = 1 << 20

// Read reads a lesson in any encoding that a ballot file may have.
func Read(name string, r io.Reader, known *Experiments) (*Lesson, error) {
	content, err := io.ReadAll(io.LimitReader(r, maxBytes+1))
	if err != nil {
		return nil, err
	}
	if len(content) > maxBytes {
		return nil, &formats.Error{File: name, Cause: "a lesson may have at most 1 MiB"}
	}
	text, err := formats.ReadText(bytes.NewReader(content))
	if err != nil {
		return nil, &formats.Error{File: name, Cause: err.Error()}
	}
	return Parse(name, text, known)
}

// field is "key: value" with the indented lines that continue it.
type field struct {
	key  string
	line int
	// lines[k] is from line+k of the file, so that errors in an election can name theirs.
	lines       []string
	experiments *Experiments
}

// value joins the lines as prose.
func (f field) value() string { return strings.Join(strings.Fields(strings.Join(f.lines, " ")), " ") }

func splitFields(name, text string) ([]field, error) {
	var fields []field
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\u00a0", " ").Replace(text)
	for k, line := range strings.Split(text, "\n") {
		trimmed := strings.TrimSpace(line)
		if line = strings.TrimRight(line, " \t"); strings.HasPrefix(trimmed, "#") {
			line, trimmed = "", ""
		}
		key, value, found := strings.Cut(line, ":")
		switch continues := line != trimmed || line == ""; {
		case continues && len(fields) > 0:
			last := &fields[len(fields)-1]
			last.lines = append(last.lines, line)
		case line == "":
		case !found:
			return nil, &formats.Error{File: name, Line: k + 1, Cause: fmt.Sprintf(`expected "key: value", not %.40q; indent a line that continues the one above`, trimmed)}
		default:
			fields = append(fields, field{key: strings.ToLower(strings.TrimSpace(key)), line: k + 1, lines: []string{value}})
		}
	}
	return fields, nil
}
