package plane

import (
	"cmp"
	"context"
	"fmt"
	"math"

	"clc/engine/lab"
	"clc/profiles"
	"clc/profiles/spatial"
	"clc/ui/internal/draw"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/picture"
	"clc/ui/internal/words"
)

// The steps of the background give about a point for each pixel of a large window.
const planeSteps, lineSteps = 47, 199

type settings struct {
	picture.Settings
	// selected counts the options and then the blocs.
	selected int
	// bloc is the one that the background moves: the last that was selected.
	bloc int
	// votersOnly shows where the voters are, in place of who would win.
	votersOnly bool
	// step is how far one key moves.
	step float64
}

type planePane struct {
	settings
	env  pane.Env
	live picture.Live[string]
	// drawing is what the last frame showed.
	drawing picture.Drawing
	drag    drag
}

// drag is a move of the selected thing with the mouse.
type drag struct {
	// area is the panel in which the button is held, or the zero value.
	area picture.Area
	// The button went down at pressed, when the thing stood at from.
	pressed picture.Place
	from    spatial.Point
	// serial tells one drag from the next, so that each is one step to undo.
	serial int
}

func newPane(env pane.Env) pane.Pane {
	return &planePane{env: env, settings: settings{step: 1}}
}

// Open selects the first bloc.
func (p *planePane) Open(method string) error {
	p.Against, p.selected, p.bloc = cmp.Or(method, p.Against, "irv"), len(p.env.Profile().Options), 0
	return nil
}

func (p *planePane) Close() { p.live.Reset() }

// plane returns the election's plane, or nil. It keeps the selection within it, because undo may have changed it.
func (p *planePane) plane() *spatial.Plane {
	plane := p.env.Profile().Plane()
	if plane != nil {
		p.selected = keys.Within(p.selected, len(plane.Options)+len(plane.Blocs))
		if p.selected >= len(plane.Options) {
			p.bloc = p.selected - len(plane.Options)
		}
		p.bloc = keys.Within(p.bloc, len(plane.Blocs))
	}
	return plane
}

func (p *planePane) Sync() {
	plane := p.plane()
	if plane == nil {
		p.live.Reset()
		return
	}
	p.live.WantPresent(p.env, p.Against)
	if p.votersOnly {
		return
	}
	profile, bloc, against, steps := p.env.Profile(), p.bloc, picture.Method(p.Against), planeSteps
	if plane.Linear {
		steps = lineSteps
	}
	p.live.Want(p.env, backgroundKey(profile, bloc, p.Against), steps, func(ctx context.Context, l lab.Lab, steps int) (*picture.Field, error) {
		yee, err := countYee(ctx, l, profile, bloc, steps, against)
		if err != nil {
			return nil, err
		}
		return newField(yee), nil
	})
}

// backgroundKey names all that the background depends on. That leaves out where
// the bloc itself stands, so moving it needs no new picture.
func backgroundKey(p *profiles.Profile, bloc int, against string) string {
	plane := p.Plane().Clone()
	plane.Blocs[bloc].Centre = spatial.Point{}
	return fmt.Sprintln(*plane, bloc, against, p.Electorate, p.Unlisted, p.Approval, p.Method)
}

func (p *planePane) View(box *draw.Box, width, height int) []string {
	t, plane := p.env.Theme, p.plane()
	box.Title, p.drawing = "Plane", picture.Drawing{}
	if plane == nil {
		return draw.Style{}.Paragraph(offPlane, width)
	}
	options := len(plane.Options)
	figure := picture.Figure{Names: p.env.Names(), Subject: p.For(options).Subject, Present: p.live.Present(options)}
	box.Title = "Plane: where the voters are"
	if !p.votersOnly {
		box.Title = fmt.Sprintf("Plane: who wins if bloc %d moves there", p.bloc+1)
		figure.Field, box.Aside = p.live.Field(options), p.live.Status(p.env)
	}
	p.drawing = overlay(figure, plane, p.selected).Draw(t, shapeOf(plane), width, height-1)
	if len(p.drawing.Areas) > 0 {
		line := p.describeSelected(plane)
		p.drawing.Lines = append(p.drawing.Lines, draw.Spaces((width-draw.Width(line))/2)+draw.Cut(line, width))
	}
	if p.env.Hidden() && height == 1 {
		box.Foot = keys.Hint(p.env.Theme, ":plane", "show") + "  " + keys.Hint(p.env.Theme, "esc", "end")
	}
	caption := "Letters are options, and numbers are blocs of voters, who rank by distance. You can drag both. " + figure.Caption()
	return p.drawing.InBox(t, box, caption, width, height)
}

const offPlane = `This election is not on a plane.

Press enter to start one, on which you can move the options and the voters.

If you have edited a plane's ballots by hand, press u until the plane comes back.`

func (p *planePane) describeSelected(plane *spatial.Plane) string {
	t, x := p.env.Theme, p.selected
	var text string
	if x < len(plane.Options) {
		text = t.Bold.Render(t.Name(x, p.env.Names().Tags[x])) + " at " + pointText(plane, plane.Options[x])
	} else {
		text = t.Bold.Render(fmt.Sprintf("bloc %d:", p.bloc+1)) + " " + blocText(plane, plane.Blocs[p.bloc])
	}
	if plane.Reach > 0 {
		text += t.Faint.Render(" · reach " + numberText(plane.Reach))
	}
	return text
}

func blocText(plane *spatial.Plane, bloc spatial.Bloc) string {
	return words.Count(bloc.Voters, "voter") + " at " + pointText(plane, bloc.Centre) + ", spread " + numberText(bloc.Spread)
}

// Scroll changes the spread of a selected bloc.
func (p *planePane) Scroll(by int) {
	if p.needsBloc() == "" {
		p.changeSpread(-by)
	}
}

func (p *planePane) Click(x, y int) {
	area, inside := p.drawing.AreaAt(x, y)
	mark, found := p.drawing.MarkAt(x, y)
	p.Drop()
	if !inside || !found {
		return
	}
	p.selected = mark
	if plane := p.plane(); plane != nil {
		p.drag = drag{area, area.PlaceAt(x, y), *p.position(plane), p.drag.serial + 1}
	}
}

func (p *planePane) Drag(x, y int) {
	if p.drag.area.Columns == 0 || p.plane() == nil {
		return
	}
	to := p.drag.area.PlaceAt(x, y)
	right, up := math.Round((to.U-p.drag.pressed.U)*spatial.Side), math.Round((p.drag.pressed.V-to.V)*spatial.Side)
	p.moveTo(p.drag.from.X+right, p.drag.from.Y+up, fmt.Sprint("drag ", p.drag.serial), true)
}

func (p *planePane) Drop() { p.drag.area = picture.Area{} }

type state struct {
	settings
	finished picture.Finished[string]
}

func (p *planePane) State() pane.State { return state{p.settings, p.live.Finished()} }

func (p *planePane) Adopt(adopted pane.State) {
	s := adopted.(state)
	p.settings = s.settings
	p.live.Adopt(s.finished)
}
