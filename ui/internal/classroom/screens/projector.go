package screens

import (
	"slices"
	"strings"

	"clc/ui/internal/classroom/poster"
	"clc/ui/internal/draw"
	"clc/ui/internal/keys"
	"clc/ui/internal/words"
)

// Invitation is what students need to join.
type Invitation struct {
	// Command is the line to type. Code is the class code, or empty where there is none.
	Command, Code, Fingerprint string
	// Personal says that each student has a code of their own.
	Personal bool
	// Web is the address of the ballot page, if there is one. Link is what the QR code opens.
	Web, Link string
}

// Lines returns the invitation as the server prints it.
func (i Invitation) Lines() []string {
	lines := []string{"Students join with:  " + i.Command}
	if i.Web != "" {
		lines = append(lines, "Phones vote at:      "+i.Web)
	}
	if i.Code != "" {
		lines = append(lines, "Class code:          "+words.Clean(i.Code))
	}
	return append(lines, "Host key:            "+i.Fingerprint)
}

// projector is the view for the whole room. It never shows a single ballot, or a hidden result.
type projector struct {
	teacher *Teacher
	qr      poster.QR
	// dismissed is the number of a closed poll whose result has given way to the invitation.
	dismissed int
}

func (t *Teacher) project() {
	// A link too long for a QR code leaves the view without one.
	qr, _ := poster.NewQR(t.invitation.Link)
	t.setView(&projector{teacher: t, qr: qr})
}

func (t *Teacher) projecting() bool {
	_, ok := t.view.(*projector)
	return ok
}

func (p *projector) Title() string { return "Projector view" }

func (p *projector) Actions() []keys.Action {
	t, poll := p.teacher, p.teacher.news.Poll
	var actions []keys.Action
	switch {
	case !isOpen(poll):
		actions = append(actions, keys.On("p", "open a poll", "", t.askQuestion))
	case isRound(poll):
		actions = append(actions, keys.On("c", "close the round", "", t.closePoll))
	case poll.Hidden():
		actions = append(actions, keys.On("c", "close and reveal", "", t.closePoll), keys.On("s", "show the result", "", t.toggleSecrecy))
	default:
		actions = append(actions, keys.On("c", "close the poll", "", t.closePoll), keys.On("s", "hide the result", "", t.toggleSecrecy))
	}
	switch {
	case isRound(poll):
		actions = append(actions, keys.On("g", "rounds", "", t.showRounds))
	case p.revealing():
		actions = append(actions, keys.On("j", "how to join", "", func() { p.dismissed = poll.Number }))
	case poll != nil && !poll.Open:
		actions = append(actions, keys.On("j", "result", "", func() { p.dismissed = 0 }))
	}
	return append(actions, t.menuKey("class"), keys.On("esc q", "workbench", "", t.leaveView))
}

// leaveView does not let one stray key put a hidden result on the wall.
func (t *Teacher) leaveView() {
	if !t.showsHiddenPoll() {
		t.setView(nil)
		return
	}
	t.bench.Session.Refuse("The workbench has the hidden result. Press K and then v to see it anyway.")
}

func (p *projector) revealing() bool {
	poll := p.teacher.news.Poll
	return poll != nil && !poll.Open && !isRound(poll) && p.dismissed != poll.Number
}

func (p *projector) View(width, height int) []string {
	const margin, gutter = 1, 2
	t, poll := p.teacher.bench.Session.Theme, p.teacher.news.Poll
	width -= 2 * margin
	if p.revealing() {
		return indented(p.result(width, height), margin)
	}
	// The join line runs across the top, in what the QR code leaves.
	var top, qr []string
	if !isOpen(poll) || poll.Hidden() {
		top = p.large(p.teacher.invitation.Command, width, min(height-p.qr.Height(), max(height/4, 6)))
	}
	if len(top) > 0 && len(top)+p.qr.Height() < height {
		top = append(top, "")
	}
	height -= len(top)
	if !t.ASCII {
		qr = p.qr.Lines(t, width/2, height)
	}
	width -= draw.Widest(qr) + gutter

	var left []string
	switch {
	case !isOpen(poll):
		left = slices.Concat(p.howToJoin(width), p.code(width, height/2), []string{""},
			t.Faint.Paragraph(words.Count(p.teacher.news.Students, "student")+" here. Host key "+p.teacher.invitation.Fingerprint, width))
	case poll.Hidden():
		left = p.voteCount(width, height/4)
		left = append(left, p.howToJoin(width)...)
		left = append(left, p.code(width, min(height-len(left), height/2))...)
	default:
		joining := slices.Concat(p.howToJoin(width), p.code(width, 0), []string{""})
		left = above(p.result(width, height-len(joining)), joining, height)
	}
	return indented(append(top, draw.Beside(draw.Fit(left, height), width+gutter, qr)...), margin)
}

// large draws text in large letters, on one line or two, whichever is larger. It is nil if they do not fit.
func (p *projector) large(text string, width, height int) []string {
	t := p.teacher.bench.Session.Theme
	if t.ASCII {
		return nil
	}
	lines := poster.Letters([]string{text}, width, height)
	k := strings.LastIndex(text, " ")
	if k < 0 {
		k = strings.LastIndex(text, "-")
	}
	if k > 0 {
		if two := poster.Letters([]string{strings.TrimSpace(text[:k+1]), text[k+1:]}, width, height); len(two) > 2*len(lines)+1 {
			return two
		}
	}
	return lines
}

func (p *projector) question(width int) []string {
	t := p.teacher.bench.Session.Theme
	return draw.Abridge(t.Bold.Paragraph(words.Clean(p.teacher.news.Poll.Blank.Title), width), width, 2)
}

func (p *projector) voteCount(width, height int) []string {
	votes := words.Count(p.teacher.news.Poll.Votes, "vote")
	return slices.Concat([]string{""}, p.question(width), []string{votes + " so far. The result is hidden."}, p.large(strings.ToUpper(votes), width, height))
}

func (p *projector) result(width, height int) []string {
	t, poll := p.teacher.bench.Session.Theme, p.teacher.news.Poll
	lines := append(p.question(width), "")
	if count, err := poll.Result(); err == nil && !poll.Open {
		lines = append(lines, p.large(strings.ToUpper(count.Outcome()), width, height/4)...)
	}
	return draw.Abridge(append(lines, resultLines(t, poll, width, height-len(lines))...), width, height)
}

func (p *projector) howToJoin(width int) []string {
	t, invitation := p.teacher.bench.Session.Theme, p.teacher.invitation
	lines := append([]string{""}, t.Bold.Paragraph(invitation.Command, width)...)
	if !invitation.Personal {
		lines = append(lines, t.Faint.Paragraph("Put your own name in place of NAME.", width)...)
	}
	if invitation.Web != "" {
		lines = append(lines, t.Bold.Paragraph("On a phone: "+invitation.Web, width)...)
	}
	return lines
}

func (p *projector) code(width, height int) []string {
	t, invitation := p.teacher.bench.Session.Theme, p.teacher.invitation
	switch code := words.Clean(invitation.Code); {
	case invitation.Personal:
		return draw.Wrap("Then type your personal code.", width)
	case code != "":
		lines := t.Bold.Paragraph("Class code: "+code, width)
		return append(lines, p.large(strings.ToUpper(code), width, height-len(lines))...)
	}
	return nil
}
