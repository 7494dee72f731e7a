package profiles

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"clc/engine"
)

// Check reports the first thing that would keep the profile from being counted.
func (p *Profile) Check() error {
	if len(p.Options) > engine.MaxOptions {
		return errTooManyOptions
	}
	seen := make([]bool, len(p.Options))
	for _, b := range p.Ballots {
		if err := cmp.Or(b.check(seen), p.Scale.check(b)); err != nil {
			return err
		}
	}
	for _, m := range p.Matrices {
		if err := m.Check(p.Options); err != nil {
			return err
		}
	}
	if cast := p.Cast(); !p.Electorate.IsZero() && p.Electorate.Cmp(cast) < 0 {
		return &ElectorateError{p.Electorate, cast}
	}
	return nil
}

// check reports what makes a ballot ill formed. seen is scratch space, with an
// entry for each option.
func (b *Ballot) check(seen []bool) error {
	switch {
	case b.Weight.Sign() < 0:
		return fmt.Errorf("a ballot has the negative weight %s", b.Weight)
	case b.Approved < 0 || b.Approved > len(b.Ranking):
		return errors.New("a ballot's approval cutoff lies outside its ranking")
	case len(b.Relation) > 0 && len(b.Ranking) > 0:
		return errors.New("a ballot has both a ranking and a relation")
	case slices.ContainsFunc(b.Ranking, func(group []int) bool { return len(group) == 0 }):
		return errors.New("a ballot has an empty rank")
	}
	if err := cmp.Or(b.checkGrades(), checkRelation(b.Relation, len(seen))); err != nil {
		return err
	}
	clear(seen)
	misnamed := func(option int) bool {
		if option < 0 || option >= len(seen) || seen[option] {
			return true
		}
		seen[option] = true
		return false
	}
	anyMisnamed := func(options []int) bool { return slices.ContainsFunc(options, misnamed) }
	if slices.ContainsFunc(b.Ranking, anyMisnamed) || anyMisnamed(b.NoOpinion) {
		return errors.New("a ballot names an option twice, or one that the profile lacks")
	}
	return nil
}

func checkRelation(relation []Pair, options int) error {
	seen := map[[2]int]bool{}
	for _, pair := range relation {
		low, high := min(pair.Over, pair.Under), max(pair.Over, pair.Under)
		if low < 0 || low == high || high >= options || seen[[2]int{low, high}] {
			return errors.New("a relation compares a pair twice, an option with itself, or one that the profile lacks")
		}
		seen[[2]int{low, high}] = true
	}
	return nil
}
