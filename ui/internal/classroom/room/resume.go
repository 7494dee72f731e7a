package room

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"clc/profiles"
	"clc/ui/internal/classroom/storage"
	"clc/ui/internal/words"
)

// resumePolls takes up the polls of a class that was saved.
func (r *Room) resumePolls(contents storage.Contents) error {
	folder, err := filepath.Abs(r.OutputFolder)
	if err != nil {
		return err
	}
	load := func(saved storage.Poll) votes {
		v := newVotes(saved.Election.Profile, filepath.Join(folder, filepath.Base(saved.File)))
		v.setElection(saved.Election.Profile)
		return v
	}
	for _, saved := range r.class.Earlier {
		if saved.Round == 0 {
			r.earlier = append(r.earlier, new(load(saved)).poll(saved, true))
		}
	}
	if r.class.Poll.Number > 0 {
		r.votes = load(r.class.Poll)
	}
	switch {
	case r.class.Poll.Open:
		return r.resumeOpenPoll(contents)
	case contents.BallotsFault != nil && !r.CloseLostPoll:
		return fmt.Errorf("%w. Restore the folder from one copy, or start once with --close-poll to go on without that poll, whose votes stay in its .clc file", contents.BallotsFault)
	}
	if _, err := os.Stat(r.votes.path); r.class.Poll.Number > 0 && errors.Is(err, fs.ErrNotExist) {
		return writePollFile(r.votes.path, r.votes.election)
	}
	return nil
}

// resumeOpenPoll leaves the poll's file alone unless the class folder has every vote.
func (r *Room) resumeOpenPoll(contents storage.Contents) error {
	v, fault := &r.votes, contents.BallotsFault
	filed, err := readPollFile(v.path)
	if err != nil || !slices.Equal(filed.Options, v.blank.Options) {
		filed = v.blank
	}
	if fault == nil && countOf(filed) > len(contents.Ballots) {
		fault = fmt.Errorf("ballots.db has %s, which is too few", words.Count(len(contents.Ballots), "vote"))
	}
	switch {
	case fault == nil:
		v.saved = contents.Ballots
		v.setElection(anonymous(v.blank, v.saved))
		r.barNewcomers()
		return writePollFile(v.path, v.election)
	case r.CloseLostPoll:
		r.closeWith(filed, contents.Confirmed)
		return nil
	}
	outcome := "close the poll with those votes"
	if r.class.Poll.Round > 0 {
		outcome = "give up this round of the game, which must then be played again"
	}
	return fmt.Errorf("%w, so the open poll cannot go on. %s has %s%s, and is left as it is. Restore ballots.db, or start once with --close-poll to %s",
		fault, v.path, words.Count(countOf(filed), "vote"), ofConfirmed(filed, contents.Confirmed), outcome)
}

func ofConfirmed(filed *profiles.Profile, confirmed int) string {
	if countOf(filed) >= confirmed {
		return ""
	}
	return fmt.Sprintf(" of the %d that were confirmed", confirmed)
}

// closeWith closes the poll with the ballots of its file, which does not say who voted.
func (r *Room) closeWith(filed *profiles.Profile, confirmed int) {
	v := &r.votes
	v.setElection(v.blank.Edited(func(p *profiles.Profile) { p.Ballots = filed.Ballots }))
	r.class.Poll.Open, r.class.Poll.Election.Profile = false, v.election
	r.Notes = append(r.Notes, fmt.Sprintf("The poll is closed with %s%s, from %s.", words.Count(v.count, "vote"), ofConfirmed(filed, confirmed), v.path))
	if poll := &r.class.Poll; poll.Round > 0 {
		r.Notes = append(r.Notes, fmt.Sprintf("It was round %d of the game, which cannot be scored and must be played again.", poll.Round))
		poll.Round, poll.Method = 0, ""
	}
}

// barNewcomers keeps a corrected name from voting twice. Nothing says which new name stands for which old one.
func (r *Room) barNewcomers() {
	v, listed := &r.votes, 0
	newcomers, names := map[string]bool{}, []string{}
	for _, person := range r.class.Roster {
		switch id := person.ID(); {
		case v.saved[id] != nil:
			listed++
		case person.AddedDuring == r.class.Poll.Number:
			newcomers[id], names = true, append(names, person.Name)
		}
	}
	if listed < len(v.saved) && len(names) > 0 {
		const mostNames = 30
		v.newcomers = newcomers
		r.Notes = append(r.Notes, "The open poll keeps a vote from someone who is not on the roster now, so "+words.List(names, mostNames)+
			" cannot vote in it. Restart the poll to let everyone vote.")
	}
}
