package formattest

import (
	"errors"
	"strings"
	"testing"
	"unicode"

	"clc/profiles"
	"clc/profiles/formats"
)

// CheckAnyInput holds a reader to what it promises for any input at all.
func CheckAnyInput(t *testing.T, text string, options formats.Options) *profiles.Profile {
	const name = "x"
	p, info, err := TryRead(name, text, options)
	if err != nil {
		_, isFault := errors.AsType[*formats.Error](err)
		ask, isQuestion := errors.AsType[*formats.AmbiguityError](err)
		if !isFault && !isQuestion || isQuestion && len(ask.Choices) == 0 {
			t.Fatalf("an error without a place or choices: %v", err)
		}
		RequirePrintable(t, err.Error())
		return nil
	}
	RequirePrintable(t, info.Summary()+strings.Join(info.Warnings, ""))
	for _, a := range info.Assumptions {
		RequirePrintable(t, a.About)
		for _, reading := range a.Readings {
			RequirePrintable(t, reading.Label+reading.Flag)
		}
	}
	Must(t, p.Check())
	// Larger elections only slow the search.
	if scores, err := p.Scores(); err == nil && len(p.Options) <= 50 {
		_, streamed := CountOf(t, options, name, text)
		RequireSameScores(t, streamed, scores)
		return p
	}
	return nil
}

func RequirePrintable(t *testing.T, message string) {
	if strings.ContainsFunc(message, func(c rune) bool { return unicode.IsControl(c) && c != '\n' }) {
		t.Fatalf("a message has a control character: %q", message)
	}
}

func FuzzFormat(f *testing.F, format string, files ...string) {
	for _, file := range files {
		f.Add(Lunch(f, file))
	}
	f.Fuzz(func(t *testing.T, text string) { CheckAnyInput(t, text, formats.Options{Format: format}) })
}
