// Package screens has the add-ons that make a workbench a student's or a teacher's.
package screens

import (
	"slices"

	"clc/profiles"
	"clc/ui/internal/classroom/room"
	"clc/ui/internal/classroom/storage"
	"clc/ui/internal/keys"
	"clc/ui/internal/lessons/progress"
	"clc/ui/internal/pane"
	"clc/ui/internal/workbench"
	"clc/ui/internal/workbench/coach"
)

// followerKeys are those that a student can press and still follow the teacher.
var followerKeys = []string{"f", "B", "?", ":", "i", "Y", "~", "q"}

// Student follows the teacher, takes handouts and lessons, and votes.
type Student struct {
	bench  *workbench.Model
	coach  *coach.Coach
	member *room.Member
	news   room.News

	following bool
	followed  *pane.Scene
	// handout and assignment are the numbers of the last ones taken, and announced that of the last handout told of.
	handout, assignment, announced int
	// received is the last election that came from the teacher, and replaced the student's own that one took the place of.
	received, replaced *profiles.Profile
	// unchanged lists elections in the history that have no changes by the student.
	unchanged []*profiles.Profile

	// progress is the last that was looked through for a solved task.
	progress *progress.Learner

	ballotState
}

// NewStudent joins a workbench to the class, and brings back the student's lesson.
func NewStudent(bench *workbench.Model, tutor *coach.Coach, member *room.Member, work room.Work) *Student {
	s := &Student{bench: bench, coach: tutor, member: member, handout: work.Handout, assignment: work.Assignment, replaced: work.Replaced.Profile, progress: work.Progress}
	if !member.Returning {
		s.handout = member.News().Handout.Number
	}
	// The room keeps the work, so leaving loses nothing.
	bench.Quit = bench.Stop
	bench.Acting = func(key string) {
		if !slices.Contains(followerKeys, key) {
			s.stopFollowing()
		}
	}
	tutor.OtherKeys = s.Keys().Actions
	tutor.SetProgress(work.Progress)
	if work.InLesson {
		tutor.Reopen(work.LessonElection.Profile)
	}
	switch ws := bench.Session; {
	case member.AlsoElsewhere:
		ws.Say("You are also connected elsewhere as " + member.Name + ", and share one ballot. If that is not you, join under a name of your own.")
	case work.InLesson && !tutor.Active():
		ws.Say("Welcome back. The lesson that you were in is no longer offered.")
	case member.Returning:
		ws.Say("Welcome back. Your work is as you left it.")
	default:
		ws.Say("This is your own copy: change what you like. Press L for a lesson, and ? for every key.")
	}
	return s
}

// Keys implements [workbench.Addon].
func (s *Student) Keys() keys.Group {
	return keys.Group{Title: "In class, as a student", Actions: []keys.Action{
		keys.On("f", "", "follow the teacher's screen, or break away; any edit or move breaks away too", s.toggleFollowing).Called("follow the teacher").Unless(func() string {
			if s.member.News().Scene == nil {
				return "The teacher is not here yet."
			}
			return ""
		}),
		keys.On("B", "", "vote in the poll or revise your ballot; after the poll, see its result", s.openPoll).Called("vote in the poll").Unless(func() string {
			if s.news.Poll == nil {
				return "No poll is open."
			}
			return ""
		}),
	}}
}

func (s *Student) toggleFollowing() {
	if s.following {
		s.stopFollowing()
		s.coach.Continue()
		return
	}
	s.coach.Pause()
	s.noteUnchanged()
	s.following = true
	s.member.Follow(true)
}

func (s *Student) stopFollowing() {
	if s.following {
		s.following, s.followed, s.bench.Session.Jobs.Paused = false, nil, false
		s.member.Follow(false)
		s.noteUnchanged()
	}
}

// Sync implements [workbench.Addon].
func (s *Student) Sync() {
	before := s.news
	s.news = s.member.News()
	s.syncPoll(before.Poll)
	if s.news.Handout.Number > s.handout {
		s.offerHandout()
	}
	if s.news.Assignment.Number > s.assignment && s.interruptible() {
		s.takeAssignment()
	}
	if s.following && s.news.Scene != s.followed {
		s.followed = s.news.Scene
		s.receive(func() { s.bench.Follow(*s.followed) })
	}
	s.bench.Session.Jobs.Paused = s.following && s.news.Live
	if s.news.Watched && !before.Watched {
		s.bench.Session.Say("The teacher is looking at your screen. Your ballot in a poll is never shown.")
	}
}

// interruptible reports whether the student has no dialog open that they would lose by it.
func (s *Student) interruptible() bool {
	return s.bench.Session.Dialog() == nil || s.coach.QuestionOpen() || s.readingResult()
}

