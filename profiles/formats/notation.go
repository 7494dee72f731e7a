package formats

import (
	"clc/profiles"
	"clc/profiles/formats/internal/clc"
)

// ParseBallot reads one ballot as a .clc file writes it; without a weight it has
// weight 1. With allowNew, unknown names become the options in added, which are
// numbered after the given ones. An error is an [*Error] with a column.
func ParseBallot(text string, options []profiles.Option, allowNew bool) (b *profiles.Ballot, added []profiles.Option, err error) {
	return ParseBallotFor(&profiles.Profile{Options: options}, text, allowNew)
}

// ParseBallotFor is [ParseBallot] for the options of p, and for its scale of grades.
func ParseBallotFor(p *profiles.Profile, text string, allowNew bool) (b *profiles.Ballot, added []profiles.Option, err error) {
	typed, err := ParseTyped(p, text, func(string, []int) ([]int, bool) { return nil, allowNew })
	return typed.Ballot, typed.Added, err
}

// Typed is a ballot as a person typed it.
type Typed struct {
	Ballot *profiles.Ballot
	// Added are its new options, which are numbered after those of the election.
	Added []profiles.Option
	// Comment is what followed a #.
	Comment string
}

// Guess is asked about a name that is no option's ID, and is told the options that the
// ballot ranks before it. It returns the options that the name could stand for, of
// which there must be just one, or else says that it is a new option.
type Guess func(name string, ranked []int) (options []int, isNew bool)

// ParseTyped is [ParseBallotFor] for a ballot that may have short names and a comment.
func ParseTyped(p *profiles.Profile, text string, guess Guess) (Typed, error) {
	typed, err := clc.ParseTyped(p, text, guess)
	if err != nil {
		return Typed{}, inFile("", err)
	}
	return Typed(typed), nil
}

// Comment returns the comment at the end of a ballot's line in p, without its #.
func Comment(p *profiles.Profile, b *profiles.Ballot) string { return clc.Comment(p, b) }

// WithComments returns p with other comments on the ballots at those indexes.
// An empty one takes a comment away. A .clc file keeps them.
func WithComments(p *profiles.Profile, comments map[int]string) *profiles.Profile {
	return clc.WithComments(p, comments)
}

// FormatBallot writes a ballot as a .clc file does, without its weight.
func FormatBallot(b *profiles.Ballot, options []profiles.Option) string {
	return clc.FormatBallot(b, options)
}

// QuoteName returns an option's ID as a .clc ballot writes it: in quotes, if it needs them.
func QuoteName(id string) string { return clc.QuoteName(id) }
