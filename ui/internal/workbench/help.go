package workbench

import (
	"slices"

	"clc/ui/internal/draw"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/editor"
)

// shortHelpKeys is how many keys the first page of the help lists.
const shortHelpKeys = 12

const legend = "In a table, [x] is the cursor and (x) is what it came from. ▲ marks a gain from the last edit, and ▼ a loss. " +
	"The mouse selects and scrolls; hold shift to select text."

// KeyGroups returns every key, as the help lists them.
func (m *Model) KeyGroups() []keys.Group {
	inPanes := append(keys.Rows("", nil), keys.Columns("", nil),
		keys.On("enter", "", "edit the ballot, or read all about the cell or row", nil))
	groups := []keys.Group{
		{Title: "Moving about", Actions: slices.Concat(m.movingKeys(), inPanes, m.generalKeys())},
		{Title: "Ballots", Actions: slices.Concat(m.ballots.Edits(), m.historyKeys())},
		{Title: "The election", Actions: slices.Concat(editor.Settings(m.Session), m.electionKeys())},
		{Title: "The view", Actions: m.viewKeys()},
	}
	groups = append(groups, m.experiments.KeyGroups()...)
	for _, addon := range m.addons {
		groups = append(groups, addon.Keys())
	}
	groups = append(groups, editor.DialogKeys(m.Session)...)
	for k, group := range groups {
		groups[k].Actions = slices.DeleteFunc(slices.Clone(group.Actions), func(a keys.Action) bool { return a.Key() == "" })
	}
	return slices.DeleteFunc(groups, func(g keys.Group) bool { return len(g.Actions) == 0 })
}

// showHelp lists the keys that matter in the pane at hand. A second ? lists them all.
func (m *Model) showHelp() {
	t, main := m.Session.Theme, keys.Main(m.actions())
	general := len(keys.Main(m.generalKeys()))
	main = slices.Delete(main, min(shortHelpKeys, len(main))-general, len(main)-general)
	everyKey := keys.On("?", "every key", "list every key", m.showEveryKey)
	main[len(main)-1] = everyKey
	dialog.Show(m.Session, "Keys that matter here", func(width int) []string {
		return slices.Concat(keys.Table(t, main, width), []string{""}, t.Faint.Paragraph(legend, width))
	}, everyKey, keys.On(":", "search", "", func() {
		m.Session.Close()
		m.showPalette()
	}))
}

func (m *Model) showEveryKey() {
	m.Session.Close()
	t, groups := m.Session.Theme, m.KeyGroups()
	dialog.Show(m.Session, "Every key", func(width int) []string {
		const gutter, leastColumn = 3, 60
		columns := min(max((width+gutter)/(leastColumn+gutter), 1), 2)
		columnWidth := (width+gutter)/columns - gutter
		var lines []string
		var starts []int
		for _, group := range groups {
			starts = append(starts, len(lines))
			lines = slices.Concat(lines, []string{t.Bold.Render(group.Title)}, keys.Table(t, group.Actions, columnWidth), []string{""})
		}
		if columns == 2 {
			half := starts[max(slices.IndexFunc(starts, func(start int) bool { return 2*start >= len(lines)-6 }), 0)]
			lines = draw.Beside(lines[:half], columnWidth+gutter, lines[half:])
		}
		return lines
	})
}
