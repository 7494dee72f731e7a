package exporter

import (
	"slices"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/header"
)

// choiceHeading is "Choice_6_1:Contest:2:Number of Winners 1:Option:Party". Only a ranked contest has the rank.
var choiceHeading = scan.Pattern(`^Choice_\d+_\d+:(.*?)(?::(\d+))?:(?i:Number of Winners|Vote For) \d+:(.*):[^:]*$`)

// clearBallot has a column of ones and zeros for each oval on the ballot.
func clearBallot(rows []cell.Row) (header.Header, bool) {
	if !startsWith(rows[0], "rownumber") || !slices.ContainsFunc(rows[0].Cells, choiceHeading().MatchString) {
		return header.Header{}, false
	}
	h := header.In(rows[0])
	h.Grouped, h.SkipEmpty = true, true
	for k, text := range rows[0].Cells {
		h.Columns[k] = header.Column{Text: text, Name: text, Purpose: header.Reserved}
		if m := choiceHeading().FindStringSubmatch(text); m != nil {
			rank, _ := scan.SmallNumber([]byte(m[2]))
			h.Columns[k] = header.Column{Text: text, Group: ":" + m[1], Title: m[1], Name: m[3], Rank: rank, Holds: header.Ticks}
		}
	}
	numberTwins(h.Columns)
	return h, true
}
