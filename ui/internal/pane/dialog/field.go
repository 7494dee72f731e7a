// Package dialog has the general dialogs of the workbench: a prompt, a menu, a
// question and a page of text.
package dialog

import (
	"slices"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"clc/ui/internal/draw"
	"clc/ui/internal/pane/session"
	"clc/ui/internal/words"
)

// Typist is a dialog that takes the keys which none of its actions claim.
type Typist interface {
	// Field returns the line of text that is being edited now, or nil.
	Field() *Field
	Type(tea.KeyMsg)
}

// Clicker is a dialog or pane that takes a click at a place inside its frame.
type Clicker interface{ Click(x, y int) }

// Field is a line of text being edited.
type Field struct {
	textinput.Model
	session *session.Session
}

// NewField returns a field with the cursor after that text.
func NewField(s *session.Session, text string) Field {
	input := textinput.New()
	// ctrl+v would run a program to read the clipboard of the machine that clc
	// runs on, which over SSH is the server. The terminal's own paste still works.
	input.KeyMap.Paste.SetEnabled(false)
	input.Cursor.SetMode(cursor.CursorStatic)
	input.CharLimit = max(s.Limits.Text, len(text))
	input.Focus()
	input.SetValue(text)
	return Field{input, s}
}

// Type edits the text, and reports whether it changed.
func (f *Field) Type(key tea.KeyMsg) bool {
	before := f.Value()
	if !key.Alt && len([]rune(before))+len(key.Runes) > f.CharLimit {
		f.session.Refuse("A line may have at most " + words.Count(f.CharLimit, "character") + " here.")
		return false
	}
	// The input cleans the runes in place, and Bubble Tea gives every user the same slice for a space.
	key.Runes = slices.Clone(key.Runes)
	f.Model, _ = f.Update(key)
	return f.Value() != before
}

// Render draws the field with a cursor that shows without colour. It also
// returns the screen column of the character at index mark, or -1 if that is out of view.
func (f *Field) Render(width, mark int) (line string, column int) {
	t, text, at := f.session.Theme, []rune(words.Clean(f.Value())), f.Position()
	from := max(at-width, 0)
	for from < at && draw.Width(string(text[from:at])) > width-6 {
		from++
	}
	lead := "› "
	if from > 0 {
		lead = "… "
	}
	column = -1
	if mark >= from && mark <= len(text) {
		column = 2 + draw.Width(string(text[from:mark]))
		if mark > at {
			column++
		}
	}
	line = t.Title.Render(lead) + string(text[from:at]) + t.Title.Render("▏") + string(text[at:min(len(text), at+width)])
	if column >= width {
		column = -1
	}
	return draw.Cut(line, width), column
}
