package report

import (
	"slices"
	"strconv"

	"clc/ui/internal/explain"
	"clc/ui/internal/words"
)

// mostInDuels bounds the options whose duels are given.
const mostInDuels = 20

func (d document) duelOptions() []int {
	return d.count.Result.Order()[:min(d.count.Result.Size(), mostInDuels)]
}

// duelSection has the votes of every duel in the order of the result. A lone option has none.
func (d document) duelSection() []section {
	const widestHeading = 12
	result, names, options := d.count.Result, d.count.Names, d.duelOptions()
	if result.Size() < 2 {
		return nil
	}
	duels := square(names, options, result.Scores().Votes.At, words.Weight)
	duels.markWins(result.Scores().Votes.At)
	isNumbered := slices.ContainsFunc(options, func(x int) bool { return words.Width(names.Brief(x)) > widestHeading })
	for k, x := range options {
		duels.Rows[k][0], duels.Columns[k+1].Title = names.Brief(x), names.Brief(x)
		if isNumbered {
			number := "(" + strconv.Itoa(k+1) + ")"
			duels.Rows[k][0], duels.Columns[k+1] = number+" "+names.Brief(x), column{Title: number, Name: names.Brief(x)}
		}
	}
	return []section{{Title: "Every duel", About: explain.AboutDuels + explain.Excerpt(len(options), result.Size()), Tables: []table{duels}}}
}

// forPaper splits a table of duels into parts that fit the width of a page. Each has the names of the rows.
func forPaper(t table) (parts []table) {
	// The widths are in characters of the smallest type that is printed.
	const page, nameWidth, gap = 116, 30, 1
	widths := t.widths(words.Width)
	widths[0] = min(widths[0], nameWidth)
	for c := 1; c < len(widths); c++ {
		widths[c] = max(t.widestNumber(), 3)
	}
	pick := func(block []int, cells []string) (picked []string) {
		for _, c := range block {
			picked = append(picked, cells[c])
		}
		return picked
	}
	for _, block := range t.blocks(widths, gap, page) {
		part := table{Options: t.Options, Matrix: true, IsOfDuels: true, Upright: span(t.widths(words.Width), gap) > page}
		for _, c := range block {
			part.Columns, part.Upright = append(part.Columns, t.Columns[c]), part.Upright || t.Columns[c].Name != ""
		}
		for r, row := range t.Rows {
			beats := make([]bool, len(block))
			for k, c := range block {
				beats[k] = t.Beats[r][c]
			}
			part.Rows, part.Beats = append(part.Rows, pick(block, row)), append(part.Beats, beats)
		}
		parts = append(parts, part)
	}
	return parts
}

// duelList is one option's duels as sentences, for a screen that is too narrow for the table.
type duelList struct {
	Name, Record string
	Duels        []string
}

func (d document) duelLists() (lists []duelList) {
	quoting := d.count.Names.Quoting()
	for _, x := range d.duelOptions() {
		list := duelList{Name: d.count.Names.Brief(x), Record: d.count.DuelRecord(x)}
		for _, y := range d.duelOptions() {
			if y != x {
				list.Duels = append(list.Duels, d.count.Names.Write(d.count.Duel(x, y), explain.ByName, quoting))
			}
		}
		lists = append(lists, list)
	}
	return lists
}
