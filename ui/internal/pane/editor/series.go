package editor

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"clc/profiles"
	"clc/profiles/formats"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/session"
	"clc/ui/internal/words"
)

// series is the state of a dialog that adds one ballot after another.
type series struct {
	// show is told the index of the last ballot that was added.
	show  func(index int)
	added int
	// waiting are the pasted lines after one that needs mending.
	waiting []string
}

func (s *series) hasBegun() bool { return s.added > 0 || len(s.waiting) > 0 }

// Add opens a dialog for typing or pasting ballots, which go after the others.
// It tells show the index of each last one.
func Add(s *session.Session, show func(index int)) {
	w := &writer{session: s, series: &series{show: show}, asCast: true}
	w.place = func(p *profiles.Profile, typed formats.Typed, _ bool) *profiles.Profile {
		return p.SpliceBallots(len(p.Ballots), len(p.Ballots), typed.Ballot)
	}
	s.Open(w)
	w.begin("")
}

// goOn adds the ballot in the field, and then any pasted lines that wait. With neither, it ends the series.
func (w *writer) goOn() {
	s, hadBallot := w.session, w.typed.Ballot != nil
	if hadBallot && !w.add(w.profile, w.typed) {
		return
	}
	// A lesson asks for one ballot, and then needs its own keys.
	isLesson := s.Own() != s.Doc
	isFull := s.Limits.Ballots > 0 && len(s.Profile().Ballots) >= s.Limits.Ballots
	if len(w.series.waiting) == 0 && (!hadBallot || isLesson || isFull) {
		s.Close()
		return
	}
	w.begin("")
	w.addLines(w.series.waiting)
}

// add makes one edit of the ballots, and reports whether it was allowed.
func (w *writer) add(p *profiles.Profile, typed ...formats.Typed) bool {
	end, label := len(p.Ballots), "add a ballot"
	if len(typed) > 1 {
		label = "add " + words.Count(len(typed), "ballot")
	}
	ballots, comments := make([]*profiles.Ballot, len(typed)), map[int]string{}
	for k, t := range typed {
		ballots[k], comments[end+k] = t.Ballot, t.Comment
	}
	if !w.session.Change(label, Standing(w.session, formats.WithComments(p.SpliceBallots(end, end, ballots...), comments))) {
		return false
	}
	w.series.added += len(typed)
	w.series.show(end + len(typed) - 1)
	return true
}

// paste takes each line for a ballot. What is already typed stays around them.
func (w *writer) paste(lines []string) {
	if w.series == nil {
		w.session.Refuse("That is " + words.Count(len(lines), "line") + ", and this takes one ballot. To add several, press esc and then a.")
		return
	}
	if len([]rune(strings.Join(lines, "")))+len([]rune(strings.Join(w.series.waiting, ""))) > w.session.Limits.Text {
		w.session.Refuse("A paste may have at most " + words.Count(w.session.Limits.Text, "character") + " here.")
		return
	}
	text, at := []rune(w.field.Value()), w.field.Position()
	lines[0] = string(text[:at]) + lines[0]
	lines[len(lines)-1] += string(text[at:])
	for k, line := range lines {
		lines[k] = words.Clean(markCells(line))
	}
	lines = slices.DeleteFunc(lines, func(line string) bool { return strings.HasPrefix(line, "#") })
	w.addLines(append(lines, w.series.waiting...))
}

// addLines adds ballots up to the first line with an error, which it leaves in the field.
func (w *writer) addLines(lines []string) {
	p, guess := w.election, w.guess
	if w.takesAnyName() {
		// Ann may be new or short for Anna, so such a line is left for the user to see.
		guess = func(name string, _ []int) ([]int, bool) { return nil, len(w.finder.Find(name, nil)) == 0 }
	}
	var read []formats.Typed
	for _, line := range lines {
		typed, grown, err := w.parse(p, line, guess)
		if err != nil {
			break
		}
		p, read = grown, append(read, typed)
	}
	if len(read) > 0 {
		w.session.Say("Added " + words.Count(len(read), "pasted ballot") + ". " + newOptions(p.Options[len(w.election.Options):]))
		if !w.add(p, read...) {
			return
		}
	}
	next, rest := "", lines[len(read):]
	if len(rest) > 0 {
		next, rest = rest[0], rest[1:]
	}
	w.series.waiting = rest
	w.begin(next)
	w.refused = w.err != nil
}

func (w *writer) leaveSeries() keys.Action {
	leave := dialog.Cancel(w.session, func() {
		if left := len(w.series.waiting); left > 0 {
			w.session.Say("The last " + words.Count(left+1, "pasted line") + " were not added.")
		}
	})
	if w.series.added > 0 {
		leave.Short = "done"
	}
	return leave
}

var tabBetweenCells = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`([^\s:>=#,])\t+([^\s:>=#,])`) })

// markCells keeps the cells of a spreadsheet's row from running together as one name. The reader refuses the mark.
func markCells(line string) string { return tabBetweenCells().ReplaceAllString(line, "$1; $2") }
