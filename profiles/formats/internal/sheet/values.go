package sheet

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"clc/profiles/formats/internal/scan"
)

// The size of a sheet in Excel, and by default in LibreOffice.
const (
	MaxRows    = 1 << 20
	MaxColumns = 1 << 14
)

// NoStoredValue is the cell for a formula that was never worked out.
var NoStoredValue = Broken("the cell has a formula with no stored value; open the workbook in a spreadsheet and save it again")

// ErrorCell returns the cell for an error such as #REF!.
func ErrorCell(code string) []byte {
	return Broken("the cell holds the error " + strings.Trim(scan.Quote(code), `"`))
}

// Number rounds a stored number to the 15 digits that a spreadsheet keeps, so
// that 0.10000000000000001 is a tenth again.
func Number(stored string) string {
	if len(stored) > 16 && strings.Contains(stored, ".") {
		if number, err := strconv.ParseFloat(stored, 64); err == nil {
			return strconv.FormatFloat(number, 'g', 15, 64)
		}
	}
	return stored
}

// Percent writes a stored 0.4 as "40%".
func Percent(stored string) string {
	number, err := strconv.ParseFloat(stored, 64)
	if err != nil {
		return stored
	}
	return strconv.FormatFloat(100*number, 'g', 15, 64) + "%"
}

// Date writes "2026-03-02", or "2026-03-02 09:00" if it is not midnight.
func Date(t time.Time) string {
	t = t.Round(time.Second)
	sinceMidnight := t.Sub(t.Truncate(24 * time.Hour))
	if sinceMidnight == 0 {
		return t.Format(time.DateOnly)
	}
	return t.Format(time.DateOnly) + " " + Clock(sinceMidnight)
}

// ISODate is [Date] for a stored text such as "2026-03-02T09:00:00". It returns
// any other text as it is.
func ISODate(stored string) string {
	for _, layout := range []string{time.DateOnly, "2006-01-02T15:04:05", "2006-01-02T15:04"} {
		if t, err := time.Parse(layout, strings.TrimSuffix(stored, "Z")); err == nil {
			return Date(t)
		}
	}
	return stored
}

// Clock writes a time of day or a duration as "09:00", or "09:00:30.5" if it has seconds.
func Clock(d time.Duration) string {
	d = d.Round(time.Millisecond)
	text := fmt.Sprintf("%02d:%02d", d/time.Hour, d/time.Minute%60)
	if seconds := d % time.Minute; seconds != 0 {
		return text + time.Time{}.Add(seconds).Format(":05.999")
	}
	return text
}
