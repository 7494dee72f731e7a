package sheet

import (
	"archive/zip"
	"fmt"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/text"
)

// A few bytes of a workbook can repeat one cell without end, so its size does not bound its
// cells. Together they may take leastExpansion bytes, and expansionFactor times the unpacked size.
const (
	leastExpansion  = 32 << 20
	expansionFactor = 16
	// cellCost is what a cell counts for beside its text.
	cellCost = 8
)

// Bounded returns a book that refuses to expand far past the size of its archive.
func Bounded(book Book, archive *zip.Reader) Book {
	b := &boundedBook{Book: book, limit: leastExpansion}
	for _, member := range archive.File {
		b.limit += expansionFactor * member.UncompressedSize64
	}
	return b
}

type boundedBook struct {
	Book
	limit, used uint64
}

func (b *boundedBook) Rows(name string) BookRows {
	return &boundedRows{BookRows: b.Book.Rows(name), book: b}
}

type boundedRows struct {
	BookRows
	book *boundedBook
	err  error
}

func (r *boundedRows) Next() ([][]byte, int) {
	cells, line := r.BookRows.Next()
	size := 0
	for _, cell := range cells {
		size += len(cell) + cellCost
	}
	r.book.used += uint64(size)
	switch {
	case r.err != nil:
	case size > text.MaxLine:
		r.err = &scan.Error{Line: line, Cause: fmt.Sprintf("a row may hold at most %d MiB of text", text.MaxLine>>20)}
	case r.book.used > r.book.limit:
		r.err = &scan.Error{Line: line, Cause: fmt.Sprintf("the cells of a workbook of this size may expand to at most %d MiB; save it as CSV", r.book.limit>>20)}
	default:
		return cells, line
	}
	return nil, 0
}

func (r *boundedRows) Err() error {
	if r.err != nil {
		return r.err
	}
	return r.BookRows.Err()
}
