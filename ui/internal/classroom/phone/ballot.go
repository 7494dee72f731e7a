package phone

import (
	"errors"
	"net/http"
	"strconv"

	"clc/profiles"
	"clc/ui/internal/classroom/admission"
	"clc/ui/internal/classroom/room"
	"clc/ui/internal/words"
)

// home shows the poll as it stands for this voter.
func (s *Server) home(w http.ResponseWriter, r *http.Request) {
	v, known := s.recognise(r)
	// The QR code carries the class code. A personal one is not taken from a
	// link, with which someone could make another's vote their own.
	linked := r.Form.Has("code") && !s.Codes.Personal()
	switch {
	case linked && known:
		goHome(w)
	case linked:
		s.checkCode(w, r, r.Form.Get("code"))
	case known:
		s.showPoll(w, r, v)
	case s.Codes.Needed():
		s.render(w, page{Heading: "Join the class", CodeLabel: s.Codes.Label(), Problem: s.takeProblem(w, r)})
	default:
		s.showPoll(w, r, s.admit(w, r, admission.Person{}))
	}
}

func (s *Server) showPoll(w http.ResponseWriter, r *http.Request, v voter) {
	s.Room.SeenOnPhone(v.id)
	p := page{Heading: "Class poll", Name: v.name, Token: s.formToken(v), Problem: s.takeProblem(w, r)}
	voting, err := s.Room.VotingFor(v.id)
	switch earlier := findPoll(voting.Earlier, r.Form.Get("poll")); {
	case err != nil:
		if p.Problem == nil {
			p.Problem = problemOf(err)
		}
		p.Again = "Check again"
	case earlier != nil:
		p.Heading, p.Status, p.Again = words.Clean(earlier.Blank.Title), "This is an earlier poll.", "Go to the latest poll"
		p.Result = newResult(earlier)
	case r.Form.Get("poll") == gameLink && voting.Game != nil:
		p.Heading, p.Game, p.Again = "Strategy game", newGamePage(voting, v.id), "Go to the latest poll"
	case voting.Poll == nil:
		p.Status, p.Again = "No poll is open yet.", "Check again"
	default:
		p.showLatest(voting, voting.Poll.OrderFor(v.id), s.keptDraft(r, v, voting))
		if voting.Poll.Round > 0 {
			p.Game = newGamePage(voting, v.id)
		}
	}
	p.Earlier = newLinks(voting.Earlier)
	if voting.Game != nil && p.Game == nil {
		p.Earlier = append(p.Earlier, link{gameLink, "Strategy game"})
	}
	s.render(w, p)
}

func findPoll(polls []*room.Poll, number string) *room.Poll {
	for _, poll := range polls {
		if strconv.Itoa(poll.Number) == number {
			return poll
		}
	}
	return nil
}

// showLatest fills in the page. kept is nil unless the voter has begun to rank or to revise.
func (p *page) showLatest(voting room.Voting, order []int, kept *unsent) {
	poll := voting.Poll
	p.Heading = words.Clean(poll.Blank.Title)
	switch {
	case !poll.Open && poll.Round > 0:
		p.Heading, p.Again = "Strategy game", "Check for the next round"
	case !poll.Open && voting.Voted:
		p.Status, p.Again = "The poll has closed, and your vote is counted.", "Check for a new poll"
	case !poll.Open:
		p.Status, p.Again = "The poll has closed.", "Check for a new poll"
	case voting.Barred != nil:
		p.Status, p.Again = words.Sentence(voting.Barred), "Check again"
	case kept != nil:
		p.Editor = newEditor(voting, order, *kept)
	case voting.Ballot == nil:
		p.Editor = newEditor(voting, order, unsent{touched: -1})
	default:
		p.Saved, p.Again = newSaved(poll, voting.Ballot), "Update the result"
		if poll.Hidden() {
			p.Again = "Check for the result"
		}
	}
	if poll.Open && poll.Restarted && !voting.Voted {
		p.Status = "This poll was restarted. Votes from before do not count."
	}
	if !poll.Hidden() {
		p.Result = newResult(poll)
	}
}

// problemOf says why a request came to nothing.
func problemOf(why error) *problem {
	status := http.StatusConflict
	switch {
	case errors.Is(why, room.ErrRemoved):
		status = http.StatusForbidden
	case errors.Is(why, room.ErrNotSaved), errors.Is(why, room.ErrStopped), errors.Is(why, room.ErrEnded):
		status = http.StatusServiceUnavailable
	}
	return &problem{status, words.Sentence(why)}
}

// moves are the buttons that act on one option, by their names in the form.
var moves = map[string]func(draft, int) draft{
	"rank": draft.ranked, "up": draft.raised, "tie": draft.tied, "untie": draft.untied, "drop": draft.without,
}

// edit applies the button that was pressed to the draft in the form.
func (s *Server) edit(w http.ResponseWriter, r *http.Request, v voter) {
	form := r.PostForm
	if form.Has("cancel") {
		s.forgetDraft(w)
		goHome(w)
		return
	}
	number, _ := strconv.Atoi(form.Get("poll"))
	voting, err := s.Room.VotingFor(v.id)
	if refusal := s.Room.MayVote(v.id, number); refusal != nil {
		s.refuse(w, problemOf(refusal))
		return
	}
	if err != nil || voting.Poll == nil || voting.Poll.Number != number {
		goHome(w)
		return
	}
	options := len(voting.Poll.Blank.Options)
	ranking, ok := parseDraft(form.Get("ranking"), options)
	if !ok {
		http.Error(w, "The ranking cannot be read.", http.StatusBadRequest)
		return
	}
	next := unsent{ranking: ranking, touched: -1}
	switch {
	case form.Has("send"):
		s.send(w, v, voting, next)
		return
	case form.Has("clear"):
		next.ranking = nil
	case form.Has("revise") && voting.Ballot != nil:
		// The page may be older than a vote from another device.
		next.ranking = voting.Ballot.Ranking
	}
	for name, move := range moves {
		if option, ok := parseOption(form.Get(name), options); ok {
			next = unsent{ranking: move(ranking, option), touched: option, rearranged: name != "rank"}
			break
		}
	}
	s.keepDraft(w, v, voting, next)
	if mayScroll(voting.Poll) && next.touched >= 0 {
		redirect(w, "./#touched")
		return
	}
	goHome(w)
}

// send confirms a vote only once it is on disk.
func (s *Server) send(w http.ResponseWriter, v voter, voting room.Voting, u unsent) {
	failure := &problem{http.StatusUnprocessableEntity, "Tap at least one option before you send."}
	if len(u.ranking) > 0 {
		err := s.Room.Vote(v.id, voting.Poll.Number, &profiles.Ballot{Ranking: u.ranking})
		if err == nil {
			s.forgetDraft(w)
			goHome(w)
			return
		}
		failure = problemOf(err)
	}
	s.keepDraft(w, v, voting, u)
	s.refuse(w, failure)
}
