package flags

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"clc/engine/methods"
	"clc/profiles"
)

func methodIDs() []string {
	var ids []string
	for _, m := range append(methods.Catalog(), methods.ByGrades()...) {
		ids = append(ids, m.ID)
	}
	return ids
}

// Method adds a flag that names a method. The function returned gives it, or nil if the flag was not given.
func Method(cmd *cobra.Command, name, usage string) func() *methods.Method {
	var id string
	Choice(cmd, &id, name, methodIDs(), usage)
	return func() *methods.Method {
		if m, err := methods.Find(id); err == nil {
			return &m
		}
		return nil
	}
}

// Methods adds a flag that takes methods with commas between them, or "all".
// The function returned gives each once, or nil if the flag was not given. Its election decides what "all" is.
func Methods(cmd *cobra.Command, name, usage string) func(*profiles.Profile) []methods.Method {
	var chosen []methods.Method
	var isAll bool
	accept := func(text string) (err error) {
		chosen, err = methods.ParseList(text)
		isAll = strings.EqualFold(strings.TrimSpace(text), "all")
		return err
	}
	cmd.Flags().Var(&parsed{"LIST", "", accept}, name, usage+": all, or some of "+strings.Join(methodIDs(), ", "))
	// This fails only for a flag that is missing or already has completions.
	_ = cmd.RegisterFlagCompletionFunc(name, completeMethods)
	return func(p *profiles.Profile) []methods.Method {
		if isAll {
			return methods.For(p, chosen)
		}
		return chosen
	}
}

// completeMethods completes the last method of a list, and offers none twice.
func completeMethods(_ *cobra.Command, _ []string, typed string) (offers []cobra.Completion, _ cobra.ShellCompDirective) {
	before, ids := typed[:strings.LastIndex(typed, ",")+1], methodIDs()
	if before == "" {
		ids = append(ids, "all")
	}
	for _, id := range ids {
		if strings.HasPrefix(before+id, typed) && !slices.Contains(strings.Split(before, ","), id) {
			offers = append(offers, before+id)
		}
	}
	return offers, cobra.ShellCompDirectiveNoFileComp | cobra.ShellCompDirectiveNoSpace
}
