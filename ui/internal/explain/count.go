// Package explain has the words for a count: the options' labels, the stages'
// titles, and a sentence or two, with the real numbers, for each cell, rate and
// tie. It reads results, never computes one, and knows no terminal.
package explain

import (
	"math"
	"strconv"

	"clc/engine"
	"clc/engine/exact"
	"clc/engine/methods"
	"clc/profiles"
	"clc/ui/internal/words"
)

// Counted is an election with its result. It is immutable, so users can share it.
type Counted struct {
	Profile *profiles.Profile
	Result  *engine.Result
	Names   Names
	// Duels names the majority winner, the Condorcet winner or a cycle.
	Duels Text
	// Tiers are the Smith tiers, best first: each option beats all those of later tiers.
	Tiers [][]int
	// EvenTurnovers says that all pairs have the same turnover, so that stage 5 has nothing to do.
	EvenTurnovers bool
	// complete says that some take part, and that all of them compare every pair.
	complete bool
	// uncompared lists the options that nobody compares, if there are others that someone does.
	uncompared []int
}

// NewCounted describes the result of rating p.
func NewCounted(p *profiles.Profile, result *engine.Result) *Counted {
	c := &Counted{Profile: p, Result: result, Names: NewNames(p.Options), complete: isComplete(result.Scores()), uncompared: uncompared(result)}
	c.Tiers = methods.SmithTiers(result.Scores())
	c.Duels, c.EvenTurnovers = c.describeDuels(), c.variant() == engine.Margin || c.complete
	return c
}

func isComplete(scores engine.Scores) bool {
	n := scores.Size()
	full := func(x, y int) bool {
		return scores.Votes.At(x, y).Add(scores.Votes.At(y, x)).Equal(scores.Participating)
	}
	if cells, ok := scores.Votes.Multiples(); ok {
		total, whole := scores.Participating.Quo(scores.Votes.Unit()).Int64()
		if whole {
			full = func(x, y int) bool { return cells[x*n+y] == total-cells[y*n+x] }
		}
	}
	for x := n - 1; x > 0; x-- {
		for y := range x {
			if !full(x, y) {
				return false
			}
		}
	}
	return !scores.Participating.IsZero()
}

func (c *Counted) voters() exact.Number { return c.Result.Scores().Voters }

func (c *Counted) variant() engine.Variant { return c.Result.Settings().Variant }

func (c *Counted) at(kind engine.TableKind, x, y int) exact.Number {
	return c.Result.Table(kind).At(x, y)
}

// Upper returns two options with the better placed one first.
func (c *Counted) Upper(x, y int) (int, int) {
	if c.Result.Position(x) > c.Result.Position(y) {
		return y, x
	}
	return x, y
}

// Notation is a way to write the numbers in the tables.
type Notation int

// The notations, in the order that the user cycles through them.
const (
	Votes Notation = iota
	Shares
	Fractions
	Notations
)

func (n Notation) String() string {
	return [...]string{"votes", "shares of all voters", "exact fractions"}[n]
}

// Explainer explains a count in one notation.
type Explainer struct {
	*Counted
	Notation Notation
}

// Explanation is how a number came about.
type Explanation struct {
	// Working is an optional line to show above the text, such as a path or a sum.
	Working Text
	Text    Text
	// Details are further lines, for where there is room. Those that begin with a space are rows of a list.
	Details []Text
}

// maxDetails bounds a list that could have a line per ballot or option.
const maxDetails = 40

// Number writes a number of votes.
func (e Explainer) Number(votes exact.Number) string {
	if e.Notation == Fractions {
		return votes.FractionString()
	}
	return e.rounded(votes.Float64())
}

// rounded is [Explainer.Number] for votes that are not known exactly.
func (e Explainer) rounded(votes float64) string {
	switch {
	case e.Notation == Shares:
		return words.Votes(100*votes/e.voters().Float64()) + "%"
	case math.Abs(votes) >= 1000:
		// A second decimal would cost a table one of its columns.
		return words.Votes(math.Round(10*votes) / 10)
	}
	return words.Votes(votes)
}

// Rank writes an option's rank-like rate.
func (e Explainer) Rank(option int) string {
	if e.Notation == Fractions {
		return e.Result.ExactRankRate(option).FractionString()
	}
	return words.Rank(e.Result.RankRate(option))
}

// RankNumber writes any number on the scale of the ranks.
func (e Explainer) RankNumber(rank exact.Number) string {
	if e.Notation == Fractions {
		return rank.FractionString()
	}
	return words.Rank(rank.Float64())
}

// RankStep is [Explainer.RankNumber] for a change, which one voter among many makes too small for four decimals.
func (e Explainer) RankStep(step exact.Number) string {
	if size := step.Float64(); e.Notation != Fractions && size < 0.001 {
		return strconv.FormatFloat(size, 'f', 1-int(math.Floor(math.Log10(size))), 64)
	}
	return e.RankNumber(step)
}

// InVotesOf converts a number of another count's votes so that it can be
// compared with this count's: as shares, the same share of this electorate.
func (e Explainer) InVotesOf(other *Counted, votes exact.Number) exact.Number {
	if e.Notation == Shares {
		return votes.Mul(e.voters()).Quo(other.voters())
	}
	return votes
}

func (e Explainer) cell(kind engine.TableKind, x, y int) string { return e.Number(e.at(kind, x, y)) }

// someVoters writes "8 voters" or "80% of the voters".
func (e Explainer) someVoters(weight exact.Number) string {
	switch {
	case e.Notation == Shares:
		return e.Number(weight) + " of the voters"
	case weight.Equal(exact.Int(1)):
		return "1 voter"
	}
	return e.Number(weight) + " voters"
}
