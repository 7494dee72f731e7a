package screens

import (
	"errors"
	"fmt"
	"slices"

	"clc/profiles"
	"clc/ui/internal/classroom/room"
	"clc/ui/internal/draw"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/editor"
	"clc/ui/internal/pane/session"
	"clc/ui/internal/words"
	"clc/ui/internal/workbench"
)

// ballotState is a student's dealings with the poll.
type ballotState struct {
	// asked and receipt are the numbers of the last poll and the last receipt dealt with.
	asked, receipt int
	sending        bool
	// ballotDialog is the dialog in which the student last voted, in the poll numbered ballotPoll. resultDialog
	// last showed any result, and roundsDialog that of the game.
	ballotDialog, resultDialog, roundsDialog session.Dialog
	ballotPoll                               int
}

func isOpen(poll *room.Poll) bool { return poll != nil && poll.Open }

func kindOf(poll *room.Poll) string {
	if isRound(poll) {
		return "round"
	}
	return "poll"
}

func pollHeading(poll *room.Poll) string {
	if isRound(poll) {
		return poll.Blank.Title
	}
	return "Poll: " + words.Clean(poll.Blank.Title)
}

func (s *Student) voting() bool {
	return s.ballotDialog != nil && s.bench.Session.Dialog() == s.ballotDialog
}

func (s *Student) readingResult() bool {
	return s.resultDialog != nil && s.bench.Session.Dialog() == s.resultDialog
}

// syncPoll tells the student what came of their vote, and asks once for a vote in each new poll.
func (s *Student) syncPoll(before *room.Poll) {
	ws, poll := s.bench.Session, s.news.Poll
	if isOpen(before) && !isOpen(poll) && ws.Tone == session.Plain {
		// It may still offer to revise the vote.
		ws.Notice = ""
	}
	if isOpen(poll) && before != nil && before.Number != poll.Number && ws.Tone != session.Plain {
		// A refusal in one poll says nothing of the next.
		ws.Notice = ""
	}
	if s.voting() && (!poll.Open || poll.Number != s.ballotPoll) {
		ws.Close()
		ws.Say(unsent(s.member.Room().MayVote(s.member.ID, s.ballotPoll)))
	}
	if receipt := s.news.Receipt; receipt.Number != s.receipt {
		s.receipt, s.sending = receipt.Number, false
		s.acknowledge(receipt.Err)
	}
	if isOpen(before) && isRound(poll) && !poll.Open && s.interruptible() {
		s.showRounds()
	}
	if isOpen(poll) && s.asked != poll.Number && s.interruptible() {
		s.asked = poll.Number
		if s.news.Ballot == nil {
			if isRound(poll) && ws.Tone == session.Plain {
				// It would be about the workbench, which the round covers.
				ws.Notice = ""
			}
			s.openPoll()
			if poll.Restarted {
				ws.Say("This poll was restarted. Votes from before do not count.")
			}
		}
	}
}

// unsent says why a ballot was closed before the student had sent it.
func unsent(reason error) string {
	if refusal, ok := errors.AsType[*room.Refusal](reason); ok && errors.Is(reason, room.ErrPollClosed) && !refusal.EarlierStands && !refusal.VotersUnknown {
		return "The poll has closed, and you had not voted."
	}
	return words.Sentence(reason)
}

func (s *Student) acknowledge(failure error) {
	switch ws := s.bench.Session; {
	case failure != nil:
		ws.Refuse(words.Sentence(failure))
	case !isOpen(s.news.Poll):
		ws.Say("Your vote is saved.")
	case s.following || s.news.Poll.Hidden() || tooSmall(s.bench.Size()):
		ws.Say("Your vote is saved. Press B to revise it.")
	default:
		ws.Say("Your vote is saved. Press f to watch the result, or B to revise it.")
	}
}

// openPoll opens the ballot or, once the poll has closed, its result.
func (s *Student) openPoll() {
	ws, poll := s.bench.Session, s.news.Poll
	switch {
	case !poll.Open && isRound(poll):
		s.showRounds()
		return
	case !poll.Open:
		s.showResult(poll)
		return
	case s.news.Barred != nil:
		ws.Refuse(words.Sentence(s.news.Barred))
		return
	}
	// The dialog has the options in the student's own order.
	order := poll.OrderFor(s.member.ID)
	shown := poll.Blank.Select(order)
	var place editor.Placer
	arrange := func(b *profiles.Ballot) {
		editor.ArrangeFor(ws, shown, pollHeading(poll), b, place)
		s.ballotDialog, s.ballotPoll = ws.Dialog(), poll.Number
	}
	place = func(_ *profiles.Profile, b *profiles.Ballot, keep bool) *profiles.Profile {
		switch {
		case keep && b.Blank():
			arrange(b)
			ws.Refuse("Press space on an option to rank it, or esc to vote later.")
		case keep:
			s.sending = true
			s.member.Vote(poll.Number, b.Renumbered(func(k int) []int { return order[k : k+1] }))
		}
		return nil
	}
	saved := s.news.Ballot
	if saved != nil {
		saved = saved.Renumbered(func(option int) []int { return []int{slices.Index(order, option)} })
	}
	arrange(saved)
}

