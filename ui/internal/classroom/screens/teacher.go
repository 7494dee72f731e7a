package screens

import (
	"fmt"
	"slices"
	"strings"

	"clc/ui/internal/classroom/room"
	"clc/ui/internal/classroom/storage"
	"clc/ui/internal/draw"
	"clc/ui/internal/keys"
	"clc/ui/internal/lessons"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/session"
	"clc/ui/internal/words"
	"clc/ui/internal/workbench"
	"clc/ui/internal/workbench/coach"
)

// Teacher shows a workbench to the class, and runs the class from it.
type Teacher struct {
	bench      *workbench.Model
	coach      *coach.Coach
	member     *room.Member
	invitation Invitation
	news       room.News

	// presented is the scene last shown to followers, or nil while the screen is withheld.
	presented *pane.Scene
	// view takes the whole window in place of the workbench, such as the board. It is nil if there is none.
	view session.Dialog
	poll pollView
}

// NewTeacher puts a workbench before the class.
func NewTeacher(bench *workbench.Model, tutor *coach.Coach, member *room.Member, invitation Invitation) *Teacher {
	t := &Teacher{bench: bench, coach: tutor, member: member, invitation: invitation}
	tutor.OtherKeys = []keys.Action{t.menuKey("")}
	return t
}

func (t *Teacher) menuKey(short string) keys.Action {
	return keys.On("K", short, "run the class: polls, the board, the projector view, handouts and lessons", t.offerMenu).Called("class menu")
}

// Keys implements [workbench.Addon].
func (t *Teacher) Keys() keys.Group {
	return keys.Group{Title: "In class, as the teacher", Actions: []keys.Action{
		t.menuKey(""),
		keys.Named("board", "see each student's lesson and step, and who is stuck", t.showBoard),
		keys.Named("projector view", "show how to join, and the poll without its ballots", t.project),
		keys.Named("send everyone to a lesson", "send everyone to a lesson, also those who join later", t.offerLessons),
		keys.Named("the class's answers", "see what the students predicted", t.showAnswers),
		keys.Named("export progress", "write the students' progress as CSV", t.offerExport),
	}}
}

func (t *Teacher) offerMenu() {
	dialog.Offer(t.bench.Session, dialog.Menu{Heading: "Class", Items: append(t.pollItems(),
		dialog.Item{Key: "g", Label: "Strategy game", Note: "students vote for points, in rounds", Choose: t.openGame},
		dialog.Item{Key: "j", Label: "Projector view", Note: "how to join, in large letters, and the poll", Choose: t.project},
		dialog.Item{Key: "b", Also: "w", Label: "Board", Note: "who is here, how far they are, who is stuck", Choose: t.showBoard},
		dialog.Item{Key: "h", Label: "Hand out", Note: "give every student this election", Choose: t.handOut},
		dialog.Item{Key: "l", Label: "Send to a lesson", Note: "everyone, also those who join later", Choose: t.offerLessons},
		dialog.Item{Key: "a", Label: "Answers", Note: "what the class predicted", Choose: t.showAnswers},
		dialog.Item{Key: "e", Label: "Export progress", Note: "as a CSV file", Choose: t.offerExport},
	)})
}

// report follows a change to the room: it shows the error, and returns whether there was none.
func (t *Teacher) report(err error) bool {
	// The next key may already be waiting, and must find the room as it now is.
	t.Sync()
	if err != nil {
		t.bench.Session.Refuse(words.Sentence(err))
	}
	return err == nil
}

// Sync implements [workbench.Addon].
func (t *Teacher) Sync() {
	s, before := t.bench.Session, t.news
	t.news = t.member.News()
	if t.view != nil && (s.Dialog() == nil || t.coach.QuestionOpen()) {
		s.Open(t.view)
	}
	t.takeVotes()
	if poll := t.news.Poll; poll != nil && poll.Failure != nil && (before.Poll == nil || before.Poll.Failure == nil) {
		s.Refuse("Votes are being refused, because they cannot be saved. " + words.Sentence(poll.Failure))
	}
	if t.news.WorkFailure != nil && before.WorkFailure == nil {
		s.Refuse("The students' work cannot be saved. " + words.Sentence(t.news.WorkFailure))
	}
}

// Synced keeps the teacher's work, and shows their screen to those who follow.
func (t *Teacher) Synced() {
	// Do not save the poll as work: reconnecting would reveal its hidden result.
	if own := t.bench.Session.Own(); own != t.poll.doc {
		t.member.Keep(storage.Work{Election: storage.Election{Profile: own.Profile()}}, own)
	}
	// A follower's own panes would give away the answer to a prediction.
	withheld := t.showsHiddenPoll() || t.coach.Asking()
	switch scene := t.bench.Scene(); {
	case withheld && t.presented != nil:
		t.presented = nil
	case !withheld && (t.presented == nil || scene != *t.presented || !t.news.Live):
		t.presented = &scene
	default:
		return
	}
	t.member.Present(t.presented)
}

