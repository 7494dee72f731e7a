package keys

import (
	"cmp"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/help"
	"github.com/charmbracelet/bubbles/key"

	"clc/ui/internal/draw"
)

// Hint writes a key and what it does.
func Hint(t draw.Theme, key, does string) string { return t.Title.Render(key) + " " + does }

// Main returns the actions that have a word for the footer and can run now.
// An earlier action hides a later one with the same key.
func Main(actions []Action) []Action {
	var main []Action
	var taken []string
	for _, a := range actions {
		if a.Short != "" && len(a.Keys) > 0 && a.Why() == "" && !slices.Contains(taken, a.Keys[0]) {
			main = append(main, a)
		}
		taken = append(taken, a.Keys...)
	}
	return main
}

// Footer lists the main actions, as many as fit, and always the last kept of
// them. Bubbles' short help drops the last ones first, which are the way out.
func Footer(t draw.Theme, actions []Action, kept, width int) string {
	var entries []string
	for _, a := range Main(actions) {
		entries = append(entries, " "+Hint(t, a.Label(), a.Short)+" ")
	}
	optional := max(len(entries)-kept, 0)
	line, last := "", strings.Join(entries[optional:], "")
	for _, entry := range entries[:optional] {
		if draw.Width(line)+draw.Width(entry)+draw.Width(last) > width+1 {
			break
		}
		line += entry
	}
	return strings.TrimSuffix(line+last, " ")
}

// Table lists each action's keys beside its help, wrapped to that width.
func Table(t draw.Theme, actions []Action, width int) []string {
	const labelWidth = 11
	var bindings []key.Binding
	for _, a := range actions {
		// An action without a key is found by its name.
		label := t.Title.Render(cmp.Or(a.Label(), ":"))
		for _, line := range draw.Wrap(a.Help, width-labelWidth-1) {
			bindings = append(bindings, key.NewBinding(key.WithKeys(a.Label()), key.WithHelp(draw.Left(" "+label, labelWidth), line)))
			label = ""
		}
	}
	// help.New has adaptive colours, which would ask the terminal for its background.
	return strings.Split(help.Model{}.FullHelpView([][]key.Binding{bindings}), "\n")
}
