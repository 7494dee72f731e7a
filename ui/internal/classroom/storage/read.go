package storage

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"time"
)

// Read returns what a class folder holds, without the ballots. It works on a
// copy, so it changes nothing and does not mind a server that has the folder open.
func Read(path string) (Contents, error) {
	content, err := readSteady(filepath.Join(path, classFile))
	if errors.Is(err, fs.ErrNotExist) {
		return Contents{}, fmt.Errorf("%s: there is no class here; name the folder that was given to clc serve --class", path)
	}
	if err != nil {
		return Contents{}, err
	}
	scratch, err := os.MkdirTemp("", "clc-class-")
	if err != nil {
		return Contents{}, err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	copied := filepath.Join(scratch, classFile)
	if err := os.WriteFile(copied, content, 0o600); err != nil {
		return Contents{}, err
	}
	db, err := openDatabase(copied)
	if err != nil {
		return Contents{}, explain(path, err)
	}
	defer func() { _ = db.close() }()
	contents, _, err := readContents(db)
	if err != nil {
		return Contents{}, explain(path, err)
	}
	return contents, nil
}

// readSteady reads a file until two readings agree. That is the file as it was
// at one moment, which is all that bbolt needs, just as after a crash.
func readSteady(path string) ([]byte, error) {
	var last []byte
	for deadline := time.Now().Add(10 * time.Second); time.Now().Before(deadline); {
		content, err := os.ReadFile(path)
		if err != nil || last != nil && bytes.Equal(content, last) {
			return content, err
		}
		last = content
	}
	return nil, fmt.Errorf("%s keeps changing; try again when the class is quieter", path)
}
