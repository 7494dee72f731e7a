package ballots

import (
	"cmp"
	"slices"
	"strconv"

	"clc/engine/exact"
	"clc/profiles"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane"
	"clc/ui/internal/words"
)

// entry is one line of the pane.
type entry struct {
	row     pane.Row
	profile *profiles.Profile
	// weight is "20", or "20→35" where an experiment is trying another.
	weight string
	// place is where the row is listed, or -1 for one that only the trial has.
	place int
}

// entries returns the lines in view. An experiment's trial shows as changed weights and added ballots.
func (p *Pane) entries(top, shown int) []entry {
	profile, trial := p.session.Profile(), cmp.Or(p.session.Trial, p.session.Profile())
	var entries []entry
	for place := top; place < min(top+shown, p.listing.length()); place++ {
		row := rowAt(profile, p.listing.number(place))
		if !sameOpinion(row, profile, trial) {
			return p.firstEntries(trial, shown)
		}
		e := p.entryAt(row, place)
		if !row.Weight(trial).Equal(row.Weight(profile)) {
			e.weight += "→" + p.weightText(row.Weight(trial))
		}
		entries = append(entries, e)
	}
	added := min(max(len(trial.Ballots)-len(profile.Ballots), 0), shown/2)
	entries = entries[:min(len(entries), shown-added)]
	for k := range added {
		row := pane.Row{Kind: pane.BallotRow, Index: len(profile.Ballots) + k}
		entries = append(entries, entry{row, trial, "0→" + p.weightText(row.Weight(trial)), -1})
	}
	return entries
}

func (p *Pane) entryAt(row pane.Row, place int) entry {
	profile := p.session.Profile()
	return entry{row, profile, p.weightText(row.Weight(profile)), place}
}

// firstEntries lists a trial whose ballots are not the election's own.
func (p *Pane) firstEntries(trial *profiles.Profile, shown int) (entries []entry) {
	for number := range min(shown, rowCount(trial)) {
		row := rowAt(trial, number)
		entries = append(entries, entry{row, trial, p.weightText(row.Weight(trial)), -1})
	}
	return entries
}

// weightText rounds the weights that a plane gives, whose last digits mean nothing to a reader.
func (p *Pane) weightText(weight exact.Number) string {
	if p.session.Profile().Plane() != nil {
		return strconv.FormatFloat(weight.Float64(), 'f', 2, 64)
	}
	return words.Weight(weight)
}

// opinions writes what each entry says, with the options in their colours. Those that are shown whole may fill that height.
func (p *Pane) opinions(entries []entry, width, height int) []string {
	t, names, texts := p.session.Theme, p.session.Names(), make([]string, len(entries))
	if len(entries) > 0 && !slices.Equal(entries[0].profile.Options, p.session.Profile().Options) {
		names = explain.NewNames(entries[0].profile.Options)
	}
	for k, e := range entries {
		room := width
		if e.place == p.selected || p.Enlarged {
			room *= height
		}
		opinion, names, paint := e.row.Opinion(e.profile, room), names, t.Name
		if e.row.Kind == pane.BallotRow && len(e.profile.Withdrawn) > 0 && e.profile.Plane() == nil {
			opinion, names, paint = asCast(t, e, names, room)
		}
		switch {
		case e.row == p.source:
			texts[k] = t.Warn.Render("from") + " " + names.Write(opinion, explain.ByTag, paint)
		case e.row.Kind == pane.BallotRow && e.profile.Ballots[e.row.Index].Muted:
			texts[k] = "muted " + names.Write(opinion, explain.ByTag, nil)
		case e.row.Kind == pane.CellRow && e.place != p.selected:
			// Both names must show, or the cells of a row would all look alike.
			texts[k] = names.Write(opinion, explain.ByTag, func(x int, tag string) string {
				other := e.row.X + e.row.Y - x
				return t.Name(x, words.Cut(tag, max((width-1)/2, width-1-words.Width(names.Tags[other]))))
			})
		default:
			texts[k] = names.Write(opinion, explain.ByTag, paint)
		}
	}
	return texts
}

// asCast returns what a ballot says on its paper, and how to write that with the withdrawn options in brackets.
func asCast(t draw.Theme, e entry, standing explain.Names, room int) (explain.Text, explain.Names, func(int, string) string) {
	const widestWithdrawn = 12
	cast := e.profile.Edited(func(p *profiles.Profile) { p.Ballots, p.Matrices = p.Ballots[e.row.Index:e.row.Index+1], nil }).AsCast()
	var names explain.Names
	places, next := make([]int, len(cast.Options)), 0
	for k, option := range cast.Options {
		if slices.Contains(e.profile.Withdrawn, option) {
			names.Tags, places[k] = append(names.Tags, "("+words.Cut(words.Clean(option.ID), widestWithdrawn)+")"), -1
			continue
		}
		names.Tags, places[k] = append(names.Tags, standing.Tags[next]), next
		next++
	}
	return explain.Opinion(cast.Ballots[0], room), names, func(k int, tag string) string {
		if places[k] < 0 {
			return t.Faint.Render(tag)
		}
		return t.Name(places[k], tag)
	}
}

// side marks what a ballot adds to the duel under the cursor.
func (p *Pane) side(e entry) string {
	s := p.session
	if !p.Duel || e.row.Kind != pane.BallotRow || !s.OnPair() {
		return ""
	}
	switch explain.Verdict(e.profile, e.profile.Ballots[e.row.Index], s.X, s.Y) {
	case profiles.Above:
		return s.Theme.Bold.Render("+")
	case profiles.Below:
		return "−"
	case profiles.Tied:
		return "="
	}
	return ""
}
