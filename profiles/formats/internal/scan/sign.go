package scan

import "bytes"

// Sign is something that shows a file to be in a format. The strongest sign that
// matches decides. Between equals, the order of the list of formats does.
type Sign struct {
	Strength Strength
	Matches  func(Sample) bool
}

// Strength says how much a sign proves.
type Strength int

// The strengths, weakest first.
const (
	// Fallback is for text that nothing else claims.
	Fallback Strength = iota
	// Plausible is a guess that the text could hold votes.
	Plausible
	// Parses says that the first lines read without an error.
	Parses
	// Likely is text that is typical of the format.
	Likely
	// Extension is the file's extension.
	Extension
	// Strong is text that outweighs the extension.
	Strong
	// Certain is text that only this format has.
	Certain
)

// Sample is the start of a text file.
type Sample struct {
	// Text is about the first 256 KiB, in whole lines.
	Text []byte
	// Opening is the first few lines, trimmed and without the empty ones.
	Opening []byte
	// Hint is the name of the format that the extension stands for, or "".
	Hint    string
	Options Options
}

// NewSample returns the sample of a file that starts with text.
func NewSample(text []byte, hint string, options Options) Sample {
	const enough = 8 << 10
	s := Sample{Text: text, Hint: hint, Options: options}
	for line := range bytes.Lines(text) {
		line = TrimBytes(line)
		if len(line) > 0 {
			s.Opening = append(append(s.Opening, line...), '\n')
		}
		if len(s.Opening) >= enough {
			break
		}
	}
	return s
}

// ByText returns the sign that the opening matches a pattern.
func ByText(strength Strength, pattern string) Sign {
	compiled := Pattern(pattern)
	return Sign{strength, func(s Sample) bool { return compiled().Match(s.Opening) }}
}

// ByExtension returns the sign that the extension stands for the named format.
func ByExtension(name string) Sign {
	return Sign{Extension, func(s Sample) bool { return s.Hint == name }}
}

// WithoutHint limits a sign to files whose extension says nothing.
func (sign Sign) WithoutHint() Sign {
	return Sign{sign.Strength, func(s Sample) bool { return s.Hint == "" && sign.Matches(s) }}
}

// TypedLine matches a line that someone typed as a setting or a weighted ballot,
// such as "title: Lunch" or "3: a > b", and so is no row of a table.
var TypedLine = Pattern(`(?i)^\s*((title|options|name\b[^:,;\t]*|voters|unlisted|approval|variant|rank-from|muted)\s*:|[\d./]+\s*:\s*(\D|$)|\{)`)
