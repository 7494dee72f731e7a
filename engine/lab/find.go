package lab

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"
	"slices"

	"clc/engine/methods"
	"clc/profiles"
)

// The limits of a search.
const (
	MaxSearchedOptions = 10
	MaxSearchedVoters  = 200
	// DefaultSearchedVoters is ample: the textbook examples have fewer than 20.
	DefaultSearchedVoters = 30
)

// SearchPlan says what election to look for: one in which Method fails
// Property, or else one in which it has other winners than Against.
type SearchPlan struct {
	Method methods.Method
	// Property is the ID of one of the [Properties].
	Property string
	Against  *methods.Method
	Options  int
	// Voters is the most voters to try; 0 means [DefaultSearchedVoters].
	Voters int
	// CompleteOnly leaves out truncated rankings, which are otherwise tried after the complete ones.
	CompleteOnly bool
	// Trials is the most elections to try; 0 means a few seconds' worth.
	Trials int
	Seed   uint64
}

// Search is what was tried, and what was found.
type Search struct {
	// Plan has its defaults filled in.
	Plan SearchPlan
	// Found is nil if no election was.
	Found  *Example
	Passes []Pass
	// Applicable counts the elections tried on which the question could be put at all.
	Applicable int
}

// Pass is the part of a search that tried one kind of ballot. None has ties.
type Pass struct {
	Truncated bool
	// Tried counts its elections, and Random those among them that were drawn at random.
	Tried, Random int
	// AllUpTo says that every election of up to that many voters was tried.
	AllUpTo int
	// Partly counts the elections among those in which some groups of voters were not tried.
	Partly int
}

// Exhaustive reports whether every election within the plan's limits was tried, with every group of voters.
func (s *Search) Exhaustive() bool {
	short := func(p Pass) bool { return p.AllUpTo < s.Plan.Voters || p.Partly > 0 }
	return !slices.ContainsFunc(s.Passes, short) && (s.Plan.CompleteOnly || len(s.Passes) == 2)
}

// Example is an election that a search asked for. No voter or option can go
// from it and leave an example that is as clear.
type Example struct {
	Profile *profiles.Profile
	// Clear says that it does not rest on a tie-break, a shared win or the lower
	// places alone. A search settles for less only if it finds no clear example.
	Clear bool
	// Outcome is that of the plan's method. Other is that of Against, or of the
	// method on the finding's witness; it is nil if there is neither.
	Outcome, Other *methods.Outcome
	// Finding is set for a property.
	Finding Finding
}

// Find searches the smallest elections one by one and larger ones at random,
// and shrinks what it finds. A property is tried as [Lab.Check] tries it.
func (l Lab) Find(ctx context.Context, plan SearchPlan) (*Search, error) {
	s, err := l.newSearcher(plan)
	if err != nil {
		return nil, err
	}
	kinds := []bool{false, true}
	if plan.CompleteOnly {
		kinds = kinds[:1]
	}
	for k, truncated := range kinds {
		pass := Pass{Truncated: truncated}
		err := s.runPass(ctx, &pass, (s.Plan.Trials-s.tried)/(len(kinds)-k))
		s.Passes = append(s.Passes, pass)
		if err != nil {
			return nil, err
		}
		if s.foundClear() {
			break
		}
	}
	return &s.Search, nil
}

// Random elections get only a glance, because many of them with a few groups each find more than a few with many.
const thoroughly, atAGlance = 400, 80

type searcher struct {
	Search
	lab   Lab
	check check
	// groupCounts is how many counts may go into the groups of one election.
	groupCounts float64
	// tried counts the elections so far, and triedUntilFound those before the latest improvement.
	tried, triedUntilFound int
}

func (l Lab) newSearcher(plan SearchPlan) (*searcher, error) {
	if plan.Voters == 0 {
		plan.Voters = DefaultSearchedVoters
	}
	switch {
	case plan.Options < 2 || plan.Options > MaxSearchedOptions:
		return nil, fmt.Errorf("a search takes 2 to %d options, not %d", MaxSearchedOptions, plan.Options)
	case plan.Voters < 1 || plan.Voters > MaxSearchedVoters:
		return nil, fmt.Errorf("a search takes 1 to %d voters, not %d", MaxSearchedVoters, plan.Voters)
	case plan.Trials < 0:
		return nil, fmt.Errorf("a search cannot try %d elections", plan.Trials)
	case (plan.Against == nil) == (plan.Property == ""):
		return nil, errors.New("a search needs either a property or a second method")
	}
	if err := refuseGrades(plan.Method, *cmp.Or(plan.Against, &plan.Method)); err != nil {
		return nil, err
	}
	s := &searcher{lab: l, groupCounts: thoroughly}
	costOf := func(m methods.Method) float64 {
		return costOfClasses(plan.Options, plan.Options) + extraCost(m, func() int { return plan.Options })
	}
	cost := costOf(plan.Method)
	if plan.Against != nil {
		cost += costOf(*plan.Against)
	} else {
		var err error
		s.check, err = findCheck(plan.Property)
		if err != nil {
			return nil, err
		}
		plan.Property, cost = s.check.ID, cost*(1+s.check.counts*float64(plan.Options))
	}
	if plan.Trials == 0 {
		const fewSeconds = DefaultBudget / 50
		plan.Trials = max(int(min(fewSeconds, l.budget())/cost), 1)
	}
	s.Plan = plan
	return s, l.allow(plan.Trials, "trials", cost)
}

