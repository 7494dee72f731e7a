package room

import (
	"context"
	"maps"
	"slices"
	"time"

	"clc/profiles"
	"clc/ui/internal/classroom/storage"
	"clc/ui/internal/pane/document"
)

// Identity is who someone is taken to be.
type Identity struct {
	// ID is the same for the same student, and empty for the teacher at the server's
	// own terminal, whose work is not saved with the class. Name and Address are safe to show.
	ID, Name, Address string
	Teacher           bool
}

// Work is what a student gets back on returning.
type Work struct {
	storage.Work
	// Document is a copy of their election with its whole history. It is not saved, so it is nil after a restart.
	Document *document.Document
}

// Member is one connection's place in the room.
type Member struct {
	Identity
	// Context ends, with the cause, when the member must go.
	Context context.Context
	// Returning says that the same student has joined before, and AlsoElsewhere that they are still connected.
	Returning, AlsoElsewhere bool

	// urgent and routine signal news. Routine news comes in floods, and may wait.
	urgent, routine chan struct{}

	room      *Room
	student   *student
	dismiss   context.CancelCauseFunc
	following bool
	receipt   Receipt
	kept      storage.Work
	// watching is the student whose screen a teacher is looking at.
	watching *student
}

// Join admits someone until ctx ends or they [Member.Leave].
func (r *Room) Join(ctx context.Context, who Identity) (*Member, Work, error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if err := r.admits(who.ID); err != nil {
		return nil, Work{}, err
	}
	if !who.Teacher && r.connected() >= r.Capacity {
		return nil, Work{}, ErrFull
	}
	s := r.students[who.ID]
	if s == nil {
		r.makeSpace()
		s = new(student)
		r.students[who.ID] = s
	}
	m := &Member{
		Identity: who, Returning: !s.LastSeen.IsZero(), AlsoElsewhere: s.connections > 0,
		urgent: make(chan struct{}, 1), routine: make(chan struct{}, 1), room: r, student: s,
	}
	m.Context, m.dismiss = context.WithCancelCause(ctx)
	r.members = append(r.members, m)

	s.connections++
	s.Name, s.Teacher, s.address = who.Name, who.Teacher, who.Address
	s.inUse, s.LastSeen, s.onStepSince = m, time.Now(), time.Now()
	r.saveSoon(who.ID)
	r.Log.Info("joined", "name", who.Name, "address", who.Address, "teacher", who.Teacher)
	r.wake(isTeacher)
	return m, Work{s.Work, s.document}, nil
}

// admits returns why someone may not take part, if there is a reason.
func (r *Room) admits(id string) error {
	if r.ended {
		return r.endError()
	}
	if s := r.students[id]; s != nil && s.Removed {
		return ErrRemoved
	}
	return nil
}

// Room returns the room that the member is in.
func (m *Member) Room() *Room { return m.room }

// Use notes that someone is at this connection, which makes its work the one that is kept.
func (m *Member) Use() {
	m.room.mu.Lock()
	defer m.room.mu.Unlock()
	if m.student.inUse != m {
		m.student.inUse, m.kept = m, storage.Work{}
	}
}

// Keep stores the member's work and a copy of their document for their return,
// unless they have since used another connection. It is quick if nothing has changed.
func (m *Member) Keep(work storage.Work, doc *document.Document) {
	r, s := m.room, m.student
	r.mu.Lock()
	defer r.mu.Unlock()
	if s.inUse != m || work == m.kept {
		return
	}
	progressed := work.Progress != m.kept.Progress || work.InLesson != s.InLesson
	m.kept = work
	work = withoutInterim(work, s.Work)
	if work.Election == r.class.Handout.Election {
		work.Election = storage.Election{}
	}
	// Another window may have solved steps that this one does not know of.
	work.Progress = work.Progress.Including(s.Progress)
	if progressed {
		if !s.InLesson || !work.Progress.SameStep(s.Progress) {
			s.onStepSince = time.Now()
		}
		r.wake(isTeacher)
	}
	s.Work, s.document, s.LastSeen = work, doc.Copy(), time.Now()
	r.saveSoon(m.ID)
}

// KeepSolution notes the election with which a task was solved. The first one stands.
func (m *Member) KeepSolution(stepKey string, election *profiles.Profile) {
	// The lesson's own comments say nothing about the student.
	text, err := storage.Election{Profile: election.Edited(func(p *profiles.Profile) { p.Source = nil })}.MarshalText()
	r, s := m.room, m.student
	r.mu.Lock()
	defer r.mu.Unlock()
	if err != nil {
		r.Log.Error("solution not kept", "name", m.Name, "error", err)
		return
	}
	solutions := map[string]string{stepKey: string(text)}
	maps.Copy(solutions, s.Solutions)
	s.Solutions = solutions
	r.saveSoon(m.ID)
}

// Leave gives up the place.
func (m *Member) Leave() {
	m.Watch("")
	r, s := m.room, m.student
	r.mu.Lock()
	defer r.mu.Unlock()
	m.dismiss(nil)
	r.members = slices.DeleteFunc(r.members, func(other *Member) bool { return other == m })
	if s.inUse == m {
		s.inUse = nil
	}
	s.connections--
	s.LastSeen, s.screen = time.Now(), ""
	r.saveSoon(m.ID)
	r.Log.Info("left", "name", m.Name, "address", m.Address)
	r.wake(isTeacher)
	if r.presenter == m {
		r.presenter = nil
		r.alert(everyone)
	}
}
