package workbench

import (
	"clc/ui/internal/keys"
	"clc/ui/internal/pane"
)

// Addon brings its own keys to the workbench. It may also implement the interfaces below.
type Addon interface {
	Keys() keys.Group
	// Sync runs after every message, before the election is counted.
	Sync()
}

// Bannered is an add-on that may show lines above the panes.
type Bannered interface {
	Banner(width, height int) []string
}

// Covering is an add-on that may hide the panes, as a lesson does until its question is answered.
type Covering interface {
	// Covers reports whether the panes are hidden now.
	Covers() bool
	// Cover returns what to show in their place.
	Cover(width, height int) []string
}

// FullScreen is an add-on that may take the whole window, of any size. Keys still go to the open dialog.
type FullScreen interface {
	// Screen returns the whole frame, or nil.
	Screen(width, height int) []string
}

// Observer is an add-on that is told when the frame after a message is ready to be drawn.
type Observer interface{ Synced() }

// Add installs add-ons. Their keys come after the workbench's own.
func (m *Model) Add(addons ...Addon) { m.addons = append(m.addons, addons...) }

// addonsOf returns the add-ons that implement T.
func addonsOf[T any](m *Model) (found []T) {
	for _, addon := range m.addons {
		if match, ok := addon.(T); ok {
			found = append(found, match)
		}
	}
	return found
}

// Size returns the size of the window.
func (m *Model) Size() (width, height int) { return m.width, m.height }

// PaneView draws one pane, without the focus.
func (m *Model) PaneView(focus pane.Focus, width, height int) []string {
	return m.pane(focus).View(width, height, false)
}
