package host

import (
	"slices"

	"clc/ui/internal/keys"
)

// Keys returns the actions that start an experiment. Some have no key, and are found in the palette.
func (h *Host) Keys() []keys.Action { return slices.Clone(h.actions) }

// Actions returns the keys that apply while the open experiment has the focus.
func (h *Host) Actions() []keys.Action { return h.pane().Keys().Focused }

// Controls returns the keys that apply to the open experiment whichever pane has the focus.
func (h *Host) Controls() []keys.Action {
	if h.open == "" {
		return nil
	}
	own := h.pane().Keys()
	if !h.showing {
		return own.Anywhere
	}
	return slices.Concat(own.Anywhere, own.Settings)
}

// KeyGroups returns all the keys of the experiments, for the help.
func (h *Host) KeyGroups() []keys.Group {
	groups := []keys.Group{{Title: "Experiments", Actions: h.Keys()}}
	for _, e := range h.experiments {
		if e.Pane == nil {
			continue
		}
		own := h.panes[e.ID].Keys()
		explained := slices.DeleteFunc(slices.Concat(own.Focused, own.Anywhere, own.Settings), func(a keys.Action) bool { return a.Help == "" })
		if len(explained) > 0 {
			groups = append(groups, keys.Group{Title: "In " + e.Name, Actions: explained})
		}
	}
	return groups
}

// Tab is an experiment's entry in the line of tabs. Key may be empty.
type Tab struct {
	ID, Key, Name string
	Showing       bool
}

// Tabs lists the experiments that have a key, and the open one.
func (h *Host) Tabs() []Tab {
	var tabs []Tab
	for _, e := range h.experiments {
		if open := e.ID == h.open; open || e.Key != "" {
			tabs = append(tabs, Tab{e.ID, e.Key, e.Name, open && h.showing})
		}
	}
	return tabs
}
