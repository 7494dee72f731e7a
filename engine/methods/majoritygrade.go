package methods

import (
	"context"
	"fmt"
	"slices"

	"clc/engine/exact"
)

// majorityGrade is Balinski and Laraki's majority judgment.
var majorityGrade = Method{
	ID: "majority-grade", Name: "Majority grade", Short: "Maj. grade",
	Rules: "The highest middle grade wins, and of two middle grades the lower counts. It is also called majority judgment. " +
		"Options with the same one are compared by the next grades outwards from the middle, the lower side first." + aboutUngraded,
	Measure: Grade, Unit: "middle grade", NeedsBallots: true, NeedsGrades: true,
	count: countMajorityGrade,
}

func countMajorityGrade(_ context.Context, e *Election) (*Outcome, error) {
	g, err := e.gradingFor("Majority grade")
	if err != nil {
		return nil, err
	}
	n := e.Size()
	values, o := make([]majorityValue, n), &Outcome{Values: make([]float64, n)}
	for x, d := range g.Options {
		if len(d) == 0 {
			d = Distribution{{g.Scale.Lowest, exact.Int(1)}}
		}
		values[x], o.Values[x] = majorityValueOf(d), g.Median(x).Float64()
		o.Grades = append(o.Grades, g.Scale.At(g.Median(x)))
	}
	compare := func(x, y int) int {
		_, own, other := values[x].firstDifference(values[y])
		return other.Cmp(own)
	}
	order := sorted(n, compare)
	o.Places = placesAlong(order, func(x, y int) bool { return compare(x, y) == 0 })
	if n > 1 && o.Places[order[1]] > 1 && g.Median(order[0]).Equal(g.Median(order[1])) {
		x, y := order[0], order[1]
		distance, own, other := values[x].firstDifference(values[y])
		o.Notes = []string{fmt.Sprintf("%s and %s both have %s. Their grades first differ %.3g%% of the voters away from the middle, where %[1]s has %[5]s and %[2]s has %[6]s.",
			e.name(x), e.name(y), g.Scale.At(g.Median(x)), 100*distance.Float64(), g.Scale.At(own), g.Scale.At(other))}
	}
	o.Notes = append(o.Notes, notesOn(g)...)
	e.recordMedians(g, o)
	return o, nil
}

// majorityValue is an option's grades outwards from the middle: downwards, and upwards. Each has, in place of its
// voters, the share of them at which it ends. Taking shares makes the usual rule hold for any weights.
type majorityValue [2]Distribution

func majorityValueOf(d Distribution) (v majorityValue) {
	half, total := exact.Frac(1, 2), d.Voters()
	var start exact.Number
	for _, c := range d {
		end := start.Add(c.Voters.Quo(total))
		if start.Cmp(half) < 0 {
			v[0] = append(v[0], GradeCount{c.Grade, half.Sub(start)})
		}
		if end.Cmp(half) > 0 {
			v[1] = append(v[1], GradeCount{c.Grade, end.Sub(half)})
		}
		start = end
	}
	slices.Reverse(v[0])
	return v
}

// firstDifference returns the grades that first tell two values apart, and their distance from the middle. They are equal if there are none.
func (v majorityValue) firstDifference(w majorityValue) (distance, own, other exact.Number) {
	for len(v[0]) > 0 {
		for side := range v {
			if own, other = v[side][0].Grade, w[side][0].Grade; !own.Equal(other) {
				return distance, own, other
			}
		}
		distance = slices.MinFunc([]exact.Number{v[0][0].Voters, v[1][0].Voters, w[0][0].Voters, w[1][0].Voters}, exact.Number.Cmp)
		for _, side := range []*Distribution{&v[0], &v[1], &w[0], &w[1]} {
			if (*side)[0].Voters.Equal(distance) {
				*side = (*side)[1:]
			}
		}
	}
	return distance, own, other
}

func (e *Election) recordMedians(g *Grading, o *Outcome) {
	if e.working == nil {
		return
	}
	n := e.Size()
	medians, above, below := make([]exact.Number, n), make([]exact.Number, n), make([]exact.Number, n)
	for x, d := range g.Options {
		medians[x] = g.Median(x)
		hundredth := d.Voters().Quo(exact.Int(100))
		for _, c := range d {
			if side := c.Grade.Cmp(medians[x]); side > 0 {
				above[x] = above[x].Add(c.Voters.Quo(hundredth))
			} else if side < 0 {
				below[x] = below[x].Add(c.Voters.Quo(hundredth))
			}
		}
	}
	e.recordTotals("majority grade", medians, o)
	e.recordRound(1, "% above it", above, o.Order(), nil, nil)
	e.recordRound(1, "% below it", below, o.Order(), nil, nil)
}
