package ballots

import (
	"slices"

	"clc/profiles"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/editor"
)

// Actions returns the keys that apply while the pane has the focus.
func (p *Pane) Actions() []keys.Action {
	return append(keys.Rows("", p.Scroll), keys.On("enter", "", "edit the ballot", p.edit).Unless(p.noRow))
}

// Edits returns the keys that act on the selected ballot, whichever pane has the focus.
func (p *Pane) Edits() []keys.Action {
	s, muteAllHint := p.session, ""
	if p.listing.filter != "" {
		muteAllHint = "mute all"
	}
	return []keys.Action{
		keys.OnEach("+ = - _", "+/-", "votes", "add or take weight by one step", func(key string) {
			p.nudge(keys.Direction(key == "+" || key == "="))
		}).Unless(p.noRow),
		keys.On("a", "add", "add ballots by typing or pasting them", func() { editor.Add(s, p.selectBallot) }).Called("add ballot"),
		keys.On("e", "edit", "edit the ballot as text, or the matrix cell", p.edit).Unless(p.noRow).Called("edit ballot"),
		keys.On("A", "", "add a ballot by arranging a list, or by grading it", func() { editor.Arrange(s, s.Profile().AsCast(), "Arrange a new ballot", nil, p.add) }).Unless(p.noOptions).Called("arrange new ballot"),
		keys.On("E", "", "edit the ballot by arranging a list, or one grade at a time", func() {
			cast, index := s.Profile().AsCast(), p.Selected().Index
			editor.Arrange(s, cast, "Arrange the ballot", cast.Ballots[index], p.replace(index))
		}).Unless(p.noRanking).Called("arrange ballot"),
		keys.On("d delete", "", "delete the ballot or matrix", p.delete).Unless(p.noWholeRow).Called("delete ballot"),
		keys.On("y", "", "duplicate the ballot", p.duplicate).Unless(p.noBallot).Called("duplicate ballot"),
		keys.On("m", "", "mute the ballot, or count it again", p.mute).Unless(p.noBallot).Called("mute ballot"),
		keys.On("w", "", "type the weight", p.askWeight).Unless(p.noRow).Called("weight"),
		keys.On("W", "", "move weight from this ballot to another", p.toggleMoving).Unless(p.noBallot).Called("move weight"),
		keys.On("z", "", "change the step: 1, 10, 1% of the voters, 0.1", p.nextStep).Called("step"),
		keys.On("/", "", "filter the ballots", p.askFilter).Called("filter"),
		keys.On("*", muteAllHint, "mute all the ballots that the filter shows, or count them again", p.muteAll).Unless(p.noFilter).Called("mute group"),
		keys.On("O", "", "sort the ballots: as written, heaviest first, by ranking", p.nextOrder).Called("sort"),
	}
}

// Back ends the moving of weight, or else the filter, and reports whether there was one.
func (p *Pane) Back() bool {
	switch {
	case p.Source().Kind != pane.NoRow:
		p.source = pane.Row{}
	case p.listing.filter != "":
		p.setFilter("")
	default:
		return false
	}
	return true
}

func (p *Pane) ballot() *profiles.Ballot { return p.session.Profile().Ballots[p.Selected().Index] }

func (p *Pane) noOptions() string {
	if len(p.session.Profile().Options) == 0 {
		return "There are no options to arrange yet. Press a to type a ballot."
	}
	return ""
}

func (p *Pane) noRow() string {
	if p.Selected().Kind == pane.NoRow {
		return "No ballot is selected. Press a to add one."
	}
	return ""
}

func (p *Pane) noWholeRow() string {
	if p.Selected().Kind == pane.CellRow {
		return "A cell cannot be deleted. Press w to set it to 0."
	}
	return p.noRow()
}

func (p *Pane) noBallot() string {
	if kind := p.Selected().Kind; kind == pane.MatrixRow || kind == pane.CellRow {
		return "That needs a ballot, and a matrix is selected. Press a to add one."
	}
	return p.noRow()
}

func (p *Pane) noRanking() string {
	if p.noBallot() == "" && len(p.ballot().Relation) > 0 {
		return "A relation is not a list. Press e to edit it as text."
	}
	return p.noBallot()
}

func (p *Pane) selectBallot(index int) { p.Select(pane.Row{Kind: pane.BallotRow, Index: index}) }

