package room

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"path/filepath"
	"slices"

	"clc/engine/methods"
	"clc/profiles"
	"clc/ui/internal/classroom/game"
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
	// Restarted says that it replaces a false start, whose votes do not count.
	Restarted bool
	// Round counts from 1 if the poll is a round of the game, which Method counts.
	Round  int
	Method methods.Method
	// Result counts the saved ballots. It is nil while the result is hidden, and for a round, whose result the game has.
	Result func() (*explain.Counted, error)

	// Only a teacher gets the rest of an open poll. Election has the saved ballots, and so has the file at Path.
	Election *profiles.Profile
	Path     string
	// Failure is why the latest votes could not be saved.
	Failure error

	shuffled bool
}

// Hidden reports whether the result is being kept from the students.
func (p *Poll) Hidden() bool { return p.Result == nil }

// OrderFor returns the options in the order in which a student sees them, which is the same on each of their devices.
func (p *Poll) OrderFor(id string) []int {
	order := rand.New(rand.NewChaCha8(sha256.Sum256(fmt.Append(nil, p.Number, " ", id)))).Perm(len(p.Blank.Options))
	if !p.shuffled {
		slices.Sort(order)
	}
	return order
}

// Voting is the polls as one person may see them.
type Voting struct {
	// Poll is the latest one, or nil. Earlier has those before it, oldest first.
	Poll    *Poll
	Earlier []*Poll
	// Ballot is their saved vote in the open poll. Voted says that the latest poll has their vote, even once it has closed.
	Ballot *profiles.Ballot
	Voted  bool
	// Barred says why they may not vote in the open poll.
	Barred error
	// Game is the latest one, or nil. Bloc is theirs in it, or [NoBloc].
	Game *game.Game
	Bloc int
}

var errPollOpen = errors.New("a poll is open already; close it first")

// poll returns the latest poll, or nil. The caller holds r.mu.
func (r *Room) poll(forTeacher bool) *Poll {
	if r.class.Poll.Number == 0 {
		return nil
	}
	return r.votes.poll(r.class.Poll, forTeacher)
}

func (v *votes) poll(saved storage.Poll, forTeacher bool) *Poll {
	poll := &Poll{Number: saved.Number, Blank: v.blank, Votes: v.count, Open: saved.Open, Restarted: saved.FalseStarts > 0, shuffled: saved.Shuffled}
	if poll.Round = saved.Round; poll.Round > 0 {
		poll.Method, _ = methods.Find(saved.Method)
	} else if !saved.Open || !saved.Hidden {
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

// voting is for a caller who holds r.mu.
func (r *Room) voting(id string, forTeacher bool) Voting {
	voting := Voting{
		Poll: r.poll(forTeacher), Earlier: r.earlier, Ballot: r.votes.saved[id], Voted: r.hasVoted(id, r.class.Poll.Number), Barred: r.barred(id),
		Game: r.latestGame(), Bloc: NoBloc,
	}
	if !forTeacher {
		voting.Bloc = r.blocOf(id)
	}
	return voting
}

// VotingFor is for a student who has no connection.
func (r *Room) VotingFor(id string) (Voting, error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if err := r.admits(id); err != nil {
		return Voting{}, err
	}
	return r.voting(id, false), nil
}

// PollSettings are the teacher's choices for a poll. See [storage.Poll].
type PollSettings struct{ Hidden, Shuffled bool }

// OpenPoll starts a poll on the title and options of blank, once its file is made.
func (r *Room) OpenPoll(blank *profiles.Profile, settings PollSettings) error {
	r.changing.Lock()
	defer r.changing.Unlock()
	if r.class.Poll.Open {
		return errPollOpen
	}
	return r.beginPoll(r.class, storage.Poll{Hidden: settings.Hidden, Shuffled: settings.Shuffled, Election: storage.Election{Profile: blank}}, nil)
}

// RestartPoll opens the open poll afresh, in a new file. The votes so far stay in the old one, and do not count.
func (r *Room) RestartPoll() error {
	r.changing.Lock()
	defer r.changing.Unlock()
	poll := r.class.Poll
	if !poll.Open {
		return ErrPollClosed
	}
	defer r.pauseVotes()()
	poll.FalseStarts++
	if err := r.beginPoll(r.class, poll, nil); err != nil || !r.Lasting() {
		return err
	}
	return r.Folder.EraseBallots()
}

// beginPoll saves the class with that poll as its open one. begun, if set, runs
// under r.mu before anyone sees the poll. The caller holds r.changing.
func (r *Room) beginPoll(class storage.Class, poll storage.Poll, begun func()) error {
	kind := "poll"
	if poll.Round > 0 {
		kind = "round"
	}
	path, err := r.NewFile(kind, ".clc")
	if err == nil {
		err = writePollFile(path, poll.Election.Profile)
	}
	if err != nil {
		return fmt.Errorf("the poll cannot be saved, so it was not opened: %w", err)
	}
	last := class.Poll
	keepsLast := last.Number > 0 && !last.Open
	if keepsLast {
		class.Earlier = append(slices.Clip(class.Earlier), last)
	}
	poll.Number, poll.Open, poll.File = last.Number+1, true, filepath.Base(path)
	class.Poll = poll
	if err := r.saveClass(class); err != nil {
		return err
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	if begun != nil {
		begun()
	}
	if keepsLast && last.Round == 0 {
		r.earlier = append(slices.Clip(r.earlier), r.poll(true))
	}
	next := newVotes(poll.Election.Profile, path)
	next.paused = r.votes.paused
	r.class, r.votes = class, next
	r.Log.Info("poll opened", "file", path)
	r.alert(everyone)
	return nil
}

// pauseVotes waits until the votes already sent are saved. Later ones wait until resume is called.
func (r *Room) pauseVotes() (resume func()) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.votes.paused = true
	r.awaitVotes()
	return func() {
		r.mu.Lock()
		defer r.mu.Unlock()
		r.votes.paused = false
		r.written.Broadcast()
	}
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
	defer r.pauseVotes()()
	class, games := r.class, r.games
	class.Poll.Open, class.Poll.Election = false, storage.Election{Profile: r.votes.election}
	class.Poll.Voters = slices.Sorted(maps.Keys(r.votes.saved))
	var err error
	if class.Poll.Round > 0 {
		class, games, err = r.withRound(class)
	}
	if err == nil {
		err = r.saveClass(class)
	}
	if err != nil {
		return nil, fmt.Errorf("the poll stays open, because %w", err)
	}

	r.mu.Lock()
	r.class, r.games, r.votes.saved = class, games, nil
	closed := r.poll(true)
	r.alert(everyone)
	r.mu.Unlock()
	r.Log.Info("poll closed", "file", closed.Path, "votes", closed.Votes)
	if r.Lasting() {
		if err := r.Folder.EraseBallots(); err != nil {
			return closed, fmt.Errorf("the poll is closed, but the file that says who cast which ballot was not erased: %w", err)
		}
	}
	return closed, nil
}
