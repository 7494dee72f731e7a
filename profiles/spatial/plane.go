// Package spatial places options and blocs of voters on a line or a plane,
// where each voter ranks the options by distance.
//
// Nothing is sampled at random, so a small move changes the ballots a little.
// A fixed grid is divided into [Regions] that each rank the options one way,
// and a bloc is spread over them by the normal distribution.
//
// Start with [Plane], which has a [Point] for each option and a [Bloc] for each group of voters.
package spatial

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
)

// The limits of a plane.
const (
	// Side is the largest coordinate; the smallest is 0. Voters spread beyond both.
	Side = 100
	// MaxOptions keeps a plane to about two thousand different ballots.
	MaxOptions = 12
	MaxBlocs   = 9
	// MaxVoters bounds one bloc.
	MaxVoters = 1_000_000
	// MinSpread and MinReach keep blocs and circles wide beside the cells of the grid.
	MinSpread, MaxSpread = 2, 40
	MinReach, MaxReach   = 5, 200
)

// Point is a position. On a line, Y plays no part.
type Point struct{ X, Y float64 }

// Bloc is a group of voters around a centre.
type Bloc struct {
	Centre Point
	Voters int
	// Spread is the standard deviation of each coordinate.
	Spread float64
	// Line is where the bloc stood in the text that it was read from, from 1; else 0.
	Line int
}

// Plane says where the options and the voters stand. Treat it as immutable,
// and change a [Plane.Clone].
type Plane struct {
	// Linear puts everything on one line.
	Linear bool
	// Reach, unless 0, is the greatest distance at which a voter ranks an option.
	Reach float64
	// Options follows the order of the election's options.
	Options []Point
	Blocs   []Bloc
}

// Clone returns a copy that shares nothing with p.
func (p *Plane) Clone() *Plane {
	return &Plane{Linear: p.Linear, Reach: p.Reach, Options: slices.Clone(p.Options), Blocs: slices.Clone(p.Blocs)}
}

// Check reports the first thing that is past a limit.
func (p *Plane) Check() error {
	switch {
	case len(p.Options) == 0:
		return errors.New("a plane needs at least one option")
	case len(p.Options) > MaxOptions:
		return fmt.Errorf("a plane may have at most %d options", MaxOptions)
	case len(p.Blocs) == 0:
		return errors.New("a plane needs at least one bloc of voters")
	case len(p.Blocs) > MaxBlocs:
		return fmt.Errorf("a plane may have at most %d blocs", MaxBlocs)
	}
	var err error
	if p.Reach != 0 {
		err = CheckReach(p.Reach)
	}
	for _, option := range p.Options {
		err = cmp.Or(err, option.Check())
	}
	for _, bloc := range p.Blocs {
		err = cmp.Or(err, bloc.Check())
	}
	return err
}

// Check reports a coordinate outside 0 to [Side].
func (p Point) Check() error {
	return cmp.Or(between("a coordinate", p.X, 0, Side), between("a coordinate", p.Y, 0, Side))
}

// Check reports the first thing that is past a limit.
func (b Bloc) Check() error {
	return cmp.Or(
		between("the voters of a bloc", float64(b.Voters), 0, MaxVoters),
		b.Centre.Check(),
		between("the spread", b.Spread, MinSpread, MaxSpread))
}

// CheckReach reports a reach that is too short or too long.
func CheckReach(reach float64) error { return between("the reach", reach, MinReach, MaxReach) }

func between(what string, value float64, low, high int) error {
	if value >= float64(low) && value <= float64(high) {
		return nil
	}
	return fmt.Errorf("%s must lie between %d and %d, not %.10g", what, low, high, value)
}

// ByDistance returns the indexes of the options, the nearest to the voter first
// and equally near ones in input order. It reuses order, which may be nil.
func ByDistance(options []Point, voter Point, order []int) []int {
	order = order[:0]
	for x := range options {
		order = append(order, x)
	}
	slices.SortFunc(order, func(x, y int) int {
		switch toX, toY := squaredDistance(voter, options[x]), squaredDistance(voter, options[y]); {
		case toX < toY:
			return -1
		case toX > toY:
			return 1
		}
		return x - y
	})
	return order
}

func squaredDistance(p, q Point) float64 {
	dx, dy := p.X-q.X, p.Y-q.Y
	// The conversions stop some processors from fusing the steps, which would round differently.
	return float64(dx*dx) + float64(dy*dy)
}
