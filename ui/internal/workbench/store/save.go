package store

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"clc/profiles/formats"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/document"
	"clc/ui/internal/safefile"
	"clc/ui/internal/words"
)

// save writes a document to its file, asking first where there is any doubt, and then runs then.
func (s *Store) save(doc *document.Document, then func()) {
	path := doc.Origin.Path
	if path == "" {
		s.askName(doc, then)
		return
	}
	overwrite := func() {
		if err := s.write(doc, path); err != nil {
			s.session.Refuse("Not saved; your work is still here, and S saves it elsewhere. " + words.Sentence(err))
			return
		}
		then()
	}
	heading, loss := " has changed on disk since it was read", "and lose the changes on disk"
	switch content, err := os.ReadFile(path); {
	case errors.Is(err, fs.ErrNotExist), err == nil && digest(content) == doc.Origin.Digest:
		overwrite()
		return
	case err != nil:
		heading, loss = " cannot be read, so it may have changed", "and lose whatever is in it"
	}
	dialog.Offer(s.session, dialog.Menu{Heading: shortName(path) + heading, Items: []dialog.Item{
		{Key: "a", Label: "Save as", Note: "another name, and keep both", Choose: func() { s.askName(doc, then) }},
		{Key: "o", Label: "Overwrite", Note: loss, Choose: overwrite},
	}})
}

func digest(content []byte) string {
	sum := sha256.Sum256(content)
	return hex.EncodeToString(sum[:])
}

func (s *Store) write(doc *document.Document, path string) error {
	p, hash := doc.Profile(), sha256.New()
	if err := safefile.Write(path, func(w io.Writer) error { return formats.Write(io.MultiWriter(w, hash), p, "clc") }); err != nil {
		return err
	}
	doc.Origin.Name, doc.Origin.Path, doc.Origin.Digest = path, path, hex.EncodeToString(hash.Sum(nil))
	doc.MarkSaved(p)
	s.session.Say("Saved to " + words.Clean(path))
	return nil
}

func (s *Store) askName(doc *document.Document, then func()) {
	s.askTarget(doc, "Save as", ".clc", func(path string) error {
		if filepath.Ext(path) != ".clc" && path != doc.Origin.Path {
			return errors.New("the name must end in .clc; ctrl+e exports other formats")
		}
		return nil
	}, func(path string) error {
		err := s.write(doc, path)
		if err == nil {
			then()
		}
		return err
	})
}

// askTarget asks for a file to write, refusing an imported one and asking before it replaces any other.
func (s *Store) askTarget(doc *document.Document, heading, extension string, check, write func(path string) error) {
	name := filepath.Base(cmp.Or(doc.Origin.Name, "election"))
	name = strings.TrimSuffix(name, filepath.Ext(name))
	if absolute(name+extension) == doc.Origin.Path {
		name += " copy"
	}
	dialog.Ask(s.session, dialog.Prompt{
		Heading: heading, Hint: "In " + words.Clean(absolute(".")) + ", unless you give a folder.",
		Text: name + extension,
		Accept: func(text string) error {
			if text == "" {
				return errors.New("type a name for the file")
			}
			path := absolute(text)
			if filepath.Ext(path) == "" {
				path += extension
			}
			if slices.ContainsFunc(doc.Origin.Imported, func(imported string) bool { return sameFile(imported, path) }) {
				return fmt.Errorf("%s is the imported file, which is never overwritten; choose another name", filepath.Base(path))
			}
			if err := check(path); err != nil {
				return err
			}
			if _, err := os.Lstat(path); errors.Is(err, fs.ErrNotExist) {
				return write(path)
			}
			s.askToReplace(path, write, func() { s.askTarget(doc, heading, extension, check, write) })
			return nil
		},
	})
}

func (s *Store) askToReplace(path string, write func(path string) error, askAgain func()) {
	dialog.Offer(s.session, dialog.Menu{Heading: shortName(path) + " already exists", Items: []dialog.Item{
		{Key: "a", Also: "n", Label: "Another name", Choose: askAgain},
		{Key: "o", Also: "y", Label: "Overwrite it", Choose: func() {
			if err := write(path); err != nil {
				s.session.Refuse("Nothing was written. " + words.Sentence(err))
			}
		}},
	}})
}

func sameFile(first, second string) bool {
	a, errA := os.Stat(first)
	b, errB := os.Stat(second)
	return errA == nil && errB == nil && os.SameFile(a, b)
}
