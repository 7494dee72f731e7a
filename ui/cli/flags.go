package cli

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/spf13/cobra"

	"clc/engine"
	"clc/engine/exact"
	"clc/profiles"
	"clc/profiles/formats"
	"clc/ui/internal/explain"
	"clc/ui/internal/flags"
)

func namesOf[T fmt.Stringer](values ...T) []string {
	names := make([]string, len(values))
	for k, value := range values {
		names[k] = value.String()
	}
	return names
}

// countingFlags say how to count. Each one that is given overrides the file's header.
type countingFlags struct {
	cmd                         *cobra.Command
	variant, unlisted, rankFrom string
	approval                    bool
	voters                      *exact.Number
	// electorate is voters, or the weight of the ballots if voters counts people whose ballots are weighted.
	electorate exact.Number
	withdrawn  []string
	decision   decisionFlags
}

func (f *countingFlags) register(cmd *cobra.Command) {
	f.cmd = cmd
	flags.Choice(cmd, &f.variant, "variant", namesOf(engine.Variants()...), "form of the method")
	flags.Choice(cmd, &f.unlisted, "unlisted", namesOf(profiles.UnlistedBelow, profiles.UnlistedUnknown), "what a ballot says of options it omits")
	cmd.Flags().BoolVar(&f.approval, "approval", false, "read each ballot as its approved options, tied")
	flags.Number(cmd, "voters", "size of the electorate, if some cast no ballot", func(voters exact.Number) error {
		if voters.Sign() <= 0 {
			return errors.New("there must be more than 0 voters")
		}
		f.voters, f.electorate = &voters, voters
		return nil
	})
	flags.Choice(cmd, &f.rankFrom, "rank-from", namesOf(engine.FromWins, engine.FromLosses), "formula of the rank-like rates")
	flags.Func(cmd, "withdraw", "OPTION", "", "count as if this option had not stood; may be repeated", func(name string) error {
		f.withdrawn = append(f.withdrawn, name)
		return nil
	})
}

// overrides returns the flags that change the tally.
func (f *countingFlags) overrides() formats.Overrides {
	var overrides formats.Overrides
	if f.voters != nil {
		overrides.Electorate = &f.electorate
	}
	if rule, err := profiles.ParseUnlisted(f.unlisted); err == nil {
		overrides.Unlisted = &rule
	}
	if f.cmd != nil && f.cmd.Flags().Changed("approval") {
		overrides.Approval = &f.approval
	}
	return overrides
}

// fitElectorate reads --voters as a number of people, if it is less than the weight of the ballots but enough for
// their number. It returns the weighting with that number.
func (f *countingFlags) fitElectorate(cast exact.Number, w explain.Weighting, mayBeWeighted bool) explain.Weighting {
	if f.voters == nil {
		return w
	}
	if f.electorate = *f.voters; mayBeWeighted && f.voters.Cmp(cast) < 0 && f.voters.Cmp(exact.Int(int64(w.Ballots))) >= 0 {
		f.electorate, w.IsWeighted, w.People = cast, true, *f.voters
	}
	return w
}

// withdraw finds the names among the options as they were cast, so that it can be done twice.
func (f *countingFlags) withdraw(p *profiles.Profile) (*profiles.Profile, error) {
	if len(f.withdrawn) == 0 {
		return p, nil
	}
	all := &profiles.Profile{Options: explain.ListedOptions(p)}
	threshold := f.decision.threshold(p, all)
	for _, name := range f.withdrawn {
		k, err := flags.FindOption(all, name)
		if err != nil {
			return nil, flags.Usagef("--withdraw: %w", err)
		}
		if threshold == all.Options[k].ID {
			return nil, flags.Usagef("--withdraw: %q is the threshold, and cannot be withdrawn", threshold)
		}
		if x := slices.Index(p.Options, all.Options[k]); x >= 0 {
			p = p.Withdraw(x)
		}
	}
	return p, nil
}

// arguments returns the flags that were given, as they would be typed. Options have their full IDs in p.
func (f *countingFlags) arguments(p *profiles.Profile) (list []string) {
	for _, setting := range [][2]string{{"--variant", f.variant}, {"--unlisted", f.unlisted}, {"--rank-from", f.rankFrom}} {
		if setting[1] != "" {
			list = append(list, setting[:]...)
		}
	}
	if f.cmd.Flags().Changed("approval") {
		list = append(list, "--approval="+strconv.FormatBool(f.approval))
	}
	if f.voters != nil {
		list = append(list, "--voters", f.voters.String())
	}
	if f.withdrawn != nil {
		for _, option := range p.Withdrawn {
			list = append(list, "--withdraw", option.ID)
		}
	}
	return append(list, f.decision.arguments(p)...)
}

// apply returns the profile with the settings that the flags give. A flag that
// was not given is empty, and so does not parse.
func (f *countingFlags) apply(p *profiles.Profile) (*profiles.Profile, error) {
	p, err := f.withdraw(p)
	if err != nil {
		return nil, err
	}
	set := f.overrides().Apply(p)
	if variant, err := engine.ParseVariant(f.variant); err == nil {
		set.Method.Variant = variant
	}
	if formula, err := engine.ParseRankFormula(f.rankFrom); err == nil {
		set.Method.RankFrom = formula
	}
	return set, f.decision.apply(set)
}

// adjust is apply for a file that is kept whole, with its warnings.
func (f *countingFlags) adjust(p *profiles.Profile) (*profiles.Profile, []string, error) {
	w := explain.WeightingOf(p)
	f.fitElectorate(p.Cast(), w, w.IsWeighted)
	adjusted, err := f.apply(p)
	return adjusted, f.warnings(len(p.Matrices) > 0), err
}

// warnings says which flags cannot apply to a file.
func (f *countingFlags) warnings(hasMatrix bool) []string {
	if hasMatrix && (f.approval || f.unlisted == profiles.UnlistedUnknown.String()) {
		return []string{"a matrix is counted already, so --approval and --unlisted leave it as it is"}
	}
	return nil
}
