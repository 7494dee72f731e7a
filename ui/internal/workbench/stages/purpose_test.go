package stages_test

import (
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"clc/ui/internal/explain"
	"clc/ui/internal/uitest"
	"clc/ui/internal/uitest/experimenttest"
)

func TestEachStageShowsWhatGoesWrongWithoutIt(t *testing.T) {
	// A duel shows no fault in any stage, so each falls back on its tiny election.
	u := uitest.Sit(t, uitest.Document(t, "2: x > y\n1: y > x\n")).Resize(200, 40)
	for stage, want := range []string{
		"By first choices a would win, with 3. Yet the voters prefer b to a by 4 to 3.",
		"a beats b 6 to 3, b beats c 7 to 2 and c beats a 5 to 4",
		"would put b, at 1.5714, ahead of a, at 1.8571. Yet a wins their duel 4 to 3.",
		"would rank b at 1.7857, ahead of a at 1.8571",
		"a–b would count as 3 to 2, and b–c as 1.5 to 0.5",
		"a lead c by 10, with only 5 voters in all",
		"the first step is 0.1111, and the second 1.4444",
		"would give b 33.33%",
	} {
		u.Press(strconv.Itoa(stage+1)+" !").Sees("but this one does", want).Press("esc")
	}
	uitest.Sit(t, uitest.Document(t, "velazquez")).Resize(200, 40).Press("5 !").Sees("in this election", "Unadjusted")
}

func TestNoElectionBreaksASentence(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for trial := range 500 {
		p := experimenttest.Seeded(random, trial%3 == 0)
		e := explain.Explainer{Counted: explain.NewCounted(p, experimenttest.Must(p.Rate(t.Context()))), Notation: explain.Notation(trial % 3)}
		for _, purpose := range explain.Purposes {
			if text := e.Names.Plain(purpose.Without(e) + e.WhyADuelWinnerIsNotAlone()); strings.Contains(text, "%!") || strings.Contains(text, "NaN") {
				t.Fatalf("trial %d: %s", trial, text)
			}
		}
	}
}
