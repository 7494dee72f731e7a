package workbench_test

import (
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"clc/ui/internal/uitest"
	"clc/ui/internal/workbench"
)

const lunch = `options: pizza, sushi, tacos
4: pizza > sushi > tacos
3: sushi > tacos > pizza
2: tacos > sushi > pizza
`

func sit(t *testing.T, election string) *uitest.User {
	return uitest.Sit(t, uitest.Document(t, election))
}

func TestBuildsAnElectionFromNothing(t *testing.T) {
	u := uitest.Sit(t, workbench.Empty()).Sees("No ballots yet", "With no voters there are no rates")
	u.Press("+").Sees("No ballot is selected")
	u.Press("a").Type("3: tea > coffee").Sees("Preview: tea wins", "New to the election: tea and coffee")
	u.Press("enter").Type("1: co").Press("tab").Enter(" > water")
	u.Holds("3: tea > coffee", "1: coffee > water").Sees("4 voters · 3 options", "Result: tea wins")
}

func TestTypingShowsErrorsInPlaceAndChangesNothing(t *testing.T) {
	u := sit(t, lunch).Press("a").Enter("9: pizza > sushy")
	u.Sees(`▲ Unknown option "sushy"; did you mean "sushi"?`, "Add a ballot")
	u.Press("backspace i").Sees("Preview: pizza wins")
	u.Press("esc").Sees("Result: sushi wins").SeesNo("•")
}

func TestArrangesABallot(t *testing.T) {
	u := sit(t, lunch).Press("A down down space").Sees("Preview")
	u.Press("= down space / enter").Holds("1: tacos = sushi > pizza /")
	u.Press("g E J enter").Holds("4: sushi > pizza > tacos")
	u.Press("E space ? enter").Holds("4: pizza > tacos ? sushi")
}

func TestBallotKeys(t *testing.T) {
	u := sit(t, lunch).Press("y").Sees("13 voters")
	u.Press("m").Sees("muted", "9 voters")
	u.Press("m d").Sees("9 voters").Holds("4: pizza > sushi > tacos")
	u.Press("w").Enter("1/3").Holds("1/3: sushi > tacos > pizza")
	u.Press("w").Enter("-1").Sees("cannot be negative").Press("esc")
	u.Press("- -").Sees("no weight left").Holds("0: sushi > tacos > pizza")
}

func TestSteps(t *testing.T) {
	u := sit(t, "100: a > b\n100: b > a\n")
	u.Press("z z +").Holds("102: a > b")
	u.Press("z +").Holds("102.1: a > b")
	u.Press("z z +").Holds("112.1: a > b")
}

func TestMovesWeight(t *testing.T) {
	u := sit(t, lunch).Press("W down + + -").Holds("3: pizza > sushi > tacos", "4: sushi > tacos > pizza")
	u.Press("esc +").Sees("10 voters")
}

func TestOptionsAndSettings(t *testing.T) {
	u := sit(t, lunch).Press("o a").Enter("soup").Sees("4 options")
	u.Press("o r enter").Enter("pasta").Holds("4: pasta > sushi > tacos")
	u.Press("o c enter").Enter("penne").Holds("4: pasta > penne > sushi > tacos")
	u.Press("o w down enter").Holds("withdrawn: sushi", "4: pasta > penne > sushi > tacos")
	u.Press("o a").Enter("SOUP").Sees("✗").Press("esc")
	u.Press("T").Enter("Dinner").Press("V").Enter("8").Sees("✗").Press("ctrl+u").Enter("20").Sees("Dinner •", "20 voters")
	u.Press("v U r R").Holds("variant: dual", "unlisted: unknown", "approval: yes", "rank-from: losses")
}

func TestEditsAMatrixCellByCell(t *testing.T) {
	u := sit(t, "options: a, b\nmatrix: 10\n  a: * 6\n  b: 4 *\n").Sees("a wins")
	u.Press("down - -").Sees("4 a over b", "6 b over a", "b wins")
	u.Press("w").Enter("11").Sees("cannot exceed the matrix's 10 voters").Press("esc")
	u.Press("a").Enter("3: a").Sees("13 voters", "a wins")
	u.Press("esc g tab down").Sees("▸ 6 b over a")
}

func TestFiltersAndSorts(t *testing.T) {
	u := sit(t, lunch).Press("/").Enter("^ta").Sees("▸ 2 tacos").SeesNo("┃ 4 pizza")
	u.Press("+ + + esc O").Sees("▸ 5 tacos")
	u.Press("/").Enter("soup").Sees("No ballot matches")
}

func TestEveryChangeIsUndoneAndRedone(t *testing.T) {
	u := sit(t, lunch)
	states := []string{u.Election()}
	for _, edit := range []string{"+", "y", "m", "d", "v", "U", "r", "R", `T "x" enter`, `V "99" enter`, "o w enter", `a "tacos" enter esc`, "s right enter"} {
		if states = append(states, u.Press(edit).Election()); states[len(states)-1] == states[len(states)-2] {
			t.Fatalf("%s changed nothing", edit)
		}
	}
	for k := len(states) - 2; k >= 0; k-- {
		if got := u.Press("u").Election(); got != states[k] {
			t.Fatalf("undo to state %d gave\n%s", k, got)
		}
	}
	u.SeesNo("•").Press("u").Sees("nothing to undo")
	if got := u.Press(strings.Repeat("ctrl+r ", len(states))).Election(); got != states[len(states)-1] {
		t.Fatalf("redo gave\n%s", got)
	}
}

func TestAHeldKeyIsOneStep(t *testing.T) {
	u := sit(t, lunch).Press("+")
	u.Press("+")
	u.Pace = 400 * time.Millisecond
	u.Press("+")
	u.Pace = 30 * time.Millisecond
	u.Press("+ + +").Type("+++").Sees("18 voters")
	u.Press("u").Sees("10 voters").Press("u").Sees("9 voters")
}

func TestKeysThatArriveTogether(t *testing.T) {
	u := sit(t, lunch).Press("a").Send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("j"), Alt: true})
	u.SeesNo("Add a ballot").Sees("▸ 3 sushi")
	u.Send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("d"), Paste: true}).Sees("press a first", "9 voters")
}

func TestLimits(t *testing.T) {
	u := sit(t, lunch)
	u.Session.Limits.Options, u.Session.Limits.Ballots, u.Session.Limits.Undo, u.Session.Limits.Text = 3, 4, 2, 10
	u.Press("o a").Enter("soup").Sees("at most 3 options")
	u.Press("y y").Sees("at most 4 ballot lines")
	u.Press("+ + + u u u").Sees("nothing to undo", "14 voters")
	u.Press("a").Type("pizza > sushi").Sees("at most 10 characters")
}

func TestLeavingAChangedElectionAsks(t *testing.T) {
	u := sit(t, lunch).Press("+ q").Sees("You have changed this election").Press("esc")
	if u.Quitted {
		t.Fatal("quit without an answer")
	}
	u.Press("x down enter d").Sees("Blackpool").Press("q")
	if !u.Quitted {
		t.Fatal("an unchanged election should not ask")
	}
}
