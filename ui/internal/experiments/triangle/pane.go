package triangle

import (
	"context"
	"slices"

	"clc/engine/exact"
	"clc/engine/lab"
	"clc/profiles"
	"clc/ui/internal/draw"
	"clc/ui/internal/experiment"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/picture"
	"clc/ui/internal/words"
)

// liveSteps gives about two points for each pixel of a large window. It is
// prime, so that few points fall exactly on a border.
const liveSteps = 67

// jobKey is all that the picture depends on.
type jobKey struct {
	profile *profiles.Profile
	ballots [3]*profiles.Ballot
	total   exact.Number
	against string
}

type settings struct {
	picture.Settings
	// plan has the corners and their total, but no method.
	plan lab.MapPlan
	// chosenTotal and chosenStep are 0 unless the user has set them.
	chosenTotal, chosenStep exact.Number
	// base is the election that the cursor was placed in, and held the corners' weights in it.
	base         *profiles.Profile
	held, cursor [3]exact.Number
	// trial is the election at the cursor, or nil where that is the base itself.
	trial *profiles.Profile
}

type trianglePane struct {
	settings
	env  pane.Env
	live picture.Live[jobKey]
	// drawing is what the last frame showed, and dragged the triangle in which the mouse is held.
	drawing picture.Drawing
	dragged picture.Area
}

func newPane(env pane.Env) pane.Pane { return &trianglePane{env: env} }

// Open maps the three heaviest ballots.
func (p *trianglePane) Open(method string) error {
	profile := p.env.Profile()
	plan := lab.MapPlan{Total: exact.Int(1)}.Completed(profile)
	if err := plan.Validate(); err != nil {
		return err
	}
	p.settings = settings{Settings: picture.Settings{Against: experiment.Rival(profile, method)}, plan: plan}
	p.restart()
	if sum(p.held).IsZero() {
		p.env.Say("There are no ballots to share, so the map adds " + words.Amount(p.plan.Total, "voter") + ". Press e to choose what they vote.")
	}
	return nil
}

// restart puts the cursor at the present election.
func (p *trianglePane) restart() {
	p.base = p.env.Profile()
	p.held, p.plan.Total = p.plan.Held(p.base)
	if !p.chosenTotal.IsZero() {
		p.plan.Total = p.chosenTotal
	}
	if p.plan.Total.IsZero() {
		p.plan.Total = defaultTotal(p.base)
	}
	p.moveTo(scaled(p.held, p.plan.Total))
}

// defaultTotal is the weight to share when the three ballots have none: as much again as was cast.
func defaultTotal(p *profiles.Profile) exact.Number {
	if cast := p.Cast(); !cast.IsZero() {
		return cast
	}
	return exact.Int(100)
}

func (p *trianglePane) moveTo(weights [3]exact.Number) {
	p.cursor, p.trial = weights, nil
	if !slices.EqualFunc(weights[:], p.held[:], exact.Number.Equal) {
		p.trial = p.plan.Apply(p.base, weights)
	}
}

func (p *trianglePane) Close() { p.live.Reset() }

// Trial returns the election at the cursor. After an edit the cursor returns to the present election.
func (p *trianglePane) Trial() *profiles.Profile {
	switch profile := p.env.Profile(); {
	case profile == p.base:
	case len(profile.Options) == len(p.base.Options):
		p.restart()
	default:
		// A ballot names the options by number.
		p.env.End()
		p.env.Say("The options have changed, so the map has ended.")
		return nil
	}
	return p.trial
}

func (p *trianglePane) Sync() {
	env, plan, key := p.env, p.plan, jobKey{p.base, p.plan.Ballots, p.plan.Total, p.Against}
	plan.Against = picture.Method(p.Against)
	p.live.WantPresent(env, p.Against)
	p.live.Want(env, key, liveSteps, func(ctx context.Context, l lab.Lab, steps int) (*picture.Field, error) {
		election, err := env.Election(ctx, key.profile)
		if err != nil {
			return nil, err
		}
		m, err := l.Map(ctx, election, plan, steps)
		if err != nil {
			return nil, err
		}
		return newField(m), nil
	})
}

func (p *trianglePane) View(box *draw.Box, width, height int) []string {
	options := len(p.env.Profile().Options)
	box.Title, p.drawing = "Map: three ballots share "+words.Amount(p.plan.Total, "vote"), picture.Drawing{}
	figure := picture.Figure{
		Field: p.live.Field(options), Names: p.env.Names(), Subject: p.For(options).Subject,
		Present: p.live.Present(options), Marks: cursorAt(p.cursor),
	}
	if figure.Field == nil {
		return p.live.Placeholder(p.env, width)
	}
	p.drawing = drawMap(p.env.Theme, figure, p.plan.Ballots, p.cursor, width, height)
	if p.env.Hidden() && height == 1 {
		box.Foot = keys.Hint(p.env.Theme, ":map", "show") + "  " + keys.Hint(p.env.Theme, "esc", "end")
	}
	box.Aside = p.live.Status(p.env)
	caption := "Each point is an election, and + is the one on screen. At a corner, one ballot has all the weight. " + figure.Caption()
	return p.drawing.InBox(p.env.Theme, box, caption, width, height)
}

func (p *trianglePane) step() exact.Number {
	if p.chosenStep.IsZero() {
		return stepFor(p.plan.Total)
	}
	return p.chosenStep
}

func (p *trianglePane) move(right, up int) { p.moveTo(moved(p.cursor, p.step(), right, up)) }

func (p *trianglePane) Scroll(by int) { p.move(0, -by) }

func (p *trianglePane) Click(x, y int) {
	p.dragged, _ = p.drawing.AreaAt(x, y)
	p.Drag(x, y)
}

func (p *trianglePane) Drag(x, y int) {
	if p.dragged.Columns > 0 {
		shares, _ := sharesAt(p.dragged.PlaceAt(x, y))
		p.moveTo(rounded(shares, p.plan.Total, stepFor(p.plan.Total)))
	}
}

func (p *trianglePane) Drop() { p.dragged = picture.Area{} }

type state struct {
	settings
	finished picture.Finished[jobKey]
}

func (p *trianglePane) State() pane.State { return state{p.settings, p.live.Finished()} }

func (p *trianglePane) Adopt(adopted pane.State) {
	s := adopted.(state)
	p.settings = s.settings
	p.live.Adopt(s.finished)
}
