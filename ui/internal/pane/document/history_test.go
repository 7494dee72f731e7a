package document

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"
	"time"

	"clc/profiles"
)

// history makes edits whose titles count up from 1, on a clock of its own.
type history struct {
	*Document
	now   time.Time
	edits int
	limit int
}

func newHistory() *history {
	return &history{Document: New(&profiles.Profile{Title: "0"}, Origin{}), limit: 100}
}

func (h *history) after(wait time.Duration, edit Edit) *history {
	h.now = h.now.Add(wait)
	h.edits++
	edit.Profile = &profiles.Profile{Title: strconv.Itoa(h.edits)}
	h.Record(edit, h.now, h.limit)
	return h
}

// wantStates undoes everything on a copy, and checks the states on the way.
func (h *history) wantStates(t *testing.T, want ...string) {
	t.Helper()
	var got []string
	for doc, ok := h.Copy(), true; ok; _, ok = doc.Undo() {
		got = append(got, doc.Profile().Title)
	}
	if !slices.Equal(got, want) {
		t.Errorf("undoing goes through %v, want %v", got, want)
	}
}

func TestWhichEditsAreOneStep(t *testing.T) {
	const pause, repeat, slow = 500 * time.Millisecond, 30 * time.Millisecond, 2 * time.Second
	plus, minus, stream := Edit{Repeat: "+"}, Edit{Repeat: "-"}, Edit{Repeat: "poll", Continues: true}
	t.Run("a held key", func(t *testing.T) {
		newHistory().after(slow, plus).after(pause, plus).after(repeat, plus).after(repeat, plus).wantStates(t, "4", "0")
	})
	t.Run("separate presses", func(t *testing.T) {
		newHistory().after(slow, plus).after(pause, plus).after(pause, plus).wantStates(t, "3", "2", "1", "0")
	})
	t.Run("a press long before a held key", func(t *testing.T) {
		newHistory().after(slow, plus).after(slow, plus).after(repeat, plus).wantStates(t, "3", "1", "0")
	})
	t.Run("quick edits of different kinds", func(t *testing.T) {
		newHistory().after(0, plus).after(0, minus).after(0, Edit{}).after(0, Edit{}).wantStates(t, "4", "3", "2", "1", "0")
	})
	t.Run("a stream, however slow", func(t *testing.T) {
		newHistory().after(slow, stream).after(slow, stream).after(slow, stream).wantStates(t, "3", "0")
	})
	t.Run("an edit after undo and redo", func(t *testing.T) {
		h := newHistory().after(slow, plus)
		h.Undo()
		h.Redo()
		h.after(repeat, plus).wantStates(t, "2", "1", "0")
	})
}

func TestUndoAndRedoNameTheStepAndFindTheSavedState(t *testing.T) {
	h := newHistory().after(0, Edit{Label: "first"}).after(0, Edit{Label: "second"})
	h.MarkSaved(h.Profile())
	if label, ok := h.Undo(); label != "second" || !ok || !h.Modified() {
		t.Errorf("undo gave %q, %v; modified: %v", label, ok, h.Modified())
	}
	if label, ok := h.Redo(); label != "second" || !ok || h.Modified() {
		t.Errorf("redo gave %q, %v; modified: %v", label, ok, h.Modified())
	}
	h.Undo()
	h.after(0, Edit{}).wantStates(t, "3", "1", "0")
	if _, ok := h.Redo(); ok {
		t.Error("an edit left something to redo")
	}
}

func TestTheOldestStepsGoAtTheLimit(t *testing.T) {
	h := newHistory()
	h.limit = 2
	for range 5 {
		h.after(0, Edit{})
	}
	h.wantStates(t, "5", "4", "3")
}

func TestACopyChangesOnItsOwn(t *testing.T) {
	h := newHistory().after(0, Edit{}).after(0, Edit{})
	copied := &history{Document: h.Copy(), edits: 10, limit: 100}
	copied.Undo()
	copied.after(0, Edit{}).wantStates(t, "11", "1", "0")
	h.wantStates(t, "2", "1", "0")
}

func TestALargeElectionKeepsOnlyDifferences(t *testing.T) {
	random, p := rand.New(rand.NewPCG(1, 1)), new(profiles.Profile)
	for line := range manyBallots + 100 {
		p.Ballots = append(p.Ballots, &profiles.Ballot{Line: line})
	}
	// states holds every step whole, to compare with.
	doc, states, current := New(p, Origin{}), []*profiles.Profile{p}, 0
	for range 400 {
		switch action := random.IntN(4); {
		case action == 0 && current > 0:
			doc.Undo()
			current--
		case action == 1 && current < len(states)-1:
			doc.Redo()
			current++
		default:
			at := []int{0, 7, len(states[current].Ballots) - 1}[random.IntN(3)]
			added := []*profiles.Ballot{{}}[:random.IntN(2)]
			edited := states[current].SpliceBallots(at, at+random.IntN(2), added...)
			current += 1 - doc.Record(Edit{Profile: edited, Repeat: "key", Continues: action == 2}, time.Time{}.Add(time.Duration(random.Int64N(1e9))), 500)
			states = append(states[:current], edited)
		}
		if !slices.Equal(doc.Profile().Ballots, states[current].Ballots) || doc.Modified() != (current > 0) {
			t.Fatalf("step %d has other ballots than it had, or is wrongly marked as saved", current)
		}
	}
	for k, s := range doc.steps {
		if k != 0 && k != current && s.Profile.Ballots != nil {
			t.Errorf("step %d keeps all its ballots", k)
		}
	}
}
