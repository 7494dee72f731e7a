package workbench

import (
	"slices"
	"strconv"

	"clc/profiles/examples"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/workbench/stages"
)

// cursorKeys only move a cursor, so the palette leaves their actions out.
var cursorKeys = []string{"up", "left", "pgup", "home", "tab", "1", "[", "esc", ":"}

// showPalette offers every action, lesson and example, to be found by typing.
func (m *Model) showPalette() {
	var items []dialog.Item
	available := m.actions()
	// The experiments come first, because several of them have no key.
	for _, action := range slices.Concat(m.experiments.Keys(), m.stageActions(), available, m.exampleActions()) {
		item := m.paletteItem(action, available)
		listed := slices.ContainsFunc(items, func(other dialog.Item) bool { return other.Label == item.Label && other.Note == item.Note })
		if action.Help != "" && !listed && !slices.Contains(cursorKeys, action.Key()) {
			items = append(items, item)
		}
	}
	dialog.Offer(m.Session, dialog.Menu{Heading: "Type to find an action, a lesson or an example", Items: items, Searching: true})
}

func (m *Model) paletteItem(action keys.Action, available []keys.Action) dialog.Item {
	item := dialog.Item{Label: action.Help, Key: action.Label(), Choose: func() { m.run(action, action.Key()) }}
	if action.Name != "" {
		item.Label, item.Note = action.Name, action.Help
	}
	if first, ok := keys.Find(available, action.Key()); ok && first.Help != action.Help {
		// Just now that key does something else.
		item.Key = ""
	}
	return item
}

func (m *Model) stageActions() (actions []keys.Action) {
	for k := range stages.Count {
		number := strconv.Itoa(k + 1)
		action := keys.Named("stage "+number+": "+stages.Name(k), "show this stage of the count", func() { m.showStage(k) })
		action.Shown = number
		actions = append(actions, action)
	}
	return actions
}

func (m *Model) exampleActions() (actions []keys.Action) {
	for _, e := range examples.All() {
		actions = append(actions, keys.Named("example: "+e.Name, e.Title, func() { m.openExample(e) }))
	}
	return actions
}
