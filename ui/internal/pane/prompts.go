package pane

import (
	"fmt"
	"strconv"

	"clc/engine/methods"
	"clc/profiles"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/editor"
	"clc/ui/internal/words"
)

// OfferMethods opens a menu of the methods, with the current one selected.
func OfferMethods(env Env, heading, currentID string, choose func(id string)) {
	menu := dialog.Menu{Heading: heading}
	for k, method := range methods.For(env.Profile(), methods.Catalog()) {
		if method.ID == currentID {
			menu.Selected = k
		}
		menu.Items = append(menu.Items, dialog.Item{Label: method.Name, Note: method.ID, About: method.Rules, Choose: func() { choose(method.ID) }})
	}
	dialog.Offer(env.Session, menu)
}

// AskBallot asks for a ballot on the options that there are.
func AskBallot(env Env, heading string, use func(*profiles.Ballot)) {
	editor.Write(env.Session, heading, func(profile *profiles.Profile, b *profiles.Ballot, keep bool) *profiles.Profile {
		if keep && len(profile.Options) > len(env.Profile().Options) {
			env.Refuse("That ballot names a new option. Press o to add it first.")
		} else if keep {
			use(b)
		}
		return nil
	})
}

// ParseCount reads a typed number of things, such as "points", from least to most.
func ParseCount(text string, least, most int, things string) (int, error) {
	n, err := strconv.Atoi(text)
	if err != nil || n < least || n > most {
		return 0, fmt.Errorf("there can be %d to %s %s", least, words.Grouped(most), things)
	}
	return n, nil
}

// OfferOptions lets the user choose one of the election's options.
func OfferOptions(env Env, heading string, choose func(option int)) {
	dialog.PickOption(env.Session, heading, choose)
}
