package screens

import (
	"fmt"
	"slices"
	"strings"

	"clc/engine/methods"
	"clc/ui/internal/classroom/game"
	"clc/ui/internal/classroom/poster"
	"clc/ui/internal/draw"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane/document"
	"clc/ui/internal/words"
)

// rounds sets the game's rounds beside the sincere result, for the whole room. It names no student.
type rounds struct {
	teacher *Teacher
	// selected and first, the leftmost in view, are indexes of rounds.
	selected, first int
}

func (t *Teacher) showRounds() {
	t.setView(&rounds{teacher: t, selected: len(t.news.Game.Rounds) - 1})
}

func (v *rounds) Title() string { return "Strategy game" }

// round returns the selected round, or nil before the first has closed.
func (v *rounds) round() *game.Round {
	all := v.teacher.news.Game.Rounds
	if len(all) == 0 {
		return nil
	}
	v.selected = keys.Within(v.selected, len(all))
	return all[v.selected]
}

func (v *rounds) Actions() []keys.Action {
	t, all := v.teacher, v.teacher.news.Game.Rounds
	var actions []keys.Action
	switch poll := t.news.Poll; {
	case isOpen(poll) && isRound(poll):
		actions = append(actions, keys.On("c", "close the round", "", t.closePoll))
	case !isOpen(poll):
		method := methods.Catalog()[0]
		if len(all) > 0 {
			method = all[len(all)-1].Method
		}
		actions = append(actions, keys.On("n", "next", "", func() { t.openRound(method) }),
			keys.On("m", "other method", "", func() { t.askMethod(len(all)+1, method.ID, t.openRound) }))
	}
	if round := v.round(); round != nil {
		actions = append(actions, keys.On("enter", "open", "", func() { t.bench.Guard("open the round", func() { t.loadRound(round) }) }),
			keys.Columns("select", func(columns int) { v.selected += columns }))
	}
	return append(actions, keys.On("N", "new game", "", t.askGameElection), keys.On("e", "export", "", t.exportGames),
		t.menuKey(""), keys.On("esc q", "back", "", t.leaveView))
}

// loadRound opens a round's ballots in the workbench, with the cursor on its method.
func (t *Teacher) loadRound(round *game.Round) {
	t.setView(nil)
	t.bench.Session.Load(document.New(round.Election, document.Origin{Name: "game", About: "The ballots of the strategy game, as they were counted."}))
	// This lets the workbench take up the new election, which would else close the comparison.
	t.bench.Look(t.bench.Viewpoint())
	t.bench.Experiments().Show("compare", round.Method.ID)
	t.bench.Session.Say("Press enter for how " + round.Method.Name + " counted, and K then g for the game.")
}

// column is the sincere result, or a round.
type column struct {
	heading, method string
	// facts say who won, how many were insincere, and whether that paid.
	facts   [3]fact
	details []string
}

// fact is a caption, and a word for large print.
type fact struct {
	caption, large string
	style          draw.Style
}

func winnerFact(t draw.Theme, g *game.Game, winners []int) fact {
	f := fact{g.Verdict(winners), strings.ToUpper(g.Winners(winners)), t.Bold}
	if len(winners) > 1 {
		f.large = "TIE"
	} else if len(winners) == 1 {
		f.style = t.Option(winners[0]).With(t.Bold)
	}
	return f
}

func (v *rounds) sincereColumn(t draw.Theme, width int) column {
	g, selected := v.teacher.news.Game, v.round()
	c := column{heading: t.Bold.Render("If all are sincere"), method: selected.Method.Name}
	c.facts[0] = winnerFact(t, g, selected.Sincere)
	for _, share := range append([]string{"The voters truly prefer:"}, g.Shares()...) {
		c.details = append(c.details, t.Faint.Paragraph(share, width)...)
	}
	return c
}

func (v *rounds) roundColumn(t draw.Theme, round *game.Round, width int) column {
	g := v.teacher.news.Game
	uses, insincere := round.Uses()
	c := column{heading: t.Bold.Render(fmt.Sprint("Round ", round.Number)), method: round.Method.Name}
	if round == v.round() {
		c.heading = t.Cursor.Render(fmt.Sprint("▸ Round ", round.Number))
	}
	c.facts[0] = winnerFact(t, g, round.Outcome.Winners())
	c.facts[1] = fact{fmt.Sprintf("%d of %d insincere", insincere, len(round.Plays)), fmt.Sprint(insincere), t.Bold}
	if len(uses) > 0 {
		c.facts[2] = fact{"Did it pay?", "NO", t.Bold}
		if paid := playersPaid(uses); paid == insincere {
			c.facts[2].large = "YES"
		} else if paid > 0 {
			c.facts[2].caption, c.facts[2].large = "It paid for some:", fmt.Sprint(paid)
		}
	}
	for _, use := range uses {
		c.details = append(c.details, useLines(t, use, width)...)
	}
	if !slices.Equal(round.Sincere, v.round().Sincere) {
		c.details = append(c.details, t.Faint.Paragraph("If all are sincere, "+g.Verdict(round.Sincere)+".", width)...)
	}
	return c
}

