package lab

import (
	"cmp"
	"context"
	"math"
	"slices"

	"clc/engine/exact"
	"clc/engine/methods"
	"clc/profiles"
)

// groupSearch looks for a group of voters, a change to their ballots and a number of them that together reach a goal.
// Strategies, raisings and no-shows are all such searches. A copy can search beside the original.
type groupSearch struct {
	method   methods.Method
	election *methods.Election
	profile  *profiles.Profile
	base     *methods.Outcome
	opinions []*profiles.Ballot
	// step is the smallest number of voters that is told apart. It is 1 if isWhole.
	step exact.Number
	// isWhole says that every voter has a ballot and a weight of 1, so that all groups can be listed.
	isWhole bool
	// cost is the work of one count, and left is the work that may still be done.
	cost, left float64
	// lineCost is the work of rewriting or tallying one line.
	lineCost float64
	tried    int
}

// goal looks at the count after some moves, and reports whether it is what was sought.
type goal func(after *methods.Outcome, moves []profiles.Move) bool

func newGroupSearch(e *methods.Election, method methods.Method, base *methods.Outcome, cost float64) groupSearch {
	p := e.Profile()
	s := groupSearch{method: method, election: e, profile: p, base: base, opinions: opinions(p), step: one, cost: cost, lineCost: 2}
	if method.NeedsGrades {
		// Each grade is added up in exact numbers.
		s.lineCost *= float64(e.Size())
	}
	// mostSteps keeps the number of steps within a machine integer.
	const mostSteps = 1e12
	switch magnitude := powerOfTen(e.Scores().Voters); {
	case magnitude.Cmp(exact.Int(mostSteps)) > 0:
		s.step = magnitude.Quo(exact.Int(mostSteps))
	case slices.ContainsFunc(s.opinions, func(b *profiles.Ballot) bool { return !b.Weight.IsInt() }):
		s.step = smaller(one, magnitude.Quo(exact.Int(100)))
	default:
		s.isWhole = !hasMatrix(p)
	}
	return s
}

// count returns nil where the changed election has no result.
func (s *groupSearch) count(ctx context.Context, e *methods.Election) (*methods.Outcome, error) {
	s.tried, s.left = s.tried+1, s.left-s.cost
	if e.Scores().Voters.IsZero() {
		return nil, nil
	}
	o, err := s.method.Count(ctx, e)
	if isUnavailable(err) {
		return nil, nil
	}
	return o, err
}

// try counts the election after some moves, and asks the goal about it.
func (s *groupSearch) try(ctx context.Context, moves []profiles.Move, sought goal) (after *methods.Outcome, reached bool, err error) {
	s.left -= s.lineCost * float64(len(moves))
	e, err := moved(s.election, moves)
	if err == nil {
		after, err = s.count(ctx, e)
	}
	return after, after != nil && sought(after, moves), err
}

// trySizes has ever more of a queue of voters make their moves, up to a limit.
func (s *groupSearch) trySizes(ctx context.Context, queue []profiles.Move, limit exact.Number, sought goal) (reached bool, err error) {
	return s.scan(smaller(limit, movers(queue)), func(voters exact.Number) (*methods.Outcome, bool, error) {
		return s.try(ctx, firstVoters(queue, voters), sought)
	})
}

