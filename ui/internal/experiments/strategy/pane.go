package strategy

import (
	"context"

	"clc/engine/lab"
	"clc/engine/methods"
	"clc/ui/internal/explain"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane"
)

type strategyPane struct {
	pane.MethodPane[lab.Strategies]
}

func newPane(env pane.Env) pane.Pane {
	p := new(strategyPane)
	p.Env = env
	p.Title = func() string { return "Strategic votes under " + p.Method().Name }
	p.Run = func(ctx context.Context, l lab.Lab, e *methods.Election, id string) (*lab.Strategies, error) {
		return l.Strategies(ctx, e, pane.MethodOf(id, e.Profile()))
	}
	p.Draw = func(all *lab.Strategies, width int) pane.Table {
		return writer{all, env.Theme, explain.NewNames(all.Profile.Options)}.table(width)
	}
	return p
}

func (p *strategyPane) Keys() pane.Keys {
	own := p.MethodPane.Keys()
	own.Focused = append(own.Focused, keys.On("space", "try it", "make the voters' change as an edit", p.makeChange).Called("vote strategically").Unless(func() string {
		switch all := p.Result(); {
		case all == nil || all.Profile != p.Env.Profile():
			return "The search has not ended yet."
		case p.Row >= len(searched(all)) || searched(all)[p.Row].Moves == nil:
			return "No change was found for this option."
		}
		return ""
	}))
	return own
}

func (p *strategyPane) makeChange() {
	all := p.Result()
	found := searched(all)[p.Row]
	p.Env.Say("Now " + all.Method.Short + " elects " + p.Env.Names().Tags[found.Option] + ". Press u to go back.")
	p.Env.Change("vote strategically", all.Profile.WithMoves(found.Moves))
}
