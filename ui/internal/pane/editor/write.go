// Package editor has the dialogs that write ballots, and the keys that change
// an election's options and settings.
package editor

import (
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"clc/profiles"
	"clc/profiles/formats"
	"clc/ui/internal/explain"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/session"
	"clc/ui/internal/words"
)

// Placer returns the election with a newly made ballot in its place. With keep
// it acts on that; without, the election is only a preview, and may be nil.
type Placer func(p *profiles.Profile, b *profiles.Ballot, keep bool) *profiles.Profile

// writer edits a ballot as a line of text.
type writer struct {
	session *session.Session
	heading string
	field   dialog.Field
	// asCast says that the ballot is copied from paper, where withdrawn options keep their names and numbers.
	asCast bool
	// election is what the ballot is typed into, and names and finder are of its options.
	election *profiles.Profile
	names    explain.Names
	finder   explain.Finder
	// place is a [Placer] of a ballot with its comment.
	place func(p *profiles.Profile, typed formats.Typed, keep bool) *profiles.Profile
	// original is the ballot that is being edited, or nil.
	original *profiles.Ballot
	// series is set if the dialog adds one ballot after another.
	series *series
	// scale is set if the ballot is expected to have grades.
	scale *profiles.Scale
	// confirmed are the names that the user has said are new options.
	confirmed []string

	// What the text comes to: a ballot in an election with any added options, or an error.
	typed   formats.Typed
	profile *profiles.Profile
	err     error
	// doubtful is the last name read that is not an option's ID, which the user may confirm as new.
	doubtful string
	// refused is set by enter on a text with an error.
	refused    bool
	completion completion
	// isSpaced says that the last key wrote a space after its sign.
	isSpaced bool
}

// Write opens a dialog for typing one ballot.
func Write(s *session.Session, heading string, place Placer) {
	w := &writer{session: s, heading: heading, place: func(p *profiles.Profile, typed formats.Typed, keep bool) *profiles.Profile {
		return place(p, typed.Ballot, keep)
	}}
	s.Open(w)
	w.begin("")
}

// Edit opens a dialog for retyping the ballot at that index, and its comment.
func Edit(s *session.Session, index int) {
	w := &writer{session: s, heading: "Edit ballot " + words.Grouped(index+1), asCast: true}
	w.load()
	old := w.election.Ballots[index]
	w.original = old
	w.place = func(p *profiles.Profile, typed formats.Typed, keep bool) *profiles.Profile {
		typed.Ballot.Line, typed.Ballot.Muted = old.Line, old.Muted
		p = p.SpliceBallots(index, index+1, typed.Ballot)
		if keep {
			s.Change("edit a ballot", Standing(s, formats.WithComments(p, map[int]string{index: typed.Comment})))
		}
		return p
	}
	text := w.format(old)
	if comment := formats.Comment(w.election, old); comment != "" {
		text += " # " + comment
	}
	s.Open(w)
	w.setText(text)
}

// load takes the election as it now is.
func (w *writer) load() {
	if w.election = w.session.Profile(); w.asCast {
		w.election = w.election.AsCast()
	}
	w.names = explain.NewNames(w.election.Options)
	w.finder = explain.NewFinder(w.election, w.names)
}

// begin starts on a ballot, in the election as it now is.
func (w *writer) begin(text string) {
	w.load()
	w.setText(text)
}

func (w *writer) setText(text string) {
	w.field, w.confirmed, w.scale = dialog.NewField(w.session, text), nil, nil
	if takesGrades(w.election, w.original) {
		w.scale = w.election.GradeScale()
	}
	w.read()
}

func (w *writer) read() {
	s, text := w.session, w.field.Value()
	w.completion = complete([]rune(text)[:w.field.Position()], w.finder)
	w.typed, w.err, w.doubtful, w.refused = formats.Typed{}, nil, "", false
	if strings.TrimSpace(text) == "" {
		s.Preview = nil
		return
	}
	w.typed, w.profile, w.err = w.parse(w.election, text, w.guess)
	if w.err == nil {
		preview(s, Standing(s, w.place(w.profile, w.typed, false)))
	} else if !w.unfinished() {
		s.Preview = nil
	}
}

