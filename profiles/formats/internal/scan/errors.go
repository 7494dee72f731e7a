package scan

// HowToWrite ends the message about a file that is not understood.
const HowToWrite = `write each ballot on a line of a .clc file, as in "3: Oak > Elm = Ash" for three voters who put Oak first`

// Error is a fault in a file. It leaves package formats as a formats.Error.
type Error struct {
	// Line and Column count from 1, and are 0 where they do not apply. Column
	// counts characters, or in a table its columns.
	Line, Column int
	Cause        string
}

func (e *Error) Error() string { return e.Cause }
