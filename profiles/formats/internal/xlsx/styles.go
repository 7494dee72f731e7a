package xlsx

import (
	"archive/zip"
	"math"
	"strconv"
	"strings"
	"time"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/sheet"
)

// numberKind is what a cell's number format makes of its number.
type numberKind int

const (
	plainNumber numberKind = iota
	// dateNumber counts days, and may have a time of day.
	dateNumber
	// durationNumber is a length of time, such as 25:30.
	durationNumber
	// stopwatchNumber is a length of time with parts of a second, such as 1:01.2.
	stopwatchNumber
	percentNumber
)

// readStyles returns the kind of each style that a cell can have.
func readStyles(part *zip.File) ([]numberKind, error) {
	type format struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
	}
	var styles struct {
		Formats []format `xml:"numFmts>numFmt"`
		Cells   []format `xml:"cellXfs>xf"`
	}
	kinds := []numberKind{}
	if part == nil {
		return kinds, nil
	}
	if err := decode(part, &styles); err != nil {
		return nil, err
	}
	custom := map[int]numberKind{}
	for _, f := range styles.Formats {
		custom[f.ID] = kindOfCode(f.Code)
	}
	for _, style := range styles.Cells {
		kind, isCustom := custom[style.ID]
		if !isCustom {
			kind = builtInKind(style.ID)
		}
		kinds = append(kinds, kind)
	}
	return kinds, nil
}

// builtInKind knows the numbered formats of ECMA-376, with the East Asian and Thai ones.
func builtInKind(id int) numberKind {
	switch {
	case id == 9, id == 10, id == 67, id == 68:
		return percentNumber
	case id == 47, id == 80:
		return stopwatchNumber
	case id == 46, id == 79:
		return durationNumber
	case 14 <= id && id <= 22, 27 <= id && id <= 36, id == 45, 50 <= id && id <= 58, 71 <= id && id <= 81:
		return dateNumber
	}
	return plainNumber
}

var (
	// literals are the parts of a format code that are shown as they are, or not at all.
	literals      = scan.Pattern(`(?i)"[^"]*"|[\\_*].|general|standard`)
	brackets      = scan.Pattern(`\[[^\]]*\]`)
	elapsedUnits  = scan.Pattern(`(?i)\[(h+|m+|s+)\]`)
	partsOfSecond = scan.Pattern(`(?i)^[\[\]hms:]*s\]?\.0`)
)

func kindOfCode(code string) numberKind {
	code = literals().ReplaceAllString(code, "")
	switch {
	case strings.Contains(code, "%"):
		return percentNumber
	case partsOfSecond().MatchString(code):
		return stopwatchNumber
	case elapsedUnits().MatchString(code):
		return durationNumber
	}
	// Some programs leave words unquoted, as in "0 stars".
	code, _, _ = strings.Cut(strings.ToLower(brackets().ReplaceAllString(code, "")), ";")
	if strings.ContainsAny(code, "ymdhs") && !strings.ContainsAny(code, "#?") && !strings.HasPrefix(code, "0") {
		return dateNumber
	}
	return plainNumber
}

// number returns a stored number as its style shows it.
func (b *book) number(stored string, style int) string {
	// The day after 9999-12-31, and about the longest time.Duration.
	const afterLastDate, longest = 2_958_466, 100_000
	const day = float64(24 * time.Hour)
	if style >= len(b.styles) || b.styles[style] == plainNumber {
		return sheet.Number(stored)
	}
	days, err := strconv.ParseFloat(stored, 64)
	switch {
	case b.styles[style] == percentNumber:
		return sheet.Percent(stored)
	case err != nil || !(0 <= days && days < afterLastDate):
		return sheet.Number(stored)
	case b.styles[style] == stopwatchNumber && days < longest:
		return sheet.Clock(time.Duration(days * day))
	case days < 1, b.styles[style] == durationNumber && days < longest:
		return sheet.Clock(time.Duration(days * day).Round(time.Second))
	case b.from1904:
		days += 1462
	case days < 60:
		// Excel counts a 29 February 1900, which there was not.
		days++
	}
	whole, part := math.Modf(days)
	return sheet.Date(time.Date(1899, time.December, 30+int(whole), 0, 0, 0, 0, time.UTC).Add(time.Duration(part * day)))
}
