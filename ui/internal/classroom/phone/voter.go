package phone

import (
	"context"
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"encoding/base64"
	"net/http"
	"strconv"
	"strings"
	"time"

	"clc/ui/internal/classroom/admission"
)

// cookieLife outlasts a week's homework.
const cookieLife = 30 * 24 * time.Hour

// voter is who a browser is taken to be: someone on the roster or, without one, just that browser.
type voter struct {
	id string
	// name is empty without a roster.
	name string
}

func (s *Server) sign(parts ...string) string {
	mac := hmac.New(sha256.New, s.CookieKey)
	mac.Write([]byte(strings.Join(parts, "\x00")))
	return base64.RawURLEncoding.EncodeToString(mac.Sum(nil))
}

// cookieName differs between classes, because browsers share a host's cookies among its ports.
func (s *Server) cookieName() string { return "clc-" + s.sign("name")[:8] }

// cookieValue also signs the code that let the voter in and their sign-outs so far, so that a change to either ends it.
func (s *Server) cookieValue(id, classCode string) string {
	person, _ := s.Codes.Person(id)
	parts := []string{"cookie", id, person.Code, admission.PlainCode(classCode)}
	if n := s.Room.SignOuts(id); n > 0 {
		parts = append(parts, strconv.Itoa(n))
	}
	return base64.RawURLEncoding.EncodeToString([]byte(id)) + "." + s.sign(parts...)
}

// formToken is in every form of a voter's, and no other site can know it.
func (s *Server) formToken(v voter) string { return s.sign("form", v.id) }

func (s *Server) setCookie(w http.ResponseWriter, suffix, value string, maxAge int) {
	http.SetCookie(w, &http.Cookie{
		Name: s.cookieName() + suffix, Value: value, MaxAge: maxAge, HttpOnly: true, SameSite: http.SameSiteLaxMode, Secure: s.URL.Scheme == "https",
	})
}

// readCookie returns a cookie's value, and the text before its signature, which is not checked yet.
func (s *Server) readCookie(r *http.Request, suffix string) (value, text string) {
	cookie, err := r.Cookie(s.cookieName() + suffix)
	if err != nil {
		return "", ""
	}
	encoded, _, _ := strings.Cut(cookie.Value, ".")
	decoded, _ := base64.RawURLEncoding.DecodeString(encoded)
	return cookie.Value, string(decoded)
}

// recognise returns the voter whose cookie the request has.
func (s *Server) recognise(r *http.Request) (voter, bool) {
	return s.recogniseUnder(r, s.Codes.Class())
}

func (s *Server) recogniseUnder(r *http.Request, classCode string) (voter, bool) {
	value, id := s.readCookie(r, "")
	if !hmac.Equal([]byte(value), []byte(s.cookieValue(id, classCode))) {
		return voter{}, false
	}
	person, listed := s.Codes.Person(id)
	return voter{id, person.Name}, listed || !s.Codes.Personal()
}

// admit gives a browser its cookie. person is empty without a roster.
func (s *Server) admit(w http.ResponseWriter, r *http.Request, person admission.Person) voter {
	v := voter{person.ID(), person.Name}
	if !s.Codes.Personal() {
		v = s.browser(r)
	}
	s.setCookie(w, "", s.cookieValue(v.id, s.Codes.Class()), int(cookieLife.Seconds()))
	return v
}

// browser returns who a browser was under any code of the class, or else a new voter.
func (s *Server) browser(r *http.Request) voter {
	for _, code := range s.ClassCodes {
		if v, known := s.recogniseUnder(r, code); known {
			return v
		}
	}
	return voter{id: "browser " + rand.Text()}
}

func (s *Server) join(w http.ResponseWriter, r *http.Request) {
	s.checkCode(w, r, r.PostForm.Get("code"))
}

func (s *Server) checkCode(w http.ResponseWriter, r *http.Request, code string) {
	peer := admission.PeerAt(r.RemoteAddr)
	ctx, cancel := context.WithTimeout(r.Context(), codeTimeout)
	defer cancel()
	switch person, right := s.Codes.Try(ctx, peer, code); {
	case right:
		s.admit(w, r, person)
		goHome(w)
	case ctx.Err() != nil:
		s.refuse(w, &problem{http.StatusTooManyRequests, "Many wrong codes are coming from your network. Please try again."})
	default:
		s.Log.Warn("wrong code", "address", peer.Host)
		s.refuse(w, &problem{http.StatusForbidden, "That code is not right. Check it and try again."})
	}
}

func (s *Server) leave(w http.ResponseWriter, _ *http.Request, v voter) {
	// If this cannot be saved, the teacher is told, and it still holds until a restart.
	_ = s.Room.SignOut(v.id)
	s.setCookie(w, "", "", -1)
	s.forgetDraft(w)
	goHome(w)
}

// signedIn passes on a form only if it comes from a page that was made for this browser's voter.
func (s *Server) signedIn(handle func(http.ResponseWriter, *http.Request, voter)) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		v, known := s.recognise(r)
		if !known || !hmac.Equal([]byte(r.PostForm.Get("token")), []byte(s.formToken(v))) {
			s.render(w, page{
				Heading: "Nothing was sent", Again: "Start again",
				Problem: &problem{http.StatusForbidden, "This page is out of date, or your browser does not keep its cookie."},
			})
			return
		}
		handle(w, r, v)
	}
}
