package session

import (
	"cmp"

	"clc/profiles"
	"clc/ui/internal/explain"
)

// Baseline returns the count against which changes are marked, if any.
func (s *Session) Baseline() *explain.Counted {
	switch {
	case s.Pinned != nil:
		return s.Pinned
	case s.Preview != nil || s.Trial != nil:
		return cmp.Or(s.Settled(), s.sharedBaseline)
	}
	return s.previous
}

// Comparison matches the options of a count with those of the baseline.
type Comparison struct {
	*explain.Counted
	index map[string]int
	now   []profiles.Option
}

// Compare returns what count is to be compared with.
func (s *Session) Compare(count *explain.Counted) *Comparison {
	return &Comparison{Counted: s.Baseline(), now: count.Profile.Options}
}

// Was returns the baseline's index for an option, if it has that option.
func (c *Comparison) Was(option int) (int, bool) {
	if c.Counted == nil {
		return 0, false
	}
	then, id := c.Profile.Options, c.now[option].ID
	if option < len(then) && then[option].ID == id {
		return option, true
	}
	if c.index == nil {
		c.index = make(map[string]int, len(then))
		for k, o := range then {
			c.index[o.ID] = k
		}
	}
	was, ok := c.index[id]
	return was, ok
}

// ForgetChanges clears the marks of change and the pinned baseline.
func (s *Session) ForgetChanges() { s.previous, s.Pinned = nil, nil }
