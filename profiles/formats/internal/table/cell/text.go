// Package cell says what the text of one cell can mean: a rank, a score, a
// tick, a filler, a list of names or the result of a duel. It knows nothing of
// the table around the cell, so the candidates, the audit and the reader always agree.
package cell

import (
	"strings"
	"unicode/utf8"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/sheet"
)

// Row is a row that is kept, to tell the plan from and to audit it.
type Row struct {
	// Number is the row's as a spreadsheet shows it. Line is where it starts in the file.
	Number, Line int
	// Raw holds the cells as they were read, and Cells their [Text].
	Raw   [][]byte
	Cells []string
	// AfterGap says that the row before it is empty.
	AfterGap bool
}

// At returns the text in a column, which may be past the end of the row.
func (r Row) At(column int) string {
	if column < len(r.Cells) {
		return r.Cells[column]
	}
	return ""
}

// Filled counts the cells that are not empty.
func (r Row) Filled() (n int) {
	for _, text := range r.Cells {
		if text != "" {
			n++
		}
	}
	return n
}

// Text returns the text that a cell stands for, on one line.
func Text(raw []byte) string {
	text := scan.OneLine(string(raw))
	// Election offices write ="12" to keep a spreadsheet from changing a number.
	if inside, found := strings.CutPrefix(text, `="`); found && strings.Index(inside, `"`) == len(inside)-1 {
		return strings.TrimSuffix(inside, `"`)
	}
	return sheet.Unguard(text)
}

// IsFilled reports whether a cell has more than spaces.
func IsFilled(raw []byte) bool {
	return len(raw) > 0 && (' ' < raw[0] && raw[0] < utf8.RuneSelf || len(scan.TrimBytes(raw)) > 0)
}

// Name undoes what a spreadsheet does to a name that is a number: "7.0" is "7".
func Name(text string) string {
	digits, found := strings.CutSuffix(text, ".0")
	if _, whole := scan.SmallNumber([]byte(strings.TrimPrefix(digits, "-"))); found && whole {
		return digits
	}
	return text
}

// Key is the same for cells that differ only in how they were typed.
func Key(text string) string { return Name(scan.NameKey(text)) }

// spreadsheetErrors are what a spreadsheet saves as text where a formula failed.
var spreadsheetErrors = SetOf("#ref!, #value!, #div/0!, #name?, #num!, #null!, #error!, #spill!, #calc!")

// Fault returns why a cell has no usable value, if it has none.
func Fault(text string) (cause string, broken bool) {
	if strings.HasPrefix(text, "#") && spreadsheetErrors[strings.ToLower(text)] {
		return "the cell holds the spreadsheet error " + text, true
	}
	return sheet.Fault([]byte(text))
}

// Set is a set of words.
type Set map[string]bool

// SetOf takes words with commas between them.
func SetOf(words string) Set {
	set := Set{}
	for word := range strings.SplitSeq(words, ",") {
		set[strings.TrimSpace(word)] = true
	}
	return set
}

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }

var (
	moment = scan.Pattern(`^\d{1,4}[-/.] ?\d{1,2}[-/.] ?\d{1,4}\.?[ T,]+\D{0,8}\d{1,2}[:.]\d\d`)
	email  = scan.Pattern(`^[^@\s]+@[^@\s]+\.\pL{2,}$`)
)

// IsMoment reports whether a cell has a date and a time of day, as a form's timestamps do.
func IsMoment(text string) bool { return moment().MatchString(text) }

// IsEmail reports whether a cell is an e-mail address.
func IsEmail(text string) bool { return strings.Contains(text, "@") && email().MatchString(text) }
