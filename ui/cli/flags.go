package cli

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"clc/engine"
	"clc/engine/exact"
	"clc/profiles"
	"clc/profiles/formats"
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
		f.voters = &voters
		return nil
	})
	flags.Choice(cmd, &f.rankFrom, "rank-from", namesOf(engine.FromWins, engine.FromLosses), "formula of the rank-like rates")
}

// overrides returns the flags that change the tally.
func (f *countingFlags) overrides() formats.Overrides {
	overrides := formats.Overrides{Electorate: f.voters}
	if rule, err := profiles.ParseUnlisted(f.unlisted); err == nil {
		overrides.Unlisted = &rule
	}
	if f.cmd != nil && f.cmd.Flags().Changed("approval") {
		overrides.Approval = &f.approval
	}
	return overrides
}

// apply returns the profile with the settings that the flags give. A flag that
// was not given is empty, and so does not parse.
func (f *countingFlags) apply(p *profiles.Profile) *profiles.Profile {
	set := f.overrides().Apply(p)
	if variant, err := engine.ParseVariant(f.variant); err == nil {
		set.Method.Variant = variant
	}
	if formula, err := engine.ParseRankFormula(f.rankFrom); err == nil {
		set.Method.RankFrom = formula
	}
	return set
}

// adjust is apply for a file that is kept whole, with its warnings.
func (f *countingFlags) adjust(p *profiles.Profile) (*profiles.Profile, []string) {
	return f.apply(p), f.warnings(len(p.Matrices) > 0)
}

// warnings says which flags cannot apply to a file.
func (f *countingFlags) warnings(hasMatrix bool) []string {
	if hasMatrix && (f.approval || f.unlisted == profiles.UnlistedUnknown.String()) {
		return []string{"a matrix is counted already, so --approval and --unlisted leave it as it is"}
	}
	return nil
}
