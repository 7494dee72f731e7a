package room

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"clc/profiles"
	"clc/ui/internal/classroom/storage"
	"clc/ui/internal/pane/document"
)

const (
	// rememberedPerPlace bounds the students who are remembered, and those who
	// may vote, as a multiple of those who fit at once.
	rememberedPerPlace = 4
	// stuckAfter is the time on an unfinished step after which a student counts as stuck.
	stuckAfter = 3 * time.Minute
)

// student outlives its connections.
type student struct {
	storage.Student
	document *document.Document
	// inUse is the connection whose work is kept. A dropped one lingers, and must not overwrite it.
	inUse       *Member
	connections int
	address     string
	onStepSince time.Time
	// screen is their latest frame, which is only taken while they have watchers.
	screen   string
	watchers int
}

// mostStudents is the number who are remembered, and who may vote. Everyone on a roster may.
func (r *Room) mostStudents() int { return max(rememberedPerPlace*r.Capacity, len(r.class.Roster)) }

// makeSpace forgets a student if too many are remembered: whoever has been
// away longest among those who have done the fewest steps of lessons.
func (r *Room) makeSpace() {
	if len(r.class.Roster) > 0 || len(r.students) < r.mostStudents() {
		return
	}
	var away []string
	for id, s := range r.students {
		if s.connections == 0 && !s.Removed {
			away = append(away, id)
		}
	}
	if len(away) == 0 {
		return
	}
	id := slices.MinFunc(away, func(a, b string) int {
		x, y := r.students[a], r.students[b]
		return cmp.Or(cmp.Compare(x.Progress.Totals().Done, y.Progress.Totals().Done), x.LastSeen.Compare(y.LastSeen))
	})
	delete(r.students, id)
	r.saveSoon(id)
}

// Status is what the teacher sees of a student.
type Status struct {
	storage.Student
	ID, Address     string
	Here, Following bool
	// OnStep is how long a student who is here has been on a step that is not done.
	OnStep time.Duration
}

// Stuck reports whether the student has spent long on a step, or has asked for its solution and is still on it.
func (s Status) Stuck() bool {
	lesson, _ := s.Progress.LatestLesson()
	return s.OnStep >= stuckAfter || s.OnStep > 0 && lesson.Current().Hints > 1
}

// Students lists everyone who has joined or is on the roster, by name.
func (r *Room) Students() []Status {
	r.mu.Lock()
	var all []Status
	for id, s := range r.students {
		if s.Teacher {
			continue
		}
		status := Status{Student: s.Student, ID: id, Address: s.address, Here: s.connections > 0, Following: s.inUse != nil && s.inUse.following}
		lesson, _ := s.Progress.LatestLesson()
		if status.Here && !status.Following && s.InLesson && !lesson.Current().Done {
			status.OnStep = max(time.Since(s.onStepSince), 1)
		}
		all = append(all, status)
	}
	r.mu.Unlock()
	folded := make(map[string]string, len(all))
	for _, status := range all {
		folded[status.ID] = profiles.FoldName(status.Name)
	}
	slices.SortFunc(all, func(a, b Status) int {
		return cmp.Or(strings.Compare(folded[a.ID], folded[b.ID]), strings.Compare(a.ID, b.ID))
	})
	return all
}

// SetRemoved sends a student away and keeps them out, or lets them back in. A vote that they cast stands.
func (r *Room) SetRemoved(id string, removed bool) error {
	r.mu.Lock()
	if s := r.students[id]; s != nil {
		s.Removed = removed
		r.saveSoon(id)
		r.Log.Info("removal changed", "name", s.Name, "removed", removed)
	}
	for _, m := range r.members {
		if removed && m.ID == id {
			m.dismiss(ErrRemoved)
		}
	}
	r.wake(isTeacher)
	r.mu.Unlock()
	return r.SaveWork()
}

// Watch starts to look at a student's screen, which tells them so. An empty ID stops it.
func (m *Member) Watch(id string) {
	r := m.room
	r.mu.Lock()
	defer r.mu.Unlock()
	before := m.watching
	if before != nil {
		before.watchers--
		before.screen = ""
	}
	m.watching = nil
	if s := r.students[id]; s != nil && id != "" {
		m.watching = s
		s.watchers++
	}
	r.alert(func(other *Member) bool { return other.student == before || other.student == m.watching })
}

// WatchedScreen returns the latest frame of the student being watched, or nothing if there is none.
func (m *Member) WatchedScreen() string {
	m.room.mu.Lock()
	defer m.room.mu.Unlock()
	if m.watching == nil {
		return ""
	}
	return m.watching.screen
}

// ShareScreen hands a frame to the teachers who watch this student.
func (m *Member) ShareScreen(frame string) {
	r, s := m.room, m.student
	r.mu.Lock()
	defer r.mu.Unlock()
	if s.watchers > 0 && (s.inUse == m || s.inUse == nil) && frame != s.screen {
		s.screen = frame
		r.wake(func(other *Member) bool { return other.watching == s })
	}
}

// SeenOnPhone notes that someone on the roster is using the ballot page.
func (r *Room) SeenOnPhone(id string) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if s := r.students[id]; s != nil && time.Since(s.OnPhone) > time.Minute {
		s.OnPhone = time.Now()
		r.saveSoon(id)
		r.wake(isTeacher)
	}
}

// SignOuts counts how often someone on the roster has signed out of the ballot page.
func (r *Room) SignOuts(id string) int {
	r.mu.Lock()
	defer r.mu.Unlock()
	if s := r.students[id]; s != nil {
		return s.SignOuts
	}
	return 0
}

// SignOut adds to [Room.SignOuts], and returns once that is on disk.
func (r *Room) SignOut(id string) error {
	r.mu.Lock()
	if s := r.students[id]; s != nil {
		s.SignOuts++
		r.saveSoon(id)
	}
	r.mu.Unlock()
	return r.SaveWork()
}
