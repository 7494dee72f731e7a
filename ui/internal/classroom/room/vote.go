package room

import (
	"context"
	"errors"
	"maps"
	"slices"
	"sync"

	"clc/engine/exact"
	"clc/profiles"
	"clc/ui/internal/classroom/storage"
	"clc/ui/internal/explain"
)

// The reasons for which a vote is refused.
var (
	ErrPollClosed = errors.New("the poll has closed")
	ErrPollFull   = errors.New("the poll has all the votes that it can take")
	ErrRestarted  = errors.New("the teacher has restarted the poll, so please vote again")
	ErrNewName    = errors.New("the roster changed during this poll, and you may have voted under another name; you can vote in the next one")
	// ErrNotSaved does not tell students of the server's files.
	ErrNotSaved = errors.New("the server could not save it; tell the teacher")
)

// Refusal is why a ballot was not taken.
type Refusal struct {
	Cause error
	// EarlierStands says that the poll has an earlier ballot of the same voter.
	EarlierStands bool
	// VotersUnknown says that the poll has no record of who voted.
	VotersUnknown bool
}

func (r *Refusal) Error() string {
	if r.EarlierStands {
		return "your earlier vote counts, but was not changed: " + r.Cause.Error()
	}
	if r.VotersUnknown {
		return "this ballot came too late, but any that you sent before counts: " + r.Cause.Error()
	}
	return "your vote was not counted: " + r.Cause.Error()
}

func (r *Refusal) Unwrap() error { return r.Cause }

// Receipt answers a vote. Err is nil once the ballot is on disk, and else a [*Refusal].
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
	// saving says that a goroutine is writing batches, and paused that the poll is being closed or restarted.
	saving, paused bool
	failure        error
	// newcomers may not vote, because a name that has voted has left the roster since they came on it.
	newcomers map[string]bool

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
	v.election, v.interim, v.count = election, markInterim(election), countOf(election)
	v.result = sync.OnceValues(func() (*explain.Counted, error) {
		result, err := election.Rate(context.Background())
		if err != nil {
			return nil, err
		}
		return explain.NewCounted(election, result), nil
	})
}

func countOf(election *profiles.Profile) int {
	count, _ := election.Cast().Int64()
	return int(count)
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
	for r.votes.paused {
		r.written.Wait()
	}
	if err := r.refusal(id, pollNumber, r.takesVote(id, pollNumber)); err != nil {
		answer(err)
		return
	}
	v := &r.votes
	if v.pending == nil {
		v.pending = map[string]*profiles.Ballot{}
	}
	v.pending[id] = asCast(ballot)
	r.blocOf(id)
	v.answers = append(v.answers, func(err error) { answer(r.refusal(id, pollNumber, err)) })
	if !v.saving {
		v.saving = true
		go r.saveVotes()
	}
}

// asCast gives a ballot one vote. It sorts tied options, whose order means nothing and would tell ballots apart.
func asCast(ballot *profiles.Ballot) *profiles.Ballot {
	cast := new(*ballot)
	cast.Weight, cast.Ranking, cast.NoOpinion = exact.Int(1), nil, slices.Sorted(slices.Values(ballot.NoOpinion))
	for _, group := range ballot.Ranking {
		cast.Ranking = append(cast.Ranking, slices.Sorted(slices.Values(group)))
	}
	return cast
}

// MayVote returns the [*Refusal] that a student's ballot in that poll would get now, or nil.
func (r *Room) MayVote(id string, pollNumber int) error {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.refusal(id, pollNumber, r.takesVote(id, pollNumber))
}

func (r *Room) takesVote(id string, pollNumber int) error {
	switch v, poll := &r.votes, r.class.Poll; {
	case poll.Open && pollNumber < poll.Number && pollNumber >= poll.Number-poll.FalseStarts:
		return ErrRestarted
	case !poll.Open || poll.Number != pollNumber:
		return ErrPollClosed
	case r.barred(id) != nil:
		return r.barred(id)
	case !v.has(id) && v.voters() >= r.mostStudents():
		return ErrPollFull
	}
	return r.admits(id)
}

func (r *Room) barred(id string) error {
	if r.class.Poll.Open && r.votes.newcomers[id] {
		return ErrNewName
	}
	return nil
}

func (r *Room) refusal(id string, pollNumber int, cause error) error {
	if cause == nil {
		return nil
	}
	poll := r.savedPoll(pollNumber)
	return &Refusal{cause, r.hasVoted(id, pollNumber), poll.Voters == nil && poll.Number > 0 && len(poll.Election.Ballots) > 0}
}

// savedPoll returns the zero poll for a false start.
func (r *Room) savedPoll(number int) storage.Poll {
	if r.class.Poll.Number == number {
		return r.class.Poll
	}
	for _, earlier := range r.class.Earlier {
		if earlier.Number == number {
			return earlier
		}
	}
	return storage.Poll{}
}

// hasVoted reports whether a poll counts a ballot of that student.
func (r *Room) hasVoted(id string, pollNumber int) bool {
	poll := r.savedPoll(pollNumber)
	if poll.Open {
		return r.votes.saved[id] != nil
	}
	_, voted := slices.BinarySearch(poll.Voters, id)
	return voted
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

		number := r.class.Poll.Number
		r.mu.Unlock()
		election, err := r.writeVotes(number, all)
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

// writeVotes puts all ballots in the class folder, and then in the poll's file, which therefore
// never has more. It needs no lock, because the poll cannot change while votes are being saved.
func (r *Room) writeVotes(pollNumber int, all map[string]*profiles.Ballot) (*profiles.Profile, error) {
	v := &r.votes
	election := anonymous(v.blank, all)
	if !r.Lasting() {
		return election, writePollFile(v.path, election)
	}
	// A game's ballot cannot be scored without its voter's preference.
	if err := r.saveDeal(); err != nil {
		return nil, err
	}
	if err := r.Folder.SaveBallots(pollNumber, all, v.blank.Options); err != nil {
		return nil, err
	}
	if err := writePollFile(v.path, election); err != nil {
		// A restart must not bring back votes that are refused.
		return nil, errors.Join(err, r.Folder.SaveBallots(pollNumber, v.saved, v.blank.Options))
	}
	// The votes are in two files by now, so a fault of the third only needs to be told.
	if err := r.Folder.ConfirmBallots(); err != nil {
		r.mu.Lock()
		defer r.mu.Unlock()
		r.noteWorkFailure(err)
	}
	return election, nil
}

// awaitVotes returns once no vote is on its way to disk. The caller holds r.mu.
func (r *Room) awaitVotes() {
	for r.votes.saving {
		r.written.Wait()
	}
}
