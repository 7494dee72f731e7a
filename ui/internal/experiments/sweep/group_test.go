package sweep_test

import (
	"testing"

	"clc/ui/internal/uitest"
)

func TestAFilteredGroupCanBeSweptOrMuted(t *testing.T) {
	u := uitest.Sit(t, uitest.Document(t, "jump")).Resize(140, 45).Press("/").Enter("^centre")
	u.Press("*").Sees("60 voters").Press("*").Sees("90 voters")
	u.Press("s").Sees("Bury an option", "some of the voters in /^centre").Press("h").Sees("Some voters in ^centre stay home")
	u.Press("I end enter").Holds("0: centre > left > right", "0: centre > right > left", "40: left > centre > right")
}
