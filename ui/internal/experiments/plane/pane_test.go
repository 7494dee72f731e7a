package plane_test

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"clc/ui/internal/colour"
	"clc/ui/internal/draw"
	"clc/ui/internal/uitest"
	"clc/ui/internal/uitest/experimenttest"
)

// small is quick to count, because it has only two options.
const small = `options: a, b
space: plane
position a: 30 50
position b: 70 50
bloc: 10 at 40 80 spread 5
`

func open(t *testing.T, election string) *uitest.User {
	return uitest.Sit(t, uitest.Document(t, election)).Resize(140, 45)
}

func TestTheExamplesShowWhatTheySay(t *testing.T) {
	open(t, "squeeze").Sees("CLC: centre leads", "Instant runoff: left leads by")
	u := open(t, "spoiler").Press("M /").Enter("plurality").Sees("CLC: Ada leads", "Plurality: Ben leads")
	u.Press("backspace d").Sees("Cleo is withdrawn", "CLC: Ada leads", "Plurality: Ada leads")
}

func TestKeysEditThePlane(t *testing.T) {
	u := open(t, small).Press("right up + + )").Holds("bloc: 12 at 41 81 spread 6").Sees("12 voters")
	u.Press("N").Enter("0.1").Press("left left left").Holds("bloc: 12 at 40.7 81 spread 6")
	u.Press("enter").Enter("1 2 3.5 4").Sees("whole number").Press("ctrl+u").Enter("60 101 3 4").Sees("between 0 and 100").Press("ctrl+u")
	u.Enter("60 100 3 4").Press("up").Holds("bloc: 3 at 60 100 spread 4").Sees("CLC: b leads")
	u.Press("d").Sees("at least one bloc")
	u.Press("a b").Sees("bloc 2: 2 voters").Press("d").SeesNo("bloc 2")
	u.Press("space +").Sees("An option is selected")
	u.Press("R").Enter("45").Holds("reach: 45").Sees("(blank)")
	u.Press("D").Holds("space: line", "position b: 70")
	u.Press("a o").Enter("A").Sees("already an option").Press("ctrl+u").Enter("c").Holds("options: a, b, c").Sees("c at")
	u.Press("d d d").Sees("at least one option")
}

func TestADragIsOneStepToUndo(t *testing.T) {
	u := open(t, small)
	x, y := 0, 0
	for row, line := range strings.Split(ansi.Strip(u.View()), "\n") {
		if before, _, found := strings.Cut(line, "[A]"); found {
			x, y = draw.Width(before)+1, row
		}
	}
	held := func(action tea.MouseAction, x, y int) {
		u.Send(tea.MouseMsg{X: x, Y: y, Action: action, Button: tea.MouseButtonLeft})
	}
	held(tea.MouseActionPress, x, y)
	held(tea.MouseActionMotion, x, y)
	u.Sees(">A<").Holds("position a: 30 50")
	held(tea.MouseActionMotion, x+3, y)
	held(tea.MouseActionMotion, 500, -500)
	held(tea.MouseActionRelease, 500, -500)
	u.Holds("position a: 100 100").Sees("CLC: b leads").Press("u")
	if u.Election() != small {
		t.Errorf("undo left\n%s", u.Election())
	}
}

func TestEditingABallotDetachesThePlane(t *testing.T) {
	u := open(t, small).Press("shift+tab +").Sees("no longer follow the plane", "not on a plane")
	if strings.Contains(u.Election(), "bloc") {
		t.Errorf("it would be saved as\n%s", u.Election())
	}
	u.Press("u").Sees("bloc 1: 10 voters").Holds("position a: 30 50")
}

func TestAnyElectionCanStartAPlane(t *testing.T) {
	u := open(t, "2: tea > coffee").Press(":").Enter("plane").Sees("not on a plane")
	u.Press("enter enter").Sees("bloc 1: 100 voters").Holds("options: tea, coffee", "space: plane")
}

func TestAFollowerCountsNothing(t *testing.T) {
	teacher := open(t, small).Press("space right")
	student := uitest.Sit(t, uitest.Document(t, "cycle"))
	student.Session.Jobs.Paused = true
	student.Follow(teacher.Scene())
	student.Resize(100, 30).Sees("a at 31 50", "CLC: a leads", "IRV: a leads by", "██").SeesNo("out of date").Holds("position a: 31 50")
}

func TestThePlaneFitsAnyWindow(t *testing.T) {
	const awkward = `options: 東京都知事, "x"\x1b"]0;x", é
space: plane
position 東京都知事: 0 0
position "x"\x1b"]0;x": 0 0
position é: 100 100
bloc: 0 at 100 100 spread 2
bloc: 0 at 0 0 spread 2
`
	themes := []draw.Theme{{}, {ASCII: true}, draw.MakeTheme(draw.Colours256, colour.Auto), draw.MakeTheme(draw.TrueColour, colour.Light)}
	u := open(t, awkward)
	for _, change := range []string{"", "+", "v down enter", "D", "v end enter", "1"} {
		u.Press(change)
		for k, size := range [][2]int{{60, 18}, {80, 24}, {61, 50}, {200, 19}, {140, 45}} {
			u.Session.Theme = themes[k%len(themes)]
			lines := strings.Split(u.Resize(size[0], size[1]).View(), "\n")
			experimenttest.CheckLines(t, change, lines, size[0])
			if len(lines) != size[1] || !strings.Contains(ansi.Strip(u.View()), "CLC") {
				t.Errorf("after %q at %v:\n%s", change, size, u.View())
			}
		}
	}
}
