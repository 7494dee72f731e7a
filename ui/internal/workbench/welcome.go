package workbench

import (
	"clc/ui/internal/draw"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane/dialog"
)

const introduction = "clc counts ranked ballots, and tells you not only who won but by how much. " +
	"Change any ballot, and every stage of the count follows at once."

// welcomeChoices name keys of the workbench, so that the first screen teaches them.
var welcomeChoices = []dialog.Item{
	{Key: "L", Label: "Take a lesson", Note: "a few minutes each; the best way to start"},
	{Key: "x", Label: "Open an example", Note: "real elections and small paradoxes"},
	{Key: "ctrl+o", Label: "Open a file", Note: "your ballots, or a survey's spreadsheet"},
	{Key: "ctrl+n", Label: "Start an empty election", Note: "and type the ballots"},
}

// welcome is the first screen. A key that it does not use closes it and goes to the workbench.
type welcome struct {
	*dialog.Menu
	theme draw.Theme
}

// Welcome says what the program is, and offers ways to begin.
func (m *Model) Welcome() {
	menu := dialog.Menu{Heading: "Welcome to clc"}
	for _, item := range welcomeChoices {
		if action, ok := keys.Find(m.actions(), item.Key); ok {
			item.Choose = func() { m.run(action, item.Key) }
			menu.Items = append(menu.Items, item)
		}
	}
	m.Session.Open(welcome{dialog.NewMenu(m.Session, menu), m.Session.Theme})
}

func (w welcome) View(width, height int) []string {
	w.Intro = "\n" + introduction + "\n"
	lines := append(w.Menu.View(width, height), "")
	lines = append(lines, w.theme.Faint.Paragraph("Or try the election on screen: + adds a vote, and 1 to 8 show the stages.", width)...)
	return draw.Fit(lines, min(max(len(lines), dialog.PanelHeight), height))
}

func (w welcome) Actions() []keys.Action {
	actions := keys.Main(w.Menu.Actions())
	for k, action := range actions {
		if action.Key() == "esc" {
			actions[k].Short = "go to the workbench"
		}
	}
	return actions
}
