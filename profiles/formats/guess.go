package formats

import (
	"bytes"
	"errors"
	"slices"
	"strings"
	"unicode/utf8"

	"clc/profiles"
	"clc/profiles/formats/internal/clc"
	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/plan"
	"clc/profiles/formats/internal/text"
)

// guess is what speaks against reading a text as .clc when nothing says that it
// is. Nearly any line passes there for a name, so other notations read without an error.
type guess struct {
	// isMade is false where the format is another, or where the options or the file's name say .clc.
	isMade bool
	// isUsual says that the file has no extension, as a pipe has none. Typed ballots are then the usual reading.
	isUsual bool
	// isUnlike says that no line of the opening has a ranking, a weight or a setting.
	isUnlike bool
	// isProse says that moreover no line repeats, as single choices would.
	isProse bool
	// words counts the names, if the lines are lists with spaces in which every name comes again.
	words int
}

// guessOf must be called before the text is read.
func guessOf(f *scan.File, format *scan.Format, name string) guess {
	extension := extensionOf(name)
	if format != &clc.Format || f.Options.Format != "" || format.HasExtension(extensionOf(strings.TrimSuffix(name, ".gz"))) {
		return guess{}
	}
	opening := scan.NewSample(f.Text.Lines.Sample(), "", f.Options).Opening
	lines := slices.Collect(bytes.Lines(opening))
	isUnlike := !bytes.Contains(opening, []byte(">")) && !slices.ContainsFunc(lines, scan.TypedLine().Match)
	slices.SortFunc(lines, bytes.Compare)
	count := len(lines)
	isProse := isUnlike && count > 2 && len(slices.CompactFunc(lines, bytes.Equal)) == count
	return guess{isMade: true, isUsual: extension == "", isUnlike: isUnlike, isProse: isProse, words: recurringWords(opening)}
}

// recurringWords returns the number of different words in a text, or 0 if one stands only once.
func recurringWords(text []byte) int {
	counts := map[string]int{}
	for word := range bytes.FieldsSeq(text) {
		counts[string(word)]++
	}
	for _, n := range counts {
		if n == 1 {
			return 0
		}
	}
	return len(counts)
}

// audit takes the outcome of reading. Where the guess is not borne out by every line, it adds an assumption or returns a question.
func (g guess) audit(f *scan.File, err error) error {
	if fault, ok := errors.AsType[*scan.Error](err); ok && (g.isUnlike || g.isMade && f.Voters.Sign() == 0) {
		fault.Cause += " (the file is in no known format, so it is not understood; " + scan.HowToWrite + ")"
	}
	if err != nil || !g.isMade || f.Names.Closed {
		return err
	}
	switch name := compoundName(f); {
	case f.Misreading != "" && !g.isUsual:
		return g.ask(f, f.Misreading)
	case g.isProse && !g.isUsual:
		return g.ask(f, `no line is a ballot such as "3: a > b", and no two lines are alike`)
	case f.Misreading != "":
		g.assume(f, "Is each line a ballot such as \"3: a > b\"? "+f.Misreading+".")
	case f.Unsigned != nil:
		g.assume(f, "Is a line such as "+scan.Quote(f.Unsigned[0])+" a vote for one option? No ranking names it.")
	case name != "":
		g.assume(f, "Is "+scan.Quote(name)+" the whole name of one option?")
	}
	return nil
}

// compoundName returns a name that may hold a voter or a count beside an option, as "Ann Oak" and "Oak 5" do.
func compoundName(f *scan.File) string {
	isNumber := func(word string) bool { return strings.Trim(word, "0123456789x×*#.()[]") == "" }
	for k, option := range f.Names.Options {
		first, rest, isLong := strings.Cut(option.ID, " ")
		start := option.ID[:max(strings.LastIndex(option.ID, " "), 0)]
		if isLong && (f.Names.Has(rest) || f.Names.Has(start) && isNumber(option.ID[len(start)+1:]) || k == 0 && isNumber(first)) {
			return option.ID
		}
	}
	return ""
}

// readings returns the text as it was read, and then as a table where that could fit.
func (g guess) readings(f *scan.File) []scan.Choice {
	choice := func(label string, change func(*scan.Options)) scan.Choice {
		options := f.Options
		change(&options)
		return plan.NewChoice(f.Options, options, label)
	}
	var names []string
	for _, option := range f.Names.Options {
		names = append(names, option.ID)
	}
	readings := []scan.Choice{
		choice("as it is, with "+scan.Plural(len(names), "option")+": "+scan.QuoteList(names), func(o *scan.Options) { o.Format = clc.Format.Name }),
	}
	if g.isUnlike && g.words > 1 && slices.ContainsFunc(names, func(name string) bool { return strings.Contains(name, " ") }) {
		label := "each line lists options, with spaces between them: " + scan.Plural(g.words, "option")
		readings = append(readings, choice(label, func(o *scan.Options) { o.Separator = " " }))
	}
	return readings
}

func (g guess) assume(f *scan.File, about string) {
	f.Assumptions = append(f.Assumptions, scan.Assumption{About: about, Readings: g.readings(f)})
}

func (g guess) ask(f *scan.File, doubt string) error {
	readings := g.readings(f)
	slices.Reverse(readings)
	return &scan.AmbiguityError{
		Question: "the file is not understood: " + doubt + ". If no answer fits, " + scan.HowToWrite + ".",
		Choices:  readings,
	}
}

// auditEncoding adds an assumption if the names of a table depend on an encoding that nobody named.
func auditEncoding(f *scan.File, g guess) {
	at := slices.IndexFunc(f.Names.Options, func(option profiles.Option) bool { return utf8.RuneCountInString(option.ID) < len(option.ID) })
	if f.Text.Lines == nil || f.Text.Lines.FirstLegacy == 0 || at < 0 || f.Table.Layout == "" && !g.isMade {
		return
	}
	assumption := scan.Assumption{About: "In which encoding do the names read right? The text is not UTF-8."}
	for _, guess := range text.LatinGuesses(f.Names.Options[at].ID) {
		assumption.Readings = append(assumption.Readings, encodingChoice(guess, f.Options))
	}
	f.Assumptions = append(f.Assumptions, assumption)
	if preview := f.Table.Preview; preview != nil {
		preview.Plan.Encoding = assumption.Readings[0].Options.Encoding
	}
}
