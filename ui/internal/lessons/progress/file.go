package progress

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"clc/ui/internal/safefile"
)

// fileVersion is the version of the file's format. Every released version must stay readable.
const fileVersion = 1

type file struct {
	Version int `json:"version"`
	Learner
}

// Load reads a learner's file. A missing file is an empty record.
func Load(path string) (*Learner, error) {
	content, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return new(Learner), nil
	}
	if err != nil {
		return nil, err
	}
	var saved file
	err = json.Unmarshal(content, &saved)
	switch {
	case saved.Version > fileVersion:
		return nil, fmt.Errorf("%s: a newer clc wrote this file (format %d); upgrade to use it", path, saved.Version)
	case err != nil || saved.Version < 1:
		return nil, fmt.Errorf("%s: this file is damaged; delete it to start afresh", path)
	}
	return &saved.Learner, nil
}

// Save adds progress to a learner's file. It reads the file
// again first, because another clc may have written to it meanwhile. A file
// that cannot be read is left as it is.
func Save(path string, record *Learner) error {
	saved, err := Load(path)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return err
	}
	return safefile.Write(path, func(w io.Writer) error {
		return json.NewEncoder(w).Encode(file{fileVersion, *record.Including(saved)})
	})
}
