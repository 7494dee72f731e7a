// Package sheet gives the rows of a table, from delimited text or from a workbook.
package sheet

// Rows is a table being read.
type Rows interface {
	// Next returns the cells of the next row, valid until the next call, and the
	// line where it starts. It returns nil at the end and after a fault.
	Next() (cells [][]byte, line int)
	// Err returns the fault, if any.
	Err() error
}

// BookRows is a sheet of a workbook being read.
type BookRows interface {
	Rows
	// HiddenRows counts the rows so far that a spreadsheet would not show.
	HiddenRows() int
}

// Book is a workbook. Its rows give dates as "2026-03-02" and times as "09:00",
// repeat a merged value in each cell that it covers, and mark a cell that has no
// usable value with [Broken].
type Book interface {
	// Sheets returns the names of the sheets, in order.
	Sheets() []string
	// Hidden reports whether a spreadsheet would not show the sheet.
	Hidden(name string) bool
	// Rows starts to read a sheet from its top. It may be called again.
	Rows(name string) BookRows
}

// Broken returns the cell for one that has no usable value. It starts with a NUL
// byte, which no text has.
func Broken(cause string) []byte { return []byte("\x00" + cause) }

// Fault returns why a cell has no usable value, if it has none.
func Fault(cell []byte) (cause string, broken bool) {
	if len(cell) == 0 || cell[0] != 0 {
		return "", false
	}
	return string(cell[1:]), true
}
