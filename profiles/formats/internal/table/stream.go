package table

import (
	"bytes"
	"context"
	"slices"

	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/plan"
	"clc/profiles/formats/internal/table/read"
	"clc/profiles/formats/internal/table/sample"
)

// stream counts the rows after those that are held. So that the audit covers the whole file in little memory,
// it adds to them each row that shows something new: a name, a filler, a tie, an empty row before it, a label
// such as "Total", or a value in an unread column that had few. The last rows are always added.
type stream struct {
	*source
	reader *read.Reader
	plan   *plan.Plan
	isCut  func(cell.Row) bool
	// watched holds the unread columns that have had few values so far.
	watched []watchedColumn
	// tail holds the last rows, which are not counted until it is known whether they are a footer.
	tail      []pendingRow
	oldest    int
	irregular int
}

type watchedColumn struct {
	index  int
	values [][]byte
}

// pendingRow is a copy of a row, in memory that is used again.
type pendingRow struct {
	cell.Row
	text []byte
}

const (
	// mostValues is the number past which a column is one of identifiers or free text.
	mostValues = 12
	// mostIrregular bounds the rows that are added for an empty row or a label, as one is enough for a doubt.
	mostIrregular = 20
)

func newStream(s *source, t *sample.Table, p *plan.Plan, r *read.Reader) *stream {
	st := &stream{source: s, reader: r, plan: p, isCut: t.CutTest()}
	for _, c := range t.Columns.Without(t.At(p.UsedColumns())...) {
		if len(c.Names) < mostValues {
			st.watched = append(st.watched, watchedColumn{index: c.Index})
		}
	}
	return st
}

// run counts all rows but the last few, which it returns. They are held too.
func (s *stream) run(ctx context.Context) (tail []cell.Row, err error) {
	for err == nil && s.next() {
		row := &s.last
		if s.isNearEnd() {
			row = s.postpone()
		}
		if row != nil {
			err = s.count(row)
		}
		// Text stops by itself, as it is read in blocks.
		if err == nil && s.Delimiter == 0 {
			err = ctx.Err()
		}
	}
	if err != nil {
		return nil, err
	}
	// One row of a full ring has been counted.
	for k := range min(len(s.tail), sample.MostFooterRows) {
		tail = append(tail, copyOf(s.tail[(s.oldest+k+len(s.tail)-min(len(s.tail), sample.MostFooterRows))%len(s.tail)].Row))
	}
	s.Rows, s.Ends = append(s.Rows, tail...), true
	s.forget()
	return tail, s.Err()
}

// postpone copies the last row into the tail, and returns the one that this pushes out, if any.
func (s *stream) postpone() *cell.Row {
	if len(s.tail) <= sample.MostFooterRows {
		s.tail = append(s.tail, pendingRow{})
		s.oldest = len(s.tail) - 1
	}
	pending := &s.tail[s.oldest]
	cells := pending.Raw[:0]
	pending.Row, pending.text = s.last, pending.text[:0]
	for _, raw := range s.last.Raw {
		pending.text = append(pending.text, raw...)
		cells = append(cells, pending.text[len(pending.text)-len(raw):])
	}
	pending.Raw, s.oldest = cells, (s.oldest+1)%len(s.tail)
	if len(s.tail) <= sample.MostFooterRows {
		return nil
	}
	return &s.tail[s.oldest].Row
}

func (s *stream) count(row *cell.Row) error {
	isTotal := cell.IsTotal(row.Raw[0])
	if isTotal && s.isCut(copyOf(*row)) {
		s.reader.Skip(row.Number)
		s.add(row)
		return nil
	}
	known := s.reader.Novelties
	err := s.reader.Row(row.Raw, row.Number, row.Line)
	isNew := err != nil || s.reader.Novelties > known
	if (isTotal || row.AfterGap) && s.irregular < mostIrregular {
		isNew, s.irregular = true, s.irregular+1
	}
	for k := 0; k < len(s.watched); k++ {
		w := &s.watched[k]
		if w.index >= len(row.Raw) || len(row.Raw[w.index]) == 0 || slices.ContainsFunc(w.values, func(v []byte) bool { return bytes.Equal(v, row.Raw[w.index]) }) {
			continue
		}
		if isNew, w.values = true, append(w.values, bytes.Clone(row.Raw[w.index])); len(w.values) == mostValues {
			s.watched, k = slices.Delete(s.watched, k, k+1), k-1
		}
	}
	if isNew {
		s.add(row)
	}
	return err
}

func (s *stream) add(row *cell.Row) {
	if s.cells < 2*allOptions.cells {
		s.Rows, s.cells = append(s.Rows, copyOf(*row)), s.cells+len(row.Raw)
	}
}
