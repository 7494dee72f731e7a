package room

import (
	"fmt"
	"time"

	"clc/ui/internal/classroom/storage"
)

// retryGap is the time between attempts to save work while the disk refuses it.
const retryGap = time.Second

// unsavedWork is the students whose records have yet to reach the class folder.
type unsavedWork struct {
	// changed holds their IDs.
	changed map[string]bool
	// scheduled says that a goroutine will save them, and writing that a batch is on its way to disk.
	scheduled, writing bool
	failure            error
}

// changeClass saves a change to what all students share, and then makes it
// and tells everyone. The caller holds r.changing, so nothing else writes r.class.
func (r *Room) changeClass(change func(*storage.Class)) error {
	class := r.class
	change(&class)
	if err := r.saveClass(class); err != nil {
		return err
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	r.class = class
	r.alert(everyone)
	return nil
}

func (r *Room) saveClass(class storage.Class) error {
	if !r.Lasting() {
		return nil
	}
	if err := r.Folder.SaveClass(class); err != nil {
		r.Log.Error("class not saved", "error", err)
		return fmt.Errorf("the class cannot be saved: %w", err)
	}
	return nil
}

// saveSoon has a student's record written in the background. The caller holds r.mu.
func (r *Room) saveSoon(id string) {
	if !r.Lasting() || id == "" {
		return
	}
	r.work.changed[id] = true
	if !r.work.scheduled && !r.ended {
		r.work.scheduled = true
		go r.keepSaving()
	}
}

func (r *Room) keepSaving() {
	for {
		started := time.Now()
		err := r.SaveWork()
		// Resting as long as the write took leaves the disk to the votes half of the time.
		rest := time.Since(started)
		if err != nil {
			rest = retryGap
		}
		time.Sleep(rest)

		r.mu.Lock()
		again := len(r.work.changed) > 0 && !r.ended
		r.work.scheduled = again
		r.mu.Unlock()
		if !again {
			return
		}
	}
}

// SaveWork returns once every change to the students' records so far is on disk.
func (r *Room) SaveWork() error {
	r.mu.Lock()
	defer r.mu.Unlock()
	for r.work.writing {
		r.written.Wait()
	}
	if len(r.work.changed) == 0 {
		return nil
	}
	batch := map[string]*storage.Student{}
	for id := range r.work.changed {
		batch[id] = nil
		if s := r.students[id]; s != nil {
			batch[id] = new(s.Student)
		}
	}
	clear(r.work.changed)

	r.work.writing = true
	r.mu.Unlock()
	err := r.Folder.SaveStudents(batch)
	r.mu.Lock()
	r.work.writing = false
	r.written.Broadcast()

	if err != nil {
		for id := range batch {
			r.work.changed[id] = true
		}
	}
	r.noteWorkFailure(err)
	return err
}

// noteWorkFailure tells the teachers how the last write to the class went. The caller holds r.mu.
func (r *Room) noteWorkFailure(err error) {
	if err != nil && r.work.failure == nil {
		r.Log.Error("work not saved", "error", err)
		r.wake(isTeacher)
	}
	r.work.failure = err
}
