package room

import (
	"errors"
	"fmt"
	"path/filepath"

	"clc/profiles"
	"clc/ui/internal/classroom/storage"
	"clc/ui/internal/explain"
)

// Poll is a vote of the class.
type Poll struct {
	// Number counts the polls from 1.
	Number int
	// Blank has the question and the options.
	Blank *profiles.Profile
	Votes int
	Open  bool
	// Result counts the saved ballots. It is nil while the result is hidden.
	Result func() (*explain.Counted, error)

	// Only a teacher gets the rest. Election has the saved ballots, and so has the file at Path.
	Election *profiles.Profile
	Path     string
	// Failure is why the latest votes could not be saved.
	Failure error
}

// Hidden reports whether the result is being kept from the students.
func (p *Poll) Hidden() bool { return p.Result == nil }

var errPollOpen = errors.New("a poll is open already; close it first")

// poll returns the latest poll, or nil. The caller holds r.mu.
func (r *Room) poll(forTeacher bool) *Poll {
	saved, v := r.class.Poll, &r.votes
	if saved.Number == 0 {
		return nil
	}
	poll := &Poll{Number: saved.Number, Blank: v.blank, Votes: v.count, Open: saved.Open}
	if !saved.Open || !saved.Hidden {
		poll.Result = v.result
	}
	if forTeacher {
		poll.Election, poll.Path, poll.Failure = v.election, v.path, v.failure
		if saved.Open {
			poll.Election = v.interim
		}
	}
	return poll
}

// PollFor returns the latest poll, or nil, and a student's ballot in it, for one who has no connection.
func (r *Room) PollFor(id string) (*Poll, *profiles.Ballot, error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if err := r.admits(id); err != nil {
		return nil, nil, err
	}
	return r.poll(false), r.votes.saved[id], nil
}

// resumePoll takes up the poll of a class that was saved.
func (r *Room) resumePoll(ballots map[string]*profiles.Ballot) error {
	saved := r.class.Poll
	if saved.Number == 0 {
		return nil
	}
	path, err := filepath.Abs(filepath.Join(r.OutputFolder, filepath.Base(saved.File)))
	if err != nil {
		return err
	}
	r.votes = newVotes(saved.Election.Profile, path)
	if !saved.Open {
		r.votes.setElection(saved.Election.Profile)
		return nil
	}
	r.votes.saved = ballots
	r.votes.setElection(anonymous(r.votes.blank, ballots))
	// After a crash the file may have a vote that was never confirmed.
	return writePollFile(path, r.votes.election)
}

// OpenPoll starts a poll on the title and options of blank, once its file is made.
func (r *Room) OpenPoll(blank *profiles.Profile, hidden bool) error {
	r.changing.Lock()
	defer r.changing.Unlock()
	if r.class.Poll.Open {
		return errPollOpen
	}
	path, err := r.NewFile("poll", ".clc")
	if err == nil {
		err = writePollFile(path, blank)
	}
	if err != nil {
		return fmt.Errorf("the poll cannot be saved, so it was not opened: %w", err)
	}
	if r.Lasting() {
		// Ballots are only left over if erasing them failed before.
		if err := r.Folder.EraseBallots(); err != nil {
			return err
		}
	}
	class := r.class
	class.Poll = storage.Poll{Number: class.Poll.Number + 1, Open: true, Hidden: hidden, File: filepath.Base(path), Election: storage.Election{Profile: blank}}
	if err := r.saveClass(class); err != nil {
		return err
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	r.class, r.votes = class, newVotes(blank, path)
	r.Log.Info("poll opened", "file", path)
	r.alert(everyone)
	return nil
}

// HidePoll hides the open poll's result from students, or shows it.
func (r *Room) HidePoll(hidden bool) error {
	r.changing.Lock()
	defer r.changing.Unlock()
	return r.changeClass(func(class *storage.Class) { class.Poll.Hidden = hidden })
}

// ClosePoll takes no more votes, waits until those already sent are saved, and
// then forgets who cast which. It returns nil if no poll was open.
func (r *Room) ClosePoll() (*Poll, error) {
	r.changing.Lock()
	defer r.changing.Unlock()
	if !r.class.Poll.Open {
		return nil, nil
	}
	r.mu.Lock()
	r.votes.closing = true
	r.awaitVotes()
	election := r.votes.election
	r.mu.Unlock()

	err := r.changeClass(func(class *storage.Class) {
		class.Poll.Open, class.Poll.Election = false, storage.Election{Profile: election}
	})

	r.mu.Lock()
	r.votes.closing = false
	if err == nil {
		r.votes.saved = nil
	}
	closed := r.poll(true)
	r.mu.Unlock()
	if err != nil {
		return nil, fmt.Errorf("the poll stays open, because %w", err)
	}
	r.Log.Info("poll closed", "file", closed.Path, "votes", closed.Votes)
	if r.Lasting() {
		if err := r.Folder.EraseBallots(); err != nil {
			return closed, fmt.Errorf("the poll is closed, but the file that says who cast which ballot was not erased: %w", err)
		}
	}
	return closed, nil
}
