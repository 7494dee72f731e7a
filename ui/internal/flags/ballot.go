package flags

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"clc/engine/exact"
	"clc/profiles"
	"clc/profiles/formats"
	"clc/ui/internal/explain"
)

// BallotFlag holds ballots as they were typed. They can be read only once the options are known.
type BallotFlag struct {
	name  string
	texts []string
}

// Ballot adds a flag that takes a ballot without a weight.
func Ballot(cmd *cobra.Command, name, kind, usage string) *BallotFlag {
	f := &BallotFlag{name: name}
	Func(cmd, name, kind, "", usage, func(text string) error {
		f.texts = append(f.texts, text)
		return nil
	})
	return f
}

// Given reports whether the flag was given.
func (f *BallotFlag) Given() bool { return len(f.texts) > 0 }

// IsGraded reports whether a ballot that was given has grades.
func (f *BallotFlag) IsGraded() bool {
	return slices.ContainsFunc(f.texts, func(text string) bool {
		_, inBraces, _ := strings.Cut(text, "{")
		return strings.Contains(inBraces, ":")
	})
}

// Read returns the last ballot given, or nil if there was none.
func (f *BallotFlag) Read(p *profiles.Profile) (*profiles.Ballot, error) {
	if !f.Given() {
		return nil, nil
	}
	return f.parse(f.texts[len(f.texts)-1], p)
}

// ReadAll returns a ballot for each time that the flag was given.
func (f *BallotFlag) ReadAll(p *profiles.Profile) ([]*profiles.Ballot, error) {
	var ballots []*profiles.Ballot
	for _, text := range f.texts {
		b, err := f.parse(text, p)
		if err != nil {
			return nil, err
		}
		ballots = append(ballots, b)
	}
	return ballots, nil
}

func (f *BallotFlag) parse(text string, p *profiles.Profile) (*profiles.Ballot, error) {
	finder := explain.NewFinder(p, explain.NewNames(p.Options))
	typed, err := formats.ParseTyped(p, text, func(name string, ranked []int) ([]int, bool) { return finder.Find(name, ranked), false })
	b := typed.Ballot
	if fault, ok := errors.AsType[*formats.Error](err); ok {
		err = fmt.Errorf("column %d: %s", fault.Column, fault.Cause)
	} else if err == nil && (b.Muted || !b.Weight.Equal(exact.Int(1))) {
		err = errors.New("leave out what stands before the colon, because the weight is what varies")
	}
	if err != nil {
		return nil, Usagef("--%s: %w", f.name, err)
	}
	return b, nil
}
