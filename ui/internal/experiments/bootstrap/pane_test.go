package bootstrap_test

import (
	"testing"

	"clc/ui/internal/uitest"
)

// A seed that the workbench takes must also be one that --seed takes.
func TestASeedHasAtMost53Bits(t *testing.T) {
	u := uitest.Sit(t, uitest.Document(t, "jump")).Press("b N")
	u.Enter("10 9007199254740992").Sees("up to 9007199254740991").Press("esc N")
	u.Enter("10 9007199254740991").Sees("10 resamples, seed 9007199254740991")
}
