package editor

import (
	"slices"
	"strings"

	"clc/profiles"
	"clc/ui/internal/explain"
)

// separators end a name in a ballot, unless they are quoted.
const separators = ">=~/?,:{}≻∼"

// completion is the options that the name being typed could become.
type completion struct {
	// start is the index of the name's first character.
	start   int
	options []int
}

// complete offers options for the end of typed: those whose tag it is, then
// those whose ID it begins, then those with a word that it begins. Options
// that the ballot already ranks are left out.
func complete(typed []rune, options []profiles.Option, names explain.Names) completion {
	var c completion
	fold := func(name []rune) string { return profiles.FoldName(strings.Trim(string(name), ` "`)) }
	used, quoted := map[string]bool{}, false
	for k, r := range typed {
		if r == '"' {
			quoted = !quoted
		} else if !quoted && strings.ContainsRune(separators, r) {
			used[fold(typed[c.start:k])], c.start = r != ':', k+1
		}
	}
	if brace := slices.Index(typed, '{'); brace >= 0 {
		if clear(used); c.start > brace && (typed[c.start-1] == ':' || typed[c.start-1] == '}') {
			// A grade comes next, or nothing.
			return c
		}
	}
	for c.start < len(typed) && typed[c.start] == ' ' {
		c.start++
	}
	prefix := fold(typed[c.start:])
	var tiers [3][]int
	for k, option := range options {
		switch id := profiles.FoldName(option.ID); {
		case used[id]:
		case id == prefix:
			tiers[0] = slices.Insert(tiers[0], 0, k)
		case profiles.FoldName(names.Tags[k]) == prefix:
			tiers[0] = append(tiers[0], k)
		case strings.HasPrefix(id, prefix):
			tiers[1] = append(tiers[1], k)
		case strings.Contains(profiles.FoldName(" "+option.ID+" "+option.LongName), " "+prefix):
			tiers[2] = append(tiers[2], k)
		}
	}
	c.options = slices.Concat(tiers[:]...)
	return c
}

func (c *completion) rotate(by int) {
	if n := len(c.options); n > 0 {
		first := (by + n) % n
		c.options = slices.Concat(c.options[first:], c.options[:first])
	}
}
