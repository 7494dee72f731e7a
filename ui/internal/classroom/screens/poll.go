package screens

import (
	"slices"

	"clc/profiles"
	"clc/ui/internal/classroom/room"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/document"
	"clc/ui/internal/pane/session"
	"clc/ui/internal/words"
)

// pollView is a poll that is open in the teacher's workbench.
type pollView struct {
	doc    *document.Document
	number int
	// taken is the last election that doc took from the poll, and counted is that with the teacher's counting settings.
	taken, counted *profiles.Profile
}

// viewingPoll reports whether the workbench has the latest poll.
func (t *Teacher) viewingPoll() bool {
	return t.bench.Session.Doc == t.poll.doc && t.poll.number == t.news.Poll.Number
}

func (t *Teacher) pollItems() []dialog.Item {
	poll := t.news.Poll
	items := []dialog.Item{{Key: "p", Label: "Open a poll", Note: "each student ranks the options", Choose: t.askQuestion}}
	if isOpen(poll) {
		secrecy := dialog.Item{Key: "s", Label: "Show the result", Note: "while the poll stays open", Choose: t.toggleSecrecy}
		if !poll.Hidden() {
			secrecy.Label, secrecy.Note = "Hide the result", "until the poll closes"
		}
		items = []dialog.Item{{Key: "c", Label: "Close the " + kindOf(poll), Note: "and show everyone the result", Choose: t.closePoll}}
		if !isRound(poll) {
			items = append(items, secrecy)
		}
		items = append(items, dialog.Item{Key: "r", Label: "Restart the " + kindOf(poll), Note: "after a false start", Choose: t.askToRestart})
	}
	if poll != nil && !isRound(poll) && (!t.viewingPoll() || t.bench.Session.Profile() != t.poll.counted || t.view != nil) {
		view := dialog.Item{Key: "v", Label: "View the poll", Note: "its ballots, in place of this election", Choose: func() { t.bench.Guard("view the poll", t.viewPoll) }}
		if poll.Hidden() {
			view.Note = "its ballots and hidden result, on this screen only"
		}
		items = append(items, view)
	}
	if len(t.news.Earlier) > 0 {
		items = append(items, dialog.Item{Key: "o", Label: "Earlier polls", Note: "their ballots, in place of this election", Choose: func() {
			offerEarlier(t.bench.Session, t.news.Earlier, func(poll *room.Poll) { t.bench.Guard("view the poll", func() { t.load(poll) }) })
		}})
	}
	return items
}

func (t *Teacher) askToRestart() {
	s, before := t.bench.Session, t.news.Poll
	restart := func() {
		viewing := t.viewingPoll()
		if !t.report(t.member.Room().RestartPoll()) {
			return
		}
		if viewing {
			t.poll.number = t.news.Poll.Number
			t.takeVotes()
		}
		s.Say("Everyone is asked again. The votes of the false start stay in " + words.Clean(before.Path))
	}
	dialog.Offer(s, dialog.Menu{Heading: "Set aside " + words.Count(before.Votes, "vote") + " and start again?", Items: []dialog.Item{
		{Key: "n", Label: "No", Choose: func() {}},
		{Key: "y", Label: "Yes, restart", Choose: restart},
	}})
}

func (t *Teacher) toggleSecrecy() { t.report(t.member.Room().HidePoll(!t.news.Poll.Hidden())) }

func (t *Teacher) viewPoll() {
	t.news = t.member.News()
	t.load(t.news.Poll)
}

// load opens a poll in the workbench. Its file counts as imported, so that no later edit overwrites the record.
func (t *Teacher) load(poll *room.Poll) {
	t.setView(nil)
	origin := document.Origin{Name: "poll", Live: true, Imported: []string{poll.Path}, About: "The class's ballots, saved in " + poll.Path}
	t.poll = pollView{document.New(poll.Election, origin), poll.Number, poll.Election, poll.Election}
	t.bench.Session.Load(t.poll.doc)
}

// takeVotes shows the ballots that have arrived. It waits for a dialog, which holds on to ballots by their place.
func (t *Teacher) takeVotes() {
	s, poll := t.bench.Session, t.news.Poll
	if poll == nil || !t.viewingPoll() || poll.Election == t.poll.taken || s.Dialog() != t.view {
		return
	}
	before := s.Profile()
	switch {
	case !slices.Equal(before.Ballots, t.poll.taken.Ballots):
		s.Say("The poll has moved on, and its own ballots are back.")
	case poll.Open && s.Tone == session.Plain:
		// A notice covers the rates until a key is pressed, and the teacher only watches.
		s.Notice = ""
	}
	t.poll.taken = poll.Election
	t.poll.counted = poll.Election.Edited(func(p *profiles.Profile) {
		p.Method, p.Unlisted, p.Approval = before.Method, before.Unlisted, before.Approval
	})
	t.bench.Stream("take the votes", t.poll.counted)
	s.Doc.MarkSaved(t.poll.counted)
}

func (t *Teacher) closePoll() {
	closed, err := t.member.Room().ClosePoll()
	if isRound(closed) {
		t.Sync()
		t.showRounds()
	}
	if !t.report(err) || closed == nil || isRound(closed) || t.projecting() {
		return
	}
	next := "K then v shows the ballots."
	if t.viewingPoll() {
		next = "K then h hands the ballots out."
	}
	t.bench.Session.Say("Closed with " + words.Count(closed.Votes, "vote") + ", saved in " + words.Clean(closed.Path) + ". " + next)
}
