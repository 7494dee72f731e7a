package xlsx

import (
	"archive/zip"
	"bytes"
	"cmp"
	"context"
	"encoding/xml"
	"errors"
	"io"
	"path"
	"slices"
	"strconv"
	"strings"
	"unicode/utf16"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/sheet"
	"clc/profiles/formats/internal/unpack"
)

// book implements [sheet.Book].
type book struct {
	ctx    context.Context
	names  []string
	sheets map[string]*worksheet
	// shared holds the texts that cells refer to by number.
	shared [][]byte
	// styles holds what each style makes of a number.
	styles []numberKind
	// from1904 says that dates count from 1904, as on old Macs.
	from1904 bool
	// neverCalculated says that a program wrote the file without working out its formulas.
	neverCalculated bool
}

type worksheet struct {
	part   *zip.File
	hidden bool
}

type workbookXML struct {
	Properties struct {
		Date1904 string `xml:"date1904,attr"`
	} `xml:"workbookPr"`
	Calculation struct {
		OnLoad string `xml:"fullCalcOnLoad,attr"`
	} `xml:"calcPr"`
	Sheets []struct {
		Name  string `xml:"name,attr"`
		State string `xml:"state,attr"`
		Link  string `xml:"id,attr"`
	} `xml:"sheets>sheet"`
}

func open(ctx context.Context, archive *zip.Reader) (*book, error) {
	var workbook workbookXML
	part := workbookPart(archive)
	links, err := readLinks(archive, strings.ReplaceAll(part.Name, `\`, "/"))
	if err := cmp.Or(err, decode(part, &workbook)); err != nil {
		return nil, err
	}
	b := &book{ctx: ctx, sheets: map[string]*worksheet{}, from1904: isTrue(workbook.Properties.Date1904), neverCalculated: isTrue(workbook.Calculation.OnLoad)}
	targets := map[string]string{}
	for _, link := range links {
		switch kind := path.Base(link.Type); {
		case kind == "worksheet":
			targets[link.ID] = link.Target
		case kind == "sharedStrings" && b.shared == nil:
			b.shared, err = readSharedStrings(ctx, unpack.Find(archive, link.Target))
		case kind == "styles" && b.styles == nil:
			b.styles, err = readStyles(unpack.Find(archive, link.Target))
		}
		if err != nil {
			return nil, err
		}
	}
	for _, s := range workbook.Sheets {
		// A sheet that is only a chart has no cells.
		if target, hasCells := targets[s.Link]; hasCells {
			b.names = append(b.names, s.Name)
			b.sheets[s.Name] = &worksheet{unpack.Find(archive, target), s.State != "" && s.State != "visible"}
		}
	}
	if len(b.names) == 0 {
		return nil, &scan.Error{Cause: "the workbook has no sheet of cells"}
	}
	return b, nil
}

func (b *book) Sheets() []string        { return b.names }
func (b *book) Hidden(name string) bool { return b.sheets[name].hidden }

func (b *book) Rows(name string) sheet.BookRows {
	r := &rows{book: b}
	r.err = r.start(b.sheets[name].part)
	return r
}

func readSharedStrings(ctx context.Context, part *zip.File) ([][]byte, error) {
	texts := [][]byte{}
	if part == nil {
		return texts, nil
	}
	decoder, err := openPart(part)
	if err != nil {
		return nil, err
	}
	for ctx.Err() == nil {
		if _, err := sheet.NextElement(decoder, "si"); errors.Is(err, io.EOF) {
			return texts, nil
		}
		content, err := readText(decoder)
		if err != nil {
			return nil, unpack.ErrDamaged
		}
		texts = append(texts, unescaped(content))
	}
	return nil, ctx.Err()
}

// readText returns the text of the element that was just opened, which may be in
// runs of different styles. It leaves out the guides to pronouncing Japanese.
func readText(decoder *xml.Decoder) (content []byte, err error) {
	for depth, inText := 1, false; depth > 0 && err == nil; {
		var token xml.Token
		token, err = decoder.Token()
		switch token := token.(type) {
		case xml.StartElement:
			inText = token.Name.Local == "t"
			if token.Name.Local == "rPh" {
				err = decoder.Skip()
			} else {
				depth++
			}
		case xml.EndElement:
			depth, inText = depth-1, false
		case xml.CharData:
			if inText {
				content = append(content, token...)
			}
		}
	}
	return content, err
}

// escapes is how Excel writes characters that XML cannot hold, as units of UTF-16. An emoji takes two.
var escapes = scan.Pattern(`(?:_x[[:xdigit:]]{4}_)+`)

func unescaped(content []byte) []byte {
	if !bytes.Contains(content, []byte("_x")) {
		return content
	}
	return escapes().ReplaceAllFunc(content, func(codes []byte) []byte {
		var units []uint16
		for code := range slices.Chunk(codes, len("_x0000_")) {
			if unit, _ := strconv.ParseUint(string(code[2:6]), 16, 16); unit != 0 {
				units = append(units, uint16(unit))
			}
		}
		return []byte(string(utf16.Decode(units)))
	})
}
