package plane

import (
	"fmt"
	"math"
	"reflect"
	"slices"

	"clc/profiles"
	"clc/profiles/spatial"
	"clc/ui/internal/pane/document"
	"clc/ui/internal/words"
)

// position returns where the selected thing stands in that plane.
func (p *planePane) position(plane *spatial.Plane) *spatial.Point {
	if p.selected < len(plane.Options) {
		return &plane.Options[p.selected]
	}
	return &plane.Blocs[p.bloc].Centre
}

// edit applies a change to a copy of the plane, unless it changes nothing. The edit's profile, if set, has new options.
func (p *planePane) edit(edit document.Edit, change func(*spatial.Plane)) error {
	plane := p.plane().Clone()
	change(plane)
	if reflect.DeepEqual(plane, p.plane()) {
		return nil
	}
	if edit.Profile == nil {
		edit.Profile = p.env.Profile()
	}
	edited, err := edit.Profile.WithPlane(plane)
	if err == nil {
		edit.Profile = edited
		p.env.Apply(edit)
	}
	return err
}

// nudge is edit for a key that may be held. It shows why a change was refused.
func (p *planePane) nudge(label string, change func(*spatial.Plane)) {
	p.report(p.edit(document.Edit{Label: label, Repeat: fmt.Sprint(label, p.selected)}, change))
}

func (p *planePane) report(err error) {
	if err != nil {
		p.env.Refuse(words.Sentence(err))
	}
}

// tidy keeps a number within bounds, and drops the last digits that adding decimals leaves.
func tidy(n, low, high float64) float64 { return min(max(math.Round(n*1e6)/1e6, low), high) }

func (p *planePane) moveTo(x, y float64, repeat string, continues bool) {
	p.report(p.edit(document.Edit{Label: "move on the plane", Repeat: repeat, Continues: continues}, func(plane *spatial.Plane) {
		at := p.position(plane)
		at.X = tidy(x, 0, spatial.Side)
		if !plane.Linear {
			at.Y = tidy(y, 0, spatial.Side)
		}
	}))
}

func (p *planePane) move(right, up int) {
	at := p.position(p.plane())
	p.moveTo(at.X+p.step*float64(right), at.Y+p.step*float64(up), fmt.Sprint("move ", p.selected), false)
}

func (p *planePane) changeVoters(by int) {
	p.nudge("change a bloc's voters", func(plane *spatial.Plane) {
		bloc := &plane.Blocs[p.bloc]
		bloc.Voters = min(max(bloc.Voters+by, 0), spatial.MaxVoters)
	})
}

func (p *planePane) changeSpread(by int) {
	p.nudge("change a bloc's spread", func(plane *spatial.Plane) {
		bloc := &plane.Blocs[p.bloc]
		bloc.Spread = tidy(bloc.Spread+p.step*float64(by), spatial.MinSpread, spatial.MaxSpread)
	})
}

func (p *planePane) toggleLine() {
	p.report(p.edit(document.Edit{Label: "turn between a line and a plane"}, func(plane *spatial.Plane) { plane.Linear = !plane.Linear }))
}

func (p *planePane) addOption(id string) error {
	added, err := p.env.Profile().AddOption(profiles.Option{ID: id})
	if err != nil {
		return err
	}
	err = p.edit(document.Edit{Profile: added, Label: "add an option"}, func(plane *spatial.Plane) {
		plane.Options = append(plane.Options, freePoint(plane))
	})
	if len(p.env.Profile().Options) == len(added.Options) {
		p.selected = len(added.Options) - 1
	}
	return err
}

// addBloc adds one that has half the voters of the last.
func (p *planePane) addBloc() {
	err := p.edit(document.Edit{Label: "add a bloc"}, func(plane *spatial.Plane) {
		voters := (plane.Blocs[len(plane.Blocs)-1].Voters + 1) / 2
		plane.Blocs = append(plane.Blocs, spatial.Bloc{Centre: freePoint(plane), Voters: max(voters, 1), Spread: 12})
	})
	p.report(err)
	if plane := p.plane(); err == nil {
		p.selected = len(plane.Options) + len(plane.Blocs) - 1
	}
}

// freePoint returns a round position away from the sides, as far as can be from all that stands on the plane.
func freePoint(plane *spatial.Plane) (free spatial.Point) {
	taken := slices.Clone(plane.Options)
	for _, bloc := range plane.Blocs {
		taken = append(taken, bloc.Centre)
	}
	widest := -1.0
	for x := 15.0; x <= 85; x += 5 {
		for y := 75.0; y >= 25; y -= 5 {
			gap := math.Inf(1)
			for _, other := range taken {
				if plane.Linear {
					other.Y = y
				}
				gap = min(gap, math.Hypot(other.X-x, other.Y-y))
			}
			if gap > widest {
				widest, free = gap, spatial.Point{X: x, Y: y}
			}
		}
	}
	return free
}

func (p *planePane) remove() {
	plane, x := p.plane(), p.selected
	switch {
	case x >= len(plane.Options):
		p.report(p.edit(document.Edit{Label: "remove a bloc"}, func(plane *spatial.Plane) { plane.Blocs = slices.Delete(plane.Blocs, p.bloc, p.bloc+1) }))
	case len(plane.Options) == 1:
		p.env.Refuse("A plane needs at least one option.")
	default:
		p.env.Say(p.env.Names().Name(x) + " is withdrawn. Press u to undo.")
		p.env.Change("withdraw an option", p.env.Profile().WithdrawOption(x))
		p.selected, p.OneRate = min(x, len(plane.Options)-2), false
	}
}

// newPlane returns an election with those options in a ring, around one bloc of voters.
func newPlane(options []profiles.Option) (*profiles.Profile, error) {
	const middle, radius = spatial.Side / 2, 28
	plane := &spatial.Plane{Blocs: []spatial.Bloc{{Centre: spatial.Point{X: middle - 6, Y: middle + 4}, Voters: 100, Spread: 20}}}
	for x := range options {
		sin, cos := math.Sincos(2 * math.Pi * float64(x) / float64(len(options)))
		plane.Options = append(plane.Options, spatial.Point{X: math.Round(middle - radius*cos), Y: math.Round(middle + radius*sin)})
	}
	return (&profiles.Profile{Options: options}).WithPlane(plane)
}
