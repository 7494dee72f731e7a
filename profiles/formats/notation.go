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
	b, added, err = clc.ParseBallot(text, p.Options, p.Scale, allowNew)
	if err != nil {
		return nil, nil, inFile("", err)
	}
	return b, added, nil
}

// FormatBallot writes a ballot as a .clc file does, without its weight.
func FormatBallot(b *profiles.Ballot, options []profiles.Option) string {
	return clc.FormatBallot(b, options)
}

// QuoteName returns an option's ID as a .clc ballot writes it: in quotes, if it needs them.
func QuoteName(id string) string { return clc.QuoteName(id) }
