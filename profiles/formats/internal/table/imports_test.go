package table_test

import (
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"clc/profiles"
	"clc/profiles/formats"
	"clc/profiles/formats/internal/formattest"
)

// meaning writes an election's voters and scores in a way that does not depend on the order of its options.
func meaning(t formattest.Failer, p *profiles.Profile) string {
	scores := formattest.ScoresOf(t, p)
	var lines []string
	for x, option := range p.Options {
		lines = append(lines, fmt.Sprintf("%q", option.Name()))
		for y, other := range p.Options {
			if votes := scores.Votes.At(x, y); x != y && !votes.IsZero() {
				lines = append(lines, fmt.Sprintf("%q>%q:%s", option.Name(), other.Name(), votes))
			}
		}
	}
	slices.Sort(lines)
	return scores.Voters.String() + " voters " + strings.Join(lines, " ")
}

func parseFlags(t formattest.Failer, arguments ...string) (o formats.Options) {
	flags := flag.NewFlagSet("", flag.ContinueOnError)
	for name, field := range map[string]*string{
		"question": &o.Question, "sheet": &o.Sheet, "layout": &o.Layout, "columns": &o.Columns, "encoding": &o.Encoding, "scale": &o.Scale,
		"separator": &o.Separator, "weight-column": &o.WeightColumn, "voter-column": &o.VoterColumn, "repeats": &o.Repeats,
		"input-format": &o.Format,
	} {
		flags.StringVar(field, name, "", "")
	}
	flags.BoolVar(&o.Transpose, "transpose", false, "")
	flags.BoolVar(&o.HigherIsBetter, "higher-is-better", false, "")
	flags.BoolVar(&o.LowerIsBetter, "lower-is-better", false, "")
	flags.IntVar(&o.HeaderRow, "header-row", 0, "")
	flags.IntVar(&o.FirstRow, "first-row", 0, "")
	flags.IntVar(&o.LastRow, "last-row", 0, "")
	for name, list := range map[string]*[]string{"unranked": &o.Unranked, "no-opinion": &o.NoOpinion, "option": &o.OptionNames} {
		flags.Func(name, "", func(text string) error {
			*list = append(*list, text)
			return nil
		})
	}
	formattest.Must(t, flags.Parse(arguments))
	if o.HeaderRow == 0 && slices.Contains(arguments, "--header-row") {
		o.HeaderRow = formats.NoHeader
	}
	return o
}

// outcome is what reading a text gave.
type outcome struct {
	name, text string
	options    formats.Options
	profile    *profiles.Profile
	info       formats.Info
	err        error
}

func try(name, text string, options formats.Options) outcome {
	o := outcome{name: name, text: text, options: options}
	o.profile, o.info, o.err = formattest.TryRead(name, text, options)
	return o
}

func (o outcome) isSure() bool { return o.err == nil && len(o.info.Assumptions) == 0 }

func (o outcome) means(t formattest.Failer, want string) bool {
	return o.err == nil && meaning(t, o.profile) == want
}

// offered returns the answers to the question, or the other readings of each assumption.
func (o outcome) offered() (choices []formats.Choice) {
	if ask, ok := errors.AsType[*formats.AmbiguityError](o.err); ok {
		return ask.Choices
	}
	for _, a := range o.info.Assumptions {
		choices = append(choices, a.Readings[1:]...)
	}
	return choices
}

// leadsTo reports whether the election is the wanted one, or is reached within that many answers.
func (o outcome) leadsTo(t formattest.Failer, want string, answers int) bool {
	return o.findsWithin(answers, func(o outcome) bool { return o.means(t, want) })
}

func (o outcome) findsWithin(answers int, isWanted func(outcome) bool) bool {
	return o.err == nil && isWanted(o) || answers > 0 && slices.ContainsFunc(o.offered(), func(choice formats.Choice) bool {
		return choice.Flag != "" && try(o.name, o.text, choice.Options).findsWithin(answers-1, isWanted)
	})
}

func (o outcome) String() string {
	if o.err != nil {
		return o.err.Error()
	}
	text := fmt.Sprintf("%.200s", formattest.Digest(o.profile))
	for _, a := range o.info.Assumptions {
		text += "\n  assumed: " + a.About
		for _, reading := range a.Readings {
			text += "\n    " + reading.Flag
		}
	}
	return text
}

// requireSettles checks that confirming each assumption in turn gives the same election, and leaves none.
func (o outcome) requireSettles(t formattest.Failer) {
	t.Helper()
	const mostAssumptions = 8
	want := meaning(t, o.profile)
	for range mostAssumptions {
		if o.isSure() {
			return
		}
		confirmed := o.info.Assumptions[0].Readings[0]
		if o = try(o.name, o.text, confirmed.Options); !o.means(t, want) {
			t.Fatalf("%s was the reading in use, but gives %s\n%.330q", confirmed.Flag, o, o.text)
		}
	}
	t.Fatalf("%s still leaves %s\n%.330q", o.options.Flags(), o, o.text)
}

func imported(t testing.TB, name string) string {
	content, err := os.ReadFile(filepath.Join("testdata", "imports", name))
	formattest.Must(t, err)
	return string(content)
}

// TestFilesThatPeopleBring holds every line of cases.jsonl, which the README beside it explains.
func TestFilesThatPeopleBring(t *testing.T) {
	for line := range strings.Lines(imported(t, "cases.jsonl")) {
		var c struct {
			File, Bare, Means, Refusal string
			Flags, Given               []string
		}
		formattest.Must(t, json.Unmarshal([]byte(line), &c))
		t.Run(c.File, func(t *testing.T) {
			text, want := imported(t, c.File), ""
			bare := try(c.File, text, parseFlags(t, c.Given...))
			if c.Means != "" {
				means, _ := formattest.MustRead(t, "means.clc", c.Means, formats.Options{})
				want = meaning(t, means)
			}
			if told := try(c.File, text, parseFlags(t, c.Flags...)); len(c.Flags) > 0 && !told.means(t, want) {
				t.Errorf("%q gives %s", c.Flags, told)
			}
			holds := map[string]func() bool{
				"sure":  func() bool { return bare.isSure() && bare.means(t, want) },
				"right": func() bool { return bare.means(t, want) },
				"asks":  func() bool { return bare.leadsTo(t, want, 3) },
				"warns": func() bool {
					return bare.leadsTo(t, want, 3) || strings.Contains(strings.Join(bare.info.Warnings, " "), c.Flags[0])
				},
				"doubts":     func() bool { return !bare.isSure() || bare.means(t, want) },
				"unknowable": func() bool { return true },
				"refused": func() bool {
					return bare.err != nil && strings.Contains(strings.TrimPrefix(bare.err.Error(), c.File), c.Refusal)
				},
			}
			if !holds[c.Bare]() {
				t.Errorf("want %q, but got %s", c.Bare, bare)
			}
			if bare.err == nil {
				bare.requireSettles(t)
			}
		})
	}
}

func TestWorkbooksThatExpandWithoutEndAreRefused(t *testing.T) {
	for _, name := range []string{"repeated-huge-cell.ods", "repeated-long-cell.ods"} {
		_, rowsErr := formats.ReadRows(t.Context(), name, strings.NewReader(imported(t, name)), formats.Options{})
		for _, err := range []error{try(name, imported(t, name), formats.Options{}).err, rowsErr} {
			if err == nil || !strings.Contains(err.Error(), "at most 4 MiB") {
				t.Errorf("%s gives %v", name, err)
			}
		}
	}
}
