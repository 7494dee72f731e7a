package lab

import (
	"errors"

	"clc/engine/exact"
	"clc/engine/methods"
	"clc/profiles"
)

// Group picks out some voters by their ballots.
type Group interface {
	Has(b *profiles.Ballot) bool
}

// Action is what the voters of a [ChangeGroup] do.
type Action int

// The actions. All but the last need an option.
const (
	// Raise puts the option first, or gives it the highest grade.
	Raise Action = iota
	// Bury puts it last, also below the options that were left unlisted, or gives it the lowest grade.
	Bury
	// VoteOnly votes for it alone.
	VoteOnly
	StayHome
)

// ChangeGroup has some of a group change their ballots. The weight is how many do,
// taken from each of the group's lines in proportion.
type ChangeGroup struct {
	Group  Group
	Action Action
	Option int
}

// Range runs from none of the group to all of it.
func (c ChangeGroup) Range(p *profiles.Profile) (from, to exact.Number, err error) {
	if c.Action < Raise || c.Action > StayHome || c.Option < 0 || c.Option >= len(p.Options) {
		return from, to, errors.New("there is no such action or option")
	}
	if _, to = c.members(p); to.IsZero() {
		err = errors.New("no counted ballot is in the group")
	}
	return from, to, err
}

// Apply keeps a line that it empties, with weight 0.
func (c ChangeGroup) Apply(p *profiles.Profile, weight exact.Number) *profiles.Profile {
	if weight.IsZero() {
		return p
	}
	lines, total := c.members(p)
	return p.WithMoves(inProportion(movesOf(lines, c.rewrite(p)), weight.Quo(total)))
}

func (c ChangeGroup) allows(p *profiles.Profile, weight exact.Number) error {
	low, high, err := c.Range(p)
	if err != nil {
		return err
	}
	return within(weight, low, high, "that is the size of the group")
}

func (c ChangeGroup) along(e *methods.Election) (path, error) {
	lines, total := c.members(e.Profile())
	moves := movesOf(lines, c.rewrite(e.Profile()))
	shift, err := shiftOf(e.Profile(), moves)
	return func(weight exact.Number) *methods.Election {
		part := weight.Quo(total)
		return e.Amended(shift.added(e, part), extraLines(inProportion(moves, part))...)
	}, err
}

func (c ChangeGroup) members(p *profiles.Profile) (lines []*profiles.Ballot, total exact.Number) {
	for _, b := range p.Ballots {
		if !b.Muted && c.Group.Has(b) {
			lines, total = append(lines, b), total.Add(b.Weight)
		}
	}
	return lines, total
}

func (c ChangeGroup) rewrite(p *profiles.Profile) rewrite {
	return [...]rewrite{Raise: raising(p, c.Option), Bury: burying(p, c.Option), VoteOnly: votingOnlyFor(p, c.Option), StayHome: stayingHome}[c.Action]
}

func inProportion(moves []profiles.Move, part exact.Number) []profiles.Move {
	scaled := make([]profiles.Move, len(moves))
	for k, m := range moves {
		scaled[k] = profiles.Move{Weight: m.Weight.Mul(part), From: m.From, To: m.To}
	}
	return scaled
}
