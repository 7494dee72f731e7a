package methods

import (
	"context"
	"errors"
	"fmt"

	"clc/engine"
	"clc/engine/internal/quick"
)

var variantRules = map[engine.Variant]string{
	engine.Main:     "The paper's method, on the best weakest link over all paths. A tie gives half a vote each way, and two unlisted options are not compared.",
	engine.Dual:     "As CLC main, on the least strongest link over all paths.",
	engine.Balanced: "As CLC main, keeping only the margins that main and dual agree on.",
	engine.Margin:   "As CLC main, but a pair on which a voter is silent counts as tied.",
}

// CLC returns a variant of CLC as a method. It takes the rank formula from the profile.
func CLC(variant engine.Variant) Method {
	name := "CLC " + variant.String()
	count := func(ctx context.Context, e *Election) (*Outcome, error) {
		result, err := engine.Rate(ctx, e.scores, engine.Settings{Variant: variant, RankFrom: e.profile.Method.RankFrom})
		if tooMany, ok := errors.AsType[*engine.TooManyClassesError](err); ok {
			return nil, &UnavailableError{name, fmt.Sprintf("takes at most %d tie classes, not %d", tooMany.Limit, tooMany.Classes)}
		}
		if err != nil {
			return nil, err
		}
		o := &Outcome{Places: make([]int, e.Size()), Values: make([]float64, e.Size()), Result: result}
		for x := range o.Places {
			o.Places[x], o.Values[x] = result.Place(x), result.RankRate(x)
		}
		return o, nil
	}
	m := Method{
		ID: "clc-" + variant.String(), Name: name, Short: name, Rules: variantRules[variant],
		Measure: RankLike, Unit: "rank-like rate", Cost: Cost{SolvesEquations: true}, variant: &variant, count: count, rulesOut: cannotLeadByPaths(variant),
	}
	if variant == engine.Main {
		m.quick = (*quick.Election).CLC
	}
	return m
}
