package xlsx

import (
	"archive/zip"
	"bufio"
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/sheet"
	"clc/profiles/formats/internal/text"
	"clc/profiles/formats/internal/unpack"
)

// rows implements [sheet.BookRows].
type rows struct {
	book    *book
	decoder *xml.Decoder
	// coming holds the merged ranges that start on later rows, in order.
	coming []sheet.Range
	merges sheet.Merges
	cells  [][]byte
	line   int
	hidden int
	err    error
}

func (r *rows) start(part *zip.File) (err error) {
	r.coming, err = readMerges(part)
	if err != nil {
		return err
	}
	r.decoder, err = openPart(part)
	return err
}

func (r *rows) HiddenRows() int { return r.hidden }

func (r *rows) Err() error {
	if _, placed := errors.AsType[*scan.Error](r.err); placed {
		return r.err
	}
	if r.err == nil || errors.Is(r.err, io.EOF) {
		return nil
	}
	return unpack.ErrDamaged
}

func (r *rows) Next() ([][]byte, int) {
	for r.err == nil {
		var cells [][]byte
		cells, r.err = r.readRow()
		if cells != nil {
			return cells, r.line
		}
	}
	return nil, 0
}

// readRow returns nil for a row without a value.
func (r *rows) readRow() ([][]byte, error) {
	row, err := sheet.NextElement(r.decoder, "row")
	if err := cmp.Or(err, r.book.ctx.Err()); err != nil {
		return nil, err
	}
	number, _ := scan.SmallNumber([]byte(sheet.Attribute(row, "r")))
	r.line, r.cells = max(number, r.line+1), r.cells[:0]
	if err := sheet.EachChild(r.decoder, r.readCell); err != nil {
		return nil, err
	}
	for len(r.coming) > 0 && r.coming[0].Top <= r.line {
		r.merges.Add(r.coming[0])
		r.coming = r.coming[1:]
	}
	cells, err := r.merges.Fill(r.cells, r.line)
	if cells != nil && isTrue(sheet.Attribute(row, "hidden")) {
		r.hidden++
	}
	// Cells that have only a style make a row no longer.
	for len(cells) > 0 && len(cells[len(cells)-1]) == 0 {
		cells = cells[:len(cells)-1]
	}
	return cells, err
}

// cell is what a workbook stores of one cell.
type cell struct {
	kind, value          string
	style                int
	hasValue, hasFormula bool
}

func (r *rows) readCell(element xml.StartElement) error {
	if element.Name.Local != "c" {
		return r.decoder.Skip()
	}
	c := cell{kind: sheet.Attribute(element, "t")}
	c.style, _ = scan.SmallNumber([]byte(sheet.Attribute(element, "s")))
	if err := sheet.EachChild(r.decoder, func(part xml.StartElement) error { return c.read(r.decoder, part) }); err != nil {
		return err
	}
	column, _, placed := placeOf(sheet.Attribute(element, "r"))
	if !placed {
		column = len(r.cells)
	}
	value, err := r.book.valueOf(c)
	if err != nil || column >= sheet.MaxColumns {
		return unpack.ErrDamaged
	}
	if len(value) == 0 && placed && column > len(r.cells) {
		return nil
	}
	for len(r.cells) <= column {
		r.cells = append(r.cells, nil)
	}
	r.cells[column] = value
	return nil
}

func (c *cell) read(decoder *xml.Decoder, part xml.StartElement) error {
	switch part.Name.Local {
	case "is":
		content, err := readText(decoder)
		c.value, c.hasValue = string(content), true
		return err
	case "v":
		c.hasValue = true
		return decoder.DecodeElement(&c.value, &part)
	case "f":
		c.hasFormula = true
	}
	return decoder.Skip()
}

func (b *book) valueOf(c cell) ([]byte, error) {
	isText := c.kind == "str" || c.kind == "inlineStr"
	switch {
	// Programs that cannot work formulas out store nothing, or else 0.
	case c.hasFormula && (!c.hasValue || c.value == "" && !isText || c.value == "0" && b.neverCalculated):
		return sheet.NoStoredValue, nil
	case c.value == "":
		return nil, nil
	case isText:
		return unescaped([]byte(c.value)), nil
	case c.kind == "s":
		k, ok := scan.SmallNumber([]byte(strings.TrimSpace(c.value)))
		if !ok || k >= len(b.shared) {
			return nil, unpack.ErrDamaged
		}
		return b.shared[k], nil
	case c.kind == "e":
		return sheet.ErrorCell(c.value), nil
	case c.kind == "b":
		return []byte(strings.ToUpper(strconv.FormatBool(isTrue(c.value)))), nil
	case c.kind == "d":
		return []byte(sheet.ISODate(c.value)), nil
	}
	return []byte(b.number(c.value, c.style)), nil
}

// placeOf reads a place such as "B7" as a column from 0 and a row from 1.
func placeOf(place string) (column, row int, ok bool) {
	letters := 0
	for ; letters < min(len(place), 4) && 'A' <= place[letters] && place[letters] <= 'Z'; letters++ {
		column = 26*column + int(place[letters]-'A') + 1
	}
	row, ok = scan.SmallNumber([]byte(place[letters:]))
	return column - 1, row, ok && letters > 0
}

var mergeTag = scan.Pattern(`^(?:\w+:)?mergeCell\s[^>]*\bref\s*=\s*["'](\w+):(\w+)["']`)

// readMerges returns a sheet's merged ranges, from the top down. They are listed
// after the rows, and this gets there many times faster than an XML decoder.
func readMerges(part *zip.File) (ranges []sheet.Range, err error) {
	content, err := unpack.Open(part)
	if err != nil {
		return nil, err
	}
	for tags := bufio.NewReader(text.AsEightBit(content)); err == nil || errors.Is(err, bufio.ErrBufferFull); {
		var tag []byte
		tag, err = tags.ReadSlice('<')
		if len(tag) < len(`mergeCell ref="A1:B1"`) || !bytes.Contains(tag, []byte("mergeCell")) {
			continue
		}
		if corners := mergeTag().FindSubmatch(tag); corners != nil {
			left, top, _ := placeOf(string(corners[1]))
			right, bottom, _ := placeOf(string(corners[2]))
			ranges = append(ranges, sheet.Range{Top: top, Bottom: bottom, Left: left, Right: right})
		}
	}
	if !errors.Is(err, io.EOF) {
		return nil, err
	}
	slices.SortFunc(ranges, func(a, b sheet.Range) int { return a.Top - b.Top })
	return ranges, nil
}
