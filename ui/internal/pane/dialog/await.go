package dialog

import (
	"context"

	"clc/ui/internal/keys"
	"clc/ui/internal/pane/job"
	"clc/ui/internal/pane/session"
)

// Syncer is a dialog that watches something, and is told after every message to look again.
type Syncer interface{ Sync() }

// waiting stays open until its work is done.
type waiting[V any] struct {
	session *session.Session
	heading string
	job     job.Job[bool, V]
	work    func(context.Context) (V, error)
	then    func(V, error)
}

// Await runs work in the background behind a spinner, and hands its outcome to
// then. Esc cancels it.
func Await[V any](s *session.Session, heading string, work func(context.Context) (V, error), then func(V, error)) {
	s.Open(&waiting[V]{session: s, heading: heading, work: work, then: then})
}

func (w *waiting[V]) Title() string { return w.heading }

func (w *waiting[V]) View(int, int) []string { return []string{w.session.Spinner("working")} }

func (w *waiting[V]) Actions() []keys.Action { return []keys.Action{Cancel(w.session, w.job.Cancel)} }

func (w *waiting[V]) Sync() {
	if w.job.Want(w.session.Jobs, true, w.work) {
		w.session.Close()
		w.then(w.job.Value, w.job.Err)
	}
}
