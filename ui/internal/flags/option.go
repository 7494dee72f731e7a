package flags

import (
	"fmt"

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

// FindOption finds an option by its name, the short one that the screens show, its number, or a start that fits no other.
func FindOption(p *profiles.Profile, wanted string) (int, error) {
	names := explain.NewNames(p.Options)
	found := explain.NewFinder(p, names).Find(wanted, nil)
	switch len(found) {
	case 0:
		return 0, fmt.Errorf("the election has no option %q; it has %s", wanted, words.List(names.Tags, 12))
	case 1:
		return found[0], nil
	}
	return 0, fmt.Errorf("%q fits more than one option: %s", wanted, names.List(found))
}
