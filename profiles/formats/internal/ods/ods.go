// Package ods reads the sheets of an OpenDocument spreadsheet, as LibreOffice saves it.
package ods

import (
	"archive/zip"
	"bytes"
	"cmp"
	"context"
	"encoding/xml"
	"errors"
	"fmt"
	"io"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/sheet"
	"clc/profiles/formats/internal/table"
	"clc/profiles/formats/internal/text"
	"clc/profiles/formats/internal/unpack"
)

// Format is the format's record.
var Format = scan.Format{
	Name:       "ods",
	Title:      "OpenDocument spreadsheet",
	Extensions: []string{"ods"},
	IsArchive:  isSpreadsheet,
	Read:       read,
}

func isSpreadsheet(archive *zip.Reader) bool {
	const kind = "application/vnd.oasis.opendocument.spreadsheet"
	content, err := unpack.Open(unpack.Find(archive, "mimetype"))
	if err != nil {
		return false
	}
	start, _ := text.Peek(content, len(kind))
	return string(start) == kind
}

func read(f *scan.File) error {
	b, err := open(f.Ctx, f.Archive)
	if err != nil {
		return err
	}
	return table.ReadBook(f, sheet.Bounded(b, f.Archive))
}

// book implements [sheet.Book].
type book struct {
	ctx    context.Context
	names  []string
	sheets map[string]worksheet
}

type worksheet struct {
	// content is the sheet's XML.
	content []byte
	hidden  bool
}

// open finds where each sheet is in the one part that holds them all.
func open(ctx context.Context, archive *zip.Reader) (*book, error) {
	content, err := readPart(archive, "content.xml")
	if err != nil {
		return nil, err
	}
	b := &book{ctx: ctx, sheets: map[string]worksheet{}}
	if b.findSheets(content) != nil || len(b.names) == 0 {
		if manifest, _ := readPart(archive, "META-INF/manifest.xml"); bytes.Contains(manifest, []byte("encryption-data")) {
			return nil, &scan.Error{Cause: "the spreadsheet has a password; save it without one"}
		}
		return nil, unpack.ErrDamaged
	}
	return b, nil
}

func readPart(archive *zip.Reader, name string) ([]byte, error) {
	part, err := unpack.Open(unpack.Find(archive, name))
	if err != nil {
		return nil, err
	}
	return io.ReadAll(part)
}

func (b *book) findSheets(content []byte) error {
	decoder := xml.NewDecoder(bytes.NewReader(content))
	style, hiddenStyles := "", map[string]bool{}
	for b.ctx.Err() == nil {
		start := decoder.InputOffset()
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return err
		}
		element, _ := token.(xml.StartElement)
		switch element.Name.Local {
		case "style":
			style = sheet.Attribute(element, "name")
		case "table-properties":
			hiddenStyles[style] = sheet.Attribute(element, "display") == "false"
		case "table":
			if err := decoder.Skip(); err != nil {
				return err
			}
			name := cmp.Or(sheet.Attribute(element, "name"), fmt.Sprint("Sheet", len(b.names)+1))
			b.names = append(b.names, name)
			b.sheets[name] = worksheet{content[start:decoder.InputOffset()], hiddenStyles[sheet.Attribute(element, "style-name")]}
		}
	}
	return b.ctx.Err()
}

func (b *book) Sheets() []string        { return b.names }
func (b *book) Hidden(name string) bool { return b.sheets[name].hidden }

func (b *book) Rows(name string) sheet.BookRows {
	return &rows{decoder: xml.NewDecoder(bytes.NewReader(b.sheets[name].content))}
}
