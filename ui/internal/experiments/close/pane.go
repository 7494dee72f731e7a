package close

import (
	"context"

	"clc/engine/lab"
	"clc/engine/methods"
	"clc/profiles"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/dialog"
)

type settings struct {
	// ballot is the one to add, or nil for a ballot that names each option alone.
	ballot *profiles.Ballot
	// options is how many there were when the ballot was chosen.
	options int
}

type closePane struct {
	pane.TablePane[settings, result]
}

func newPane(env pane.Env) pane.Pane {
	p := new(closePane)
	p.Env = env
	p.Title = func() string { return "How close was it?" }
	p.Run = func(ctx context.Context, l lab.Lab, e *methods.Election, s settings) (*result, error) {
		return search(ctx, l, e, s.ballot)
	}
	p.Draw = func(c *result, width int) pane.Table {
		return newTable(env.Theme, explain.NewNames(c.Profile.Options), c, width)
	}
	return p
}

// Sync forgets the chosen ballot when the options change, because it names them by number.
func (p *closePane) Sync() {
	if p.Settings.options != len(p.Env.Profile().Options) {
		p.Settings = settings{}
	}
	p.TablePane.Sync()
}

// Again offers a choice of the ballot to add.
func (p *closePane) Again() {
	env := p.Env
	use := func(b *profiles.Ballot) { p.Settings = settings{b, len(env.Profile().Options)} }
	items := []dialog.Item{
		{Key: "p", Label: "Plumping", Note: "for each option alone, in turn", Choose: func() { p.Settings = settings{} }},
		{Key: "t", Label: "A ballot", Note: "that you type", Choose: func() { pane.AskBallot(env, "Add votes of", use) }},
	}
	if b := env.SelectedBallot(); b != nil {
		items = append(items, dialog.Item{Key: "s", Label: "The selected one", Note: env.Names().Ballot(b, 40), Choose: func() { use(b) }})
	}
	dialog.Offer(env.Session, dialog.Menu{Heading: "Which votes to add", Items: items})
}
