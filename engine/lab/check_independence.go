package lab

import (
	"context"
	"fmt"
	"slices"

	"clc/profiles"
)

// Withdrawal is the result without one option. It names the options as the whole election does.
type Withdrawal struct {
	Option int
	// Places has 0 for the option that was withdrawn.
	Places []int
	// ChangesWinners is false if the option was the only winner. ChangesOrder is about the other options.
	ChangesWinners, ChangesOrder bool
}

// withdraw tries the independence of irrelevant alternatives, and keeps what each withdrawal does.
func (t *checker) withdraw(ctx context.Context) (Finding, error) {
	const mostWithdrawn = 30
	n := len(t.profile.Options)
	if n < 3 {
		return notApplicable("Without one option, there would be no pair left to compare.")
	}
	options := atMost(t.base.Order(), min(t.recounts, mostWithdrawn))
	finding, clearest := Finding{}, noFailure
	for _, x := range options {
		r, err := t.recountEdited(ctx, func(p *profiles.Profile) (*profiles.Profile, error) { return p.WithdrawOption(x), nil })
		if err != nil {
			return Finding{}, err
		}
		w := Withdrawal{Option: x, Places: slices.Insert(slices.Clone(r.Places), x, 0)}
		before := slices.DeleteFunc(t.base.Winners(), func(y int) bool { return y == x })
		after := r.Winners()
		for k, y := range after {
			after[k] = y + oneIf(y >= x)
		}
		effect, how := t.reordering(r, func(y int) int { return y - oneIf(y > x) }, x), inLowerPlaces
		w.ChangesWinners = len(before) > 0 && !slices.Equal(before, after)
		w.ChangesOrder = effect != "" || w.ChangesWinners
		if w.ChangesWinners {
			effect, how = fmt.Sprintf("first place goes from %s to %s", t.names(t.base.Winners()), t.names(after)), inATie
			if len(t.base.Winners())+len(after) == 2 && t.tieBreakNote(r) == "" {
				how = inTheWinner
			}
		}
		if t.withdrawals = append(t.withdrawals, w); w.ChangesOrder && how > clearest && (how == inTheWinner || !t.clearOnly) {
			finding, _ = fails(r.witness, "Without %s, %s, though no voter has changed their mind.%s", t.name(x), effect, t.tieBreakNote(r))
			clearest = how
		}
	}
	if clearest == noFailure {
		finding, _ = holds("%s withdrawn in turn, and the order of the others stayed the same.", t.whichOptions(options))
		finding.Proved = len(options) == n
	}
	return judgedApart(finding, clearest), nil
}

func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// reordering names a pair whose order differs in r, where each option y is same(y), or returns "". It passes over one option.
func (t *checker) reordering(r reading, same func(y int) int, passedOver int) string {
	for _, y := range t.base.Order() {
		for z := range t.profile.Options {
			if y == passedOver || z == passedOver {
				continue
			}
			switch before, after := t.base.Ahead(y, z), r.Ahead(same(y), same(z)); {
			case before && !after:
				return fmt.Sprintf("%s is no longer ahead of %s", t.name(y), t.name(z))
			case after && !before:
				return fmt.Sprintf("%s gets ahead of %s", t.name(y), t.name(z))
			}
		}
	}
	return ""
}
