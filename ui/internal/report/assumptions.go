package report

import (
	"strings"

	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/words"
)

// AssumptionLines draws assumptions for a terminal, each followed by an empty line.
func AssumptionLines(assumptions []explain.Assumption, look Look) (lines []string) {
	width := min(look.Width, widestProse)
	if width <= 0 {
		width = DefaultWidth
	}
	for _, a := range assumptions {
		lines = append(lines, look.Theme.Warn.Paragraph(a.Heading(), width)...)
		var answers []Answer
		for k, r := range a.Readings {
			answers = append(answers, Answer{r.Typed, a.Meaning(k)})
		}
		lines = append(append(lines, AnswerLines(answers, width)...), "")
	}
	for k, line := range lines {
		lines[k] = look.Theme.Finish(line)
	}
	return lines
}

// Answer is one way to read a file: the flags to type, and what they mean.
type Answer struct{ Flags, Meaning string }

// AnswerLines lists answers. Where the flags and their meaning do not fit on a line of that width,
// the flags get a line of their own, to copy.
func AnswerLines(answers []Answer, width int) (lines []string) {
	flagsWidth, meaningWidth := 0, 0
	for _, a := range answers {
		flagsWidth, meaningWidth = max(flagsWidth, draw.Width(words.Clean(a.Flags))), max(meaningWidth, draw.Width(words.Clean(a.Meaning)))
	}
	for _, a := range answers {
		flags, meaning := words.Clean(a.Flags), words.Clean(a.Meaning)
		if flagsWidth+meaningWidth+4 <= width {
			lines = append(lines, strings.TrimRight("  "+draw.Left(flags, flagsWidth)+"  "+meaning, " "))
			continue
		}
		lines = append(lines, "  "+flags)
		for _, line := range draw.Wrap(meaning, width-6) {
			lines = append(lines, "      "+line)
		}
	}
	return lines
}
