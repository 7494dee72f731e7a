package plane

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"clc/engine/exact"
	"clc/profiles"
	"clc/profiles/examples"
	"clc/profiles/spatial"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/document"
	"clc/ui/internal/pane/picture"
	"clc/ui/internal/words"
)

func (p *planePane) needsPlane() string {
	if p.plane() == nil {
		return "This election is not on a plane."
	}
	return ""
}

func (p *planePane) needsBloc() string {
	if plane := p.plane(); plane != nil && p.selected < len(plane.Options) {
		return "An option is selected. Press space until a bloc is."
	}
	return p.needsPlane()
}

func (p *planePane) Keys() pane.Keys {
	move, moveAnywhere := picture.MoveKeys(p.env, "the selected option or bloc; or drag it", p.move)
	enter := keys.On("enter e", "type", "type its position, and a bloc's voters and spread", p.askNumbers).Called("position")
	if p.plane() == nil {
		enter.Short, enter.Run = "new plane", func(string) { p.offerPlanes() }
	}
	votersOnly := dialog.Item{Label: "The voters", Note: "where they stand, and no winner", Choose: func() { p.votersOnly = true }}
	return pane.Keys{
		Focused: []keys.Action{
			move.Unless(p.needsPlane),
			keys.OnEach("space backspace", "space", "select", "select the next option or bloc (backspace: the one before)", p.selectNext).Called("select next").Unless(p.needsPlane),
			keys.On("a", "add", "add an option or a bloc", p.offerAdding).Called("add to plane").Unless(p.needsPlane),
			keys.On("d delete", "remove", "remove the selected option or bloc", p.remove).Called("remove from plane").Unless(p.needsPlane),
			keys.OnEach("+ = - _", "+/-", "voters", "change the bloc's voters", func(key string) {
				p.changeVoters(keys.Direction(key == "+" || key == "="))
			}).Unless(p.needsBloc),
			keys.OnEach("( )", "( )", "spread", "change the bloc's spread (also the wheel)", func(key string) {
				p.changeSpread(keys.Direction(key == ")"))
			}).Unless(p.needsBloc),
			enter,
			keys.On("R", "reach", "let voters rank only the options within a distance", p.askReach).Called("reach").Unless(p.needsPlane),
			keys.On("D", "", "turn between a line and a plane", p.toggleLine).Called("line or plane").Unless(p.needsPlane),
		},
		Anywhere: []keys.Action{moveAnywhere.Unless(p.needsPlane)},
		Settings: append(p.Settings.Keys(p.env, func() { p.votersOnly = false }, votersOnly), keys.On("N", "", "set how far one key moves", p.askStep).Called("step")),
	}
}

func (p *planePane) selectNext(key string) {
	things := len(p.plane().Options) + len(p.plane().Blocs)
	p.selected = (p.selected + keys.Direction(key == "space") + things) % things
}

func (p *planePane) offerAdding() {
	dialog.Offer(p.env.Session, dialog.Menu{Heading: "Add to the plane", Items: []dialog.Item{
		{Key: "o", Label: "An option", Choose: func() {
			p.ask(dialog.Prompt{Heading: "Add an option", Hint: "Its name.", Accept: p.addOption})
		}},
		{Key: "b", Label: "A bloc of voters", Choose: func() {
			if p.plane() != nil {
				p.addBloc()
			}
		}},
	}})
}

// ask opens a prompt that changes the plane, which may be gone by the time of the answer.
func (p *planePane) ask(prompt dialog.Prompt) {
	accept := prompt.Accept
	prompt.Accept = func(text string) error {
		if p.plane() == nil {
			return errors.New("the election is no longer on a plane")
		}
		return accept(text)
	}
	dialog.Ask(p.env.Session, prompt)
}

// parseNumbers reads exactly that many numbers, with spaces between them.
func parseNumbers(text string, count int) ([]float64, error) {
	fields := strings.Fields(text)
	if len(fields) != count {
		return nil, fmt.Errorf("expected %s, not %d", words.Count(count, "number"), len(fields))
	}
	numbers := make([]float64, count)
	for k, field := range fields {
		n, err := exact.Parse(strings.TrimSuffix(field, ","))
		if err != nil {
			return nil, err
		}
		numbers[k] = n.Float64()
	}
	return numbers, nil
}

