package phone

import (
	"fmt"
	"strings"

	"clc/profiles"
	"clc/ui/internal/classroom/room"
	"clc/ui/internal/words"
)

// mayScroll reports whether a small phone may need scrolling to show a poll's options. A round has its briefing above them.
func mayScroll(poll *room.Poll) bool {
	const inView, inViewOfRound = 6, 3
	return len(poll.Blank.Options) > inView || poll.Round > 0 && len(poll.Blank.Options) > inViewOfRound
}

// editor is a ballot being ranked. Its options never change their places on the page, so a second tap meets the same one.
type editor struct {
	Poll    int
	Ranking string
	// Summary is the ranking in a line, and News what the last tap did.
	Summary, News string
	Options       []choice
	// Revising says that there is a saved ballot to go back to.
	Revising bool
	// Settling ignores taps for a moment, because something else may now be under the finger.
	Settling bool
}

// saved is the ballot that counts.
type saved struct {
	Poll   int
	Ranked []choice
}

type choice struct {
	Option int
	Name   string
	// Place is 0 for an option that is left out. Tied options share theirs.
	Place int
	// First is set for the first of all, and Follows for a tied one after the first of its group.
	Tied, First, Follows bool
	Touched              bool
}

func rankedChoices(ranking draft, options []profiles.Option) (ranked []choice) {
	for _, group := range ranking {
		place := len(ranked) + 1
		for k, option := range group {
			ranked = append(ranked, choice{
				Option: option, Place: place, Name: words.Clean(options[option].Name()),
				Tied: len(group) > 1, First: len(ranked) == 0, Follows: k > 0,
			})
		}
	}
	return ranked
}

func newSaved(poll *room.Poll, ballot *profiles.Ballot) *saved {
	return &saved{poll.Number, rankedChoices(ballot.Ranking, poll.Blank.Options)}
}

func newEditor(voting room.Voting, order []int, u unsent) *editor {
	options := voting.Poll.Blank.Options
	e := &editor{
		Poll: voting.Poll.Number, Ranking: u.ranking.String(), Revising: voting.Ballot != nil,
		Settling: u.rearranged || u.touched >= 0 && mayScroll(voting.Poll),
	}
	choices := make([]choice, len(options))
	for option := range options {
		choices[option] = choice{Option: option, Name: words.Clean(options[option].Name())}
	}
	var summary strings.Builder
	for _, c := range rankedChoices(u.ranking, options) {
		choices[c.Option] = c
		if c.Follows {
			summary.WriteString(" = ")
		} else if !c.First {
			summary.WriteString(" > ")
		}
		summary.WriteString(c.Name)
	}
	e.Summary = summary.String()
	if u.touched >= 0 {
		choices[u.touched].Touched = true
		e.News = choices[u.touched].Standing()
	}
	for _, option := range order {
		e.Options = append(e.Options, choices[option])
	}
	return e
}

// Standing says where an option stands, which is all that a screen reader's user hears of a tap.
func (c choice) Standing() string {
	switch {
	case c.Place == 0:
		return c.Name + " is left out."
	case c.Tied:
		return fmt.Sprintf("%s is tied in place %d.", c.Name, c.Place)
	}
	return fmt.Sprintf("%s is in place %d.", c.Name, c.Place)
}
