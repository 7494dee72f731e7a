package formats

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"clc/profiles"
	"clc/profiles/formats/internal/export"
	"clc/profiles/formats/internal/scan"
)

// Write writes p in one of [OutputFormats], so that reading it back gives the
// same scores. If the format cannot hold something, it says what and writes nothing.
//
// As "clc", a profile that was read from a .clc file keeps its comments, the
// order of its lines, and each unchanged line as it was typed. "matrix" is a .clc
// file with the scores in place of the ballots. In place of "preflib", format may
// be the data type that the file is to have, such as "soc".
func Write(w io.Writer, p *profiles.Profile, format string) error {
	f, write, err := writerOf(format)
	if err != nil {
		return err
	}
	output, err := prepareOutput(p, f, write)
	if err != nil {
		return fmt.Errorf("cannot write this election as %s: %w", format, err)
	}
	return output(w)
}

// prepareOutput does all that can refuse p, and returns what then writes it.
func prepareOutput(p *profiles.Profile, f *scan.Format, write scan.Writer) (func(io.Writer) error, error) {
	if err := p.Check(); err != nil {
		return nil, err
	}
	if dropsGrades(f, p) {
		p = p.WithoutGrades()
	}
	if f.Stream != nil {
		output, err := f.Stream(p)
		if output != nil || err != nil {
			return output, err
		}
	}
	text, err := textOf(p, f.Name, write)
	return func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	}, err
}

func dropsGrades(f *scan.Format, p *profiles.Profile) bool {
	return p.HasGrades() && (f.HoldsGrades == nil || !f.HoldsGrades(p))
}

// Output describes a format that [Write] writes.
type Output struct {
	// Name is one of [OutputFormats], and Title is what people call it.
	Name, Title string
	// Extension is the one to give a new file, without a dot.
	Extension string
}

// FindOutput returns the format with that name or extension.
func FindOutput(format string) (found Output, ok bool) {
	f, _, err := writerOf(format)
	if err != nil {
		return found, false
	}
	return Output{f.Name, f.Title, f.Extensions[0]}, true
}

// writerOf finds a format by its name, or by an extension that only it has.
func writerOf(format string) (*scan.Format, scan.Writer, error) {
	f, err := named(format, isWritten)
	if err == nil {
		return f, f.Write, nil
	}
	extension := strings.ToLower(format)
	for _, f := range all {
		if f.WriterFor != nil && f.HasExtension(extension) {
			return f, f.WriterFor(extension), nil
		}
	}
	return nil, nil, err
}

func textOf(p *profiles.Profile, format string, write scan.Writer) (string, error) {
	text, err := write(p, func(text string) error { return readsBack(p, format, text) })
	if refusal, ok := errors.AsType[*export.BallotError](err); ok {
		return "", fmt.Errorf("%s %w", describeBallot(refusal.Ballot, p.Options), err)
	}
	return text, err
}

func describeBallot(b *profiles.Ballot, options []profiles.Option) string {
	text := "the ballot " + scan.Quote(scan.Trim(b.Weight.String()+": "+FormatBallot(b, options)))
	if b.Line > 0 {
		return fmt.Sprintf("%s on line %d", text, b.Line)
	}
	return text
}

// Omissions returns a sentence for each thing in p that [Write] leaves out of that
// format although it could matter later. None of them changes the scores.
func Omissions(p *profiles.Profile, format string) (notes []string) {
	f, _, err := writerOf(format)
	if err != nil {
		return nil
	}
	if dropsGrades(f, p) {
		notes, p = append(notes, f.Name+" cannot hold these grades, so only their order was kept; clc holds any"), p.WithoutGrades()
	}
	if f.Name != "clc" && len(p.Withdrawn) > 0 {
		notes = append(notes, f.Name+" has no record of withdrawn options, so they were left out; clc keeps them")
	}
	if f.Omissions != nil {
		notes = append(notes, f.Omissions(p, f.Name)...)
	}
	return notes
}
