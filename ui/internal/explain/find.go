package explain

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"clc/profiles"
)

// Finder finds options by what a person types for them.
type Finder struct {
	options []profiles.Option
	// ids, names and tags are folded.
	ids, names, tags []string
	// numbers are the options' places in the list, from 1, before any was withdrawn.
	numbers []string
	// Numbered says that an option answers to its number.
	// None does if a number is some option's own name, as the two could be confused.
	Numbered bool
	// plain has the names without their accents, for a text that is typed without any.
	plain *Finder
}

// ListedOptions returns the options in their order on the ballot paper, with the withdrawn ones.
func ListedOptions(p *profiles.Profile) []profiles.Option {
	return p.Edited(func(e *profiles.Profile) { e.Ballots, e.Matrices = nil, nil }).AsCast().Options
}

// NewFinder returns a finder of an election's options, which have those names.
func NewFinder(p *profiles.Profile, names Names) Finder {
	f := Finder{options: p.Options}
	for k, option := range ListedOptions(p) {
		if !slices.Contains(p.Withdrawn, option) {
			f.numbers = append(f.numbers, strconv.Itoa(k+1))
		}
	}
	for x, option := range p.Options {
		f.ids, f.names, f.tags = append(f.ids, fold(option.ID)), append(f.names, fold(option.Name())), append(f.tags, fold(names.Tags[x]))
	}
	f.Numbered = true
	for x := range p.Options {
		isOtherNumber := func(name string) bool { return isNumeral(name) && name != f.numbers[x] }
		f.Numbered = f.Numbered && !isOtherNumber(f.ids[x]) && !isOtherNumber(f.tags[x])
	}
	plain := f
	plain.ids, plain.names, plain.tags = allWithoutAccents(f.ids), allWithoutAccents(f.names), allWithoutAccents(f.tags)
	f.plain = &plain
	return f
}

func withoutAccents(name string) string {
	return norm.NFC.String(strings.Map(func(r rune) rune {
		// Other marks, such as the vowels of Hindi, are no accents.
		if r >= '\u0300' && r <= '\u036f' {
			return -1
		}
		return r
	}, norm.NFD.String(name)))
}

func allWithoutAccents(names []string) []string {
	plain := make([]string, len(names))
	for x, name := range names {
		plain[x] = withoutAccents(name)
	}
	return plain
}

// suiting returns the finder for a text. One without accents may stand for a name with them, unless it is a whole name itself.
func (f Finder) suiting(text string) Finder {
	if typed := fold(text); f.plain != nil && typed == withoutAccents(typed) && !slices.Contains(f.ids, typed) && !slices.Contains(f.names, typed) {
		return *f.plain
	}
	return f
}

// Number returns the number that an option answers to.
func (f Finder) Number(option int) string { return f.numbers[option] }

func fold(name string) string { return profiles.FoldName(strings.Join(strings.Fields(name), " ")) }

func isNumeral(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

// Find returns the options that the text could stand for. It tries an ID, a
// name, a tag, a number, the start of one of the three, and the start of a later
// word. A start means one of the ranked options only if it fits no other.
func (f Finder) Find(text string, ranked []int) []int {
	f = f.suiting(text)
	if whole := f.whole(text); whole != nil {
		return whole
	}
	typed := fold(text)
	if typed == "" || isNumeral(typed) && !f.Numbered {
		return nil
	}
	// "Room 1" is not the start of "Room 12", but another room.
	starts := func(name string) bool {
		rest, found := strings.CutPrefix(name, typed)
		return found && (rest == "" || !isNumeral(typed[len(typed)-1:]) || !isNumeral(rest[:1]))
	}
	found := f.where(func(x int) bool { return f.atStart(x, starts) })
	if found == nil {
		found = f.where(func(x int) bool { return f.atLaterWord(x, starts) })
	}
	if left := without(found, ranked); len(left) > 0 {
		return left
	}
	return found
}

// Offer returns the options that are not ranked and that the text could become, the likeliest first.
func (f Finder) Offer(text string, ranked []int) []int {
	f, typed := f.suiting(text), fold(text)
	starts := func(name string) bool { return strings.HasPrefix(name, typed) }
	var offered []int
	for _, tier := range [][]int{
		f.whole(text),
		f.where(func(x int) bool { return f.atStart(x, starts) }),
		f.where(func(x int) bool { return f.atLaterWord(x, starts) }),
	} {
		offered = append(offered, without(tier, slices.Concat(offered, ranked))...)
	}
	return offered
}

// whole returns the options that the text names in full, or by number.
func (f Finder) whole(text string) []int {
	if found := f.where(func(x int) bool { return f.options[x].ID == text }); found != nil {
		return found
	}
	typed := fold(text)
	for _, names := range [][]string{f.ids, f.names, f.tags} {
		if found := f.where(func(x int) bool { return names[x] == typed }); found != nil {
			return found
		}
	}
	if x := slices.Index(f.numbers, strings.TrimLeft(typed, "0")); f.Numbered && x >= 0 {
		return []int{x}
	}
	return nil
}

func (f Finder) atStart(x int, test func(string) bool) bool {
	return test(f.tags[x]) || test(f.ids[x]) || test(f.names[x])
}

func (f Finder) atLaterWord(x int, test func(string) bool) bool {
	for _, name := range []string{f.ids[x], f.names[x]} {
		afterBreak := false
		for at, r := range name {
			if afterBreak && test(name[at:]) {
				return true
			}
			afterBreak = unicode.IsSpace(r) || unicode.In(r, unicode.Pd, unicode.Ps)
		}
	}
	return false
}

func (f Finder) where(test func(x int) bool) (found []int) {
	for x := range f.options {
		if test(x) {
			found = append(found, x)
		}
	}
	return found
}

func without(options, others []int) []int {
	return slices.DeleteFunc(slices.Clone(options), func(x int) bool { return slices.Contains(others, x) })
}
