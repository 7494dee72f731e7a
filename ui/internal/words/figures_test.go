package words

import (
	"testing"

	"clc/engine/exact"
)

func TestDecimalsAreGroupedAlike(t *testing.T) {
	for want, weight := range map[string]exact.Number{
		"2,963": exact.Int(2963), "2,952.5": exact.Frac(5905, 2), "-1,000.33": exact.Frac(-3001, 3), "-0.5": exact.Frac(-1, 2), "0.125": exact.Frac(1, 8),
	} {
		if got := Decimal(weight); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
