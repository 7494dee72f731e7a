package document

import (
	"slices"
	"time"

	"clc/profiles"
)

// A terminal reports a held key as one press, a pause, and then fast repeats.
const (
	repeatGap   = 110 * time.Millisecond
	repeatDelay = 700 * time.Millisecond
)

// Edit is one change to the election.
type Edit struct {
	Profile *profiles.Profile
	// Label names the change, for undo.
	Label string
	// Repeat, if set, joins this edit with the last when it has the same Repeat
	// and comes from a held key, or in any case when Continues is set.
	Repeat    string
	Continues bool
}

type step struct {
	Edit
	at time.Time
	// single says that no other edit has joined this one.
	single bool
	// difference, if set, stands for the profile's ballots. It is taken from
	// the neighbouring step that is nearer the present one.
	difference *difference
}

// Record adds an edit, and keeps at most limit steps to undo. It returns how
// many earlier steps the edit was joined with: 0, 1, or 2 when the first press
// of a held key joined too.
func (d *Document) Record(edit Edit, now time.Time, limit int) (joined int) {
	d.steps = slices.Delete(d.steps, d.current+1, len(d.steps))
	joined = d.stepsToJoin(edit, now)
	for range joined {
		d.stepTo(d.current - 1)
	}
	d.steps = append(slices.Delete(d.steps, d.current+1, len(d.steps)), step{Edit: edit, at: now, single: joined == 0})
	d.stepTo(d.current + 1)
	d.steps = slices.Delete(d.steps, 0, max(len(d.steps)-1-limit, 0))
	d.current = len(d.steps) - 1
	return joined
}

func (d *Document) stepsToJoin(edit Edit, now time.Time) int {
	repeats := func(k int, at time.Time, within time.Duration) bool {
		return k > 0 && edit.Repeat != "" && d.steps[k].Repeat == edit.Repeat && (edit.Continues || at.Sub(d.steps[k].at) < within)
	}
	last := d.steps[d.current]
	switch {
	case !repeats(d.current, now, repeatGap):
		return 0
	case last.single && d.steps[d.current-1].single && repeats(d.current-1, last.at, repeatDelay):
		return 2
	}
	return 1
}

// Undo goes back a step, if there is one, and returns its label.
func (d *Document) Undo() (label string, ok bool) { return d.moveTo(d.current - 1) }

// Redo goes forward a step, if there is one, and returns its label.
func (d *Document) Redo() (label string, ok bool) { return d.moveTo(d.current + 1) }

func (d *Document) moveTo(target int) (label string, ok bool) {
	if target < 0 || target >= len(d.steps) {
		return "", false
	}
	label = d.steps[max(d.current, target)].Label
	d.stepTo(target)
	// The next edit must be a step of its own.
	d.steps[target].Repeat = ""
	return label, true
}

// stepTo makes a neighbour of the present step the present one.
func (d *Document) stepTo(target int) {
	from, to := &d.steps[d.current], &d.steps[target]
	to.restore(from.Profile)
	// The saved profile is recognised by its address, so it must stay as it is.
	if from.Profile != d.saved {
		from.shrink(to.Profile)
	}
	d.current = target
}
