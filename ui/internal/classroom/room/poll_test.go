package room

import (
	"errors"
	"fmt"
	"log/slog"
	"slices"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"clc/engine/exact"
	"clc/profiles"
	"clc/ui/internal/classroom/storage"
	"clc/ui/internal/lessons/progress"
	"clc/ui/internal/pane/document"
)

var blank = &profiles.Profile{Options: []profiles.Option{{ID: "a"}, {ID: "b"}}}

func roomWithPoll(t *testing.T, capacity int) *Room {
	t.Helper()
	r, err := New(Config{Capacity: capacity, OutputFolder: t.TempDir(), Log: slog.New(slog.DiscardHandler)}, storage.Contents{})
	if err == nil {
		err = r.OpenPoll(blank, PollSettings{})
	}
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func join(t *testing.T, r *Room, id string) *Member {
	t.Helper()
	m, _, err := r.Join(t.Context(), Identity{ID: id, Name: id})
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func TestTheLaterVoteWinsWhicheverWindowSentIt(t *testing.T) {
	r := roomWithPoll(t, 50)
	// As if a write were under way, so that all the votes share the next one.
	r.votes.saving = true
	var window *Member
	for k := range 50 {
		window = join(t, r, "ann")
		window.Vote(1, profiles.Ranked(exact.Int(1), k/49))
	}
	r.saveVotes()
	if news := window.News(); news.Poll.Votes != 1 || news.Receipt != (Receipt{Number: 1}) || !slices.Equal(news.Ballot.Ranking[0], []int{1}) {
		t.Errorf("%d votes, receipt %+v and ranking %v, want the one for b", news.Poll.Votes, news.Receipt, news.Ballot.Ranking)
	}
}

func TestVotesThatArriveTogetherCannotPassTheCap(t *testing.T) {
	r := roomWithPoll(t, 2)
	answers := make([]error, 100)
	var voters sync.WaitGroup
	for k := range answers {
		voters.Go(func() { answers[k] = r.Vote(fmt.Sprint(k), 1, profiles.Ranked(exact.Int(1), 0)) })
	}
	voters.Wait()
	if err := r.Vote(fmt.Sprint(slices.Index(answers, nil)), 1, profiles.Ranked(exact.Int(1), 1)); err != nil {
		t.Errorf("a full poll refused a revision: %v", err)
	}
	counted := slices.DeleteFunc(answers, func(err error) bool { return errors.Is(err, ErrPollFull) })
	if poll, _ := r.ClosePoll(); poll.Votes != 8 || len(counted) != 8 || errors.Join(counted...) != nil {
		t.Errorf("%d votes, and the answers %v", poll.Votes, counted)
	}
}

func atStep(at int, steps ...progress.Step) (storage.Work, *document.Document) {
	return storage.Work{InLesson: true, Progress: new(progress.Learner).With("x", progress.Lesson{At: at, Steps: steps})}, new(document.Document)
}

func TestWhoIsStuck(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := roomWithPoll(t, 1)
		ann := join(t, r, "ann")
		want := func(stuck bool, when string) {
			t.Helper()
			if r.Students()[0].Stuck() != stuck {
				t.Errorf("%s, stuck is not %v", when, stuck)
			}
		}
		ann.Keep(atStep(0, progress.Step{}, progress.Step{}))
		time.Sleep(stuckAfter - time.Second)
		ann.Keep(atStep(0, progress.Step{Hints: 1}, progress.Step{}))
		want(false, "after a hint")
		time.Sleep(time.Second)
		want(true, "after three minutes")
		ann.Keep(atStep(0, progress.Step{Done: true}, progress.Step{}))
		want(false, "with the step done")
		ann.Keep(atStep(1, progress.Step{}, progress.Step{}))
		want(false, "on the next step")
		ann.Keep(atStep(1, progress.Step{}, progress.Step{Hints: 2}))
		want(true, "after asking for the solution")
		ann.Leave()
		want(false, "after leaving")
	})
}

func TestAFloodOfNamesDoesNotPushOutHomework(t *testing.T) {
	r := roomWithPoll(t, 1)
	ann := join(t, r, "ann")
	ann.Keep(atStep(0, progress.Step{Done: true}))
	ann.Leave()
	for k := range 20 {
		join(t, r, fmt.Sprint("visitor", k)).Leave()
	}
	if all := r.Students(); len(all) != rememberedPerPlace || all[0].Name != "ann" {
		t.Errorf("the room remembers %+v", all)
	}
}
