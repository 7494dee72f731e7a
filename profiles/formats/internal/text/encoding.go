package text

import (
	"bytes"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// legacySample is about how many bytes are kept to judge an encoding by.
const legacySample = 8 << 10

// fileMarks are the byte order mark and the Ctrl-Z with which DOS ended a file.
var fileMarks = [][]byte{[]byte("\ufeff"), {0x1a}}

// Peek returns the first n bytes of r, or all it has, and a reader of the whole.
func Peek(r io.Reader, n int) (start []byte, whole io.Reader) {
	start = make([]byte, n)
	var filled int
	var err error
	for filled < n && err == nil {
		var more int
		more, err = r.Read(start[filled:])
		filled += more
	}
	if err != nil {
		// A terminal would not repeat its end of input.
		r = failed{err}
	}
	return start[:filled], io.MultiReader(bytes.NewReader(start[:filled]), r)
}

// AsEightBit decodes UTF-16 and UTF-32, and passes anything else through.
func AsEightBit(r io.Reader) io.Reader {
	start, whole := Peek(r, 512)
	if wide := wideEncoding(start); wide != nil {
		return wide.NewDecoder().Reader(whole)
	}
	return whole
}

type failed struct{ err error }

func (f failed) Read([]byte) (int, error) { return 0, f.err }

func wideEncoding(start []byte) encoding.Encoding {
	var zeros [2]int
	for k, c := range start {
		if c == 0 {
			zeros[k%2]++
		}
	}
	// Without a mark, UTF-16 shows in the high bytes of mostly Latin text.
	mostly := func(parity int) bool {
		return len(start) >= 4 && zeros[parity] > len(start)/4 && zeros[1-parity] <= len(start)/50
	}
	marked := func(mark string) bool { return bytes.HasPrefix(start, []byte(mark)) }
	switch {
	case marked("\xff\xfe\x00\x00"), marked("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case marked("\xff\xfe"), marked("\xfe\xff"), mostly(1):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case mostly(0):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// asUTF8 drops file marks, which joined files have on any line, and reads
// each byte that is not UTF-8 as Windows-1252.
func (l *Lines) asUTF8(block []byte) []byte {
	for _, mark := range fileMarks {
		if bytes.Contains(block, mark) {
			block = bytes.ReplaceAll(block, mark, nil)
		}
	}
	if l.label != "" {
		return l.checkDecoded(block)
	}
	if utf8.Valid(block) {
		return block
	}
	decoded, number := make([]byte, 0, len(block)+len(block)/8), l.Number
	for line := range bytes.Lines(block) {
		number++
		if utf8.Valid(line) {
			decoded = append(decoded, line...)
			continue
		}
		if l.FirstLegacy == 0 {
			l.FirstLegacy = number
		}
		if len(l.legacy) < legacySample {
			l.legacy = append(l.legacy, line...)
		}
		for len(line) > 0 {
			c, size := utf8.DecodeRune(line)
			if size == 1 {
				c = charmap.Windows1252.DecodeByte(line[0])
			}
			decoded, line = utf8.AppendRune(decoded, c), line[size:]
		}
	}
	return decoded
}
