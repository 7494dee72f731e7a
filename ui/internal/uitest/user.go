// Package uitest drives the workbench as a user would, for tests: in this
// process, or through an emulated terminal.
package uitest

import (
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"clc/profiles/examples"
	"clc/profiles/formats"
	"clc/ui/internal/draw"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane/document"
	"clc/ui/internal/pane/session"
	"clc/ui/internal/workbench"
)

// User sits at a workbench in this process, which finishes its work after every key.
type User struct {
	*workbench.Model
	// Pace is the time between keys, on a clock of the user's own.
	Pace time.Duration
	// Quitted says that the program was told to end.
	Quitted bool

	t   testing.TB
	now time.Time
}

// Document returns the example of that name, or else that .clc text.
func Document(t testing.TB, election string) *document.Document {
	t.Helper()
	if example, ok := examples.Find(election); ok {
		return workbench.Example(example)
	}
	p, _, err := formats.Read(t.Context(), "test", strings.NewReader(election), formats.Options{Format: "clc"})
	if err != nil {
		t.Fatal(err)
	}
	return document.New(p, document.Origin{})
}

// Sit opens a workbench at 80×24, without colour.
func Sit(t testing.TB, doc *document.Document) *User {
	s := session.New(t.Context(), draw.Theme{}, doc, session.Limits{})
	u := &User{Model: workbench.New(s), Pace: time.Second, t: t, now: time.Unix(0, 0)}
	s.Jobs.Blocking, s.Now = true, func() time.Time { return u.now }
	u.Quit = func() { u.Guard("quit", func() { u.Quitted = true }) }
	return u.Resize(80, 24)
}

// Send hands over a message and draws the frame, as Bubble Tea does.
func (u *User) Send(message tea.Msg) *User {
	u.now = u.now.Add(u.Pace)
	u.Update(message)
	u.View()
	return u
}

// Resize changes the window.
func (u *User) Resize(width, height int) *User {
	return u.Send(tea.WindowSizeMsg{Width: width, Height: height})
}

// Press presses keys, whose names are separated by spaces.
func (u *User) Press(names string) *User {
	u.t.Helper()
	for name := range strings.FieldsSeq(names) {
		key, ok := keys.Parse(name)
		if !ok {
			u.t.Fatalf("no key is called %q", name)
		}
		u.Send(key)
	}
	return u
}

// Type types text.
func (u *User) Type(text string) *User {
	return u.Send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(text)})
}

// Enter types text and accepts it.
func (u *User) Enter(text string) *User { return u.Type(text).Press("enter") }

// Click clicks on the first place where the screen has that text.
func (u *User) Click(text string) *User {
	u.t.Helper()
	for y, line := range strings.Split(ansi.Strip(u.View()), "\n") {
		if before, _, found := strings.Cut(line, text); found {
			return u.Send(tea.MouseMsg{X: draw.Width(before), Y: y, Button: tea.MouseButtonLeft})
		}
	}
	u.t.Fatalf("nothing to click reads %q:\n%s", text, u.View())
	return u
}

// Sees fails unless the screen has each text. Runs of spaces count as one.
func (u *User) Sees(texts ...string) *User {
	u.t.Helper()
	for _, text := range texts {
		if !shows(ansi.Strip(u.View()), text) {
			u.t.Fatalf("the screen lacks %q:\n%s", text, u.View())
		}
	}
	return u
}

// SeesNo fails if the screen has that text.
func (u *User) SeesNo(text string) *User {
	u.t.Helper()
	if shows(ansi.Strip(u.View()), text) {
		u.t.Fatalf("the screen should not have %q:\n%s", text, u.View())
	}
	return u
}

// Election returns the election as .clc text.
func (u *User) Election() string {
	u.t.Helper()
	var text strings.Builder
	if err := formats.Write(&text, u.Session.Profile(), "clc"); err != nil {
		u.t.Fatal(err)
	}
	return text.String()
}

// Holds fails unless the election's .clc text has each of these lines.
func (u *User) Holds(lines ...string) *User {
	u.t.Helper()
	for _, line := range lines {
		if !strings.Contains("\n"+u.Election(), "\n"+line+"\n") {
			u.t.Fatalf("the election lacks %q:\n%s", line, u.Election())
		}
	}
	return u
}

func shows(screen, text string) bool {
	return strings.Contains(strings.Join(strings.Fields(screen), " "), strings.Join(strings.Fields(text), " "))
}
