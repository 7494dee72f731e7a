package cli

import "testing"

func TestFlagsTakeAnOptionsNumberShortNameOrStart(t *testing.T) {
	const election = "3: Music workshop > Charge a fee to visitors > Mural on the bridge\n2: Mural on the bridge > Music workshop\n"
	output := func(args ...string) string { return runWithInput(t, election, args...).succeeds(t) }
	why := output("why", "-", "--of", "Mural on the bridge")
	for _, name := range []string{"3", "Mural", "mur", "bridge"} {
		if got := output("why", "-", "--of", name); got != why {
			t.Errorf("--of %s gives\n%s", name, got)
		}
	}
	want := output("close", "-", "--ballot", "Mural on the bridge > Charge a fee to visitors > Music workshop")
	if got := output("close", "-", "--ballot", "Mural>2>m"); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
	runWithInput(t, election, "why", "-", "--of", "mu").fails(t, exitBadUsage, "fits more than one option: Music and Mural")
	runWithInput(t, election, "close", "-", "--ballot", "2 > mu").fails(t, exitBadUsage, `column 5: "mu" could be`)
}
