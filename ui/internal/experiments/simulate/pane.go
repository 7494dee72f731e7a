package simulate

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"clc/engine/lab"
	"clc/engine/methods"
	"clc/ui/internal/draw"
	"clc/ui/internal/experiment/electorate"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/dialog"
)

type simulatePane struct {
	pane.Task[settings, results]
	// figure is the index of the one to show. A table shows all those of its kind.
	figure int
	pane.List
}

type state struct {
	task        pane.TaskState[settings, results]
	figure, row int
}

func newPane(env pane.Env) pane.Pane {
	p := new(simulatePane)
	p.Env, p.Settings, p.IgnoresBallots = env, defaultSettings(), true
	p.Run = func(ctx context.Context, l lab.Lab, _ *methods.Election, s settings) (*results, error) {
		return s.run(ctx, l)
	}
	p.Settings.spec.Options = min(p.Settings.spec.Options, env.Limits.Options)
	return p
}

func (p *simulatePane) Open(method string) error {
	if method != "" {
		p.Settings.methods = joinIDs(p.methodsWith(method))
	}
	return nil
}

// methodsWith returns the chosen methods and those with some more IDs, which come from the catalog.
func (p *simulatePane) methodsWith(ids ...string) []methods.Method {
	list, _ := methods.ParseList(strings.Join(append([]string{p.Settings.methods}, ids...), ","))
	return list
}

func (p *simulatePane) View(box *draw.Box, width, height int) []string {
	t, r := p.Env.Theme, p.Result()
	box.Title = "Simulate: " + p.Settings.spec.Describe()
	if r == nil {
		p.Table = pane.Table{}
		return p.Placeholder(width)
	}
	shown := figures[p.figure]
	if r.across != "" {
		p.Table = pane.Table{Note: either(shown.study != usual, layouts[shown.study].note, "")}
		box.Foot = t.Faint.Render(r.size())
		return r.plot(t, shown, width, height)
	}
	p.Table = newTable(t, r.last(), layouts[shown.study], width-2)
	p.Table.Key = r.size()
	return p.List.View(t, box, width, height)
}

func (p *simulatePane) Keys() pane.Keys {
	return pane.Keys{
		Focused: append(p.RowKeys(), keys.On("enter", "more", "", p.showWords)),
		Settings: []keys.Action{
			keys.On("N", "settings", "set the model, its size, the trials and a range to plot", func() { p.offerSettings(0) }).Called("simulation settings"),
			keys.On("M", "methods", "add a method to the simulation, or take it out", p.offerMethods).Called("simulated methods"),
			keys.On("t", "figure", "show the next figure of the simulation", p.nextFigure).Called("simulated figure"),
		},
	}
}

func (p *simulatePane) showWords() {
	t, list, r, shown := p.Env.Theme, p.List, p.Result(), figures[p.figure]
	if r == nil {
		return
	}
	dialog.Show(p.Env.Session, "Simulation", func(width int) []string {
		if r.across == "" {
			return list.Words(t, width)
		}
		return slices.Concat(t.Bold.Paragraph(r.heading(), width), []string{"", shown.title}, r.values(t, shown, width), t.Faint.Paragraph(list.Table.Note, width))
	})
}

// nextFigure turns to the next plot, or table. The first figure of a slow study starts it.
func (p *simulatePane) nextFigure() {
	s := &p.Settings
	if s.across == "" {
		p.figure = firstFigure((figures[p.figure].study + 1) % study(len(layouts)))
	} else {
		p.figure = (p.figure + 1) % len(figures)
	}
	if needed := figures[p.figure].study; needed != usual && !s.studies[needed] {
		const quickEnough = 1000
		s.studies[needed], s.trials = true, min(s.trials, quickEnough)
	}
}

func (p *simulatePane) offerMethods() {
	pane.OfferMethods(p.Env, "Add or take out", "", func(id string) {
		before := p.methodsWith()
		after := slices.DeleteFunc(slices.Clone(before), func(m methods.Method) bool { return m.ID == id })
		switch len(after) {
		case len(before):
			p.Settings.methods = joinIDs(p.methodsWith(id))
		case 0:
			p.Env.Refuse("A simulation needs at least one method.")
		default:
			p.Settings.methods = joinIDs(after)
		}
	})
}

func (p *simulatePane) offerSettings(selected int) {
	s := &p.Settings
	form := electorate.Form{Env: p.Env, Reopen: p.offerSettings}
	form.AddSpec(&s.spec, 2, lab.MaxSimulatedOptions)
	form.AddCount("Trials", &s.trials, 1, lab.MaxTrials)
	form.AddSeed(&s.seed)
	form.Add("Plot across", cmp.Or(s.across, "nothing"), "Repeat the simulation from 3 voters up, or from no truncation to all.", func(done func()) {
		s.across = map[string]string{"": acrossVoters, acrossVoters: acrossTruncation}[s.across]
		done()
	})
	form.Offer("Simulation", selected)
}

func (p *simulatePane) State() pane.State { return state{p.Share(), p.figure, p.Row} }

func (p *simulatePane) Adopt(adopted pane.State) {
	s := adopted.(state)
	p.figure, p.Row = s.figure, s.row
	p.Take(s.task)
}
