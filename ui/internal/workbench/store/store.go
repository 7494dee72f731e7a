// Package store is the add-on that opens, saves and exports files, and keeps
// unsaved work safe from a crash. Users who come over SSH do not get it.
package store

import (
	"clc/ui/internal/keys"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/document"
	"clc/ui/internal/pane/session"
	"clc/ui/internal/words"
)

// Store is one user's access to files.
type Store struct {
	session *session.Session
	backup  *backup
	// warned is set once the user has been told that the backup fails, until it works again.
	warned bool
}

// New returns a store that keeps unsaved work in a folder. Call [Store.Close] at the end.
func New(s *session.Session, backupFolder string) *Store {
	return &Store{session: s, backup: startBackup(backupFolder)}
}

// Keys returns the keys for files.
func (s *Store) Keys() keys.Group {
	return keys.Group{Title: "Files", Actions: []keys.Action{
		keys.On("ctrl+s", "save", "save as a .clc file", func() { s.save(s.session.Doc, func() {}) }).Called("save"),
		keys.On("S", "", "save under another name", func() { s.askName(s.session.Doc, func() {}) }).Called("save as"),
		keys.On("ctrl+o", "", "open a ballot file of any format", func() {
			s.Pick(".", func(path string) { s.Open(Request{Path: path}) })
		}).Called("open"),
		keys.On("ctrl+e", "", "export a report, or the ballots in another format", s.offerExports).Called("export"),
		s.previewAction(),
	}}
}

// Sync keeps the backup in step with the user's document, and warns if that fails.
func (s *Store) Sync() {
	s.backup.keep(s.session.Own())
	switch err := s.backup.err(); {
	case err == nil:
		s.warned = false
	// The warning waits for a free line, so that it never hides "Not saved".
	case !s.warned && s.session.Notice == "" && s.session.Own().Modified():
		s.warned = true
		s.session.Refuse("Unsaved work is not being backed up, so save often. " + words.Sentence(err))
	}
}

// Close ends the backup. It reports whether unsaved work was left in it for
// the next start, or returns why such work could not be.
func (s *Store) Close() (kept bool, err error) {
	defer s.backup.stop()
	doc := s.session.Own()
	err = s.backup.flush(doc)
	if !doc.Modified() {
		return false, nil
	}
	return err == nil, err
}

// QuitAtOnce runs stop if any unsaved work is safe in the backup. Otherwise it asks first.
func (s *Store) QuitAtOnce(stop func()) {
	doc := s.session.Own()
	err := s.backup.flush(doc)
	if err == nil || !doc.Modified() {
		stop()
		return
	}
	dialog.Offer(s.session, dialog.Menu{
		Heading: "Your changes are not saved, and the backup failed",
		Intro:   words.Sentence(err) + " To copy the election to the clipboard, press esc and then Y.",
		Items: []dialog.Item{
			{Key: "s", Label: "Save", Note: "somewhere else, and then quit", Choose: func() { s.askName(doc, stop) }},
			discardItem(doc, "quit", stop),
		},
	})
}

// Guard runs proceed once the user's document is saved, or knowingly given up.
func (s *Store) Guard(doing string, proceed func()) {
	doc := s.session.Own()
	if !doc.Modified() {
		proceed()
		return
	}
	dialog.Offer(s.session, dialog.Menu{Heading: "There are unsaved changes", Items: []dialog.Item{
		{Key: "s", Also: "y", Label: "Save", Note: "and then " + doing, Choose: func() { s.save(doc, proceed) }},
		discardItem(doc, doing, proceed),
	}})
}

func discardItem(doc *document.Document, doing string, proceed func()) dialog.Item {
	return dialog.Item{Key: "d", Also: "n", Label: "Discard", Note: "the changes, and " + doing, Choose: func() {
		doc.MarkSaved(doc.Profile())
		proceed()
	}}
}
