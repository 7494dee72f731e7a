// Package storage keeps a class in a folder, as two bbolt databases.
//
// class.db has the bucket "class", with the format's version, the [Class], the
// [Deal] and their checksums, and the bucket "students", with a [Student] for each ID. All are JSON.
//
// ballots.db exists only while a poll is open, and is the one place that links
// a poll's ballot to a student. It is a file of its own because bbolt leaves deleted
// values in its free pages: closing the poll overwrites the whole file.
package storage

import (
	"encoding/json"
	"errors"
	"fmt"
	"hash/crc32"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"go.etcd.io/bbolt"
	bolterrors "go.etcd.io/bbolt/errors"
)

// formatVersion is the version of the folder's format. Every released version must stay readable.
const formatVersion = 2

const (
	classFile = "class.db"
	codesFile = "codes.csv"
)

const (
	classBucket, studentsBucket      = "class", "students"
	formatKey, classKey, checksumKey = "format", "class", "checksum"
	dealKey, dealChecksumKey         = "deal", "deal checksum"
)

// Folder is an open class folder, which no other process can open.
type Folder struct {
	path           string
	class, ballots *database
	// written and tally are what ballots.db holds.
	written map[string][]byte
	tally   tally
}

// Open opens a class folder, or makes one, and returns what it holds.
func Open(path string) (*Folder, Contents, error) {
	if err := os.MkdirAll(path, 0o700); err != nil {
		return nil, Contents{}, err
	}
	f := &Folder{path: path}
	contents, err := f.load()
	if err != nil {
		return nil, Contents{}, errors.Join(explain(path, err), f.Close())
	}
	return f, contents, nil
}

// explain says how to go on after a class could not be read.
func explain(path string, err error) error {
	switch {
	case errors.Is(err, bolterrors.ErrTimeout):
		return fmt.Errorf("%s: another clc serve is using this class; stop that one first", path)
	case errors.Is(err, errDamaged):
		return fmt.Errorf("%s: %w; restore it from a copy, or name a new folder for a new class. The polls' .clc files still have their votes", path, err)
	}
	return fmt.Errorf("%s: %w", path, err)
}

func exists(folder, name string) bool {
	_, err := os.Lstat(filepath.Join(folder, name))
	return err == nil
}

// Owns reports whether a class keeps a file of that name in its folder.
func Owns(name string) bool {
	name = strings.ToLower(name)
	return name == classFile || name == ballotsFile || name == codesFile || filepath.Ext(name) == ".clc"
}

// checkUnused refuses a new class among files that it would overwrite: the user's own, or those of a class that has lost its database.
func (f *Folder) checkUnused() error {
	for _, name := range []string{ballotsFile, codesFile} {
		if exists(f.path, name) {
			return fmt.Errorf("there is a file %s, but no class in %s; restore that from a copy, or name a new folder", name, classFile)
		}
	}
	return nil
}

func (f *Folder) load() (contents Contents, err error) {
	if err := f.checkUnused(); err != nil && !exists(f.path, classFile) {
		return contents, err
	}
	if f.class, err = openDatabase(filepath.Join(f.path, classFile)); err != nil {
		return contents, err
	}
	contents, confirmed, err := readContents(f.class)
	if err != nil {
		return contents, err
	}
	if contents.Class.CookieKey == nil {
		if polls, _ := filepath.Glob(filepath.Join(f.path, "poll-*.clc")); len(polls) > 0 {
			contents.Warnings = append(contents.Warnings, fmt.Sprintf("%s has polls but no class in %s, so a new class starts", f.path, classFile))
		}
		return contents, f.checkUnused()
	}
	if contents.Ballots, err = f.loadBallots(contents.Class.Poll, confirmed); err != nil {
		contents.BallotsFault = fmt.Errorf("%s: %w", f.path, err)
	}
	if confirmed.Poll == contents.Class.Poll.Number {
		contents.Confirmed = confirmed.Votes
	}
	return contents, nil
}

