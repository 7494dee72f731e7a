package profiles

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"

	"clc/engine"
	"clc/engine/exact"
)

// Edited returns a copy of p after change has set its fields. change must
// replace a slice, not write into it.
func (p *Profile) Edited(change func(*Profile)) *Profile {
	edited := *p
	change(&edited)
	return &edited
}

// SpliceBallots returns p with Ballots[from:to] replaced, which adds, changes
// or deletes ballots.
func (p *Profile) SpliceBallots(from, to int, with ...*Ballot) *Profile {
	return p.Edited(func(e *Profile) { e.Ballots = slices.Concat(p.Ballots[:from], with, p.Ballots[to:]) })
}

// SpliceMatrices is [Profile.SpliceBallots] for matrices.
func (p *Profile) SpliceMatrices(from, to int, with ...*Matrix) *Profile {
	return p.Edited(func(e *Profile) { e.Matrices = slices.Concat(p.Matrices[:from], with, p.Matrices[to:]) })
}

// FoldName returns a form of name that ignores letter case and Unicode normal form.
func FoldName(name string) string { return norm.NFC.String(cases.Fold().String(norm.NFD.String(name))) }

// checkID reports why an option may not be called id. It ignores the option at index self.
func (p *Profile) checkID(id string, self int) error {
	if strings.TrimSpace(id) == "" {
		return errors.New("an option needs a name")
	}
	folded := FoldName(id)
	for k, option := range slices.Concat(p.Options, p.Withdrawn) {
		if k != self && FoldName(option.ID) == folded {
			return fmt.Errorf("there is already an option %q", option.ID)
		}
	}
	return nil
}

// AddOption returns p with a last option that no ballot lists and no matrix scores.
func (p *Profile) AddOption(option Option) (*Profile, error) {
	if len(p.Options) >= engine.MaxOptions {
		return nil, errTooManyOptions
	}
	if err := p.checkID(option.ID, -1); err != nil {
		return nil, err
	}
	return p.Edited(func(e *Profile) {
		e.Options = append(slices.Clone(p.Options), option)
		e.Matrices = rearranged(p.Matrices, append(indexes(len(p.Options)), -1))
	}), nil
}

// RenameOption returns p with option x under other names.
func (p *Profile) RenameOption(x int, option Option) (*Profile, error) {
	if option.ID != p.Options[x].ID {
		if err := p.checkID(option.ID, x); err != nil {
			return nil, err
		}
	}
	return p.Edited(func(e *Profile) {
		e.Options = slices.Clone(p.Options)
		e.Options[x] = option
		if p.Decision.Threshold == p.Options[x].ID {
			e.Decision.Threshold = option.ID
		}
	}), nil
}

// Select returns the election among those options alone, in that order: a
// permutation if it names them all. No option may be named twice.
func (p *Profile) Select(options []int) *Profile {
	replacements := make([][]int, len(p.Options))
	moves := func(option int) bool { return option >= len(options) || options[option] != option }
	return p.Edited(func(e *Profile) {
		e.Options = make([]Option, len(options))
		for k, old := range options {
			e.Options[k], replacements[old] = p.Options[old], []int{k}
		}
		e.Ballots = slices.Clone(p.Ballots)
		for k, b := range p.Ballots {
			if b.mentions(moves) {
				e.Ballots[k] = b.Renumbered(func(option int) []int { return replacements[option] })
			}
		}
		e.attached = nil
		if scale := p.GradeScale(); scale.Lowest.Sign() < 0 {
			// The lowest grade, which an unlisted option gets, must not leave with an option.
			e.Scale = scale
		}
		if !slices.ContainsFunc(e.Options, func(o Option) bool { return o.ID == p.Decision.Threshold }) {
			e.Decision.Threshold = ""
		}
		e.Matrices = rearranged(p.Matrices, options)
	})
}

// mentions reports whether the ballot names an option that passes the test.
func (b *Ballot) mentions(test func(option int) bool) bool {
	if cast := b.castForm(); cast != nil && cast.mentions(func(option int) bool { return option >= 0 && test(option) }) {
		// A relation may have compared an option only with one that is withdrawn.
		return true
	}
	return slices.ContainsFunc(b.Ranking, func(group []int) bool { return slices.ContainsFunc(group, test) }) ||
		slices.ContainsFunc(b.NoOpinion, test) ||
		slices.ContainsFunc(b.Relation, func(pair Pair) bool { return test(pair.Over) || test(pair.Under) })
}

// WithdrawOption returns p as if option x had never stood. An election on a
// plane stays on it, unless x is its only option.
func (p *Profile) WithdrawOption(x int) *Profile {
	rest := p.Select(slices.Delete(indexes(len(p.Options)), x, x+1))
	if p.Plane() == nil {
		return rest
	}
	plane := p.Plane().Clone()
	plane.Options = slices.Delete(plane.Options, x, x+1)
	if onPlane, err := rest.WithPlane(plane); err == nil {
		return onPlane
	}
	return rest
}

// CloneOption returns p with a last option that every ballot compares with the
// others just as it compares x. A ranking puts it right below x, or in x's
// group where x is tied or graded. In a matrix the two tie, with x's largest turnover.
func (p *Profile) CloneOption(x int, option Option) (*Profile, error) {
	cloned, err := p.AddOption(option)
	if err != nil {
		return nil, err
	}
	clone := len(p.Options)
	replacements := Ranked(exact.Number{}, indexes(clone)...).Ranking
	replacements[x] = []int{x, clone}
	cloned.Ballots = slices.Clone(p.Ballots)
	for k, b := range p.Ballots {
		if b.mentions(func(y int) bool { return y == x }) {
			cloned.Ballots[k] = b.withClone(x, clone, replacements)
		}
	}
	cloned.Matrices = rearranged(p.Matrices, append(indexes(clone), x))
	for _, m := range cloned.Matrices {
		for y := range clone {
			if half := m.Rows[clone][y].Add(m.Rows[y][clone]).Quo(exact.Int(2)); half.Cmp(m.Rows[x][clone]) > 0 && y != x {
				m.Rows[x][clone], m.Rows[clone][x] = half, half
			}
		}
	}
	return cloned, nil
}

// withClone is given replacements that turn x into x and clone, and keep every other option.
func (b *Ballot) withClone(x, clone int, replacements [][]int) *Ballot {
	cloned := b.Renumbered(keepingWithdrawn(func(option int) []int { return replacements[option] }))
	if k := b.groupOf(x); k < len(b.Ranking) && len(b.Ranking[k]) == 1 && b.Grades() == nil {
		cloned.Ranking = slices.Replace(cloned.Ranking, k, k+1, []int{x}, []int{clone})
		if k < b.Approved {
			cloned.Approved++
		}
		if cast := b.castForm(); cast != nil {
			cloned.setExtras(nil, cast.withClone(x, clone, replacements))
		}
	}
	return cloned
}

func rearranged(matrices []*Matrix, from []int) []*Matrix {
	var changed []*Matrix
	for _, m := range matrices {
		changed = append(changed, m.Rearranged(from))
	}
	return changed
}

func indexes(n int) []int {
	all := make([]int, n)
	for k := range all {
		all[k] = k
	}
	return all
}
