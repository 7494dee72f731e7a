package flags

import (
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"clc/profiles"
	"clc/ui/internal/explain"
	"clc/ui/internal/words"
)

// Option adds a flag that names an option. The function that it returns finds that in an election.
func Option(cmd *cobra.Command, name, usage string) func(*profiles.Profile) (option int, isGiven bool, err error) {
	wanted := ""
	Func(cmd, name, "OPTION", "", usage, func(text string) error {
		wanted = text
		return nil
	})
	return func(p *profiles.Profile) (int, bool, error) {
		if wanted == "" {
			return 0, false, nil
		}
		option, err := FindOption(p, wanted)
		if err != nil {
			err = Usagef("--%s: %w", name, err)
		}
		return option, true, err
	}
}

// FindOption finds an option by its ID, or in any letter case by its name or the short one that the screens show.
func FindOption(p *profiles.Profile, wanted string) (int, error) {
	tags := explain.NewNames(p.Options).Tags
	isWanted := func(text string) bool { return profiles.FoldName(text) == profiles.FoldName(wanted) }
	for _, at := range []int{
		slices.IndexFunc(p.Options, func(o profiles.Option) bool { return o.ID == wanted }),
		slices.IndexFunc(p.Options, func(o profiles.Option) bool { return isWanted(o.ID) || isWanted(o.Name()) }),
		slices.IndexFunc(tags, isWanted),
	} {
		if at >= 0 {
			return at, nil
		}
	}
	return 0, fmt.Errorf("the election has no option %q; it has %s", wanted, words.List(tags, 12))
}
