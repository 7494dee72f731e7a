package sheet

import (
	"bytes"
	"encoding/binary"
	"math/bits"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/text"
)

// Delimited reads CSV and its kin. Unlike encoding/csv it allocates nothing for
// a row, and allows spaces around a quoted cell, and curly quotes.
type Delimited struct {
	lines     *text.Lines
	separator byte
	cells     [][]byte
	// unquoted backs the cells of a row that has quotes.
	unquoted []byte
	err      error
}

// NewDelimited reads rows whose cells have that separator between them.
func NewDelimited(lines *text.Lines, separator byte) *Delimited {
	return &Delimited{lines: lines, separator: separator}
}

// Err implements [Rows].
func (d *Delimited) Err() error { return d.err }

var curlyOpen, curlyClose = []byte("“"), []byte("”")

// Next implements [Rows].
func (d *Delimited) Next() ([][]byte, int) {
	line, ok := d.lines.Next()
	if !ok || d.err != nil {
		return nil, 0
	}
	number := d.lines.Number
	if bytes.IndexByte(line, '"') >= 0 || bytes.IndexByte(line, curlyOpen[0]) >= 0 && bytes.Contains(line, curlyOpen) {
		return d.splitQuoted(line), number
	}
	cells, start := d.cells[:0], 0
	for at := 0; at < len(line); at += 64 {
		for found := matches(line[at:], d.separator); found != 0; found &= found - 1 {
			end := at + bits.TrailingZeros64(found)
			cells, start = append(cells, line[start:end]), end+1
		}
	}
	d.cells = append(cells, line[start:])
	return d.cells, number
}

// matches returns a bit for each of the first 64 bytes of text, set where the byte is c.
// It tests eight bytes at once, which spares a branch that cannot be predicted for each.
func matches(text []byte, c byte) (found uint64) {
	const ones, lowBits, gather = 0x0101010101010101, 0x7f7f7f7f7f7f7f7f, 0x0102040810204080
	size := min(len(text), 64)
	if size < 8 {
		for at, b := range text {
			if b == c {
				found |= 1 << at
			}
		}
		return found
	}
	for next := 0; next < size; next += 8 {
		// The last word overlaps the one before it.
		at := min(next, size-8)
		differences := binary.LittleEndian.Uint64(text[at:]) ^ ones*uint64(c)
		zeros := ^((differences&lowBits + lowBits) | differences | lowBits)
		found |= (zeros >> 7 * gather >> 56) << (at & 63)
	}
	return found
}

func (d *Delimited) splitQuoted(line []byte) [][]byte {
	d.unquoted, d.cells = d.unquoted[:0], d.cells[:0]
	for more := true; more; {
		start := len(d.unquoted)
		if inside, found := bytes.CutPrefix(bytes.TrimLeft(line, " "), []byte{'"'}); found {
			if line, found = d.readQuoted(inside); !found {
				return nil
			}
		} else {
			line = d.readCurlyQuoted(line)
		}
		rest := line
		end := bytes.IndexByte(line, d.separator)
		if more = end >= 0; more {
			rest, line = line[:end], line[end+1:]
		}
		d.unquoted = append(d.unquoted, rest...)
		d.cells = append(d.cells, d.unquoted[start:len(d.unquoted):len(d.unquoted)])
	}
	return d.cells
}

// readQuoted reads up to the closing quote, over as many lines as it takes, and
// returns what follows it.
func (d *Delimited) readQuoted(line []byte) (rest []byte, closed bool) {
	first := d.lines.Number
	for more := true; more && len(d.unquoted) <= text.MaxLine; {
		end := bytes.IndexByte(line, '"')
		if end < 0 {
			d.unquoted = append(append(d.unquoted, line...), '\n')
			line, more = d.lines.Next()
			continue
		}
		d.unquoted, line = append(d.unquoted, line[:end]...), line[end+1:]
		if len(line) > 0 && line[0] == '"' {
			d.unquoted, line = append(d.unquoted, '"'), line[1:]
			continue
		}
		// Text after a quote that took in several lines shows that ballots were swallowed.
		if d.lines.Number == first || d.endsCell(line) {
			return line, true
		}
		break
	}
	d.err = &scan.Error{Line: first, Column: len(d.cells) + 1, Cause: "this cell's quote is never closed"}
	return nil, false
}

func (d *Delimited) endsCell(rest []byte) bool {
	rest = bytes.TrimLeft(rest, " ")
	return len(rest) == 0 || rest[0] == d.separator
}

// readCurlyQuoted reads a cell that a word processor has put in curly quotes.
func (d *Delimited) readCurlyQuoted(line []byte) (rest []byte) {
	if after, found := bytes.CutPrefix(bytes.TrimLeft(line, " "), curlyOpen); found {
		if inside, rest, closed := bytes.Cut(after, curlyClose); closed && d.endsCell(rest) {
			d.unquoted = append(d.unquoted, inside...)
			return rest
		}
	}
	return line
}
