package storage

import (
	"encoding/json"
	"errors"
	"fmt"
	"hash/crc32"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"go.etcd.io/bbolt"

	"clc/profiles"
	"clc/profiles/formats"
)

const (
	ballotsFile   = "ballots.db"
	ballotsBucket = "ballots"
	// tallyKey names a bucket of ballots.db, and the key of the [tally] there and in the bucket of the class.
	tallyKey = "tally"
)

// tally describes the ballots of a poll. Both databases have it, so that each shows a loss in the other.
type tally struct {
	Poll   int `json:"poll"`
	Writes int `json:"writes"`
	Votes  int `json:"votes"`
	// Checksum is only in ballots.db: ballots could be guessed from it.
	Checksum uint32 `json:"checksum,omitempty"`
}

func checksumOf(texts map[string][]byte) (sum uint32) {
	for _, id := range slices.Sorted(maps.Keys(texts)) {
		sum = crc32.Update(sum, crc32.IEEETable, fmt.Appendf(nil, "%q%q", id, texts[id]))
	}
	return sum
}

// BallotText writes one voter's ballot. With the weight written out, an option named like a number cannot be taken for it.
func BallotText(ballot *profiles.Ballot, options []profiles.Option) string {
	return "1: " + formats.FormatBallot(ballot, options)
}

// readBallotsFile fills in f.written and f.tally. Format 1 has no tally.
func (f *Folder) readBallotsFile() (err error) {
	if f.ballots, err = openDatabase(filepath.Join(f.path, ballotsFile)); err != nil {
		return err
	}
	f.written = map[string][]byte{}
	return f.ballots.read(func(tx *bbolt.Tx) error {
		if bucket := tx.Bucket([]byte(ballotsBucket)); bucket != nil {
			_ = bucket.ForEach(func(id, text []byte) error {
				f.written[string(id)] = slices.Clone(text)
				return nil
			})
		}
		bucket := tx.Bucket([]byte(tallyKey))
		if bucket != nil && (json.Unmarshal(bucket.Get([]byte(tallyKey)), &f.tally) != nil || f.tally.Checksum != checksumOf(f.written)) {
			return f.ballots.damaged("its ballots have changed")
		}
		return nil
	})
}

// loadBallots returns the ballots of the open poll, unless a confirmed vote may be missing from them.
func (f *Folder) loadBallots(poll Poll, confirmed tally) (map[string]*profiles.Ballot, error) {
	if confirmed.Poll != poll.Number {
		confirmed = tally{}
	}
	var err error
	switch {
	case exists(f.path, ballotsFile):
		err = f.readBallotsFile()
	case poll.Open && confirmed.Votes > 0:
		return nil, errors.New(ballotsFile + " is missing")
	}
	switch {
	case err == nil && f.tally.Poll > poll.Number:
		return nil, fmt.Errorf("%s is older than %s, which has the votes of a later poll", classFile, ballotsFile)
	case !poll.Open:
		// The server may have been killed while it closed the poll.
		return nil, f.EraseBallots()
	case err != nil:
		return nil, err
	case f.tally.Writes < confirmed.Writes, confirmed.Writes > 0 && f.tally.Poll != poll.Number:
		return nil, errors.New(ballotsFile + " lacks the latest votes")
	case f.tally.Poll != 0 && f.tally.Poll < poll.Number:
		// It was killed while it restarted the poll.
		return nil, f.EraseBallots()
	case f.tally.Poll == 0 && f.ballots != nil && !f.ballots.hasBothMetas:
		return nil, f.ballots.damaged("its last write may be lost")
	}
	f.tally.Poll = poll.Number
	ballots := map[string]*profiles.Ballot{}
	for id, text := range f.written {
		if ballots[id], _, err = formats.ParseBallot(string(text), poll.Election.Options, false); err != nil {
			return nil, f.ballots.damaged("a ballot cannot be read")
		}
	}
	return ballots, nil
}

// SaveBallots makes these all the ballots of a poll, by their voters' IDs. It replaces a file that
// was damaged or lost meanwhile. Calls of this, [Folder.ConfirmBallots] and [Folder.EraseBallots] must not overlap.
func (f *Folder) SaveBallots(poll int, ballots map[string]*profiles.Ballot, options []profiles.Option) error {
	texts := map[string][]byte{}
	for id, ballot := range ballots {
		texts[id] = []byte(BallotText(ballot, options))
	}
	next := tally{Poll: poll, Writes: f.tally.Writes + 1, Votes: len(texts), Checksum: checksumOf(texts)}
	if f.tally.Poll == poll {
		if err := f.writeBallots(texts, next); !errors.Is(err, errDamaged) {
			return err
		}
	}
	if err := f.EraseBallots(); err != nil {
		return err
	}
	return f.writeBallots(texts, next)
}

func (f *Folder) writeBallots(texts map[string][]byte, next tally) (err error) {
	if f.ballots == nil {
		if f.ballots, err = openDatabase(filepath.Join(f.path, ballotsFile)); err != nil {
			return err
		}
	}
	changed := maps.Clone(texts)
	for id, text := range f.written {
		if slices.Equal(text, texts[id]) {
			delete(changed, id)
		} else {
			changed[id] = texts[id]
		}
	}
	value, _ := json.Marshal(next)
	if err := f.ballots.write(changes{ballotsBucket: changed, tallyKey: {tallyKey: value}}); err != nil {
		return err
	}
	f.written, f.tally = texts, next
	return nil
}

// ConfirmBallots notes in class.db how far the ballots are saved.
func (f *Folder) ConfirmBallots() error {
	value, _ := json.Marshal(tally{Poll: f.tally.Poll, Writes: f.tally.Writes, Votes: f.tally.Votes})
	return f.class.write(changes{classBucket: {tallyKey: value}})
}

// EraseBallots overwrites the ballots' file with zeros, and removes it.
func (f *Folder) EraseBallots() error {
	db := f.ballots
	f.ballots, f.written, f.tally = nil, nil, tally{Writes: f.tally.Writes}
	if err := db.close(); err != nil {
		return err
	}
	// Under another name, zeros that a crash leaves are not taken for lost votes.
	path := filepath.Join(f.path, ballotsFile)
	erasing := path + ".erasing"
	if err := erase(erasing); err != nil {
		return err
	}
	if err := os.Rename(path, erasing); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return erase(erasing)
}

func erase(path string) error {
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	if err != nil {
		return err
	}
	if err := errors.Join(overwrite(file), file.Close()); err != nil {
		return err
	}
	return os.Remove(path)
}

func overwrite(file *os.File) error {
	status, err := file.Stat()
	if err != nil {
		return err
	}
	if _, err := file.Write(make([]byte, status.Size())); err != nil {
		return err
	}
	return file.Sync()
}