func (t *Teacher) showsHiddenPoll() bool {
	return isOpen(t.news.Poll) && t.news.Poll.Hidden() && t.viewingPoll()
}

// setView gives the whole window to a view or, with nil, back to the workbench.
func (t *Teacher) setView(view session.Dialog) {
	t.member.Watch("")
	t.view = view
	t.bench.Session.Open(view)
}

// Screen implements [workbench.FullScreen]. Any other dialog is drawn below the view.
func (t *Teacher) Screen(width, height int) []string {
	s := t.bench.Session
	open := s.Dialog()
	if t.view == nil || open == nil {
		return nil
	}
	if tooSmall(width, height) {
		// The workbench says that the window is too small.
		return nil
	}
	below := []string{keys.Footer(s.Theme, open.Actions(), 1, width)}
	if said := notice(s, width-2, 3); len(said) > 0 {
		below = append(indented(said, 1), below...)
	}
	if open != t.view {
		asked := open.View(width-4, height-len(below)-2)
		below = append(draw.Box{Title: open.Title(), Focused: true}.Render(s.Theme, asked, width, len(asked)+2), below...)
	}
	return above(t.view.View(width, height-1), below, height)
}

func (t *Teacher) handOut() {
	s := t.bench.Session
	if t.showsHiddenPoll() {
		s.Refuse("The poll's result is hidden. Show it, or close the poll, before you hand it out.")
		return
	}
	if t.report(t.member.Room().HandOut(s.Profile())) {
		s.Say("Handed out to " + words.Count(t.news.Students, "student") + ", and to any who join later.")
	}
}

func (t *Teacher) offerLessons() {
	s, course := t.bench.Session, t.coach.Course()
	send := func(lesson *lessons.Lesson, step int) func() {
		return func() {
			if t.report(t.member.Room().Assign(lesson.ID, step)) {
				s.Say("Sent " + words.Count(t.news.Students, "student") + " to “" + lesson.Title + "”. Any who join later go there too.")
			}
		}
	}
	var items []dialog.Item
	if lesson, step := t.coach.Place(); slices.Contains(course, lesson) {
		note := fmt.Sprintf("step %d of %s", step+1, lesson.Title)
		items = append(items, dialog.Item{Key: "s", Label: "The step that you are on", Note: note, Choose: send(lesson, step+1)})
	}
	for _, lesson := range course {
		items = append(items, dialog.Item{Key: coach.MenuKey(lesson), Label: lesson.Title, Choose: send(lesson, 0)})
	}
	dialog.Offer(s, dialog.Menu{Heading: "Send everyone to", Items: items})
}

// ConfirmEnd runs end once the teacher has agreed to send any students away.
func (t *Teacher) ConfirmEnd(end func()) {
	if t.news.Students == 0 {
		end()
		return
	}
	note := "their work is not kept"
	if t.member.Room().Lasting() {
		note = "their work is kept in the class folder"
	}
	dialog.Offer(t.bench.Session, dialog.Menu{Heading: "End the class for " + words.Count(t.news.Students, "student") + "?", Items: []dialog.Item{
		{Key: "n", Label: "No", Choose: func() {}},
		{Key: "y", Label: "Yes, end it", Note: note, Choose: end},
	}})
}

// Banner implements [workbench.Bannered].
func (t *Teacher) Banner(width, _ int) []string {
	theme, state := t.bench.Session.Theme, t.invitation.Command
	if t.invitation.Code != "" {
		state += " · code " + words.Clean(t.invitation.Code)
	}
	facts := []string{fmt.Sprint(t.news.Students, " here")}
	if poll := t.news.Poll; isOpen(poll) {
		text := kindOf(poll) + ": " + words.Count(poll.Votes, "vote")
		if poll.Hidden() && !isRound(poll) {
			text += ", hidden"
		}
		facts = append(facts, theme.Warn.Render(text))
	}
	controls := []string{strings.Join(facts, " · "), keys.Hint(theme, "K", "class")}
	if draw.Width(state+strings.Join(controls, "  "))+5 > width {
		return []string{statusLine(theme, state, nil, width), draw.Right(strings.Join(controls, "  ")+" ", width)}
	}
	return []string{statusLine(theme, state, controls, width)}
}
