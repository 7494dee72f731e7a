package scan

import (
	"archive/zip"
	"context"
	"fmt"
	"slices"

	"clc/engine/exact"
	"clc/profiles"
	"clc/profiles/internal/weights"
)

// File is one file being read, and the election that it has given so far.
type File struct {
	Ctx     context.Context
	Options Options
	// Format is the name of the format. A reader may make it more exact.
	Format string
	// Archive is the content, for a workbook.
	Archive *zip.Reader
	// Text is the content, for a text format.
	Text   Scanner
	Names  Names
	Ballot Builder

	// Profile gets the file's settings from the reader, its ballots from Cast,
	// and its options from Finish.
	Profile profiles.Profile
	// Tally, if set, takes the votes instead of Profile.
	Tally *Tally
	// OnlyChecks keeps no ballots, for a caller that wants only the options and any fault.
	OnlyChecks bool
	// KeepsLines keeps identical ballots apart, in the order of the file.
	KeepsLines bool
	// Voters is the weight of the ballots and matrices so far.
	Voters exact.Number
	// BallotCount counts the ballots whatever their weights, and Recusals is the weight of those with no opinion on some option.
	BallotCount int
	Recusals    exact.Number
	// HasFraction says that some ballot's weight is not whole.
	HasFraction bool
	// Withdraws lists the options that Finish is to withdraw.
	Withdraws   []int
	HasMatrix   bool
	Table       TableInfo
	Warnings    []string
	Assumptions []Assumption
	// HasCutName says that WarnOfCutName has given its one warning.
	HasCutName bool
	// Misreading is the first warning that a name is really a ranking, or holds a weight.
	Misreading string
	// Unsigned lists the names that a typed file has only alone on a line, without a weight.
	Unsigned []string

	repaired repairCounts
	// distinct is the number of ballots that the last merging left.
	distinct int
}

// Warn adds a warning.
func (f *File) Warn(format string, args ...any) {
	f.Warnings = append(f.Warnings, fmt.Sprintf(format, args...))
}

// OptionNamed finds an option for the ballot being built.
func (f *File) OptionNamed(name []byte) (int, error) {
	found, err := f.Names.Find(name)
	if found.Other && !found.alias {
		f.Ballot.Note(OtherSpelling)
	}
	return found.Option, err
}

// Cast adds the ballot that was built, which is on that line, to the election.
func (f *File) Cast(line int) error {
	b := &f.Ballot
	if !b.Muted {
		if err := f.addVoters(b.Weight, line); err != nil {
			return err
		}
		f.repaired.add(b.repairs, b.Weight)
		f.BallotCount, f.HasFraction = f.BallotCount+1, f.HasFraction || !b.Weight.IsInt()
		if len(b.NoOpinion) > 0 {
			f.Recusals = f.Recusals.Add(b.Weight)
		}
	}
	if f.OnlyChecks {
		return nil
	}
	if f.Tally.Started() {
		if f.Tally.wantsFirst(&b.Ballot) {
			f.Tally.First = b.Copy()
		}
		f.Tally.add(&b.Ballot)
		return nil
	}
	f.Profile.Ballots = append(f.Profile.Ballots, b.Copy())
	switch {
	case f.Tally != nil:
		f.Tally.hold(f)
	case !f.KeepsLines && len(f.Profile.Ballots) >= 2*f.distinct+HeldBallots:
		f.Profile = *f.Profile.Grouped()
		f.distinct = len(f.Profile.Ballots)
	}
	return nil
}

// CastMatrix adds scores that were counted elsewhere, which end on that line.
func (f *File) CastMatrix(m *profiles.Matrix, line int) error {
	f.HasMatrix = true
	if f.Tally != nil && !f.Tally.Waits {
		f.Tally.AddMatrix(m)
	} else {
		f.Profile.Matrices = append(f.Profile.Matrices, m)
	}
	return f.addVoters(m.Weight, line)
}

// addVoters stops at once where exact sums would grow without bound.
func (f *File) addVoters(weight exact.Number, line int) error {
	f.Voters = f.Voters.Add(weight)
	if err := weights.CheckDenominator(f.Voters); err != nil {
		return &Error{Line: line, Cause: err.Error()}
	}
	return nil
}

// Finish completes the profile, the tally and the warnings after the last ballot.
func (f *File) Finish() {
	f.Profile.Options = f.Names.Options
	for _, x := range f.Withdraws {
		f.Profile = *f.Profile.Withdraw(slices.Index(f.Profile.Options, f.Names.Options[x]))
	}
	if f.Tally != nil && !f.Tally.Started() {
		f.Tally.start(f)
	}
	if lines := f.Text.Lines; lines != nil && lines.FirstLegacy > 0 {
		f.Warn("the text is not UTF-8 (first on line %d), and was read as Windows-1252", lines.FirstLegacy)
	}
	f.Warnings = append(f.Warnings, f.repaired.sentences()...)
}
