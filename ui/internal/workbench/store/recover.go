package store

import (
	"cmp"
	"context"
	"os"
	"path/filepath"
	"slices"

	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/document"
	"clc/ui/internal/words"
)

// abandonedDraft is a draft whose workbench is gone.
type abandonedDraft struct {
	file string
	draftFile
}

func (o abandonedDraft) name() string { return shortName(cmp.Or(o.Name, "a new election")) }

// abandonedDrafts returns the drafts that no running clc holds, newest first.
func (s *Store) abandonedDrafts() []abandonedDraft {
	entries, _ := os.ReadDir(s.backup.folder)
	var found []abandonedDraft
	for _, entry := range entries {
		path := filepath.Join(s.backup.folder, entry.Name())
		if filepath.Ext(path) != draftExtension {
			continue
		}
		lock := lockFor(path)
		if free, err := lock.TryLock(); !free && err == nil {
			continue
		}
		release(lock)
		if file, err := readDraft(path); err != nil {
			s.session.Refuse("Some unsaved work cannot be read. " + words.Sentence(err))
		} else {
			found = append(found, abandonedDraft{path, file})
		}
	}
	slices.SortFunc(found, func(a, b abandonedDraft) int { return b.Written.Compare(a.Written) })
	return found
}

// OfferRecovery offers back the work that an earlier run left unsaved: any, or
// only that on the present election, with a word on the rest.
func (s *Store) OfferRecovery(ofAny bool) {
	all := s.abandonedDrafts()
	offered := slices.DeleteFunc(slices.Clone(all), func(o abandonedDraft) bool { return !ofAny && o.Name != s.session.Doc.Origin.Name })
	if len(offered) > 0 {
		s.offer(offered)
	} else if len(all) > 0 && s.session.Notice == "" {
		s.session.Say("There is unsaved work on " + all[0].name() + ". Run clc alone to recover it.")
	}
}

func (s *Store) offer(drafts []abandonedDraft) {
	o, rest := drafts[0], drafts[1:]
	next := func() {
		if len(rest) > 0 {
			s.offer(rest)
		}
	}
	intro := "clc ended with unsaved changes to " + o.name() + ", made on " + o.Written.Local().Format("2 January at 15:04") + "."
	if len(rest) > 0 {
		intro += " " + words.Count(len(rest), "older draft") + " will follow."
	}
	dialog.Offer(s.session, dialog.Menu{Heading: "Recover unsaved work?", Intro: intro, Items: []dialog.Item{
		{Key: "r", Also: "y", Label: "Recover", Note: "and go on from there", Choose: func() { s.recover(o) }},
		{Key: "l", Also: "n", Label: "Later", Note: "ask again at the next start", Choose: next},
		{Key: "d", Label: "Discard", Note: "the changes for good", Choose: func() {
			if err := os.Remove(o.file); err != nil {
				s.session.Refuse(words.Sentence(err))
			}
			next()
		}},
	}})
}

func (s *Store) recover(o abandonedDraft) {
	dialog.Await(s.session, "Recovering", func(ctx context.Context) (*document.Document, error) { return o.document(ctx) },
		func(doc *document.Document, err error) {
			if err != nil {
				dialog.Tell(s.session, "The work was not recovered", words.Sentence(err)+" It is kept in "+words.Clean(o.file))
				return
			}
			// The draft becomes this run's own, so there is no moment without one.
			if err := os.Rename(o.file, s.backup.path); err != nil {
				s.session.Refuse(words.Sentence(err))
			} else {
				s.session.Say("Recovered. Press ctrl+s to save it.")
			}
			s.session.Load(doc)
		})
}
