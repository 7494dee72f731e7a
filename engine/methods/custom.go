package methods

import (
	"context"
	"fmt"
	"slices"

	"clc/profiles"
)

// New returns a method of your own, which can be compared, swept, checked and
// simulated like the others. It has the exported fields of description.
//
// count may read the election's scores, and if description.NeedsBallots is set
// also its ballots, by [profiles.Profile.CountedBallots]. It must give each
// option a place, and a value unless the measure is [PlacesOnly]. It may be
// called from several goroutines at once. The example, in custom_example_test.go, is a whole program.
func New(description Method, count func(context.Context, *Election) (*Outcome, error)) Method {
	m := description
	m.variant, m.maxOptions, m.quick, m.rulesOut = nil, 0, nil, nil
	if m.Name == "" {
		m.Name = m.ID
	}
	if m.Short == "" {
		m.Short = m.Name
	}
	m.count = func(ctx context.Context, e *Election) (*Outcome, error) {
		if m.NeedsBallots || m.NeedsGrades {
			e = e.merged()
		}
		o, err := count(ctx, e)
		if err != nil {
			return nil, err
		}
		if n := e.Size(); o == nil || len(o.Places) != n || slices.Min(o.Places) != 1 || slices.Max(o.Places) > n {
			return nil, fmt.Errorf("%s must give each of the %d options a place, counting from 1", m.Name, n)
		}
		if len(o.Values) != e.Size() && (o.Values != nil || m.Measure != PlacesOnly) {
			return nil, fmt.Errorf("%s must give each of the %d options a value", m.Name, e.Size())
		}
		return o, nil
	}
	return m
}

// merged returns the election with all its ballots in its profile.
func (e *Election) merged() *Election {
	if len(e.extra) == 0 && e.ballots == nil {
		return e
	}
	ballots := e.profile.Ballots
	if e.ballots != nil {
		ballots = nil
		for b := range e.ballots {
			ballots = append(ballots, b.Renumbered(func(x int) []int { return []int{x} }))
		}
	}
	// Grouping sets each negative weight off against the lines that it takes votes from.
	p := e.profile.Edited(func(edited *profiles.Profile) { edited.Ballots = slices.Concat(ballots, e.extra) }).Grouped()
	if !p.Electorate.IsZero() {
		p = p.Edited(func(edited *profiles.Profile) { edited.Electorate = e.scores.Voters })
	}
	return NewElection(p, e.scores)
}
