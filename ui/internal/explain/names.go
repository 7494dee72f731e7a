package explain

import (
	"slices"
	"strings"

	"clc/profiles"
	"clc/ui/internal/words"
)

// Names holds what to call each option. All of it is safe to show.
type Names struct {
	// Tags are short and distinct: the IDs, or the word that sets each name apart.
	Tags []string
	// Full are the names, or empty where the tag says it all.
	Full []string
	// brief has the names without their closing remarks, or is nil.
	brief []string
}

// NewNames names the options.
func NewNames(options []profiles.Option) Names {
	names := Names{Tags: tagsFor(options), Full: make([]string, len(options))}
	for k, option := range options {
		if name := words.Clean(option.Name()); name != names.Tags[k] {
			names.Full[k] = name
		}
	}
	names.brief = names.withoutBrackets()
	return names
}

// withoutBrackets returns the names without the remarks in brackets that end them, or nil if two would then be alike.
func (n Names) withoutBrackets() []string {
	brief := make([]string, len(n.Tags))
	for k, tag := range n.Tags {
		brief[k] = n.Name(k)
		if before, _, found := strings.Cut(brief[k], " ("); found && strings.HasSuffix(brief[k], ")") && strings.Contains(before, tag) {
			brief[k] = before
		}
	}
	if countDistinct(brief) < len(brief) {
		return nil
	}
	return brief
}

// Brief returns an option's name as a sentence has it: "Bob Kiss" for "Bob Kiss (Progressive)".
func (n Names) Brief(option int) string {
	if n.brief == nil {
		return n.Name(option)
	}
	return n.brief[option]
}

// Within returns each option's brief name cut to a width, or else its tag if two would then be alike.
func (n Names) Within(width int) []string {
	cut := make([]string, len(n.Tags))
	for x := range cut {
		if cut[x] = n.Brief(x); words.Width(cut[x]) > width && n.ShowsTag(x) && len(strings.Fields(cut[x])) < 4 {
			// The tag of a person's name is the surname.
			cut[x] = n.Tags[x]
		}
		cut[x] = words.Cut(cut[x], width)
	}
	if countDistinct(cut) < len(cut) {
		return n.Tags
	}
	return cut
}

// Quoting returns a way for [Names.Write] to put names in quotes, if some are worded as motions and would run into a sentence. Otherwise it is nil.
func (n Names) Quoting() func(option int, name string) string {
	for x := range n.Tags {
		if runsIntoASentence(n.Brief(x)) {
			return func(_ int, name string) string {
				if strings.Contains(name, " ") {
					return `"` + name + `"`
				}
				return name
			}
		}
	}
	return nil
}

func runsIntoASentence(name string) bool {
	const fewestPlainWords, fewestWordsWithAComma = 3, 4
	all := strings.Fields(name)
	isPhrase := len(all) >= fewestWordsWithAComma && strings.ContainsAny(name, ",:")
	return isPhrase || len(slices.DeleteFunc(all, func(word string) bool { return word[0] < 'a' || word[0] > 'z' })) >= fewestPlainWords
}

// Name returns an option's name, or its tag where that is all it has.
func (n Names) Name(option int) string {
	if n.Full[option] != "" {
		return n.Full[option]
	}
	return n.Tags[option]
}

// ShowsTag reports whether a reader would find the option's tag in its name.
func (n Names) ShowsTag(option int) bool {
	name, tag := n.Name(option), n.Tags[option]
	return words.Width(tag) > 2 && strings.Contains(name, tag) || slices.Contains(strings.Fields(name), tag)
}

// Label returns an option's name, after its tag unless the name shows that.
func (n Names) Label(option int) string {
	if n.ShowsTag(option) {
		return n.Name(option)
	}
	return n.Tags[option] + "  " + n.Full[option]
}

// List joins the tags of some options as a sentence does.
func (n Names) List(options []int) string {
	return words.List(mentions(options, func(option int) string { return n.Tags[option] }), 4)
}

// Ballot writes a ballot's opinion with tags, in at most that width.
func (n Names) Ballot(b *profiles.Ballot, width int) string {
	return words.Cut(n.Write(Opinion(b, width), ByTag, nil), width)
}

// Opinion writes what a ballot says. It stops once there is more than fits in that width.
func Opinion(b *profiles.Ballot, width int) Text {
	var parts []string
	for k, group := range b.Ranking[:min(len(b.Ranking), max(width, 1))] {
		if grades := b.Grades(); grades != nil {
			graded := func(x int) string { return tag(x) + ": " + Grade(grades[k]) }
			if parts = append(parts, strings.Join(mentions(group[:min(len(group), max(width, 1))], graded), ", ")); k > 0 {
				parts[k-1] += ","
			}
			continue
		}
		if b.HasCutoff && k == b.Approved {
			parts = append(parts, "/")
		} else if k > 0 {
			parts = append(parts, ">")
		}
		parts = append(parts, strings.Join(mentions(group[:min(len(group), max(width, 1))], tag), " = "))
	}
	if b.HasCutoff && b.Approved == len(b.Ranking) {
		parts = append(parts, "/")
	}
	if len(b.Relation) > 0 {
		parts = append(parts, relation(b.Relation))
	}
	if len(b.NoOpinion) > 0 {
		parts = append(parts, "?", strings.Join(mentions(b.NoOpinion, tag), ", "))
	}
	if len(parts) == 0 {
		return "(blank)"
	}
	return Text(strings.Join(parts, " "))
}

// Grade writes a grade for a terminal.
func Grade(g profiles.Grade) string {
	if g.Word != "" {
		return words.Clean(g.Word)
	}
	return words.Decimal(g.Value)
}

func relation(pairs []profiles.Pair) string {
	written := make([]string, len(pairs))
	for k, pair := range pairs {
		sign := " > "
		if pair.Tied {
			sign = " = "
		}
		written[k] = tag(pair.Over) + sign + tag(pair.Under)
	}
	return "{" + strings.Join(written, ", ") + "}"
}

// Over names the score of x over y.
func Over(x, y int) Text { return textf("%s over %s", tag(x), tag(y)) }
