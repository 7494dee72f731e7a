// Package editor has the dialogs that write ballots, and the keys that change
// an election's options and settings.
package editor

import (
	"errors"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"clc/profiles"
	"clc/profiles/formats"
	"clc/ui/internal/draw"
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
	place   Placer
	// original is the ballot that is being edited, or nil.
	original *profiles.Ballot
	// allowNew takes unknown names for new options.
	allowNew bool
	// scale is set if the ballot is expected to have grades.
	scale *profiles.Scale

	// What the text comes to: a ballot in an election with any added options, or an error.
	ballot  *profiles.Ballot
	profile *profiles.Profile
	added   []profiles.Option
	err     error
	// refused is set by enter on a text with an error.
	refused    bool
	completion completion
}

// Write opens a dialog for typing a ballot, starting from b, which may be nil.
func Write(s *session.Session, heading string, b *profiles.Ballot, place Placer) {
	text, p := "", s.Profile()
	if b != nil {
		text = b.Weight.String() + ": " + formats.FormatBallot(b, p.Options)
	}
	w := &writer{session: s, heading: heading, field: dialog.NewField(s, text), place: place, original: b, allowNew: s.Doc.Origin.Fresh || len(p.Options) == 0}
	if takesGrades(p, b) {
		w.scale = p.GradeScale()
	}
	s.Open(w)
	w.read()
}

func (w *writer) Title() string { return w.heading }

func (w *writer) read() {
	s, text := w.session, w.field.Value()
	w.completion = complete([]rune(text)[:w.field.Position()], s.Profile().Options, s.Names())
	w.ballot, w.added, w.err, w.refused = nil, nil, nil, false
	if strings.TrimSpace(text) == "" {
		s.Preview = nil
		return
	}
	w.ballot, w.added, w.err = formats.ParseBallotFor(s.Profile(), text, w.allowNew)
	w.profile = s.Profile()
	if w.err == nil {
		w.err = s.Allows(w.profile.Edited(func(e *profiles.Profile) { e.Options = slices.Concat(e.Options, w.added) }))
	}
	for k := 0; k < len(w.added) && w.err == nil; k++ {
		w.profile, w.err = w.profile.AddOption(w.added[k])
	}
	if w.err == nil {
		preview(s, w.place(w.profile, w.ballot, false))
	} else if !w.unfinished() {
		s.Preview = nil
	}
}

func preview(s *session.Session, draft *profiles.Profile) {
	if draft != nil {
		s.Preview = session.FitElectorate(draft)
	}
}

// unfinished reports whether an error may be only a name or an operator still being typed.
func (w *writer) unfinished() bool {
	return !w.refused && w.field.Position() == len([]rune(w.field.Value())) && len(w.completion.options) > 0
}

func (w *writer) View(width, _ int) []string {
	t, mark, cause := w.session.Theme, -1, ""
	if w.err != nil && !w.unfinished() {
		cause = w.err.Error()
		if located, ok := errors.AsType[*formats.Error](w.err); ok {
			mark, cause = located.Column-1, located.Cause
		}
	}
	line, column := w.field.Render(width, mark)
	if cause != "" {
		message := words.Sentence(errors.New(cause))
		if column < 0 || column+2+draw.Width(message) > width {
			pointer := draw.Spaces(column) + draw.Repeat("▲", min(column+1, 1))
			return append([]string{line, t.Bad.Render(pointer)}, t.Bad.Paragraph(message, width)...)
		}
		return []string{line, draw.Spaces(column) + t.Bad.Render("▲ "+message), w.syntax()}
	}
	if w.losesWeight() {
		weight := w.original.Weight.String()
		return []string{line, w.offer(width), t.Warn.Render("This counts as 1 voter, not " + weight + ". To keep the weight, begin with " + weight + ":")}
	}
	return []string{line, w.offer(width), w.syntax()}
}

// losesWeight reports whether a ballot is being retyped without its weight.
func (w *writer) losesWeight() bool {
	opening, _, _ := strings.Cut(w.field.Value(), "{")
	return w.original != nil && w.ballot != nil && !w.ballot.Weight.Equal(w.original.Weight) && !strings.Contains(opening, ":")
}

func (w *writer) syntax() string {
	if w.scale != nil {
		best, worst := explain.Grade(w.scale.At(w.scale.Highest)), explain.Grade(w.scale.At(w.scale.Lowest))
		return w.session.Theme.Faint.Render("3: {x: " + best + ", y: " + worst + "} ? z   weight, grades, no opinion")
	}
	return w.session.Theme.Faint.Render("3: x > y = z   weight, order, tie     / approval cutoff     ? no opinion")
}

// offer lists the completions, or else the options that the ballot would add.
func (w *writer) offer(width int) string {
	t, names := w.session.Theme, w.session.Names()
	var entries []string
	for k, option := range w.completion.options[:min(len(w.completion.options), width/3)] {
		entry := names.Tags[option]
		if k == 0 {
			entry = t.Title.Render("tab ") + t.Bold.Render(strings.Replace(names.Label(option), "  ", " ", 1))
		}
		entries = append(entries, entry)
	}
	if len(entries) == 0 && len(w.added) > 0 {
		for _, option := range w.added {
			entries = append(entries, words.Clean(option.ID))
		}
		return t.Warn.Render("New to the election: " + words.List(entries, 6))
	}
	return strings.Join(entries, t.Faint.Render(" · "))
}

func (w *writer) Actions() []keys.Action {
	return []keys.Action{
		keys.On("enter", "accept", "accept the ballot", w.accept),
		keys.On("tab", "complete", "complete the option's name", w.fillIn),
		keys.OnEach("up down", "↑↓", "other name", "offer another name", func(key string) {
			w.completion.rotate(keys.Direction(key == "down"))
		}),
		keys.On("ctrl+n", "new option", "take unknown names for new options", func() {
			w.allowNew = true
			w.read()
		}).Unless(func() string {
			if w.allowNew {
				return "Unknown names already become new options."
			}
			return ""
		}),
		dialog.Cancel(w.session, nil),
	}
}

func (w *writer) accept() {
	switch {
	case w.err != nil:
		w.refused = true
	case w.ballot == nil:
		w.session.Refuse("Type a ballot first. For a blank one, type a weight and a colon.")
	default:
		w.session.Close()
		w.place(w.profile, w.ballot, true)
	}
}

func (w *writer) fillIn() {
	if len(w.completion.options) == 0 {
		return
	}
	text, name := []rune(w.field.Value()), []rune(formats.QuoteName(w.session.Profile().Options[w.completion.options[0]].ID))
	before, after := text[:w.completion.start], text[w.field.Position():]
	w.field.SetValue(string(slices.Concat(before, name, after)))
	w.field.SetCursor(len(before) + len(name))
	w.read()
}

func (w *writer) Field() *dialog.Field { return &w.field }

func (w *writer) Type(key tea.KeyMsg) {
	w.field.Type(key)
	w.read()
}
