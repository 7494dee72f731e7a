package ballots

import (
	"fmt"

	"clc/engine/exact"
	"clc/profiles"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/document"
	"clc/ui/internal/pane/editor"
	"clc/ui/internal/pane/session"
	"clc/ui/internal/words"
)

// steps are the sizes of a nudge. A size of 0 stands for 1% of the voters.
var steps = []struct {
	name string
	size exact.Number
}{{"1", exact.Int(1)}, {"10", exact.Int(10)}, {"1%", exact.Number{}}, {"0.1", exact.Frac(1, 10)}}

func (p *Pane) nextStep() {
	p.step = (p.step + 1) % len(steps)
	if size := p.stepSize(); steps[p.step].size.IsZero() {
		p.session.Say("+ and - now change a weight by 1% of the voters, " + words.Weight(size) + " at present.")
	} else {
		p.session.Say("+ and - now change a weight by " + words.Weight(size) + ".")
	}
}

func (p *Pane) stepSize() exact.Number {
	if size := steps[p.step].size; !size.IsZero() {
		return size
	}
	voters := p.session.Profile().Electorate
	if voters.IsZero() {
		voters = p.session.Profile().Cast()
	}
	// Three digits: an exact 1% would add two decimals to the weight at every press.
	size, err := exact.Parse(fmt.Sprintf("%.3g", voters.Float64()/100))
	if err != nil || size.IsZero() {
		return exact.Int(1)
	}
	return size
}

func (p *Pane) nudge(direction int) {
	row, profile, size := p.Selected(), p.session.Profile(), p.stepSize()
	giver, taker, label := pane.Row{}, row, "add weight"
	if p.source.Kind == pane.BallotRow {
		giver, label = p.source, "move weight"
		if row.Kind != pane.BallotRow || row == p.source {
			p.session.Refuse("Select the ballot that the weight should go to, or press esc.")
			return
		}
	}
	if direction < 0 {
		giver, taker = taker, giver
		if taker.Kind == pane.NoRow {
			label = "take weight"
		}
	}
	var err error
	if held := giver.Weight(profile); giver.Kind != pane.NoRow {
		if held.IsZero() {
			p.session.Refuse("There is no weight left to take.")
			return
		}
		if held.Cmp(size) < 0 {
			size = held
		}
		profile, err = withWeight(giver, profile, held.Sub(size), true)
	}
	if taker.Kind != pane.NoRow && err == nil {
		profile, err = withWeight(taker, profile, taker.Weight(profile).Add(size), true)
	}
	if err != nil {
		p.session.Refuse(words.Sentence(err))
		return
	}
	p.session.Apply(document.Edit{Profile: profile, Label: label, Repeat: fmt.Sprint(giver, taker)})
}

func (p *Pane) askWeight() {
	s, row := p.session, p.Selected()
	read := func(text string) (*profiles.Profile, error) {
		weight, err := exact.Parse(text)
		if err != nil {
			return nil, err
		}
		return withWeight(row, s.Profile(), weight, false)
	}
	editor.AskEdit(s, "set a weight", dialog.Prompt{
		Heading: "Weight of " + row.Text(s.Profile(), s.Names(), 50),
		Hint:    "A number of votes, such as 12, 2.5 or 1/3.",
		Text:    row.Weight(s.Profile()).String(),
		Changed: func(text string) {
			s.Preview = nil
			if draft, err := read(text); err == nil {
				s.Preview = session.FitElectorate(draft)
			}
		},
	}, read)
}

func (p *Pane) toggleMoving() {
	if p.source.Kind == pane.BallotRow {
		p.source = pane.Row{}
		return
	}
	p.source = p.Selected()
	p.session.Say("Select another ballot: + moves weight to it, - moves it back, esc ends.")
}

// Source returns the ballot from which weight is being moved, if any.
func (p *Pane) Source() pane.Row {
	p.sync()
	return p.source
}
