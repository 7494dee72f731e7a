package admission

import "clc/profiles"

// Person is a student on the roster.
type Person struct {
	Name string `json:"name"`
	Code string `json:"code"`
	// AddedDuring is the number of the poll that was open when the name came on the roster, if one was.
	AddedDuring int `json:"added_during,omitempty"`
}

// ID is the same for this person on every device.
func (p Person) ID() string { return "roster " + profiles.FoldName(p.Name) }

// Enrol gives each name a code. Those who were on the earlier roster keep theirs.
func Enrol(names []string, earlier []Person) []Person {
	codes, taken := map[string]string{}, map[string]bool{"": true}
	for _, person := range earlier {
		codes[person.ID()], taken[person.Code] = person.Code, true
	}
	roster := make([]Person, len(names))
	for k, name := range names {
		person := Person{Name: name}
		code, known := codes[person.ID()]
		for !known && taken[code] {
			code = NewCode()
		}
		person.Code, taken[code] = code, true
		roster[k] = person
	}
	return roster
}

// Missing returns the names on one roster that another lacks.
func Missing(roster, other []Person) (names []string) {
	listed := map[string]bool{}
	for _, person := range other {
		listed[person.ID()] = true
	}
	for _, person := range roster {
		if !listed[person.ID()] {
			names = append(names, person.Name)
		}
	}
	return names
}

// NoteAdditions marks those who were not on the earlier roster with the open poll, or 0, and the others as they were.
func NoteAdditions(roster, earlier []Person, openPoll int) {
	added := map[string]int{}
	for _, person := range earlier {
		added[person.ID()] = person.AddedDuring
	}
	for k, person := range roster {
		during, known := added[person.ID()]
		if !known {
			during = openPoll
		}
		roster[k].AddedDuring = during
	}
}
