package why_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"clc/ui/internal/uitest"
)

const bareMajority = "4: a > b > c\n3: b > c > a\n"

func TestEnterOnAResultRowExplainsItAndLeadsToItsCells(t *testing.T) {
	u := uitest.Sit(t, uitest.Document(t, bareMajority))
	u.Press("tab tab down enter").Sees("b is 2nd of 3", "Average place 1.5714", "7 to 0 counts as 4 to 3", "Gap b–c 1, from the duel a–c")
	u.Press("down down enter").Sees("[6 Projection]", "b and c are neighbours", "Press 9")
	u.Press("9").Sees("▸ Against c").Press("down down down space").Sees("so its lead, 7 in", "their duel and 4 with detours, is cut to 1")
	u.Press("esc right").Sees("c is 3rd of 3").Press("left left").Sees("a is 1st of 3, with a rank of 1.8571")
	u.Press("+").Sees("a is 1st of 3, with a rank of 1.7500")
}

func TestItSaysWhenTheWinnerOfEveryDuelLoses(t *testing.T) {
	uitest.Sit(t, uitest.Document(t, "condorcet-loses")).Sees("a wins every duel, but is 2nd").Press("9").Sees("duel, yet comes only 2nd")
}

// BenchmarkEditToFrame counts the work of the whole view, which the workbench would otherwise leave to the background.
func BenchmarkEditToFrame(b *testing.B) {
	const options = 20
	for _, lines := range []int{9, 60, 2000} {
		random := rand.New(rand.NewPCG(1, uint64(lines)))
		var election strings.Builder
		for range lines {
			tastes, names := make([]float64, options), make([]string, options)
			order := random.Perm(options)
			for x := range tastes {
				tastes[x] = float64(x) + 6*random.NormFloat64()
			}
			slices.SortFunc(order, func(x, y int) int { return int(1000 * (tastes[x] - tastes[y])) })
			for k, x := range order {
				names[k] = fmt.Sprint("o", x)
			}
			fmt.Fprintf(&election, "%d: %s\n", 1+random.IntN(5), strings.Join(names[:options/2+random.IntN(options/2+1)], " > "))
		}
		b.Run(fmt.Sprint("lines=", lines), func(b *testing.B) {
			u := uitest.Sit(b, uitest.Document(b, election.String())).Resize(140, 45).Press("9")
			var times []time.Duration
			for b.Loop() {
				started := time.Now()
				u.Press([]string{"+", "-"}[len(times)%2])
				times = append(times, time.Since(started))
			}
			slices.Sort(times)
			b.ReportMetric(times[len(times)*99/100].Seconds()*1000, "p99-ms")
		})
	}
}
