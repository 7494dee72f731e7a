package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"os"
	"os/signal"
	"slices"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"clc/ui/internal/classroom"
	"clc/ui/internal/classroom/gradebook"
	"clc/ui/internal/classroom/room"
	"clc/ui/internal/classroom/screens"
	"clc/ui/internal/pane/document"
	"clc/ui/internal/pane/session"
	"clc/ui/internal/safefile"
	"clc/ui/internal/words"
	"clc/ui/internal/workbench/coach"
)

func newServeCommand(c *console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "serve [FILE]",
		Short: "Teach a class over SSH",
		Long: `Students join with ssh and each gets the workbench, on a private copy of FILE.
This terminal becomes the teacher's screen: students can follow it, and K opens
the class menu, with polls, the board and the projector view. Without a terminal
the server logs instead, and teachers log in with a key from --teacher-keys.

On loopback anyone on this machine may join. On any other address students
must type a class code or, with --roster, a code of their own.`,
		Example: `  clc serve                                try it: ssh -p 2222 ann@127.0.0.1
  clc serve --listen :2222 --web :8080     a lecture, with votes from phones
  clc serve --listen :2222 --class week1 --roster names.csv \
      --teacher-keys me.pub > class.log    a week's homework`,
	}
	f := newServeFlags(cmd)
	in := newInput(cmd, c)
	cmd.RunE = func(cmd *cobra.Command, files []string) error {
		if err := f.check(cmd); err != nil {
			return err
		}
		doc, err := in.document(cmd.Context(), files)
		if err != nil {
			return err
		}
		config, err := f.config(cmd.Context())
		if err != nil {
			return err
		}
		if config.Folder != nil {
			// Everything is on disk by then, so closing only gives up the lock.
			defer func() { _ = config.Folder.Close() }()
		}
		c.warn(config.Saved.Warnings...)
		for _, lesson := range config.Lessons {
			for _, fault := range coach.Rehearse(cmd.Context(), lesson) {
				c.warn(fault.Error())
			}
		}
		if saved := config.Saved.Class.Handout.Election.Profile; saved != nil && len(files) == 0 {
			doc = document.New(saved, document.Origin{Name: "class"})
		}
		return c.serve(cmd.Context(), f, config, doc)
	}
	return cmd
}

func (c *console) serve(ctx context.Context, f *serveFlags, config classroom.Config, doc *document.Document) error {
	// Under nohup a hang-up is ignored, and must stay so.
	if !signal.Ignored(syscall.SIGHUP) {
		var stopListening context.CancelFunc
		ctx, stopListening = signal.NotifyContext(ctx, syscall.SIGHUP)
		defer stopListening()
	}
	// A hang-up may also close the pipe of the log. Writing to it must not kill the server before it has told everyone.
	brokenPipes := make(chan os.Signal, 1)
	signal.Notify(brokenPipes, syscall.SIGPIPE)
	defer signal.Stop(brokenPipes)

	onScreen := c.interactive() && c.hasKeyboard()
	config.Election, config.Log = doc.Profile(), slog.New(slog.NewTextHandler(c.stderr, nil))
	if onScreen {
		config.Log = slog.New(slog.DiscardHandler)
	}
	server, err := f.start(ctx, config)
	if err != nil {
		return err
	}

	ctx, stop := context.WithCancel(ctx)
	defer stop()
	failed := make(chan error, 1)
	go func() {
		select {
		case err := <-server.Failed:
			failed <- err
			stop()
		case <-ctx.Done():
			failed <- nil
		}
	}()
	welcome, err := c.announce(server)
	switch {
	case err != nil:
	case onScreen:
		err = c.teach(ctx, server, doc, welcome)
	default:
		if len(config.Teachers) == 0 {
			c.note("There is no terminal here and no --teacher-keys, so nobody can teach or open a poll.")
		}
		<-ctx.Done()
	}
	stop()
	return errors.Join(err, c.endClass(server, f.class), <-failed)
}

// announce prints how to join, and writes the personal codes if there are any.
// It returns what the teacher should read first.
func (c *console) announce(server *classroom.Server) (string, error) {
	lines, welcome := server.Invitation.Lines(), "Host key "+server.Invitation.Fingerprint
	if len(server.People) > 0 {
		path, err := codesFile(server)
		if err == nil {
			err = safefile.Write(path, func(w io.Writer) error { return gradebook.WriteCodes(w, server.People) })
		}
		if err != nil {
			return "", err
		}
		lines = append(lines, "Personal codes:      "+words.Clean(path))
		welcome = "Hand out the codes of " + words.Count(len(server.People), "student") + " from " + words.Clean(path)
		if !server.Room.Lasting() {
			welcome += ". Without --class they last only until this class ends."
			c.note("Without --class, the personal codes last only until this class ends.")
		}
	}
	fmt.Fprintln(c.stdout, strings.Join(lines, "\n"))
	for _, note := range server.Notes {
		c.note(note)
	}
	// The teacher's screen covers what was printed.
	var first []string
	for _, warning := range server.Saved.Warnings {
		first = append(first, "Warning: "+warning+".")
	}
	return words.Clean(strings.Join(slices.Concat(first, server.Notes, []string{welcome}), " ")), nil
}

// codesFile makes the file for the personal codes, which only its owner may read.
func codesFile(server *classroom.Server) (string, error) {
	if server.Folder == nil {
		return server.Room.NewFile("codes", ".csv")
	}
	path := server.Folder.CodesPath()
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE, 0o600)
	if err != nil {
		return "", err
	}
	return path, file.Close()
}

func (c *console) endClass(server *classroom.Server, folder string) error {
	poll, err := server.Stop()
	switch {
	case poll != nil && poll.Open:
		c.note("The poll stays open, with " + words.Count(poll.Votes, "vote") + " so far.")
	case poll != nil:
		c.note("The poll is closed with " + words.Count(poll.Votes, "vote") + ", saved in " + poll.Path)
	}
	if folder == "" {
		c.note("The class has ended.")
	} else if err == nil {
		c.note("The class has stopped, and is kept in " + folder + ". The same command starts it again.")
	}
	return err
}

// teach runs the teacher's screen. A signal is the ordinary way to end a class, and no error.
func (c *console) teach(ctx context.Context, server *classroom.Server, doc *document.Document, welcome string) error {
	member, _, err := server.Room.Join(ctx, room.Identity{Name: "teacher", Address: "this terminal", Teacher: true})
	if err != nil {
		return err
	}
	defer member.Leave()
	err = c.runWorkbench(ctx, doc, func(l local) {
		l.coach.Own = server.Lessons
		teacher, quit := screens.NewTeacher(l.Model, l.coach, member, server.Invitation), l.Quit
		l.Add(teacher)
		l.Quit, l.Interrupt = func() { teacher.ConfirmEnd(quit) }, l.Stop
		l.Session.Say(welcome)
		l.files.OfferRecovery(false)
		go member.Relay(func() { l.send(session.Refresh{}) })
	})
	if errors.Is(err, context.Canceled) {
		return nil
	}
	return err
}
