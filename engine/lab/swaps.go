package lab

import (
	"cmp"
	"context"
	"slices"

	"clc/engine"
	"clc/engine/exact"
)

// Swap is one voter who had Under above Over, and changes only that pair.
type Swap struct {
	Over, Under int
	// RankChange is added to the option's rank-like rate, so a negative one is a gain.
	RankChange exact.Number
}

// Swaps says which duels decide one option's rank-like rate.
type Swaps struct {
	// Changes lists the swaps that move the rate, the largest gain first.
	Changes []Swap
	// Possible counts the swaps for which there is a whole voter. Untried counts those of them
	// that could move the rate, but were past the budget. All the rest leave it as it is.
	Possible, Untried int
}

// Swaps tries what each swap does to the rank-like rate of an option. Where the
// budget does not cover them all, it tries the pairs nearest to it in the order.
func (l Lab) Swaps(ctx context.Context, result *engine.Result, option int) (*Swaps, error) {
	found := new(Swaps)
	tried, err := swapsThatCanMatter(ctx, result, &found.Possible)
	if err != nil {
		return nil, err
	}
	if most := int(min(l.budget()/reratingCost(result), float64(len(tried)))); most < len(tried) {
		distance := func(s Swap) int {
			over, under := result.Position(s.Over)-result.Position(option), result.Position(s.Under)-result.Position(option)
			return max(over, -over) + max(under, -under)
		}
		slices.SortStableFunc(tried, func(a, b Swap) int { return distance(a) - distance(b) })
		tried, found.Untried = tried[:most], len(tried)-most
	}
	rate := result.ExactRankRate(option)
	err = l.each(ctx, len(tried), func(ctx context.Context, k int) error {
		swap, scores := &tried[k], result.Scores()
		scores.Votes = shifted(scores.Votes, swapOf(result.Size(), swap.Over, swap.Under), one)
		after, err := result.Rerate(ctx, scores, result.Settings())
		if err == nil {
			swap.RankChange = after.ExactRankRate(option).Sub(rate)
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	found.Changes = slices.DeleteFunc(tried, func(s Swap) bool { return s.RankChange.IsZero() })
	slices.SortStableFunc(found.Changes, func(a, b Swap) int { return a.RankChange.Cmp(b.RankChange) })
	return found, nil
}

func swapOf(size, over, under int) *exact.Matrix {
	cells := make([]int64, size*size)
	cells[over*size+under], cells[under*size+over] = 1, -1
	return exact.Scaled(size, cells, one)
}

// swapsThatCanMatter leaves out only swaps that cannot change any rate, and counts all that are possible.
//
// A swap keeps every turnover, so it matters only if it changes the order or a gap. It raises one link by 1
// and lowers another. A link can change only the indirect scores that lie between its old and its new
// strength, and those must belong to a pair whose margin is near enough to a gap to set it.
func swapsThatCanMatter(ctx context.Context, result *engine.Result, possible *int) (swaps []Swap, err error) {
	var paths []pathTable
	if variant := result.Settings().Variant; variant != engine.Dual {
		paths = append(paths, pathTable{Table: result.Table(engine.IndirectScores)})
	}
	if variant := result.Settings().Variant; variant == engine.Dual || variant == engine.Balanced {
		paths = append(paths, pathTable{Table: result.Table(engine.DualScores), isMinMax: true})
	}
	// The tests are in floating point, so each leaves room for rounding.
	slack := 1e-12 * result.Scores().Voters.Float64()
	for k := range paths {
		paths[k].findDeciding(result, slack)
	}
	order, direct, votes := result.Order(), result.Table(engine.DirectScores), result.Scores().Votes
	for _, over := range order {
		for _, under := range order {
			if votes.At(under, over).Cmp(one) < 0 {
				continue
			}
			*possible++
			raised, lowered := direct.Float(over, under), direct.Float(under, over)
			if slices.ContainsFunc(paths, func(t pathTable) bool {
				return t.mayChange(over, under, raised, raised+1, slack) || t.mayChange(under, over, lowered-1, lowered, slack)
			}) {
				swaps = append(swaps, Swap{Over: over, Under: under})
			}
		}
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
	}
	return swaps, nil
}

// pathTable is a table of indirect scores.
type pathTable struct {
	engine.Table
	isMinMax bool
	// deciding holds, sorted, the scores of the pairs that could set a gap after one swap.
	deciding []float64
}

func (t *pathTable) findDeciding(result *engine.Result, slack float64) {
	const mostChange = 2
	order, margins, gaps := result.Order(), result.Table(engine.IndirectMargins), result.Table(engine.IntermediateMargins)
	for i, x := range order {
		widestGap := 0.0
		for j := i + 1; j < len(order); j++ {
			y := order[j]
			if widestGap = max(widestGap, gaps.Float(order[j-1], y)); margins.Float(x, y) <= widestGap+mostChange+slack {
				t.deciding = append(t.deciding, t.Float(x, y), t.Float(y, x))
			}
		}
	}
	slices.Sort(t.deciding)
	t.deciding = slices.Compact(t.deciding)
}

// mayChange reports whether a deciding score could change as the link from x to y moves between low and high.
func (t pathTable) mayChange(x, y int, low, high, slack float64) bool {
	// A link that a detour beats at both strengths is on no best path.
	if own := t.Float(x, y); !t.isMinMax && own > high+slack || t.isMinMax && own < low-slack {
		return false
	}
	at, _ := slices.BinarySearchFunc(t.deciding, low-slack, cmp.Compare)
	return at < len(t.deciding) && t.deciding[at] <= high+slack
}
