// Package session is the state that one user's panes share: the theme, the
// document, its count, the cursor and the open dialog.
package session

import (
	"cmp"
	"context"
	"time"

	"github.com/charmbracelet/bubbles/spinner"
	tea "github.com/charmbracelet/bubbletea"

	"clc/engine"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane/document"
	"clc/ui/internal/pane/job"
)

// Limits bounds what one user may ask for. A zero field means the default.
type Limits struct {
	Options int
	// Ballots bounds the lines that editing may bring an election to.
	Ballots int
	Undo    int
	// Text bounds a typed or pasted line, in characters.
	Text int
	// Workers bounds the cores that one experiment uses.
	Workers int
	// Schedule runs a piece of background work, and may queue it or cut it short.
	Schedule job.Scheduler
}

// Tone is what kind of news a notice brings.
type Tone int

// The tones of a notice.
const (
	Plain Tone = iota
	Refusal
)

// Session is handed to every pane and dialog of one user.
type Session struct {
	Theme    draw.Theme
	Doc      *document.Document
	Limits   Limits
	Notation explain.Notation
	// X and Y are the options under the cursor, which every stage shares.
	X, Y int
	// Notice stays on screen until the next key.
	Notice string
	Tone   Tone
	// Jobs runs the background work.
	Jobs *job.Runner
	// Now is the clock, which tests replace.
	Now func() time.Time

	counting
	// own is the user's document while a scratch one is in the session.
	own      *document.Document
	dialog   Dialog
	commands []tea.Cmd
}

// New returns a session whose background work ends with ctx.
func New(ctx context.Context, theme draw.Theme, doc *document.Document, limits Limits) *Session {
	limits.Options = cmp.Or(limits.Options, engine.MaxOptions)
	limits.Undo = cmp.Or(limits.Undo, 500)
	limits.Text = cmp.Or(limits.Text, 1<<20)
	return &Session{Theme: theme, Doc: doc, Limits: limits, Y: 1, Now: time.Now, Jobs: job.NewRunner(ctx, limits.Schedule)}
}

// Say shows a notice.
func (s *Session) Say(text string) { s.Notice, s.Tone = text, Plain }

// Refuse shows why something was not done.
func (s *Session) Refuse(text string) { s.Notice, s.Tone = text, Refusal }

// Emit queues a command for Bubble Tea.
func (s *Session) Emit(command tea.Cmd) { s.commands = append(s.commands, command) }

// Refresh is the message that makes the workbench look again, as when background work ends.
type Refresh struct{}

// Commands hands over what was emitted, and a command to wait for each unfinished job.
func (s *Session) Commands() tea.Cmd {
	for _, done := range s.Jobs.TakeUnfinished() {
		s.Emit(func() tea.Msg { <-done; return Refresh{} })
	}
	commands := s.commands
	s.commands = nil
	return tea.Batch(commands...)
}

// SpinnerPace is how long each frame of the spinner lasts.
const SpinnerPace = 100 * time.Millisecond

// Spinner returns the spinner's present frame and a word on what it waits for.
func (s *Session) Spinner(doing string) string {
	shape := spinner.MiniDot
	if s.Theme.ASCII {
		shape = spinner.Line
	}
	frame := s.Now().UnixMilli() / SpinnerPace.Milliseconds() % int64(len(shape.Frames))
	return s.Theme.Warn.Render(shape.Frames[frame] + " " + doing)
}
