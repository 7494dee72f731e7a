// Package phone serves the class's poll as a web page. The page has no scripts:
// every tap sends a form, and the server draws the next state.
package phone

import (
	"context"
	"crypto/tls"
	"errors"
	"log/slog"
	"net"
	"net/http"
	"net/netip"
	"net/url"
	"strings"
	"time"

	"clc/ui/internal/classroom/admission"
	"clc/ui/internal/classroom/room"
)

const (
	// maxBodyBytes is several times the form of a ballot with the most options.
	maxBodyBytes   = 4 << 10
	maxHeaderBytes = 16 << 10
	readTimeout    = 10 * time.Second
	// codeTimeout bounds the wait behind wrong codes from the same address.
	codeTimeout  = 20 * time.Second
	writeTimeout = codeTimeout + 10*time.Second
	idleTimeout  = time.Minute
	// stopTimeout is how long answers that are under way get when the server stops.
	stopTimeout = 2 * time.Second
)

// Config describes the page.
type Config struct {
	Room  *room.Room
	Codes *admission.Codes
	// CookieKey signs the cookies.
	CookieKey []byte
	// ClassCodes are all that the class has had. A browser that joined with one of them stays the same voter.
	ClassCodes []string
	// URL is the address that students are given.
	URL *url.URL
	// Certificate, if set, makes the server speak HTTPS.
	Certificate *tls.Certificate
	// Connections bounds the open connections.
	Connections int
	Log         *slog.Logger
}

// Server serves the page.
type Server struct {
	Config
	http *http.Server
	// localOnly says that being on this machine is all that a voter needs.
	localOnly bool
}

// Start serves the page until [Server.Stop]. It calls failed if it cannot go on.
func Start(listener net.Listener, config Config, failed func(error)) (*Server, error) {
	s := &Server{Config: config, localOnly: admission.IsLoopback(listener.Addr()) && !config.Codes.Needed()}
	routes := http.NewServeMux()
	routes.HandleFunc("GET /{$}", s.home)
	routes.HandleFunc("POST /join", s.join)
	routes.HandleFunc("POST /ballot", s.signedIn(s.edit))
	routes.HandleFunc("POST /leave", s.signedIn(s.leave))
	// Reloading a page that a form led to must not be a dead end.
	for _, path := range []string{"/join", "/ballot", "/leave"} {
		routes.HandleFunc("GET "+path, func(w http.ResponseWriter, _ *http.Request) { goHome(w) })
	}
	sameOrigin := http.NewCrossOriginProtection()
	if err := sameOrigin.AddTrustedOrigin(config.URL.Scheme + "://" + config.URL.Host); err != nil {
		return nil, err
	}

	limit := &admission.ConnectionLimit{Most: config.Connections}
	s.http = &http.Server{
		Handler:     s.protect(sameOrigin.Handler(routes)),
		ReadTimeout: readTimeout, WriteTimeout: writeTimeout, IdleTimeout: idleTimeout, MaxHeaderBytes: maxHeaderBytes,
		ErrorLog: slog.NewLogLogger(config.Log.Handler(), slog.LevelWarn),
		ConnState: func(conn net.Conn, state http.ConnState) {
			switch state {
			case http.StateNew:
				limit.Add(conn)
			case http.StateClosed:
				limit.Remove(conn)
			}
		},
	}
	if config.Certificate != nil {
		// Without HTTP/2 a connection has one request at a time, so the limit on connections bounds those too.
		listener = tls.NewListener(listener, &tls.Config{Certificates: []tls.Certificate{*config.Certificate}, NextProtos: []string{"http/1.1"}})
	}
	go func() {
		if err := s.http.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
			failed(err)
		}
	}()
	return s, nil
}

// Stop closes every connection.
func (s *Server) Stop() {
	ctx, cancel := context.WithTimeout(context.Background(), stopTimeout)
	defer cancel()
	if s.http.Shutdown(ctx) != nil {
		_ = s.http.Close()
	}
}

// protect applies what every request needs.
func (s *Server) protect(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		header := w.Header()
		header.Set("Content-Security-Policy", contentPolicy())
		header.Set("X-Content-Type-Options", "nosniff")
		header.Set("Cache-Control", "no-store")
		// With no-referrer a browser sends "Origin: null", and the form would look cross-site.
		header.Set("Referrer-Policy", "same-origin")
		if s.localOnly && !s.knownHost(r.Host) {
			http.Error(w, "This page is only served at "+s.URL.String(), http.StatusMisdirectedRequest)
			return
		}
		r.Body = http.MaxBytesReader(w, r.Body, maxBodyBytes)
		err := r.ParseForm()
		if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge || r.ContentLength > maxBodyBytes {
			http.Error(w, "The form is too large.", http.StatusRequestEntityTooLarge)
			return
		}
		if err != nil {
			http.Error(w, "The form cannot be read.", http.StatusBadRequest)
			return
		}
		next.ServeHTTP(w, r)
	})
}

// knownHost refuses another site's name that was pointed at this machine (DNS rebinding).
func (s *Server) knownHost(host string) bool {
	name := (&url.URL{Host: host}).Hostname()
	_, err := netip.ParseAddr(name)
	return err == nil || strings.EqualFold(name, "localhost") || strings.EqualFold(name, s.URL.Hostname())
}

func goHome(w http.ResponseWriter) { redirect(w, "./") }

// redirect takes a relative address, so that it also works behind a proxy that adds a path.
func redirect(w http.ResponseWriter, address string) {
	w.Header().Set("Location", address)
	w.WriteHeader(http.StatusSeeOther)
}
