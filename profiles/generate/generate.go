// Package generate draws random elections from the usual models of social choice.
//
// The same [Spec] and seed give the same election on every machine. The random
// bits come from ChaCha8, no function of package math is called, and each
// product is rounded before it is added, so no processor can fuse the two.
//
// Start with [Spec], its [Model], and [Spec.Generate].
package generate

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"clc/engine"
	"clc/profiles"
)

// The limits of an election.
const (
	MaxOptions   = 1000
	MaxVoters    = 10_000_000
	MaxContagion = 1000
	// MaxMarks bounds options × voters for more than 7 options. There the
	// memory grows with the voters, who seldom vote alike.
	MaxMarks = 3_000_000
)

// Model is a way to draw the voters' rankings.
type Model int

// The models.
const (
	// ImpartialCulture has each voter choose among all rankings with equal chances.
	ImpartialCulture Model = iota
	// AnonymousCulture gives equal chances to each way of dividing the voters among the rankings.
	AnonymousCulture
	// Urn is the Pólya-Eggenberger model, in which voters tend to copy earlier ones.
	Urn
	// Mallows scatters the voters around the input order of the options.
	Mallows
	// Plane puts options and voters at random in a square, and each voter ranks by distance.
	Plane
)

type modelName struct{ id, title string }

var modelNames = []modelName{
	{"ic", "impartial culture"}, {"iac", "impartial anonymous culture"}, {"urn", "urn"}, {"mallows", "Mallows"}, {"plane", "plane"},
}

// Models lists the models.
func Models() []Model { return []Model{ImpartialCulture, AnonymousCulture, Urn, Mallows, Plane} }

func (m Model) names() modelName {
	if !slices.Contains(Models(), m) {
		invalid := fmt.Sprintf("invalid(%d)", int(m))
		return modelName{invalid, invalid}
	}
	return modelNames[m]
}

// String returns the name that [ParseModel] reads.
func (m Model) String() string { return m.names().id }

// Title returns the model's name in words.
func (m Model) Title() string { return m.names().title }

// ParseModel reads "ic", "iac", "urn", "mallows" or "plane".
func ParseModel(name string) (Model, error) {
	for _, m := range Models() {
		if strings.EqualFold(name, m.String()) {
			return m, nil
		}
	}
	return 0, fmt.Errorf("unknown model %q; use ic, iac, urn, mallows or plane", name)
}

// Spec says what kind of election to draw.
type Spec struct {
	Model           Model
	Options, Voters int
	// Contagion is for [Urn]: each ranking drawn goes back with Contagion × Options!
	// more copies of itself. 0 gives impartial culture.
	Contagion float64
	// Dispersion is for [Mallows]: each swap of neighbours away from the input
	// order multiplies a ranking's chance by it. 0 makes all agree, and 1 gives impartial culture.
	Dispersion float64
	// Truncation is the chance that a voter stops early, after 1 to Options−1 options.
	Truncation float64
	// Ties is the chance that a voter ties an option with the one before it.
	Ties float64
}

// Check reports the first thing that is past a limit.
func (s Spec) Check() error {
	switch {
	case !slices.Contains(Models(), s.Model):
		return fmt.Errorf("unknown model %s", s.Model)
	case s.Options < 1 || s.Options > MaxOptions:
		return fmt.Errorf("a random election takes 1 to %d options, not %d", MaxOptions, s.Options)
	case s.Voters < 1 || s.Voters > s.MostVoters():
		return fmt.Errorf("a random election like this takes 1 to %d voters, not %d", s.MostVoters(), s.Voters)
	}
	return cmp.Or(upTo("the contagion", s.Contagion, MaxContagion), upTo("the dispersion", s.Dispersion, 1),
		upTo("the chance of truncation", s.Truncation, 1), upTo("the chance of a tie", s.Ties, 1))
}

// MostVoters returns the limit on the voters for the spec's options.
func (s Spec) MostVoters() int {
	if s.Options <= maxListedOptions {
		return MaxVoters
	}
	return MaxMarks / s.Options
}

func upTo(what string, value, most float64) error {
	if !(value >= 0 && value <= most) {
		return fmt.Errorf("%s must lie between 0 and %g, not %g", what, most, value)
	}
	return nil
}

// Describe names the model and its settings, such as "Mallows, dispersion 0.8".
func (s Spec) Describe() string {
	text := s.Model.Title()
	add := func(applies bool, name string, value float64) {
		if applies {
			text += fmt.Sprintf(", %s %g", name, value)
		}
	}
	add(s.Model == Urn, "contagion", s.Contagion)
	add(s.Model == Mallows, "dispersion", s.Dispersion)
	add(s.Truncation > 0, "truncation", s.Truncation)
	add(s.Ties > 0, "ties", s.Ties)
	return text
}

// Generate returns the election of that seed, with its most common ballots first.
func (s Spec) Generate(seed uint64) (*profiles.Profile, error) {
	dealer, err := NewDealer(s)
	if err != nil {
		return nil, err
	}
	return inOrder(dealer.Deal(seed, 0)), nil
}

// GenerateCycle returns the first election of that seed in which every option
// loses some duel, so that the duels run in a cycle and none wins them all.
func (s Spec) GenerateCycle(ctx context.Context, seed uint64) (*profiles.Profile, error) {
	dealer, err := NewDealer(s)
	if err != nil {
		return nil, err
	}
	if s.Options < 3 || s.Voters < 3 {
		return nil, errors.New("a cycle needs at least 3 options and 3 voters")
	}
	const work, fewestTries, mostTries = 50_000_000, 5, 20_000
	tries := min(max(work/s.Voters/s.Options/s.Options, fewestTries), mostTries)
	for index := range tries {
		p := dealer.Deal(seed, index)
		scores, err := new(profiles.Counter).Scores(ctx, p)
		if err != nil {
			return nil, err
		}
		if everyOptionLoses(scores) {
			return inOrder(p), nil
		}
	}
	return nil, fmt.Errorf("no cycle came up in %d elections; try more options, fewer voters, another seed or another model", tries)
}

func everyOptionLoses(scores engine.Scores) bool {
	for x := range scores.Size() {
		loses := false
		for y := 0; y < scores.Size() && !loses; y++ {
			loses = scores.Votes.At(y, x).Cmp(scores.Votes.At(x, y)) > 0
		}
		if !loses {
			return false
		}
	}
	return true
}

func inOrder(p *profiles.Profile) *profiles.Profile {
	slices.SortFunc(p.Ballots, func(a, b *profiles.Ballot) int {
		return cmp.Or(b.Weight.Cmp(a.Weight), slices.CompareFunc(a.Ranking, b.Ranking, slices.Compare))
	})
	return p
}

// Options returns that many options, named A to Z, or C1, C2 and so on if there are more.
// In a sentence, a capital cannot be taken for the word "a".
func Options(count int) []profiles.Option {
	options := make([]profiles.Option, count)
	for x := range options {
		options[x].ID = string(rune('A' + x))
		if count > 26 {
			options[x].ID = fmt.Sprint("C", x+1)
		}
	}
	return options
}
