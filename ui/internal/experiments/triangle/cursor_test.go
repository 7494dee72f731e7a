package triangle

import (
	"math"
	"math/rand/v2"
	"testing"

	"clc/engine/exact"
	"clc/engine/lab"
	"clc/ui/internal/pane/picture"
	"clc/ui/internal/uitest/experimenttest"
)

func TestTheCursorStaysInTheTriangle(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, total := range []exact.Number{exact.Int(3), exact.Int(78), exact.Frac(1, 7), exact.Int(64_081)} {
		weights, step := scaled([3]exact.Number{}, total), stepFor(total)
		for range 300 {
			if direction := random.IntN(5); direction == 4 {
				shares, _ := sharesAt(picture.Place{U: 2*random.Float64() - 0.5, V: 2*random.Float64() - 0.5})
				weights = rounded(shares, total, step)
			} else {
				weights = moved(weights, step, []int{1, -1, 0, 0}[direction], []int{0, 0, 1, -1}[direction])
			}
			if !sum(weights).Equal(total) || min(weights[0].Sign(), weights[1].Sign(), weights[2].Sign()) < 0 {
				t.Fatalf("%v do not share %s", weights, total)
			}
		}
		for k, direction := range [3][2]int{{0, 1}, {-1, 0}, {1, 0}} {
			for range 101 {
				weights = moved(weights, step, direction[0], direction[1])
			}
			if !weights[k].Equal(total) {
				t.Errorf("holding a key towards corner %d ends at %v", k, weights)
			}
		}
	}
}

func TestEachPlaceIsDrawnFromThePointsAroundIt(t *testing.T) {
	p := experimenttest.Example("cycle")
	plan := lab.MapPlan{Total: exact.Int(1)}.Completed(p)
	random := rand.New(rand.NewPCG(2, 2))
	for _, steps := range []int{1, 2, 7} {
		m := experimenttest.Must(lab.Lab{}.Map(t.Context(), experimenttest.Tallied(p), plan, steps))
		field := newField(m)
		for range 500 {
			// Eighths fall on the edges and the corners too.
			place := picture.Place{U: float64(random.IntN(9)) / 8, V: float64(random.IntN(9)) / 8}
			near, inside := field.Around(place.U, place.V)
			var mean picture.Place
			for _, n := range near {
				at, _ := placeOf(m.Points[n.Point].Weights)
				mean.U, mean.V = mean.U+n.Weight*at.U, mean.V+n.Weight*at.V
			}
			if inside && math.Hypot(mean.U-place.U, mean.V-place.V) > 1e-6 {
				t.Fatalf("%d steps: %v is drawn from around %v", steps, place, mean)
			}
		}
	}
}
