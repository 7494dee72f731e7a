package simulate_test

import (
	"testing"

	"clc/ui/internal/uitest"
)

func TestATableAndThenAPlot(t *testing.T) {
	u := uitest.Sit(t, uitest.Document(t, "jump")).Resize(140, 45).Press(":").Enter("simulate")
	u.Sees("No Condorcet winner: 8.5% (7.9–9.1)", "agrees with CLC", "10,000 trials")
	u.Press("N down down down down down enter").Enter("40").Press("end enter").Sees("40 trials")
	u.Press("M end enter").Sees("Skating").Press("M end enter").SeesNo("Skating")
	u.Press("t").Sees("largest move", "2 places").Press("t").Sees("a strategy was found", "Copeland").Press("t").Sees("agrees with CLC")
	u.Press("N end up enter end enter").Sees("up to 101 voters", "elects the Condorcet winner", "at 101")
	u.Press("t enter").Sees("agrees with CLC", "Plurality").Press("esc").Resize(80, 24).Sees("at 101")

	student := uitest.Sit(t, uitest.Document(t, "cycle"))
	student.Session.Jobs.Paused = true
	student.Follow(u.Scene())
	student.Resize(100, 30).Sees("agrees with CLC", "at 101")
}
