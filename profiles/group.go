package profiles

import (
	"bytes"
	"encoding/binary"
	"hash/maphash"
	"slices"

	"clc/engine/exact"
)

// Grouped returns p with identical ballots merged into the first of them.
func (p *Profile) Grouped() *Profile {
	// A map of the keys would take a fifth of the ballots' own memory. This hash
	// table holds only positions in ballots, from 1, and is at most half full.
	slots, seed := make([]int32, 2*len(p.Ballots)), maphash.MakeSeed()
	var ballots []*Ballot
	var key, other []byte
	for _, b := range p.Ballots {
		key = b.appendKey(key[:0])
		at := int(maphash.Bytes(seed, key) % uint64(len(slots)))
		for ; slots[at] != 0; at = (at + 1) % len(slots) {
			other = ballots[slots[at]-1].appendKey(other[:0])
			if bytes.Equal(key, other) {
				break
			}
		}
		if k := slots[at] - 1; k >= 0 {
			ballots[k] = ballots[k].WithWeight(ballots[k].Weight.Add(b.Weight))
		} else {
			ballots = append(ballots, b)
			slots[at] = int32(len(ballots))
		}
	}
	return p.Edited(func(e *Profile) { e.Ballots = ballots })
}

// appendKey appends bytes that two ballots share exactly when they may be merged.
func (b *Ballot) appendKey(key []byte) []byte {
	number := func(n int) { key = binary.AppendUvarint(key, uint64(n)) }
	flag := func(set bool) {
		if set {
			number(1)
		} else {
			number(0)
		}
	}
	set := func(options []int) {
		if number(len(options)); len(options) > 1 {
			options = slices.Sorted(slices.Values(options))
		}
		for _, option := range options {
			number(option)
		}
	}
	flag(b.Muted)
	flag(b.HasCutoff)
	number(b.Approved)
	set(b.NoOpinion)
	number(len(b.Ranking))
	for _, group := range b.Ranking {
		set(group)
	}
	for _, pair := range b.Relation {
		number(pair.Over)
		number(pair.Under)
		flag(pair.Tied)
	}
	for _, g := range b.Grades() {
		if whole, isWhole := g.Value.Int64(); isWhole {
			key = binary.AppendVarint(append(key, 0), whole)
		} else {
			key = append(append(append(key, 1), g.Value.String()...), 0)
		}
	}
	return key
}

// Move is some voters who cast another ballot, or with a nil To stay home.
// The ballots' own weights play no part.
type Move struct {
	Weight   exact.Number
	From, To *Ballot
}

// WithMoves returns p after the moves, which must take no more voters than its counted lines have.
// It keeps a line that it empties, with weight 0, and adds a last line for each new opinion.
// A move from a ranking also takes voters from the graded ballots with that order.
func (p *Profile) WithMoves(moves []Move) *Profile {
	gains, lines := map[string]exact.Number{}, slices.Clone(p.Ballots)
	var key []byte
	for _, m := range moves {
		key = m.From.appendKey(key[:0])
		gains[string(key)] = gains[string(key)].Sub(m.Weight)
		if m.To != nil {
			key = m.To.appendKey(key[:0])
			gains[string(key)] = gains[string(key)].Add(m.Weight)
		}
	}
	// share gives a line what is left of its opinion's gain, or of the loss as much as it can bear.
	share := func(b *Ballot) *Ballot {
		key = b.appendKey(key[:0])
		gain := gains[string(key)]
		if gain.IsZero() && b.Grades() != nil {
			key = b.WithGrades(nil).appendKey(key[:0])
			gain = slices.MinFunc([]exact.Number{gains[string(key)], {}}, exact.Number.Cmp)
		}
		if gain.Add(b.Weight).Sign() < 0 {
			gain = b.Weight.Neg()
		}
		if gain.IsZero() {
			return b
		}
		gains[string(key)] = gains[string(key)].Sub(gain)
		return b.WithWeight(b.Weight.Add(gain))
	}
	for k, b := range lines {
		lines[k] = share(b)
	}
	for _, m := range moves {
		if m.To == nil {
			continue
		}
		if added := share(m.To.WithWeight(exact.Number{})); !added.Weight.IsZero() {
			added.Line = 0
			lines = append(lines, added)
		}
	}
	return p.Edited(func(e *Profile) { e.Ballots = lines })
}
