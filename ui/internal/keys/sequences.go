package keys

import (
	"bytes"
	"context"
	"io"
	"time"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"
)

const (
	// escapeWait is how long a read waits for more after bytes that may be keys of their own, such as esc.
	escapeWait = 20 * time.Millisecond
	// burstWait takes its place within mouseBurst of a mouse report, when another report is likelier than a key.
	burstWait, mouseBurst = 500 * time.Millisecond, 100 * time.Millisecond
	// sequenceWait is how long it waits for the rest of what cannot be keys.
	sequenceWait = 10 * time.Second
	// sequenceRoom is kept free in each read, to finish a sequence in.
	sequenceRoom = 64
)

// source is input that can be waited for.
type source interface {
	io.Reader
	// await reports whether a read would return within that time.
	await(limit time.Duration) bool
}

// sequenceReader never ends a read inside an escape sequence or a character. Bubble Tea
// takes the pieces for keys, so the m that ends a mouse report would mute a ballot.
// It holds nothing back between reads, because Bubble Tea waits on the file itself.
type sequenceReader struct {
	from      source
	lastMouse time.Time
}

func (r *sequenceReader) Read(buffer []byte) (int, error) {
	n, err := r.from.Read(buffer[:max(len(buffer)-sequenceRoom, len(buffer)/2, min(len(buffer), 1))])
	for err == nil {
		if bytes.Contains(buffer[:n], []byte("\x1b[<")) || bytes.Contains(buffer[:n], []byte("\x1b[M")) {
			r.lastMouse = time.Now()
		}
		start, mayBeKeys := unfinished(buffer[:n])
		if start == n {
			break
		}
		// After a full buffer, Bubble Tea would hold the last keys back until more came.
		if n >= len(buffer)-1 || !r.from.await(r.patience(mayBeKeys)) {
			if !mayBeKeys {
				n = start
			}
			break
		}
		var more int
		more, err = r.from.Read(buffer[n : n+1])
		n += more
	}
	return n, err
}

func (r *sequenceReader) patience(mayBeKeys bool) time.Duration {
	switch {
	case !mayBeKeys:
		return sequenceWait
	case time.Since(r.lastMouse) < mouseBurst:
		return burstWait
	}
	return escapeWait
}

// unfinished returns where the incomplete sequence or character at the end of data starts, or
// the length of data if there is none. It reports whether those bytes could also be whole keys.
func unfinished(data []byte) (start int, mayBeKeys bool) {
	if start = bytes.LastIndexByte(data, ansi.ESC); start >= 0 {
		const oldMouseLength = len("\x1b[Mbxy")
		switch tail := string(data[start:]); {
		case tail == "\x1b", tail == "\x1b[", tail == "\x1bO":
			return start, true
		case tail[1] != '[':
		case tail[2] == 'M' && len(tail) <= oldMouseLength:
			// The old kind of report has three raw bytes, which are not characters.
			if len(tail) == oldMouseLength {
				return len(data), false
			}
			return start, false
		case !bytes.ContainsFunc(data[start+2:], func(r rune) bool { return r < '0' || r > '?' }):
			return start, false
		}
	}
	for start = len(data) - 1; start >= max(len(data)-utf8.UTFMax, 0); start-- {
		if utf8.RuneStart(data[start]) {
			if !utf8.FullRune(data[start:]) {
				// A terminal that is not set to UTF-8 sends such a byte for a key.
				return start, true
			}
			break
		}
	}
	return len(data), false
}

// FromStream returns the input of a remote terminal, for Bubble Tea to read. However the
// network cuts it up, no mouse report arrives as keys. It stops reading when ctx ends.
func FromStream(ctx context.Context, input io.Reader) io.Reader {
	s := &stream{chunks: make(chan []byte)}
	go s.fill(ctx, input)
	return &sequenceReader{from: s}
}

// stream is a [source] for input that has no deadlines. It reads one chunk ahead.
type stream struct {
	chunks  chan []byte
	pending []byte
	// err is set before chunks is closed.
	err error
}

func (s *stream) fill(ctx context.Context, input io.Reader) {
	defer close(s.chunks)
	var buffer [256]byte
	for s.err == nil {
		var n int
		if n, s.err = input.Read(buffer[:]); n == 0 {
			continue
		}
		select {
		case s.chunks <- bytes.Clone(buffer[:n]):
		case <-ctx.Done():
			s.err = io.EOF
		}
	}
}

func (s *stream) await(limit time.Duration) bool {
	if len(s.pending) > 0 {
		return true
	}
	select {
	case s.pending = <-s.chunks:
		return s.pending != nil
	case <-time.After(limit):
		return false
	}
}

func (s *stream) Read(buffer []byte) (int, error) {
	if len(s.pending) == 0 {
		if s.pending = <-s.chunks; s.pending == nil {
			return 0, s.err
		}
	}
	n := copy(buffer, s.pending)
	s.pending = s.pending[n:]
	return n, nil
}
