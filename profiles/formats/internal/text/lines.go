// Package text turns a file, however it was saved, into lines of UTF-8.
package text

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
)

// MaxLine is the most bytes that a line may have.
const MaxLine = 4 << 20

const (
	blockSize = 256 << 10
	// lookahead is held back from each block, so that the last block is never tiny.
	lookahead = 32 << 10
)

// Fault is an error that is the file's, not that of what delivers it.
type Fault struct{ cause string }

func (f *Fault) Error() string { return f.cause }

var (
	errLongLine = &Fault{fmt.Sprintf("a line may be at most %d MiB long", MaxLine>>20)}
	errBinary   = &Fault{"this is a binary file, not text"}
)

// Lines reads lines that end in LF, CRLF or CR. Its memory depends only on the
// longest line.
type Lines struct {
	// Number counts the lines returned so far. After a fault it is the line at fault.
	Number int
	// FirstLegacy is the first line that was not UTF-8 and was read as
	// Windows-1252, or 0.
	FirstLegacy int

	source io.Reader
	// label names the encoding, if it was given. replaces says that its decoder
	// puts U+FFFD for bytes that it does not know.
	label    string
	replaces bool
	// legacy holds the first lines that were not UTF-8, as they were.
	legacy []byte
	buffer []byte
	// pending is the end of buffer, an unfinished line.
	pending []byte
	// block holds whole lines that are ready, each ending in LF.
	block           []byte
	fenced, sampled bool
	err             error
}

// NewLines reads UTF-8, UTF-16, UTF-32 or Windows-1252 from r.
func NewLines(r io.Reader) *Lines { return &Lines{source: AsEightBit(r)} }

// Next returns the next line without its end. It is valid until the next call.
func (l *Lines) Next() (line []byte, ok bool) {
	if len(l.block) == 0 && len(l.ahead()) == 0 {
		return nil, false
	}
	end := bytes.IndexByte(l.block, '\n')
	line, l.block = l.block[:end], l.block[end+1:]
	l.Number++
	return line, true
}

// NearEnd reports whether at most 32 KiB of lines are left.
func (l *Lines) NearEnd() bool { return l.err != nil && len(l.block) <= lookahead }

// Sample returns the first lines without consuming them: about 256 KiB, and more
// where that is only a few. Call it before Next, as often as needed.
func (l *Lines) Sample() []byte {
	if l.sampled {
		return l.block
	}
	l.sampled = true
	const fewest = 32
	var sample []byte
	for len(l.ahead()) > 0 {
		sample, l.block = append(sample, l.block...), nil
		l.Number = bytes.Count(sample, []byte{'\n'})
		if l.Number >= fewest || len(sample) > 2*MaxLine {
			break
		}
	}
	if l.Err() != nil {
		return nil
	}
	l.Number, l.fenced = 0, bytes.HasPrefix(bytes.TrimSpace(sample), fence)
	l.block = l.withoutFences(sample)
	return l.block
}

var fence = []byte("```")

// withoutFences empties the lines that enclose text copied from Markdown.
func (l *Lines) withoutFences(block []byte) []byte {
	if !l.fenced {
		return block
	}
	var kept []byte
	for line := range bytes.Lines(block) {
		if bytes.HasPrefix(bytes.TrimSpace(line), fence) {
			line = []byte{'\n'}
		}
		kept = append(kept, line...)
	}
	return kept
}

// ahead returns some of the lines to come. It is empty only at the end or on a fault.
func (l *Lines) ahead() []byte {
	for len(l.block) == 0 && l.err == nil {
		l.fill()
	}
	return l.block
}

// Err returns why the lines ended, or nil if they have not or the input did.
func (l *Lines) Err() error {
	if errors.Is(l.err, io.EOF) {
		return nil
	}
	return l.err
}

func (l *Lines) fill() {
	l.buffer = append(l.buffer[:0], l.pending...)
	for full := len(l.buffer) + blockSize; len(l.buffer) < full && l.err == nil; {
		var n int
		l.buffer = slices.Grow(l.buffer, 4096)
		n, l.err = l.source.Read(l.buffer[len(l.buffer):min(full, cap(l.buffer))])
		l.buffer = l.buffer[:len(l.buffer)+n]
	}
	if l.Err() != nil {
		return
	}
	if at := bytes.IndexByte(l.buffer, 0); at >= 0 {
		l.Number, l.err = l.Number+1+bytes.Count(l.buffer[:at], []byte{'\n'}), errBinary
		return
	}
	if len(l.buffer) > MaxLine && !bytes.ContainsAny(l.buffer[:MaxLine+1], "\r\n") {
		l.Number, l.err = l.Number+1, errLongLine
		return
	}
	end := l.endOfWholeLines()
	l.pending = l.buffer[end:]
	l.block = l.withoutFences(l.asUTF8(withLF(l.buffer[:end])))
}

func (l *Lines) endOfWholeLines() int {
	if l.err == nil {
		// A CR at the very end may be half of a CRLF.
		return bytes.LastIndexAny(bytes.TrimSuffix(l.buffer[:len(l.buffer)-lookahead], []byte{'\r'}), "\r\n") + 1
	}
	if len(l.buffer) > 0 && l.buffer[len(l.buffer)-1] != '\n' {
		l.buffer = append(l.buffer, '\n')
	}
	return len(l.buffer)
}

// withLF rewrites every line end as LF, in place.
func withLF(block []byte) []byte {
	done := block[:0]
	for {
		before, after, found := bytes.Cut(block, []byte{'\r'})
		if !found && len(done) == 0 {
			return block
		}
		done = append(done, before...)
		if !found {
			return done
		}
		block = after
		if len(after) == 0 || after[0] != '\n' {
			done = append(done, '\n')
		}
	}
}
