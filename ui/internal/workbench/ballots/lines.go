package ballots

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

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
func (p *Pane) entries(shown int) []entry {
	profile, trial := p.session.Profile(), cmp.Or(p.session.Trial, p.session.Profile())
	var entries []entry
	for place := p.top; place < min(p.top+shown, p.listing.length()); place++ {
		row := rowAt(profile, p.listing.number(place))
		if !sameOpinion(row, profile, trial) {
			return p.firstEntries(trial, shown)
		}
		weight := p.weightText(row.Weight(profile))
		if !row.Weight(trial).Equal(row.Weight(profile)) {
			weight += "→" + p.weightText(row.Weight(trial))
		}
		entries = append(entries, entry{row, profile, weight, place})
	}
	added := min(max(len(trial.Ballots)-len(profile.Ballots), 0), shown/2)
	entries = entries[:min(len(entries), shown-added)]
	for k := range added {
		row := pane.Row{Kind: pane.BallotRow, Index: len(profile.Ballots) + k}
		entries = append(entries, entry{row, trial, "0→" + p.weightText(row.Weight(trial)), -1})
	}
	return entries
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

// withoutSpaces fits more of a ballot into a narrow pane.
var withoutSpaces = strings.NewReplacer(" > ", ">", " = ", "=", " / ", "/", " over ", ">", ": ", ":")

// mostLines bounds the lines that the selected ballot takes to be read whole.
const mostLines = 4

// render draws the entries in at most that many lines, and notes their places.
func (p *Pane) render(entries []entry, width, height int, focused bool) (lines []string) {
	t := p.session.Theme
	weightWidth := 0
	for _, e := range entries {
		weightWidth = min(max(weightWidth, draw.Width(e.weight)), width*2/3)
	}
	room := width - weightWidth - 3
	if p.Duel {
		room--
	}
	texts := p.opinions(entries, room)
	tight, selectedEnd := draw.Widest(texts) > room, 0
	p.places = p.places[:0]
	for k, e := range entries {
		selected, pieces := e.place == p.selected, []string{texts[k]}
		if tight {
			pieces[0] = withoutSpaces.Replace(texts[k])
		}
		weight, style := draw.Right(e.weight, weightWidth), draw.Style{}
		if selected {
			style = t.Bold
		}
		if selected && focused {
			weight = t.Cursor.Render(weight)
			if draw.Width(pieces[0]) > room {
				pieces = draw.Abridge(draw.Wrap(texts[k], room), room, max(min(mostLines, height/2), 1))
			}
		}
		lines = append(lines, t.Pointer(selected)+style.Render(weight+" "+draw.Left(pieces[0], room))+p.side(e))
		for _, piece := range pieces[1:] {
			lines = append(lines, draw.Spaces(weightWidth+3)+style.Render(piece))
		}
		p.places = append(p.places, slices.Repeat([]int{e.place}, len(pieces))...)
		if selected {
			selectedEnd = len(lines)
		}
	}
	first := max(selectedEnd-height, 0)
	last := min(first+height, len(lines))
	p.places = p.places[first:last]
	return lines[first:last]
}

// opinions writes what each entry says, with the options in their colours.
func (p *Pane) opinions(entries []entry, width int) []string {
	t, names, texts := p.session.Theme, p.session.Names(), make([]string, len(entries))
	if len(entries) > 0 && !slices.Equal(entries[0].profile.Options, p.session.Profile().Options) {
		names = explain.NewNames(entries[0].profile.Options)
	}
	for k, e := range entries {
		opinion := e.row.Opinion(e.profile, mostLines*width)
		switch {
		case e.row == p.source:
			texts[k] = t.Warn.Render("from") + " " + names.Write(opinion, explain.ByTag, t.Name)
		case e.row.Kind == pane.BallotRow && e.profile.Ballots[e.row.Index].Muted:
			texts[k] = "muted " + names.Write(opinion, explain.ByTag, nil)
		case e.row.Kind == pane.CellRow && e.place != p.selected:
			// Both names must show, or the cells of a row would all look alike.
			texts[k] = names.Write(opinion, explain.ByTag, func(x int, tag string) string {
				other := e.row.X + e.row.Y - x
				return t.Name(x, words.Cut(tag, max((width-1)/2, width-1-words.Width(names.Tags[other]))))
			})
		default:
			texts[k] = names.Write(opinion, explain.ByTag, t.Name)
		}
	}
	return texts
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
