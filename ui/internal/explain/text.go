package explain

import (
	"fmt"
	"strconv"
	"strings"

	"clc/ui/internal/words"
)

// Text is prose whose options have yet to be named, because how much of a name
// fits, and in which colour, depends on where it is shown. [Names.Write] finishes it.
type Text string

// A mention of an option stands between two of these. No cleaned text has one.
const mentionMark = "\x00"

func textf(format string, arguments ...any) Text { return Text(fmt.Sprintf(format, arguments...)) }

// name mentions an option in a sentence.
func name(option int) string { return mentionMark + strconv.Itoa(option) + mentionMark }

// tag mentions an option where only its tag will do, as in a formula.
func tag(option int) string { return mentionMark + "t" + strconv.Itoa(option) + mentionMark }

func pair(x, y int) string { return tag(x) + "–" + tag(y) }

func mentions(options []int, mention func(option int) string) []string {
	all := make([]string, len(options))
	for k, option := range options {
		all[k] = mention(option)
	}
	return all
}

// mostListed is the number of names after which a sentence counts the rest.
const mostListed = 5

func list(options []int) string { return words.List(mentions(options, name), mostListed) }

// List names some options as a sentence does.
func List(options []int) Text { return Text(list(options)) }

// Tag names an option briefly.
func Tag(option int) Text { return Text(tag(option)) }

// Pair names the duel of two options.
func Pair(x, y int) Text { return Text(pair(x, y)) }

// Naming is how fully a [Text] names the options.
type Naming int

const (
	// ByTag uses only tags.
	ByTag Naming = iota
	// FirstInFull introduces each option by its name, and then uses the tag that the tables have.
	FirstInFull
	// ByName uses only names, as [Names.Brief] has them.
	ByName
	// InFull uses only names, with all their remarks.
	InFull
)

// longestIntroduction keeps a motion's whole wording out of a sentence about it.
const longestIntroduction = 32

// Write names the options in a text. paint, unless it is nil, styles each name.
func (n Names) Write(text Text, naming Naming, paint func(option int, name string) string) string {
	parts, introduced := strings.Split(string(text), mentionMark), map[int]bool{}
	for k := 1; k < len(parts); k += 2 {
		digits, onlyTag := strings.CutPrefix(parts[k], "t")
		option, _ := strconv.Atoi(digits)
		written := n.Tags[option]
		switch {
		case onlyTag, naming == ByTag:
		case naming == InFull:
			written = n.Name(option)
		case naming == ByName:
			written = n.Brief(option)
		case !introduced[option] && words.Width(n.Brief(option)) <= longestIntroduction:
			written, introduced[option] = n.Brief(option), true
			if !n.ShowsTag(option) {
				written += " (" + n.Tags[option] + ")"
			}
		}
		if paint != nil {
			written = paint(option, written)
		}
		parts[k] = written
	}
	return strings.Join(parts, "")
}

// Plain is [Names.Write] with full names and no styles.
func (n Names) Plain(text Text) string { return n.Write(text, InFull, nil) }
