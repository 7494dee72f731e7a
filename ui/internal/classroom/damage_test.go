package classroom

import (
	"bytes"
	"errors"
	"fmt"
	"log/slog"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"clc/engine/exact"
	"clc/profiles"
	"clc/ui/internal/classroom/room"
	"clc/ui/internal/classroom/storage"
)

var lunch = &profiles.Profile{Title: "Lunch?", Options: []profiles.Option{{ID: "soup"}, {ID: "pie"}, {ID: "fish"}}}

const lunchVotes = "\n\n1: fish\n2: pie\n"

func must(t testing.TB, errs ...error) {
	t.Helper()
	if err := errors.Join(errs...); err != nil {
		t.Fatal(err)
	}
}

func read(folder, name string) []byte {
	content, _ := os.ReadFile(filepath.Join(folder, name))
	return content
}

func vote(r *room.Room, id string, option int) error {
	voting, _ := r.VotingFor(id)
	return r.Vote(id, voting.Poll.Number, profiles.Ranked(exact.Int(1), option))
}

// votedFolder is a stopped class with lunchVotes in its open poll, of which the last is a revision.
type votedFolder struct {
	path, pollFile string
	// older has copies of the databases: class.db from before the poll, and ballots.db from before the revision.
	older map[string][]byte
}

func newVotedFolder(t *testing.T) votedFolder {
	f := votedFolder{path: t.TempDir(), older: map[string][]byte{}}
	c := startClass(t, keptIn(t, f.path))
	f.older["class.db"] = read(f.path, "class.db")
	must(t, c.Room.OpenPoll(lunch, room.PollSettings{}), vote(c.Room, "ann", 0), vote(c.Room, "bob", 1), vote(c.Room, "cy", 1))
	f.older["ballots.db"] = read(f.path, "ballots.db")
	must(t, vote(c.Room, "ann", 2))
	f.pollFile = filepath.Base(c.stop().Path)
	return f
}

// with returns a copy of the folder in which a file has that content, or with nil is missing.
func (f votedFolder) with(t *testing.T, name string, content []byte) votedFolder {
	from := f.path
	f.path = t.TempDir()
	must(t, os.CopyFS(f.path, os.DirFS(from)), os.Remove(filepath.Join(f.path, name)))
	if content != nil {
		must(t, os.WriteFile(filepath.Join(f.path, name), content, 0o600))
	}
	return f
}

func resume(t *testing.T, path string, closeLostPoll bool) (*room.Room, error) {
	folder, contents, err := storage.Open(path)
	if err != nil {
		return nil, err
	}
	r, err := room.New(room.Config{Capacity: 9, OutputFolder: path, Folder: folder, CloseLostPoll: closeLostPoll, Log: slog.New(slog.DiscardHandler)}, contents)
	if err != nil {
		return nil, errors.Join(err, folder.Close())
	}
	t.Cleanup(func() { _ = folder.Close() })
	return r, nil
}

func (f votedFolder) wantVotes(t *testing.T, want string) {
	t.Helper()
	if file := string(read(f.path, f.pollFile)); !strings.HasSuffix(file, want) {
		t.Fatalf("the poll's file is\n%s", file)
	}
}

// losses are the ways to lose a database, by their names.
func (f votedFolder) losses(name, text, changed string) map[string][]byte {
	whole := read(f.path, name)
	return map[string][]byte{
		"missing": nil, "empty": {}, "text": []byte("text"), "zeros": make([]byte, len(whole)), "cut": whole[:2*os.Getpagesize()],
		"an older copy": f.older[name], "changed": bytes.ReplaceAll(whole, []byte(text), []byte(changed)),
	}
}

func TestLostBallotsStopTheStartUntilThePollIsClosed(t *testing.T) {
	t.Parallel()
	whole := newVotedFolder(t)
	for how, content := range whole.losses("ballots.db", "1: fish", "1: soup") {
		f := whole.with(t, "ballots.db", content)
		for range 2 {
			if _, err := resume(t, f.path, false); err == nil || !strings.Contains(err.Error(), "ballots.db") || !strings.Contains(err.Error(), "has 3 votes") || !strings.Contains(err.Error(), "--close-poll") {
				t.Fatalf("%s: %v", how, err)
			}
		}
		r, err := resume(t, f.path, true)
		must(t, err)
		f.wantVotes(t, lunchVotes)
		if voting, _ := r.VotingFor("ann"); voting.Poll.Open || voting.Poll.Votes != 3 || read(f.path, "ballots.db") != nil {
			t.Errorf("%s: the poll is %+v", how, voting.Poll)
		}
		if err := vote(r, "ann", 0); !strings.Contains(err.Error(), "any that you sent before counts") {
			t.Errorf("%s: a voter is told %q", how, err)
		}
	}
	_, err := resume(t, whole.with(t, "ballots.db", nil).with(t, whole.pollFile, nil).path, false)
	if err == nil || !strings.Contains(err.Error(), "0 votes of the 3 that were confirmed") {
		t.Errorf("without either file: %v", err)
	}
}

