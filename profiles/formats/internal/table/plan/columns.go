package plan

import (
	"fmt"
	"slices"
	"strings"

	"clc/profiles/formats/internal/scan"
)

// NoColumn is what a flag says for no column at all.
const NoColumn = "none"

// Letter returns a spreadsheet's name for a column: A for 0, AA for 26.
func Letter(column int) string {
	last := string(rune('A' + column%26))
	if column < 26 {
		return last
	}
	return Letter(column/26-1) + last
}

// Titles holds the names by which the user may call each column of a table.
type Titles [][]string

// byLetter returns the column with that letter, or None.
func (t Titles) byLetter(letters string) int {
	letters = strings.ToUpper(scan.Trim(letters))
	if letters == "" || len(letters) > 4 || strings.Trim(letters, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") != "" {
		return None
	}
	number := 0
	for _, c := range []byte(letters) {
		number = 26*number + int(c-'A') + 1
	}
	if number > len(t) {
		return None
	}
	return number - 1
}

// byTitle returns the columns with that title. One that is spelled exactly so comes before others.
func (t Titles) byTitle(title string) []int {
	var exact, alike []int
	title = scan.OneLine(title)
	key := scan.NameKey(title)
	for column, names := range t {
		if slices.Contains(names, title) {
			exact = append(exact, column)
		} else if slices.ContainsFunc(names, func(name string) bool { return scan.NameKey(name) == key }) {
			alike = append(alike, column)
		}
	}
	switch {
	case title == "":
		return nil
	case exact != nil:
		return exact
	}
	return alike
}

// item returns the columns of a title, a letter or a range, or nil.
func (t Titles) item(text string) ([]int, error) {
	switch found := t.byTitle(text); {
	case len(found) == 1:
		return found, nil
	case len(found) > 1:
		return nil, fmt.Errorf("both column %s and column %s are called %s; give a letter", Letter(found[0]), Letter(found[1]), scan.Quote(text))
	}
	from, to, isRange := strings.Cut(text, ":")
	if !isRange {
		to = from
	} else if to == "" {
		to = Letter(len(t) - 1)
	}
	first, last := t.byLetter(from), t.byLetter(to)
	if starts, ends := t.byTitle(from), t.byTitle(to); (first == None || last == None) && len(starts) == 1 && len(ends) == 1 {
		first, last = starts[0], ends[0]
	}
	if first == None || last == None {
		return nil, nil
	}
	var columns []int
	for column := min(first, last); column <= max(first, last); column++ {
		columns = append(columns, column)
	}
	if first > last {
		slices.Reverse(columns)
	}
	return columns, nil
}

// Parse reads a list of titles, letters and ranges such as "E:H" or "E:", with
// commas between them. A title comes before a letter, and may have commas of its own.
func (t Titles) Parse(list string) (columns []int, err error) {
	const mostCommas = 20
	for parts := strings.Split(list, ","); len(parts) > 0; {
		taken := min(len(parts), mostCommas)
		for taken > 1 && t.byTitle(strings.Join(parts[:taken], ",")) == nil {
			taken--
		}
		text := strings.Join(parts[:taken], ",")
		found, err := t.item(text)
		if err != nil {
			return nil, err
		}
		if found == nil {
			return nil, fmt.Errorf("no column is called %s; give a heading, or letters from A to %s", scan.Quote(scan.Trim(text)), Letter(max(len(t)-1, 0)))
		}
		columns, parts = append(columns, found...), parts[taken:]
	}
	seen := map[int]bool{}
	for _, column := range columns {
		if seen[column] {
			return nil, fmt.Errorf("column %s is listed twice", Letter(column))
		}
		seen[column] = true
	}
	return columns, nil
}

// ParseOne reads the title or the letter of one column, or [NoColumn].
func (t Titles) ParseOne(text string) (int, error) {
	if text == NoColumn {
		return None, nil
	}
	columns, err := t.Parse(text)
	if err != nil {
		return None, err
	}
	if len(columns) > 1 {
		return None, fmt.Errorf("%s is more than one column", scan.Quote(text))
	}
	return columns[0], nil
}

// Format writes columns as letters and ranges, so that [Titles.Parse] reads them back.
func (t Titles) Format(columns []int) string {
	var items []string
	for len(columns) > 0 {
		run := 1
		for run < len(columns) && columns[run] == columns[0]+run {
			run++
		}
		item := Letter(columns[0])
		// A range of one column gets past a heading that is itself a letter.
		if titled := t.byTitle(item); run > 1 || titled != nil && !slices.Equal(titled, columns[:1]) {
			item += ":" + Letter(columns[run-1])
		}
		items, columns = append(items, item), columns[run:]
	}
	return strings.Join(items, ",")
}

// FormatOpenEnded is [Titles.Format] for columns that go on past the table's last one.
func (t Titles) FormatOpenEnded(columns []int) string {
	start := len(columns) - 1
	for start > 0 && columns[start-1] == columns[start]-1 {
		start--
	}
	return strings.TrimPrefix(t.Format(columns[:start])+","+Letter(columns[start])+":", ",")
}

// IsOpenEnded reports whether a list of columns ends in a range such as "E:".
func (t Titles) IsOpenEnded(list string) bool {
	return strings.HasSuffix(list, ":") && t.byTitle(list[strings.LastIndex(list, ",")+1:]) == nil
}

// FormatOne writes a column by its heading if that is short and plain, and else by its letter.
func (t Titles) FormatOne(column int) string {
	if column == None {
		return NoColumn
	}
	if title := t[column][0]; title != NoColumn && IsEasyToType(title) && len(t.byTitle(title)) == 1 {
		return title
	}
	return t.Format([]int{column})
}
