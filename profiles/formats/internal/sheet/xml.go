package sheet

import (
	"encoding/xml"
	"io"
	"strings"

	"clc/profiles/formats/internal/text"
)

// NewDecoder returns a decoder of one XML part of a workbook.
func NewDecoder(part io.Reader) *xml.Decoder {
	decoder := xml.NewDecoder(text.AsEightBit(part))
	decoder.CharsetReader = func(label string, r io.Reader) (io.Reader, error) {
		if strings.HasPrefix(strings.ToLower(label), "utf-16") {
			// It was decoded already, or its declaration could not have been read.
			return r, nil
		}
		found, err := text.Lookup(label)
		if err != nil {
			return nil, err
		}
		return found.NewDecoder().Reader(r), nil
	}
	return decoder
}

// Attribute returns the value of the attribute with that local name, or "".
func Attribute(element xml.StartElement, name string) string {
	for _, attribute := range element.Attr {
		if attribute.Name.Local == name {
			return attribute.Value
		}
	}
	return ""
}

// EachChild calls visit on each child of the element that was just opened, and
// consumes that element's end. visit must consume the whole child.
func EachChild(decoder *xml.Decoder, visit func(xml.StartElement) error) error {
	for {
		token, err := decoder.Token()
		if err != nil {
			return err
		}
		switch token := token.(type) {
		case xml.StartElement:
			if err := visit(token); err != nil {
				return err
			}
		case xml.EndElement:
			return nil
		}
	}
}

// NextElement returns the next element with that local name, at any depth. Its
// error is [io.EOF] if there is none.
func NextElement(decoder *xml.Decoder, name string) (xml.StartElement, error) {
	for {
		token, err := decoder.Token()
		if err != nil {
			return xml.StartElement{}, err
		}
		if element, ok := token.(xml.StartElement); ok && element.Name.Local == name {
			return element, nil
		}
	}
}
