package lab

import (
	"context"
	"fmt"
	"math"
	"sync"

	"github.com/dustin/go-humanize/english"

	"clc/engine/methods"
	"clc/profiles"
)

// tolerance is well above the error of a computed rate.
const tolerance = 1e-8

// checker is what the checks share.
type checker struct {
	method  methods.Method
	profile *profiles.Profile
	base    reading
	// amendments is how many amended elections a check can afford, and recounts how many fresh tallies.
	amendments, recounts int
	// cost is the work of a count, and groupWork is what one search of groups may do.
	cost, groupWork float64
	// groups returns a search that is ready but for its share of the work.
	groups func() groupSearch
	// withdrawals is written by the check of independence alone.
	withdrawals []Withdrawal
	// clearOnly passes over failures that rest on a tie, or that touch only the lower places.
	clearOnly bool
	// packing lets one check at a time hold a packed copy of a large election.
	packing sync.Mutex
}

// reading is an outcome with its figures in a form that does not depend on the size of the electorate.
type reading struct {
	*methods.Outcome
	election *methods.Election
	// witness is the profile that was counted afresh, unless it was too large to copy.
	witness *profiles.Profile
	// Each is nil if the method has no such figures.
	ranks, fractions, others []float64
}

func (t *checker) read(ctx context.Context, e *methods.Election) (reading, error) {
	o, err := t.method.Count(ctx, e)
	if err != nil {
		return reading{}, err
	}
	return t.readOutcome(e, o), nil
}

func (t *checker) readOutcome(e *methods.Election, o *methods.Outcome) reading {
	r := reading{Outcome: o, election: e}
	switch t.method.Measure {
	case methods.RankLike:
		r.ranks = o.Values
		if o.Result != nil {
			r.fractions = ratesOf(o.Result).Fractions
		}
	case methods.FractionLike:
		r.fractions = o.Values
	case methods.Points, methods.Grade:
		r.others = o.Values
	case methods.Votes:
		for _, votes := range o.Values {
			r.others = append(r.others, votes/e.Scores().Voters.Float64())
		}
	case methods.PlacesOnly:
	}
	return r
}

func (t *checker) recount(ctx context.Context, p *profiles.Profile) (reading, error) {
	scores, err := new(profiles.Counter).Scores(ctx, p)
	if err != nil {
		return reading{}, err
	}
	r, err := t.read(ctx, methods.NewElection(p, scores))
	r.witness = p
	return r, err
}

// soleWinner returns the winner, if there is just one and no tie had to be broken.
func soleWinner(o *methods.Outcome) (winner int, found bool) {
	winners := o.Winners()
	return winners[0], len(winners) == 1 && len(o.TieBreaks) == 0
}

// differClearly reports whether two outcomes each have a sole winner, and not the same.
func differClearly(a, b *methods.Outcome) bool {
	x, foundX := soleWinner(a)
	y, foundY := soleWinner(b)
	return foundX && foundY && x != y
}

// movement is the largest difference between the figures of two readings.
type movement struct {
	option         int
	figure         string
	size, from, to float64
}

// moved compares each option x of a with option same(x) of b, by the method's
// figures, or by its places if it has none.
func (t *checker) moved(a, b reading, same func(x int) int) movement {
	var most movement
	compare := func(figure string, from, to []float64) {
		for x := range from {
			if size := math.Abs(to[same(x)] - from[x]); !(size <= most.size) {
				most = movement{x, figure, size, from[x], to[same(x)]}
			}
		}
	}
	compare("rank-like rate", a.ranks, b.ranks)
	compare("fraction-like rate", a.fractions, b.fractions)
	switch t.method.Measure {
	case methods.PlacesOnly:
		compare("place", asFloats(a.Places), asFloats(b.Places))
	case methods.Votes:
		compare(t.method.Unit+" per voter", a.others, b.others)
	default:
		compare(t.method.Unit, a.others, b.others)
	}
	return most
}

func asFloats(places []int) []float64 {
	converted := make([]float64, len(places))
	for x, place := range places {
		converted[x] = float64(place)
	}
	return converted
}

func identity(x int) int { return x }

func (t *checker) describe(m movement) string {
	return fmt.Sprintf("%s goes from %s to %s in %s", t.name(m.option), figure(m.from), figure(m.to), m.figure)
}

// difference says how b differs from the base reading, or returns "".
func (t *checker) difference(b reading, same func(x int) int) string {
	for _, x := range t.base.Order() {
		if from, to := t.base.Places[x], b.Places[same(x)]; from != to {
			return fmt.Sprintf("%s goes from place %d to place %d", t.name(x), from, to)
		}
	}
	if m := t.moved(t.base, b, same); !(m.size <= tolerance) {
		return t.describe(m)
	}
	return ""
}

func figure(value float64) string { return fmt.Sprintf("%.5g", value) }

// counted writes "1 way" or "2000 ways". Programs read the evidence, so it has no thousands separators.
func counted(n int, noun string) string { return fmt.Sprint(n, " ", english.PluralWord(n, noun, "")) }

func (t *checker) name(x int) string { return mention(x, false) }

// names lists a few options as a sentence does, and counts the rest.
func (t *checker) names(options []int) string {
	const most = 4
	var names []string
	for k, x := range options {
		if k == most-1 && len(options) > most {
			names = append(names, fmt.Sprintf("%d others", len(options)-k))
			break
		}
		names = append(names, t.name(x))
	}
	return english.WordSeries(names, "and")
}

func series(tactics []Tactic) string {
	var names []string
	for _, tactic := range tactics {
		names = append(names, string(tactic))
	}
	return english.WordSeries(names, "and")
}

// results is what a check says stayed the same.
func (t *checker) results() string {
	if t.method.Measure == methods.PlacesOnly {
		return "places"
	}
	return "places and figures"
}

// atMost cuts a list to that many entries, but keeps one.
func atMost[T any](list []T, most int) []T { return list[:min(len(list), max(most, 1))] }
