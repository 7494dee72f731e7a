package compare

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"clc/engine/methods"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane/label"
	"clc/ui/internal/words"
)

// mostRows bounds the options in a table of rounds, and the tiers that are listed.
const mostRows = 40

// workingWriter draws the steps of a method's count.
type workingWriter struct {
	theme draw.Theme
	names explain.Names
	width int
}

func (w workingWriter) tag(x int) string { return w.theme.Name(x, w.names.Tags[x]) }

// steps returns the tiers, rounds and duels of a working, with a blank line between any two parts.
func (w workingWriter) steps(working *methods.Working) []string {
	parts := slices.Concat([][]string{w.tiers(working.Tiers)}, w.rounds(working.Rounds), [][]string{w.duels(working.Duels)})
	if working.Omitted > 0 {
		parts = append(parts, w.theme.Faint.Paragraph("Not shown: "+words.Count(working.Omitted, "later step")+".", w.width))
	}
	var lines []string
	for _, part := range parts {
		if len(part) > 0 && len(lines) > 0 {
			lines = append(lines, "")
		}
		for _, line := range part {
			lines = append(lines, draw.Cut(strings.TrimRight(line, " "), w.width))
		}
	}
	return lines
}

func (w workingWriter) tiers(tiers [][]int) []string {
	var groups []string
	for _, tier := range tiers[:min(len(tiers), mostRows)] {
		group := label.Joined(w.theme, w.names, tier[:min(len(tier), mostRows)], ", ")
		if len(tier) > mostRows {
			group += " and " + words.Count(len(tier)-mostRows, "other")
		}
		if len(tier) > 1 {
			group = "{" + group + "}"
		}
		groups = append(groups, group)
	}
	if len(tiers) > mostRows {
		groups = append(groups, "…")
	}
	if groups == nil {
		return nil
	}
	return draw.Wrap("Best first: "+strings.Join(groups, " > "), w.width)
}

// rounds returns tables with a row for each option and a column for each round, as many to a table as fit.
func (w workingWriter) rounds(rounds []methods.Round) (tables [][]string) {
	if len(rounds) == 0 {
		return nil
	}
	oneUnit := !slices.ContainsFunc(rounds, func(r methods.Round) bool { return r.Unit != rounds[0].Unit })
	oneRound := rounds[len(rounds)-1].Number == 1
	headings := func(r methods.Round) []string {
		switch number := "round " + strconv.Itoa(r.Number); {
		case oneRound:
			return []string{r.Unit}
		case oneUnit:
			return []string{number}
		default:
			return []string{number, r.Unit}
		}
	}
	for rest := rounds; len(rest) > 0; {
		options := rest[0].Options[:min(len(rest[0].Options), mostRows)]
		table := make([]string, len(headings(rest[0])))
		for _, x := range options {
			table = append(table, w.tag(x))
		}
		hidden, taken := len(rest[0].Options)-len(options), 0
		for ; taken < len(rest); taken++ {
			column := w.column(rest[taken], headings(rest[taken]), options)
			if taken > 0 && draw.Widest(table)+2+draw.Widest(column) > w.width {
				break
			}
			table = draw.Beside(table, draw.Widest(table)+2, column)
		}
		if hidden > 0 {
			table = append(table, w.theme.Faint.Render("and "+words.Count(hidden, "other")))
		}
		tables, rest = append(tables, table), rest[taken:]
	}
	if !oneRound {
		key := "✓ wins, or gets its place."
		if slices.ContainsFunc(rounds, func(r methods.Round) bool { return len(r.Out) > 0 }) {
			key = "✗ goes out. ✓ wins."
		}
		if oneUnit {
			key = "The figures are " + rounds[0].Unit + ". " + key
		}
		tables = append(tables, w.theme.Faint.Paragraph(key, w.width))
	}
	return tables
}

// column returns a round's figure for each of those options, under its headings.
func (w workingWriter) column(round methods.Round, headings []string, options []int) []string {
	var cells []string
	for _, heading := range headings {
		cells = append(cells, w.theme.Faint.Render(heading))
	}
	for _, x := range options {
		switch k := slices.Index(round.Options, x); {
		case k < 0:
			cells = append(cells, "")
		case slices.Contains(round.Placed, x):
			cells = append(cells, w.theme.Bold.Render(words.Decimal(round.Totals[k])+" ✓"))
		case slices.Contains(round.Out, x):
			cells = append(cells, words.Decimal(round.Totals[k])+" ✗")
		default:
			cells = append(cells, words.Decimal(round.Totals[k])+"  ")
		}
	}
	width := draw.Widest(cells)
	for k, cell := range cells {
		cells[k] = draw.Right(cell, width)
	}
	return cells
}

func (w workingWriter) duels(duels []methods.Duel) []string {
	var lines []string
	for _, duel := range duels {
		mark, text := w.duel(duel)
		for _, line := range draw.Wrap(text, w.width-2) {
			lines, mark = append(lines, mark+" "+line), " "
		}
	}
	return lines
}

func (w workingWriter) duel(d methods.Duel) (mark, text string) {
	winner, loser, path := w.tag(d.Winner), w.tag(d.Loser), label.Joined(w.theme, w.names, d.Path, " → ")
	score := fmt.Sprintf("%s beats %s %s to %s, by %s", winner, loser, words.Decimal(d.For), words.Decimal(d.Against), words.Decimal(d.For.Sub(d.Against)))
	switch d.Role {
	case methods.Locked:
		return "✓", score + ": locked in."
	case methods.Skipped:
		return "✗", score + ": skipped, because " + path + " is locked in already."
	case methods.Stands:
		return "✓", score + ": the defeat stands."
	case methods.Discarded:
		return "✗", score + ": discarded, because no margin in " + path + " is smaller."
	case methods.Overruled:
		return "✗", score + ", but the best order puts " + loser + " above " + winner + "."
	case methods.Worst:
		return "·", fmt.Sprintf("The worst duel of %s is against %s: %s to %s, a margin of %s.", loser, winner, words.Decimal(d.Against), words.Decimal(d.For), words.Decimal(d.Against.Sub(d.For)))
	case methods.ByPath:
	}
	back := "No path of wins leads back."
	if d.Opposed.Sign() > 0 {
		back = "The best path back has " + words.Decimal(d.Opposed) + "."
	}
	return "·", fmt.Sprintf("%s is ahead of %s: %s has strength %s. %s", winner, loser, path, words.Decimal(d.Strength), back)
}
