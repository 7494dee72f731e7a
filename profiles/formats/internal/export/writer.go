// Package export holds what the writers of other programs' formats share.
package export

import (
	"fmt"
	"slices"

	"clc/engine"
	"clc/profiles"
	"clc/profiles/formats/internal/scan"
)

// Writer makes a writer of a format that holds only rankings.
func Writer(write func(*Election) (string, error)) scan.Writer {
	return func(p *profiles.Profile, readsBack func(string) error) (string, error) {
		e, err := New(p)
		if err != nil {
			return "", err
		}
		text, err := write(e)
		if err != nil {
			return "", err
		}
		return text, readsBack(text)
	}
}

// BallotError says that a format cannot hold a ballot.
type BallotError struct {
	Ballot *profiles.Ballot
	// Why continues a sentence that starts with the ballot.
	Why string
}

func (e *BallotError) Error() string { return e.Why }

// Omissions names what a format that holds only rankings leaves out of p.
func Omissions(p *profiles.Profile, format string) (notes []string) {
	if !p.Approval && slices.ContainsFunc(p.Ballots, func(b *profiles.Ballot) bool { return b.HasCutoff }) {
		notes = append(notes, format+" has no approval cutoffs; they were left out")
	}
	if slices.ContainsFunc(p.Ballots, func(b *profiles.Ballot) bool { return b.Muted }) {
		notes = append(notes, "muted ballots were left out")
	}
	if p.Method != (engine.Settings{}) {
		notes = append(notes, fmt.Sprintf("%s cannot say how to rate; use --variant %s --rank-from %s with it", format, p.Method.Variant, p.Method.RankFrom))
	}
	if p.Decision != (profiles.Decision{}) {
		notes = append(notes, format+" cannot hold a short list, a threshold or an amount to divide")
	}
	return notes
}

// SameScores reports whether two counts agree in every figure.
func SameScores(a, b engine.Scores) bool {
	n := a.Size()
	if n != b.Size() || !a.Voters.Equal(b.Voters) || !a.Participating.Equal(b.Participating) {
		return false
	}
	for k := range n * n {
		if !a.Votes.At(k/n, k%n).Equal(b.Votes.At(k/n, k%n)) {
			return false
		}
	}
	return true
}