func readContents(db *database) (contents Contents, confirmed tally, err error) {
	contents.Students = map[string]Student{}
	err = db.read(func(tx *bbolt.Tx) error {
		class, students := tx.Bucket([]byte(classBucket)), tx.Bucket([]byte(studentsBucket))
		// A file without buckets is new only if nothing was ever written to it.
		if first, _ := tx.Cursor().First(); first == nil && tx.ID() <= 1 {
			return nil
		}
		if class == nil {
			return db.damaged("it has no class of clc")
		}
		get := func(key string) []byte { return class.Get([]byte(key)) }
		switch version, _ := strconv.Atoi(string(get(formatKey))); {
		case version > formatVersion:
			return fmt.Errorf("a newer clc wrote this class (format %d); upgrade to open it", version)
		case version != 1 && string(get(checksumKey)) != string(checksumText(get(classKey))):
			return db.damaged("the class has changed")
		}
		if err := json.Unmarshal(get(classKey), &contents.Class); err != nil {
			return db.damaged(err.Error())
		}
		if value := get(tallyKey); value != nil && json.Unmarshal(value, &confirmed) != nil {
			return db.damaged("the number of votes cannot be read")
		}
		if value := get(dealKey); value != nil && (string(get(dealChecksumKey)) != string(checksumText(value)) || json.Unmarshal(value, &contents.Deal) != nil) {
			return db.damaged("the players' preferences have changed")
		}
		if students == nil {
			return nil
		}
		return students.ForEach(func(id, value []byte) error {
			if contents.readStudent(string(id), value) != nil {
				return db.damaged(fmt.Sprintf("the work of %q cannot be read", id))
			}
			return nil
		})
	})
	if err == nil && !db.hasBothMetas {
		contents.Warnings = append(contents.Warnings, classFile+" was damaged, and the last change to the class may be lost")
	}
	return contents, confirmed, err
}

func checksumText(value []byte) []byte { return fmt.Append(nil, crc32.ChecksumIEEE(value)) }

// readStudent does not let one student's election keep the whole class from opening.
func (c *Contents) readStudent(id string, value []byte) error {
	var student Student
	fault := json.Unmarshal(value, &student)
	if fault != nil {
		var withoutElections struct {
			Student
			Election       json.RawMessage `json:"election"`
			Replaced       json.RawMessage `json:"replaced"`
			LessonElection json.RawMessage `json:"lesson_election"`
		}
		if err := json.Unmarshal(value, &withoutElections); err != nil {
			return err
		}
		student = withoutElections.Student
		c.Warnings = append(c.Warnings, fmt.Sprintf("an election of %s cannot be read, so they keep only their progress in lessons: %v", student.Name, fault))
	}
	c.Students[id] = student
	return nil
}

// SaveClass writes what all students share. It must be called before anything else is saved.
func (f *Folder) SaveClass(class Class) error {
	value, err := json.Marshal(class)
	if err != nil {
		return err
	}
	return f.class.write(changes{classBucket: {formatKey: []byte(strconv.Itoa(formatVersion)), classKey: value, checksumKey: checksumText(value)}})
}

// SaveDeal writes the players' blocs in the latest game.
func (f *Folder) SaveDeal(deal Deal) error {
	value, err := json.Marshal(deal)
	if err != nil {
		return err
	}
	return f.class.write(changes{classBucket: {dealKey: value, dealChecksumKey: checksumText(value)}})
}

// SaveStudents writes some students, by their IDs. A nil one is deleted.
func (f *Folder) SaveStudents(students map[string]*Student) error {
	values := map[string][]byte{}
	var failures []error
	for id, student := range students {
		if student == nil {
			values[id] = nil
			continue
		}
		value, err := json.Marshal(student)
		if err != nil {
			// The others must still be saved.
			failures = append(failures, fmt.Errorf("the work of %s: %w", student.Name, err))
			continue
		}
		values[id] = value
	}
	return errors.Join(append(failures, f.class.write(changes{studentsBucket: values}))...)
}

// CodesPath returns where the personal codes are written for the teacher to hand out.
func (f *Folder) CodesPath() string { return filepath.Join(f.path, codesFile) }

// Close lets another process open the folder.
func (f *Folder) Close() error { return errors.Join(f.ballots.close(), f.class.close()) }
