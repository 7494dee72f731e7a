package profiles

import (
	"slices"

	"clc/engine/exact"
)

// Ballot is an opinion and the weight of the voters who hold it. Options are
// indexes into [Profile.Options], and none is named twice in a ranking.
// A ballot has a ranking or a relation, or neither when it is blank. A ranking
// may come from grades, which [Ballot.Grades] gives and CLC does not read.
type Ballot struct {
	Weight exact.Number
	// Ranking lists groups of tied options, best first. No group is empty.
	Ranking [][]int
	// HasCutoff says that only the first Approved groups are approved.
	Approved  int
	HasCutoff bool
	// Muted keeps the ballot in the profile but out of the count.
	Muted bool
	// NoOpinion lists options that a ranking compares with nothing.
	NoOpinion []int
	// Relation lists the only pairs compared, each at most once.
	Relation []Pair
	// Line is where the ballot stood in [Profile.Source], from 1; else 0.
	Line int

	extras *extras
}

// extras is what few ballots have. It is kept apart so that a ballot fits 128 bytes.
type extras struct {
	grades []Grade
	// cast is the ballot before [Profile.Withdraw] took options off it. Those have negative indexes.
	cast *Ballot
}

func (b *Ballot) setExtras(grades []Grade, cast *Ballot) {
	if len(grades) == 0 {
		grades = nil
	}
	if b.extras = nil; grades != nil || cast != nil {
		b.extras = &extras{grades, cast}
	}
}

// Pair is one comparison in a relation: Over is preferred to Under, or tied with it.
type Pair struct {
	Over, Under int
	Tied        bool
}

// Ranked returns a ballot that ranks the options in that order, without ties.
func Ranked(weight exact.Number, options ...int) *Ballot {
	options = slices.Clone(options)
	b := &Ballot{Weight: weight, Ranking: make([][]int, len(options))}
	for k := range options {
		b.Ranking[k] = options[k : k+1 : k+1]
	}
	return b
}

// Blank reports whether the ballot neither ranks nor compares anything.
func (b *Ballot) Blank() bool { return len(b.Ranking) == 0 && len(b.Relation) == 0 }

// WithWeight returns the same opinion with another weight.
func (b *Ballot) WithWeight(weight exact.Number) *Ballot {
	changed := *b
	changed.Weight = weight
	return &changed
}

// AsApproval returns the ballot read as approval: its options before the
// cutoff (all of them if it has none), tied. A relation stays as it is.
func (b *Ballot) AsApproval() *Ballot {
	read := *b
	groups := b.Ranking
	if b.HasCutoff {
		groups = groups[:b.Approved]
	}
	read.Ranking, read.HasCutoff, read.Approved, read.extras = nil, false, 0, nil
	if len(groups) > 0 {
		read.Ranking = [][]int{slices.Concat(groups...)}
	}
	return &read
}

// Verdict is what a ballot says of one option against another.
type Verdict int

// The verdicts of [Ballot.Compare].
const (
	Silent Verdict = iota
	Above
	Tied
	Below
)

// Compare returns where the ballot puts x relative to another option y.
func (b *Ballot) Compare(x, y int, rule Unlisted) Verdict {
	for _, pair := range b.Relation {
		forward, backward := pair.Over == x && pair.Under == y, pair.Over == y && pair.Under == x
		switch {
		case (forward || backward) && pair.Tied:
			return Tied
		case forward:
			return Above
		case backward:
			return Below
		}
	}
	groupX, groupY := b.groupOf(x), b.groupOf(y)
	unlisted := len(b.Ranking)
	switch {
	case groupX == unlisted && groupY == unlisted,
		max(groupX, groupY) == unlisted && rule == UnlistedUnknown,
		slices.Contains(b.NoOpinion, x), slices.Contains(b.NoOpinion, y):
		return Silent
	case groupX < groupY:
		return Above
	case groupX > groupY:
		return Below
	}
	return Tied
}

// groupOf counts an unlisted option as one group past the last.
func (b *Ballot) groupOf(option int) int {
	for k, group := range b.Ranking {
		if slices.Contains(group, option) {
			return k
		}
	}
	return len(b.Ranking)
}

// Renumbered returns the ballot with each option replaced by those that
// replace gives for it, tied: none to drop it, one to move it.
func (b *Ballot) Renumbered(replace func(option int) []int) *Ballot {
	// The groups share one list. Both it and the ranking have room for a clone.
	mentions := len(b.NoOpinion)
	for _, group := range b.Ranking {
		mentions += len(group)
	}
	listed := make([]int, 0, mentions+1)
	all := func(options []int) []int {
		start := len(listed)
		for _, option := range options {
			listed = append(listed, replace(option)...)
		}
		if len(listed) == start {
			return nil
		}
		return slices.Clip(listed[start:])
	}
	changed := &Ballot{Weight: b.Weight, HasCutoff: b.HasCutoff, NoOpinion: all(b.NoOpinion), Muted: b.Muted, Line: b.Line}
	var grades []Grade
	for k, group := range b.Ranking {
		replaced := all(group)
		if replaced == nil {
			continue
		}
		if changed.Ranking == nil {
			changed.Ranking = make([][]int, 0, len(b.Ranking)+1)
		}
		changed.Ranking = append(changed.Ranking, replaced)
		if k < b.Approved {
			changed.Approved++
		}
		if k < len(b.Grades()) {
			grades = append(grades, b.Grades()[k])
		}
	}
	cast := b.castForm()
	if cast != nil {
		cast = cast.Renumbered(keepingWithdrawn(replace))
	}
	changed.setExtras(grades, cast)
	for _, pair := range b.Relation {
		for _, over := range replace(pair.Over) {
			for _, under := range replace(pair.Under) {
				changed.Relation = append(changed.Relation, Pair{over, under, pair.Tied})
			}
		}
	}
	return changed
}
