// Package methods counts an election by the four variants of CLC and by the
// voting methods that people know, so that they can be compared.
//
// Ties are decided in exact arithmetic (Zermelo's aside), tied options share a
// place, nothing is random, and an [Outcome] discloses any tie-break it needed.
//
// Start with [Find] for a method, [NewElection] for what it counts, and
// [Method.Count]. [New] makes a method of your own.
package methods

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"clc/engine"
	"clc/engine/internal/quick"
	"clc/profiles"
)

// Method is a way to count an election. Get one from [All], [Catalog], [Find]
// or [CLC], or make your own with [New].
type Method struct {
	// ID names the method in flags and JSON.
	ID string
	// Name is for display, and Short for a narrow column.
	Name, Short string
	// Rules says how it counts, and what it makes of ties and truncation.
	Rules string
	// Measure says what [Outcome.Values] holds, and Unit says it in words.
	Measure Measure
	Unit    string
	// NeedsBallots says that pairwise scores are not enough for it.
	NeedsBallots bool
	// NeedsGrades says that rankings are not enough either.
	NeedsGrades bool
	// Cost lets package lab refuse hopeless work at once. The zero value is for a quick method.
	Cost Cost

	variant    *engine.Variant
	maxOptions int // 0 for no limit of its own
	count      func(context.Context, *Election) (*Outcome, error)
	// rulesOut, if set, is the proof behind [Method.RulesOut].
	rulesOut func(b bounds, x int) bool
	// quick, if set, finds the same winners for a [WinnerFinder].
	quick func(e *quick.Election, winners []int) []int
}

// Cost is the work of a count beyond a look at every ballot and every pair of options.
type Cost struct {
	// OfTier, if set, returns the work on a Smith tier of that many options, in
	// steps that each cost about as much as rating one pair.
	OfTier func(options int) float64
	// SolvesEquations says that the count costs about as much as a rating by CLC.
	SolvesEquations bool
}

// Measure is the kind of number by which a method orders the options.
type Measure int

// The measures.
const (
	// PlacesOnly is for a method that gives no numbers.
	PlacesOnly Measure = iota
	// RankLike runs from 1, the best, to the number of options.
	RankLike
	// FractionLike is a share of the voters.
	FractionLike
	// Votes grows in proportion with the electorate.
	Votes
	// Points counts duels, or is a mean of grades.
	Points
	// Grade is the value of a grade on the election's scale.
	Grade
)

// All returns the methods that a comparison shows by default, the variants of CLC first.
func All() []Method {
	var all []Method
	for _, variant := range engine.Variants() {
		all = append(all, CLC(variant))
	}
	return append(all, plurality, borda, approval, zermelo, copeland, minimax,
		schulze, schulzeMargins, rankedPairs, instantRunoff)
}

// ByGrades returns the methods that need grades. [Find] knows them, but [Catalog] leaves them out.
func ByGrades() []Method { return []Method{score, majorityGrade, star} }

// For returns a list such as [All], and after it those of [ByGrades] if the election has grades.
func For(p *profiles.Profile, list []Method) []Method {
	if p.HasGrades() {
		return slices.Concat(list, ByGrades())
	}
	return list
}

// Catalog returns every method for rankings: those of [All], and then the rest.
func Catalog() []Method {
	return append(All(), smith, splitCycle, kemeny, maximalLottery, twoRoundRunoff, baldwin, coombs, skating)
}

// ParseList reads method IDs with commas between them, or "all" for the [Catalog].
// A method that is named twice is returned once.
func ParseList(text string) ([]Method, error) {
	if strings.EqualFold(strings.TrimSpace(text), "all") {
		return Catalog(), nil
	}
	var list []Method
	for id := range strings.SplitSeq(text, ",") {
		m, err := Find(strings.TrimSpace(id))
		if err != nil {
			return nil, err
		}
		if !slices.ContainsFunc(list, func(listed Method) bool { return listed.ID == m.ID }) {
			list = append(list, m)
		}
	}
	return list, nil
}

// Find returns the method of the [Catalog] or of [ByGrades] with that ID, in any letter case.
func Find(id string) (Method, error) {
	var ids []string
	for _, m := range append(Catalog(), ByGrades()...) {
		if strings.EqualFold(id, m.ID) {
			return m, nil
		}
		ids = append(ids, m.ID)
	}
	return Method{}, fmt.Errorf("unknown method %q; use one of %s", id, strings.Join(ids, ", "))
}

// Variant returns the variant of CLC that m is, if it is one.
func (m Method) Variant() (variant engine.Variant, isCLC bool) {
	if m.variant == nil {
		return 0, false
	}
	return *m.variant, true
}

// UnavailableError says why a method cannot count a sound election.
type UnavailableError struct {
	// Method is the method's name, and Reason the rest of a sentence about it.
	Method, Reason string
}

func (e *UnavailableError) Error() string { return e.Method + " " + e.Reason }

// Count counts the election. It returns an [*UnavailableError] if the method
// needs ballots that the election lacks or takes fewer options than it has,
// and [engine.ErrNoOptions] or [engine.ErrNoVoters] as the engine does.
func (m Method) Count(ctx context.Context, e *Election) (*Outcome, error) {
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case m.count == nil:
		return nil, fmt.Errorf("unknown method %q", m.ID)
	case e.Size() == 0:
		return nil, engine.ErrNoOptions
	case e.scores.Voters.IsZero():
		return nil, engine.ErrNoVoters
	case m.maxOptions > 0 && e.Size() > m.maxOptions:
		return nil, &UnavailableError{m.Name, fmt.Sprintf("is counted for at most %d options", m.maxOptions)}
	case m.NeedsBallots && !m.NeedsGrades:
		return m.countBallots(ctx, e)
	}
	return m.count(ctx, e)
}

func (m Method) countBallots(ctx context.Context, e *Election) (*Outcome, error) {
	kinds := e.ballotKinds()
	hasMatrix := slices.ContainsFunc(e.profile.Matrices, hasVoters)
	switch {
	case hasMatrix && kinds.ranked.IsZero():
		return nil, &UnavailableError{m.Name, "needs ballots, and there is only a matrix"}
	case hasMatrix:
		return nil, &UnavailableError{m.Name, "needs ballots, and some voters are only in a matrix"}
	case kinds.ranked.IsZero() && !kinds.related.IsZero():
		return nil, &UnavailableError{m.Name, "needs rankings, and the ballots only compare pairs"}
	}
	outcome, err := m.count(ctx, e)
	if err == nil && !kinds.related.IsZero() {
		outcome.Notes = append(outcome.Notes,
			fmt.Sprintf("Ballots that only compare pairs (weight %s) are left out.", kinds.related))
	}
	return outcome, err
}
