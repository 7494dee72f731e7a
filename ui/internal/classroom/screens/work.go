package screens

import (
	"time"

	"clc/profiles"
	"clc/ui/internal/classroom/room"
	"clc/ui/internal/pane/document"
)

// Document returns the election that a member starts on. After a restart its
// history has only the handout and what a later handout replaced.
func Document(member *room.Member, work room.Work) *document.Document {
	if work.Document != nil {
		return work.Document.Copy()
	}
	handout := member.News().Handout.Election.Profile
	doc := document.New(handout, document.Origin{Name: "class"})
	record := func(label string, p *profiles.Profile) {
		const steps = 2
		if p != nil && p != doc.Profile() {
			doc.Record(document.Edit{Profile: p, Label: label}, time.Time{}, steps)
		}
	}
	record("your earlier changes", work.Replaced.Profile)
	if work.Election.Profile == nil {
		record("take the handout", handout)
	} else {
		record("your latest changes", work.Election.Profile)
	}
	return doc
}
