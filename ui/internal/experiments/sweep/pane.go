package sweep

import (
	"context"
	"errors"

	"clc/engine/lab"
	"clc/engine/methods"
	"clc/profiles"
	"clc/ui/internal/experiment"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/job"
)

// plan is [lab.SweepPlan] made comparable, so that a job can tell when it has changed.
type plan struct {
	// change is nil until the user has chosen what to sweep.
	change lab.Change
	grid
	// against is the ID of the compared method.
	against string
}

type settings struct {
	plan
	cursor int
	// whole is the span when not zoomed, and fixed keeps it when the election changes.
	whole      span
	fixed      bool
	mostPoints int
	// undecided says that the first curves have yet to show whether to zoom.
	zoomed, undecided bool
	// options is how many there were when the change was chosen.
	options int

	rate   pane.Rate
	values bool
	// highlight is nil or the options that the user chose. It is replaced, never changed.
	highlight *[]int
}

type jobKey struct {
	profile *profiles.Profile
	plan
}

// trial is the election at the cursor, with what it was made from.
type trial struct {
	jobKey
	cursor   int
	election *profiles.Profile
}

type sweepPane struct {
	settings
	env     pane.Env
	job     pane.Job[jobKey, *lab.Sweep]
	trial   trial
	playing player
	// plot is what the last frame showed.
	plot plot
}

func newPane(env pane.Env) pane.Pane { return &sweepPane{env: env} }

func (p *sweepPane) key() jobKey { return jobKey{p.env.Profile(), p.plan} }

// Open sweeps what + would change. If there is no such thing, or a filter has picked a group, it asks what to sweep.
func (p *sweepPane) Open(method string) error {
	if len(p.env.Profile().Options) < 2 {
		return errors.New("a sweep needs two options or more. Press a to add a ballot")
	}
	if change := p.selectedChange(); change != nil && p.env.Filter() == "" {
		return p.start(change, method)
	}
	p.Again()
	return nil
}

// start sweeps a change over the span that suits it, beside the method with that ID if one is given.
func (p *sweepPane) start(change lab.Change, against string) error {
	profile := p.env.Profile()
	from, to, err := change.Range(profile)
	if err != nil {
		return err
	}
	p.Close()
	if p.options != len(profile.Options) {
		p.options, p.highlight = len(profile.Options), nil
	}
	p.change, p.against, p.whole, p.mostPoints = change, experiment.Rival(profile, against), span{from, to}, pointsFor(p.options)
	// Adding has no natural end, so its axis stays put while the ballots are edited.
	_, p.fixed = change.(lab.AddBallot)
	p.grid, p.zoomed, p.undecided = newGrid(p.whole, p.mostPoints, p.present()), false, true
	p.cursor = p.nearest(p.present())
	return nil
}

// pointsFor returns how many counts an election of that size can afford.
func pointsFor(options int) int {
	switch {
	case options > 100:
		return 21
	case options > 30:
		return 101
	}
	return 201
}

func (p *sweepPane) Close() {
	p.job.Reset()
	p.change, p.trial, p.playing = nil, trial{}, player{}
}

// Trial returns the election at the cursor.
func (p *sweepPane) Trial() *profiles.Profile {
	if p.change == nil {
		return nil
	}
	if len(p.env.Profile().Options) != p.options {
		// A ballot names the options by number.
		p.env.End()
		p.env.Say("The options have changed, so the sweep has ended.")
		return nil
	}
	if p.undecided {
		// The zoom moves the points, so it must be settled before the election at the cursor is made.
		p.startJob()
		p.zoomAtFirst()
	}
	p.play()
	if p.trial.jobKey != p.key() || p.trial.cursor != p.cursor || p.trial.election == nil {
		p.trial = p.makeTrial()
	}
	return p.trial.election
}

// makeTrial does not wait for the curves where the weight is plainly possible.
func (p *sweepPane) makeTrial() trial {
	profile := p.env.Profile()
	from, to, err := p.change.Range(profile)
	if err == nil {
		p.followRange(span{from, to})
	}
	made, weight := trial{jobKey: p.key(), cursor: p.cursor}, p.weight(p.cursor)
	_, adding := p.change.(lab.AddBallot)
	plain := err == nil && weight.Cmp(from) >= 0 && (adding || weight.Cmp(to) <= 0)
	if plain || p.job.Has(made.jobKey) && p.job.Err == nil {
		made.election = p.change.Apply(profile, weight)
	}
	return made
}

func (p *sweepPane) Sync() {
	if p.change != nil {
		p.startJob()
	}
}

func (p *sweepPane) startJob() {
	key, env := p.key(), p.env
	p.job.Want(env, key, func(ctx context.Context, l lab.Lab) (*lab.Sweep, error) {
		election, err := env.Election(ctx, key.profile)
		if err != nil {
			return nil, err
		}
		plan := lab.SweepPlan{Change: key.change, From: key.from, To: key.to, Points: key.points}
		if method, err := methods.Find(key.against); err == nil {
			plan.Against = &method
		}
		return l.Sweep(ctx, election, plan)
	})
}

type state struct {
	settings
	trial trial
	swept job.Outcome[jobKey, *lab.Sweep]
}

func (p *sweepPane) State() pane.State { return state{p.settings, p.trial, p.job.Outcome} }

func (p *sweepPane) Adopt(adopted pane.State) {
	s := adopted.(state)
	p.settings, p.trial, p.playing = s.settings, s.trial, player{}
	p.job.Adopt(s.swept)
}
