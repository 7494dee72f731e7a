package report

import (
	"slices"
	"strings"

	"clc/ui/internal/draw"
	"clc/ui/internal/words"
)

// Assumption is a question about a file that was given its usual answer. It opens every report.
type Assumption struct {
	About string `json:"about"`
	// Readings starts with the one that was counted.
	Readings []Reading `json:"readings"`
}

// Reading is one answer, with the flags that give it.
type Reading struct {
	Label string   `json:"label"`
	Flags []string `json:"flags"`
	// Typed is Flags as they are typed in a shell.
	Typed string `json:"-"`
	// Winners has the IDs of those who win under it. It is nil if the file was too large to count again.
	Winners []string `json:"winners,omitempty"`
}

// Heading says what was assumed, and whether that decides who wins.
func (a Assumption) Heading() string {
	own := slices.Sorted(slices.Values(a.Readings[0].Winners))
	changesWinner := slices.ContainsFunc(a.Readings, func(r Reading) bool {
		return r.Winners != nil && own != nil && !slices.Equal(slices.Sorted(slices.Values(r.Winners)), own)
	})
	if changesWinner {
		return "The winner depends on an assumption. " + words.Clean(a.About)
	}
	return "This result rests on an assumption. " + words.Clean(a.About)
}

// Sentences has one for each reading, with its flags at the end.
func (a Assumption) Sentences() (sentences []string) {
	for k, r := range a.Readings {
		sentences = append(sentences, a.meaning(k)+" ("+words.Clean(r.Typed)+")")
	}
	return sentences
}

func (a Assumption) meaning(k int) string {
	const mostNamed = 3
	r, text := a.Readings[k], "Or: "
	if k == 0 {
		text = "Counted: "
	}
	text += r.Label + "."
	switch winners := words.List(r.Winners, mostNamed); {
	case len(r.Winners) == 1:
		text += " " + winners + " wins."
	case len(r.Winners) > 1:
		text += " " + winners + " tie."
	}
	return words.Clean(text)
}

// AssumptionLines draws assumptions for a terminal, each followed by an empty line.
func AssumptionLines(assumptions []Assumption, look Look) (lines []string) {
	width := min(look.Width, widestProse)
	if width <= 0 {
		width = DefaultWidth
	}
	for _, a := range assumptions {
		lines = append(lines, look.Theme.Warn.Paragraph(a.Heading(), width)...)
		var answers []Answer
		for k, r := range a.Readings {
			answers = append(answers, Answer{r.Typed, a.meaning(k)})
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
