package formattest

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"clc/profiles/formats"
)

// CheckChoices takes the flag of each choice, then the digest that it leads to.
func CheckChoices(t *testing.T, name, text string, options formats.Options, want ...string) {
	t.Helper()
	_, _, err := TryRead(name, text, options)
	ask, ok := errors.AsType[*formats.AmbiguityError](err)
	if !ok || ask.File != name || 2*len(ask.Choices) != len(want) {
		t.Errorf("%.80q: got %v, want %d choices", text, err, len(want)/2)
		return
	}
	for k, choice := range ask.Choices {
		p, _ := MustRead(t, name, text, choice.Options)
		if choice.Flag != want[2*k] || Digest(p) != want[2*k+1] || !strings.Contains(err.Error(), choice.Flag) {
			t.Errorf("%.80q: %s gives %s\nwant %s to give %s", text, choice.Flag, Digest(p), want[2*k], want[2*k+1])
		}
	}
}

// CheckOffers is [CheckChoices] for a question that has other answers beside those.
func CheckOffers(t *testing.T, name, text string, options formats.Options, want ...string) {
	t.Helper()
	_, _, err := TryRead(name, text, options)
	ask, ok := errors.AsType[*formats.AmbiguityError](err)
	for pair := range slices.Chunk(want, 2) {
		if !ok || !slices.ContainsFunc(ask.Choices, func(choice formats.Choice) bool {
			p, _ := MustRead(t, name, text, choice.Options)
			return choice.Flag == pair[0] && Digest(p) == pair[1]
		}) {
			t.Errorf("%.80q: got %v\nwant %s to give %s", text, err, pair[0], pair[1])
		}
	}
}

// ReadCase is a file, the digest of its election, and a part of each of its warnings.
// It is an alias so that a table of cases needs no field names.
type ReadCase = struct {
	About, Name, Text, Want string
	Warnings                []string
}

func CheckReads(t *testing.T, options formats.Options, cases []ReadCase) {
	for _, c := range cases {
		t.Run(c.About, func(t *testing.T) {
			p, info := MustRead(t, c.Name, c.Text, options)
			if got := Digest(p); got != c.Want {
				t.Errorf("\n got %s\nwant %s", got, c.Want)
			}
			same := len(info.Warnings) == len(c.Warnings)
			for k := 0; same && k < len(c.Warnings); k++ {
				same = strings.Contains(info.Warnings[k], c.Warnings[k])
			}
			if !same {
				t.Errorf("warnings %q, want %q", info.Warnings, c.Warnings)
			}
			_, streamed := CountOf(t, options, c.Name, c.Text)
			RequireSameScores(t, streamed, ScoresOf(t, p))
		})
	}
}

func Says(parts ...string) []string { return parts }

// CheckFaults takes, for each file, the start of its error up to the colon after
// its name, and a part of the cause.
func CheckFaults(t *testing.T, cases [][3]string) {
	t.Helper()
	for _, c := range cases {
		text, place, cause := c[0], c[1], c[2]
		name, _, _ := strings.Cut(place, ":")
		_, _, err := TryRead(name, text, formats.Options{})
		if _, ok := errors.AsType[*formats.Error](err); !ok || !strings.HasPrefix(err.Error(), place+": ") || !strings.Contains(err.Error(), cause) {
			t.Errorf("%.80q\n got %v\nwant %s: …%s…", text, err, place, cause)
		}
	}
}