func (p *Pane) add(profile *profiles.Profile, b *profiles.Ballot, keep bool) *profiles.Profile {
	end := len(profile.Ballots)
	added := editor.Standing(p.session, profile.SpliceBallots(end, end, b))
	if keep && p.session.Change("add a ballot", added) {
		p.selectBallot(end)
	}
	return added
}

func (p *Pane) replace(index int) editor.Placer {
	return func(profile *profiles.Profile, b *profiles.Ballot, keep bool) *profiles.Profile {
		b.Line, b.Muted = profile.Ballots[index].Line, profile.Ballots[index].Muted
		replaced := editor.Standing(p.session, profile.SpliceBallots(index, index+1, b))
		if keep {
			p.session.Change("edit a ballot", replaced)
		}
		return replaced
	}
}

func (p *Pane) edit() {
	if row := p.Selected(); row.Kind == pane.BallotRow {
		editor.Edit(p.session, row.Index)
	} else {
		p.askWeight()
	}
}

func (p *Pane) delete() {
	s, row := p.session, p.Selected()
	if row.Kind == pane.BallotRow {
		s.Say("Deleted: " + row.Text(s.Profile(), s.Names(), 40) + ". Press u to undo.")
		s.Change("delete a ballot", s.Profile().SpliceBallots(row.Index, row.Index+1))
	} else {
		s.Say("Deleted the whole matrix. Press u to undo.")
		s.Change("delete a matrix", s.Profile().SpliceMatrices(row.Index, row.Index+1))
	}
}

func (p *Pane) duplicate() {
	next, copied := p.Selected().Index+1, *p.ballot()
	copied.Line = 0
	if p.session.Change("duplicate a ballot", p.session.Profile().SpliceBallots(next, next, &copied)) {
		p.selectBallot(next)
	}
}

func (p *Pane) mute() {
	index, toggled := p.Selected().Index, *p.ballot()
	label := "unmute a ballot"
	toggled.Muted = !toggled.Muted
	if toggled.Muted {
		label = "mute a ballot"
	}
	p.session.Change(label, p.session.Profile().SpliceBallots(index, index+1, &toggled))
}

// Filter returns the text of the filter.
func (p *Pane) Filter() string { return p.listing.filter }

func (p *Pane) noFilter() string {
	if p.listing.filter == "" {
		return "Press / first, to pick a group of ballots."
	}
	return p.noBallot()
}

// muteAll mutes the ballots that are listed, unless they all are muted already.
func (p *Pane) muteAll() {
	profile := p.session.Profile()
	var lines []int
	for _, number := range p.listing.numbers {
		if row := rowAt(profile, number); row.Kind == pane.BallotRow {
			lines = append(lines, row.Index)
		}
	}
	ballots, label := slices.Clone(profile.Ballots), "unmute a group"
	mutes := slices.ContainsFunc(lines, func(k int) bool { return !ballots[k].Muted })
	if mutes {
		label = "mute a group"
	}
	for _, k := range lines {
		toggled := *ballots[k]
		toggled.Muted, ballots[k] = mutes, &toggled
	}
	p.session.Change(label, profile.Edited(func(e *profiles.Profile) { e.Ballots = ballots }))
}

func (p *Pane) askFilter() {
	before := p.listing.filter
	dialog.Ask(p.session, dialog.Prompt{
		Heading: "Filter the ballots", Text: before,
		Hint:      "x lists x · x > y lists both, in that order · ^x puts x first",
		Changed:   p.setFilter,
		Cancelled: func() { p.setFilter(before) },
		Accept: func(text string) error {
			if text != "" {
				p.session.Say("Press s to sweep this group, or * to mute it.")
			}
			return nil
		},
	})
}

func (p *Pane) setFilter(text string) {
	number := p.listing.number(p.selected)
	p.listing.filter = text
	p.listing.rebuild(p.session.Profile(), p.session.Names())
	p.selected = max(p.listing.place(number), 0)
}

func (p *Pane) nextOrder() {
	p.listing.order = (p.listing.order + 1) % sortOrders
	p.listing.rebuild(p.session.Profile(), p.session.Names())
	p.selected = 0
	p.session.Say("Ballots are listed " + p.listing.order.String() + ".")
}
