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
		// ABIF has braces too, for its metadata.
		{Strength: scan.Strong, Matches: func(s scan.Sample) bool { return gradedLine().Match(s.Opening) && opensAsCLC(s) }},
		{Strength: scan.Parses, Matches: opensAsCLC},
		{Strength: scan.Fallback, Matches: func(scan.Sample) bool { return true }},
	},
	Read:        read,
	KeepsLines:  true,
	Write:       func(p *profiles.Profile, _ func(string) error) (string, error) { return write(p) },
	Stream:      stream,
	HoldsGrades: func(*profiles.Profile) bool { return true },
}

// gradedLine matches a scale, a weighted ballot of grades, or braces that hold several numbers.
var gradedLine = scan.Pattern(`(?im)^(grades\s*:|[\d./]+\s*:\s*\{[^{}]*:|\{[^{}:]+:\s*[-\d.]+\s*(,[^{}:]+:\s*[-\d.]+\s*)+\})`)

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
