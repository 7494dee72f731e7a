// Package table reads ballots from the rows of a table, and writes them as CSV.
//
// Rows become ballots by a plan (package plan), which one reader obeys (package
// read). Package candidate proposes plans that agree with the flags, and package
// audit lists what one takes for granted. This package joins them. A plan without
// a doubt is sure. A doubt that has a usual answer is an assumption, and any other
// is a question. Each answer is tried with the reader, so only those that work are offered.
package table

import (
	"bytes"
	"slices"

	"clc/profiles/formats/internal/export"
	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/candidate"
	"clc/profiles/formats/internal/table/plan"
)

// CSV is the record of delimited text, whatever parts its cells.
var CSV = scan.Format{
	Name:       "csv",
	Title:      "CSV",
	Extensions: []string{"csv", "tsv", "tab"},
	Signs: []scan.Sign{
		scan.ByText(scan.Strong, `(?i)\A(rankings?|ballots?|votes?|preferences?)\n.*[>;]`).WithoutHint(),
		scan.Sign{Strength: scan.Likely, Matches: isMeantAsTable}.WithoutHint(),
		{Strength: scan.Plausible, Matches: looksLikeTable},
	},
	Read:      readDelimited,
	Write:     write,
	Omissions: export.Omissions,
}

// TSV is the record of text with tabs between its cells.
var TSV = scan.Format{Name: "tsv", Title: "TSV", Read: readDelimited}

// isMeantAsTable is true where the options say how to read a table, and of
// fixed-width records, which would otherwise pass for one name on each line.
func isMeantAsTable(s scan.Sample) bool {
	o := s.Options
	return o.Columns != "" || o.Transpose || o.HeaderRow != 0 || o.Separator != "" || o.Delimiter != "" || isFixedWidth(s.Text)
}

func looksLikeTable(s scan.Sample) bool {
	isTyped := slices.ContainsFunc(bytes.Split(s.Opening, []byte{'\n'}), scan.TypedLine().Match)
	if s.Options.Layout != "" || s.Hint == "csv" && !isTyped {
		return true
	}
	best := bestSplit(s.Text, delimiters, s.Options)
	v := best.decide(s.Options)
	h := v.table.Header
	isHeaded := v.fault == nil && h.Row > 0 && v.likelihood == candidate.Usual
	switch {
	case isHeaded && s.Hint == "csv":
		return true
	case isHeaded && len(h.Columns) > 1 && !scan.TypedLine().MatchString(h.Columns[0].Text):
		return true
	}
	isRegular := best.regularity() == 1 && len(best.Rows) > 2 && !isTyped
	return s.Hint == "" && (v.fault == nil && !bytes.ContainsAny(s.Opening, ">:=") || isRegular && !bytes.ContainsAny(s.Opening, ">"))
}

// CheckOptions returns an error if the options could not apply to any table.
func CheckOptions(options scan.Options) error { return plan.Check(options) }
