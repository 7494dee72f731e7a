package lab

import (
	"context"
	"fmt"
	"slices"

	"clc/engine"
)

// raise looks for a way to hurt an option by raising it.
func (t *checker) raise(ctx context.Context) (Finding, error) {
	note := ""
	if t.isVariant(engine.Variants()...) {
		note = " CLC does not promise this: raising an option can worsen its rate (section 18.2 of the paper), though a sole winner stays the sole winner."
	}
	return t.tryRaisings(ctx, t.harm, "No option was worse off", note)
}

// raiseWeakly tries what section 18.1 of the paper proves.
func (t *checker) raiseWeakly(ctx context.Context) (Finding, error) {
	return t.tryRaisings(ctx, t.setback, "No option was overtaken or lost a sole win", "")
}

// tryRaisings looks for a raising of which fault has something to say. It tries the winners first,
// and hardest, because losing first place is the clearest failure.
func (t *checker) tryRaisings(ctx context.Context, fault func(r reading, x int) string, otherwise, note string) (Finding, error) {
	s := raiser{groupSearch: t.groups(), checker: t, fault: fault}
	options, winners := t.affordable(t.base.Order()), len(t.base.Winners())
	if t.clearOnly && t.base.ranks == nil && t.base.fractions == nil {
		// Without rates, only a winner can be hurt clearly.
		options = options[:1]
	}
	triedAll := t.clearOnly || len(options) == len(t.profile.Options)
	for k, x := range options {
		if k >= winners && s.found.clarity != noFailure || s.found.clarity == inTheWinner {
			break
		}
		if s.left = t.groupWork / 2 / float64(min(winners, len(options))); k >= winners {
			s.left = t.groupWork / 2 / float64(len(options)-winners)
		}
		isComplete, err := s.raise(ctx, x)
		if err != nil {
			return Finding{}, err
		}
		triedAll = triedAll && isComplete
	}
	finding, _ := cutShort("%s in %s of raising one. Not every group was tried.%s", otherwise, counted(s.tried, "way"), note)
	switch found := s.found; {
	case found.clarity != noFailure:
		witness, how := s.witness()
		finding, _ = fails(witness, "Raising %s %s %s.%s%s", t.name(found.option), how,
			fault(t.readOutcome(t.base.election, found.after), found.option), t.tieBreakNote(reading{Outcome: found.after}), note)
	case s.tried == 0:
		return notApplicable("No ballot leaves room to raise an option.%s", note)
	case triedAll:
		finding, _ = proved("%s in any of the %s in which voters can move one up.%s", otherwise, counted(s.tried, "way"), note)
	}
	if s.inMatrix != nil {
		return judgedApart(finding, s.found.clarity), nil
	}
	return judgedApart(finding, s.found.clarity), s.found.recounted(ctx, &s.groupSearch)
}

// setback says how option x is overtaken in r, or is no longer the sole winner, or returns "".
func (t *checker) setback(r reading, x int) string {
	if t.clearOnly && !t.losesClearly(r, x) {
		return ""
	}
	if sole := []int{x}; slices.Equal(t.base.Winners(), sole) && !slices.Equal(r.Winners(), sole) {
		return fmt.Sprintf("costs it its sole win: first place goes to %s", t.names(r.Winners()))
	}
	for y := range r.Places {
		if t.base.Ahead(x, y) && r.Ahead(y, x) {
			return fmt.Sprintf("lets %s overtake it", t.name(y))
		}
	}
	return ""
}

// losesClearly reports whether x was the sole winner, and another option is in r.
func (t *checker) losesClearly(r reading, x int) bool {
	return t.base.Places[x] == 1 && differClearly(t.base.Outcome, r.Outcome)
}

// harm says how option x is worse off in r than in the base reading, or returns "".
func (t *checker) harm(r reading, x int) string {
	switch base := t.base; {
	case base.Places[x] == 1 && r.Places[x] > 1 && (!t.clearOnly || t.losesClearly(r, x)):
		return fmt.Sprintf("worsens its place from 1 to %d: first place goes to %s", r.Places[x], t.names(r.Winners()))
	case r.ranks != nil && r.ranks[x] > base.ranks[x]+tolerance:
		return fmt.Sprintf("worsens its rank-like rate from %s", fromTo(base.ranks[x], r.ranks[x]))
	case r.ranks == nil && r.fractions != nil && r.fractions[x] < base.fractions[x]-tolerance:
		return fmt.Sprintf("worsens its fraction-like rate from %s", fromTo(base.fractions[x], r.fractions[x]))
	case r.Places[x] > base.Places[x] && (!t.clearOnly || t.losesClearly(r, x)):
		return fmt.Sprintf("worsens its place from %d to %d", base.Places[x], r.Places[x])
	}
	return ""
}

// fromTo gives two different numbers with enough digits to tell them apart.
func fromTo(from, to float64) string {
	digits := 5
	for digits < 17 && fmt.Sprintf("%.*g", digits, from) == fmt.Sprintf("%.*g", digits, to) {
		digits++
	}
	return fmt.Sprintf("%.*g to %.*g", digits, from, digits, to)
}
