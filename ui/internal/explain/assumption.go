package explain

import (
	"slices"

	"clc/ui/internal/words"
)

// Assumption is a question about a file that was given its usual answer. It opens every report.
type Assumption struct {
	About string `json:"about"`
	// Readings starts with the one that was counted.
	Readings []Reading `json:"readings"`
}

// Reading is one answer, with the flags that give it.
type Reading struct {
	Label string   `json:"label"`
	Flags []string `json:"flags"`
	// Typed is Flags as they are typed in a shell.
	Typed string `json:"-"`
	// Winners has the IDs of those who win under it. It is nil if the file was too large to count again.
	Winners []string `json:"winners,omitempty"`
}

// Heading says what was assumed, and whether that decides who wins.
func (a Assumption) Heading() string {
	own := slices.Sorted(slices.Values(a.Readings[0].Winners))
	changesWinner := slices.ContainsFunc(a.Readings, func(r Reading) bool {
		return r.Winners != nil && own != nil && !slices.Equal(slices.Sorted(slices.Values(r.Winners)), own)
	})
	if changesWinner {
		return "The winner depends on an assumption. " + words.Clean(a.About)
	}
	return "This result rests on an assumption. " + words.Clean(a.About)
}

// Sentences has one for each reading, with its flags at the end.
func (a Assumption) Sentences() (sentences []string) {
	for k, r := range a.Readings {
		sentences = append(sentences, a.Meaning(k)+" ("+words.Clean(r.Typed)+")")
	}
	return sentences
}

// Meaning says what the k-th reading is, and who wins under it.
func (a Assumption) Meaning(k int) string {
	const mostNamed = 3
	r, text := a.Readings[k], "Or: "
	if k == 0 {
		text = "Counted: "
	}
	text += r.Label + "."
	switch winners := words.List(r.Winners, mostNamed); {
	case len(r.Winners) == 1:
		text += " " + winners + " wins."
	case len(r.Winners) > 1:
		text += " " + winners + " tie."
	}
	return words.Clean(text)
}
