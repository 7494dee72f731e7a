package methods

import (
	"context"
	"fmt"
	"math"

	"clc/engine/exact"
	"clc/engine/internal/maximin"
	"clc/engine/internal/whole"
)

// maxLotterySet bounds the Smith set, outside which every probability is 0.
const maxLotterySet = 50

// maximalLottery is from P. Fishburn, "Probabilistic social choice based on
// simple voting comparisons" (Review of Economic Studies, 1984).
var maximalLottery = Method{
	ID: "maximal-lottery", Name: "Maximal lottery", Short: "Lottery",
	Rules: "The probabilities of a draw that no option beats: against each option, its expected margin is 0 or more. Places follow the probabilities. " +
		"Ties and pairs left unlisted add nothing to a margin. If several lotteries are maximal, the most even one is given. " +
		fmt.Sprintf("It is exact, for a Smith set of up to %d options.", maxLotterySet),
	rulesOut: staysOutOfSmithSet,
	Measure:  FractionLike, Unit: "probability", count: countLottery,
	Cost: Cost{OfTier: func(options int) float64 { return 2 * math.Pow(float64(min(options, maxLotterySet)), 3) }},
}

func countLottery(ctx context.Context, e *Election) (*Outcome, error) {
	d, top := newDuels(e.scores.Votes), SmithTiers(e.scores)[0]
	if len(top) > maxLotterySet {
		return nil, &UnavailableError{"Maximal lottery", fmt.Sprintf("is counted for a Smith set of at most %d options, not %d", maxLotterySet, len(top))}
	}
	found, unique, err := maximin.Strategy(ctx, len(top), func(i, j int) whole.Int { return d.margin(top[i], top[j]) })
	if err != nil {
		return nil, err
	}
	probabilities := make([]exact.Number, d.size)
	for k, x := range top {
		probabilities[x] = found[k]
	}
	o := highestFirst(probabilities, itself)
	if !unique {
		o.Notes = append(o.Notes, "The maximal lottery is not unique here; this is the most even one.")
	}
	if e.working != nil {
		leads := make([]exact.Number, d.size)
		for y := range leads {
			for _, x := range top {
				leads[y] = leads[y].Add(probabilities[x].Mul(d.votes(d.margin(x, y))))
			}
		}
		e.recordTotals("probability", probabilities, o)
		e.recordRound(1, "the lottery's lead over it", leads, o.Order(), nil, nil)
	}
	return o, nil
}
