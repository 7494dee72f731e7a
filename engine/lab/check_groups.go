package lab

import (
	"context"
	"slices"

	"clc/engine/methods"
	"clc/profiles"
)

// clarity says how plainly an example shows a failure.
type clarity int

const (
	noFailure clarity = iota
	// inLowerPlaces leaves the winners as they are.
	inLowerPlaces
	// inATie changes the winners, but rests on a shared win or a tie-break.
	inATie
	inTheWinner
)

func atTheTopIf(touchesWinners bool) clarity {
	if touchesWinners {
		return inTheWinner
	}
	return inLowerPlaces
}

// clarityOf rates a failure that changes the winners.
func (t *checker) clarityOf(after *methods.Outcome) clarity {
	if differClearly(t.base.Outcome, after) {
		return inTheWinner
	}
	return inATie
}

// failure is the clearest that a search has met, and among those the one with the fewest voters.
type failure struct {
	clarity
	option int
	moves  []profiles.Move
	after  *methods.Outcome
}

func (f *failure) keep(other failure) {
	if other.clarity > f.clarity || other.clarity == f.clarity && movers(other.moves).Cmp(movers(f.moves)) < 0 {
		*f, f.moves = other, slices.Clone(other.moves)
	}
}

// recounted confirms a failure on ballots that are tallied afresh.
func (f *failure) recounted(ctx context.Context, s *groupSearch) error {
	return s.recount(ctx, f.moves, func(again *methods.Outcome) bool { return slices.Equal(again.Places, f.after.Places) })
}

// noShow lets groups of voters stay home.
func (t *checker) noShow(ctx context.Context) (Finding, error) {
	s, before := t.groups(), t.base.Winners()
	if len(s.opinions) == 0 || len(s.opinions) == 1 && s.election.Scores().Voters.Cmp(one) <= 0 {
		return notApplicable("There are no ballots that could be taken away.")
	}
	var found failure
	gains := func(after *methods.Outcome, moves []profiles.Move) bool {
		winners := after.Winners()
		if slices.ContainsFunc(moves, func(m profiles.Move) bool { return !s.prefers(m.From, winners, before) }) {
			return false
		}
		how := t.clarityOf(after)
		if how == inTheWinner || !t.clearOnly {
			found.keep(failure{clarity: how, moves: moves, after: after})
		}
		return how == inTheWinner
	}
	hopefuls, triedAll := hopefulsOf(t.base.Outcome), true
	searched := t.affordable(hopefuls)
	for _, x := range searched {
		s.left = t.groupWork / float64(len(searched))
		isComplete, err := s.stayHomeFor(ctx, x, gains)
		if err != nil {
			return Finding{}, err
		}
		if triedAll = triedAll && isComplete; found.clarity == inTheWinner {
			break
		}
	}
	switch {
	case found.clarity != noFailure:
		finding, _ := fails(t.profile.WithMoves(found.moves), "Without %s, first place goes from %s to %s, which those voters prefer.%s",
			t.quoteGroup(found.moves), t.names(before), t.names(found.after.Winners()), t.tieBreakNote(reading{Outcome: found.after}))
		return finding, found.recounted(ctx, &s)
	case !triedAll || len(searched) < len(hopefuls):
		return cutShort("Nobody got a better winner in %s of staying home. Not every group was tried.", counted(s.tried, "way"))
	case s.tried == 0:
		return proved("No voter prefers another result, so nobody can gain by staying home.")
	}
	return proved("Every group that could gain was tried, in %s of staying home, and none got a better winner.", counted(s.tried, "way"))
}

// hopefulsOf returns every option but a sole winner, best first.
func hopefulsOf(o *methods.Outcome) []int { return o.Order()[oneIf(len(o.Winners()) == 1):] }

// affordable returns as many of the options as a search of groups can try.
func (t *checker) affordable(options []int) []int {
	const fewestCounts = 20
	return atMost(options, int(t.groupWork/t.cost/fewestCounts))
}

// stayHomeFor tries the groups that like x at least as well as the winners.
func (s *groupSearch) stayHomeFor(ctx context.Context, x int, gains goal) (triedAll bool, err error) {
	winners := s.base.Winners()
	lines := s.who(func(b *profiles.Ballot) bool { return s.likesAsWell(b, x, winners) })
	reached, triedAll, err := s.tryAll(ctx, choicesOf(lines, onlyHome), gains)
	if triedAll || err != nil {
		return triedAll, err
	}
	moves := movesOf(slices.DeleteFunc(lines, func(b *profiles.Ballot) bool { return !s.prefers(b, []int{x}, winners) }), stayingHome)
	forSingleLines := s.left / 2
	s.left -= forSingleLines
	for _, z := range s.leaders() {
		if s.left > 0 && !reached && err == nil {
			reached, err = s.trySizes(ctx, s.queue(moves, s.helping(x, winners[0], z)), movers(moves), gains)
		}
	}
	s.left = max(s.left, 0) + forSingleLines
	for k := 0; k < len(moves) && s.left > 0 && !reached && err == nil; k++ {
		reached, err = s.trySizes(ctx, moves[k:k+1], moves[k].Weight, gains)
	}
	return false, err
}

func (s *groupSearch) likesAsWell(b *profiles.Ballot, x int, others []int) bool {
	return !slices.ContainsFunc(others, func(y int) bool {
		verdict := s.preference(b, x, y)
		return x != y && verdict != profiles.Above && verdict != profiles.Tied
	})
}

// prefers reports whether a ballot puts every one of some winners at least as
// high as every one of the others, and not all of them level. It then prefers
// them however a tie for first place is settled.
func (s *groupSearch) prefers(b *profiles.Ballot, winners, others []int) bool {
	isBetter := false
	for _, x := range winners {
		if !s.likesAsWell(b, x, others) {
			return false
		}
		isBetter = isBetter || slices.ContainsFunc(others, func(y int) bool { return s.preference(b, x, y) == profiles.Above })
	}
	return isBetter
}

// manipulate looks for an option that its supporters can make the only winner.
func (t *checker) manipulate(ctx context.Context) (Finding, error) {
	search, winners := t.groups(), t.base.Winners()
	hopefuls := hopefulsOf(t.base.Outcome)
	switch {
	case len(search.opinions) == 0:
		return notApplicable("There are no ballots, and a matrix does not say who would gain.")
	case len(hopefuls) == 0:
		return notApplicable("There is only one option.")
	case t.clearOnly && (len(winners) > 1 || len(t.base.TieBreaks) > 0):
		return notApplicable("The result rests on a tie.")
	}
	searched := t.affordable(hopefuls)
	tried, isProved := 0, len(searched) == len(hopefuls)
	search.left = t.groupWork / float64(len(searched))
	for _, x := range searched {
		s := newStrategist(search, x)
		if err := s.search(ctx); err != nil {
			return Finding{}, err
		}
		found := s.result()
		if found.Moves != nil {
			finding, _ := fails(t.profile.WithMoves(found.Moves), "Voters who prefer %s to %s can make it win alone by %s. That takes %s.",
				t.name(x), t.names(s.winners), series(found.Tactics), t.quoteGroup(found.Moves))
			return finding, s.recount(ctx, found.Moves, s.elects)
		}
		tried, isProved = tried+found.Tried, isProved && found.Impossible
	}
	if isProved {
		return proved("No option can be made the only winner by the voters who prefer it, however they vote. They might still force a tie.")
	}
	return cutShort("No option was made the only winner by the voters who prefer it, in %s of their ballots. Not every change was tried.", counted(tried, "change"))
}
