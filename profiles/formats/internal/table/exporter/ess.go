package exporter

import (
	"strconv"

	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/header"
)

var essHeadings = cell.SetOf("cast vote record, precinct, ballot style, batch, tabulator cvr, ballot type, reporting group, serial number")

// ess names a candidate in each cell. A ranked contest has the ranks in its
// headings. A contest with several votes has its title over the first column only.
func ess(rows []cell.Row) (header.Header, bool) {
	if !startsWith(rows[0], "cast vote record") {
		return header.Header{}, false
	}
	h := header.In(rows[0])
	h.HasCodes = true
	reserve(h.Columns, func(_ int, text string) bool { return essHeadings[cell.Key(text)] })
	start := 0
	for k := range h.Columns {
		c := &h.Columns[k]
		if c.Text != "" {
			start = k
		}
		if first := &h.Columns[start]; first.Purpose == header.NoPurpose && first.Name == first.Text {
			c.Holds = header.Choices
			if k > start {
				first.Group, first.Title = strconv.Itoa(start), first.Text
				c.Group, c.Title, c.Purpose = first.Group, first.Title, header.NoPurpose
			}
		}
	}
	return h, true
}
