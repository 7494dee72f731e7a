package editor

import (
	"slices"
	"strings"

	"clc/profiles"
	"clc/profiles/formats"
	"clc/ui/internal/explain"
)

// separators end a name in a ballot, unless they are quoted.
const separators = ">=~/?,:{}≻∼"

// completion is the name that is being typed, and the options that it could become.
type completion struct {
	// start is the index of the name's first character.
	start int
	name  string
	// isOpen says that a sign typed now would end a name, as it would not in quotes, a grade or a comment.
	isOpen bool
	// ranked are the options that come before it in a ranking.
	ranked  []int
	options []int
	// isChosen says that the user has picked the first of the options.
	isChosen bool
}

// complete offers options for the end of typed, leaving out those that the ballot already ranks.
func complete(typed []rune, finder explain.Finder) completion {
	var c completion
	nameUpTo := func(end int) string { return strings.Trim(string(typed[c.start:end]), ` "“”„`) }
	var quoted, braced, isGrade bool
	for k, r := range typed {
		switch {
		case strings.ContainsRune(`"“”„`, r):
			quoted = !quoted
		case quoted:
		case r == '#':
			return completion{}
		case strings.ContainsRune(separators, r):
			if r == ':' {
				// What came before was a weight, such as 1/3.
				c.ranked = nil
			} else if found := finder.Find(nameUpTo(k), c.ranked); len(found) == 1 && !braced {
				c.ranked = append(c.ranked, found[0])
			}
			braced = braced || r == '{'
			c.start, isGrade = k+1, braced && (r == ':' || r == '}')
		}
	}
	if isGrade {
		return completion{}
	}
	for c.start < len(typed) && typed[c.start] == ' ' {
		c.start++
	}
	c.name, c.isOpen = nameUpTo(len(typed)), !quoted
	c.options = finder.Offer(c.name, c.ranked)
	return c
}

func (c *completion) rotate(by int) {
	if n := len(c.options); n > 0 {
		first := (by + n) % n
		c.options, c.isChosen = slices.Concat(c.options[first:], c.options[:first]), true
	}
}

// spelling returns what to write for an option: its tag, unless that is cut short or would be read as another.
func (w *writer) spelling(x int) string {
	tag := w.names.Tags[x]
	if strings.ContainsAny(tag, "…\ufffd") || !slices.Equal(w.finder.Find(tag, nil), []int{x}) {
		return w.election.Options[x].ID
	}
	return tag
}

// format writes a ballot for editing.
func (w *writer) format(b *profiles.Ballot) string {
	options := make([]profiles.Option, len(w.election.Options))
	for x := range options {
		options[x].ID = w.spelling(x)
	}
	return b.Weight.String() + ": " + formats.FormatBallot(b, options)
}

// fillIn writes an option, and then more text, in place of the name that is being typed.
func (w *writer) fillIn(x int, then string) {
	text, name := []rune(w.field.Value()), []rune(formats.QuoteName(w.spelling(x))+then)
	before, after := text[:w.completion.start], text[w.field.Position():]
	// The limit is on what is typed, and must not cut a name short.
	w.field.CharLimit = max(w.field.CharLimit, len(before)+len(name)+len(after))
	w.field.SetValue(string(slices.Concat(before, name, after)))
	w.field.SetCursor(len(before) + len(name))
	w.read()
}

// meant returns the one option that the name at the end of the text stands for.
func (w *writer) meant() (option int, ok bool) {
	c := w.completion
	if !c.isOpen || !w.atEnd() || w.isConfirmed(c.name) {
		return 0, false
	}
	if c.isChosen {
		return c.options[0], true
	}
	if found := w.finder.Find(c.name, c.ranked); len(found) == 1 {
		return found[0], true
	}
	return 0, false
}

func (w *writer) atEnd() bool { return w.field.Position() == len([]rune(w.field.Value())) }
