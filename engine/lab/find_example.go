package lab

import (
	"context"
	"iter"
	"slices"

	"clc/engine/methods"
	"clc/profiles"
	"clc/profiles/generate"
)

// try returns the example that an election is, or nil if it is none.
func (s *searcher) try(ctx context.Context, p *profiles.Profile, clearOnly bool) (*Example, Finding, error) {
	scores, err := p.Scores()
	if err != nil {
		return nil, Finding{}, err
	}
	judge := s.tryProperty
	if s.Plan.Against != nil {
		judge = s.tryDifference
	}
	example, finding, err := judge(ctx, methods.NewElection(p, scores), clearOnly)
	if isUnavailable(err) {
		return nil, Finding{}, nil
	}
	return example, finding, err
}

func (s *searcher) tryDifference(ctx context.Context, e *methods.Election, clearOnly bool) (*Example, Finding, error) {
	first, err := s.Plan.Method.Count(ctx, e)
	if err != nil || first.DoesNotApply != "" {
		return nil, Finding{}, err
	}
	second, err := s.Plan.Against.Count(ctx, e)
	if err != nil || second.DoesNotApply != "" {
		return nil, Finding{}, err
	}
	isClear := differClearly(first, second)
	if slices.Equal(first.Winners(), second.Winners()) || clearOnly && !isClear {
		return nil, Finding{Verdict: Holds}, nil
	}
	return &Example{Profile: e.Profile(), Clear: isClear, Outcome: first, Other: second}, Finding{Verdict: Fails}, nil
}

func (s *searcher) tryProperty(ctx context.Context, e *methods.Election, clearOnly bool) (*Example, Finding, error) {
	t, err := Lab{}.newChecker(ctx, e, s.Plan.Method)
	if err != nil || t.base.DoesNotApply != "" {
		return nil, Finding{}, err
	}
	t.clearOnly, t.groupWork = clearOnly, s.groupCounts*t.cost
	finding, err := t.run(ctx, s.check)
	if err != nil || finding.Verdict != Fails {
		return nil, finding, err
	}
	if !clearOnly {
		example, clear, err := s.tryProperty(ctx, e, true)
		if example != nil || err != nil {
			return example, clear, err
		}
		finding.isCutShort = clear.isCutShort
	}
	example := &Example{Profile: e.Profile(), Clear: clearOnly, Outcome: t.base.Outcome, Finding: finding}
	if finding.Witness == nil {
		return example, finding, nil
	}
	after, err := t.recount(ctx, finding.Witness)
	example.Other = after.Outcome
	return example, finding, err
}

// shrink takes options and voters away for as long as the example stays as clear.
func (s *searcher) shrink(ctx context.Context, example *Example) (*Example, error) {
	defer func(before float64) { s.groupCounts = before }(s.groupCounts)
	s.groupCounts = thoroughly
	for shrunk := true; shrunk; {
		shrunk = false
		for p := range smallerThan(example.Profile) {
			smaller, _, err := s.try(ctx, p, example.Clear)
			if err != nil {
				return nil, err
			}
			if smaller != nil {
				example, shrunk = smaller, true
				break
			}
		}
	}
	return example, nil
}

// smallerThan yields the election without an option, without a voter, and
// without two voters, which keeps an odd number odd and so avoids ties.
func smallerThan(p *profiles.Profile) iter.Seq[*profiles.Profile] {
	return func(yield func(*profiles.Profile) bool) {
		offer := func(smaller *profiles.Profile) bool { return len(smaller.Ballots) == 0 || yield(smaller) }
		for x := 0; x < len(p.Options) && len(p.Options) > 2; x++ {
			if !offer(withoutOption(p, x)) {
				return
			}
		}
		for k := range p.Ballots {
			if !offer(withoutVoter(p, k)) {
				return
			}
		}
		for k := range p.Ballots {
			fewer := withoutVoter(p, k)
			for j := k; j < len(fewer.Ballots); j++ {
				if !offer(withoutVoter(fewer, j)) {
					return
				}
			}
		}
	}
}

func withoutOption(p *profiles.Profile, x int) *profiles.Profile {
	p = p.WithdrawOption(x).Grouped()
	return p.Edited(func(e *profiles.Profile) {
		e.Options, e.Ballots = generate.Options(len(p.Options)), slices.DeleteFunc(slices.Clone(p.Ballots), (*profiles.Ballot).Blank)
	})
}

func withoutVoter(p *profiles.Profile, line int) *profiles.Profile {
	if b := p.Ballots[line]; !b.Weight.Equal(one) {
		return p.SpliceBallots(line, line+1, b.WithWeight(b.Weight.Sub(one)))
	}
	return p.SpliceBallots(line, line+1)
}
