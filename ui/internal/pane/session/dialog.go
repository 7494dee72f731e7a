package session

import "clc/ui/internal/keys"

// Dialog takes the keys until it is closed.
type Dialog interface {
	Title() string
	// View returns at most height lines.
	View(width, height int) []string
	Actions() []keys.Action
}

// Open shows a dialog. One that leads to another closes first.
func (s *Session) Open(dialog Dialog) { s.dialog = dialog }

// Close closes the dialog, and with it any preview that it showed.
func (s *Session) Close() { s.dialog, s.Preview = nil, nil }

// Dialog returns the open dialog, or nil.
func (s *Session) Dialog() Dialog { return s.dialog }
