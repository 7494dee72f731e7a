package table

import (
	"bytes"
	"cmp"
	"slices"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/sheet"
	"clc/profiles/formats/internal/table/candidate"
	"clc/profiles/formats/internal/table/plan"
	"clc/profiles/formats/internal/text"
)

// delimiters is in the order of preference: a comma is the likeliest to be inside a cell.
const delimiters = "\t;,|"

// readDelimited reads CSV, TSV and their kin.
func readDelimited(f *scan.File) error {
	sample := f.Text.Lines.Sample()
	if isFixedWidth(sample) && f.Options.Layout == "" {
		return &scan.Error{Line: 1, Column: 1, Cause: "these are fixed-width records, such as an election office's ballot image, " +
			"which need a second file to explain their codes; ask for the cast vote record as CSV or xlsx"}
	}
	candidates := delimiters
	if given := f.Options.Delimiter; given != "" {
		candidates = plan.ParseSeparator(given)
	} else if f.Format == "tsv" {
		candidates = "\t"
	}
	delimiter := bestSplit(sample, candidates, f.Options).Delimiter
	if delimiter == '\t' {
		f.Format = "tsv"
	}
	s := newSource(sheet.NewDelimited(f.Text.Lines, delimiter), delimiter)
	s.isNearEnd = f.Text.Lines.NearEnd
	return readSource(f, s)
}

// isFixedWidth reports whether a text is records of one length, made of digits with nothing between them.
func isFixedWidth(start []byte) bool {
	const shortest, fewest = 20, 3
	lines := bytes.Fields(start[:min(len(start), 4096)])
	isOther := func(line []byte) bool { return len(line) != len(lines[0]) || len(bytes.Trim(line, "0123456789")) > 0 }
	return len(lines) >= fewest && len(lines[0]) >= shortest && !slices.ContainsFunc(lines[:len(lines)-1], isOther)
}

// split is the start of a text, cut into cells at one delimiter.
type split struct{ *source }

func splitAt(sample []byte, delimiter byte) split {
	return split{newSource(sheet.NewDelimited(text.NewLines(bytes.NewReader(sample)), delimiter), delimiter)}
}

// regularity returns the share of the rows that have the most common number of cells, if that is more than one.
func (s split) regularity() float64 {
	rows, most := map[int]int{}, 0
	for _, row := range s.Rows {
		rows[len(row.Cells)]++
		if len(row.Cells) > 1 {
			most = max(most, rows[len(row.Cells)])
		}
	}
	return float64(most) / float64(max(len(s.Rows), 1))
}

// bestSplit finds which of the candidates separates the cells of a text.
func bestSplit(sample []byte, candidates string, options scan.Options) split {
	first, _, _ := bytes.Cut(sample, []byte{'\n'})
	// Excel has a way of its own to name the delimiter.
	if named, found := bytes.CutPrefix(bytes.Trim(first, `"`), []byte("sep=")); found && len(named) > 0 && options.Delimiter == "" {
		candidates = string(named[:1])
	}
	var splits []split
	for _, delimiter := range []byte(candidates) {
		// A text without commas may still be a table of one column.
		if delimiter == ',' || len(candidates) == 1 || bytes.IndexByte(sample, delimiter) >= 0 {
			splits = append(splits, splitAt(sample, delimiter))
		}
	}
	slices.SortStableFunc(splits, func(a, b split) int { return cmp.Compare(b.regularity(), a.regularity()) })
	if len(splits) == 1 || splits[0].regularity() == 1 && splits[1].regularity() < 1 {
		return splits[0]
	}
	// The options come second, so that the answer to a question does not change the cells that it was about.
	best, merit := bestOf(splits, scan.Options{})
	if merit < hasVotes {
		best, _ = bestOf(splits, options)
	}
	return best
}

func bestOf(splits []split, options scan.Options) (best split, bestMerit int) {
	for k, s := range splits {
		if merit := s.merit(options); k == 0 || merit > bestMerit {
			best, bestMerit = s, merit
		}
	}
	return best, bestMerit
}

// The parts of a split's merit, least first.
const (
	hasWideHeader = 1 << iota
	hasClearVotes
	hasVotes
	hasVotesUnderHeader
)

// merit is higher for a split in which votes are found, and then for one whose rows fit under a header.
func (s split) merit(options scan.Options) (merit int) {
	v := s.decide(options)
	h := v.table.Header
	width, longer := len(h.Columns), 0
	for _, row := range s.Rows {
		if row.Number > h.Row && row.Filled() > width+1 {
			longer++
		}
	}
	fits := h.Row > 0 && 2*longer < len(s.Rows)
	if fits && width > 1 {
		merit |= hasWideHeader
	}
	if v.fault != nil {
		return merit
	}
	merit |= hasVotes
	if v.likelihood == candidate.Usual {
		merit |= hasClearVotes
	}
	if fits {
		merit |= hasVotesUnderHeader
	}
	return merit
}
