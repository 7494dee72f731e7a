package preview

import (
	"cmp"
	"errors"
	"fmt"

	"clc/profiles"
	"clc/profiles/formats"
	"clc/ui/internal/explain"
	"clc/ui/internal/report"
	"clc/ui/internal/words"
)

// Ballots returns at most that many of the first ballots, as a .clc file writes them.
func Ballots(p *profiles.Profile, most int) []string {
	ballots := []string{}
	for _, b := range p.Ballots[:min(len(p.Ballots), most)] {
		text := cmp.Or(formats.FormatBallot(b, p.Options), "(blank)")
		if b.Muted {
			text += " (muted)"
		}
		ballots = append(ballots, words.Clean(b.Weight.String()+": "+text))
	}
	return ballots
}

// Choices lists the answers to a question, each as its flags and what they mean.
func Choices(choices []formats.Choice, width int) []string {
	return report.AnswerLines(each(choices, func(c formats.Choice) report.Answer { return report.Answer{Flags: c.Flag, Meaning: c.Label} }), width)
}

// Assumption returns an assumption for a report, without its winners.
func Assumption(a formats.Assumption) explain.Assumption {
	return explain.Assumption{About: a.About, Readings: each(a.Readings, func(c formats.Choice) explain.Reading {
		return explain.Reading{Label: c.Label, Flags: c.Arguments, Typed: c.Flag}
	})}
}

// Problem says in a sentence what keeps a file from being counted, without its name.
func Problem(err error) string {
	if ask, ok := errors.AsType[*formats.AmbiguityError](err); ok {
		return words.Sentence(errors.New(ask.Question))
	}
	fault, ok := errors.AsType[*formats.Error](err)
	switch {
	case !ok:
		return words.Sentence(err)
	case fault.Line > 0:
		return words.Sentence(fmt.Errorf("line %d: %s", fault.Line, fault.Cause))
	}
	return words.Sentence(errors.New(fault.Cause))
}

// Answers returns the choices of a problem that is a question, or else nil.
func Answers(problem error) []formats.Choice {
	if ask, ok := errors.AsType[*formats.AmbiguityError](problem); ok {
		return ask.Choices
	}
	return nil
}
