// Package document is an election with its origin and its undo history.
package document

import (
	"slices"

	"clc/profiles"
	"clc/profiles/formats"
	"clc/ui/internal/explain"
)

// Origin is where an election came from.
type Origin struct {
	// Name is the file's path or the example's name.
	Name string
	// Path is the .clc file that saving writes to, if there is one yet.
	Path string
	// Digest identifies what the file called Name held when it was read or last written.
	Digest string
	// Imported lists the files of other formats that were read, which must not be overwritten.
	Imported []string
	// Plan is how the one imported file was read, if it can be read again. Adjust,
	// if set, then applied the counting flags.
	Plan   *formats.Options
	Adjust func(*profiles.Profile) (*profiles.Profile, []string, error)
	// About says what an example shows, or what was understood of a file.
	About    string
	Warnings []string
	// Assumptions are those that the preview has still to settle. Told has those of files that
	// cannot be read again, which stay with the election and open its reports.
	Assumptions []formats.Assumption
	Told        []explain.Assumption
	// Fresh elections were started empty, and take new options from ballots as they are typed.
	Fresh bool
	// Live elections get their ballots from a poll.
	Live bool
	// Allows, if set, says why an edit that leads to this election is refused.
	Allows func(*profiles.Profile) error
}

// Document is an election with its history. It outlives a connection, so a
// student who returns finds it again.
type Document struct {
	Origin Origin
	saved  *profiles.Profile
	// steps[0] is the oldest state kept, and steps[current] the present one.
	steps   []step
	current int
}

// New starts a history at p, which counts as saved.
func New(p *profiles.Profile, origin Origin) *Document {
	return &Document{Origin: origin, saved: p, steps: []step{{Edit: Edit{Profile: p}}}}
}

// Profile returns the election as it stands.
func (d *Document) Profile() *profiles.Profile { return d.steps[d.current].Profile }

// Modified reports whether the election differs from what was saved.
func (d *Document) Modified() bool { return d.Profile() != d.saved }

// MarkSaved records that p is on disk; nil says that nothing is.
func (d *Document) MarkSaved(p *profiles.Profile) { d.saved = p }

// Copy returns a document with the same history, which changes on its own.
func (d *Document) Copy() *Document {
	copied := *d
	copied.steps = slices.Clone(d.steps)
	return &copied
}
