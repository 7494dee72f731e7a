package screens

import (
	"slices"
	"strings"

	"clc/ui/internal/draw"
	"clc/ui/internal/pane/session"
)

// statusLine is the line about the class: its state on the left, and its keys on the right.
func statusLine(t draw.Theme, state string, controls []string, width int) string {
	right := strings.Join(controls, "  ") + " "
	return draw.Left(" "+t.Bold.Render("◆ "+state), max(width-draw.Width(right)-1, 0)) + " " + right
}

// notice returns the session's notice, if it has one, for a screen that is drawn without the workbench.
func notice(s *session.Session, width, height int) []string {
	if s.Notice != "" && s.Tone == session.Refusal {
		return draw.Abridge(s.Theme.Bad.Paragraph("✗ "+s.Notice, width), width, height)
	}
	return draw.Abridge(s.Theme.Warn.Paragraph(s.Notice, width), width, height)
}

// above fits a block into what the lines below it leave of that height.
func above(block, below []string, height int) []string {
	return draw.Fit(slices.Concat(draw.Fit(block, height-len(below)), below), height)
}

func indented(lines []string, by int) []string {
	moved := make([]string, len(lines))
	for k, line := range lines {
		moved[k] = draw.Spaces(by) + line
	}
	return moved
}
