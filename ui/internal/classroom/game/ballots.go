package game

import (
	"slices"

	"clc/engine/exact"
	"clc/engine/methods"
	"clc/profiles"
)

// Players rank under every method. This file says what the methods that take more or less than a ranking make of one.

const approvalID, pluralityID = "approval", "plurality"

// sincere returns the ballot of a voter in that bloc who uses no tactic. Without a
// cutoff of their own they approve the better half of the options.
func (g *Game) sincere(method methods.Method, bloc int) *profiles.Ballot {
	b := new(*g.Election.Ballots[bloc])
	if method.ID == approvalID && !b.HasCutoff {
		b.HasCutoff, b.Approved = true, 1
		for b.Approved < len(b.Ranking) && 2*len(slices.Concat(b.Ranking[:b.Approved+1]...)) <= len(g.Election.Options) {
			b.Approved++
		}
	}
	return b
}

// counted returns a ballot in the form that the method counts.
func (g *Game) counted(method methods.Method, b *profiles.Ballot, weight exact.Number) *profiles.Ballot {
	counted := &profiles.Ballot{Weight: weight, Ranking: b.Ranking, NoOpinion: b.NoOpinion}
	switch {
	case method.ID == approvalID:
		counted.HasCutoff, counted.Approved = true, len(b.Ranking)
		if b.HasCutoff {
			counted.Approved = b.Approved
		}
	case method.NeedsGrades:
		var grades []profiles.Grade
		left := len(g.Election.Options) - 1
		for _, group := range b.Ranking {
			grades, left = append(grades, profiles.Grade{Value: exact.Int(int64(left))}), left-len(group)
		}
		return counted.WithGrades(grades)
	}
	return counted
}

// partRead returns as much of a ballot as the method looks at. A change to the rest is no tactic.
func partRead(method methods.Method, b *profiles.Ballot) *profiles.Ballot {
	switch method.ID {
	case approvalID:
		return b.AsApproval()
	case pluralityID:
		return &profiles.Ballot{Ranking: b.Ranking[:min(len(b.Ranking), 1)]}
	}
	return b
}
