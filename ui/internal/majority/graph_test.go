package majority

import (
	"slices"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"clc/profiles/examples"
	"clc/profiles/formats"
	"clc/ui/internal/colour"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
)

func count(t *testing.T, election string) *explain.Counted {
	t.Helper()
	if example, ok := examples.Find(election); ok {
		election = example.Text
	}
	p, _, err := formats.Read(t.Context(), "test", strings.NewReader(election), formats.Options{Format: "clc"})
	if err != nil {
		t.Fatal(err)
	}
	result, err := p.Rate(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return explain.NewCounted(p, result)
}

func TestSlidingTheThresholdBreaksACycle(t *testing.T) {
	c := count(t, "cycle")
	g, threshold := New(c, nil, 6, false), 0.0
	for _, step := range []struct {
		direction int
		threshold float64
		summary   string
	}{
		{-1, 0, "A cycle: a > b > c > a."}, {1, 2, "No cycle is left."}, {1, 4, "No cycle is left."}, {1, 6, "No cycle is left."},
		{1, 6, "No cycle is left."}, {-1, 4, "No cycle is left."}, {-1, 2, "No cycle is left."}, {-1, 0, "A cycle: a > b > c > a."},
	} {
		threshold = g.Slide(threshold, step.direction)
		if summary := c.Names.Plain(g.Summary(threshold)); threshold != step.threshold || summary != step.summary {
			t.Fatalf("at %v: %q, want %+v", threshold, summary, step)
		}
	}
}

func TestHidingWinsBreaksNoCycleWhereThereWasNone(t *testing.T) {
	c := count(t, "3: a > b > c\n1: b > a > c\n")
	if got := New(c, nil, 6, false).Summary(3); got != "The wins form no cycle. The tiers imply the other wins." {
		t.Errorf("got %q", got)
	}
}

func TestTheWinsThatTheTiersImplyAreDrawnOnlyOnRequest(t *testing.T) {
	view := View{Explainer: explain.Explainer{Counted: count(t, "a > b > c > d > e > f\n")}}
	for allWins, want := range map[bool]int{false: 5, true: 15} {
		view.AllWins = allWins
		picture, g := view.Render(100, 30)
		if said := strings.Contains(strings.Join(picture.Lines, " "), "tiers imply"); len(g.Arrows) != want || said == allWins {
			t.Errorf("%d arrows in\n%s", len(g.Arrows), strings.Join(picture.Lines, "\n"))
		}
	}
}

func TestEveryOptionIsDrawnOrNamedAndEveryArrowHasAHead(t *testing.T) {
	view := View{Explainer: explain.Explainer{Counted: count(t, "debian-2006")}, Keys: "( )"}
	for _, size := range [][2]int{{52, 14}, {52, 9}, {100, 30}} {
		picture, g := view.Render(size[0], size[1])
		screen, heads := strings.Join(picture.Lines, "\n"), 0
		for _, head := range "▲▼◀▶↖↑↗←→↙↓↘" {
			heads += strings.Count(screen, string(head))
		}
		for _, tag := range append(slices.Clone(view.Names.Tags), "+6") {
			if !strings.Contains(screen, tag) || heads != len(g.Arrows) {
				t.Errorf("%s is missing, or %d arrows have %d heads:\n%s", tag, len(g.Arrows), heads, screen)
			}
		}
	}
}

// The paper's section 4.2: four couples are in cycles, above 31 and then 238.
func TestNodesStandInTheirSmithTiers(t *testing.T) {
	c := count(t, "blackpool")
	var got []string
	for _, node := range New(c, nil, 6, false).Nodes {
		got = append(got, c.Names.Tags[node.Option]+":"+string(rune('1'+node.Tier)))
	}
	if want := "122:1 4:1 264:1 3:1 31:2 238:3"; strings.Join(got, " ") != want {
		t.Errorf("got %v, want %s", got, want)
	}
}

func TestTheLitPathIsDrawnEvenThroughLostDuelsAndLastPlaces(t *testing.T) {
	c := count(t, "debian-2006")
	walther, towns := 5, 3
	picture, g := View{Explainer: explain.Explainer{Counted: c}, Path: []int{walther, towns}}.Render(56, 16)
	screen := strings.Join(picture.Lines, "\n")
	if len(g.Nodes) != 8 || !strings.Contains(screen, "Walther") || !strings.Contains(screen, "(22.5)") {
		t.Errorf("got\n%s", screen)
	}
	if option, _, ok := picture.Hit(0, 0); !ok || option != towns {
		t.Errorf("the top row is option %d", option)
	}
}

func TestTheGraphFitsItsRoomAndColourOnlyReplacesBrackets(t *testing.T) {
	unbracketed := strings.NewReplacer("[", " ", "]", " ")
	for _, election := range []string{"cycle", "debian-2006", "all-tie", "a = b\n", "寿司 > 北京烤鸭 > Aposentadores\n"} {
		c := count(t, election)
		for _, size := range [][2]int{{36, 4}, {LeastWidth, LeastHeight}, {50, 8}, {100, 35}} {
			view := View{Explainer: explain.Explainer{Counted: c}, Path: []int{1, 0}, Keys: "( )"}
			plain, _ := view.Render(size[0], size[1])
			view.Theme = draw.MakeTheme(draw.TrueColour, colour.Dark)
			coloured, _ := view.Render(size[0], size[1])
			screen := strings.Join(plain.Lines, "\n")
			if draw.Widest(plain.Lines) > size[0] || len(plain.Lines) > size[1] || ansi.Strip(strings.Join(coloured.Lines, "\n")) != unbracketed.Replace(screen) {
				t.Errorf("%q in %v:\n%s", election, size, screen)
			}
		}
	}
}
