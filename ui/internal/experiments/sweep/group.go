package sweep

import (
	"slices"
	"strings"

	"clc/engine/lab"
	"clc/profiles"
	"clc/ui/internal/explain"
	"clc/ui/internal/flags"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/words"
)

// action is something that a group can do: its word in --change, its key in the menu, and how a sentence says it.
type action struct{ word, key, label, phrase string }

var actions = []action{
	lab.Raise:    {"raise", "r", "Raise an option", "put %s first"},
	lab.Bury:     {"bury", "b", "Bury an option", "put %s last"},
	lab.VoteOnly: {"only", "o", "Vote for one alone", "vote for %s alone"},
	lab.StayHome: {"home", "h", "Stay home", "stay home"},
}

// parseChange reads --group and --change.
func parseChange(p *profiles.Profile, group, change string) (lab.Change, error) {
	filter := pane.NewFilter(group, explain.NewNames(p.Options))
	if unknown := filter.Unknown(); unknown != "" {
		return nil, flags.Usagef("--group: no option matches %q", unknown)
	}
	word, name, _ := strings.Cut(strings.TrimSpace(change), " ")
	name = strings.TrimSpace(name)
	c := lab.ChangeGroup{Group: filter, Action: lab.Action(slices.IndexFunc(actions, func(a action) bool { return strings.EqualFold(a.word, word) }))}
	if c.Action < 0 || (c.Action == lab.StayHome) != (name == "") {
		return nil, flags.Usagef("--change takes 'raise X', 'bury X', 'only X' or 'home', not %q", change)
	}
	if c.Action == lab.StayHome {
		return c, nil
	}
	var err error
	if c.Option, err = flags.FindOption(p, name); err != nil {
		return nil, flags.Usagef("--change: %w", err)
	}
	return c, nil
}

// groupItems offers what the voters that the filter shows can do.
func (p *sweepPane) groupItems(start func(lab.Change)) (items []dialog.Item) {
	env := p.env
	filter, who := pane.NewFilter(env.Filter(), env.Names()), "some of all the voters; / picks a group"
	if filter.Text != "" {
		who = "some of the voters in /" + words.Clean(filter.Text)
	}
	for k, a := range actions {
		change := lab.ChangeGroup{Group: filter, Action: lab.Action(k)}
		items = append(items, dialog.Item{Key: a.key, Label: a.label, Note: who, Choose: func() {
			if change.Action == lab.StayHome {
				start(change)
				return
			}
			pane.OfferOptions(env, a.label, func(x int) {
				change.Option = x
				start(change)
			})
		}})
	}
	return items
}

func filterOf(c lab.ChangeGroup) string {
	if filter, isFilter := c.Group.(*pane.Filter); isFilter {
		return filter.Text
	}
	return ""
}
