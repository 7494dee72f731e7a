package editor

import (
	"strings"

	"clc/profiles"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/session"
)

func optionsMenu(s *session.Session) {
	pick := func(heading string, then func(*session.Session, int)) func() {
		return func() { dialog.PickOption(s, heading, func(option int) { then(s, option) }) }
	}
	menu := dialog.Menu{Heading: "Options", Items: []dialog.Item{
		{Key: "a", Label: "Add", Note: "an option, or a whole list of them", Choose: func() { addOptions(s) }},
		{Key: "r", Label: "Rename", Note: "what ballots call an option", Choose: pick("Rename which option?", renameOption)},
		{Key: "n", Label: "Long name", Note: "what results call it", Choose: pick("A long name for which option?", nameOption)},
		{Key: "w", Label: "Withdraw", Note: "count without it, and keep the ballots as cast", Choose: pick("Withdraw which option?", withdrawOption)},
		{Key: "c", Label: "Clone", Note: "add a twin next to it on every ballot", Choose: pick("Clone which option?", cloneOption)},
	}}
	if p := s.Profile(); len(p.Withdrawn) > 0 && p.Plane() == nil {
		menu.Items = append(menu.Items, dialog.Item{Key: "s", Label: "Stand again", Note: "take a withdrawal back", Choose: func() { offerWithdrawn(s) }})
	}
	dialog.Offer(s, menu)
}

// AskEdit asks for a text, and applies what edit makes of it.
func AskEdit(s *session.Session, label string, prompt dialog.Prompt, edit func(text string) (*profiles.Profile, error)) {
	prompt.Accept = func(text string) error {
		edited, err := edit(text)
		if err == nil {
			s.Change(label, edited)
		}
		return err
	}
	dialog.Ask(s, prompt)
}

func renameOption(s *session.Session, x int) {
	option := s.Profile().Options[x]
	AskEdit(s, "rename an option", dialog.Prompt{Heading: "Rename " + s.Names().Name(x), Text: option.ID, Hint: "Every ballot follows."},
		func(id string) (*profiles.Profile, error) {
			return s.Profile().RenameOption(x, profiles.Option{ID: id, LongName: option.LongName})
		})
}

func nameOption(s *session.Session, x int) {
	option := s.Profile().Options[x]
	AskEdit(s, "name an option", dialog.Prompt{Heading: "Long name of " + s.Names().Tags[x], Text: option.LongName, Hint: "Leave it empty for none."},
		func(name string) (*profiles.Profile, error) {
			return s.Profile().RenameOption(x, profiles.Option{ID: option.ID, LongName: name})
		})
}

func cloneOption(s *session.Session, x int) {
	suggested := strings.TrimSpace(s.Profile().Options[x].ID) + "2"
	AskEdit(s, "clone an option", dialog.Prompt{Heading: "Clone " + s.Names().Name(x), Text: suggested, Hint: "The clone's name."},
		func(id string) (*profiles.Profile, error) { return s.Profile().CloneOption(x, profiles.Option{ID: id}) })
}
