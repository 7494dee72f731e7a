// Package experimenttest has what the tests of the experiments share.
package experimenttest

import (
	"fmt"
	"math"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"
	"unicode"

	"clc/engine"
	"clc/engine/exact"
	"clc/engine/lab"
	"clc/engine/methods"
	"clc/profiles"
	"clc/profiles/examples"
	"clc/ui/internal/colour"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane"
)

// Must panics on an error.
func Must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// Example returns a built-in election.
func Example(name string) *profiles.Profile {
	e, _ := examples.Find(name)
	return e.Profile()
}

// Tallied counts the scores of p.
func Tallied(p *profiles.Profile) *methods.Election { return methods.NewElection(p, Must(p.Scores())) }

// Random returns an election of truncated ballots, with names made from the pattern and a number.
func Random(options int, pattern string) *profiles.Profile {
	p, source := new(profiles.Profile), rand.New(rand.NewPCG(1, uint64(options)))
	for x := range options {
		p.Options = append(p.Options, profiles.Option{ID: fmt.Sprintf(pattern, x)})
	}
	for range 12 {
		p.Ballots = append(p.Ballots, profiles.Ranked(exact.Int(1+source.Int64N(9)), source.Perm(options)[:1+source.IntN(min(options, 15))]...))
	}
	return p
}

// Awkward returns elections that strain a layout.
func Awkward() map[string]*profiles.Profile {
	return map[string]*profiles.Profile{
		"velazquez": Example("velazquez"), "all-tie": Example("all-tie"), "one": Random(1, "%d"), "two": Random(2, "o%d"),
		"cjk": Random(7, "東京都知事候補%d"), "short cjk": Random(4, "東京%d"), "many": Random(120, "option %d"),
		"long":    Random(15, strings.Repeat("A very long name ", 9)+"%d"),
		"hostile": Random(3, "\x1b]0;x\a\u202e\n%d"),
	}
}

// Coloured returns a theme with 256 colours.
func Coloured() draw.Theme {

	return draw.MakeTheme(draw.Colours256, colour.Auto)
}

var colourCodes = regexp.MustCompile("\x1b\\[[0-9;]*m")

// CheckLines wants lines that fit, and that hold nothing but text and colours.
func CheckLines(t *testing.T, what string, lines []string, width int) {
	t.Helper()
	for _, line := range lines {
		if draw.Width(line) > width {
			t.Fatalf("%s: %q is wider than %d", what, line, width)
		}
		if strings.ContainsFunc(colourCodes.ReplaceAllString(line, ""), func(r rune) bool { return unicode.IsControl(r) || r == '\u202e' }) {
			t.Fatalf("%s: %q holds a control character", what, line)
		}
	}
}

// WantInTable looks for each pattern in all that a table says.
func WantInTable(t *testing.T, table pane.Table, patterns ...string) {
	t.Helper()
	text := table.Summary + "\n" + strings.Join(table.Head, "\n") + "\n" + strings.Join(table.Rows, "\n") + "\n" + strings.Join(table.Details, "\n") + table.Key + table.Note
	for _, pattern := range patterns {
		if !regexp.MustCompile("(?m)" + pattern).MatchString(text) {
			t.Errorf("no %s in\n%s", pattern, text)
		}
	}
}

// Small keeps the experiments on a large election quick.
var Small = lab.Lab{Budget: 1e7}

// TableFitsAnyWidth draws a table of each awkward election at many widths. prepare returns the rows to expect.
func TableFitsAnyWidth(t *testing.T, prepare func(*methods.Election) (rows int, table func(draw.Theme, explain.Names, int) pane.Table)) {
	for name, p := range Awkward() {
		rows, drawTable := prepare(Tallied(p))
		for _, width := range []int{0, 1, 9, 30, 44, 48, 59, 70, 78, 101, 136, 300} {
			table := drawTable(Coloured(), explain.NewNames(p.Options), width)
			if len(table.Rows) != rows || len(table.Details) != rows {
				t.Fatalf("%s: %d rows and %d details, want %d", name, len(table.Rows), len(table.Details), rows)
			}
			CheckLines(t, name, append(table.Head, table.Rows...), width)
			CheckLines(t, name, append(strings.Split(strings.Join(table.Details, "\n"), "\n"), table.Summary, table.Key, table.Note), math.MaxInt)
		}
	}
}

// Seeded returns an election of 2 to 7 options under any variant and rank formula. Unless it must be
// complete, its ballots are truncated and tied, and some voters abstain.
func Seeded(random *rand.Rand, isComplete bool) *profiles.Profile {
	p, n := new(profiles.Profile), 2+random.IntN(6)
	p.Method = engine.Settings{Variant: engine.Variants()[random.IntN(4)], RankFrom: engine.RankFormula(random.IntN(2))}
	for x := range n {
		p.Options = append(p.Options, profiles.Option{ID: string(rune('a' + x))})
	}
	for range 1 + random.IntN(9) {
		b := profiles.Ranked(exact.Frac(1+random.Int64N(20), 1+random.Int64N(2)), random.Perm(n)...)
		if random.IntN(5) == 0 {
			b.Ranking = append([][]int{{b.Ranking[0][0], b.Ranking[1][0]}}, b.Ranking[2:]...)
		}
		if !isComplete {
			b.Ranking = b.Ranking[:1+random.IntN(len(b.Ranking))]
		}
		p.Ballots = append(p.Ballots, b)
	}
	if !isComplete && random.IntN(4) == 0 {
		p.Electorate = p.Cast().Add(exact.Int(3))
	}
	return p
}
