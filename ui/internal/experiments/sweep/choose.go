package sweep

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"clc/engine/exact"
	"clc/engine/lab"
	"clc/profiles"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/words"
)

// selectedChange returns what + would change, or nil.
func (p *sweepPane) selectedChange() lab.Change {
	env := p.env
	row, source := env.Selection()
	switch {
	case row.Kind == pane.BallotRow && source.Kind == pane.BallotRow && row != source:
		return lab.MoveWeight{From: env.Profile().Ballots[source.Index], To: env.SelectedBallot()}
	case row.Kind == pane.BallotRow:
		return lab.AddBallot{Ballot: env.SelectedBallot()}
	case row.Kind == pane.CellRow:
		return lab.VaryCell{Matrix: row.Index, X: row.X, Y: row.Y}
	case row.Kind == pane.MatrixRow && env.OnPair():
		return lab.VaryCell{Matrix: row.Index, X: env.X, Y: env.Y}
	}
	return nil
}

// Again offers a choice of what to sweep.
func (p *sweepPane) Again() {
	env := p.env
	start := func(change lab.Change) {
		if err := p.start(change, p.against); err != nil {
			env.Refuse(words.Sentence(err))
		}
	}
	items := []dialog.Item{{Key: "t", Label: "Add a ballot", Note: "that you type", Choose: func() {
		pane.AskBallot(env, "Sweep the weight of", func(b *profiles.Ballot) { start(lab.AddBallot{Ballot: b}) })
	}}}
	if change := p.selectedChange(); change != nil {
		row, _ := env.Selection()
		note := row.Text(env.Profile(), env.Names(), 40)
		items = append(items, dialog.Item{Key: "s", Label: "The selected row", Note: note, Choose: func() { start(change) }})
	}
	if from := env.SelectedBallot(); from != nil {
		items = append(items, dialog.Item{Key: "m", Label: "Move weight", Note: "from the selected ballot to one that you type", Choose: func() {
			pane.AskBallot(env, "Move the weight to", func(to *profiles.Ballot) { start(lab.MoveWeight{From: from, To: to}) })
		}})
	}
	if env.Filter() != "" {
		items = append(p.groupItems(start), items...)
	} else if env.SelectedBallot() != nil {
		items = append(items, p.groupItems(start)...)
	}
	dialog.Offer(env.Session, dialog.Menu{Heading: "What to sweep", Items: items})
}

func (p *sweepPane) askRange() {
	dialog.Ask(p.env.Session, dialog.Prompt{
		Heading: "Range of the sweep", Text: fmt.Sprint(p.from, " ", p.to, " ", p.points),
		Hint: "From, to and, if you like, the number of points: 0 50 101.",
		Accept: func(text string) error {
			fields := append(strings.Fields(text), strconv.Itoa(p.points))
			if len(fields) < 3 || len(fields) > 4 {
				return errors.New("type two or three numbers, with spaces between them")
			}
			from, errFrom := exact.Parse(fields[0])
			to, errTo := exact.Parse(fields[1])
			points, errPoints := pane.ParseCount(fields[2], 2, lab.MaxPoints, "points")
			if err := errors.Join(errFrom, errTo, errPoints); err != nil {
				return err
			}
			if from.Cmp(to) >= 0 {
				return errors.New("the range must run upwards")
			}
			p.grid = grid{span{from, to}, points}
			p.whole, p.mostPoints, p.fixed, p.zoomed, p.undecided = p.span, points, true, false, false
			p.scrubTo(0)
			return nil
		},
	})
}

// offerHighlights opens a menu in which each option turns its highlight on or off. It stays open until esc.
func (p *sweepPane) offerHighlights(selected int) {
	chosen, names := p.style(0).highlight, p.env.Names()
	items := []dialog.Item{{Label: "Let clc choose", Note: "the leaders", Choose: func() { p.highlight = nil }}}
	for x := range names.Tags {
		mark, toggled := "[ ] ", append(slices.Clone(chosen), x)
		if k := slices.Index(chosen, x); k >= 0 {
			mark, toggled = "[x] ", slices.Delete(slices.Clone(chosen), k, k+1)
		}
		items = append(items, dialog.Item{Label: mark + p.env.Theme.Name(x, names.Tags[x]), Note: names.Full[x], Choose: func() {
			if len(toggled) > mostHighlights {
				p.env.Refuse("At most " + words.Count(mostHighlights, "curve") + " can be highlighted.")
			} else {
				p.highlight = &toggled
			}
			p.offerHighlights(x + 1)
		}})
	}
	dialog.Offer(p.env.Session, dialog.Menu{Heading: "Curves to highlight: enter marks one, esc ends", Items: items, Selected: selected, Searching: true})
}
