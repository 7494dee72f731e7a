package scan

import "clc/profiles"

// A tally holds back this many ballots, or this many mentions of options, before
// it starts to count. Until then, a header that comes late can still apply to them.
const (
	HeldBallots  = 10_000
	heldMentions = 500_000
)

// Tally counts a file's ballots as they are read, and lets them go.
type Tally struct {
	profiles.Tally
	// Approval, if set, replaces what the file says.
	Approval *bool
	// HasElectorate says that the caller replaces the file's electorate.
	HasElectorate bool
	// Waits holds all the votes back until the end, when some options will be withdrawn from them.
	Waits bool
	// HasBallots says that the file has ballots, and not only matrices.
	HasBallots bool
	// First is the first ballot that is neither muted nor blank, if any.
	First *profiles.Ballot

	started, approval bool
	mentions          int
}

// Started reports whether ballots have been counted and let go. It is false of nil.
func (t *Tally) Started() bool { return t != nil && t.started }

// hold notes that f has kept one more ballot, and starts to count if that is enough.
func (t *Tally) hold(f *File) {
	t.mentions += len(f.Ballot.Listed) + len(f.Ballot.NoOpinion) + len(f.Ballot.Relation)
	if !t.Waits && (len(f.Profile.Ballots) >= HeldBallots || t.mentions >= heldMentions) {
		t.start(f)
	}
}

// start counts the ballots that f has kept so far.
func (t *Tally) start(f *File) {
	t.Reserve(len(f.Names.Options))
	t.started, t.approval, t.HasBallots = true, f.Profile.Approval, len(f.Profile.Ballots) > 0
	if t.Approval != nil {
		t.approval = *t.Approval
	}
	for _, b := range f.Profile.Ballots {
		if t.wantsFirst(b) {
			t.First = b
		}
		t.add(b)
	}
	for _, m := range f.Profile.Matrices {
		t.AddMatrix(m)
	}
	f.Profile.Ballots, f.Profile.Matrices = nil, nil
}

func (t *Tally) wantsFirst(b *profiles.Ballot) bool { return t.First == nil && !b.Muted && !b.Blank() }

func (t *Tally) add(b *profiles.Ballot) {
	if t.approval {
		b = b.AsApproval()
	}
	t.Add(b)
}
