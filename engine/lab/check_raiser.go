package lab

import (
	"context"
	"fmt"
	"slices"

	"clc/engine/exact"
	"clc/engine/methods"
	"clc/profiles"
)

// raiser has groups of voters think better of one option, and as before of every other pair.
type raiser struct {
	groupSearch
	checker *checker
	fault   func(r reading, x int) string
	found   failure
	// inMatrix is set if the failure is in a matrix. Its move then has only a weight.
	inMatrix *VaryCell
}

// hurts is the goal for option x: any failure if it loses, and the clearest kind if it wins.
func (s *raiser) hurts(x int, cell *VaryCell) goal {
	t := s.checker
	return func(after *methods.Outcome, moves []profiles.Move) bool {
		if s.fault(t.readOutcome(s.election, after), x) == "" {
			return false
		}
		how, isWinner := inLowerPlaces, s.base.Places[x] == 1
		if isWinner && (after.Places[x] > 1 || len(after.Winners()) > len(s.base.Winners())) {
			how = t.clarityOf(after)
		}
		if s.found.keep(failure{how, x, moves, after}); s.found.after == after {
			s.inMatrix = cell
		}
		return !isWinner || how == inTheWinner
	}
}

// raise tries every group if it can afford to. Otherwise it tries single lines, the voters of each rival, and the matrices.
func (s *raiser) raise(ctx context.Context, x int) (triedAll bool, err error) {
	const fewLines = 50
	hurts, toTop := s.hurts(x, nil), raising(s.profile, x)
	var all choices
	if s.isWhole && len(s.opinions) <= fewLines {
		all = choicesOf(s.opinions, func(b *profiles.Ballot) []*profiles.Ballot { return s.stepsUp(b, x) })
		if reached, triedAll, err := s.tryAll(ctx, all, hurts); reached || triedAll || err != nil {
			// On these kinds of ballot, the steps are not the only ways up.
			isUnusual := func(b *profiles.Ballot) bool {
				return len(b.Relation) > 0 || b.Grades() != nil || b.HasCutoff && !s.profile.Approval
			}
			return !slices.ContainsFunc(s.opinions, isUnusual), err
		}
	}
	share := s.left / 2
	s.left = share
	reached, err := s.raiseSingly(ctx, x)
	s.left = max(s.left, 0) + share
	for _, z := range s.leaders() {
		if z == x || s.left <= 0 {
			continue
		}
		moves := movesOf(s.who(func(b *profiles.Ballot) bool { return favourite(b) == z && raised(s.profile, b, x) != nil }), toTop)
		for _, y := range s.leaders() {
			if y != x && s.left > 0 && !reached && err == nil {
				// For y to overtake x, those must move first who cost y least.
				queue := s.queue(moves, func(m profiles.Move) int { return s.swing(m, y, x) })
				reached, err = s.trySizes(ctx, queue, movers(queue), hurts)
			}
		}
	}
	// Last come all the groups that go right to the top, and all that go one step.
	for _, pick := range []func(steps []*profiles.Ballot) []*profiles.Ballot{
		func(steps []*profiles.Ballot) []*profiles.Ballot { return steps[len(steps)-1:] },
		func(steps []*profiles.Ballot) []*profiles.Ballot { return steps[:1] },
	} {
		some := slices.Clone(all)
		for k := range some {
			some[k].to = pick(some[k].to)
		}
		if !reached && err == nil {
			reached, _, err = s.tryAll(ctx, some, hurts)
		}
	}
	return false, err
}

// stepsUp returns the ballot with x one step higher, two steps, and so on.
func (s *raiser) stepsUp(b *profiles.Ballot, x int) (steps []*profiles.Ballot) {
	for b = raised(s.profile, b, x); b != nil; b = raised(s.profile, b, x) {
		steps = append(steps, b)
	}
	return steps
}

// raiseSingly raises x by a step in one cell of a matrix, or on one line.
func (s *raiser) raiseSingly(ctx context.Context, x int) (reached bool, err error) {
	for k, m := range s.profile.Matrices {
		for y := 0; y < len(m.Rows) && !reached && err == nil; y++ {
			if y != x {
				reached, err = s.raiseInCell(ctx, VaryCell{k, x, y})
			}
		}
	}
	for k := 0; k < len(s.opinions) && s.left > 0 && !reached && err == nil; k++ {
		b := s.opinions[k]
		if up := raised(s.profile, b, x); up != nil {
			reached, err = s.trySizes(ctx, []profiles.Move{{Weight: b.Weight, From: b, To: up}}, b.Weight, s.hurts(x, nil))
		}
	}
	return reached, err
}

func (s *raiser) raiseInCell(ctx context.Context, c VaryCell) (bool, error) {
	n, hurts := s.election.Size(), s.hurts(c.X, &c)
	return s.scan(s.profile.Matrices[c.Matrix].Rows[c.Y][c.X], func(voters exact.Number) (*methods.Outcome, bool, error) {
		scores := s.election.Scores()
		scores.Votes = shifted(scores.Votes, swapOf(n, c.X, c.Y), voters)
		after, err := s.count(ctx, s.election.Amended(scores))
		return after, after != nil && hurts(after, []profiles.Move{{Weight: voters}}), err
	})
}

// witness returns the election of the failure, and says how the option was raised in it.
func (s *raiser) witness() (*profiles.Profile, string) {
	moves, x := s.found.moves, s.found.option
	if c := s.inMatrix; c != nil {
		m, weight := s.profile.Matrices[c.Matrix], moves[0].Weight
		m = m.WithCell(c.X, c.Y, m.Rows[c.X][c.Y].Add(weight)).WithCell(c.Y, c.X, m.Rows[c.Y][c.X].Sub(weight))
		return s.profile.SpliceMatrices(c.Matrix, c.Matrix+1, m), fmt.Sprintf("above %s for %s in the matrix", s.checker.name(c.Y), votes(weight))
	}
	how := "on "
	switch {
	case !slices.ContainsFunc(moves, func(m profiles.Move) bool { return favourite(m.To) != x }):
		how = "to the top on "
	case !slices.ContainsFunc(moves, func(m profiles.Move) bool { return !sameOpinion(m.To, raised(s.profile, m.From, x)) }):
		how = "a step on "
	}
	return s.profile.WithMoves(moves), how + s.checker.quoteGroup(moves)
}
