package workbench_test

import (
	"testing"
	"testing/synctest"

	tea "github.com/charmbracelet/bubbletea"

	"clc/ui/internal/keys"
	"clc/ui/internal/uitest"
)

func alt(r rune) tea.KeyMsg { return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}, Alt: true} }

func TestAltKeysEditTheTextAndNeverRunAsCommands(t *testing.T) {
	u := sit(t, lunch)
	before := u.Election()
	u.Press("a").Type("7: tacos > sushi").Send(tea.KeyMsg{Type: tea.KeyBackspace, Alt: true})
	u.Sees("Add a ballot", "7: tacos > ▏")
	u.Press("home").Send(alt('d')).Sees("Add a ballot", "▏ tacos >")
	u.Send(alt('q')).Send(alt('x')).Sees("▏ tacos >")
	u.Send(alt('@')).Sees("@▏ tacos >")
	if u.Press("esc T").Type("one two").Send(alt('d')).Sees("one two").Press("esc").Election() != before {
		t.Errorf("the election changed:\n%s", u.Election())
	}
}

func TestAQuickKeyAfterEscStillCountsOutsideText(t *testing.T) {
	sit(t, lunch).Press("?").Send(alt('+')).SeesNo("Keys that matter").Sees("10 voters")
}

// windowsBurst hands over keys that arrive together, as the Windows console does, and lets their timers run out.
func windowsBurst(console tea.Model, burst ...tea.KeyMsg) {
	var timers []tea.Cmd
	for _, key := range burst {
		if _, timer := console.Update(key); timer != nil {
			timers = append(timers, timer)
		}
	}
	for _, timer := range timers {
		console.Update(timer())
	}
}

func eachKey(text string) (burst []tea.KeyMsg) {
	for _, r := range text {
		key := tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}}
		if r == '\r' {
			key = tea.KeyMsg{Type: tea.KeyEnter}
		}
		burst = append(burst, key)
	}
	return burst
}

func TestTheWindowsConsole(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		u := uitest.Sit(t, uitest.Document(t, lunch))
		console := keys.FromWindowsConsole(u.Model)
		windowsBurst(console, eachKey("dead end\r")...)
		u.Sees("press a first", "9 voters")
		windowsBurst(console, eachKey("+++++")...)
		u.Sees("14 voters")
		// AltGr itself comes first, as a zero character.
		windowsBurst(console, alt(0), alt(']'))
		u.Sees("[2 Paths]")
		windowsBurst(console, eachKey("a")...)
		windowsBurst(console, eachKey("2: tacos\rdone")...)
		windowsBurst(console, alt(0), alt('ł'))
		u.Sees("Add a ballot", "› doneł▏", "16 voters")
	})
}
