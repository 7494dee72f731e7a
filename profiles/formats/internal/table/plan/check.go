package plan

import (
	"cmp"
	"encoding/csv"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"clc/profiles/formats/internal/scan"
)

// NoHeader is the HeaderRow of options that say that a table has no header.
const NoHeader = -1

// The values of the flag for rows without a vote.
const (
	CountEmpty = "count"
	SkipEmpty  = "skip"
)

// Check returns an error if the options could not apply to any table.
func Check(o scan.Options) error {
	for _, part := range []struct {
		noun, value string
		known       []string
	}{
		{"layout", o.Layout, LayoutNames()},
		{"rule for repeat voters", o.Repeats, []string{"first", "last", "all"}},
		{"rule for empty rows", o.EmptyRows, []string{CountEmpty, SkipEmpty}},
		{"meaning of numbers beside names", o.NameNumbers, []string{string(RankBefore), string(CodeAfter), string(PartOfName)}},
		{"outcome", o.Outcome, []string{string(WinnerName), string(Code), string(Scores), string(Wins)}},
	} {
		if part.value != "" && !slices.Contains(part.known, part.value) {
			return fmt.Errorf("unknown %s %s; use %s", part.noun, scan.Quote(part.value), scan.OneOf(part.known))
		}
	}
	switch delimiter := ParseSeparator(o.Delimiter); {
	case o.HigherIsBetter && o.LowerIsBetter:
		return errors.New("give --higher-is-better or --lower-is-better, not both")
	case o.Transpose && !slices.Contains([]Layout{"", Options, Ranks, Ticks, Matrix}, Layout(o.Layout)):
		return errors.New("--transpose goes only with the layouts options, ranks, ticks and matrix")
	case o.HeaderRow < NoHeader || o.FirstRow < 0 || o.LastRow < 0:
		return errors.New("rows are counted from 1")
	case o.FirstRow > 0 && o.FirstRow <= o.HeaderRow:
		return errors.New("--first-row must come after --header-row")
	case o.LastRow > 0 && o.LastRow < max(o.FirstRow, o.HeaderRow+1):
		return errors.New("--last-row must not come before the first ballot")
	case len(delimiter) > 1 || delimiter == `"` || delimiter == "\n":
		return errors.New(`--delimiter takes one plain character, such as ; or \t`)
	}
	_, scaleErr := ParseScale(o.Scale)
	_, rowsErr := ParseRows(o.SkipRows)
	return cmp.Or(scaleErr, rowsErr)
}

// ParseRows reads the numbers of rows, with commas between them.
func ParseRows(list string) (rows []int, err error) {
	for _, text := range scan.SplitNames(list, ",") {
		row, ok := scan.SmallNumber([]byte(text))
		if !ok || row == 0 {
			return nil, errors.New("--skip-rows takes the numbers of rows, with commas between them")
		}
		rows = append(rows, row)
	}
	return rows, nil
}

// FormatRows is the reverse of [ParseRows].
func FormatRows(rows []int) string {
	var texts []string
	for _, row := range rows {
		texts = append(texts, strconv.Itoa(row))
	}
	return strings.Join(texts, ",")
}

// LayoutNames returns [Layouts] as text.
func LayoutNames() (names []string) {
	for _, layout := range Layouts {
		names = append(names, string(layout))
	}
	return names
}

// ParseScale reads grades with commas between them. One that has a comma is in double quotes.
func ParseScale(scale string) ([]string, error) {
	if scale == "" {
		return nil, nil
	}
	reader := csv.NewReader(strings.NewReader(scale))
	reader.TrimLeadingSpace, reader.LazyQuotes = true, true
	grades, err := reader.Read()
	if err != nil || len(grades) < 2 {
		return nil, errors.New("--scale needs two or more grades with commas between them, best first")
	}
	seen := map[string]bool{"": true}
	for _, grade := range grades {
		if seen[scan.NameKey(grade)] {
			return nil, fmt.Errorf("--scale has an empty grade, or the same one twice: %s", scan.Quote(grade))
		}
		seen[scan.NameKey(grade)] = true
	}
	return grades, nil
}

// FormatScale is the reverse of [ParseScale].
func FormatScale(grades []string) string {
	var text strings.Builder
	// Writing to memory cannot fail.
	_ = csv.NewWriter(&text).WriteAll([][]string{grades})
	return strings.TrimSuffix(text.String(), "\n")
}

// ParseSeparator reads \n and \t, which are hard to type as they are.
func ParseSeparator(text string) string {
	if trimmed := scan.Trim(text); trimmed == "," || trimmed == ";" {
		return trimmed
	}
	return strings.NewReplacer(`\n`, "\n", `\t`, "\t").Replace(text)
}
