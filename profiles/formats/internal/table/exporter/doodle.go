package exporter

import (
	"slices"
	"strings"

	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/header"
)

// doodle starts with the poll's title and address. Then come up to three header
// rows (months, days, times), a row of ticks for each person, and a row of counts.
func doodle(rows []cell.Row) (header.Header, bool) {
	address := slices.IndexFunc(rows[:2], func(row cell.Row) bool { return strings.Contains(row.At(0), "doodle.com/") })
	if address < 0 {
		return header.Header{}, false
	}
	title := ""
	if _, quoted, found := strings.Cut(rows[0].At(0), `"`); found {
		title = strings.TrimSuffix(quoted, `"`)
	}
	rows = rows[address+1:]
	for len(rows) > 0 && rows[0].Filled() == 1 && rows[0].At(0) != "" {
		rows = rows[1:]
	}
	return pollHeader(rows, title)
}

// pollHeader joins header rows that have nothing in their first cell. A month or
// a day stands only over the first of its columns.
func pollHeader(rows []cell.Row, title string) (header.Header, bool) {
	people := slices.IndexFunc(rows, func(row cell.Row) bool { return row.At(0) != "" })
	if people < 1 {
		return header.Header{}, false
	}
	last := rows[people-1]
	h := header.Header{Row: last.Number, Line: last.Line, FirstRow: last.Number + 1, Grouped: true}
	h.Columns = []header.Column{{Name: "Name", Purpose: header.Reserved}}
	over := make([]string, people)
	for k := 1; slices.ContainsFunc(rows[:people], func(row cell.Row) bool { return row.At(k) != "" }); k++ {
		for level, row := range rows[:people] {
			if row.At(k) != "" {
				over[level] = row.At(k)
				clear(over[level+1:])
			}
		}
		name := strings.Join(strings.Fields(strings.Join(over, " ")), " ")
		h.Columns = append(h.Columns, header.Column{Text: name, Group: "poll", Title: title, Name: name, Holds: header.Ticks})
	}
	numberTwins(h.Columns)
	if end := slices.IndexFunc(rows, func(row cell.Row) bool { return cell.IsTotal(row.Raw[0]) && row.Filled() >= len(h.Columns) }); end >= people {
		h.LastRow = rows[end].Number - 1
	}
	return h, len(h.Columns) > 1
}
