// Package clc reads and writes .clc files, which people type and the workbench saves.
package clc

import (
	"bytes"
	"cmp"
	"context"
	"io"

	"clc/profiles"
	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/text"
)

// Format is the format's record.
var Format = scan.Format{
	Name:       "clc",
	Title:      "CLC ballots",
	Extensions: []string{"clc"},
	Signs: []scan.Sign{
		scan.ByText(scan.Certain, `(?im)^(options[ \t]*:[ \t]*([^\s,;\d]|\d[^,\n]*, *[^\s,])|matrix[ \t]*:[ \t]*\d)`),
		{Strength: scan.Strong, Matches: hasGradedBallots},
		{Strength: scan.Parses, Matches: opensAsCLC},
		{Strength: scan.Fallback, Matches: func(scan.Sample) bool { return true }},
	},
	Read:        read,
	KeepsLines:  true,
	Write:       func(p *profiles.Profile, _ func(string) error) (string, error) { return write(p) },
	Stream:      stream,
	HoldsGrades: func(*profiles.Profile) bool { return true },
}

var (
	scaleLine = scan.Pattern(`(?im)^grades\s*:`)
	// gradedLine also matches ABIF's metadata, which seldom has a weight before it or only numbers in it.
	gradedLine       = scan.Pattern(`(?m)^([\d./]+\s*:\s*)?\{[^{}]*:`)
	surelyGradedLine = scan.Pattern(`(?m)^([\d./]+\s*:\s*\{[^{}]*:|\{[^{}:]+:[-\d.\s]+(,[^{}:]+:[-\d.\s]+)+\})`)
	numberInBraces   = scan.Pattern(`(?m)^\{[^{}:"]+:[-\d.\s]+[,}]`)
)

// hasGradedBallots tells a file of grades from one in ABIF.
func hasGradedBallots(s scan.Sample) bool {
	switch {
	case !gradedLine().Match(s.Opening):
		return false
	case scaleLine().Match(s.Opening), s.Hint == "clc" && numberInBraces().Match(s.Opening):
		return true
	}
	return surelyGradedLine().Match(s.Opening) && (s.Hint == "clc" || opensAsCLC(s))
}

// MatrixFormat is a .clc file with the scores in place of the ballots.
var MatrixFormat = scan.Format{
	Name:       "matrix",
	Title:      "Pairwise scores",
	Extensions: []string{"clc"},
	Write:      func(p *profiles.Profile, _ func(string) error) (string, error) { return writeScores(p) },
}

// opensAsCLC reports whether the first lines read without an error, in a file that
// neither its extension nor the options declare to be something else.
func opensAsCLC(s scan.Sample) bool {
	if s.Hint != "" && s.Hint != "clc" || s.Options.Layout != "" {
		return false
	}
	_, err := parse(bytes.NewReader(s.Opening))
	return err == nil
}

// parse reads a whole text, and returns its options.
func parse(content io.Reader) ([]profiles.Option, error) {
	f := &scan.File{Ctx: context.Background(), OnlyChecks: true}
	f.Text.Lines = text.NewLines(content)
	err := read(f)
	return f.Names.Options, cmp.Or(f.Text.Lines.Err(), err)
}
