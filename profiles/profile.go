// Package profiles holds an election as it was cast (options, ballots and
// ready-counted matrices), edits it, and tallies it into the scores that
// package engine rates.
//
// A [Profile] and all that it points to are treated as immutable. Each edit
// returns a new profile that shares what did not change, so keeping old ones
// for undo is cheap and a [Counter] can re-tally only the difference.
//
// Package clc/profiles/formats reads and writes profiles, and
// clc/profiles/examples has some ready made.
//
// Start with [Profile], [Ranked] for its ballots, and [Profile.Scores].
package profiles

import (
	"context"
	"fmt"
	"iter"
	"strings"

	"clc/engine"
	"clc/engine/exact"
)

// Profile is an election and the way it is to be counted.
type Profile struct {
	Title    string
	Options  []Option
	Ballots  []*Ballot
	Matrices []*Matrix
	// Electorate is the number of voters when some cast no ballot, else 0.
	Electorate exact.Number
	Unlisted   Unlisted
	// Scale is the grades that ballots may give. If it is nil, they may give any numbers.
	Scale *Scale
	// Approval reads every ballot with [Ballot.AsApproval].
	Approval bool
	// Method is the form of the method to rate with. It does not affect the tally.
	Method engine.Settings
	// Withdrawn lists the options that [Profile.Withdraw] took out. They are no longer among the Options.
	Withdrawn []Option
	Decision  Decision
	// Source holds the lines of the .clc text that the profile came from, if
	// any, so that saving can keep its comments and line order.
	Source []string

	attached *attachedPlane
	// withdrawnFrom has the index that each withdrawn option had when it went.
	withdrawnFrom []int
}

// Option is something to vote on.
type Option struct {
	// ID is what ballots call it.
	ID string
	// LongName is for display, and may be empty.
	LongName string
}

// Name returns the long name, or the ID where there is none.
func (o Option) Name() string {
	if o.LongName != "" {
		return o.LongName
	}
	return o.ID
}

// Unlisted says what a ranking means for the options that it leaves out.
type Unlisted int

// The rules for unlisted options. Under both, two of them are not compared.
const (
	// UnlistedBelow puts them below every listed option.
	UnlistedBelow Unlisted = iota
	// UnlistedUnknown compares them with nothing.
	UnlistedUnknown
)

// String returns the name that [ParseUnlisted] reads.
func (u Unlisted) String() string {
	if u == UnlistedUnknown {
		return "unknown"
	}
	return "below"
}

// ParseUnlisted reads "below" or "unknown".
func ParseUnlisted(name string) (Unlisted, error) {
	for _, rule := range []Unlisted{UnlistedBelow, UnlistedUnknown} {
		if strings.EqualFold(name, rule.String()) {
			return rule, nil
		}
	}
	return 0, fmt.Errorf("unknown rule %q for unlisted options; use below or unknown", name)
}

// Cast returns the weight of all matrices and unmuted ballots, blank ones included.
func (p *Profile) Cast() exact.Number {
	var cast exact.Number
	for _, b := range p.Ballots {
		if !b.Muted {
			cast = cast.Add(b.Weight)
		}
	}
	for _, m := range p.Matrices {
		cast = cast.Add(m.Weight)
	}
	return cast
}

// Counted returns a ballot as the count reads it, which under [Profile.Approval]
// is as approval, and whether it is counted at all: a muted ballot is not.
func (p *Profile) Counted(b *Ballot) (*Ballot, bool) {
	if p.Approval {
		return b.AsApproval(), !b.Muted
	}
	return b, !b.Muted
}

// CountedBallots yields the ballots as [Profile.Counted] reads them, leaving
// out those that are muted or have no weight.
func (p *Profile) CountedBallots() iter.Seq[*Ballot] {
	return func(yield func(*Ballot) bool) {
		for _, b := range p.Ballots {
			read, counted := p.Counted(b)
			if counted && !b.Weight.IsZero() && !yield(read) {
				return
			}
		}
	}
}

// Scores checks the profile and tallies it.
func (p *Profile) Scores() (engine.Scores, error) {
	return new(Counter).Scores(context.Background(), p)
}

// Rate checks and tallies the profile, and rates it by [Profile.Method]. Its
// errors are those of [Profile.Scores] and [engine.Rate].
func (p *Profile) Rate(ctx context.Context) (*engine.Result, error) {
	scores, err := new(Counter).Scores(ctx, p)
	if err != nil {
		return nil, err
	}
	return engine.Rate(ctx, scores, p.Method)
}
