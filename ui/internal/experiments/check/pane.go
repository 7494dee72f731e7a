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

// checkPane's setting is the ID of the method to check, or empty for the variant of CLC in use.
type checkPane struct {
	pane.TablePane[string, lab.Checkup]
}

func newPane(env pane.Env) pane.Pane {
	p := new(checkPane)
	p.Env = env
	p.Title = func() string { return "Check the properties of " + methodOf(p.Settings, env.Profile()).Name }
	p.Run = func(ctx context.Context, l lab.Lab, e *methods.Election, id string) (*lab.Checkup, error) {
		return l.Check(ctx, e, methodOf(id, e.Profile()))
	}
	p.Draw = func(c *lab.Checkup, width int) pane.Table {
		return newTable(env.Theme, explain.NewNames(c.Profile.Options), c, width)
	}
	return p
}

func methodOf(id string, p *profiles.Profile) methods.Method {
	if method, err := methods.Find(id); err == nil {
		return method
	}
	return methods.CLC(p.Method.Variant)
}

func (p *checkPane) Open(method string) error {
	if method != "" {
		p.Settings = method
	}
	return p.TablePane.Open(method)
}

func (p *checkPane) Keys() pane.Keys {
	own := p.TablePane.Keys()
	own.Focused = append(own.Focused, keys.On("space", "try it", "make the edit on which the property failed", p.tryWitness).Called("counterexample").Unless(func() string {
		if p.witness() == nil {
			return "This row has no counterexample to try."
		}
		return ""
	}))
	own.Settings = []keys.Action{keys.On("M", "method", "choose the method to check", func() {
		pane.OfferMethods(p.Env, "Try the properties of", methodOf(p.Settings, p.Env.Profile()).ID, func(id string) { p.Settings = id })
	}).Called("method")}
	return own
}

// witness returns the election on which the selected property failed, or nil.
func (p *checkPane) witness() *profiles.Profile {
	if checkup := p.Result(); checkup != nil && p.Row < len(checkup.Findings) {
		return findingsFirst(checkup)[p.Row].Witness
	}
	return nil
}

func (p *checkPane) tryWitness() {
	p.Env.Say("This is the election on which it failed. Press u to go back.")
	p.Env.Change("try a counterexample", p.witness())
}
