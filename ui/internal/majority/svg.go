package majority

import (
	"io"
	"strconv"

	"clc/ui/internal/chart"
	"clc/ui/internal/colour"
	"clc/ui/internal/draw"
)

// WriteSVG writes the diagram by itself, between a title and some notes.
func (d Diagram) WriteSVG(w io.Writer, title, notes string) error {
	const scale, top, noteHeight, noteColumns = 1.4, 70, 24, 84
	var s chart.SVG
	lines, bottom := draw.Wrap(notes, noteColumns), top+scale*d.Height
	s.Begin(scale*d.Width+2*chart.Margin, bottom+float64(noteHeight*(len(lines)+2)), title, notes)
	s.Heading(draw.Cut(title, 56), "")
	for k, line := range lines {
		s.Text(chart.Margin, bottom+float64(noteHeight*(k+1)), "start", chart.Grey, line)
	}
	s.Add(`<g transform="translate(%d %d) scale(%g)" font-size="14">`, chart.Margin, top, scale)
	for _, band := range d.Bands {
		s.Add(`<rect y="%.1f" width="%g" height="%.1f" rx="8" fill="#f3f3f3"/>`, band.Top, d.Width, band.Height)
		s.Text(10, band.Top+14, "start", chart.Grey, "Tier "+strconv.Itoa(band.Tier))
	}
	for _, shaft := range d.Shafts {
		ink, head := colour.Light.Option(shaft.Winner).Hex(), shaft.Head
		s.Add(`<path d="M%.1f %.1fL%.1f %.1f" stroke="%s" stroke-width="2"/>`, shaft.From.X, shaft.From.Y, shaft.To.X, shaft.To.Y, ink)
		s.Add(`<path d="M%.1f %.1fL%.1f %.1fL%.1f %.1fz" fill="%s"/>`, head[0].X, head[0].Y, head[1].X, head[1].Y, head[2].X, head[2].Y, ink)
	}
	for _, shaft := range d.Shafts {
		s.OutlinedText(shaft.MarginAt.X, shaft.MarginAt.Y, shaft.Margin)
	}
	for _, box := range d.Boxes {
		s.Add(`<rect x="%.1f" y="%.1f" width="%.1f" height="%g" rx="8" fill="#fff" stroke="%s" stroke-width="2"/>`,
			box.Corner.X, box.Corner.Y, box.Width, box.Height, colour.Light.Option(box.Option).Hex())
		s.Text(box.Centre.X, box.Centre.Y, "middle", chart.Ink, box.Label)
	}
	s.Add(`</g>`)
	_, err := s.WriteTo(w)
	return err
}
