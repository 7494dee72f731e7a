// Package electorate has what the experiments on random elections share: the
// flags and the menu that choose a model, and the way to open an election.
package electorate

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"clc/engine/exact"
	"clc/profiles/generate"
	"clc/ui/internal/flags"
	"clc/ui/internal/words"
)

// Default returns the model to start from.
func Default(options, voters int) generate.Spec {
	return generate.Spec{Options: options, Voters: voters, Contagion: 0.1, Dispersion: 0.8}
}

// aboutModels follows [generate.Models].
var aboutModels = []string{
	"Each voter picks any ranking with equal chances.",
	"Every division of the voters among the rankings is as likely.",
	"Voters tend to copy earlier ones, and so form blocs.",
	"Voters scatter around the ranking A > B > C and so on.",
	"Options and voters stand in a square, and rank by distance.",
}

// ModelsHelp lists the models for a command's help.
func ModelsHelp() string {
	text := "The models:"
	for _, m := range generate.Models() {
		text += fmt.Sprintf("\n  %-8s %s", m, aboutModels[m])
	}
	return text
}

// parameter is one of a spec's fractional settings.
type parameter struct {
	name, about string
	most        float64
	value       *float64
	applies     bool
}

func parametersOf(s *generate.Spec) []parameter {
	return []parameter{
		{"truncation", "chance that a voter stops before the last option", 1, &s.Truncation, true},
		{"ties", "chance that an option is tied with the one before it", 1, &s.Ties, true},
		{"contagion", "for urn: how strongly voters copy; 0 is not at all", generate.MaxContagion, &s.Contagion, s.Model == generate.Urn},
		{"dispersion", "for mallows: 0 if all agree, 1 if any ranking is as likely", 1, &s.Dispersion, s.Model == generate.Mallows},
	}
}

// ParseFraction reads a number such as 0.25 or 1/4, from 0 to most.
func ParseFraction(text string, most float64) (float64, error) {
	number, err := exact.Parse(text)
	if err != nil || number.Sign() < 0 || number.Float64() > most {
		return 0, fmt.Errorf("use a number from 0 to %g", most)
	}
	return number.Float64(), nil
}

func (p parameter) set(text string) error {
	value, err := ParseFraction(text, p.most)
	if err == nil {
		*p.value = value
	}
	return err
}

// AddFlags gives a command the flags that fill in s, whose fields are the defaults.
func AddFlags(cmd *cobra.Command, s *generate.Spec, leastOptions, mostOptions int) {
	var names []string
	for _, m := range generate.Models() {
		names = append(names, m.String())
	}
	flags.Func(cmd, "model", "NAME", s.Model.String(), "how to draw the voters: "+words.Alternatives(names), func(text string) (err error) {
		s.Model, err = generate.ParseModel(text)
		if err != nil {
			return errors.New("use " + words.Alternatives(names))
		}
		return nil
	}, names...)
	flags.Count(cmd, &s.Options, "options", leastOptions, mostOptions, "number of options")
	flags.Count(cmd, &s.Voters, "voters", 1, generate.MaxVoters, "number of voters")
	for _, p := range parametersOf(s) {
		flags.Func(cmd, p.name, "X", fmt.Sprint(*p.value), p.about, p.set)
	}
}

// CheckFlags refuses flags that do not go together.
func CheckFlags(cmd *cobra.Command, s generate.Spec) error {
	for _, p := range parametersOf(&s) {
		if !p.applies && cmd.Flags().Changed(p.name) {
			return flags.Usagef("--%s does not apply to the model %s", p.name, s.Model)
		}
	}
	if err := s.Check(); err != nil {
		return flags.Usagef("%w", err)
	}
	return nil
}

// FlagsOf writes the flags that give s.
func FlagsOf(s generate.Spec) string {
	parts := []string{fmt.Sprintf("--model %s --options %d --voters %d", s.Model, s.Options, s.Voters)}
	for _, p := range parametersOf(&s) {
		isOptional := p.value == &s.Truncation || p.value == &s.Ties
		if p.applies && (*p.value != 0 || !isOptional) {
			parts = append(parts, fmt.Sprintf("--%s %g", p.name, *p.value))
		}
	}
	return strings.Join(parts, " ")
}
