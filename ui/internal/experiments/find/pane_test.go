package find_test

import (
	"testing"

	"clc/ui/internal/uitest"
)

func TestAFoundElectionOpensWithItsChangeToRedo(t *testing.T) {
	u := uitest.Sit(t, uitest.Document(t, "jump")).Resize(140, 45).Press(":").Enter("find")
	u.Sees("Instant runoff fails Monotonicity", "17 voters", "Change 2 votes from A > C > B to B > A > C.", "After: Instant runoff elects C.")
	u.Press("enter").Holds("6: A > C > B", "3: B > A > C", "# Change 2 votes from A > C > B to B > A > C.").Sees("ctrl+r")
	if u.Session.Doc.Modified() {
		t.Error("an election that was just opened counts as changed")
	}
	u.Press("ctrl+r").Holds("4: A > C > B", "5: B > A > C").Press("u").Holds("6: A > C > B")
}

func TestChoosingTheQuestion(t *testing.T) {
	u := uitest.Sit(t, uitest.Document(t, "jump")).Resize(140, 45)
	u.Experiments().Show("find", "borda")
	u.Press(":").Enter("find").Sees("CLC main and Borda differ", "3: A > B > C")
	u.Press("N down enter").Enter("1").Press("end enter").Sees("No such election", "exhaustive").Press("enter").Sees("no election to open")
	u.Press("N down enter").Enter("2").Press("end enter t /").Enter("fails Pareto").Sees("CLC main fails Pareto", "yet they tie")
}