func (p *planePane) askNumbers() {
	plane := p.plane()
	prompt := dialog.Prompt{Text: pointText(plane, *p.position(plane)), Hint: "Across and up, each from 0 to 100"}
	if plane.Linear {
		prompt.Hint = "Its position, from 0 to 100"
	}
	coordinates, isBloc := len(strings.Fields(prompt.Text)), p.selected >= len(plane.Options)
	if bloc := plane.Blocs[p.bloc]; isBloc {
		prompt.Heading = fmt.Sprint("Bloc ", p.bloc+1)
		prompt.Text += " " + strconv.Itoa(bloc.Voters) + " " + numberText(bloc.Spread)
		prompt.Hint += "; then the voters; then the spread"
	} else {
		prompt.Heading = "Position of " + p.env.Names().Name(p.selected)
	}
	prompt.Hint += "."
	count := len(strings.Fields(prompt.Text))
	prompt.Accept = func(text string) error {
		numbers, err := parseNumbers(text, count)
		if err != nil {
			return err
		}
		if isBloc && numbers[count-2] != float64(int32(numbers[count-2])) {
			return fmt.Errorf("a bloc's voters are a whole number from 0 to %d", spatial.MaxVoters)
		}
		return p.edit(document.Edit{Label: "change the plane"}, func(plane *spatial.Plane) {
			at := p.position(plane)
			at.X = numbers[0]
			if coordinates == 2 {
				at.Y = numbers[1]
			}
			if isBloc {
				plane.Blocs[p.bloc].Voters, plane.Blocs[p.bloc].Spread = int(numbers[count-2]), numbers[count-1]
			}
		})
	}
	p.ask(prompt)
}

func (p *planePane) askReach() {
	p.ask(dialog.Prompt{
		Heading: "Reach", Text: numberText(cmp.Or(p.plane().Reach, 35)),
		Hint: "A voter ranks only the options within this distance. With 0, voters rank them all.",
		Accept: func(text string) error {
			reach, err := parseNumbers(cmp.Or(text, "0"), 1)
			if err != nil {
				return err
			}
			return p.edit(document.Edit{Label: "change the reach"}, func(plane *spatial.Plane) { plane.Reach = reach[0] })
		},
	})
}

func (p *planePane) askStep() {
	const least, most = 0.001, 50
	dialog.Ask(p.env.Session, dialog.Prompt{Heading: "How far one key moves", Text: numberText(p.step), Hint: "The plane is 100 wide.", Accept: func(text string) error {
		step, err := parseNumbers(text, 1)
		if err != nil {
			return err
		}
		if step[0] < least || step[0] > most {
			return fmt.Errorf("a step lies between %v and %v", least, most)
		}
		p.step = step[0]
		return nil
	}})
}

// offerPlanes starts a plane as a new election, so that no file of real ballots can be saved over.
func (p *planePane) offerPlanes() {
	options, label := p.env.Profile().Options, "A plane with these options"
	if len(options) < 2 || len(options) > spatial.MaxOptions {
		options, label = []profiles.Option{{ID: "a"}, {ID: "b"}, {ID: "c"}}, "A plane with three options"
	}
	items := []dialog.Item{{Label: label, Note: "and one bloc of voters", Choose: func() {
		profile, err := newPlane(options)
		p.report(err)
		if err == nil {
			p.env.Replace("start a plane", document.New(profile, document.Origin{Name: "plane"}), nil)
		}
	}}}
	for _, example := range examples.All() {
		if profile := example.Profile(); profile.Plane() != nil {
			items = append(items, dialog.Item{Label: example.Title, Note: "the example " + example.Name, Choose: func() {
				p.env.Replace("open an example", document.New(profile, document.Origin{Name: example.Name, About: example.About}), nil)
			}})
		}
	}
	dialog.Offer(p.env.Session, dialog.Menu{Heading: "Start a plane", Items: items})
}
