package dialog

import (
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"clc/ui/internal/draw"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane/session"
	"clc/ui/internal/words"
)

// Prompt asks for a line of text.
type Prompt struct {
	Heading, Hint, Text string
	// List says that the text is for [SplitList], so that pasted lines become its items.
	List bool
	// Accept acts on the text. An error keeps the prompt open and is shown in it.
	Accept func(text string) error
	// Changed, if set, follows the typing. Cancelled, if set, runs on esc.
	Changed   func(text string)
	Cancelled func()

	session *session.Session
	field   Field
	err     error
	// untouched text is a suggestion: typing replaces it, other keys edit it.
	untouched bool
}

// Ask opens a prompt.
func Ask(s *session.Session, p Prompt) {
	p.session, p.field, p.untouched = s, NewField(s, p.Text), p.Text != ""
	s.Open(&p)
}

// Title implements [session.Dialog].
func (p *Prompt) Title() string { return p.Heading }

// View implements [session.Dialog].
func (p *Prompt) View(width, _ int) []string {
	t := p.session.Theme
	advice := ""
	if p.untouched {
		advice = "  type to replace, or ← to edit"
	}
	line, _ := p.field.Render(width-draw.Width(advice), -1)
	line += t.Faint.Render(advice)
	if p.err != nil {
		return append([]string{line}, t.Bad.Paragraph("✗ "+words.Sentence(p.err), width)...)
	}
	return append([]string{line}, t.Faint.Paragraph(p.Hint, width)...)
}

// Actions implements [session.Dialog].
func (p *Prompt) Actions() []keys.Action {
	return []keys.Action{
		keys.On("enter", "accept", "", func() {
			// Closing first lets Accept open the next dialog.
			p.session.Close()
			p.err = p.Accept(strings.TrimSpace(p.field.Value()))
			if p.err != nil {
				p.session.Open(p)
			}
		}),
		Cancel(p.session, p.Cancelled),
	}
}

// Field implements [Typist].
func (p *Prompt) Field() *Field { return &p.field }

// Type implements [Typist].
func (p *Prompt) Type(key tea.KeyMsg) {
	if p.untouched && len(key.Runes) > 0 && !key.Alt {
		p.field.Reset()
	}
	p.untouched = false
	if p.List && key.Paste {
		key = asListItems(key, string([]rune(p.field.Value())[:p.field.Position()]))
	}
	if p.field.Type(key) {
		p.err = nil
		if p.Changed != nil {
			p.Changed(strings.TrimSpace(p.field.Value()))
		}
	}
}

// Cancel returns the action that backs out of a dialog and then runs after, which may be nil.
func Cancel(s *session.Session, after func()) keys.Action {
	return keys.On("esc", "cancel", "close the dialog and change nothing", func() {
		s.Close()
		if after != nil {
			after()
		}
	})
}
