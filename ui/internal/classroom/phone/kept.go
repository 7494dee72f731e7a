package phone

import (
	"crypto/hmac"
	"encoding/base64"
	"fmt"
	"net/http"
	"strconv"
	"strings"

	"clc/ui/internal/classroom/room"
)

// Every form is answered with a redirect, and what the next page needs goes in a
// cookie. So Back and Reload show the present state, and no address has a ranking.
const draftCookie, problemCookie = "-draft", "-problem"

// unsent is a ranking that is being edited.
type unsent struct {
	ranking draft
	// touched is the option that the last tap was on, or -1. rearranged says that the tap did more than rank it.
	touched    int
	rearranged bool
}

// problem is why a form came to nothing.
type problem struct {
	status int
	Text   string
}

// signed returns the value of a cookie that gives its text back only for the same purpose.
func (s *Server) signed(purpose, text string) string {
	return base64.RawURLEncoding.EncodeToString([]byte(text)) + "." + s.sign(purpose, text)
}

func (s *Server) readSigned(r *http.Request, suffix, purpose string) (string, bool) {
	value, text := s.readCookie(r, suffix)
	return text, hmac.Equal([]byte(value), []byte(s.signed(purpose, text)))
}

// draftPurpose ends a draft with its poll, or as soon as any device sends another ballot.
func draftPurpose(v voter, voting room.Voting) string {
	var sent draft
	if voting.Ballot != nil {
		sent = voting.Ballot.Ranking
	}
	return fmt.Sprintf("draft %q %d %s", v.id, voting.Poll.Number, sent)
}

func (s *Server) keepDraft(w http.ResponseWriter, v voter, voting room.Voting, u unsent) {
	s.setCookie(w, draftCookie, s.signed(draftPurpose(v, voting), fmt.Sprintf("%s %d %t", u.ranking, u.touched, u.rearranged)), 0)
}

func (s *Server) forgetDraft(w http.ResponseWriter) { s.setCookie(w, draftCookie, "", -1) }

// keptDraft returns nil if there is none.
func (s *Server) keptDraft(r *http.Request, v voter, voting room.Voting) *unsent {
	text, ok := s.readSigned(r, draftCookie, draftPurpose(v, voting))
	if !ok {
		return nil
	}
	parts := strings.Split(text, " ")
	ranking, _ := parseDraft(parts[0], len(voting.Poll.Blank.Options))
	touched, _ := strconv.Atoi(parts[1])
	return &unsent{ranking, touched, parts[2] == "true"}
}

// refuse has the next page tell of a problem.
func (s *Server) refuse(w http.ResponseWriter, p *problem) {
	s.setCookie(w, problemCookie, s.signed("problem", fmt.Sprint(p.status, " ", p.Text)), 0)
	goHome(w)
}

// takeProblem returns a problem only once, since it may not hold any longer when the page is next shown.
func (s *Server) takeProblem(w http.ResponseWriter, r *http.Request) *problem {
	text, ok := s.readSigned(r, problemCookie, "problem")
	if !ok {
		return nil
	}
	s.setCookie(w, problemCookie, "", -1)
	digits, text, _ := strings.Cut(text, " ")
	status, _ := strconv.Atoi(digits)
	return &problem{status, text}
}