func (s *Student) showResult(poll *room.Poll) {
	ws := s.bench.Session
	dialog.Show(ws, pollHeading(poll), func(width int) []string { return resultLines(ws.Theme, poll, width, 0) }, s.earlierKeys()...)
	s.resultDialog = ws.Dialog()
}

// earlierKeys lead from one result to the others.
func (s *Student) earlierKeys() (actions []keys.Action) {
	if len(s.news.Earlier) > 0 {
		actions = append(actions, keys.On("e", "earlier polls", "", func() {
			offerEarlier(s.bench.Session, s.news.Earlier, s.showResult)
			s.resultDialog = s.bench.Session.Dialog()
		}))
	}
	if g := s.news.Game; g != nil && len(g.Rounds) > 0 && !isRound(s.news.Poll) {
		actions = append(actions, keys.On("s", "strategy game", "", s.showRounds))
	}
	return actions
}

// offerEarlier lists polls, the latest first.
func offerEarlier(s *session.Session, polls []*room.Poll, choose func(*room.Poll)) {
	var items []dialog.Item
	for _, poll := range slices.Backward(polls) {
		items = append(items, dialog.Item{Label: words.Clean(poll.Blank.Title), Note: words.Count(poll.Votes, "vote"), Choose: func() { choose(poll) }})
	}
	dialog.Offer(s, dialog.Menu{Heading: "Earlier polls", Items: items})
}

func (s *Student) pollControls() []string {
	switch t, poll := s.bench.Session.Theme, s.news.Poll; {
	case poll == nil:
		return nil
	case s.sending:
		return []string{t.Warn.Render("saving your vote…")}
	case !poll.Open:
		return []string{t.Faint.Render("the " + kindOf(poll) + " has closed"), keys.Hint(t, "B", "result")}
	case s.news.Ballot == nil:
		return []string{keys.Hint(t, "B", t.Warn.Render("vote in the "+kindOf(poll)))}
	default:
		return []string{t.Good.Render("✓ voted"), keys.Hint(t, "B", "revise")}
	}
}

func tooSmall(width, height int) bool {
	return width < workbench.MinWidth || height < workbench.MinHeight
}

// Screen implements [workbench.FullScreen]: a window too small for the workbench still shows the poll.
func (s *Student) Screen(width, height int) []string {
	switch {
	case tooSmall(width, height):
	case s.voting() && isRound(s.news.Poll):
		return s.roundScreen(width, height)
	default:
		return nil
	}
	ws, t, poll := s.bench.Session, s.bench.Session.Theme, s.news.Poll
	below := notice(ws, width, height/3)
	if s.voting() {
		if ws.Tone == session.Plain {
			below = nil
		}
		below = append(below, wrapHints(width, keys.Hint(t, "space", "rank"), keys.Hint(t, "=", "tie"), keys.Hint(t, "enter", "send"))...)
		heading := draw.Abridge(t.Bold.Paragraph(s.ballotDialog.Title(), width), width, max(height/6, 1))
		if isRound(poll) {
			const leastBallot = 4
			heading = append(heading, draw.Abridge(s.briefing(width), width, max(height-len(heading)-len(below)-leastBallot, 1))...)
		}
		return above(append(heading, s.ballotDialog.View(width, height-len(heading)-len(below))...), below, height)
	}
	var lines []string
	if s.news.Watched {
		lines = t.Warn.Paragraph(watchedWarning, width)
	}
	if poll == nil {
		needs := fmt.Sprintf("The workbench needs %d×%d, and this window has %d×%d. You can vote here when a poll opens.", workbench.MinWidth, workbench.MinHeight, width, height)
		return above(append(lines, draw.Wrap(needs, width)...), []string{keys.Hint(t, "q", "quit")}, height)
	}
	lines = append(lines, t.Bold.Paragraph(pollHeading(poll), width)...)
	controls := s.pollControls()
	if !poll.Hidden() {
		lines = append(lines, resultLines(t, poll, width, 0)...)
	}
	if isRound(poll) && !poll.Open {
		lines = s.roundLines(width)
	}
	if !poll.Open {
		controls = controls[:1]
	}
	return above(lines, append(below, wrapHints(width, append(controls, keys.Hint(t, "q", "quit"))...)...), height)
}

// wrapHints sets hints side by side, on as many lines as they need.
func wrapHints(width int, hints ...string) []string {
	lines := []string{hints[0]}
	for _, hint := range hints[1:] {
		if joined := lines[len(lines)-1] + "  " + hint; draw.Width(joined) <= width {
			lines[len(lines)-1] = joined
		} else {
			lines = append(lines, hint)
		}
	}
	return lines
}
