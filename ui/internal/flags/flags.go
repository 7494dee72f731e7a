// Package flags adds command-line flags whose values are checked as they are
// read, so that a bad value is bad usage.
package flags

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"clc/engine/exact"
	"clc/ui/internal/words"
)

// UsageError is a command's complaint about its flags or arguments. It exits with 2.
type UsageError struct{ error }

// Usagef returns a [UsageError]. Any other error from a command exits with 1.
func Usagef(format string, args ...any) error { return UsageError{fmt.Errorf(format, args...)} }

// parsed implements pflag.Value.
type parsed struct {
	kind, text string
	accept     func(text string) error
}

func (f *parsed) String() string { return f.text }
func (f *parsed) Type() string   { return f.kind }

func (f *parsed) Set(text string) error {
	f.text = text
	return f.accept(text)
}

// Func adds a flag whose text goes to accept. The help shows kind after the
// flag's name, and standard as its default. The shell offers the completions.
func Func(cmd *cobra.Command, name, kind, standard, usage string, accept func(text string) error, completions ...string) {
	cmd.Flags().Var(&parsed{kind, standard, accept}, name, usage)
	// This fails only for a flag that is missing or already has completions.
	_ = cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(completions, cobra.ShellCompDirectiveNoFileComp))
}

// Choice adds a flag that takes one of the choices, in any letter case. What *value holds is the default.
func Choice(cmd *cobra.Command, value *string, name string, choices []string, usage string) {
	Func(cmd, name, "NAME", *value, usage+": "+words.Alternatives(choices), func(text string) error {
		*value = strings.ToLower(text)
		if !slices.Contains(choices, *value) {
			return errors.New("use " + words.Alternatives(choices))
		}
		return nil
	}, choices...)
}

// Number adds a flag that takes an exact number, such as 3, 2.5 or 1/3.
func Number(cmd *cobra.Command, name, usage string, accept func(exact.Number) error) {
	Func(cmd, name, "N", "", usage, func(text string) error {
		number, err := exact.Parse(text)
		if err != nil {
			return err
		}
		return accept(number)
	})
}

// Count adds a flag that takes a whole number from least to most. What *value holds is the default.
func Count(cmd *cobra.Command, value *int, name string, least, most int, usage string) {
	Func(cmd, name, "N", strconv.Itoa(*value), usage, func(text string) error {
		n, err := strconv.Atoi(text)
		if err != nil || n < least || n > most {
			return fmt.Errorf("use a whole number from %d to %d", least, most)
		}
		*value = n
		return nil
	})
}

// Seed adds --seed. What *seed holds is the default.
func Seed(cmd *cobra.Command, seed *uint64, usage string) {
	Func(cmd, "seed", "S", strconv.FormatUint(*seed, 10), usage, func(text string) (err error) {
		*seed, err = ParseSeed(text)
		return err
	})
}

// ParseSeed reads a seed of at most 53 bits, which is all that JSON readers keep of a number.
func ParseSeed(text string) (uint64, error) {
	seed, err := strconv.ParseUint(text, 10, 53)
	if err != nil {
		return 0, errors.New("a seed is a whole number up to 9007199254740991")
	}
	return seed, nil
}
