package triangle

import (
	"errors"
	"strconv"

	"clc/engine/exact"
	"clc/engine/lab"
	"clc/profiles"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/picture"
	"clc/ui/internal/words"
)

func (p *trianglePane) Keys() pane.Keys {
	move, moveAnywhere := picture.MoveKeys(p.env, "the cursor", p.move)
	return pane.Keys{
		Focused: []keys.Action{
			move,
			keys.On("enter", "keep", "keep the point as an edit", p.keep).Called("keep"),
			keys.On("e", "ballots", "choose the three ballots, or their total weight", p.Again).Called("corners"),
			keys.On("home g", "", "go back to the present election", p.restart).Called("present election"),
		},
		Anywhere: []keys.Action{moveAnywhere},
		Settings: append(p.Settings.Keys(p.env, func() {}), keys.On("N", "", "set how much weight one key moves", func() {
			p.askWeight("Weight that one key moves", p.step(), func(step exact.Number) { p.chosenStep = step })
		}).Called("step")),
	}
}

func (p *trianglePane) keep() {
	if p.Trial() == nil {
		p.env.Refuse("This is the present election. Move the cursor to another point first.")
		return
	}
	p.env.Say("Kept the point. Press u to undo.")
	p.env.Change("keep a point of the map", p.trial)
}

var cornerNames = [3]string{"Top corner", "Left corner", "Right corner"}

// Again offers to change a corner or the total.
func (p *trianglePane) Again() {
	menu := dialog.Menu{Heading: "What to map"}
	for k, b := range p.plan.Ballots {
		menu.Items = append(menu.Items, dialog.Item{
			Key: strconv.Itoa(k + 1), Label: cornerNames[k], Note: p.env.Names().Ballot(b, 50), Choose: func() { p.offerBallots(k) },
		})
	}
	menu.Items = append(menu.Items, dialog.Item{Key: "t", Label: "Total weight", Note: words.Weight(p.plan.Total), Choose: func() {
		p.askWeight("Weight that the three ballots share", p.plan.Total, func(total exact.Number) {
			p.chosenTotal = total
			p.restart()
		})
	}})
	dialog.Offer(p.env.Session, menu)
}

func (p *trianglePane) offerBallots(corner int) {
	const mostOffered = 200
	use := func(b *profiles.Ballot) {
		plan := p.plan
		plan.Ballots[corner] = b
		if err := plan.Validate(); err != nil {
			p.env.Refuse(words.Sentence(err))
			return
		}
		p.plan = plan
		p.restart()
	}
	items := []dialog.Item{{Label: "Type a ballot", Choose: func() { pane.AskBallot(p.env, cornerNames[corner], use) }}}
	opinions := lab.Opinions(p.env.Profile())
	for _, b := range opinions[:min(len(opinions), mostOffered)] {
		items = append(items, dialog.Item{Label: p.env.Names().Ballot(b, 60), Note: words.Weight(b.Weight), Choose: func() { use(b) }})
	}
	dialog.Offer(p.env.Session, dialog.Menu{Heading: cornerNames[corner], Items: items})
}

func (p *trianglePane) askWeight(heading string, now exact.Number, use func(exact.Number)) {
	dialog.Ask(p.env.Session, dialog.Prompt{Heading: heading, Text: now.String(), Hint: "A weight, such as 10, 0.5 or 1/3.", Accept: func(text string) error {
		weight, err := exact.Parse(text)
		if err != nil {
			return err
		}
		if weight.Sign() <= 0 {
			return errors.New("the weight must be above 0")
		}
		use(weight)
		return nil
	}})
}
