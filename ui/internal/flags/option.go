package flags

import (
	"slices"

	"github.com/spf13/cobra"

	"clc/profiles"
	"clc/ui/internal/explain"
	"clc/ui/internal/words"
)

// Option adds a flag that names an option. The function that it returns finds that in an
// election: by its ID, or in any letter case by its name or the short one that the screens show.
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
		tags := explain.NewNames(p.Options).Tags
		isWanted := func(text string) bool { return profiles.FoldName(text) == profiles.FoldName(wanted) }
		for _, at := range []int{
			slices.IndexFunc(p.Options, func(o profiles.Option) bool { return o.ID == wanted }),
			slices.IndexFunc(p.Options, func(o profiles.Option) bool { return isWanted(o.ID) || isWanted(o.LongName) }),
			slices.IndexFunc(tags, isWanted),
		} {
			if at >= 0 {
				return at, true, nil
			}
		}
		return 0, true, Usagef("--%s: there is no option %q; there are %s", name, wanted, words.List(tags, 12))
	}
}
