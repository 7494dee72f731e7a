package preview

import (
	"io"
	"slices"
	"strings"

	"clc/profiles/formats"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/report"
	"clc/ui/internal/words"
)

// How much of a file "clc inspect" shows.
const (
	shownRows    = 8
	shownBallots = 5
	shownBlocks  = 12
	shownOptions = 30
)

// File is the inspection of one file.
type File struct {
	Name string
	*formats.Inspection
	Assumptions []explain.Assumption
}

// WriteText writes the inspection for people.
func (f File) WriteText(w io.Writer, look report.Look) error {
	t := look.Theme
	lines := t.Title.Paragraph(words.Clean(f.Name+f.summary()), look.Width)
	section := func(heading string, body []string) {
		if len(body) > 0 {
			lines = slices.Concat(lines, []string{""}, t.Bold.Paragraph(heading, look.Width), body)
		}
	}
	if assumed := report.AssumptionLines(f.Assumptions, look); assumed != nil {
		lines = slices.Concat(lines, []string{""}, assumed[:len(assumed)-1])
	}
	if len(f.Sheets) > 1 {
		section("Sheets", indented(look.Width, words.Clean(strings.Join(f.Sheets, ", "))))
	}
	section("First rows", f.rows(look))
	likely := ""
	if Answers(f.Problem) != nil {
		likely = ", in the likeliest reading"
	}
	if f.Profile != nil {
		section("Options"+likely, indented(look.Width, f.options()))
		section("First ballots"+likely, indented(look.Width, Ballots(f.Profile, shownBallots)...))
	}
	section("Warnings", indented(look.Width, f.Info.Warnings...))
	switch answers := Answers(f.Problem); {
	case answers != nil:
		section(Problem(f.Problem), Choices(answers, look.Width))
	case f.Problem != nil:
		section("It cannot be counted as it is", indented(look.Width, Problem(f.Problem)))
	case len(f.Questions) > 1:
		section("Questions", Choices(f.Questions, look.Width))
	}
	if flags := f.flags(); flags != "" {
		section("The plan as flags to copy or change"+likely, []string{"  " + words.Clean(flags)})
	}
	_, err := io.WriteString(w, t.Finish(strings.Join(lines, "\n")+"\n"))
	return err
}

// summary follows the file's name.
func (f File) summary() string {
	switch {
	case Answers(f.Problem) != nil:
		return " can be read in more than one way"
	case f.Problem != nil:
		return " cannot be counted as it is"
	}
	return ": " + f.Info.Summary()
}

// flags gives the plan. For a file that is no table, its format is all the plan there is.
func (f File) flags() string {
	plan := f.Plan
	if len(f.Columns) == 0 && f.Problem == nil {
		plan.Format = f.Info.Format
	}
	return plan.Flags()
}

// rows draws the table in blocks of as many columns as fit.
func (f File) rows(look report.Look) (lines []string) {
	table := NewTable(look.Theme, f.Inspection, shownRows+1)
	for first, block := 0, 0; first < len(f.Columns); block++ {
		if block > 0 {
			lines = append(lines, "")
		}
		if block == shownBlocks {
			return append(lines, "  and "+words.Count(len(f.Columns)-first, "more column")+", which --format json lists")
		}
		end := table.Fitting(first, look.Width-2)
		for _, line := range table.Lines(first, end, -1) {
			if line := strings.TrimRight(line, " "); line != "" {
				lines = append(lines, "  "+line)
			}
		}
		first = end
	}
	return lines
}

func (f File) options() string {
	var names []string
	for _, option := range f.Profile.Options {
		name := formats.QuoteName(option.ID)
		if option.LongName != "" {
			name += " (" + option.LongName + ")"
		}
		names = append(names, name)
	}
	if len(names) > shownOptions {
		names = append(names[:shownOptions], "and "+words.Grouped(len(names)-shownOptions)+" more")
	}
	return strings.Join(names, ", ")
}

// indented wraps each paragraph, and cuts a very long one short.
func indented(width int, paragraphs ...string) (lines []string) {
	const longest = 12
	for _, paragraph := range paragraphs {
		lead := "  "
		for _, line := range draw.Abridge(draw.Wrap(words.Clean(paragraph), width-4), width-4, longest) {
			lines = append(lines, lead+line)
			if len(paragraphs) > 1 {
				lead = "    "
			}
		}
	}
	return lines
}
