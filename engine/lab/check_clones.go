package lab

import (
	"context"
	"fmt"
	"slices"

	"clc/engine"
	"clc/profiles"
)

// cloning is a way to add clones. Those ranked below their original help it
// under Borda, and those tied with it split its vote under plurality.
type cloning struct {
	copies int
	tied   bool
	phrase string
}

var clonings = []cloning{
	{1, false, "a clone just below %s"},
	{1, true, "a clone tied with %s"},
	{3, false, "three clones just below %s"},
}

// clone tries condition J. A change of winner is the best evidence, so it
// keeps looking for one after a lesser failure.
func (t *checker) clone(ctx context.Context) (Finding, error) {
	if len(t.profile.Options)+clonings[len(clonings)-1].copies > engine.MaxOptions {
		return notApplicable("Clones would take the election past the limit of %d options.", engine.MaxOptions)
	}
	options := atMost(t.base.Order(), min(t.recounts/len(clonings), 30))
	lesser, ways, told := Finding{}, clonings, "in three ways: once just below, once tied, and three times over"
	if t.method.NeedsGrades {
		ways, told = clonings[1:2], "with the same grades"
	}
	for _, how := range ways {
		for _, x := range options {
			r, err := t.recountEdited(ctx, func(p *profiles.Profile) (*profiles.Profile, error) { return how.apply(p, x) })
			if err != nil {
				return Finding{}, err
			}
			opening := "With " + fmt.Sprintf(how.phrase, t.name(x))
			before, after := t.base.Winners(), t.contracted(r.Winners(), x)
			if t.clearOnly && (len(before) > 1 || len(after) > 1 || t.tieBreakNote(r) != "") {
				continue
			}
			if !slices.Equal(before, after) {
				finding, err := fails(r.witness, "%s, the winner changes from %s to %s.%s", opening, t.names(before), t.names(after), t.tieBreakNote(r))
				return judgedApart(finding, inTheWinner), err
			}
			if fault := t.cloneFault(r, x); fault != "" && !t.clearOnly && lesser.Verdict != Fails {
				lesser, _ = fails(r.witness, "%s, %s.%s No clone that was tried changed the winner.", opening, fault, t.tieBreakNote(r))
			}
		}
	}
	if lesser.Verdict == Fails {
		return judgedApart(lesser, inLowerPlaces), nil
	}
	finding, err := holds("%s cloned in turn, %s. The clones stayed together, and the order stayed the same.",
		t.whichOptions(options), told)
	return judgedApart(finding, noFailure), err
}

func (t *checker) whichOptions(options []int) string {
	switch {
	case len(options) == len(t.profile.Options):
		return "Every option was"
	case len(options) == 1:
		return "The first-placed option was"
	}
	return fmt.Sprintf("The %d best-placed options were", len(options))
}

func (c cloning) apply(p *profiles.Profile, x int) (*profiles.Profile, error) {
	for range c.copies {
		cloned, err := p.CloneOption(x, cloneName(p, x))
		if err != nil {
			return nil, err
		}
		if c.tied {
			replacements := make([][]int, len(p.Options))
			for option := range replacements {
				replacements[option] = []int{option}
			}
			replacements[x] = []int{x, len(p.Options)}
			cloned.Ballots = make([]*profiles.Ballot, len(p.Ballots))
			for k, b := range p.Ballots {
				cloned.Ballots[k] = b.Renumbered(func(option int) []int { return replacements[option] })
			}
		}
		p = cloned
	}
	return p, nil
}

func cloneName(p *profiles.Profile, x int) profiles.Option {
	taken := map[string]bool{}
	for _, option := range p.Options {
		taken[profiles.FoldName(option.ID)] = true
	}
	for k := 2; ; k++ {
		if id := fmt.Sprintf("%s %d", p.Options[x].ID, k); !taken[profiles.FoldName(id)] {
			return profiles.Option{ID: id}
		}
	}
}

// contracted replaces the clones among some options by their original, x.
func (t *checker) contracted(options []int, x int) []int {
	for k, option := range options {
		if option >= len(t.profile.Options) {
			options[k] = x
		}
	}
	slices.Sort(options)
	return slices.Compact(options)
}

// cloneFault says how the order r, with clones of x, breaks the condition, or returns "".
func (t *checker) cloneFault(r reading, x int) string {
	n := len(t.profile.Options)
	if fault := t.reordering(r, identity, -1); fault != "" {
		return fault
	}
	for y := range n {
		for clone := n; clone < len(r.Places) && y != x; clone++ {
			if r.Ahead(y, clone) != r.Ahead(y, x) || r.Ahead(clone, y) != r.Ahead(x, y) {
				return fmt.Sprintf("%s is not placed alike against %s and against its clone", t.name(y), t.name(x))
			}
		}
	}
	return ""
}