func playersPaid(uses []game.Use) (players int) {
	for _, use := range uses {
		if use.Effect == game.Paid {
			players += use.Players
		}
	}
	return players
}

func useLines(t draw.Theme, use game.Use, width int) []string {
	effect := map[game.Effect]string{game.Paid: t.Good.Render("✓ paid"), game.NoGain: "· no gain", game.Backfired: t.Bad.Render("✗ backfired")}[use.Effect]
	lines := draw.Wrap(fmt.Sprint(use.Players, " ", use.Tactic), width)
	if last := &lines[len(lines)-1]; draw.Width(*last+" "+effect) <= width {
		*last += " " + effect
		return lines
	}
	return append(lines, "  "+effect)
}

// roundsInView prefers three rounds in large print to more in small.
func roundsInView(width int) int {
	const narrowest, roomy, usual = 19, 33, 3
	return max(min(width/narrowest-1, max(width/roomy-1, usual)), 1)
}

func (v *rounds) View(width, height int) []string {
	const gutter = 2
	t, g := v.teacher.bench.Session.Theme, v.teacher.news.Game
	title := t.Bold.Render(strings.TrimSuffix("Strategy game: "+words.Clean(g.Election.Title), ": "))
	if poll := v.teacher.news.Poll; isOpen(poll) && isRound(poll) {
		title += fmt.Sprintf(" · round %d has %s so far", poll.Round, words.Count(poll.Votes, "vote"))
	}
	if v.round() == nil {
		return indented(slices.Concat([]string{title, "", "No round has closed yet. The voters truly prefer:"}, g.Shares()), 1)
	}
	shown := min(len(g.Rounds), roundsInView(width))
	each := width/(shown+1) - gutter
	v.first = draw.Scroll(v.first, v.selected, shown, len(g.Rounds))
	columns := []column{v.sincereColumn(t, each)}
	for _, round := range g.Rounds[v.first : v.first+shown] {
		columns = append(columns, v.roundColumn(t, round, each))
	}
	var table []string
	for k, lines := range drawColumns(t, columns, each, height-2) {
		if k == 1 {
			table = draw.Beside(table, each, slices.Repeat([]string{t.Faint.Render("│")}, height-2))
		}
		table = draw.Beside(draw.Fit(table, height-2), k*(each+gutter), draw.Fit(lines, height-2))
	}
	position := draw.Position(v.first, shown, len(g.Rounds))
	return indented(append([]string{draw.Left(title, width-2-draw.Width(position)) + t.Faint.Render(position), ""}, table...), 1)
}

// drawColumns keeps each fact level across the columns. The large print gets the height that the words leave. The
// first column has only a winner, and its details follow at once, so that they are not read as rows of the tactics.
func drawColumns(t draw.Theme, columns []column, width, height int) [][]string {
	const leastLarge, headingLines = 3, 2
	all, details := make([][]string, len(columns)), 0
	var captionLines [3]int
	for k, c := range columns {
		if all[k] = []string{draw.Cut(c.heading, width), draw.Cut(c.method, width)}; k > 0 {
			details = max(details, len(c.details))
		}
		for n, f := range c.facts {
			captionLines[n] = max(captionLines[n], min(len(draw.Wrap(f.caption, width)), 2))
		}
	}
	spare := height - headingLines - details - captionLines[0] - captionLines[1] - captionLines[2]
	tallest := height
	for n, captionHeight := range captionLines {
		var texts []string
		for _, c := range columns {
			texts = append(texts, c.facts[n].large)
		}
		gap := min(max(spare-leastLarge*(len(captionLines)-n), 0), 1)
		large := sameSize(t, texts, width, min(max(spare/(len(captionLines)-n)-gap, min(spare, leastLarge)), tallest))
		// Nothing is larger than the winner.
		tallest = min(tallest, max(len(large[0]), leastLarge))
		if n == len(captionLines)-1 && len(large[0]) == 0 {
			// The details answer that question in words.
			break
		}
		spare -= len(large[0]) + gap
		for k, c := range columns {
			if k == 0 && n > 0 {
				continue
			}
			f := c.facts[n]
			all[k] = slices.Concat(all[k], make([]string, gap), draw.Fit(draw.Abridge(f.style.Paragraph(f.caption, width), width, captionHeight), captionHeight))
			for _, line := range large[k] {
				all[k] = append(all[k], f.style.Render(line))
			}
		}
	}
	for k, c := range columns {
		all[k] = draw.Abridge(slices.Concat(all[k], make([]string, min(max(spare, 0), 1)), c.details), width, height)
	}
	return all
}

// sameSize draws texts in large letters of one size. One that cannot be drawn gets as many empty lines.
func sameSize(t draw.Theme, texts []string, width, height int) [][]string {
	all, least := make([][]string, len(texts)), 0
	for _, text := range texts {
		if lines := poster.Letters([]string{text}, width, height); text != "" && lines != nil && !t.ASCII && (least == 0 || len(lines) < least) {
			least = len(lines)
		}
	}
	for k, text := range texts {
		all[k] = draw.Fit(poster.Letters([]string{text}, width, least), least)
	}
	return all
}
