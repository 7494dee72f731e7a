package editor

import (
	"errors"
	"slices"

	"clc/profiles"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/session"
	"clc/ui/internal/words"
)

// addOptions asks for a list of options. They are then declared, so a typo on a ballot cannot join them.
func addOptions(s *session.Session) {
	const hint = "Type names with commas between them, or paste one name to a line. A name with a comma needs quotes."
	dialog.Ask(s, dialog.Prompt{Heading: "Add options", Hint: hint, List: true, Accept: func(text string) error {
		var options []profiles.Option
		for _, id := range dialog.SplitList(text) {
			options = append(options, profiles.Option{ID: id})
		}
		if len(options) == 0 {
			return errors.New("an option needs a name")
		}
		if err := allowsOptions(s, s.Profile(), options); err != nil {
			s.Refuse(words.Sentence(err))
			return nil
		}
		p, err := withOptions(s, s.Profile(), options)
		if err != nil {
			return err
		}
		label := "add an option"
		if len(options) > 1 {
			label = "add " + words.Count(len(options), "option")
			s.Say("Added " + words.Count(len(options), "option") + ". Press a to type the ballots.")
		}
		if s.Change(label, p) {
			s.Doc.Origin.Fresh = false
		}
		return nil
	}})
}

func allowsOptions(s *session.Session, p *profiles.Profile, added []profiles.Option) error {
	return s.Allows(p.Edited(func(e *profiles.Profile) { e.Options = slices.Concat(e.Options, added) }))
}

// withOptions returns p with more options, if the session allows so many.
func withOptions(s *session.Session, p *profiles.Profile, added []profiles.Option) (*profiles.Profile, error) {
	if len(added) == 0 {
		return p, nil
	}
	err := allowsOptions(s, p, added)
	for k := 0; k < len(added) && err == nil; k++ {
		p, err = p.AddOption(added[k])
	}
	return p, err
}
