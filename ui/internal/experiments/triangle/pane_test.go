package triangle_test

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"clc/ui/internal/colour"
	"clc/ui/internal/draw"
	"clc/ui/internal/pane/document"
	"clc/ui/internal/uitest"
	"clc/ui/internal/uitest/experimenttest"
)

func openMap(t *testing.T, election string) *uitest.User {
	return uitest.Sit(t, uitest.Document(t, election)).Resize(140, 45).Press(":").Enter("map")
}

func TestTheCursorLeadsAndEnterKeeps(t *testing.T) {
	u := openMap(t, "jump").Sees("share 78 votes", "▲ 40 left > centre > right", "CLC: centre leads by 0.11", "Instant runoff: centre leads by 10 votes")
	u.Press("enter").Sees("This is the present election")
	u.Press("up up up").Sees("▲ 46 left", "◣ 17 right", "◢ 15 centre", "CLC: left leads by 0.02", "1.8111").Holds("40: left > centre > right")
	u.Press("enter").Holds("46: left > centre > right", "17: right > centre > left", "15: centre > left > right", "12: centre > right > left")
	u.Press("u").Sees("▲ 40 left").Holds("40: left > centre > right")
	u.Press("N").Enter("1/4").Press("right").Sees("◣ 19.75 right").Press("g").Sees("◣ 20 right")
}

func TestTheMouseMovesTheCursor(t *testing.T) {
	u := openMap(t, "jump").Click("▓▓▓▓▓▓").SeesNo("▲ 40 left")
	u.Send(tea.MouseMsg{X: 500, Y: 500, Action: tea.MouseActionMotion, Button: tea.MouseButtonLeft}).Sees("◢ 78 centre")
	u.Send(tea.MouseMsg{Action: tea.MouseActionRelease})
	u.Send(tea.MouseMsg{Action: tea.MouseActionMotion, Button: tea.MouseButtonLeft}).Sees("◢ 78 centre")
}

func TestAStageFollowsInASmallWindow(t *testing.T) {
	openMap(t, "jump").Resize(80, 24).Press("1 ; ; ;").Sees("46+", "CLC: left")
}

func TestChoosingWhatToMap(t *testing.T) {
	u := openMap(t, "jump").Press("e 3 end enter").Sees("◢ 12 centre > right > left", "share 72 votes")
	u.Press("e 3 down enter").Sees("ballots are the same")
	u.Press("e t").Enter("144").Sees("▲ 80 left", "162 voters")
	u.Press("v down enter").Sees("CLC: left has the rank", "•").Press("t").Sees("CLC: left has the share")
	u.Press("o w enter").SeesNo("Map:")
}

func TestAMatrixIsMappedWithNewVoters(t *testing.T) {
	openMap(t, "public-choice").Sees("the map adds 37 voters", "Ranked pairs")
}

func TestAFollowerCountsNothing(t *testing.T) {
	teacher := openMap(t, "jump").Press("up")
	student := uitest.Sit(t, uitest.Document(t, "cycle"))
	student.Session.Jobs.Paused = true
	student.Follow(teacher.Scene())
	student.Resize(100, 30).Sees("▲ 42 left", "CLC: centre", "IRV: centre leads by 6 votes", "▓▓").SeesNo("out of date")
}

func TestALargeElectionIsCoarseOrRefused(t *testing.T) {
	open := func(options int) *uitest.User {
		return uitest.Sit(t, document.New(experimenttest.Random(options, "o%d"), document.Origin{})).Resize(140, 45).Press(":").Enter("map")
	}
	open(400).Sees("coarse:")
	open(1200).Sees("too many options to draw")
}

func TestTheMapFitsAnyWindow(t *testing.T) {
	themes := []draw.Theme{{}, {ASCII: true}, draw.MakeTheme(draw.Colours256, colour.Auto), draw.MakeTheme(draw.TrueColour, colour.Light)}
	for name, p := range experimenttest.Awkward() {
		if len(p.Options) > 7 {
			continue
		}
		u := uitest.Sit(t, document.New(p, document.Origin{})).Press(":").Enter("map")
		for k, size := range [][2]int{{60, 18}, {80, 24}, {61, 50}, {200, 19}, {140, 45}} {
			u.Session.Theme = themes[k%len(themes)]
			lines := strings.Split(u.Resize(size[0], size[1]).View(), "\n")
			experimenttest.CheckLines(t, name, lines, size[0])
			if len(lines) != size[1] || len(p.Options) > 1 && !strings.Contains(ansi.Strip(u.View()), "CLC") {
				t.Errorf("%s at %v:\n%s", name, size, u.View())
			}
		}
	}
}
