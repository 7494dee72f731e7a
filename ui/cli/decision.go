package cli

import (
	"strconv"

	"github.com/spf13/cobra"

	"clc/engine"
	"clc/profiles"
	"clc/ui/internal/flags"
)

// decisionFlags say what the result is for. Each one that is given overrides the file's header.
type decisionFlags struct{ given profiles.Decision }

func (f *decisionFlags) register(cmd *cobra.Command) {
	flags.Count(cmd, &f.given.Shortlist, "shortlist", 0, engine.MaxOptions, "pick the best N options")
	flags.Func(cmd, "threshold", "OPTION", "", "pick only options that come ahead of this one", func(name string) error {
		f.given.Threshold = name
		return nil
	})
	flags.Func(cmd, "divide", "AMOUNT", "", "divide this by the shares: 12 into ones, 500.00 into cents", func(text string) (err error) {
		f.given.Divide, err = profiles.ParseAmount(text)
		return err
	})
}

// threshold returns the ID of the threshold that p will have. all has its options and the withdrawn ones.
func (f *decisionFlags) threshold(p, all *profiles.Profile) string {
	if x, err := flags.FindOption(all, f.given.Threshold); err == nil {
		return all.Options[x].ID
	}
	return p.Decision.Threshold
}

// apply writes into p.
func (f *decisionFlags) apply(p *profiles.Profile) error {
	if f.given.Shortlist > 0 {
		p.Decision.Shortlist = f.given.Shortlist
	}
	if f.given.Divide.Units > 0 {
		p.Decision.Divide = f.given.Divide
	}
	if f.given.Threshold != "" {
		x, err := flags.FindOption(p, f.given.Threshold)
		if err != nil {
			return flags.Usagef("--threshold: %w", err)
		}
		p.Decision.Threshold = p.Options[x].ID
	}
	return nil
}

// arguments returns the flags that were given, with the threshold's full ID.
func (f *decisionFlags) arguments(p *profiles.Profile) (list []string) {
	if f.given.Shortlist > 0 {
		list = append(list, "--shortlist", strconv.Itoa(f.given.Shortlist))
	}
	if f.given.Threshold != "" {
		list = append(list, "--threshold", p.Decision.Threshold)
	}
	if f.given.Divide.Units > 0 {
		list = append(list, "--divide", f.given.Divide.String())
	}
	return list
}
