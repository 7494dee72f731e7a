// Package formats reads and writes ballot files: the .clc format, ABIF, BLT,
// Condorcet .cvotes, Debian tally sheets, PrefLib, Pabulib, and tables in CSV, TSV, xlsx
// and ods. A file may be packed with gzip, or be alone in a zip archive.
//
// [Read] returns a profile to edit. [Count] only tallies, in memory that does
// not grow with the number of ballots. Both tell the format from the content,
// and repair what has one plain meaning and say so in [Info]. Where a file leaves
// something open, they take the usual answer and list it in [Info.Assumptions], or
// return an [*AmbiguityError] if no answer is usual. [Write] saves an election.
//
// Start with [Read], its [Options] and [Info], and [Write].
package formats

import (
	"fmt"
	"strings"

	"clc/profiles/formats/internal/abif"
	"clc/profiles/formats/internal/blt"
	"clc/profiles/formats/internal/clc"
	"clc/profiles/formats/internal/cvotes"
	"clc/profiles/formats/internal/debian"
	"clc/profiles/formats/internal/ods"
	"clc/profiles/formats/internal/pabulib"
	"clc/profiles/formats/internal/preflib"
	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table"
	"clc/profiles/formats/internal/xlsx"
)

// all is the one list of formats. Detection, flags, help and menus come from it.
var all = []*scan.Format{
	&clc.Format,
	&abif.Format,
	&preflib.Format,
	&blt.Format,
	&cvotes.Format,
	&debian.Format,
	&pabulib.Format,
	&table.CSV,
	&table.TSV,
	&xlsx.Format,
	&ods.Format,
	&clc.MatrixFormat,
}

// InputFormats lists the values of [Options.Format].
func InputFormats() []string { return namesOf(isRead) }

// OutputFormats lists the formats of [Write].
func OutputFormats() []string { return namesOf(isWritten) }

func isRead(f *scan.Format) bool    { return f.Read != nil }
func isWritten(f *scan.Format) bool { return f.Write != nil }

func namesOf(kind func(*scan.Format) bool) (names []string) {
	for _, f := range all {
		if kind(f) {
			names = append(names, f.Name)
		}
	}
	return names
}

// named returns the format of that kind with that name, in any letter case.
func named(name string, kind func(*scan.Format) bool) (*scan.Format, error) {
	for _, f := range all {
		if kind(f) && strings.EqualFold(f.Name, name) {
			return f, nil
		}
	}
	return nil, fmt.Errorf("unknown ballot format %s; use %s", scan.Quote(name), scan.OneOf(namesOf(kind)))
}

func titleOf(name string) string {
	f, err := named(name, isRead)
	if err != nil {
		return ""
	}
	return f.Title
}
