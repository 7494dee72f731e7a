// Package abif reads and writes the Aggregated Ballot Information Format.
package abif

import (
	"clc/profiles/formats/internal/export"
	"clc/profiles/formats/internal/scan"
)

// Format is the format's record.
var Format = scan.Format{
	Name:       "abif",
	Title:      "ABIF",
	Extensions: []string{"abif"},
	Signs: []scan.Sign{
		scan.ByText(scan.Strong, `(?m)^(=[^:\n]+:[ \t]*["\[]|\{[ \t]*("\w+"|\w+)[ \t]*:)`),
		scan.ByExtension("abif"),
		scan.ByText(scan.Likely, `(?m)^\d+[ \t]*:[ \t]*(\[[^\]\n]+\][ \t]*([>=,/]|$)|("[^"\n]+"|[^\s\d"#/>=][^"#/>=\n]*)/\d+[ \t]*([>=,]|$))`).WithoutHint(),
	},
	Read:        read,
	Write:       export.Writer(write),
	HoldsGrades: holdsGrades,
	Omissions:   omissions,
}
