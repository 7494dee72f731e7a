package cli

import (
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"net"
	"net/url"
	"os"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"clc/ui/internal/classroom"
	"clc/ui/internal/classroom/admission"
	"clc/ui/internal/classroom/roster"
	"clc/ui/internal/classroom/storage"
	"clc/ui/internal/flags"
	"clc/ui/internal/workbench"
)

type serveFlags struct {
	listen, hostKey, teacherKeys, code, pollFolder, window string
	class, roster, rosterColumn                            string
	web, webCertificate, webKey, webURL                    string
	open, closePoll                                        bool
	lessons                                                []string
	limits                                                 classroom.Limits
}

func newServeFlags(cmd *cobra.Command) *serveFlags {
	f, set := &serveFlags{limits: classroom.DefaultLimits()}, cmd.Flags()
	set.StringVar(&f.listen, "listen", "127.0.0.1:2222", "`ADDRESS` to listen on; :2222 is every network")
	set.StringVar(&f.class, "class", "", "`DIR` that keeps the class, so that it goes on after a restart")
	set.BoolVar(&f.closePoll, "close-poll", false, "close a poll whose ballots.db is lost, with the votes in its file")
	set.StringVar(&f.roster, "roster", "", "`FILE` of the students' names; each gets a personal code")
	set.StringVar(&f.rosterColumn, "roster-column", "", "`COLUMN` of the names, by heading or letter; commas join several")
	set.StringVar(&f.code, "code", "", "class `CODE` to ask for, in place of a new one")
	set.BoolVar(&f.open, "open", false, "ask for no class code")
	set.StringVar(&f.hostKey, "host-key", "", "`PATH` of the host key, which is made if missing")
	set.StringVar(&f.teacherKeys, "teacher-keys", "", "`FILE` of the public keys that log in as teachers")
	set.StringVar(&f.pollFolder, "poll-dir", "", "`FOLDER` for polls and exports (default: that of --class, or this one)")
	set.StringArrayVar(&f.lessons, "lesson", nil, "lesson `FILE` to offer too; may be repeated")
	set.StringVar(&f.web, "web", "", "`ADDRESS` on which to serve the poll to phones, such as :8080")
	set.StringVar(&f.webCertificate, "web-cert", "", "PEM `FILE` of a certificate, to serve it over HTTPS")
	set.StringVar(&f.webKey, "web-key", "", "PEM `FILE` of that certificate's private key")
	set.StringVar(&f.webURL, "web-url", "", "`URL` at which phones reach it, such as that of a proxy")
	cmd.MarkFlagsMutuallyExclusive("code", "open", "roster")
	cmd.MarkFlagsRequiredTogether("web-cert", "web-key")
	l := &f.limits
	underHeading(set, limitsHeading, func() {
		set.IntVar(&l.Connections, "max-connections", l.Connections, "`N` students at once")
		set.DurationVar(&l.Handshake, "handshake-timeout", l.Handshake, "`TIME` to log in")
		set.DurationVar(&l.Idle, "idle-timeout", l.Idle, "`TIME` without a key press")
		set.IntVar(&l.Paste, "max-paste", l.Paste, "`N` characters in a typed or pasted line")
		set.StringVar(&f.window, "max-window", fmt.Sprint(l.Width, "x", l.Height), "largest `SIZE` of window to draw")
		set.IntVar(&l.Options, "max-options", l.Options, "`N` options in a student's election")
		set.IntVar(&l.Ballots, "max-ballots", l.Ballots, "`N` ballot lines in it")
		set.IntVar(&l.Undo, "max-undo", l.Undo, "`N` steps to undo")
		set.DurationVar(&l.Compute, "max-compute", l.Compute, "`TIME` for one count or experiment")
	})
	return f
}

