// Package game has the rules of the strategy game: the true preferences that
// are dealt, how a round is counted and scored, and what each tactic gained.
package game

import (
	"errors"
	"fmt"
	"slices"

	"clc/engine/exact"
	"clc/profiles"
	"clc/ui/internal/classroom/storage"
	"clc/ui/internal/explain"
)

// The limits keep a ballot short, and the many counts of a round quick under any method.
const mostOptions, mostBlocs = 10, 1000

// Game is a game with its closed rounds. It is never changed, only replaced.
type Game struct {
	// Election has a line for each bloc: the voters who share a true preference.
	Election *profiles.Profile
	Names    explain.Names
	// Fill keeps the blocs at their sizes. See [storage.Game].
	Fill   bool
	Rounds []*Round
}

// Blocs returns the election that a game on p is played on: its rankings, the most common first.
func Blocs(p *profiles.Profile) (*profiles.Profile, error) {
	blocs := &profiles.Profile{Title: p.Title, Options: p.Options}
	for b := range p.CountedBallots() {
		if len(b.Ranking) > 0 {
			blocs.Ballots = append(blocs.Ballots, &profiles.Ballot{Weight: b.Weight, Ranking: b.Ranking, Approved: b.Approved, HasCutoff: b.HasCutoff})
		}
	}
	blocs = blocs.Grouped()
	switch {
	case len(p.Matrices) > 0 || slices.ContainsFunc(p.Ballots, func(b *profiles.Ballot) bool { return len(b.Relation) > 0 }):
		return nil, errors.New("a game needs rankings to deal, and this election has votes on pairs")
	case len(p.Options) < 2 || len(p.Options) > mostOptions:
		return nil, fmt.Errorf("a game takes 2 to %d options", mostOptions)
	case len(blocs.Ballots) < 2 || len(blocs.Ballots) > mostBlocs:
		return nil, fmt.Errorf("a game takes 2 to %d different rankings", mostBlocs)
	}
	slices.SortStableFunc(blocs.Ballots, func(a, b *profiles.Ballot) int { return b.Weight.Cmp(a.Weight) })
	return blocs, nil
}

// New counts the rounds of a saved game.
func New(saved storage.Game) (*Game, error) {
	g := &Game{Election: saved.Election.Profile, Names: explain.NewNames(saved.Election.Options), Fill: saved.Fill}
	for _, round := range saved.Rounds {
		var err error
		if g, err = g.With(round); err != nil {
			return nil, err
		}
	}
	return g, nil
}

// All is [New] for several.
func All(saved []storage.Game) (games []*Game, err error) {
	games = make([]*Game, len(saved))
	for k, record := range saved {
		if games[k], err = New(record); err != nil {
			return nil, err
		}
	}
	return games, nil
}

// NextBloc returns the bloc for one more player. By Sainte-Laguë's rule the
// players are in proportion whenever the dealing stops.
func (g *Game) NextBloc(dealt map[string]int) int {
	players := make([]int64, len(g.Election.Ballots))
	for _, bloc := range dealt {
		players[bloc]++
	}
	claim := func(bloc int) exact.Number {
		return g.Election.Ballots[bloc].Weight.Quo(exact.Int(2*players[bloc] + 1))
	}
	next := 0
	for bloc := range players {
		if claim(bloc).Cmp(claim(next)) > 0 {
			next = bloc
		}
	}
	return next
}

// points gives a bloc one for each option that it likes less than the winner, and the mean of that for a tie.
func (g *Game) points(bloc int, winners []int) float64 {
	below := 0
	for _, winner := range winners {
		for x := range g.Election.Options {
			if x != winner && g.Election.Ballots[bloc].Compare(winner, x, profiles.UnlistedBelow) == profiles.Above {
				below++
			}
		}
	}
	return float64(below) / float64(max(len(winners), 1))
}

// Total adds up a player's points in the first rounds.
func (g *Game) Total(id string, rounds int) (points float64) {
	for _, round := range g.Rounds[:rounds] {
		points += round.Plays[id].Points
	}
	return points
}
