package phone

import (
	"slices"

	"clc/ui/internal/classroom/game"
	"clc/ui/internal/classroom/room"
)

// gameLink stands for the game where an address names an earlier poll.
const gameLink = "game"

// gamePage is the strategy game as one player sees it.
type gamePage struct {
	Preference string
	// Briefing and Shares are for an open round.
	Briefing, Shares []string
	// Player is what the scores call a phone that has no name.
	Player string
	// Rounds has those that are closed, the latest first.
	Rounds []roundResult
}

type roundResult struct {
	Title, Verdict, Report string
	Standings              []string
}

func newGamePage(voting room.Voting, id string) *gamePage {
	g := voting.Game
	p := &gamePage{Player: game.PhoneName(id)}
	if voting.Bloc != room.NoBloc {
		p.Preference = g.Preference(voting.Bloc)
	}
	if poll := voting.Poll; poll.Open && poll.Round > 0 {
		p.Briefing, p.Shares = g.Briefing(poll.Method, voting.Bloc), g.Shares()
	}
	for _, round := range slices.Backward(g.Rounds) {
		p.Rounds = append(p.Rounds, roundResult{game.Title(round.Number, round.Method), g.Verdict(round.Outcome.Winners()), g.Report(round, id), g.Standings(round)})
	}
	return p
}
