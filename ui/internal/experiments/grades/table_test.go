package grades

import (
	"strings"
	"testing"

	"clc/profiles/formats"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/uitest/experimenttest"
)

func tallyOf(t *testing.T, text string) *tally {
	p, _, err := formats.Read(t.Context(), "x.clc", strings.NewReader(text), formats.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return experimenttest.Must(newTally(t.Context(), experimenttest.Tallied(p)))
}

func TestBarsAreInProportion(t *testing.T) {
	all := tallyOf(t, "grades: Good, Fair, Poor\n2: {a: Good, b: Fair}\n1: {a: Poor, b: Fair}")
	experimenttest.WantInTable(t, all.table(draw.Theme{}, explain.NewNames(all.profile.Options), 38),
		`^a Good██████┃███Poor··· +Good +1\.33$`, `^b Fair▒{6}┃▒{10} +Fair +1\.00$`, `a gets Good from 2 voters and Poor from 1 voter`)
}

func TestTableFitsAnyWidth(t *testing.T) {
	for _, text := range []string{
		"grades: \"\x1b[31m良い\", a very long word for a grade that is not so good\n{a: \"\x1b[31m良い\"} ? c\n{b: a very long word for a grade that is not so good} ? c",
		"{a: 0}", "1/3: {a: 1e9, b: -0.001}",
	} {
		all := tallyOf(t, text)
		for width := range 120 {
			table := all.table(experimenttest.Coloured(), explain.NewNames(all.profile.Options), width)
			experimenttest.CheckLines(t, text, append(table.Head, table.Rows...), width)
			experimenttest.CheckLines(t, text, append(table.Details, table.Summary, table.Note), 1000)
		}
	}
}
