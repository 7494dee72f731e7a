package find

import (
	"context"
	"slices"
	"strings"

	"clc/engine/lab"
	"clc/engine/methods"
	"clc/profiles"
	"clc/ui/internal/draw"
	"clc/ui/internal/experiment/electorate"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/document"
	"clc/ui/internal/words"
)

// settings is a [lab.SearchPlan] that can be compared. Either property or against is empty.
type settings struct {
	method, property, against string
	options, voters           int
	completeOnly              bool
	seed                      uint64
}

func (s settings) plan() lab.SearchPlan {
	plan := lab.SearchPlan{Property: s.property, Options: s.options, Voters: s.voters, CompleteOnly: s.completeOnly, Seed: s.seed}
	// The IDs come from the catalog.
	plan.Method, _ = methods.Find(s.method)
	if against, err := methods.Find(s.against); err == nil {
		plan.Against = &against
	}
	return plan
}

type findPane struct {
	pane.Task[settings, lab.Search]
	top int
}

type state struct {
	task pane.TaskState[settings, lab.Search]
	top  int
}

func newPane(env pane.Env) pane.Pane {
	p, isShared := new(findPane), env.Limits.Schedule != nil
	p.Env, p.IgnoresBallots = env, true
	p.Settings = settings{method: "irv", property: "monotonicity", options: 3, voters: lab.DefaultSearchedVoters, seed: 1}
	p.Run = func(ctx context.Context, l lab.Lab, _ *methods.Election, s settings) (*lab.Search, error) {
		if isShared {
			// On a class's server, a search that finds nothing must end before its time is up.
			const aboutASecond = lab.DefaultBudget / 200
			l.Budget = aboutASecond
		}
		return l.Find(ctx, s.plan())
	}
	return p
}

// Open, given a method, looks for an election in which it differs from CLC.
func (p *findPane) Open(method string) error {
	if method != "" {
		p.Settings.method, p.Settings.against, p.Settings.property = methods.CLC(p.Env.Profile().Method.Variant).ID, method, ""
	}
	return nil
}

func (p *findPane) View(box *draw.Box, width, height int) []string {
	t, search := p.Env.Theme, p.Result()
	box.Title = "Find: " + question(p.Settings.plan())
	if search == nil {
		return p.Placeholder(width)
	}
	lines := describe(t, search, width)
	p.top = max(min(p.top, len(lines)-height), 0)
	box.Aside = t.Faint.Render(draw.Position(p.top, height, len(lines)))
	if search.Found != nil {
		box.Foot = keys.Hint(t, "enter", "opens this election")
	}
	return lines[p.top:min(p.top+height, len(lines))]
}

func describe(t draw.Theme, s *lab.Search, width int) []string {
	how := append([]string{""}, t.Faint.Paragraph(searched(s), width)...)
	if s.Found == nil {
		return slices.Concat(t.Bold.Paragraph("No such election was found.", width), how)
	}
	p := s.Found.Profile
	lines := t.Bold.Paragraph("Found, with "+words.Amount(p.Cast(), "voter")+" and "+words.Count(len(p.Options), "option")+":", width)
	for _, b := range p.Ballots {
		var names []string
		for _, x := range slices.Concat(b.Ranking...) {
			names = append(names, t.Option(x).Render(p.Options[x].ID))
		}
		lines = append(lines, draw.Cut(draw.Right(words.Weight(b.Weight), 4)+": "+strings.Join(names, " > "), width))
	}
	return slices.Concat(lines, []string{""}, draw.Wrap(strings.Join(whatHappens(s), "\n"), width), how)
}

func (p *findPane) Keys() pane.Keys {
	open := keys.On("enter", "open", "open the election that was found", p.openFound).Unless(func() string {
		if search := p.Result(); search == nil || search.Found == nil {
			return "There is no election to open."
		}
		return ""
	})
	scrolling := keys.Rows("", p.Scroll)
	for k := range scrolling {
		scrolling[k].Help = ""
	}
	return pane.Keys{
		Focused: append(scrolling, open),
		Settings: []keys.Action{
			keys.On("t", "question", "choose the property that is to fail, or a method to differ from", p.offerQuestions),
			keys.On("M", "method", "choose the method to search for", func() {
				pane.OfferMethods(p.Env, "Search for", p.Settings.method, func(id string) { p.Settings.method = id })
			}),
			keys.On("N", "size", "set the options, voters and seed of the search", func() { p.offerSize(0) }),
		},
	}
}

func (p *findPane) offerQuestions() {
	s := &p.Settings
	menu := dialog.Menu{Heading: "Find an election in which " + s.plan().Method.Name, Items: []dialog.Item{{
		Label: "differs from another method", About: "The two methods have different winners.", Choose: func() {
			pane.OfferMethods(p.Env, "Differs from", s.against, func(id string) { s.property, s.against = "", id })
		},
	}}}
	// The properties that have a name for an ID are the ones that people ask about.
	for _, property := range slices.Backward(lab.Properties()) {
		if property.ID == s.property {
			menu.Selected = len(menu.Items)
		}
		menu.Items = append(menu.Items, dialog.Item{
			Label: "fails " + property.Name, About: property.Claim + " " + property.Promise,
			Choose: func() { s.property, s.against = property.ID, "" },
		})
	}
	dialog.Offer(p.Env.Session, menu)
}

func (p *findPane) offerSize(selected int) {
	s := &p.Settings
	form := electorate.Form{Env: p.Env, Reopen: p.offerSize}
	form.AddCount("Options", &s.options, 2, min(lab.MaxSearchedOptions, p.Env.Limits.Options))
	form.AddCount("Voters", &s.voters, 1, lab.MaxSearchedVoters)
	form.AddSwitch("Complete only", "Leave out truncated rankings.", &s.completeOnly)
	form.AddSeed(&s.seed)
	form.Offer("The largest election to try", selected)
}

// openFound loads the example. The change that it calls for waits as a step to redo.
func (p *findPane) openFound() {
	env, search := p.Env, p.Result()
	election, witness := commented(search), search.Found.Finding.Witness
	about := strings.Join(strings.Fields(strings.Join(whatHappens(search), " ")), " ")
	electorate.Open(env, "open the election that was found", election, document.Origin{Name: "found", About: about}, func() {
		shown := search.Plan.Method.ID
		if against := search.Plan.Against; against != nil && !slices.ContainsFunc(methods.All(), func(m methods.Method) bool { return m.ID == against.ID }) {
			shown = against.ID
		}
		env.Show("compare", shown)
		env.Say("Press i to read what this example shows.")
		if witness == nil {
			return
		}
		changed := witness.Edited(func(e *profiles.Profile) { e.Title, e.Source = election.Title, election.Source })
		env.Doc.Record(document.Edit{Profile: changed, Label: "the change that the search found"}, env.Now(), env.Limits.Undo)
		env.Doc.Undo()
		env.Say("Press ctrl+r to make the change, u to take it back, and i to read about it.")
	})
}

func (p *findPane) Scroll(by int) { p.top = max(p.top+by, 0) }

func (p *findPane) Click(_, _ int) {}

func (p *findPane) State() pane.State { return state{p.Share(), p.top} }

func (p *findPane) Adopt(adopted pane.State) {
	s := adopted.(state)
	p.top = s.top
	p.Take(s.task)
}
