package draw

import (
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"
)

func TestSyllablesTakeAColumnForEachSpacingSign(t *testing.T) {
	for name, want := range map[string]int{"दिल्ली": 5, "मुंबई": 3, "पुणे": 2, "ঢাকা": 4, "மதுரை": 5, "น้ำ": 2} {
		if got := Width("\x1b[1m" + name + "\x1b[0m"); got != want {
			t.Errorf("%s has the width %d, want %d", name, got, want)
		}
		long := strings.Repeat(name, 5)
		for width := 1; width < 5*want; width++ {
			if cut := Cut(long, width); Width(cut) > width {
				t.Errorf("%s is wider than %d", cut, width)
			}
			if lines := Wrap(long, width); width > 3 && Widest(lines) > width || strings.Join(lines, "") != long {
				t.Errorf("in %d columns, %s wraps to %q", width, long, lines)
			}
			if line := Overlay(long, width, "x"); Width(line) != 5*want || Width(line[:strings.Index(line, "x")]) != width {
				t.Errorf("x at %d gives %s", width, line)
			}
		}
	}
}

func TestOnlyALineOfDoubtfulWidthIsKeptFromWrapping(t *testing.T) {
	lines := strings.Split(KeepInPlace("│ é 寿司 │\n│ दिल्ली │\n│ 👩‍🍳 │"), "\n")
	if lines[0] != "│ é 寿司 │" || !strings.HasSuffix(lines[2], "\x1b[?7l│ 👩‍🍳 │\x1b[?7h") {
		t.Errorf("got %q", lines)
	}
	if got := ansi.StringWidth(lines[1]); got != 9 {
		t.Errorf("Bubble Tea would find %q %d wide, and erase its end", lines[1], got)
	}
}
