// Package exporter recognises the tables of known programs by their first rows,
// and says which of their columns belong to which question. To add a program,
// write a file with its function and add a line to the list.
package exporter

import (
	"fmt"
	"slices"

	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/header"
)

// all lists the known programs. Each function gets at least two rows, none of
// them empty, and reports whether they bear its program's signature.
var all = []struct {
	name      string
	recognise func(rows []cell.Row) (header.Header, bool)
}{
	{"clc", clc},
	{"Qualtrics", qualtrics},
	{"SurveyMonkey", surveyMonkey},
	{"LimeSurvey", limeSurvey},
	{"Microsoft Forms", microsoftForms},
	{"Google Forms", googleForms},
	{"BetterVoting", betterVoting},
	{"Doodle", doodle},
	{"Framadate", framadate},
	{"Dominion", dominion},
	{"Clear Ballot", clearBallot},
	{"ES&S", ess},
}

// Recognise returns the header of a table that a known program wrote.
func Recognise(rows []cell.Row) (header.Header, bool) {
	const mostTitleRows = 5
	for above := 0; above <= mostTitleRows && above+2 <= len(rows); above++ {
		for _, exporter := range all {
			if h, ok := exporter.recognise(rows[above:]); ok {
				h.Exporter = exporter.name
				if above > 0 {
					h.Notes = append(h.Notes, fmt.Sprintf("the header starts on line %d; what is above it was skipped", rows[above].Line))
				}
				return h, true
			}
		}
		// People add a title or a note above what they downloaded.
		if rows[above].Filled() > 2 || slices.ContainsFunc(rows[above].Cells, func(text string) bool { return cell.Words{}.Mark(text).HasValue() }) {
			break
		}
	}
	return header.Header{}, false
}

// reserve marks the columns that a program fills by itself.
func reserve(columns []header.Column, isOwn func(column int, text string) bool) {
	for k, c := range columns {
		if isOwn(k, c.Text) {
			columns[k] = header.Column{Text: c.Text, Code: c.Code, Name: c.Text, Purpose: header.Reserved}
		}
	}
}

// startsWith reports whether a row's first cells are those, in any letter case.
func startsWith(row cell.Row, keys ...string) bool {
	return len(row.Cells) >= len(keys) && slices.EqualFunc(row.Cells[:len(keys)], keys, func(text, key string) bool { return cell.Key(text) == key })
}

// numberTwins tells apart options of one question that have the same name, such as lines for write-ins.
func numberTwins(columns []header.Column) {
	type option struct {
		group, name string
		rank        int
	}
	seen := map[option]int{}
	for k, c := range columns {
		key := option{c.Group, c.Name, c.Rank}
		seen[key]++
		if c.Group != "" && seen[key] > 1 {
			columns[k].Name = fmt.Sprintf("%s (%d)", c.Name, seen[key])
		}
	}
}
