package chart

import (
	"encoding/xml"
	"fmt"
	"io"
	"strings"

	"clc/ui/internal/words"
)

// A picture is a 16:9 slide unless it needs to be taller.
const (
	SlideWidth, SlideHeight = 1280, 720
	Margin                  = 40
	TextSize                = 18
	// ColumnWidth is a generous guess at the width of one character.
	ColumnWidth = 0.6 * TextSize
)

// The colours of text, of lesser text and of grid lines.
const Ink, Grey, Rule = "#222", "#666", "#e2e2e2"

// SVG is a picture being written. The zero value is ready for [SVG.Begin].
type SVG struct{ text strings.Builder }

// Begin opens a white picture. The title and description are for screen readers.
func (s *SVG) Begin(width, height float64, title, description string) {
	s.Add(`<svg xmlns="http://www.w3.org/2000/svg" width="%.0f" height="%.0f" viewBox="0 0 %.0[1]f %.0[2]f" role="img" stroke="none" font-family="Helvetica, Arial, sans-serif" font-size="%d">`,
		width, height, TextSize)
	s.Add(`<title>%s</title>`, Escape(title))
	s.Add(`<desc>%s</desc>`, Escape(description))
	s.Add(`<rect width="%.0f" height="%.0f" fill="#fff"/>`, width, height)
}

// Heading writes a slide's title and subtitle, which take the top 100 units.
func (s *SVG) Heading(title, subtitle string) {
	s.Add(`<text x="%d" y="56" font-size="28" font-weight="bold" fill="%s">%s</text>`, Margin, Ink, Escape(title))
	s.Text(Margin, 84, "start", Grey, subtitle)
}

// Add writes one line of markup. A user's text must pass through [Escape].
func (s *SVG) Add(format string, args ...any) { fmt.Fprintf(&s.text, format+"\n", args...) }

// Text writes text centred on y, and escapes it. The anchor is "start", "middle" or "end".
func (s *SVG) Text(x, y float64, anchor, colour, text string) {
	s.Add(`<text x="%.1f" y="%.1f" text-anchor="%s" fill="%s">%s</text>`, x, y+0.35*TextSize, anchor, colour, Escape(text))
}

// Line draws a thin line. The dash is "none", or lengths such as "4 5".
func (s *SVG) Line(x1, y1, x2, y2 float64, colour, dash string) {
	s.Add(`<path d="M%.1f %.1fL%.1f %.1f" fill="none" stroke="%s" stroke-dasharray="%s"/>`, x1, y1, x2, y2, colour, dash)
}

// WriteTo writes the picture with its closing tag.
func (s *SVG) WriteTo(w io.Writer) (int64, error) {
	n, err := io.WriteString(w, s.text.String()+"</svg>\n")
	return int64(n), err
}

// WithNotice writes a picture under some lines that must be read before it.
func WithNotice(w io.Writer, notice []string, draw func(io.Writer) error) error {
	const lineHeight, columns = 26, 130
	if notice == nil {
		return draw(w)
	}
	var picture strings.Builder
	if err := draw(&picture); err != nil {
		return err
	}
	var width, height float64
	if _, err := fmt.Sscanf(picture.String(), `<svg xmlns="http://www.w3.org/2000/svg" width="%f" height="%f"`, &width, &height); err != nil {
		return err
	}
	var s SVG
	top := float64(lineHeight * (len(notice) + 1))
	s.Begin(width, top+height, notice[0], strings.Join(notice[1:], " "))
	s.Add(`<rect width="%.0f" height="%.0f" fill="#fff3cd"/>`, width, top)
	for k, line := range notice {
		s.Text(Margin, float64(lineHeight*(k+1)), "start", Ink, words.Cut(line, columns))
	}
	s.Add(`<g transform="translate(0 %.0f)">%s</g>`, top, picture.String())
	_, err := s.WriteTo(w)
	return err
}

// Escape makes a user's text safe inside an element or an attribute.
func Escape(text string) string {
	var out strings.Builder
	_ = xml.EscapeText(&out, []byte(words.Clean(text))) // A Builder never fails.
	return out.String()
}

// OutlinedText is centred, and reads on any colour.
func (s *SVG) OutlinedText(x, y float64, text string) {
	s.Add(`<g stroke="#fff" stroke-width="4" stroke-linejoin="round" aria-hidden="true">`)
	s.Text(x, y, "middle", "#fff", text)
	s.Add(`</g>`)
	s.Text(x, y, "middle", Ink, text)
}
