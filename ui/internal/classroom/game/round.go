package game

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"clc/engine"
	"clc/engine/exact"
	"clc/engine/lab"
	"clc/engine/methods"
	"clc/profiles"
	"clc/profiles/formats"
	"clc/ui/internal/classroom/storage"
)

// Round is a closed round.
type Round struct {
	// Number counts from 1.
	Number int
	Method methods.Method
	// Election is what was counted. It names no player.
	Election *profiles.Profile
	// Outcome has no places if there was nothing to count.
	Outcome *methods.Outcome
	// Sincere has the winners if the same voters had all been sincere.
	Sincere []int
	// Plays is keyed by the player's ID.
	Plays map[string]Play
}

// Play is what one player did in a round.
type Play struct {
	Bloc   int
	Ballot *profiles.Ballot
	// Tactic and Effect are empty for a sincere vote.
	Tactic lab.Tactic
	Effect Effect
	Points float64
}

// Effect is what a tactic did for the players of one bloc who used it. It compares
// the round with one in which they alone were sincere instead.
type Effect string

// The effects.
const (
	Paid      Effect = "paid"
	NoGain    Effect = "no gain"
	Backfired Effect = "backfired"
)

// Use is the players of a round who have a tactic and its effect in common.
type Use struct {
	Tactic  lab.Tactic
	Effect  Effect
	Players int
}

// With returns the game with one more round.
func (g *Game) With(saved storage.Round) (*Game, error) {
	round := &Round{Number: len(g.Rounds) + 1, Plays: map[string]Play{}}
	err := g.read(round, saved)
	if err == nil {
		err = g.score(round)
	}
	if err != nil {
		return nil, fmt.Errorf("round %d cannot be counted: %w", round.Number, err)
	}
	next := *g
	next.Rounds = append(slices.Clip(g.Rounds), round)
	return &next, nil
}

func (g *Game) read(round *Round, saved storage.Round) (err error) {
	if round.Method, err = methods.Find(saved.Method); err != nil {
		return err
	}
	for id, play := range saved.Plays {
		ballot, _, err := formats.ParseBallot(play.Ballot, g.Election.Options, false)
		if err != nil {
			return err
		}
		round.Plays[id] = Play{Bloc: play.Bloc, Ballot: ballot}
	}
	return nil
}

func (g *Game) score(round *Round) (err error) {
	round.Election = g.electionOf(round, func(Play) bool { return false })
	if round.Outcome, err = count(round.Method, round.Election); err != nil {
		return err
	}
	sincere, err := count(round.Method, g.electionOf(round, func(Play) bool { return true }))
	if err != nil {
		return err
	}
	round.Sincere = sincere.Winners()
	for id, play := range round.Plays {
		truth := g.sincere(round.Method, play.Bloc)
		play.Tactic = lab.TacticOf(partRead(round.Method, truth), partRead(round.Method, play.Ballot), len(g.Election.Options), round.Sincere)
		if round.Method.ID == pluralityID && play.Tactic != "" {
			play.Tactic = pluralityTactic(truth, play.Ballot, len(g.Election.Options), round.Sincere)
		}
		play.Points = g.points(play.Bloc, round.Outcome.Winners())
		round.Plays[id] = play
	}
	return g.judgeTactics(round)
}

// pluralityTactic needs the whole true ranking to tell a compromise. No other tactic exists where only first choices count.
func pluralityTactic(truth, cast *profiles.Ballot, options int, winners []int) lab.Tactic {
	isSecondChoice := len(truth.Ranking) > 2 && len(cast.Ranking) > 0 && slices.Contains(truth.Ranking[1], cast.Ranking[0][0])
	if isSecondChoice || lab.TacticOf(truth, cast, options, winners) == lab.Compromising {
		return lab.Compromising
	}
	return lab.Other
}

func (g *Game) judgeTactics(round *Round) error {
	type group struct {
		bloc   int
		tactic lab.Tactic
	}
	effects := map[group]Effect{}
	for id, play := range round.Plays {
		own := group{play.Bloc, play.Tactic}
		if play.Tactic != "" && effects[own] == "" {
			without, err := count(round.Method, g.electionOf(round, func(p Play) bool { return group{p.Bloc, p.Tactic} == own }))
			if err != nil {
				return err
			}
			effects[own] = []Effect{Backfired, NoGain, Paid}[1+cmp.Compare(play.Points, g.points(play.Bloc, without.Winners()))]
		}
		play.Effect = effects[own]
		round.Plays[id] = play
	}
	return nil
}

// electionOf returns the round's ballots, with sincere ones in place of some.
func (g *Game) electionOf(round *Round, isReplaced func(Play) bool) *profiles.Profile {
	method, blocs := round.Method, g.Election.Ballots
	cast := make([][]*profiles.Ballot, len(blocs))
	for _, play := range round.Plays {
		if isReplaced(play) {
			play.Ballot = g.sincere(method, play.Bloc)
		}
		cast[play.Bloc] = append(cast[play.Bloc], play.Ballot)
	}
	p := &profiles.Profile{Title: Title(round.Number, method), Options: g.Election.Options}
	if method.NeedsGrades {
		p.Scale = &profiles.Scale{Highest: exact.Int(int64(len(p.Options) - 1))}
	}
	if variant, isCLC := method.Variant(); isCLC {
		p.Method.Variant = variant
	}
	texts := map[*profiles.Ballot]string{}
	for bloc, ballots := range cast {
		weight := exact.Int(1)
		if g.Fill {
			if len(ballots) == 0 {
				ballots = append(ballots, g.sincere(method, bloc))
			}
			weight = blocs[bloc].Weight.Quo(exact.Int(int64(len(ballots))))
		}
		for _, b := range ballots {
			b = g.counted(method, b, weight)
			texts[b] = formats.FormatBallot(b, p.Options)
		}
	}
	p.Ballots = slices.SortedFunc(maps.Keys(texts), func(a, b *profiles.Ballot) int { return cmp.Compare(texts[a], texts[b]) })
	return p.Grouped()
}

func count(method methods.Method, p *profiles.Profile) (*methods.Outcome, error) {
	if len(p.Ballots) == 0 {
		return new(methods.Outcome), nil
	}
	scores, err := p.Scores()
	if err != nil {
		return nil, err
	}
	outcome, err := method.Count(context.Background(), methods.NewElection(p, scores))
	if errors.Is(err, engine.ErrNoVoters) {
		return new(methods.Outcome), nil
	}
	return outcome, err
}

// Uses returns the tactics of the round, the most common first, and how many players used any.
func (r *Round) Uses() (uses []Use, insincere int) {
	players := map[Use]int{}
	for _, play := range r.Plays {
		if play.Tactic != "" {
			players[Use{Tactic: play.Tactic, Effect: play.Effect}]++
			insincere++
		}
	}
	for use, n := range players {
		uses = append(uses, Use{use.Tactic, use.Effect, n})
	}
	slices.SortFunc(uses, func(a, b Use) int {
		return cmp.Or(b.Players-a.Players, cmp.Compare(a.Tactic, b.Tactic), cmp.Compare(a.Effect, b.Effect))
	})
	return uses, insincere
}
