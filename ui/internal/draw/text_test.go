package draw

import (
	"strconv"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"
	"pgregory.net/rapid"

	"clc/engine/exact"
	"clc/ui/internal/words"
)

var anyName = rapid.StringOf(rapid.RuneFrom([]rune("ab é寿司\u0301\t\x1b[m\u202e")))

func TestTextTakesExactlyItsWidth(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text, width := words.Clean(anyName.Draw(t, "text")), rapid.IntRange(2, 20).Draw(t, "width")
		if strings.ContainsAny(text, "\t\x1b\u202e") {
			t.Fatalf("%q is not clean", text)
		}
		for _, line := range []string{Left(text, width), Right(text, width)} {
			if Width(line) != width {
				t.Fatalf("%q is not %d wide", line, width)
			}
		}
		if lines := Wrap(text, width); Widest(lines) > width || strings.Join(strings.Fields(strings.Join(lines, "")), "") != strings.Join(strings.Fields(text), "") {
			t.Fatalf("%q wraps to %q", text, lines)
		}
	})
}

func TestWidthAgreesWithTheLibrary(t *testing.T) {
	for r := range rune(0x3100) {
		for _, line := range []string{"é" + string(r) + "─", "\x1b[1;36m" + string(r) + string(r) + "\x1b[0m", "\x1b[" + string(r) + "m"} {
			if !words.HasSyllables(line) && Width(line) != ansi.StringWidth(line) {
				t.Fatalf("%q has the width %d, not %d", line, ansi.StringWidth(line), Width(line))
			}
		}
	}
}

func TestNumbers(t *testing.T) {
	for got, want := range map[string]string{
		words.Percent(0): "0.00%", words.Percent(1e-9): "<0.01%", words.Votes(19.0 / 6): "3.17", words.Votes(0.001): "0.001", words.Grouped(-1234567): "-1,234,567",
		words.Weight(exact.Frac(1, 3)): "1/3", words.Weight(exact.Frac(100000001954, 100)): "1,000,000,019.54",
		words.Count(1, "option"): "1 option", words.Amount(exact.Frac(5, 2), "voter"): "2.5 voters",
		words.List([]string{"a", "b", "c", "d"}, 2): "a, b and 2 others",
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestASCIIModeKeepsGreekNames(t *testing.T) {
	if got := (Theme{ASCII: true}).Finish("│Σ vπ ≥ κ(Κώστας)"); got != "|S vp > k(Κώστας)" {
		t.Error(got)
	}
}

func TestGridAsksOnlyForWhatIsInView(t *testing.T) {
	asked := 0
	grid := Grid{
		Rows: 5000, Columns: 5000, Row: 4000, Column: 3000, Cursor: true,
		RowHeading:    func(row int) Heading { return Heading{Label: "r" + words.Grouped(row)} },
		ColumnHeading: func(column int) Heading { return Heading{Label: "c" + strconv.Itoa(column)} },
		Cell:          func(row, column int) Cell { asked++; return Cell{Text: words.Grouped(row - column)} },
	}
	picture := grid.Render(Theme{}, new(Viewport), 60, 10)
	if asked > 200 || Widest(picture.Lines) > 60 || !strings.Contains(picture.Lines[0], "c3000") || !strings.Contains(picture.Lines[9], "[1,000]") {
		t.Errorf("%d cells for\n%s", asked, strings.Join(picture.Lines, "\n"))
	}
	before, _, _ := strings.Cut(picture.Lines[9], "[")
	if row, column, ok := picture.Hit(Width(before)+1, 9); !ok || row != 4000 || column != 3000 {
		t.Errorf("the cursor's place is cell %d, %d", row, column)
	}
}

func TestAbridgeMarksTheLastLineWithWords(t *testing.T) {
	if got := Abridge([]string{"one", "", "two"}, 10, 2); got[0] != "one …" || got[1] != "" {
		t.Errorf("got %q", got)
	}
}

func TestAGridCompletesItsHeadingsBeforeItEvensItsColumns(t *testing.T) {
	labels := []string{"a", "Montroll", "b"}
	heading := func(k int) Heading { return Heading{Label: labels[k]} }
	grid := Grid{Rows: 1, Columns: 3, RowHeading: heading, ColumnHeading: heading, Cell: func(int, int) Cell { return Cell{Text: "1"} }}
	for width, whole := range map[int]bool{18: true, 17: false} {
		picture := grid.Render(Theme{}, new(Viewport), width, 2)
		if strings.Contains(picture.Lines[0], "Montroll") != whole || picture.Cramped == whole {
			t.Errorf("in %d columns: %+v", width, picture)
		}
	}
}
