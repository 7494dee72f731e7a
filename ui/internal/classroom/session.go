package classroom

import (
	"context"
	"errors"
	"fmt"
	"runtime/debug"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/ssh"
	"github.com/charmbracelet/wish"

	"clc/ui/internal/classroom/room"
	"clc/ui/internal/classroom/screens"
	"clc/ui/internal/draw"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane/session"
	"clc/ui/internal/words"
	"clc/ui/internal/workbench"
	"clc/ui/internal/workbench/coach"
)

var errPanic = errors.New("clc has hit a fault of its own; connect again to get your work back")

func (s *Server) handle(channel ssh.Session) {
	c := connectionOf(channel.Context())
	switch {
	case channel.RawCommand() != "":
		refuse(c, channel, "This is a clc class, which runs no commands. Join with: "+s.Invitation.Command)
		return
	case c.terminal == nil:
		refuse(c, channel, "clc needs a terminal. Join from one, or add -t to the ssh command.")
		return
	}
	ctx, dismiss := context.WithCancelCause(c.ctx)
	defer dismiss(nil)
	member, work, err := s.join(ctx, c.identity)
	if err != nil {
		refuse(c, channel, words.Sentence(err))
		return
	}
	defer s.sessions.Done()
	c.joined.Store(true)
	s.loggingIn.Remove(c)
	// A stalled connection takes no last message, and cutting it ends the wait for that.
	context.AfterFunc(member.Context, func() { time.AfterFunc(closingTime, c.hangUp) })

	s.run(channel, c.terminal, member, work, dismiss)
	goodbye := "Your work is kept until the class ends: join again to get it back."
	if cause := context.Cause(member.Context); cause != nil {
		goodbye = words.Sentence(cause)
	}
	member.Leave()
	wish.Println(channel, goodbye)
	_ = channel.Exit(0)
	<-c.ctx.Done()
}

func (s *Server) join(ctx context.Context, who room.Identity) (*room.Member, room.Work, error) {
	s.joining.Lock()
	defer s.joining.Unlock()
	member, work, err := s.Room.Join(ctx, who)
	if err == nil {
		s.sessions.Add(1)
	}
	return member, work, err
}

func refuse(c *connection, channel ssh.Session, why string) {
	time.AfterFunc(closingTime, c.hangUp)
	wish.Errorln(channel, why)
	_ = channel.Exit(1)
}

// run runs a workbench until the user quits or the member's context ends.
func (s *Server) run(channel ssh.Session, window *terminal, member *room.Member, work room.Work, dismiss context.CancelCauseFunc) {
	bench, drawn := s.equip(window.theme(channel.Environ()), member, work)
	output := &lockedWriter{to: channel}
	bench.Terminal = output
	idle := time.AfterFunc(s.Limits.Idle, func() {
		dismiss(fmt.Errorf("no key was pressed for %v; join again to get your work back", s.Limits.Idle))
	})
	defer idle.Stop()
	input := &limitedInput{ctx: member.Context, from: channel, paste: s.Limits.Paste, active: func() {
		idle.Reset(s.Limits.Idle)
		member.Use()
	}}
	model := &panicGuard{Model: bench, drawn: drawn, failed: func(cause string) {
		s.Log.Error("panic in a session", "name", member.Name, "cause", cause, "stack", string(debug.Stack()))
		dismiss(errPanic)
	}}
	program := tea.NewProgram(model, tea.WithInput(keys.FromStream(member.Context, input)), tea.WithOutput(output), tea.WithEnvironment(channel.Environ()),
		tea.WithAltScreen(), tea.WithMouseCellMotion(), tea.WithoutSignalHandler())
	go func() {
		for {
			select {
			case size := <-window.sizes:
				program.Send(size)
			case <-member.Context.Done():
				return
			}
		}
	}()
	go member.Relay(func() { program.Send(session.Refresh{}) })
	defer context.AfterFunc(member.Context, program.Quit)()
	if _, err := program.Run(); err != nil && member.Context.Err() == nil {
		s.Log.Warn("session failed", "name", member.Name, "error", err)
	}
}

// equip makes a remote user's workbench, which has no store and so no files. drawn must be given each frame.
func (s *Server) equip(theme draw.Theme, member *room.Member, work room.Work) (bench *workbench.Model, drawn func(frame string)) {
	limits := s.Limits.forSession(s.scheduler)
	if member.Teacher {
		limits = session.Limits{Text: s.Limits.Paste}
	}
	bench = workbench.New(session.New(member.Context, theme, screens.Document(member, work), limits))
	tutor := coach.New(bench)
	tutor.Own = s.Lessons
	if member.Teacher {
		bench.Add(screens.NewTeacher(bench, tutor, member, s.Invitation), tutor)
		return bench, func(string) {}
	}
	student := screens.NewStudent(bench, tutor, member, work)
	bench.Add(student, tutor)
	return bench, student.Drawn
}

// panicGuard keeps a panic to its own session. Bubble Tea would print it over the teacher's screen.
type panicGuard struct {
	tea.Model
	drawn  func(frame string)
	failed func(cause string)
	broken bool
}

func (c *panicGuard) guard(run func()) {
	defer func() {
		if cause := recover(); cause != nil {
			c.broken = true
			c.failed(fmt.Sprint(cause))
		}
	}()
	if !c.broken {
		run()
	}
}

func (c *panicGuard) Init() (command tea.Cmd) {
	c.guard(func() { command = c.Model.Init() })
	return command
}

func (c *panicGuard) Update(message tea.Msg) (_ tea.Model, command tea.Cmd) {
	c.guard(func() { _, command = c.Model.Update(message) })
	return c, command
}

func (c *panicGuard) View() (frame string) {
	c.guard(func() {
		frame = c.Model.View()
		c.drawn(frame)
	})
	return draw.KeepInPlace(frame)
}