// receive runs take, which puts the teacher's election in place of the
// student's. That is a step to undo, but no change of the student's own.
func (s *Student) receive(take func()) {
	own := s.bench.Session.Own()
	modified := own.Modified()
	if modified && own.Profile() != s.received {
		s.replaced = own.Profile()
	}
	take()
	s.received = own.Profile()
	if !modified {
		own.MarkSaved(s.received)
	}
}

// noteUnchanged makes the present election count as unchanged again when undo or redo comes back to it.
func (s *Student) noteUnchanged() {
	own, limit := s.bench.Session.Own(), s.bench.Session.Limits.Undo
	if !own.Modified() && !slices.Contains(s.unchanged, own.Profile()) {
		s.unchanged = append(s.unchanged[max(len(s.unchanged)-limit, 0):], own.Profile())
	}
}

// offerHandout takes the handout as soon as that interrupts nothing.
func (s *Student) offerHandout() {
	ws, handout := s.bench.Session, s.news.Handout
	switch {
	case s.coach.Active():
		if s.announced != handout.Number {
			s.announced = handout.Number
			ws.Say("The teacher has handed out an election. Press L and then x to see it; your place in the lesson is kept.")
		}
	// An open dialog holds on to ballots by their place, so the election must wait for it.
	case s.interruptible():
		ws.Close()
		s.stopFollowing()
		s.noteUnchanged()
		s.receive(func() { s.bench.Take("take the handout", handout.Election.Profile) })
		s.noteUnchanged()
		s.handout = handout.Number
		ws.Say("The teacher has handed out this election. Press u for what you had before.")
	}
}

func (s *Student) takeAssignment() {
	assignment := s.news.Assignment
	s.assignment = assignment.Number
	lesson := s.coach.Find(assignment.Lesson)
	if lesson == nil {
		return
	}
	s.stopFollowing()
	if assignment.Step > 0 {
		s.coach.GoTo(lesson, assignment.Step-1)
	} else {
		s.coach.Resume(lesson)
	}
	s.bench.Session.Say("The teacher has sent you to this lesson.")
}

// Synced leaves the student's work with the room.
func (s *Student) Synced() {
	own := s.bench.Session.Own()
	if slices.Contains(s.unchanged, own.Profile()) {
		own.MarkSaved(own.Profile())
	}
	s.keepSolution()
	// One who drops out while following comes back to their own work.
	if s.following {
		return
	}
	s.member.Keep(storage.Work{
		Election: storage.Election{Profile: own.Profile()}, Replaced: storage.Election{Profile: s.replaced},
		Handout: s.handout, Assignment: s.assignment,
		Progress: s.coach.Progress(), InLesson: s.coach.Active(), LessonElection: storage.Election{Profile: s.coach.Edited()},
	}, own)
}

// keepSolution gives the room the election on screen at the moment when its task is solved.
func (s *Student) keepSolution() {
	before, now := s.progress, s.coach.Progress()
	s.progress = now
	lesson, k := s.coach.Place()
	if now == before || lesson == nil || len(lesson.Steps[k].Checks) == 0 {
		return
	}
	count, _ := s.bench.Session.Count()
	if steps := lesson.Progress(now); count != nil && steps.Steps[k].Done && !lesson.Progress(before).Steps[k].Done {
		s.member.KeepSolution(storage.StepKey(lesson.ID, steps, k), count.Profile)
	}
}

// Drawn is told of each frame, and shares it while the teacher is looking.
func (s *Student) Drawn(frame string) {
	if !s.news.Watched {
		return
	}
	if open := s.bench.Session.Dialog(); s.voting() || open != nil && open == s.roundsDialog {
		frame = "\n " + s.member.Name + " is voting. A ballot is never shown."
	}
	s.member.ShareScreen(frame)
}

// Banner implements [workbench.Bannered].
func (s *Student) Banner(width, _ int) []string {
	t := s.bench.Session.Theme
	state, controls := s.member.Name+", on your own", []string{keys.Hint(t, "f", "follow the teacher")}
	switch {
	case s.following:
		state, controls = "Following the teacher", []string{keys.Hint(t, "f", "break away")}
		if !s.news.Live {
			state = "The teacher's screen is paused"
		}
		if s.coach.Paused() {
			controls[0] = keys.Hint(t, "f", "back to the lesson")
		}
	case s.coach.Paused():
		controls = append(controls, keys.Hint(t, ">", "back to the lesson"))
	case s.news.Handout.Number > s.handout && s.coach.Active():
		controls = append(controls, keys.Hint(t, "L x", t.Warn.Render("handout")))
	}
	lines := []string{statusLine(t, state, append(controls, s.pollControls()...), width)}
	if s.news.Watched {
		lines = append(lines, " "+t.Warn.Render(watchedWarning))
	}
	return lines
}

const watchedWarning = "The teacher can see this screen."