func (s *searcher) foundClear() bool { return s.Found != nil && s.Found.Clear }

// runPass tries up to that many elections. It tries all of each size while a
// third of them suffices, or if all sizes fit. The rest are random, and once
// it has a clear example it looks a little longer for a smaller one.
func (s *searcher) runPass(ctx context.Context, pass *Pass, trials int) error {
	all := newEnumeration(s.Plan.Options, pass.Truncated)
	for pass.AllUpTo < s.Plan.Voters && (all.upTo(pass.AllUpTo+1) <= float64(trials/3) || all.upTo(s.Plan.Voters) <= float64(trials)) {
		if err := s.tryNextSize(ctx, pass, all, s.foundClear); err != nil || s.foundClear() {
			return err
		}
	}
	mostVoters := func() int {
		if s.foundClear() {
			return votersOf(s.Found.Profile) - 1
		}
		return s.Plan.Voters
	}
	var dealErr error
	random := func(yield func(*profiles.Profile) bool) {
		for left := trials - pass.Tried; left > 0 && mostVoters() > pass.AllUpTo; left-- {
			var p *profiles.Profile
			p, dealErr = randomElection(s.Plan, *pass, pass.AllUpTo+1+pass.Random%(mostVoters()-pass.AllUpTo))
			pass.Random++
			if dealErr != nil || !yield(p) {
				return
			}
		}
	}
	const extraTries = 1000
	smallEnough := func() bool { return s.foundClear() && s.tried-s.triedUntilFound > extraTries }
	partly := pass.Partly
	s.groupCounts = atAGlance
	if err := cmp.Or(s.tryEach(ctx, pass, random, smallEnough), dealErr); err != nil {
		return err
	}
	pass.Partly, s.groupCounts = partly, thoroughly
	if !s.foundClear() {
		return nil
	}
	return s.closeIn(ctx, pass, all)
}

// tryNextSize tries the elections with one more voter, until it is done.
func (s *searcher) tryNextSize(ctx context.Context, pass *Pass, all enumeration, done func() bool) error {
	partly := pass.Partly
	if err := s.tryEach(ctx, pass, all.elections(pass.AllUpTo+1), done); err != nil || done() {
		pass.Partly = partly
		return err
	}
	pass.AllUpTo++
	return nil
}

// closeIn goes on through the sizes below that of the example, if the trials that are left could get near it.
func (s *searcher) closeIn(ctx context.Context, pass *Pass, all enumeration) error {
	const near = 4
	fits := func(voters int) bool {
		return all.upTo(voters)-all.upTo(pass.AllUpTo) <= float64(s.Plan.Trials-s.tried)
	}
	isSmallest := func() bool { return votersOf(s.Found.Profile) <= pass.AllUpTo+1 }
	if !fits(max(votersOf(s.Found.Profile)-near, pass.AllUpTo)) {
		return nil
	}
	for !isSmallest() && fits(pass.AllUpTo+1) {
		if err := s.tryNextSize(ctx, pass, all, isSmallest); err != nil {
			return err
		}
	}
	return nil
}

// tryEach tries elections in batches of a fixed length, so that what it finds
// does not depend on the number of workers. It asks after each whether it is done.
func (s *searcher) tryEach(ctx context.Context, pass *Pass, elections iter.Seq[*profiles.Profile], done func() bool) error {
	const length = 128
	var batch []*profiles.Profile
	for p := range elections {
		batch = append(batch, p)
		if len(batch) < length {
			continue
		}
		if err := s.tryBatch(ctx, pass, batch); err != nil || done() {
			return err
		}
		batch = batch[:0]
	}
	return s.tryBatch(ctx, pass, batch)
}

func (s *searcher) tryBatch(ctx context.Context, pass *Pass, batch []*profiles.Profile) error {
	examples, findings := make([]*Example, len(batch)), make([]Finding, len(batch))
	err := Lab{Workers: s.lab.Workers}.each(ctx, len(batch), func(ctx context.Context, k int) (err error) {
		// Once there is an example of any kind, only a clear one can improve on it.
		examples[k], findings[k], err = s.try(ctx, batch[k], s.Found != nil)
		return err
	})
	if err != nil {
		return err
	}
	for k, example := range examples {
		s.Applicable, pass.Partly = s.Applicable+oneIf(findings[k].Verdict != NotApplicable), pass.Partly+oneIf(findings[k].isCutShort)
		if example != nil && s.improves(example) {
			s.triedUntilFound = s.tried
			s.Found, err = s.shrink(ctx, example)
			if err != nil {
				return err
			}
		}
	}
	pass.Tried, s.tried = pass.Tried+len(batch), s.tried+len(batch)
	if s.lab.Progress != nil {
		s.lab.Progress(s.tried, s.Plan.Trials)
	}
	return nil
}

func (s *searcher) improves(example *Example) bool {
	if s.Found == nil || example.Clear != s.Found.Clear {
		return s.Found == nil || example.Clear
	}
	return votersOf(example.Profile) < votersOf(s.Found.Profile)
}

func votersOf(p *profiles.Profile) int {
	voters, _ := p.Cast().Int64()
	return int(voters)
}
