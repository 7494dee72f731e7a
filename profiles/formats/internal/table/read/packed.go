package read

import (
	"slices"
	"strconv"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/plan"
)

// packed reads a cell that lists a mark for each option. It gives the marks, as
// a row, to a reader of a column per option.
type packed struct {
	*Reader
	unpacked *Reader
}

func newPacked(r *Reader) (layout, error) {
	column, p := r.columns[0], *r.plan
	p.Packed, p.Votes, p.Headings = 0, nil, slices.Repeat([]string{r.plan.Heading(column)}, r.plan.Packed)
	for k := range r.plan.Packed {
		p.Votes = append(p.Votes, plan.Vote{Column: k, Option: strconv.Itoa(k + 1)})
	}
	if p.Weight != plan.None {
		p.Weight, p.Headings = len(p.Votes), append(p.Headings, r.plan.Heading(p.Weight))
	}
	unpacked := newReader(r.file, &p)
	unpacked.locate = func(k int) (int, int) {
		if k == p.Weight {
			return r.locate(r.plan.Weight)
		}
		return r.locate(column)
	}
	var err error
	unpacked.layout, err = unpacked.newLayout()
	return &packed{r, unpacked}, err
}

func (p *packed) row() error {
	marks, _ := cell.Split(p.unpacked.cells[:0], p.cells[p.columns[0]], p.plan.Separator)
	if len(marks) > p.plan.Packed {
		return p.misfit(p.columns[0], "has more than the "+scan.Plural(p.plan.Packed, "mark")+" of the first rows")
	}
	for len(marks) < p.plan.Packed {
		marks = append(marks, nil)
	}
	if p.plan.Weight != plan.None {
		marks = append(marks, p.cells[p.plan.Weight])
	}
	p.unpacked.cells, p.unpacked.line = marks, p.line
	return p.unpacked.layout.row()
}

func (p *packed) end() error { return p.unpacked.layout.end() }
