package room

import (
	"context"
	"errors"
	"maps"
	"sync"

	"clc/engine/exact"
	"clc/profiles"
	"clc/ui/internal/explain"
)

// The reasons for which a vote is refused.
var (
	ErrPollClosed = errors.New("the poll has closed")
	ErrPollFull   = errors.New("the poll has all the votes that it can take")
	// ErrNotSaved does not tell students of the server's files.
	ErrNotSaved = errors.New("the server could not save it; tell the teacher")
)

// Receipt answers a vote. Err is nil once the ballot is on disk.
type Receipt struct {
	// Number counts the member's answered votes.
	Number int
	Err    error
}

// votes holds the ballots of the latest poll.
type votes struct {
	blank *profiles.Profile
	path  string

	// Each ballot is first pending, then writing and then saved. All three are keyed by the voter's ID.
	pending, writing, saved map[string]*profiles.Ballot
	// answers wait for the pending ballots.
	answers []func(error)
	// saving says that a goroutine is writing batches, and closing that no more votes are taken.
	saving, closing bool
	failure         error

	// election has the saved ballots without their voters, and interim is what the teacher gets of it while the poll is open.
	election, interim *profiles.Profile
	count             int
	result            func() (*explain.Counted, error)
}

func newVotes(election *profiles.Profile, path string) votes {
	v := votes{blank: &profiles.Profile{Title: election.Title, Options: election.Options}, path: path}
	v.setElection(v.blank)
	return v
}

func (v *votes) setElection(election *profiles.Profile) {
	count, _ := election.Cast().Int64()
	v.election, v.interim, v.count = election, markInterim(election), int(count)
	v.result = sync.OnceValues(func() (*explain.Counted, error) {
		result, err := election.Rate(context.Background())
		if err != nil {
			return nil, err
		}
		return explain.NewCounted(election, result), nil
	})
}

func (v *votes) has(id string) bool {
	return v.saved[id] != nil || v.writing[id] != nil || v.pending[id] != nil
}

// voters also counts those whose first ballot is not saved yet.
func (v *votes) voters() int {
	n := len(v.saved)
	for id := range v.writing {
		if v.saved[id] == nil {
			n++
		}
	}
	for id := range v.pending {
		if v.saved[id] == nil && v.writing[id] == nil {
			n++
		}
	}
	return n
}

// Vote sends the member's one ballot in a poll, in place of any earlier one. The answer is a [Receipt].
func (m *Member) Vote(pollNumber int, ballot *profiles.Ballot) {
	m.room.vote(m.ID, pollNumber, ballot, func(err error) {
		m.receipt = Receipt{m.receipt.Number + 1, err}
		signal(m.urgent)
	})
}

// Vote is [Member.Vote] for a student who has no connection. It returns once the ballot is on disk, or refused.
func (r *Room) Vote(id string, pollNumber int, ballot *profiles.Ballot) error {
	answer := make(chan error, 1)
	r.vote(id, pollNumber, ballot, func(err error) { answer <- err })
	return <-answer
}

// vote queues a ballot. It calls answer once, with r.mu held.
func (r *Room) vote(id string, pollNumber int, ballot *profiles.Ballot, answer func(error)) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if err := r.takesVote(id, pollNumber); err != nil {
		answer(err)
		return
	}
	v := &r.votes
	if v.pending == nil {
		v.pending = map[string]*profiles.Ballot{}
	}
	v.pending[id] = ballot.WithWeight(exact.Int(1))
	v.answers = append(v.answers, answer)
	if !v.saving {
		v.saving = true
		go r.saveVotes()
	}
}

func (r *Room) takesVote(id string, pollNumber int) error {
	switch v := &r.votes; {
	case !r.class.Poll.Open || r.class.Poll.Number != pollNumber || v.closing:
		return ErrPollClosed
	case !v.has(id) && v.voters() >= r.mostStudents():
		return ErrPollFull
	}
	return r.admits(id)
}

// saveVotes writes the pending ballots, a batch at a time. A ballot counts only once it is on disk.
func (r *Room) saveVotes() {
	r.mu.Lock()
	defer r.mu.Unlock()
	v := &r.votes
	for len(v.pending) > 0 {
		batch, answers := v.pending, v.answers
		v.writing, v.pending, v.answers = batch, nil, nil
		all := map[string]*profiles.Ballot{}
		maps.Copy(all, v.saved)
		maps.Copy(all, batch)

		r.mu.Unlock()
		election, err := r.writeVotes(all, batch)
		r.mu.Lock()

		v.writing, v.failure = nil, err
		if err == nil {
			v.saved = all
			v.setElection(election)
		} else {
			r.Log.Error("votes not saved", "error", err)
			err = ErrNotSaved
		}
		for _, answer := range answers {
			answer(err)
		}
		// A voter's other windows show that they have voted.
		r.wake(func(m *Member) bool { return m.Teacher || batch[m.ID] != nil })
	}
	v.saving = false
	r.written.Broadcast()
}

// writeVotes puts all ballots in the poll's file, and the new ones in the class
// folder. It needs no lock, because the poll cannot change while votes are being saved.
func (r *Room) writeVotes(all, batch map[string]*profiles.Ballot) (*profiles.Profile, error) {
	v := &r.votes
	election := anonymous(v.blank, all)
	if err := writePollFile(v.path, election); err != nil || !r.Lasting() {
		return election, err
	}
	if err := r.Folder.SaveBallots(batch, v.blank.Options); err != nil {
		// The file must not keep votes that are refused.
		return nil, errors.Join(err, writePollFile(v.path, v.election))
	}
	return election, nil
}

// awaitVotes returns once no vote is on its way to disk. The caller holds r.mu.
func (r *Room) awaitVotes() {
	for r.votes.saving {
		r.written.Wait()
	}
}
