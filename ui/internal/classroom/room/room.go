// Package room is what a class shares: who is there, what the teacher shows
// and hands out, and the poll. It never waits for a member, so a stalled
// connection holds nobody up.
package room

import (
	"errors"
	"log/slog"
	"sync"

	"clc/profiles"
	"clc/ui/internal/classroom/game"
	"clc/ui/internal/classroom/storage"
	"clc/ui/internal/pane"
)

// Config describes a room.
type Config struct {
	// Capacity is the number of students who may be connected at once.
	Capacity int
	// OutputFolder is where polls and exports are written.
	OutputFolder string
	// Folder keeps the class on disk. Without it, the class ends with the process.
	Folder *storage.Folder
	// CloseLostPoll closes a saved poll whose ballots are lost, with the votes in its file.
	CloseLostPoll bool
	Log           *slog.Logger
}

// Room is safe for concurrent use.
type Room struct {
	Config
	// Notes say what was mended at the start.
	Notes []string

	// changing is held through each change that a teacher makes, which waits for the disk. Take it before mu.
	changing sync.Mutex

	mu       sync.Mutex
	class    storage.Class
	students map[string]*student
	members  []*Member
	ended    bool

	scene     *pane.Scene
	presenter *Member

	votes votes
	// earlier has the polls before the latest, oldest first.
	earlier []*Poll
	games   []*game.Game
	deal    deal
	work    unsavedWork
	// written is signalled whenever a background write ends.
	written *sync.Cond
}

// New returns a room that goes on from those contents.
func New(config Config, contents storage.Contents) (*Room, error) {
	r := &Room{Config: config, class: contents.Class, students: map[string]*student{}}
	r.written = sync.NewCond(&r.mu)
	r.work.changed = map[string]bool{}
	for id, saved := range contents.Everyone() {
		r.students[id] = &student{Student: saved}
	}
	// A class that is refused stays on disk as it was.
	if err := r.resumeGames(contents.Deal); err != nil {
		return nil, err
	}
	if err := r.resumePolls(contents); err != nil {
		return nil, err
	}
	if err := r.saveClass(r.class); err != nil {
		return nil, err
	}
	if r.Lasting() && !r.class.Poll.Open {
		return r, r.Folder.EraseBallots()
	}
	return r, nil
}

// The reasons for which someone cannot join, or cannot stay.
var (
	ErrFull    = errors.New("the class is full; try again in a moment")
	ErrRemoved = errors.New("the teacher has removed you from the class")
	ErrEnded   = errors.New("the class has ended")
	ErrStopped = errors.New("the class has stopped for now, and your work is kept; join again when it is back")
)

// Lasting reports whether the class outlives the process.
func (r *Room) Lasting() bool { return r.Folder != nil }

// News is the room as one member may see it.
type News struct {
	Handout    storage.Handout
	Assignment storage.Assignment
	// Scene is the teacher's screen, or nil before there is one. Live says that it is being kept up.
	Scene *pane.Scene
	Live  bool
	// Students counts the students' connections.
	Students int
	Voting
	// Receipt answers the member's latest vote.
	Receipt Receipt
	// Watched says that a teacher is looking at the member's screen.
	Watched bool
	// WorkFailure tells a teacher why students' work is not reaching the disk.
	WorkFailure error
}

// News returns the room as it stands.
func (m *Member) News() News {
	r := m.room
	r.mu.Lock()
	defer r.mu.Unlock()
	news := News{
		Handout: r.class.Handout, Assignment: r.class.Assignment, Scene: r.scene, Live: r.presenter != nil, Students: r.connected(),
		Voting: r.voting(m.ID, m.Teacher), Receipt: m.receipt, Watched: m.student.watchers > 0,
	}
	if m.Teacher {
		news.WorkFailure = r.work.failure
	}
	return news
}

// Present puts a teacher's screen before those who follow. With nil they keep the last one.
func (m *Member) Present(scene *pane.Scene) {
	r := m.room
	r.mu.Lock()
	defer r.mu.Unlock()
	r.presenter = nil
	if scene != nil {
		r.scene, r.presenter = scene, m
	}
	r.wake(func(other *Member) bool { return other.following })
}

// Follow says whether the member wants to hear of each scene.
func (m *Member) Follow(following bool) {
	r := m.room
	r.mu.Lock()
	defer r.mu.Unlock()
	m.following = following
	r.wake(isTeacher)
}

// HandOut gives every student an election, now or when they next join.
func (r *Room) HandOut(election *profiles.Profile) error {
	r.changing.Lock()
	defer r.changing.Unlock()
	r.Log.Info("handed out", "title", election.Title)
	return r.changeClass(func(class *storage.Class) {
		class.Handout = storage.Handout{Number: class.Handout.Number + 1, Election: storage.Election{Profile: unmarkInterim(election)}}
	})
}

// Assign sends every student to a lesson, now or when they next join. The step
// counts from 1; with 0, each goes on where they left off.
func (r *Room) Assign(lesson string, step int) error {
	r.changing.Lock()
	defer r.changing.Unlock()
	r.Log.Info("sent to a lesson", "lesson", lesson)
	return r.changeClass(func(class *storage.Class) {
		class.Assignment = storage.Assignment{Number: class.Assignment.Number + 1, Lesson: lesson, Step: step}
	})
}

// End sends everyone away, once the votes on their way are saved. It closes an
// open poll, unless the class is a lasting one. It returns the poll if one was open.
func (r *Room) End() (*Poll, error) {
	r.mu.Lock()
	r.ended = true
	r.awaitVotes()
	poll := r.poll(true)
	r.mu.Unlock()

	err := r.saveDeal()
	switch {
	case poll == nil || !poll.Open:
		poll = nil
	case !r.Lasting():
		poll, err = r.ClosePoll()
	}

	r.mu.Lock()
	defer r.mu.Unlock()
	for _, m := range r.members {
		m.dismiss(r.endError())
	}
	return poll, err
}

func (r *Room) endError() error {
	if r.Lasting() {
		return ErrStopped
	}
	return ErrEnded
}

func (r *Room) connected() int {
	n := 0
	for _, m := range r.members {
		if !m.Teacher {
			n++
		}
	}
	return n
}
