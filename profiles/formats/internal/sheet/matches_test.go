package sheet

import (
	"math/rand/v2"
	"testing"
)

func TestMatchesAgreesWithAPlainLoop(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for size := 1; size < 300; size++ {
		line := make([]byte, size)
		for k := range line {
			// The bytes next to a comma, and one that differs from it only in its top bit.
			line[k] = ",,,+-\xaca"[random.IntN(7)]
		}
		for at := 0; at < size; at += 64 {
			var want uint64
			for k, c := range line[at:min(at+64, size)] {
				if c == ',' {
					want |= 1 << k
				}
			}
			if got := matches(line[at:], ','); got != want {
				t.Fatalf("%q from %d: got %b, want %b", line, at, got, want)
			}
		}
	}
}
