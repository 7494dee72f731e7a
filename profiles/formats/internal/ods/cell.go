package ods

import (
	"encoding/xml"
	"slices"
	"strings"
	"time"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/sheet"
)

// readText returns the paragraphs of the cell that was just opened, without its
// comments and drawings, and whether it has any.
func readText(decoder *xml.Decoder) (shown []byte, hasText bool, err error) {
	for depth := 1; depth > 0 && err == nil; {
		var token xml.Token
		token, err = decoder.Token()
		switch token := token.(type) {
		case xml.StartElement:
			switch name := token.Name.Local; {
			case depth == 1 && name != "p" && name != "h", name == "annotation", name == "ruby-text":
				err = decoder.Skip()
				continue
			case depth == 1 && hasText, name == "line-break":
				shown = append(shown, '\n')
			case name == "s", name == "tab":
				shown = append(shown, ' ')
			}
			depth, hasText = depth+1, true
		case xml.EndElement:
			depth--
		case xml.CharData:
			if depth > 1 {
				shown = append(shown, token...)
			}
		}
	}
	return shown, hasText, err
}

// errorCode is what a spreadsheet shows for a formula that failed.
var errorCode = scan.Pattern(`^(#[A-Z/0]+[!?]|#N/A|Err:\d+)$`)

func valueOf(cell xml.StartElement, shown []byte, hasText bool) []byte {
	kind, isFormula := sheet.Attribute(cell, "value-type"), sheet.Attribute(cell, "formula") != ""
	// LibreOffice adds a second value-type, in a namespace of its own, for errors.
	failed := slices.ContainsFunc(cell.Attr, func(a xml.Attr) bool { return a.Name.Local == "value-type" && a.Value == "error" })
	if failed || isFormula && errorCode().Match(shown) {
		return sheet.ErrorCell(string(shown))
	}
	var stored string
	switch kind {
	case "percentage":
		stored = sheet.Percent(sheet.Attribute(cell, "value"))
	case "float", "currency":
		stored = sheet.Number(sheet.Attribute(cell, "value"))
	case "date":
		stored = sheet.ISODate(sheet.Attribute(cell, "date-value"))
	case "time":
		stored = clock(sheet.Attribute(cell, "time-value"))
	case "boolean":
		stored = strings.ToUpper(sheet.Attribute(cell, "boolean-value"))
	case "string":
		stored = sheet.Attribute(cell, "string-value")
	}
	switch {
	case stored != "":
		return []byte(stored)
	case isFormula && !hasText && kind != "string":
		return sheet.NoStoredValue
	}
	return shown
}

// clock reads a duration such as "PT09H00M00S", or returns "".
func clock(stored string) string {
	d, err := time.ParseDuration(strings.ToLower(strings.TrimPrefix(stored, "PT")))
	if err != nil || d < 0 {
		return ""
	}
	return sheet.Clock(d)
}
