// Package xlsx reads the sheets of an Excel workbook.
//
// It does not use excelize, whose stream of rows has neither the type nor the
// number format of a cell, and takes a fault in the XML for the end of the sheet.
package xlsx

import (
	"archive/zip"
	"encoding/xml"
	"path"
	"strings"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/sheet"
	"clc/profiles/formats/internal/table"
	"clc/profiles/formats/internal/unpack"
)

// Format is the format's record.
var Format = scan.Format{
	Name:       "xlsx",
	Title:      "Excel workbook",
	Extensions: []string{"xlsx", "xlsm"},
	IsArchive:  func(archive *zip.Reader) bool { return workbookPart(archive) != nil },
	Read:       read,
}

func read(f *scan.File) error {
	b, err := open(f.Ctx, f.Archive)
	if err != nil {
		return err
	}
	return table.ReadBook(f, sheet.Bounded(b, f.Archive))
}

// workbookPart returns the part that lists the sheets, or nil.
func workbookPart(archive *zip.Reader) *zip.File {
	if usual := unpack.Find(archive, "xl/workbook.xml"); usual != nil {
		return usual
	}
	links, _ := readLinks(archive, "")
	for _, link := range links {
		if strings.HasSuffix(link.Type, "/officeDocument") && strings.Contains(link.Target, "workbook") && path.Ext(link.Target) == ".xml" {
			return unpack.Find(archive, link.Target)
		}
	}
	return nil
}

// link is a relationship: how one part of the archive refers to another.
type link struct {
	ID     string `xml:"Id,attr"`
	Type   string `xml:"Type,attr"`
	Target string `xml:"Target,attr"`
}

// readLinks returns a part's links, with the whole path of each target.
func readLinks(archive *zip.Reader, part string) ([]link, error) {
	var list struct {
		Links []link `xml:"Relationship"`
	}
	folder, name := path.Split(part)
	err := decode(unpack.Find(archive, folder+"_rels/"+name+".rels"), &list)
	for k, link := range list.Links {
		if !path.IsAbs(link.Target) {
			link.Target = path.Join(folder, link.Target)
		}
		list.Links[k].Target = strings.TrimPrefix(link.Target, "/")
	}
	return list.Links, err
}

func openPart(part *zip.File) (*xml.Decoder, error) {
	content, err := unpack.Open(part)
	if err != nil {
		return nil, err
	}
	return sheet.NewDecoder(content), nil
}

func decode[T any](part *zip.File, into *T) error {
	decoder, err := openPart(part)
	if err == nil && decoder.Decode(into) != nil {
		return unpack.ErrDamaged
	}
	return err
}

// isTrue reads a boolean of XML.
func isTrue(value string) bool { return value == "1" || value == "true" }
