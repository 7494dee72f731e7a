package lessons

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"clc/engine/exact"
	"clc/profiles"
	"clc/profiles/formats"
	"clc/ui/internal/words"
)

// setOwn reads ballots' numbers with commas between them.
func (s *Step) setOwn(list string) error {
	if s.Election == nil {
		return errNoElection
	}
	for text := range strings.SplitSeq(list, ",") {
		k, err := ordinal(strings.TrimSpace(text), len(s.Election.Ballots), "ballot")
		if err != nil {
			return err
		}
		s.Own = append(s.Own, k)
	}
	return nil
}

// Allows reports why the student may not edit the step's election into p. With ballots of their
// own they may recast or withhold those votes, and change nothing else.
func (s *Step) Allows(p *profiles.Profile) error {
	if len(s.Own) == 0 {
		return nil
	}
	start := s.Election
	if !slices.Equal(p.Options, start.Options) || !reflect.DeepEqual(p.Matrices, start.Matrices) || !reflect.DeepEqual(p.Scale, start.Scale) ||
		!p.Electorate.Equal(start.Electorate) || p.Unlisted != start.Unlisted || p.Approval != start.Approval || p.Method != start.Method {
		return errors.New("in this step you may change only your own votes, not the options or the count")
	}
	// Ballots go by what they say, since an edit may move or merge lines.
	left := map[string]exact.Number{}
	for _, b := range p.Ballots {
		if text := formats.FormatBallot(b, p.Options); !b.Muted {
			left[text] = left[text].Add(b.Weight)
		}
	}
	var own []string
	for _, k := range s.Own {
		own = append(own, formats.FormatBallot(start.Ballots[k], p.Options))
	}
	for k, b := range start.Ballots {
		if text := formats.FormatBallot(b, p.Options); !b.Muted && !slices.Contains(s.Own, k) {
			if left[text] = left[text].Sub(b.Weight); left[text].Sign() < 0 {
				return fmt.Errorf("that is another voter's ballot; you voted %s", words.List(own, len(own)))
			}
		}
	}
	if p.Cast().Cmp(start.Cast()) > 0 {
		return errors.New("in this step you may change your own votes, but not add any")
	}
	return nil
}