func TestALostClassIsNotStartedAfresh(t *testing.T) {
	t.Parallel()
	whole := newVotedFolder(t)
	for how, content := range whole.losses("class.db", "Lunch?", "Lurch?") {
		f := whole.with(t, "class.db", content)
		if _, err := resume(t, f.path, false); err == nil || !strings.Contains(err.Error(), "class.db") || !strings.Contains(err.Error(), "estore") {
			t.Errorf("%s: %v", how, err)
		}
		f.wantVotes(t, lunchVotes)
		if !bytes.Equal(read(f.path, "class.db"), content) || !bytes.Equal(read(f.path, "ballots.db"), read(whole.path, "ballots.db")) {
			t.Errorf("%s: a database was changed", how)
		}
	}
}

func TestALostPollFileIsWrittenAgain(t *testing.T) {
	t.Parallel()
	whole := newVotedFolder(t)
	for _, content := range [][]byte{nil, {}, []byte("1: >>"), read(whole.path, whole.pollFile)[:48]} {
		f := whole.with(t, whole.pollFile, content)
		_, err := resume(t, f.path, false)
		must(t, err)
		f.wantVotes(t, lunchVotes)
	}
}

func TestAnyDamagedByteIsRefusedOrHarmless(t *testing.T) {
	t.Parallel()
	whole, random := newVotedFolder(t), rand.New(rand.NewPCG(1, 2))
	for trial := range 120 {
		name := []string{"ballots.db", "class.db"}[trial%2]
		content := read(whole.path, name)
		// What a page says of itself is at its start.
		at := random.IntN(len(content)/os.Getpagesize())*os.Getpagesize() + random.IntN(80)
		content[at] ^= 1 << random.IntN(8)
		t.Run(fmt.Sprint(name, at), func(t *testing.T) {
			f := whole.with(t, name, content)
			r, err := resume(t, f.path, false)
			if f.wantVotes(t, lunchVotes); err == nil {
				must(t, vote(r, "di", 0))
				f.wantVotes(t, lunchVotes+"1: soup\n")
			}
		})
	}
}

func TestDamageWhileRunningLosesNoVoteAndEndsNothing(t *testing.T) {
	t.Parallel()
	whole := newVotedFolder(t)
	for how, damage := range map[string]func(string) error{
		"removed": os.Remove,
		"emptied": func(path string) error { return os.Truncate(path, 0) },
		"zeros":   func(path string) error { return os.WriteFile(path, make([]byte, 1<<16), 0o600) },
	} {
		f := whole.with(t, whole.pollFile, nil)
		r, err := resume(t, f.path, false)
		must(t, err, damage(filepath.Join(f.path, "ballots.db")), vote(r, "di", 0), r.Folder.Close())
		r, err = resume(t, f.path, false)
		must(t, err, damage(filepath.Join(f.path, "class.db")), vote(r, "ed", 0))
		f.wantVotes(t, lunchVotes+"2: soup\n")
		if _, err := r.ClosePoll(); err == nil || !strings.Contains(err.Error(), "class.db is damaged") {
			t.Errorf("%s: closing gave %v", how, err)
		}
	}
}

func TestARefusedVoteDoesNotComeBackAfterARestart(t *testing.T) {
	t.Parallel()
	f := newVotedFolder(t)
	r, err := resume(t, f.path, false)
	path := filepath.Join(f.path, f.pollFile)
	must(t, err, os.Remove(path), os.Mkdir(path, 0o700))
	if first, revision := vote(r, "di", 0), vote(r, "ann", 0); !strings.Contains(fmt.Sprint(first), "not counted") || !strings.Contains(fmt.Sprint(revision), "earlier vote counts") {
		t.Errorf("the voters are told %q and %q", first, revision)
	}
	must(t, r.Folder.Close(), os.Remove(path))
	_, err = resume(t, f.path, false)
	must(t, err)
	f.wantVotes(t, lunchVotes)
}

func TestAFolderOfFormat1GoesOnWithItsOpenPoll(t *testing.T) {
	t.Parallel()
	f := votedFolder{path: t.TempDir(), pollFile: "poll-2026-03-02-0900.clc"}
	must(t, os.CopyFS(f.path, os.DirFS("storage/testdata/class-v1")))
	old := f.with(t, "ballots.db", nil)
	must(t, os.WriteFile(filepath.Join(old.path, f.pollFile), []byte("options: soup, pie, 7\n2: pie\n"), 0o600))
	if _, err := resume(t, old.path, false); err == nil || !strings.Contains(err.Error(), "has 2 votes") {
		t.Errorf("without its ballots: %v", err)
	}

	c := startClass(t, keptIn(t, f.path))
	c.device(0).Sees("Ann Lée", "✓ voted").Send("B").Sees("1 pie").Send(" \r").Sees("Your vote is saved")
	c.stop()
	if poll := startClass(t, keptIn(t, f.path)).stop(); poll.Votes != 2 || !poll.Hidden() {
		t.Errorf("the poll is %+v", poll)
	}
}
