package document

import "clc/profiles"

// manyBallots is the size from which a step does not keep its own list of
// ballots. With a million of them, each list takes 8 MB.
const manyBallots = 10_000

// difference turns one list of ballots into another: it replaces those from
// index from to before index to.
type difference struct {
	from, to int
	with     []*profiles.Ballot
}

// shrink replaces the step's ballots by their difference from a neighbour's.
func (s *step) shrink(neighbour *profiles.Profile) {
	own, other := s.Profile.Ballots, neighbour.Ballots
	if len(own) < manyBallots {
		return
	}
	start, end, shorter := 0, 0, min(len(own), len(other))
	for start < shorter && own[start] == other[start] {
		start++
	}
	for start+end < shorter && own[len(own)-1-end] == other[len(other)-1-end] {
		end++
	}
	// Even an empty slice of own would keep all of it in memory.
	with := append([]*profiles.Ballot(nil), own[start:len(own)-end]...)
	s.difference = &difference{from: start, to: len(other) - end, with: with}
	s.Profile = s.Profile.Edited(func(p *profiles.Profile) { p.Ballots = nil })
}

// restore undoes shrink, given the same neighbour.
func (s *step) restore(neighbour *profiles.Profile) {
	if d := s.difference; d != nil {
		ballots := neighbour.SpliceBallots(d.from, d.to, d.with...).Ballots
		s.Profile, s.difference = s.Profile.Edited(func(p *profiles.Profile) { p.Ballots = ballots }), nil
	}
}
