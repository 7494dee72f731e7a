package check

import (
	"context"

	"clc/engine/lab"
	"clc/engine/methods"
	"clc/profiles"
	"clc/ui/internal/explain"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane"
)

type checkPane struct {
	pane.MethodPane[lab.Checkup]
}

func newPane(env pane.Env) pane.Pane {
	p := new(checkPane)
	p.Env = env
	p.Title = func() string { return "Check the properties of " + p.Method().Name }
	p.Run = func(ctx context.Context, l lab.Lab, e *methods.Election, id string) (*lab.Checkup, error) {
		return l.Check(ctx, e, pane.MethodOf(id, e.Profile()))
	}
	p.Draw = func(c *lab.Checkup, width int) pane.Table {
		return newTable(env.Theme, explain.NewNames(c.Profile.Options), c, width)
	}
	return p
}

func (p *checkPane) Keys() pane.Keys {
	own := p.MethodPane.Keys()
	own.Focused = append(own.Focused, keys.On("space", "try it", "make the edit on which the property failed", p.tryWitness).Called("counterexample").Unless(func() string {
		if p.witness() == nil {
			return "This row has no counterexample to try."
		}
		return ""
	}))
	return own
}

// witness returns the election on which the selected property failed, or nil.
func (p *checkPane) witness() *profiles.Profile {
	if checkup := p.Result(); checkup != nil && checkup.Profile == p.Env.Profile() && p.Row < len(findingsFirst(checkup)) {
		return findingsFirst(checkup)[p.Row].Witness
	}
	return nil
}

func (p *checkPane) tryWitness() {
	p.Env.Say("This is the election on which it failed. Press u to go back.")
	p.Env.Change("try a counterexample", p.witness())
}
