package clc

import (
	"bufio"
	"fmt"
	"io"

	"clc/profiles"
)

// stream returns a function that writes p a ballot at a time, so that the text
// of a large import is never in memory. It returns nil if p has lines to keep,
// or anything but ballots.
func stream(p *profiles.Profile) (func(io.Writer) error, error) {
	if p.Source != nil || len(p.Withdrawn) > 0 || p.Plane() != nil || len(p.Matrices) > 0 || len(p.Options) == 0 || len(p.Ballots) == 0 {
		return nil, nil
	}
	header := save(p.SpliceBallots(0, len(p.Ballots)), true)
	name := quotedNames(p.Options)
	write := func(w io.Writer) error {
		// The buffer keeps its first error for Flush.
		out := bufio.NewWriter(w)
		_, _ = fmt.Fprintln(out, header)
		for _, b := range p.Ballots {
			_, _ = out.WriteString(formatBallotLine(b, name))
			_ = out.WriteByte('\n')
		}
		return out.Flush()
	}
	text, pipe := io.Pipe()
	defer func() { _ = text.Close() }()
	go func() { pipe.CloseWithError(write(pipe)) }()
	if _, err := parse(text); err != nil {
		return nil, fmt.Errorf("it could not be read back: %w", err)
	}
	return write, nil
}

// quotedNames returns [QuoteName] of each option, worked out once.
func quotedNames(options []profiles.Option) func(option int) string {
	names := make([]string, len(options))
	for x, option := range options {
		names[x] = QuoteName(option.ID)
	}
	return func(option int) string { return names[option] }
}
