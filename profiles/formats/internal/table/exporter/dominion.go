package exporter

import (
	"slices"
	"strings"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/header"
)

var (
	contestRules = scan.Pattern(`(?i) ?\((?:vote for|number of positions) ?=[^()]*\)$`)
	rankedChoice = scan.Pattern(`^(.*?) ?\((\d+)\)$`)
)

// dominion has four header rows: the election, the contests, the choices, and
// the clerical headings with the parties. A ranked contest has a column of ones
// and zeros for each option and rank, headed "Option(2)".
func dominion(rows []cell.Row) (header.Header, bool) {
	at := slices.IndexFunc(rows[:min(len(rows), 4)], func(row cell.Row) bool { return startsWith(row, "cvrnumber") })
	if at < 2 {
		return header.Header{}, false
	}
	contests, choices, clerical := rows[at-2], rows[at-1], rows[at]
	h := header.Header{Row: choices.Number, Line: choices.Line, FirstRow: clerical.Number + 1, Grouped: true, SkipEmpty: true}
	for k := range max(len(choices.Cells), len(clerical.Cells)) {
		contest, choice := contests.At(k), choices.At(k)
		c := header.Column{Text: choice, Group: contest, Title: contestRules().ReplaceAllString(contest, ""), Name: choice, Holds: header.Ticks}
		if m := rankedChoice().FindStringSubmatch(choice); m != nil && !strings.Contains(strings.ToLower(contest), "vote for") {
			c.Name = m[1]
			c.Rank, _ = scan.SmallNumber([]byte(m[2]))
		}
		if contest == "" || choice == "" {
			c = header.Column{Text: clerical.At(k), Name: clerical.At(k), Purpose: header.Reserved}
		}
		h.Columns = append(h.Columns, c)
	}
	numberTwins(h.Columns)
	return h, true
}
