package methods

import (
	"iter"
	"slices"
	"sync"

	"clc/engine"
	"clc/engine/exact"
	"clc/profiles"
)

// Election is a profile with its scores. It is safe for concurrent use.
type Election struct {
	profile *profiles.Profile
	scores  engine.Scores
	extra   []*profiles.Ballot
	// ballots, if set, stands in for the profile's.
	ballots iter.Seq[*profiles.Ballot]
	// sums maps a key to a function that returns totals. Amended elections share it,
	// so that a sweep reads the profile's ballots once, not at every point.
	sums *sync.Map
	// working is set while a count records its steps.
	working *Working
}

// NewElection pairs a profile with its scores, as [profiles.Profile.Scores] or
// a [profiles.Counter] gives them.
func NewElection(p *profiles.Profile, scores engine.Scores) *Election {
	return &Election{profile: p, scores: scores, sums: new(sync.Map)}
}

// Amended returns the election with extra ballots, of which a negative weight
// takes votes away, at a cost independent of the ballots already there. The
// scores must be those of the amended election.
func (e *Election) Amended(scores engine.Scores, extra ...*profiles.Ballot) *Election {
	return &Election{profile: e.profile, scores: scores, extra: slices.Concat(e.extra, extra), ballots: e.ballots, sums: e.sums}
}

// WithBallots returns the election with those ballots in place of its
// profile's, for ballots too many to keep. They are read as
// [profiles.Profile.CountedBallots] gives them, once for each round of a count,
// and none is kept. The scores must be theirs already.
func (e *Election) WithBallots(ballots iter.Seq[*profiles.Ballot]) *Election {
	return &Election{profile: e.profile, scores: e.scores, ballots: ballots, sums: new(sync.Map)}
}

// Profile returns the profile, without what [Election.Amended] added.
func (e *Election) Profile() *profiles.Profile { return e.profile }

// Scores returns the scores.
func (e *Election) Scores() engine.Scores { return e.scores }

// Size returns the number of options.
func (e *Election) Size() int { return e.scores.Size() }

// ownBallots leaves out those that [Election.Amended] added.
func (e *Election) ownBallots() iter.Seq[*profiles.Ballot] {
	if e.ballots != nil {
		return e.ballots
	}
	return e.profile.CountedBallots()
}

// sum lets add count each ballot into that many totals. The key tells one
// add from another.
func (e *Election) sum(key string, size int, add func(totals []exact.Number, b *profiles.Ballot)) []exact.Number {
	ofProfile := func() []exact.Number {
		totals := make([]exact.Number, size)
		for b := range e.ownBallots() {
			add(totals, b)
		}
		return totals
	}
	withExtra := func(totals []exact.Number) []exact.Number {
		for _, b := range e.extra {
			if read, counts := e.profile.Counted(b); counts {
				add(totals, read)
			}
		}
		return totals
	}
	// A runoff has a sum for each round: keep them only where they are small
	// beside the ballots, and where the ballots take longer than looking a sum up.
	const fewBallots = 16
	if e.ballots == nil && len(e.profile.Ballots) < max(e.Size()*e.Size()/4, fewBallots) {
		return withExtra(ofProfile())
	}
	once, found := e.sums.Load(key)
	if !found {
		once, _ = e.sums.LoadOrStore(key, sync.OnceValue(ofProfile))
	}
	return withExtra(slices.Clone(once.(func() []exact.Number)()))
}

// ballotKinds holds the weight of the rankings, of those among them with an
// approval cutoff, and of the relations.
type ballotKinds struct{ ranked, withCutoff, related exact.Number }

func (e *Election) ballotKinds() ballotKinds {
	totals := e.sum("kinds", 3, func(totals []exact.Number, b *profiles.Ballot) {
		for k, is := range [...]bool{len(b.Ranking) > 0, b.HasCutoff, len(b.Relation) > 0} {
			if is {
				totals[k] = totals[k].Add(b.Weight)
			}
		}
	})
	return ballotKinds{totals[0], totals[1], totals[2]}
}

func hasVoters(m *profiles.Matrix) bool { return m.Weight.Cmp(m.Blank) > 0 }

func (e *Election) name(x int) string { return e.profile.Options[x].Name() }
