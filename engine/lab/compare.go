package lab

import (
	"context"
	"errors"
	"slices"
	"sync"

	"clc/engine/methods"
	"clc/profiles"
)

// Comparison is an election under several methods, in the order in which they were given.
type Comparison struct {
	Profile *profiles.Profile
	Counts  []Count
	// Reference is the count under the profile's own variant of CLC.
	Reference Count
}

// Count is one method's part in a comparison. It has an outcome, or else says why not.
type Count struct {
	Method      methods.Method
	Outcome     *methods.Outcome
	Unavailable *methods.UnavailableError
}

// Disagrees reports whether the count has other winners than the reference.
// That means little where its [methods.Outcome.DoesNotApply] is set.
func (c *Comparison) Disagrees(count Count) bool {
	return count.Outcome != nil && !slices.Equal(count.Outcome.Winners(), c.Reference.Outcome.Winners())
}

// Compare counts the election by the methods of [methods.All], and of [methods.ByGrades] if it has grades.
func (l Lab) Compare(ctx context.Context, e *methods.Election) (*Comparison, error) {
	return l.CompareMethods(ctx, e, methods.For(e.Profile(), methods.All()))
}

// CompareMethods counts the election by those methods, and by the profile's own variant of CLC for reference.
func (l Lab) CompareMethods(ctx context.Context, e *methods.Election, list []methods.Method) (*Comparison, error) {
	own := e.Profile().Method.Variant
	all := slices.Clone(list)
	reference := slices.IndexFunc(all, func(m methods.Method) bool {
		variant, isCLC := m.Variant()
		return isCLC && variant == own
	})
	if reference < 0 {
		reference, all = len(all), append(all, methods.CLC(own))
	}
	if err := l.allow(len(all), "methods", float64(e.Size()*e.Size())); err != nil {
		return nil, err
	}
	counts, tier := make([]Count, len(all)), sync.OnceValue(func() int { return largestTier(e.Scores()) })
	err := l.each(ctx, len(all), func(ctx context.Context, k int) error {
		if extraCost(all[k], tier) > l.budget() {
			counts[k] = Count{Method: all[k], Unavailable: &methods.UnavailableError{Method: all[k].Name, Reason: "would take too long on this election"}}
			return nil
		}
		outcome, err := all[k].Count(ctx, e)
		counts[k] = Count{Method: all[k], Outcome: outcome}
		if k != reference && errors.As(err, &counts[k].Unavailable) {
			return nil
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	return &Comparison{Profile: e.Profile(), Counts: counts[:len(list)], Reference: counts[reference]}, nil
}
