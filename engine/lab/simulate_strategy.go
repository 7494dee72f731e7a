package lab

import (
	"cmp"
	"context"
	"math"

	"clc/engine/methods"
)

// countsForStrategy is about how many counts the search of one election takes.
const countsForStrategy = 100

// noteStrategy leaves out an election that the method cannot count.
func (p *Performance) noteStrategy(ctx context.Context, e *methods.Election) error {
	base, err := p.Method.Count(ctx, e)
	if isUnavailable(err) || err == nil && base.DoesNotApply != "" {
		return nil
	}
	if err != nil {
		return err
	}
	search, isFound := newGroupSearch(e, p.Method, base, 1), false
	search.left = math.Inf(1)
	for _, x := range search.leaders() {
		if isFound || base.Places[x] == 1 {
			continue
		}
		s := newStrategist(search, x)
		s.isAnyEnough = true
		if err := cmp.Or(s.bound(ctx), s.tryTactics(ctx)); err != nil {
			return err
		}
		isFound = s.Moves != nil
	}
	p.Manipulable.note(isFound)
	return nil
}