// parse reads a ballot, and returns p with any options that it adds.
func (w *writer) parse(p *profiles.Profile, text string, guess formats.Guess) (formats.Typed, *profiles.Profile, error) {
	typed, err := formats.ParseTyped(p, text, guess)
	if err == nil {
		p, err = withOptions(w.session, p, typed.Added)
	}
	return typed, p, err
}

func (w *writer) guess(name string, ranked []int) (options []int, isNew bool) {
	if w.isConfirmed(name) {
		return nil, true
	}
	options = w.finder.Find(name, ranked)
	if len(options) == 0 && w.takesAnyName() {
		return nil, true
	}
	w.doubtful = name
	return options, false
}

// takesAnyName reports whether the election has no declared options, so that a new name needs no confirming.
func (w *writer) takesAnyName() bool {
	return w.session.Doc.Origin.Fresh || len(w.election.Options) == 0
}

func (w *writer) isConfirmed(name string) bool { return slices.Contains(w.confirmed, name) }

func preview(s *session.Session, draft *profiles.Profile) {
	if draft != nil {
		s.Preview = session.FitElectorate(draft)
	}
}

// unfinished reports whether an error may be only a name or an operator still being typed.
func (w *writer) unfinished() bool {
	if w.refused || !w.atEnd() || len(w.completion.options) == 0 {
		return false
	}
	column, _ := locate(w.err)
	return column < 0 || column >= w.completion.start
}

func (w *writer) Actions() []keys.Action {
	enter, leave := keys.On("enter", "accept", "accept the ballot; after a, go on to the next", w.accept), dialog.Cancel(w.session, nil)
	if w.series != nil {
		enter.Short, leave = "add", w.leaveSeries()
	}
	return []keys.Action{
		enter,
		keys.OnEach("> =", "> =", "", "complete the name, and rank the next option below it or level with it", w.sign),
		keys.On("tab", "complete", "take the name that is offered", func() {
			if len(w.completion.options) > 0 {
				w.fillIn(w.completion.options[0], "")
			}
		}),
		keys.OnEach("up down", "↑↓", "other name", "offer another name", func(key string) {
			w.completion.rotate(keys.Direction(key == "down"))
		}),
		keys.On("ctrl+n", "new option", "confirm that the name is a new option", func() {
			w.confirmed = append(w.confirmed, w.doubtful)
			w.read()
		}).Unless(func() string {
			if w.doubtful == "" {
				return "Type the new option's name first."
			}
			return ""
		}),
		leave,
	}
}

// sign types > or =, after completing the name that it ends.
func (w *writer) sign(sign string) {
	x, ok := w.meant()
	if ok && len([]rune(w.field.Value())) < w.session.Limits.Text {
		w.fillIn(x, " "+sign+" ")
		w.isSpaced = true
		return
	}
	w.Type(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(sign)})
}

func (w *writer) accept() {
	if x, ok := w.meant(); ok && w.completion.isChosen {
		w.fillIn(x, "")
	}
	switch {
	case w.err != nil:
		w.refused = true
	case w.typed.Ballot == nil && (w.series == nil || !w.series.hasBegun()):
		w.session.Refuse("Type a ballot first. For a blank one, type a weight and a colon.")
	case w.series != nil:
		w.goOn()
	default:
		w.session.Close()
		w.place(w.profile, w.typed, true)
	}
}

func (w *writer) Field() *dialog.Field { return &w.field }

func (w *writer) Type(key tea.KeyMsg) {
	isRepeatedSpace := w.isSpaced && keys.Name(key) == "space"
	w.isSpaced = false
	switch lines := dialog.PastedLines(key); {
	case isRepeatedSpace:
	case key.Type == tea.KeyCtrlS:
		w.session.Refuse("Nothing was saved. Leave this dialog with esc first.")
	case len(lines) > 1:
		w.paste(lines)
	default:
		if key.Paste {
			key.Runes = []rune(markCells(string(key.Runes)))
		}
		w.field.Type(key)
		w.read()
	}
}
