package strategy_test

import (
	"testing"

	"clc/ui/internal/uitest"
)

func TestOneKeyMakesTheChangeAsAnEdit(t *testing.T) {
	u := uitest.Sit(t, uitest.Document(t, "jump")).Resize(140, 45).Press(":").Enter("strategy")
	u.Sees("31 voters could make left the only winner", "yes, 31 by burying", "No fewer", "impossible")
	u.Press("down space").Sees("No change was found for this option")
	u.Press("up space").Holds("9: left > centre > right", "31: left > right > centre").Sees("Result: left wins")
	u.Press("u").Holds("40: left > centre > right")
	u.Press("M /").Enter("Plurality").Sees("yes, 11 by compromising")
}
