package lab

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"clc/engine"
	"clc/engine/methods"
	"clc/profiles"
)

// Verdict is how a property fared on one election.
type Verdict int

// The verdicts. Holds speaks only of what was tried, unless [Finding.Proved] is set.
const (
	NotApplicable Verdict = iota
	Holds
	Fails
)

// String returns "holds", "fails" or "does not apply here".
func (v Verdict) String() string {
	switch v {
	case Holds:
		return "holds"
	case Fails:
		return "fails"
	}
	return "does not apply here"
}

// Property is something that one may ask of a voting method.
type Property struct {
	// ID is the paper's letter, A to J, or else a word.
	ID string
	// Name is a title, and Claim a sentence on what it asks.
	Name, Claim string
	// Promise says whether CLC has the property, and on what conditions.
	Promise string
	// Limit marks a property that CLC is known to lack.
	Limit bool
}

// Finding is a property tried on an election.
type Finding struct {
	Property
	Verdict Verdict
	// Proved says that the verdict is certain for this election: a failure was shown, or every case was covered.
	Proved bool
	// OfWinner is the verdict on first place alone, for a property that is also about the places below it.
	// Where that is not judged apart, it is NotApplicable.
	OfWinner Verdict
	// Evidence says what was done and what came of it. It quotes the options' names as they are.
	Evidence string
	// Witness is the transformed election on which the property failed, if it took one.
	// To save memory, it is left out for more than 100,000 lines of ballots.
	Witness *profiles.Profile
	// template is the evidence with a [mention] for each option.
	template string
	// isCutShort says that a search of groups left some of them out.
	isCutShort bool
}

var mentionPattern = regexp.MustCompile("\x00[0-9]+ (true|false)\x00")

// mention stands for an option in the evidence, until [Finding.EvidenceWith] names it.
func mention(option int, inBallot bool) string { return fmt.Sprintf("\x00%d %t\x00", option, inBallot) }

// EvidenceWith returns the evidence with each option as name writes it, such as
// in colour. inBallot says that the option is part of a quoted ballot.
func (f Finding) EvidenceWith(name func(option int, inBallot bool) string) string {
	return mentionPattern.ReplaceAllStringFunc(f.template, func(found string) string {
		digits, inBallot, _ := strings.Cut(strings.Trim(found, "\x00"), " ")
		option, _ := strconv.Atoi(digits)
		return name(option, inBallot == "true")
	})
}

// Checkup is every property tried on one election with one method.
type Checkup struct {
	Profile  *profiles.Profile
	Method   methods.Method
	Findings []Finding
	// Withdrawals is what the check of independence saw, for the best-placed options.
	Withdrawals []Withdrawal
}

// Check tries the [Properties] by transforming the election and counting it
// again with the method. A larger election gets fewer tries; the evidence says how many.
func (l Lab) Check(ctx context.Context, e *methods.Election, method methods.Method) (*Checkup, error) {
	t, err := l.newChecker(ctx, asReadBy(method, e), method)
	if err != nil {
		return nil, err
	}
	findings := make([]Finding, len(checks))
	err = l.each(ctx, len(checks), func(ctx context.Context, k int) (err error) {
		findings[k], err = t.run(ctx, checks[k])
		return err
	})
	if err != nil {
		return nil, err
	}
	return &Checkup{Profile: e.Profile(), Method: method, Findings: findings, Withdrawals: t.withdrawals}, nil
}

func (l Lab) newChecker(ctx context.Context, e *methods.Election, method methods.Method) (*checker, error) {
	const fewestCounts, fewestOfGroups = 100, 20
	cost, err := l.countingCost(ctx, e, method, fewestCounts)
	if err != nil {
		return nil, err
	}
	perCheck := l.budget() / 1000
	t := &checker{
		method: method, profile: e.Profile(), cost: cost, groupWork: max(perCheck, fewestOfGroups*cost),
		amendments: int(perCheck / cost), recounts: int(perCheck / (cost + tallyCost(e.Profile()))),
	}
	t.groups = sync.OnceValue(func() groupSearch { return newGroupSearch(e, method, t.base.Outcome, cost) })
	t.base, err = t.read(ctx, e)
	return t, err
}

func (t *checker) run(ctx context.Context, c check) (Finding, error) {
	finding, err := c.try(t, ctx)
	if unavailable, ok := errors.AsType[*methods.UnavailableError](err); ok {
		finding, err = notApplicable("The transformed election cannot be counted: %v.", unavailable)
	}
	finding.Property = c.Property
	finding.Evidence = finding.EvidenceWith(func(x int, inBallot bool) string {
		if inBallot {
			return t.profile.Options[x].ID
		}
		return t.profile.Options[x].Name()
	})
	if t.isLarge() {
		finding.Witness = nil
	}
	return finding, err
}

func holds(format string, args ...any) (Finding, error) {
	return Finding{Verdict: Holds, template: fmt.Sprintf(format, args...)}, nil
}

// proved is holds for a check that covered every case.
func proved(format string, args ...any) (Finding, error) {
	return Finding{Verdict: Holds, Proved: true, template: fmt.Sprintf(format, args...)}, nil
}

// cutShort is holds for a search that could not afford every group.
func cutShort(format string, args ...any) (Finding, error) {
	return Finding{Verdict: Holds, isCutShort: true, template: fmt.Sprintf(format, args...)}, nil
}

// judgedApart adds the verdict on the winner.
func judgedApart(f Finding, clearest clarity) Finding {
	if f.OfWinner = Holds; clearest > inLowerPlaces {
		f.OfWinner = Fails
	}
	return f
}

func fails(witness *profiles.Profile, format string, args ...any) (Finding, error) {
	return Finding{Verdict: Fails, Proved: true, template: fmt.Sprintf(format, args...), Witness: witness}, nil
}

func notApplicable(format string, args ...any) (Finding, error) {
	return Finding{template: fmt.Sprintf(format, args...)}, nil
}

// isVariant reports whether the method is one of those variants of CLC.
func (t *checker) isVariant(variants ...engine.Variant) bool {
	variant, isCLC := t.method.Variant()
	return isCLC && slices.Contains(variants, variant)
}
