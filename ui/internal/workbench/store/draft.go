package store

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"clc/profiles/formats"
	"clc/ui/internal/pane/document"
	"clc/ui/internal/safefile"
)

const (
	draftExtension = ".json"
	draftVersion   = 1
)

// draftFile is unsaved work on disk. Later versions must go on reading it.
type draftFile struct {
	Version  int       `json:"version"`
	Written  time.Time `json:"written"`
	Name     string    `json:"name"`
	Path     string    `json:"path,omitempty"`
	Digest   string    `json:"digest,omitempty"`
	Imported []string  `json:"imported,omitempty"`
	Fresh    bool      `json:"fresh,omitempty"`
	// Election is .clc text. It must stay the last field, for writeDraft.
	Election string `json:"election"`
}

// writeDraft streams the election into its field, because the text of a million ballots is too large to copy about.
func writeDraft(path string, d draft) error {
	const ending = `"}`
	o := d.origin
	empty, err := json.Marshal(draftFile{draftVersion, time.Now(), o.Name, o.Path, o.Digest, o.Imported, o.Fresh, ""})
	if err != nil {
		return err
	}
	return safefile.Write(path, func(w io.Writer) error {
		if _, err := w.Write(bytes.TrimSuffix(empty, []byte(ending))); err != nil {
			return err
		}
		if err := formats.Write(&jsonString{to: w}, d.profile, "clc"); err != nil {
			return err
		}
		_, err := io.WriteString(w, ending+"\n")
		return err
	})
}

// jsonString writes text as the inside of a JSON string.
type jsonString struct {
	to      io.Writer
	escaped []byte
}

func (s *jsonString) Write(text []byte) (int, error) {
	s.escaped = s.escaped[:0]
	for _, b := range text {
		switch {
		case b == '\n':
			s.escaped = append(s.escaped, `\n`...)
		case b == '"', b == '\\':
			s.escaped = append(s.escaped, '\\', b)
		case b < ' ':
			s.escaped = fmt.Appendf(s.escaped, `\u%04x`, b)
		default:
			s.escaped = append(s.escaped, b)
		}
	}
	if _, err := s.to.Write(s.escaped); err != nil {
		return 0, err
	}
	return len(text), nil
}

func readDraft(path string) (file draftFile, err error) {
	content, err := os.ReadFile(path)
	if err != nil {
		return file, err
	}
	if err := json.Unmarshal(content, &file); err != nil {
		return file, fmt.Errorf("%s: %w", path, err)
	}
	if file.Version != draftVersion {
		return file, fmt.Errorf("%s: written by a later version of clc", path)
	}
	return file, nil
}

// document returns the draft as work that is still to be saved.
func (f draftFile) document(ctx context.Context) (*document.Document, error) {
	p, _, err := formats.Read(ctx, "unsaved work", strings.NewReader(f.Election), formats.Options{Format: "clc"})
	if err != nil {
		return nil, err
	}
	doc := document.New(p, document.Origin{Name: f.Name, Path: f.Path, Digest: f.Digest, Imported: f.Imported, Fresh: f.Fresh})
	doc.MarkSaved(nil)
	return doc, nil
}
