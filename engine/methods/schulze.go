package methods

import (
	"context"

	"clc/engine/exact"
	"clc/engine/internal/quick"
	"clc/engine/internal/whole"
	"clc/engine/internal/widest"
)

var (
	schulze = Method{
		ID: "schulze", Name: "Schulze (winning votes)", Short: "Schulze",
		Rules:      "One option beats another if its strongest path of duels won is the stronger, a duel counting for the winner's score. A tie gives half a vote each way. Places follow the number of options that beat each, with no tie-break.",
		rulesOut:   staysOutOfSmithSet,
		maxOptions: maxLinkedOptions, count: byPaths((*duels).score), quick: (*quick.Election).Schulze,
	}
	schulzeMargins = Method{
		ID: "schulze-margins", Name: "Schulze (margins)", Short: "Schulze mg",
		Rules:      "As Schulze by winning votes, but a duel counts for its margin.",
		rulesOut:   staysOutOfSmithSet,
		maxOptions: maxLinkedOptions, count: byPaths((*duels).margin),
	}
)

// byPaths adds the victories from strongest to weakest. x beats y if it comes
// to reach y at a strength at which y does not yet reach x.
func byPaths(strength func(d *duels, x, y int) whole.Int) func(context.Context, *Election) (*Outcome, error) {
	return func(ctx context.Context, e *Election) (*Outcome, error) {
		d := newDuels(e.scores.Votes)
		paths, ahead := e.newLinks(), widest.NewReach(e.Size())
		var joined [][2]int32
		note := func(x, y int) { joined = append(joined, [2]int32{int32(x), int32(y)}) }
		groups := d.victories(strength)
		for k, group := range groups {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			joined = joined[:0]
			for _, v := range group {
				paths.add(int(v.winner), int(v.loser), len(groups)-k, note)
			}
			for _, pair := range joined {
				if x, y := int(pair[0]), int(pair[1]); !paths.reach.Has(y, x) && !ahead.Has(x, y) {
					ahead.Link(x, y, ignorePair)
				}
			}
		}
		o := byRelation(e.Size(), ahead)
		if e.working == nil {
			return o, nil
		}
		return o, recordPaths(ctx, e, o, paths, func(level int32) exact.Number {
			if level == 0 {
				return exact.Number{}
			}
			return d.votes(groups[len(groups)-int(level)][0].strength)
		})
	}
}

// recordPaths records why each option is ahead of others, the winners first.
func recordPaths(ctx context.Context, e *Election, o *Outcome, paths *links, votesAt func(level int32) exact.Number) error {
	strongest, err := paths.graph.Closure(ctx)
	if err != nil {
		return err
	}
	order := o.Order()
	for _, x := range order {
		for _, y := range order {
			if !o.Ahead(x, y) {
				continue
			}
			if duel := e.recordDuel(ByPath, x, y); duel != nil {
				duel.Path = paths.path(x, y, int(strongest.At(x, y)))
				duel.Strength, duel.Opposed = votesAt(strongest.At(x, y)), votesAt(strongest.At(y, x))
			}
		}
	}
	return nil
}
