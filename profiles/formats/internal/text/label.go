package text

import (
	"bytes"
	"fmt"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// Lookup returns the encoding with that WHATWG label.
func Lookup(label string) (encoding.Encoding, error) {
	found, err := htmlindex.Get(label)
	// The standard maps a few unsafe encodings to one that decodes nothing.
	if err != nil || found == encoding.Replacement {
		return nil, fmt.Errorf("unknown encoding %q; use a label such as utf-8, windows-1251, shift_jis or gbk", label)
	}
	// The standard decodes GBK as its superset, which has characters of four bytes.
	if found == simplifiedchinese.GBK {
		return simplifiedchinese.GB18030, nil
	}
	return found, nil
}

// NewLinesIn reads r in the encoding with that label, unless it starts with a
// byte order mark. Bytes that the encoding does not have are a fault.
func NewLinesIn(r io.Reader, label string) (*Lines, error) {
	found, err := Lookup(label)
	if err != nil {
		return nil, err
	}
	decoder := unicode.BOMOverride(found.NewDecoder())
	if found == unicode.UTF8 {
		// Left as it is, a U+FFFD that the text really has is no fault.
		decoder = unicode.BOMOverride(transform.Nop)
	}
	return &Lines{source: transform.NewReader(r, decoder), label: label, replaces: found != unicode.UTF8}, nil
}

// checkDecoded looks for what a decoder could not decode.
func (l *Lines) checkDecoded(block []byte) []byte {
	sound := func(text []byte) bool {
		return utf8.Valid(text) && (!l.replaces || !bytes.Contains(text, []byte("\ufffd")))
	}
	if sound(block) {
		return block
	}
	for line := range bytes.Lines(block) {
		l.Number++
		if !sound(line) {
			break
		}
	}
	l.err = &Fault{fmt.Sprintf("this line is not in the encoding %q; try another --encoding", l.label)}
	return nil
}

// IsUTF8Despite reports whether a file's start is plainly UTF-8, which that label
// would garble. Other encodings hardly ever give valid UTF-8 beyond ASCII.
func IsUTF8Despite(label string, start []byte) bool {
	found, _ := Lookup(label)
	if end := bytes.LastIndexByte(start, '\n'); end >= 0 {
		start = start[:end]
	}
	return found != unicode.UTF8 && !bytes.HasPrefix(start, []byte("\ufeff")) && utf8.Valid(start) && utf8.RuneCount(start) < len(start)
}
