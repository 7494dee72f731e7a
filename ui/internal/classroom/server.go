// Package classroom serves the workbench to a class over SSH, and its poll to
// phones. Remote users get no files, commands or forwarding: only a workbench
// on a private copy.
package classroom

import (
	"cmp"
	"context"
	"crypto/rand"
	"crypto/tls"
	"errors"
	"log/slog"
	"net"
	"net/url"
	"slices"
	"sync"
	"time"

	"github.com/charmbracelet/ssh"
	"github.com/charmbracelet/wish"
	gossh "golang.org/x/crypto/ssh"

	"clc/profiles"
	"clc/ui/internal/classroom/admission"
	"clc/ui/internal/classroom/phone"
	"clc/ui/internal/classroom/room"
	"clc/ui/internal/classroom/screens"
	"clc/ui/internal/classroom/storage"
	"clc/ui/internal/lessons"
	"clc/ui/internal/words"
)

const (
	// closingTime is how long a connection gets to take its last message before it is cut.
	closingTime = 2 * time.Second
	// webConnectionsPerPlace allows for a browser opening several.
	webConnectionsPerPlace = 4
)

// Config describes a class.
type Config struct {
	// Election is what students start on, unless the class has had a handout.
	Election *profiles.Profile
	HostKey  gossh.Signer
	Teachers []gossh.PublicKey
	// Code is the class code, if one was chosen. Open waives it.
	Code string
	Open bool
	// Roster, if it has names, replaces the class's list of who may join.
	Roster []string
	// Folder, if set, keeps the class on disk, and Saved is what it held.
	Folder *storage.Folder
	Saved  storage.Contents
	// CloseLostPoll closes a saved poll whose ballots are lost, with the votes in its file.
	CloseLostPoll bool
	// OutputFolder is where polls and exports are written.
	OutputFolder string
	// Lessons are offered besides the built-in ones.
	Lessons []*lessons.Lesson
	Web     Web
	Limits  Limits
	Log     *slog.Logger
}

// Web describes the ballot page for phones. Without a listener there is none.
type Web struct {
	Listener    net.Listener
	Certificate *tls.Certificate
	// URL, if set, is how phones reach the page, where that is not the listener's address.
	URL *url.URL
}

// Server is a running class.
type Server struct {
	Config
	Room       *room.Room
	Invitation screens.Invitation
	// People has the personal codes, if the class has a roster.
	People []admission.Person
	// Notes say what has changed or was mended since the class last ran.
	Notes []string
	// Failed gets the error that stopped the server from accepting connections.
	Failed chan error

	listener  net.Listener
	phones    *phone.Server
	codes     *admission.Codes
	loggingIn admission.ConnectionLimit
	scheduler scheduler
	// cut closes every SSH connection.
	cut context.CancelFunc
	// sessions counts those that have a place, and joining keeps it from rising while it is awaited.
	sessions sync.WaitGroup
	joining  sync.Mutex
}

// Start serves a class on the listener until [Server.Stop].
func Start(listener net.Listener, config Config) (*Server, error) {
	s := &Server{Config: config, Failed: make(chan error, 2), listener: listener, scheduler: newScheduler(config.Limits.Compute)}
	// A class of one still needs room for a teacher, and for a refusal to be read.
	s.loggingIn.Most = max(config.Limits.Connections, 16)
	contents := config.Saved
	contents.Class = s.settleClass()
	s.People, s.codes = contents.Class.Roster, admission.NewCodes(contents.Class.Code, contents.Class.Roster)
	if config.Open {
		s.codes = admission.NewCodes("", s.People)
	}
	s.Invitation = s.invitation()

	var err error
	s.Room, err = room.New(room.Config{Capacity: config.Limits.Connections, OutputFolder: config.OutputFolder, Folder: config.Folder, CloseLostPoll: config.CloseLostPoll, Log: config.Log}, contents)
	if err != nil {
		return nil, err
	}
	s.Notes = slices.Concat(s.Room.Notes, rosterChanges(config.Saved.Class.Roster, s.People))
	var running context.Context
	running, s.cut = context.WithCancel(context.Background())
	server, err := wish.NewServer(ssh.EmulatePty(), s.configure(running), wish.WithMiddleware(func(ssh.Handler) ssh.Handler { return s.handle }))
	if err != nil {
		return nil, err
	}
	if web := config.Web; web.Listener != nil {
		s.phones, err = phone.Start(web.Listener, phone.Config{
			Room: s.Room, Codes: s.codes, CookieKey: contents.Class.CookieKey, ClassCodes: append([]string{"", contents.Class.Code}, contents.Class.FormerCodes...),
			URL: web.address(), Certificate: web.Certificate,
			Connections: webConnectionsPerPlace * s.loggingIn.Most, Log: config.Log,
		}, func(err error) { s.Failed <- err })
		if err != nil {
			return nil, err
		}
	}
	go func() {
		if err := server.Serve(listener); !errors.Is(err, net.ErrClosed) {
			s.Failed <- err
		}
	}()
	return s, nil
}

