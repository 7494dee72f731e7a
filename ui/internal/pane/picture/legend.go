package picture

import (
	"strings"

	"clc/engine/methods"
	"clc/ui/internal/draw"
)

func (f Figure) legend(t draw.Theme, options []int, ties bool, letters map[int]string) []string {
	var entries []string
	for _, x := range options {
		entry := t.Name(x, f.Names.Tags[x])
		if !strings.EqualFold(letters[x], f.Names.Tags[x]) {
			entry = t.Bold.With(t.Option(x)).Render(letters[x]) + " " + entry
		}
		entries = append(entries, entry)
	}
	name, none, full := f.scale()
	scale := t.Faint.Render(name+" "+none+" ") + f.ramp(t) + t.Faint.Render(" "+full)
	entries = append(entries, scale)
	if other := f.otherScale(); other != "" {
		entries = append(entries, t.Faint.Render(other))
	}
	if ties && hasColours(t) {
		return append(entries, t.Foreground(grey).Render("■")+t.Faint.Render(" tie"))
	}
	if ties {
		return append(entries, t.Faint.Render("= tie"))
	}
	return entries
}

// ramp draws the strengths from none to full.
func (f Figure) ramp(t draw.Theme) string {
	var ramp strings.Builder
	for _, strength := range []float64{0, 0.15, 0.35, 0.65, 1} {
		if canBlend(t) {
			ramp.WriteString(t.Foreground(colourOf(t.Scheme, shade{f.scaleOption(), strength})).Render("█"))
		} else {
			ramp.WriteString(shadeCharacter(t, strength))
		}
	}
	return ramp.String()
}

// InBox returns the drawing as the inside of a box of that size. The legend goes
// on the box's lower edge. Lines to spare take the rest of it, and then the caption.
func (d Drawing) InBox(t draw.Theme, box *draw.Box, caption string, width, height int) []string {
	if len(d.Areas) == 0 {
		return d.Lines
	}
	lines, spare := draw.Fit(d.Lines, height), height-len(d.Lines)
	foot, rest := JoinWithin(d.Legend, width)
	if len(rest) > 0 && spare > 0 {
		lines[height-1], spare = foot, spare-1
		foot, _ = JoinWithin(rest, width)
	}
	box.Foot = foot
	if wrapped := t.Faint.Paragraph(caption, width); len(wrapped) < spare {
		copy(lines[len(d.Lines)+1:], wrapped)
	}
	return lines
}

// Caption says how to read the colours.
func (f Figure) Caption() string {
	switch {
	case f.Field == nil:
		return "The shade is stronger where there are more voters."
	case f.Subject.OneRate:
		return "Under CLC the colour is stronger where " + f.Names.Tags[f.Subject.Option] + " does better, and a contour joins equal rates."
	}
	const text = "The colour is the winner, and it is as strong as the winner's lead"
	switch against := f.Field.Against; {
	case !f.Field.Compared():
		return text + " in rank."
	case against.Measure == methods.PlacesOnly:
		return text + " in rank. " + against.Name + " gives only an order, so it is drawn flat, and its hard borders show no jump."
	default:
		return text + ": in rank under CLC, and in “" + against.Unit + "” under " + against.Name + ". A border that stays strong is a jump in that figure."
	}
}

// JoinWithin joins as many of the entries as fit in that width, and returns the others.
func JoinWithin(entries []string, width int) (line string, rest []string) {
	for k, entry := range entries {
		if k > 0 {
			entry = "  " + entry
		}
		if k > 0 && draw.Width(line+entry) > width {
			return line, entries[k:]
		}
		line += entry
	}
	return draw.Cut(line, width), nil
}
