package exporter

import (
	"slices"
	"strings"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/header"
)

// clc writes "Weight" and then the options, whatever they are called. Each row has a weight, and
// ranks from 1 without a gap. Scores alone are a square table, with the number of voters in its corner.
func clc(rows []cell.Row) (header.Header, bool) {
	headings := rows[0].Cells
	if strings.HasSuffix(headings[0], " voters") && rows[1].At(0) == rows[0].At(1) && rows[1].At(1) == "*" {
		h := header.Header{Row: rows[0].Number, Line: rows[0].Line, FirstRow: rows[0].Number + 1, Grouped: true, HasOnlyBallots: true}
		for _, text := range headings {
			h.Columns = append(h.Columns, header.Column{Text: text, Name: text, Group: "duels", Holds: header.Duels})
		}
		h.Columns[0] = header.Column{Text: headings[0], Name: headings[0], Purpose: header.Reserved}
		return h, true
	}
	isOurs := func(row cell.Row) bool { return len(row.Cells) == len(headings) && isWrittenBallot(row.Cells) }
	if headings[0] != "Weight" || len(headings) < 2 || rows[0].Number > 1 || slices.Contains(headings, "") ||
		slices.ContainsFunc(rows[1:], func(row cell.Row) bool { return !isOurs(row) }) {
		return header.Header{}, false
	}
	h := header.In(rows[0])
	h.Grouped, h.HasOnlyBallots = true, true
	areRanks, areWrapped := true, true
	for _, text := range headings[1:] {
		rank, ok := cell.ParseRank(text)
		areRanks, areWrapped = areRanks && ok && rank.Sure, areWrapped && strings.HasPrefix(text, header.OptionsTitle+" [")
	}
	for k, text := range headings {
		if k > 0 && !areWrapped {
			h.Columns[k] = header.Column{Text: text, Name: text, Group: header.OptionsTitle, Holds: header.Ranks}
		}
	}
	// Options with names such as "1st choice" are written as "Rank of [1st choice]", unless ties show that the numbers are no names.
	return h, areWrapped || !areRanks || len(headings) == 2 || oftenTie(rows[1:])
}

func oftenTie(rows []cell.Row) bool {
	several, tied := 0, 0
	for _, row := range rows {
		if ranks := ranksIn(row.Cells); len(ranks) > 1 {
			several++
			if len(slices.Compact(slices.Clone(ranks))) < len(ranks) {
				tied++
			}
		}
	}
	return 10*tied > 3*several
}

// ranksIn returns the numbers after a row's weight, in order.
func ranksIn(cells []string) (ranks []int) {
	for _, text := range cells[1:] {
		if rank, ok := scan.SmallNumber([]byte(text)); ok {
			ranks = append(ranks, rank)
		}
	}
	slices.Sort(ranks)
	return ranks
}

func isWrittenBallot(cells []string) bool {
	isWord := func(text string) bool { return strings.Trim(text, "0123456789") != "" && text != "No opinion" }
	ranks := slices.Compact(ranksIn(cells))
	_, err := scan.ParseWeight([]byte(cells[0]))
	return err == nil && !slices.ContainsFunc(cells[1:], isWord) && (len(ranks) == 0 || ranks[0] == 1 && ranks[len(ranks)-1] == len(ranks))
}
