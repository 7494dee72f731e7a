package room

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"sync"

	"clc/engine/methods"
	"clc/profiles"
	"clc/ui/internal/classroom/game"
	"clc/ui/internal/classroom/storage"
)

// NoBloc is the bloc of one who has not been dealt a preference.
const NoBloc = -1

// deal says which bloc of the latest game each player is in.
type deal struct {
	storage.Deal
	// changes counts the players dealt, and saved how many of those are on disk.
	changes, saved int
	// saving is held while it is written. Take it before the room's mu.
	saving sync.Mutex
}

// resumeGames counts the saved games again.
func (r *Room) resumeGames(saved storage.Deal) (err error) {
	if r.games, err = game.All(r.class.Games); err != nil {
		return err
	}
	r.deal.Deal = storage.Deal{Game: len(r.games), Blocs: map[string]int{}}
	if saved.Game == len(r.games) {
		maps.Copy(r.deal.Blocs, saved.Blocs)
	}
	return nil
}

// latestGame returns nil if there is none. The caller holds r.mu or r.changing.
func (r *Room) latestGame() *game.Game {
	if len(r.games) == 0 {
		return nil
	}
	return r.games[len(r.games)-1]
}

// Games returns every game of the class, oldest first.
func (r *Room) Games() []*game.Game {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.games
}

// StartGame opens the first round of a new game on an election.
func (r *Room) StartGame(election *profiles.Profile, fill bool, method methods.Method) error {
	r.changing.Lock()
	defer r.changing.Unlock()
	blocs, err := game.Blocs(election)
	if err != nil {
		return err
	}
	class, record := r.class, storage.Game{Election: storage.Election{Profile: blocs}, Fill: fill}
	class.Games = append(slices.Clip(class.Games), record)
	g, err := game.New(record)
	if err != nil {
		return err
	}
	return r.openRound(class, g, method, func() {
		r.games = append(slices.Clip(r.games), g)
		r.deal.Deal = storage.Deal{Game: len(r.games), Blocs: map[string]int{}}
	})
}

// OpenRound opens the next round of the latest game.
func (r *Room) OpenRound(method methods.Method) error {
	r.changing.Lock()
	defer r.changing.Unlock()
	if r.latestGame() == nil {
		return errors.New("no game has been started")
	}
	return r.openRound(r.class, r.latestGame(), method, nil)
}

func (r *Room) openRound(class storage.Class, g *game.Game, method methods.Method, begun func()) error {
	if class.Poll.Open {
		return errPollOpen
	}
	number := len(g.Rounds) + 1
	blank := &profiles.Profile{Title: game.Title(number, method), Options: g.Election.Options}
	return r.beginPoll(class, storage.Poll{Hidden: true, Round: number, Method: method.ID, Election: storage.Election{Profile: blank}}, begun)
}

// blocOf returns a student's bloc, and deals one if a round is open. The caller holds r.mu.
func (r *Room) blocOf(id string) int {
	if bloc, dealt := r.deal.Blocs[id]; dealt {
		return bloc
	}
	if !r.class.Poll.Open || r.class.Poll.Round == 0 {
		return NoBloc
	}
	// Past the limit, someone who only looks is not remembered.
	bloc := r.latestGame().NextBloc(r.deal.Blocs)
	if len(r.deal.Blocs) >= 2*r.mostStudents() && !r.votes.has(id) {
		return bloc
	}
	r.deal.Blocs[id] = bloc
	r.deal.changes++
	// A vote waits for this write, and reports its failure.
	go func() { _ = r.saveDeal() }()
	return bloc
}

// saveDeal returns once everyone who has been dealt so far is on disk.
func (r *Room) saveDeal() error {
	d := &r.deal
	d.saving.Lock()
	defer d.saving.Unlock()
	r.mu.Lock()
	changes, record := d.changes, storage.Deal{Game: d.Game, Blocs: maps.Clone(d.Blocs)}
	r.mu.Unlock()
	if changes == d.saved || !r.Lasting() {
		return nil
	}
	if err := r.Folder.SaveDeal(record); err != nil {
		return fmt.Errorf("the players' preferences cannot be saved: %w", err)
	}
	d.saved = changes
	return nil
}

// withRound returns the class and its games once the open round is counted. The caller holds r.changing, and has paused the votes.
func (r *Room) withRound(class storage.Class) (storage.Class, []*game.Game, error) {
	round := storage.Round{Method: class.Poll.Method, Plays: map[string]storage.Play{}}
	r.mu.Lock()
	for id, ballot := range r.votes.saved {
		round.Plays[id] = storage.Play{Bloc: r.blocOf(id), Ballot: storage.BallotText(ballot, r.votes.blank.Options)}
	}
	r.mu.Unlock()
	g, err := r.latestGame().With(round)
	if err != nil {
		return class, nil, err
	}
	last := len(r.games) - 1
	class.Games = slices.Clone(class.Games)
	class.Games[last].Rounds = append(slices.Clip(class.Games[last].Rounds), round)
	return class, append(slices.Clone(r.games[:last]), g), nil
}
