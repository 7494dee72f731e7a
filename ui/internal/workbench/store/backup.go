package store

import (
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"sync/atomic"
	"time"

	"github.com/gofrs/flock"

	"clc/profiles"
	"clc/ui/internal/pane/document"
)

// BackupFolder returns where this user's unsaved work is kept.
func BackupFolder() string {
	base := os.Getenv("XDG_STATE_HOME")
	if !filepath.IsAbs(base) {
		config, err := os.UserConfigDir()
		if err != nil {
			return ""
		}
		base = config
	}
	return filepath.Join(base, "clc", "unsaved")
}

// draft is unsaved work. With no profile it says that there is none.
type draft struct {
	profile *profiles.Profile
	origin  document.Origin
}

// backup mirrors the user's unsaved work in a file, in the background. It
// holds a lock beside the file, so that another clc can tell that it is in use.
type backup struct {
	folder, path string
	// sent is the profile last handed to the writer.
	sent   *profiles.Profile
	drafts chan draft
	// failure is why the last write failed, or nil.
	failure atomic.Pointer[error]
	// flushes takes a channel, which the writer answers once the latest draft is written.
	flushes chan chan error
	stopped chan struct{}
}

func startBackup(folder string) *backup {
	b := &backup{
		folder: folder, path: filepath.Join(folder, rand.Text()+draftExtension),
		drafts: make(chan draft, 1), flushes: make(chan chan error), stopped: make(chan struct{}),
	}
	go b.run()
	return b
}

// keep hands the document's state to the writer, in place of any that it has not got to.
func (b *backup) keep(doc *document.Document) {
	next := draft{origin: doc.Origin}
	if doc.Modified() {
		next.profile = doc.Profile()
	}
	if next.profile == b.sent {
		return
	}
	b.sent = next.profile
	select {
	case <-b.drafts:
	default:
	}
	b.drafts <- next
}

// flush waits until the document's state is on disk, or returns why it is not.
func (b *backup) flush(doc *document.Document) error {
	b.keep(doc)
	answer := make(chan error)
	b.flushes <- answer
	return <-answer
}

// err returns why the last write failed, or nil.
func (b *backup) err() error {
	if failure := b.failure.Load(); failure != nil {
		return *failure
	}
	return nil
}

func (b *backup) stop() {
	close(b.flushes)
	<-b.stopped
}

func (b *backup) run() {
	lock := lockFor(b.path)
	defer close(b.stopped)
	defer release(lock)
	var latest draft
	write := func() {
		err := b.write(lock, latest)
		b.failure.Store(&err)
	}
	// While the writer rests, drafts is nil.
	drafts, rested := b.drafts, (<-chan time.Time)(nil)
	for {
		select {
		case latest = <-drafts:
			started := time.Now()
			write()
			// Resting in proportion leaves the cores to the screen while a key is held.
			drafts, rested = nil, time.After(min(4*time.Since(started), time.Second))
		case <-rested:
			drafts = b.drafts
		case answer, ok := <-b.flushes:
			if !ok {
				return
			}
			// A write that failed is tried again, as there may be room by now.
			pending := len(b.drafts) > 0
			if pending {
				latest = <-b.drafts
			}
			if pending || b.err() != nil {
				write()
			}
			answer <- b.err()
		}
	}
}

func (b *backup) write(lock *flock.Flock, next draft) error {
	switch {
	case b.folder == "":
		return errors.New("there is no home folder")
	case next.profile == nil:
		if err := os.Remove(b.path); !errors.Is(err, fs.ErrNotExist) {
			return err
		}
		return nil
	}
	if err := os.MkdirAll(b.folder, 0o700); err != nil {
		return err
	}
	// On a file system without locks the draft is still worth having.
	_, _ = lock.TryLock()
	return writeDraft(b.path, next)
}

func lockFor(path string) *flock.Flock { return flock.New(path + ".lock") }

// release removes a lock that is held. One left behind does no harm.
func release(lock *flock.Flock) {
	if lock.Locked() {
		_ = lock.Unlock()
		_ = os.Remove(lock.Path())
	}
}
