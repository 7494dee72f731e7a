package lab

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"clc/engine/exact"
	"clc/engine/methods"
	"clc/profiles"
)

// Strategies says which losers their supporters could elect by voting otherwise.
type Strategies struct {
	Profile *profiles.Profile
	Method  methods.Method
	Winners []int
	// Options has every loser, best first.
	Options []Strategy
	// Leaders has the same for each option that shares first place.
	Leaders []Strategy
}

// Strategy is the search for a way to make one option win alone, with no tie-break.
type Strategy struct {
	Option int
	// Supporters are the voters who prefer it to every other winner. Only they change their ballots.
	Supporters exact.Number
	// Moves is the smallest change that was found, the largest line first, or nil. It has been counted afresh.
	Moves   []profiles.Move
	Voters  exact.Number
	Tactics []Tactic
	// Fewest and Impossible are set only where they are proved, for all rankings, with ties or truncation, and for staying home.
	Fewest, Impossible bool
	// NeedsTieBreak says that the only ways found rest on a tie-break.
	NeedsTieBreak bool
	// Tried counts the changed elections. A large election leaves its last options unsearched.
	Tried int
}

var errNoBallots = errors.New("a strategy needs ballots, because a matrix does not say who would gain by it")

// Strategies searches a small election exhaustively, and tries the usual [Tactic]s in a large one.
func (l Lab) Strategies(ctx context.Context, e *methods.Election, method methods.Method) (*Strategies, error) {
	const fewestCounts, mostSearched, fullySearched = 100, 30, 8
	cost, err := l.countingCost(ctx, e, method, fewestCounts)
	if err != nil {
		return nil, err
	}
	base, err := method.Count(ctx, e)
	if err != nil {
		return nil, err
	}
	if base.DoesNotApply != "" {
		return nil, &methods.UnavailableError{Method: method.Name, Reason: base.DoesNotApply}
	}
	search := newGroupSearch(asReadBy(method, e), method, base, cost)
	if len(search.opinions) == 0 {
		return nil, errNoBallots
	}
	all := &Strategies{Profile: e.Profile(), Method: method, Winners: base.Winners()}
	hopefuls, work := hopefulsOf(base), l.budget()/25
	searched := min(len(hopefuls), mostSearched, max(int(work/cost/fewestCounts), 1))
	search.left = work / float64(min(max(searched, fullySearched), max(int(work/cost/fewestCounts), 1)))
	found := make([]Strategy, len(hopefuls))
	err = l.each(ctx, len(hopefuls), func(ctx context.Context, k int) error {
		s := newStrategist(search, hopefuls[k])
		if k < searched {
			if err := s.search(ctx); err != nil {
				return err
			}
		}
		found[k] = s.result()
		return s.recount(ctx, s.Moves, s.elects)
	})
	if err != nil {
		return nil, err
	}
	tied := len(all.Winners) - oneIf(len(all.Winners) == 1)
	all.Leaders, all.Options = found[:tied:tied], found[tied:]
	return all, nil
}

// recount tallies the changed ballots from nothing, as a guard against reporting a change that does not work.
func (s *groupSearch) recount(ctx context.Context, moves []profiles.Move, expected func(*methods.Outcome) bool) error {
	if moves == nil {
		return nil
	}
	p := s.profile.WithMoves(moves)
	scores, err := new(profiles.Counter).Scores(ctx, p)
	if err != nil {
		return err
	}
	after, err := s.method.Count(ctx, methods.NewElection(p, scores))
	if err == nil && !expected(after) {
		err = fmt.Errorf("%s gave another result when the changed ballots were counted afresh", s.method.Name)
	}
	return err
}

// strategist searches for one option.
type strategist struct {
	groupSearch
	Strategy
	winners    []int
	supporters []*profiles.Ballot
	// atLeast is a proved bound on the voters needed, in steps.
	atLeast int64
	// isAnyEnough stops at the first way that works.
	isAnyEnough bool
}

func newStrategist(search groupSearch, x int) *strategist {
	s := &strategist{groupSearch: search, Strategy: Strategy{Option: x}, atLeast: 1}
	s.winners = slices.DeleteFunc(search.base.Winners(), func(w int) bool { return w == x })
	s.supporters = s.who(func(b *profiles.Ballot) bool {
		return !slices.ContainsFunc(s.winners, func(w int) bool { return s.preference(b, x, w) != profiles.Above })
	})
	for _, b := range s.supporters {
		s.Supporters = s.Supporters.Add(b.Weight)
	}
	return s
}

func (s *strategist) search(ctx context.Context) error {
	for _, stage := range []func(context.Context) error{s.bound, s.tryTactics, s.tryOneRanking, s.tryEveryRanking} {
		if s.isSettled() {
			break
		}
		if err := stage(ctx); err != nil {
			return err
		}
	}
	return nil
}

// limit is the most voters that would improve on what was found.
func (s *strategist) limit() exact.Number {
	if s.Moves == nil {
		return s.Supporters
	}
	return s.step.Mul(exact.Int(s.stepsIn(s.Voters) - 1))
}

func (s *strategist) isSettled() bool {
	return s.atLeast > s.stepsIn(s.limit()) || s.isAnyEnough && s.Moves != nil
}

