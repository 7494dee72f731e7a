package scan

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"clc/engine"
	"clc/profiles"
)

// MaxSpellings bounds the other spellings that are remembered.
const MaxSpellings = 4 * engine.MaxOptions

// ErrTooManyOptions says that a file is past [engine.MaxOptions].
var ErrTooManyOptions = fmt.Errorf("an election may have at most %s", Plural(engine.MaxOptions, "option"))

// Names finds options by name.
type Names struct {
	Options []profiles.Option
	// Closed makes an unknown name an error, not a new option.
	Closed    bool
	Spellings map[string]Spelling
	// ByKey holds the options under each NameKey.
	ByKey map[string][]int
	// Cache holds text that a reader has already found to mean an option, as it stands.
	Cache NameCache
	// Guess, if set, takes the place of Closed. It says which options an unknown name could stand for, or that it is a new one.
	Guess func(name string) (options []int, isNew bool)
}

// Spelling is a name that stands for an option.
type Spelling struct {
	Option int
	// Other says that it is not the option's own.
	Other bool
	// alias says that the file declares it, so that it is no typo.
	alias bool
}

// NamesOf returns the names of those options. If closed is set, it takes no others.
func NamesOf(options []profiles.Option, closed bool) Names {
	n := Names{Closed: closed}
	for _, option := range options {
		n.Add(option)
	}
	return n
}

// Add adds an option without any check, and returns its index.
func (n *Names) Add(option profiles.Option) int {
	if n.Spellings == nil {
		n.Spellings, n.ByKey = map[string]Spelling{}, map[string][]int{}
	}
	index, key := len(n.Options), NameKey(option.ID)
	n.Options = append(n.Options, option)
	n.Spellings[option.ID] = Spelling{Option: index}
	n.ByKey[key] = append(n.ByKey[key], index)
	return index
}

// AddAlias lets another name stand for an option, unless it is taken.
func (n *Names) AddAlias(name string, option int) {
	if _, taken := n.Spellings[name]; !taken {
		n.Spellings[name] = Spelling{Option: option, Other: true, alias: true}
	}
}

// Has reports whether an option has exactly that ID.
func (n *Names) Has(id string) bool {
	found, ok := n.Spellings[id]
	return ok && !found.Other
}

// Declare adds an option, even if another differs from it only in letter case.
func (n *Names) Declare(option profiles.Option) (int, error) {
	switch {
	case option.ID == "":
		return 0, errors.New("an option needs a name")
	case n.Has(option.ID):
		return 0, fmt.Errorf("the option %s is declared twice", Quote(option.ID))
	case len(n.Options) >= engine.MaxOptions:
		return 0, ErrTooManyOptions
	}
	return n.Add(option), nil
}

// DeclareNumbered adds an option that ballots know by its number, so that its
// name may be missing or taken.
func (n *Names) DeclareNumbered(name string) (int, error) {
	name = OneLine(name)
	if name == "" {
		name = fmt.Sprint("Option ", len(n.Options)+1)
	}
	return n.Declare(profiles.Option{ID: n.FreeID(name)})
}

// FreeID returns name, with a number after it if it is taken.
func (n *Names) FreeID(name string) string {
	id := name
	for k := 2; n.Has(id); k = max(k+1, len(n.Options)+1) {
		id = fmt.Sprintf("%s (%d)", name, k)
	}
	return id
}

// Find returns the option that a name stands for, which may be a new one.
func (n *Names) Find(name []byte) (Spelling, error) {
	if found, ok := n.Spellings[string(name)]; ok {
		return found, nil
	}
	switch matches := n.ByKey[NameKey(string(name))]; {
	case len(matches) == 1:
		found := Spelling{Option: matches[0], Other: true}
		if len(n.Spellings) < MaxSpellings {
			n.Spellings[string(name)] = found
		}
		return found, nil
	case len(matches) > 1:
		return Spelling{}, fmt.Errorf("%s could be %s or %s", Quote(name), Quote(n.Options[matches[0]].ID), Quote(n.Options[matches[1]].ID))
	case n.Guess != nil:
		if guessed, isNew := n.Guess(string(name)); !isNew {
			return n.onlyGuess(string(name), guessed)
		}
	case n.Closed:
		return Spelling{}, n.UnknownError(string(name))
	}
	option, err := n.Declare(profiles.Option{ID: string(name)})
	return Spelling{Option: option}, err
}

func (n *Names) onlyGuess(name string, guessed []int) (Spelling, error) {
	const mostNamed = 3
	switch len(guessed) {
	case 0:
		return Spelling{}, n.UnknownError(name)
	case 1:
		return Spelling{Option: guessed[0], Other: true, alias: true}, nil
	}
	var ids []string
	for _, option := range guessed[:min(len(guessed), mostNamed)] {
		ids = append(ids, Quote(n.Options[option].ID))
	}
	if len(guessed) > mostNamed {
		ids = append(ids, Plural(len(guessed)-mostNamed, "other"))
	}
	return Spelling{}, fmt.Errorf("%s could be %s or %s", Quote(name), strings.Join(ids[:len(ids)-1], ", "), ids[len(ids)-1])
}

// UnknownError returns the error for a name that is no option, with a likely cure.
func (n *Names) UnknownError(name string) error {
	if n.RunTogether(name) {
		return fmt.Errorf("unknown option %s; put > between options", Quote(name))
	}
	var names, ids []string
	for _, option := range n.Options {
		names, ids = append(names, option.ID, option.Name()), append(ids, option.ID)
	}
	if k := Nearest(name, names); k >= 0 {
		return fmt.Errorf("unknown option %s; did you mean %s?", Quote(name), Quote(ids[k/2]))
	}
	if len(ids) == 0 {
		return fmt.Errorf("unknown option %s", Quote(name))
	}
	return fmt.Errorf("unknown option %s; the options are %s", Quote(name), QuoteList(ids))
}

// RunTogether reports whether a name is really several options with a wrong separator.
func (n *Names) RunTogether(name string) bool {
	unknown := func(part string) bool { return len(n.ByKey[NameKey(part)]) == 0 }
	for _, separators := range []string{",;<>|→", ",;<>|→- \t\u00a0"} {
		if parts := SplitNames(name, separators); len(parts) > 1 && !slices.ContainsFunc(parts, unknown) {
			return true
		}
	}
	return false
}
