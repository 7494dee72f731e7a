package profiles

import (
	"bytes"
	"slices"
)

// Withdraw is [Profile.WithdrawOption] on the record. The option moves to [Profile.Withdrawn],
// and [Profile.AsCast] still has the votes as they were cast, after any later edits too.
func (p *Profile) Withdraw(x int) *Profile {
	n, rest := len(p.Options), p.WithdrawOption(x)
	rest.Withdrawn, rest.withdrawnFrom = append(slices.Clone(p.Withdrawn), p.Options[x]), append(slices.Clone(p.withdrawnFrom), x)
	if rest.Plane() != nil {
		return rest
	}
	// A ballot as it was cast has ^k for the k-th withdrawn option.
	replaced := []int{0}
	renumber := func(y int) []int {
		if replaced[0] = y; y == x {
			replaced[0] = ^len(p.Withdrawn)
		} else if y > x {
			replaced[0] = y - 1
		}
		return replaced
	}
	for k, b := range p.Ballots {
		if b.mentions(func(y int) bool { return y == x }) {
			rest.Ballots[k].setExtras(rest.Ballots[k].Grades(), b.asCast().Renumbered(renumber))
		}
	}
	for k, m := range p.Matrices {
		rest.Matrices[k].cast = m.asCast(n + len(p.Withdrawn)).Rearranged(append(slices.Delete(indexes(n+len(p.Withdrawn)), x, x+1), x))
	}
	return rest
}

// AsCast returns p with the options of [Profile.Withdrawn] standing again. On a plane they have no position, and stay out.
func (p *Profile) AsCast() *Profile {
	if len(p.Withdrawn) == 0 || p.Plane() != nil {
		return p
	}
	n := len(p.Options)
	// order has the standing options and then the withdrawn ones, each where it stood.
	order := indexes(n)
	for k := range slices.Backward(p.Withdrawn) {
		at := len(order)
		if k < len(p.withdrawnFrom) {
			at = min(at, p.withdrawnFrom[k])
		}
		order = slices.Insert(order, at, n+k)
	}
	replaced := []int{0}
	renumber := func(y int) []int {
		if replaced[0] = y; y < 0 {
			replaced[0] = n + ^y
		}
		return replaced
	}
	return p.Edited(func(e *Profile) {
		e.Options, e.Withdrawn, e.withdrawnFrom = slices.Concat(p.Options, p.Withdrawn), nil, nil
		e.Ballots, e.Matrices = slices.Clone(p.Ballots), slices.Clone(p.Matrices)
		for k, b := range p.Ballots {
			if b.castForm() != nil {
				e.Ballots[k] = b.asCast().Renumbered(renumber)
			}
		}
		for k, m := range p.Matrices {
			e.Matrices[k] = m.asCast(len(order))
		}
	}).Select(order)
}

func (b *Ballot) castForm() *Ballot {
	if b.extras == nil {
		return nil
	}
	return b.extras.cast
}

// asCast returns the ballot with the withdrawn options that it named, unless its opinion has changed since.
func (b *Ballot) asCast() *Ballot {
	own := *b
	own.setExtras(b.Grades(), nil)
	if b.castForm() == nil {
		return &own
	}
	cast := *b.castForm()
	cast.Weight, cast.Muted, cast.Line = b.Weight, b.Muted, b.Line
	kept := []int{0}
	standing := cast.Renumbered(func(y int) []int {
		if kept[0] = y; y < 0 {
			return nil
		}
		return kept
	})
	if !bytes.Equal(standing.appendKey(nil), b.appendKey(nil)) {
		return &own
	}
	return &cast
}

// asCast returns the matrix with that many options, of which the last are withdrawn. Those lose
// their scores if the matrix no longer has the voters for them.
func (m *Matrix) asCast(options int) *Matrix {
	own := *m
	own.cast = nil
	blank := own.Rearranged(append(indexes(len(m.Rows)), slices.Repeat([]int{-1}, options-len(m.Rows))...))
	if m.cast == nil || len(m.cast.Rows) != options {
		return blank
	}
	cast := m.cast.Rearranged(indexes(options))
	cast.Weight, cast.Blank, cast.Line = m.Weight, m.Blank, m.Line
	for x, row := range m.Rows {
		copy(cast.Rows[x], row)
	}
	if cast.Check(make([]Option, options)) != nil {
		return blank
	}
	return cast
}

func keepingWithdrawn(replace func(option int) []int) func(option int) []int {
	return func(option int) []int {
		if option < 0 {
			return []int{option}
		}
		return replace(option)
	}
}
