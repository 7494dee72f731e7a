package session

import (
	"cmp"
	"fmt"

	"clc/profiles"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane/document"
	"clc/ui/internal/words"
)

// Profile returns the election as it stands.
func (s *Session) Profile() *profiles.Profile { return s.Doc.Profile() }

// Names returns the names of the options of [Session.Profile].
func (s *Session) Names() explain.Names {
	options := s.Profile().Options
	if len(options) != len(s.named) || len(options) > 0 && &options[0] != &s.named[0] {
		s.named, s.names = options, explain.NewNames(options)
	}
	return s.names
}

// Allows reports which limit, if any, an edited election would go past.
// An election that was handed over larger may still be edited.
func (s *Session) Allows(p *profiles.Profile) error {
	now := s.Profile()
	switch {
	case len(p.Options) > max(s.Limits.Options, len(now.Options)):
		return fmt.Errorf("an election may have at most %s here", words.Count(s.Limits.Options, "option"))
	case s.Limits.Ballots > 0 && len(p.Ballots) > max(s.Limits.Ballots, len(now.Ballots)):
		return fmt.Errorf("an election may have at most %s here", words.Count(s.Limits.Ballots, "ballot line"))
	case s.Doc.Origin.Allows != nil:
		return s.Doc.Origin.Allows(p)
	}
	return nil
}

// Change applies an edit that no key repeats, and reports whether it was allowed.
func (s *Session) Change(label string, p *profiles.Profile) bool {
	return s.Apply(document.Edit{Profile: p, Label: label})
}

// Apply makes an edit, and reports whether it was allowed.
func (s *Session) Apply(edit document.Edit) bool {
	if err := s.Allows(edit.Profile); err != nil {
		s.Refuse(words.Sentence(err))
		return false
	}
	if fitted := FitElectorate(edit.Profile); fitted != edit.Profile {
		edit.Profile = fitted
		s.Say("The electorate grows to " + words.Weight(fitted.Electorate) + " to hold the ballots.")
	}
	if s.Profile().Plane() != nil && edit.Profile.Plane() == nil {
		s.Say("The ballots no longer follow the plane. Press u to bring it back.")
	}
	s.Accept(edit)
	return true
}

// Accept makes an edit that needs no checking, such as the teacher's.
func (s *Session) Accept(edit document.Edit) {
	switch s.Doc.Record(edit, s.Now(), s.Limits.Undo) {
	case 0:
		s.earlier, s.previous = s.previous, s.settled
	case 2:
		s.previous = s.earlier
	}
}

// FitElectorate returns p with an electorate no smaller than its ballots.
func FitElectorate(p *profiles.Profile) *profiles.Profile {
	if p.Electorate.IsZero() {
		return p
	}
	cast := p.Cast()
	if cast.Cmp(p.Electorate) <= 0 {
		return p
	}
	return p.Edited(func(e *profiles.Profile) { e.Electorate = cast })
}

// Undo goes back a step.
func (s *Session) Undo() { s.moveInHistory(s.Doc.Undo, "Undone: ", "There is nothing to undo.") }

// Redo goes forward a step.
func (s *Session) Redo() { s.moveInHistory(s.Doc.Redo, "Redone: ", "There is nothing to redo.") }

func (s *Session) moveInHistory(move func() (string, bool), done, refusal string) {
	label, ok := move()
	if !ok {
		s.Refuse(refusal)
		return
	}
	s.previous = s.settled
	s.Say(done + label + ".")
}

// Load replaces the user's document.
func (s *Session) Load(doc *document.Document) {
	s.job.Reset()
	s.Doc, s.own, s.counting, s.X, s.Y = doc, nil, counting{}, 0, 1
}

// LoadScratch sets the user's document aside for one that need not be saved, such as a lesson's.
func (s *Session) LoadScratch(doc *document.Document) {
	own := s.Own()
	s.Load(doc)
	s.own = own
}

// Own returns the user's document, whether it is in the session or set aside.
func (s *Session) Own() *document.Document { return cmp.Or(s.own, s.Doc) }
