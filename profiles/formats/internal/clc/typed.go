package clc

import (
	"clc/engine"
	"clc/profiles"
	"clc/profiles/formats/internal/scan"
)

// Typed is formats.Typed.
type Typed struct {
	Ballot  *profiles.Ballot
	Added   []profiles.Option
	Comment string
}

// ParseTyped is formats.ParseTyped.
func ParseTyped(p *profiles.Profile, text string, guess func(name string, ranked []int) (options []int, isNew bool)) (Typed, error) {
	if len(p.Options) > engine.MaxOptions {
		return Typed{}, &scan.Error{Column: 1, Cause: scan.ErrTooManyOptions.Error()}
	}
	r := newParser(p.Options, true).load(text)
	r.Profile.Scale = p.Scale
	r.Names.Guess = func(name string) ([]int, bool) { return guess(name, r.Ballot.Listed) }
	if err := r.readBallot(); err != nil {
		return Typed{}, err
	}
	if r.HasCutName {
		// A lone ballot has nowhere to put a warning.
		return Typed{}, r.Fail(`a name with "#" needs quotes, and a comment needs a space before it`)
	}
	added := append([]profiles.Option(nil), r.Names.Options[len(p.Options):]...)
	return Typed{r.Ballot.Copy(), added, commentText(string(r.Rest()))}, nil
}
