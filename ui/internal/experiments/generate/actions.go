package generate

import (
	"strings"

	"clc/profiles"
	"clc/profiles/generate"
	"clc/ui/internal/experiment/electorate"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/document"
	"clc/ui/internal/words"
)

// dealer keeps one user's settings from deal to deal.
type dealer struct {
	env pane.Env
	settings
}

func newActions(env pane.Env) []keys.Action {
	d := &dealer{env, defaultSettings()}
	return []keys.Action{
		keys.Named("deal", "deal a new random election", func() { d.dealNext(false) }),
		keys.Named("deal a cycle", "deal a random election whose duels run in a cycle", func() { d.dealNext(true) }),
		keys.Named("generate", "choose the model and size of a random election, and deal it", func() { d.offerSettings(0) }),
	}
}

func (d *dealer) dealNext(cycle bool) {
	s := d.settings
	s.cycle = cycle
	s.spec.Options = min(s.spec.Options, d.env.Limits.Options)
	d.seed++
	dialog.Await(d.env.Session, "Dealing", s.deal, func(p *profiles.Profile, err error) {
		if err != nil {
			d.env.Refuse(words.Sentence(err))
			return
		}
		origin := document.Origin{Name: "random", About: strings.Join(strings.Fields(strings.Join(s.about(), " ")), " ")}
		electorate.Open(d.env, "deal a new election", p, origin, func() {
			d.env.Say("Type :deal for another election, or :generate to choose its model and size.")
		})
	})
}

func (d *dealer) offerSettings(selected int) {
	form := electorate.Form{Env: d.env, Reopen: d.offerSettings, Items: []dialog.Item{
		{Label: "Deal", Note: "an election with these settings", Choose: func() { d.dealNext(false) }},
		{Label: "Deal a cycle", Note: "one in which every option loses some duel", Choose: func() { d.dealNext(true) }},
	}}
	form.AddSpec(&d.spec, 1, generate.MaxOptions)
	form.AddSeed(&d.seed)
	dialog.Offer(d.env.Session, dialog.Menu{Heading: "Random election", Items: form.Items, Selected: selected})
}