// settleClass returns the saved class, if any, with what the configuration changes and what it still lacks.
func (s *Server) settleClass() storage.Class {
	class := s.Saved.Class
	if class.Handout.Number == 0 {
		class.Handout.Election.Profile = s.Election
	}
	if len(s.Roster) > 0 {
		class.Roster = admission.Enrol(s.Roster, class.Roster)
		openPoll := 0
		if class.Poll.Open {
			openPoll = class.Poll.Number
		}
		admission.NoteAdditions(class.Roster, s.Saved.Class.Roster, openPoll)
	}
	if class.CookieKey == nil {
		class.CookieKey = []byte(rand.Text())
	}
	if s.Code != "" && class.Code != "" && s.Code != class.Code && !slices.Contains(class.FormerCodes, class.Code) {
		class.FormerCodes = append(class.FormerCodes, class.Code)
	}
	class.Code = cmp.Or(s.Code, class.Code)
	if class.Code == "" && !s.Open && reachable(s.listener.Addr(), s.Web) {
		class.Code = admission.NewCode()
	}
	return class
}

// rosterChanges says which names came and went. A first roster is no change.
func rosterChanges(before, now []admission.Person) (notes []string) {
	const mostNames = 30
	if came := admission.Missing(now, before); len(came) > 0 && len(before) > 0 {
		notes = append(notes, "New on the roster: "+words.List(came, mostNames)+".")
	}
	if went := admission.Missing(before, now); len(went) > 0 {
		notes = append(notes, "No longer on the roster: "+words.List(went, mostNames)+".")
	}
	return notes
}

func (s *Server) configure(running context.Context) ssh.Option {
	return func(server *ssh.Server) error {
		server.AddHostKey(s.HostKey)
		server.ConnCallback = func(ctx ssh.Context, conn net.Conn) net.Conn {
			c := s.accept(running, conn)
			ctx.SetValue(connectionKey{}, c)
			context.AfterFunc(ctx, c.hangUp)
			return c
		}
		server.ServerConfigCallback = func(ctx ssh.Context) *gossh.ServerConfig {
			return (&login{server: s, conn: connectionOf(ctx)}).config()
		}
		emulate := server.PtyHandler
		server.PtyHandler = func(ctx ssh.Context, channel ssh.Session, pty ssh.Pty) (func() error, error) {
			closer, err := emulate(ctx, channel, pty)
			connectionOf(ctx).terminal = watchTerminal(channel, s.Limits)
			return closer, err
		}
		server.ChannelHandlers = map[string]ssh.ChannelHandler{"session": oneSession}
		server.RequestHandlers, server.SubsystemHandlers = map[string]ssh.RequestHandler{}, map[string]ssh.SubsystemHandler{}
		return nil
	}
}

func oneSession(server *ssh.Server, conn *gossh.ServerConn, channel gossh.NewChannel, ctx ssh.Context) {
	if connectionOf(ctx).hasSession.Swap(true) {
		_ = channel.Reject(gossh.Prohibited, "one session to a connection")
		return
	}
	ssh.DefaultSessionHandler(server, conn, channel, ctx)
}

// Stop saves all work and votes, tells everyone and closes every connection.
// It returns the poll if one was open, which it closes unless the class is kept in a folder.
func (s *Server) Stop() (*room.Poll, error) {
	_ = s.listener.Close()
	s.joining.Lock()
	poll, err := s.Room.End()
	s.joining.Unlock()
	if s.phones != nil {
		s.phones.Stop()
	}
	s.sessions.Wait()
	s.cut()
	return poll, errors.Join(err, s.Room.SaveWork())
}