func (f *serveFlags) check(cmd *cobra.Command) error {
	l, given := &f.limits, cmd.Flags().Changed
	sizes, _ := fmt.Sscanf(f.window, "%dx%d", &l.Width, &l.Height)
	switch {
	case !hasPort(f.listen):
		return flags.Usagef("--listen takes an address with a port, such as 127.0.0.1:2222 or :2222")
	case given("web") && !hasPort(f.web):
		return flags.Usagef("--web takes an address with a port, such as 127.0.0.1:8080 or :8080")
	case f.web == "" && (given("web-cert") || given("web-url")):
		return flags.Usagef("--web-cert and --web-url need --web")
	case given("web-url") && publicURL(f.webURL) == nil:
		return flags.Usagef("--web-url takes an address such as https://vote.example.edu/")
	case given("class") && f.class == "", given("roster") && f.roster == "":
		return flags.Usagef("--class and --roster each need a name")
	case f.closePoll && f.class == "":
		return flags.Usagef("--close-poll needs --class")
	case given("roster-column") && f.roster == "":
		return flags.Usagef("--roster-column needs --roster")
	case given("code") && admission.PlainCode(f.code) == "":
		return flags.Usagef("--code needs letters or digits; --open asks for none")
	case sizes != 2 || l.Width < workbench.MinWidth || l.Height < workbench.MinHeight:
		return flags.Usagef("--max-window takes a size such as 200x60, of at least %dx%d", workbench.MinWidth, workbench.MinHeight)
	case min(l.Connections, l.Paste, l.Options, l.Ballots, l.Undo) < 1 || min(l.Handshake, l.Idle, l.Compute) < time.Millisecond:
		return flags.Usagef("every limit must be more than 0")
	}
	return nil
}

func hasPort(address string) bool {
	_, _, err := net.SplitHostPort(address)
	return err == nil
}

// publicURL returns nil unless the text is the address of a web page.
func publicURL(text string) *url.URL {
	address, err := url.Parse(text)
	if err != nil || address.Host == "" || address.Scheme != "http" && address.Scheme != "https" {
		return nil
	}
	// The page's links are relative, so its path must end as a folder's does.
	return &url.URL{Scheme: address.Scheme, Host: address.Host, Path: strings.TrimSuffix(address.Path, "/") + "/"}
}

// config reads the files that the flags name. The caller closes its class folder, if it has one.
func (f *serveFlags) config(ctx context.Context) (config classroom.Config, err error) {
	config = classroom.Config{Code: f.code, Open: f.open, CloseLostPoll: f.closePoll, OutputFolder: cmp.Or(f.pollFolder, f.class, "."), Limits: f.limits}
	config.Web.URL = publicURL(f.webURL)
	if status, err := os.Stat(f.pollFolder); f.pollFolder != "" && f.pollFolder != f.class && (err != nil || !status.IsDir()) {
		return config, fmt.Errorf("%s: --poll-dir is not a folder", f.pollFolder)
	}
	if config.Lessons, err = findLessons(f.lessons); err != nil {
		return config, err
	}
	if f.roster != "" {
		if config.Roster, err = f.readRoster(ctx); err != nil {
			return config, err
		}
	}
	if f.teacherKeys != "" {
		if config.Teachers, err = classroom.TeacherKeys(f.teacherKeys); err != nil {
			return config, err
		}
	}
	if f.webCertificate != "" || f.webKey != "" {
		certificate, err := tls.LoadX509KeyPair(f.webCertificate, f.webKey)
		if err != nil {
			return config, fmt.Errorf("--web-cert %s and --web-key %s: %w", f.webCertificate, f.webKey, err)
		}
		config.Web.Certificate = &certificate
	}
	if config.HostKey, err = classroom.HostKey(f.hostKey); err != nil || f.class == "" {
		return config, err
	}
	config.Folder, config.Saved, err = storage.Open(f.class)
	if err == nil && len(config.Saved.Class.Roster) > 0 && (f.open || f.code != "") {
		return config, errors.Join(flags.Usagef("the class in %s has a roster, so --open and --code do not apply", f.class), config.Folder.Close())
	}
	return config, err
}

func (f *serveFlags) readRoster(ctx context.Context) ([]string, error) {
	file, err := os.Open(f.roster)
	if err != nil {
		return nil, fileError(f.roster, err)
	}
	defer func() { _ = file.Close() }()
	return roster.Read(ctx, f.roster, file, f.rosterColumn)
}

// start listens on the addresses that the flags name, and serves the class there.
func (f *serveFlags) start(ctx context.Context, config classroom.Config) (server *classroom.Server, err error) {
	var listeners []net.Listener
	listen := func(flag, address string) (net.Listener, error) {
		listener, err := new(net.ListenConfig).Listen(ctx, "tcp", address)
		if err != nil {
			return nil, fmt.Errorf("%w; %s chooses another address", err, flag)
		}
		listeners = append(listeners, listener)
		return listener, nil
	}
	listener, err := listen("--listen", f.listen)
	if err == nil && f.web != "" {
		config.Web.Listener, err = listen("--web", f.web)
	}
	if err == nil {
		server, err = classroom.Start(listener, config)
	}
	if err != nil {
		for _, listener := range listeners {
			_ = listener.Close()
		}
	}
	return server, err
}
