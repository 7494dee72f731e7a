package check_test

import (
	"testing"

	"clc/ui/internal/uitest"
)

func TestAFailureIsTheFirstRowAndCanBeTried(t *testing.T) {
	u := uitest.Sit(t, uitest.Document(t, "raising-hurts"))
	before := u.Press("P").Sees("▸ Independence ✗ FAILS", "Monotonicity ~ fails, same winner", "more").Election()
	if u.Press("space").Sees("This is the election on which it failed").Election() == before {
		t.Error("the election is as it was")
	}
}
