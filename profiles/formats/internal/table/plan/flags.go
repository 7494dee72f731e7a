package plan

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"clc/profiles/formats/internal/scan"
)

// flag is a flag of the command line. A switch has no value.
type flag struct{ name, value string }

func flagsOf(o scan.Options) (flags []flag) {
	add := func(name string, values ...string) {
		for _, value := range values {
			if value != "" {
				flags = append(flags, flag{name, value})
			}
		}
	}
	addRow := func(name string, row int) {
		if row != 0 {
			add(name, strconv.Itoa(max(row, 0)))
		}
	}
	addIf := func(name string, set bool) {
		if set {
			flags = append(flags, flag{name: name})
		}
	}
	visible := strings.NewReplacer("\n", `\n`, "\t", `\t`).Replace
	add("input-format", o.Format)
	add("encoding", o.Encoding)
	add("delimiter", visible(o.Delimiter))
	add("sheet", o.Sheet)
	add("question-column", o.QuestionColumn)
	add("question", o.Question)
	addIf("transpose", o.Transpose)
	add("layout", o.Layout)
	add("columns", o.Columns)
	add("name-columns", o.NameColumns)
	addRow("header-row", o.HeaderRow)
	addRow("first-row", o.FirstRow)
	addRow("last-row", o.LastRow)
	add("skip-rows", o.SkipRows)
	add("empty-rows", o.EmptyRows)
	addIf("higher-is-better", o.HigherIsBetter)
	addIf("lower-is-better", o.LowerIsBetter)
	addIf("worst-first", o.WorstFirst)
	add("scale", o.Scale)
	add("separator", visible(o.Separator))
	add("name-numbers", o.NameNumbers)
	add("outcome", o.Outcome)
	add("option", o.OptionNames...)
	add("unranked", o.Unranked...)
	add("no-opinion", o.NoOpinion...)
	add("weight-column", o.WeightColumn)
	add("voter-column", o.VoterColumn)
	add("repeats", o.Repeats)
	return flags
}

// arguments returns the flag as a program gets it, with its value passed through quote.
func (f flag) arguments(quote func(string) string) []string {
	switch {
	case f.value == "":
		return []string{"--" + f.name}
	case strings.HasPrefix(f.value, "-"):
		return []string{"--" + f.name + "=" + quote(f.value)}
	}
	return []string{"--" + f.name, quote(f.value)}
}

// String returns the flag as it is typed in a shell. A title is always in quotes.
func (f flag) String() string {
	_, isNumber := scan.SmallNumber([]byte(f.value))
	if (f.name == "sheet" || f.name == "question") && !isNumber && IsEasyToType(f.value) {
		return "--" + f.name + ` "` + f.value + `"`
	}
	return strings.Join(f.arguments(argument), " ")
}

// Flags returns the command-line flags that give those options, quoted for a shell.
func Flags(o scan.Options) string { return NewChoice(scan.Options{}, o, "").Flag }

// NewChoice returns the choice that leads from the options that were given to others, with the flags to add.
func NewChoice(given, options scan.Options, label string) scan.Choice {
	choice, known := scan.Choice{Label: label, Options: options}, flagsOf(given)
	var typed []string
	for _, f := range flagsOf(options) {
		if !slices.Contains(known, f) {
			typed = append(typed, f.String())
			choice.Arguments = append(choice.Arguments, f.arguments(func(value string) string { return value })...)
		}
	}
	choice.Flag = strings.Join(typed, " ")
	return choice
}

// IsEasyToType reports whether a text is short, and safe between double quotes in any shell.
func IsEasyToType(text string) bool {
	const longest = 40
	return text != "" && len(text) <= longest && !strings.ContainsFunc(text, needsCare)
}

func needsCare(c rune) bool { return !unicode.IsPrint(c) || strings.ContainsRune("\"$`\\!%", c) }

// argument quotes a value for a shell, if it needs that.
func argument(value string) string {
	isSpecial := func(c rune) bool {
		return !unicode.IsLetter(c) && !unicode.IsDigit(c) && !strings.ContainsRune("-_.,:/", c)
	}
	switch {
	case !strings.ContainsFunc(value, isSpecial):
		return value
	case !strings.ContainsFunc(value, needsCare):
		return `"` + value + `"`
	case strings.ContainsFunc(value, scan.NeedsEscape):
		return "$'" + strings.ReplaceAll(strings.Trim(strconv.Quote(value), `"`), "'", `\'`) + "'"
	}
	return "'" + strings.ReplaceAll(value, "'", `'\''`) + "'"
}
