package workbench_test

import (
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

// The figures are those of section 4.1 of the paper.
func TestEachStageExplainsItsCell(t *testing.T) {
	u := sit(t, "velazquez").Resize(200, 45).Press("tab")
	u.Sees("Majority winner: b", "Alonso Carbonel (a) loses to Gaspar de Fuensalida (b), 2 to 4", "For a, marked +")
	u.Press("2 right right").Sees("a ─5→ f ─[4]→ d", "is 4, which is more than the direct", "direct scores")
	u.Press("3").Sees("Place of a: 1 + 1 lost + 1 tied ÷ 2 = 2.5")
	u.Press("4").Sees("by 2. No wider pair around them has a smaller lead, so it stays 2.")
	u.Press("5").Sees("compared by 5 voters", "e–d (5) must equal f–d (6)", "5.33.")
	u.Press("6").Sees("union", "takes the highest score, 3.17")
	u.Press("7").Sees("6 − (2 + 3 + 3 + 3.17 + 3.17) ÷ 6 = 3.6111")
	u.Press("n n").Sees("6 − (2 + 3 + 3 + 19/6 + 19/6) ÷ 6 = 65/18")
	u.Press("8").Sees("averages 43/15", "A share of 17.03%")
	u.Press("n n 1").Sees("(d), 50% to 33.33%")
}

func TestStagesSayWhatIsSpecial(t *testing.T) {
	sit(t, "cycle").Resize(200, 45).Sees("A cycle: a > b > c > a").Press("5").Sees("Everyone who takes part compares every pair")
	sit(t, "condorcet-loses").Sees("Condorcet winner: a")
	sit(t, "voters: 4\n2: a > b > c\n1: b > a > c\n").Resize(200, 45).Press("8 tab end").Sees("c gets exactly 0", "abstain 25.00%")
	sit(t, "3: a\n").Sees("A lone option has no duels", "1.0000")
}

func TestChangesAreMarkedAgainstTheLastStateOrAPin(t *testing.T) {
	u := sit(t, "3: a > b\n1: b > a\n").SeesNo("▲")
	u.Press("+").Sees("1.2000 ▲0.0500 80.00% ▲5.00", "[4+]▲1")
	u.Press("+").Sees("1.1667 ▲0.0333")
	u.Press("p + + + +").Sees("1.1000 ▲0.0667", "[9+]▲4", "against the pinned baseline")
	u.Press("esc").SeesNo("▲")
}

func TestMouse(t *testing.T) {
	u := sit(t, lunch).Click("3 sushi").Press("+").Holds("4: sushi > tacos > pizza")
	u.Click("8+").Sees("sushi beats tacos, 8 to 2")
	u.Click("7 Ranks").Sees("[7 Ranks]")
	u.Send(tea.MouseMsg{X: 3, Y: 4, Button: tea.MouseButtonWheelDown}).Sees("▸ 2 tacos")
	u.Press("o").Click("Clone").Click("Clone").Sees("Clone which option?")
}

func TestExperimentsFollowTheBallots(t *testing.T) {
	u := sit(t, "jump").Resize(140, 45).Press("s").Sees("[s Sweep]", "IRV winner", "Trial: centre wins")
	u.Press("end").Sees("Trial: right wins").SeesNo("•")
	u.Press("7 ,").Sees("[7 Ranks]", "Sweep: Adding votes")
	u.Press("s N").Enter("0 60 4").Press("right enter").Holds("40: right > centre > left").SeesNo("[s Sweep]")
	u.Press("c").Sees("[c Compare]", "left")
	u.Press("C").Sees("catch up with centre")
	u.Press("b").Sees("1,000 resamples").Press("z z z +").Sees("Resampling does not apply here")
	u.Press("P").Sees("Scale invariance", "holds").Press("esc").Sees("[7 Ranks]")
}

func TestASweepPlays(t *testing.T) {
	u := sit(t, "jump").Press("s space").Sees("90 voters")
	u.Resize(80, 24).Sees("102.5 voters")
	u.Press("space").Resize(80, 24).Sees("102.5 voters")
}

func TestSweepsMoveWeightAndVaryCells(t *testing.T) {
	sit(t, lunch).Press("W down s end enter").Holds("0: pizza > sushi > tacos", "7: sushi > tacos > pizza")
	sit(t, lunch).Press("s s t").Enter("tacos").Press("end").Sees("Trial: tacos wins")
	sit(t, "options: a, b\nmatrix: 10\n  a: * 6\n  b: 4 *\n").Press("down s").Sees("Trial: a wins").Press("home").Sees("Trial: b wins")
	sit(t, lunch).Press("s o w enter").Sees("the sweep has ended")
}

func TestACounterexampleCanBeTried(t *testing.T) {
	u := sit(t, "3: a > b\n2: b > a\n").Resize(140, 45).Press("P M /").Enter("borda").Sees("properties of Borda")
	u.Click("A Scale").Press("space").Sees("no counterexample").Click("J Clone").Sees("FAILS").Press("space").SeesNo("2 options")
}
