package draw

import (
	"math"

	"github.com/charmbracelet/x/ansi"

	"clc/ui/internal/words"
)

// Line draws a straight line between two positions, over what is there.
func (p *Plot) Line(style Style, fromColumn, fromRow, toColumn, toRow float64) {
	steps := math.Ceil(max(math.Abs(toColumn-fromColumn)*dotsAcross, math.Abs(toRow-fromRow)*dotsDown, 1))
	for step := 0.0; step <= steps; step++ {
		x := int(math.Floor((fromColumn + step/steps*(toColumn-fromColumn) + 0.5) * dotsAcross))
		y := int(math.Floor((fromRow + step/steps*(toRow-fromRow) + 0.5) * dotsDown))
		if x >= 0 && y >= 0 {
			cell := p.cell(x/dotsAcross, y/dotsDown)
			cell.dots, cell.style = cell.dots|brailleDots[y%dotsDown][x%dotsAcross], style
		}
	}
}

// Overlay writes text over a line from that column on. Both may be styled.
func Overlay(line string, column int, text string) string {
	upTo := func(column int) string {
		return fitted(column, func(limit int) string { return ansi.Truncate(line, limit, "") })
	}
	end := column + Width(text)
	if words.HasSyllables(line) {
		// The rest starts after the last syllable that the text touches.
		skipped := ansi.StringWidth(upTo(end))
		if Width(upTo(end)) < end {
			skipped++
		}
		rest := ansi.TruncateLeft(line, skipped, "")
		return Left(upTo(column), column) + text + Spaces(Width(line)-end-Width(rest)) + rest
	}
	return upTo(column) + text + ansi.TruncateLeft(line, end, "")
}
