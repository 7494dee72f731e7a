package store

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/words"
)

// Pick lets the user choose a file, starting in a folder. Bubbles' file picker
// is not used, because it prints a file's name with any escape sequence in it,
// and cannot search or take a typed path.
func (s *Store) Pick(folder string, use func(path string)) {
	folder = absolute(folder)
	entries, err := os.ReadDir(folder)
	if err != nil {
		s.session.Refuse(words.Sentence(err))
	}
	folders := []dialog.Item{{Label: "../", Note: "the folder above", Choose: func() { s.Pick(filepath.Dir(folder), use) }}}
	var files []dialog.Item
	for _, entry := range entries {
		if strings.HasPrefix(entry.Name(), ".") {
			continue
		}
		path := filepath.Join(folder, entry.Name())
		item := dialog.Item{Label: words.Clean(entry.Name()), Choose: func() { s.choose(path, use) }}
		if entry.IsDir() {
			item.Label += "/"
			folders = append(folders, item)
		} else {
			files = append(files, item)
		}
	}
	typed := dialog.Item{Label: "Type a path…", Choose: func() { s.askPath(folder, use) }}
	dialog.Offer(s.session, dialog.Menu{Heading: "Open a file in " + words.Clean(folder), Items: slices.Concat([]dialog.Item{typed}, files, folders)})
}

func (s *Store) askPath(folder string, use func(path string)) {
	dialog.Ask(s.session, dialog.Prompt{Heading: "Open", Hint: "A file or a folder, from " + words.Clean(folder), Accept: func(path string) error {
		if !filepath.IsAbs(path) && !strings.HasPrefix(path, "~") {
			path = filepath.Join(folder, path)
		}
		if _, err := os.Stat(absolute(path)); err != nil {
			return errors.New("there is no such file or folder")
		}
		s.choose(absolute(path), use)
		return nil
	}})
}

func (s *Store) choose(path string, use func(path string)) {
	if status, err := os.Stat(path); err == nil && status.IsDir() {
		s.Pick(path, use)
	} else {
		use(path)
	}
}