// scan tries numbers of voters up to a total, and stops at the least that it finds to be enough.
// It tries them all if they are few. Otherwise it tries a few, and halves each stretch
// at whose ends the leaders differ, because a change of winner may hide there.
func (s *groupSearch) scan(total exact.Number, try func(voters exact.Number) (*methods.Outcome, bool, error)) (reached bool, err error) {
	const fewSizes, stretches = 24, 4
	type point struct {
		steps   int64
		outcome *methods.Outcome
		reached bool
	}
	at := func(steps int64) (p point) {
		if p.steps = steps; err == nil {
			p.outcome, p.reached, err = try(smaller(total, s.step.Mul(exact.Int(steps))))
		}
		return p
	}
	var between func(low, high point) bool
	between = func(low, high point) bool {
		if err != nil || high.steps-low.steps == 1 || !high.reached && (s.left <= 0 || haveSameLeaders(low.outcome, high.outcome)) {
			return high.reached
		}
		middle := at((low.steps + high.steps) / 2)
		return between(low, middle) || between(middle, high)
	}
	steps := s.stepsIn(total)
	stride, low := int64(1), point{outcome: s.base}
	if steps > fewSizes {
		stride = (steps + stretches - 1) / stretches
	}
	for next := int64(1); low.steps < steps && s.left > 0 && err == nil; next += stride {
		high := at(min(next, steps))
		if between(low, high) {
			return true, err
		}
		low = high
	}
	return false, err
}

// stepsIn rounds up.
func (s *groupSearch) stepsIn(voters exact.Number) int64 {
	return int64(math.Ceil(voters.Quo(s.step).Float64()))
}

func haveSameLeaders(a, b *methods.Outcome) bool {
	const leaders = 3
	return a != nil && b != nil && slices.EqualFunc(a.Places, b.Places, func(x, y int) bool { return min(x, leaders+1) == min(y, leaders+1) })
}

// queue has some lines make a change, those first whose move has the most merit.
func (s *groupSearch) queue(moves []profiles.Move, merit func(profiles.Move) int) []profiles.Move {
	s.left -= s.lineCost * float64(len(moves))
	merits, order := make([]int, len(moves)), make([]int, len(moves))
	for k, m := range moves {
		merits[k], order[k] = merit(m), k
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Or(merits[b]-merits[a], a-b) })
	queue := make([]profiles.Move, len(moves))
	for place, k := range order {
		queue[place] = moves[k]
	}
	return queue
}

// preference says where a ballot puts x against y as it was written, which may be more than approval counts.
func (s *groupSearch) preference(b *profiles.Ballot, x, y int) profiles.Verdict {
	if x == y {
		return profiles.Silent
	}
	return b.Compare(x, y, s.profile.Unlisted)
}

// compare says where a ballot puts x against y, as it is counted.
func (s *groupSearch) compare(b *profiles.Ballot, x, y int) profiles.Verdict {
	if b == nil || x == y {
		return profiles.Silent
	}
	b, _ = s.profile.Counted(b)
	return b.Compare(x, y, s.profile.Unlisted)
}

// swing returns what one voter's move adds to the margin of x over y, from −2 to 2.
func (s *groupSearch) swing(m profiles.Move, x, y int) int {
	margins := [...]int{profiles.Above: 1, profiles.Below: -1}
	return margins[s.compare(m.To, x, y)] - margins[s.compare(m.From, x, y)]
}

// helping orders moves by what they do for x against a winner, if the third option z is the one that matters.
// In a runoff z has to go out before x, and in a cycle it has to beat the winner.
func (s *groupSearch) helping(x, winner, z int) func(profiles.Move) int {
	leaders := s.leaders()
	return func(m profiles.Move) int {
		merit := 100 * (s.swing(m, x, z) + s.swing(m, z, winner))
		if favourite(m.From) == z {
			merit += 50
		}
		for _, y := range leaders {
			merit += s.swing(m, x, y) + s.swing(m, y, winner)
		}
		return merit
	}
}

// leaders returns the best-placed options. Groups are chosen by what they say of those.
func (s *groupSearch) leaders() []int {
	const most = 8
	return atMost(s.base.Order(), most)
}

// who returns the opinions that pass a test.
func (s *groupSearch) who(test func(*profiles.Ballot) bool) (lines []*profiles.Ballot) {
	s.left -= float64(len(s.opinions)) / 4
	for _, b := range s.opinions {
		if test(b) {
			lines = append(lines, b)
		}
	}
	return lines
}
