package lab

import (
	"context"
	"slices"

	"clc/profiles"
)

// Tactic is a kind of insincere vote, by its usual name.
type Tactic string

// The tactics of voters who want to elect an option in place of the winner.
const (
	// Compromising puts the option above one that they like as well or better.
	Compromising Tactic = "compromising"
	// Burying puts the winner below one that they like no better.
	Burying Tactic = "burying"
	// Truncating leaves options off the ballot.
	Truncating Tactic = "truncating"
	// Pushing puts a third option above the one that they want, so that it knocks the winner out.
	Pushing     Tactic = "pushing a weak rival"
	StayingHome Tactic = "staying home"
	// Exaggerating moves grades towards the ends of the scale.
	Exaggerating Tactic = "exaggerating"
	// Other is any other change.
	Other Tactic = "another change"
)

// tryTactics tries the simplest tactics first, since a later one must need fewer voters to replace them.
func (s *strategist) tryTactics(ctx context.Context) error {
	p, x := s.profile, s.Option
	compromise, bury := raising(p, x), burying(p, s.winners[0])
	for _, w := range atMost(s.winners, len(s.leaders()))[1:] {
		bury = bury.then(burying(p, w))
	}
	rivals := slices.DeleteFunc(s.leaders(), func(z int) bool { return z == x })
	try := func(change rewrite, thirds ...int) error {
		if s.left <= 0 || s.isSettled() {
			return nil
		}
		s.left -= s.lineCost * float64(len(s.supporters))
		moves := movesOf(s.supporters, change)
		var queues [][]profiles.Move
		for _, z := range thirds {
			queue := s.queue(moves, s.helping(x, s.winners[0], z))
			isSame := func(earlier []profiles.Move) bool {
				return slices.EqualFunc(earlier, queue, func(a, b profiles.Move) bool { return a.From == b.From })
			}
			if s.isSettled() || slices.ContainsFunc(queues, isSame) {
				continue
			}
			queues = append(queues, queue)
			if _, err := s.trySizes(ctx, queue, s.limit(), s.note); err != nil {
				return err
			}
		}
		return nil
	}
	for _, change := range []rewrite{compromise, bury, truncatingAfter(x), stayingHome, votingOnlyFor(p, x), compromise.then(bury)} {
		if err := try(change, rivals...); err != nil {
			return err
		}
	}
	for _, z := range rivals {
		if slices.Contains(s.winners, z) {
			continue
		}
		push := raising(p, z)
		for _, change := range []rewrite{push, bury.then(push).then(compromise), bury.then(compromise).then(push)} {
			if err := try(change, z); err != nil {
				return err
			}
		}
	}
	return nil
}

// tacticsOf names what some moves do, however they were found.
func (s *strategist) tacticsOf(moves []profiles.Move) []Tactic {
	used := map[Tactic]bool{}
	for _, m := range moves {
		if m.To == nil {
			used[StayingHome] = true
			continue
		}
		if s.method.NeedsGrades {
			used[s.tacticOfGrades(m)] = true
			continue
		}
		used[Truncating] = used[Truncating] || listed(m.To) < listed(m.From) && listed(m.To) < len(s.profile.Options)-1
		for z := range s.profile.Options {
			overtakes := func(x, y int) bool { return s.swing(m, x, y) > 0 && s.compare(m.To, x, y) == profiles.Above }
			switch {
			case s.compromises(m, z):
				used[Compromising] = true
			case s.swing(m, z, s.Option) > 0 && s.compare(m.To, z, s.Option) != profiles.Silent:
				used[Pushing] = true
			case slices.ContainsFunc(s.winners, func(w int) bool { return overtakes(z, w) }):
				used[Burying] = true
			}
		}
	}
	tactics := slices.DeleteFunc([]Tactic{Compromising, Burying, Truncating, Exaggerating, Pushing, StayingHome}, func(t Tactic) bool { return !used[t] })
	switch {
	case len(tactics) > 0 || len(moves) == 0:
		return tactics
	case listed(moves[0].To) < listed(moves[0].From):
		return []Tactic{Truncating}
	}
	return []Tactic{Other}
}

// compromises reports whether a move helps the option against a rival that the ballot had put at least as high.
func (s *strategist) compromises(m profiles.Move, rival int) bool {
	was := s.compare(m.From, s.Option, rival)
	return s.swing(m, s.Option, rival) > 0 && (was == profiles.Below || was == profiles.Tied && s.preference(m.From, s.Option, rival) != profiles.Above)
}

func (s *strategist) tacticOfGrades(m profiles.Move) Tactic {
	for z := range s.profile.Options {
		if z != s.Option && gradeOn(s.profile.Scale, m.To, z).Cmp(gradeOn(s.profile.Scale, m.From, z)) > 0 {
			return Pushing
		}
	}
	return Exaggerating
}

func listed(b *profiles.Ballot) (options int) {
	for _, group := range b.Ranking {
		options += len(group)
	}
	return options
}
