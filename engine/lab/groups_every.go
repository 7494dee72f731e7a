package lab

import (
	"context"
	"iter"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat/combin"

	"clc/engine/exact"
	"clc/profiles"
)

// mostListedVoters is the largest group whose ways to vote are ever listed.
const mostListedVoters = 200

// choices is some lines, each with the other ballots that its voters may cast. A nil ballot is staying home.
type choices []choice

type choice struct {
	from   *profiles.Ballot
	voters int
	to     []*profiles.Ballot
}

// choicesOf is only for whole weights.
func choicesOf(lines []*profiles.Ballot, alternatives func(*profiles.Ballot) []*profiles.Ballot) (all choices) {
	for _, b := range lines {
		if to := alternatives(b); len(to) > 0 {
			voters, _ := b.Weight.Int64()
			all = append(all, choice{b, int(min(voters, math.MaxInt32)), to})
		}
	}
	return all
}

func onlyHome(*profiles.Ballot) []*profiles.Ballot { return []*profiles.Ballot{nil} }

func (c choices) voters() (total int) {
	for _, line := range c {
		total += line.voters
	}
	return total
}

// multisets returns the number of ways to choose that many things of some kinds, with repeats.
func multisets(kinds, chosen int) float64 {
	return math.Round(combin.GeneralizedBinomial(float64(kinds+chosen-1), float64(chosen)))
}

// ways returns in how many ways any number of the voters can change.
func (c choices) ways() float64 {
	ways := 1.0
	for _, line := range c {
		ways *= multisets(len(line.to)+1, line.voters)
	}
	return ways - 1
}

// waysOf returns in how many ways just that many can.
func (c choices) waysOf(voters int) float64 {
	ways := make([]float64, voters+1)
	ways[0] = 1
	for _, line := range c {
		for total := voters; total > 0; total-- {
			for own := 1; own <= min(total, line.voters); own++ {
				ways[total] += ways[total-own] * multisets(len(line.to), own)
			}
		}
	}
	return ways[voters]
}

// each yields every way in which just that many voters can change. It reuses the list.
func (c choices) each(voters int) iter.Seq[[]profiles.Move] {
	return func(yield func([]profiles.Move) bool) {
		// choose goes on from the k-th ballot of the first line, of whose voters some are free.
		var choose func(moves []profiles.Move, rest choices, k, free, needed int) bool
		choose = func(moves []profiles.Move, rest choices, k, free, needed int) bool {
			switch {
			case needed == 0:
				return yield(moves)
			case k == len(rest[0].to) || free == 0:
				return rest[1:].voters() < needed || choose(moves, rest[1:], 0, rest[1].voters, needed)
			}
			for taken := min(free, needed); taken > 0; taken-- {
				move := profiles.Move{Weight: exact.Int(int64(taken)), From: rest[0].from, To: rest[0].to[k]}
				if !choose(append(moves, move), rest, k+1, free-taken, needed-taken) {
					return false
				}
			}
			return choose(moves, rest, k+1, free, needed)
		}
		if len(c) > 0 {
			choose(make([]profiles.Move, 0, voters), c, 0, c[0].voters, voters)
		}
	}
}

func (s *groupSearch) affords(counts float64) bool { return s.isWhole && counts*s.cost <= s.left }

// tryAll tries every way in which the voters can change, the smallest groups first, if it can afford them all.
func (s *groupSearch) tryAll(ctx context.Context, c choices, sought goal) (reached, triedAll bool, err error) {
	if !s.affords(c.ways()) {
		return false, false, nil
	}
	for voters := 1; voters <= c.voters() && !reached && err == nil; voters++ {
		reached, err = s.tryEach(ctx, c.each(voters), sought)
	}
	return reached, true, err
}

func (s *groupSearch) tryEach(ctx context.Context, ways iter.Seq[[]profiles.Move], sought goal) (bool, error) {
	for moves := range ways {
		if _, reached, err := s.try(ctx, moves, sought); reached || err != nil {
			return reached, err
		}
	}
	return false, nil
}

// everyRanking returns the rankings of some or all of that many options, with or without ties.
func everyRanking(options int, withTies bool) (all []*profiles.Ballot) {
	var extend func(ranking [][]int, unused int)
	extend = func(ranking [][]int, unused int) {
		// The bits of set are the options of the next group.
		for set := unused; set > 0; set = (set - 1) & unused {
			var group []int
			for x := range options {
				if set>>x&1 == 1 {
					group = append(group, x)
				}
			}
			if withTies || len(group) == 1 {
				longer := append(slices.Clip(ranking), group)
				all = append(all, &profiles.Ballot{Weight: one, Ranking: longer})
				extend(longer, unused&^set)
			}
		}
	}
	extend(nil, 1<<options-1)
	return all
}