func (s *strategist) result() Strategy {
	found := s.Strategy
	isProved := s.atLeast > s.stepsIn(s.limit()) && !hasMatrix(s.profile)
	found.Impossible, found.Fewest = isProved && s.Moves == nil, isProved && s.Moves != nil && s.isWhole
	found.NeedsTieBreak, found.Tried, found.Tactics = s.NeedsTieBreak && s.Moves == nil, s.tried, s.tacticsOf(s.Moves)
	slices.SortStableFunc(found.Moves, func(a, b profiles.Move) int { return b.Weight.Cmp(a.Weight) })
	return found
}

func (s *strategist) elects(after *methods.Outcome) bool {
	winner, isClear := soleWinner(after)
	return isClear && winner == s.Option
}

// note is the search's goal. It keeps the smallest change that works.
func (s *strategist) note(after *methods.Outcome, moves []profiles.Move) bool {
	if !s.elects(after) {
		s.NeedsTieBreak = s.NeedsTieBreak || slices.Equal(after.Winners(), []int{s.Option})
		return false
	}
	if voters := movers(moves); s.Moves == nil || voters.Cmp(s.Voters) < 0 {
		s.Moves, s.Voters = slices.Clone(moves), voters
	}
	return true
}

// bound finds the smallest group that the method does not rule out.
func (s *strategist) bound(ctx context.Context) error {
	p := s.profile.Edited(func(p *profiles.Profile) { p.Ballots, p.Matrices, p.Electorate = s.supporters, nil, exact.Number{} })
	scores, err := new(profiles.Counter).Scores(ctx, p)
	if err != nil {
		return err
	}
	group, all := methods.NewElection(p, scores), s.stepsIn(s.Supporters)
	mayWin := func(steps int64) bool {
		return ctx.Err() != nil || !s.method.RulesOut(s.election, group, s.step.Mul(exact.Int(steps)), s.Option)
	}
	switch {
	case !mayWin(all):
		s.atLeast = all + 1
	case !s.isAnyEnough:
		s.atLeast, _ = firstTrue(all, all, mayWin)
	}
	return ctx.Err()
}

// listsRankings reports whether every ballot that a voter could cast can be tried.
func (s *strategist) listsRankings() bool {
	const mostOptions = 5
	return s.isWhole && s.election.Size() <= mostOptions && !s.method.NeedsGrades
}

// tryOneRanking has every group cast every ranking without ties, all of them the same one.
func (s *strategist) tryOneRanking(ctx context.Context) error {
	if !s.listsRankings() {
		return nil
	}
	leaving, ballots := choicesOf(s.supporters, onlyHome), append(s.rankings(false), nil)
	for voters := int(s.atLeast); s.mayList(voters) && s.affords(leaving.waysOf(voters)*float64(len(ballots))); voters++ {
		_, err := s.tryEach(ctx, func(yield func([]profiles.Move) bool) {
			for moves := range leaving.each(voters) {
				for _, b := range ballots {
					if !yield(recast(moves, []profiles.Move{{Weight: exact.Int(int64(voters)), To: b}})) {
						return
					}
				}
			}
		}, s.note)
		if err != nil {
			return err
		}
	}
	return nil
}

// tryEveryRanking lets each voter cast any ranking, so each size of group that fails raises the bound.
func (s *strategist) tryEveryRanking(ctx context.Context) error {
	if !s.listsRankings() {
		return nil
	}
	// Most of this work only proves what is known already, so it gets a part of what is left.
	s.left /= 4
	leaving, arriving := choicesOf(s.supporters, onlyHome), choices{{voters: mostListedVoters, to: append(s.rankings(true), nil)}}
	for voters := int(s.atLeast); s.mayList(voters) && s.affords(leaving.waysOf(voters)*arriving.waysOf(voters)); voters++ {
		reached, err := s.tryEach(ctx, func(yield func([]profiles.Move) bool) {
			for moves := range leaving.each(voters) {
				for ballots := range arriving.each(voters) {
					if !yield(recast(moves, ballots)) {
						return
					}
				}
			}
		}, s.note)
		if reached || err != nil {
			return err
		}
		if !s.NeedsTieBreak {
			s.atLeast++
		}
	}
	return nil
}

func (s *strategist) mayList(voters int) bool {
	return voters <= mostListedVoters && int64(voters) <= s.stepsIn(s.limit())
}

// rankings leaves out those that the method cannot tell from another.
func (s *strategist) rankings(withTies bool) []*profiles.Ballot {
	n := s.election.Size()
	lastIsImplied := !s.method.NeedsBallots && !s.profile.Approval && s.profile.Unlisted == profiles.UnlistedBelow
	return slices.DeleteFunc(everyRanking(n, withTies), func(b *profiles.Ballot) bool {
		return lastIsImplied && len(slices.Concat(b.Ranking...)) == n-1
	})
}

// recast gives the voters of some moves the new ballots of others, which have as many voters.
// It leaves out a voter who would keep the same ballot.
func recast(voters, ballots []profiles.Move) (moves []profiles.Move) {
	var used exact.Number
	for _, m := range voters {
		for m.Weight.Sign() > 0 {
			to, weight := ballots[0].To, smaller(m.Weight, ballots[0].Weight.Sub(used))
			if to == nil || !sameOpinion(m.From, to) {
				moves = append(moves, profiles.Move{Weight: weight, From: m.From, To: to})
			}
			m.Weight, used = m.Weight.Sub(weight), used.Add(weight)
			if used.Equal(ballots[0].Weight) {
				ballots, used = ballots[1:], exact.Number{}
			}
		}
	}
	return moves
}
