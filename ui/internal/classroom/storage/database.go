package storage

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime/debug"
	"sync"
	"time"

	"go.etcd.io/bbolt"
	bolterrors "go.etcd.io/bbolt/errors"
)

var errDamaged = errors.New("is damaged")

// database is a bbolt file whose damage is an error, and never a panic.
type database struct {
	path string
	file os.FileInfo
	// hasBothMetas is set by read. Without it, the last write may be lost.
	hasBothMetas bool

	mu sync.Mutex
	db *bbolt.DB
	// damage is set by a panic, after which bbolt may still hold its locks and must not be called again.
	damage error
}

// openDatabase makes the file if there is none.
func openDatabase(path string) (*database, error) {
	d := &database{path: path}
	// bbolt would take an empty file for a new one.
	if file, err := os.Stat(path); err == nil && file.Size() == 0 {
		return nil, d.damaged("it is empty")
	}
	err := d.guarded(func() (err error) {
		// The wait is for the lock of a server that is just ending.
		d.db, err = bbolt.Open(path, 0o600, &bbolt.Options{Timeout: 500 * time.Millisecond})
		return err
	})
	_, isOfSystem := errors.AsType[*os.PathError](err)
	switch {
	case err == nil:
		d.file, err = os.Stat(path)
		return d, err
	case isOfSystem, errors.Is(err, bolterrors.ErrTimeout), errors.Is(err, errDamaged):
		return nil, err
	}
	return nil, d.damaged(err.Error())
}

func (d *database) damaged(how string) error {
	return fmt.Errorf("%s %w (%.80s)", filepath.Base(d.path), errDamaged, how)
}

// guarded turns bbolt's panic on a damaged file, and the fault of reading a cut one, into an error.
func (d *database) guarded(use func() error) (err error) {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.damage != nil {
		return d.damage
	}
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	defer func() {
		if cause := recover(); cause != nil {
			d.damage = d.damaged(fmt.Sprint(cause))
			err = d.damage
		}
	}()
	return use()
}

// read checks the whole file first, since damage that no reading meets would still break a later write.
func (d *database) read(read func(*bbolt.Tx) error) error {
	file, err := os.ReadFile(d.path)
	if err != nil {
		return err
	}
	if !d.isSound(file) {
		return d.damaged("its pages do not fit together")
	}
	return d.guarded(func() error { return d.db.View(read) })
}

func (d *database) isSound(file []byte) (sound bool) {
	defer func() { _ = recover() }()
	sound, d.hasBothMetas = checkPages(file, d.db.Info().PageSize)
	return sound
}

// changes has values by bucket and key. A nil value deletes its key.
type changes map[string]map[string][]byte

// write makes the changes in one transaction, which is on disk when it returns.
func (d *database) write(all changes) error {
	if now, err := os.Stat(d.path); err != nil || !os.SameFile(now, d.file) {
		return d.damaged("it was removed or replaced")
	}
	return d.guarded(func() error {
		return d.db.Update(func(tx *bbolt.Tx) error {
			for name, values := range all {
				if err := put(tx, name, values); err != nil {
					return err
				}
			}
			return nil
		})
	})
}

func put(tx *bbolt.Tx, name string, values map[string][]byte) error {
	bucket, err := tx.CreateBucketIfNotExists([]byte(name))
	if err != nil {
		return err
	}
	for key, value := range values {
		if value == nil {
			err = bucket.Delete([]byte(key))
		} else {
			err = bucket.Put([]byte(key), value)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// close does nothing for a nil database, and leaves a damaged one to the end of the process.
func (d *database) close() error {
	if d == nil {
		return nil
	}
	if err := d.guarded(d.db.Close); !errors.Is(err, errDamaged) {
		return err
	}
	return nil
}
