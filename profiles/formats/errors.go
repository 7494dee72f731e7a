package formats

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"clc/profiles/formats/internal/scan"
)

// Error is a fault in a file.
type Error struct {
	File string
	// Line and Column count from 1, and are 0 where they do not apply. Column
	// counts characters, or in a table its columns.
	Line, Column int
	Cause        string
}

// Error reads like `votes.clc:7:12: unknown option "piza"`.
func (e *Error) Error() string {
	var place []string
	if e.File != "" {
		place = append(place, e.File)
	}
	if e.Line > 0 {
		place = append(place, strconv.Itoa(e.Line))
		if e.Column > 0 {
			place = append(place, strconv.Itoa(e.Column))
		}
	}
	if len(place) == 0 {
		return e.Cause
	}
	return strings.Join(place, ":") + ": " + e.Cause
}

// AmbiguityError says that a file can be read in more than one way.
type AmbiguityError struct {
	File string
	// Question is what to ask the user.
	Question string
	Choices  []Choice
}

// Choice is one way to read an ambiguous file.
type Choice struct {
	Label string
	// Flag is how to say it on the command line, such as `--question "Lunch"`.
	Flag string
	// Options is what to read the file again with.
	Options Options
	// Arguments is Flag as a program passes it on, without the quotes for a shell.
	Arguments []string
}

// Error asks the question, and gives a line to each choice.
func (e *AmbiguityError) Error() string {
	width := 0
	for _, choice := range e.Choices {
		width = max(width, utf8.RuneCountInString(choice.Flag))
	}
	var message strings.Builder
	fmt.Fprintf(&message, "%s: %s", e.File, e.Question)
	for _, choice := range e.Choices {
		fmt.Fprintf(&message, "\n  %-*s  %s", width, choice.Flag, choice.Label)
	}
	return message.String()
}

// inFile turns a reader's error into this package's, with the file's name.
func inFile(name string, err error) error {
	if fault, ok := errors.AsType[*scan.Error](err); ok {
		return &Error{File: name, Line: fault.Line, Column: fault.Column, Cause: fault.Cause}
	}
	if ask, ok := errors.AsType[*scan.AmbiguityError](err); ok {
		return &AmbiguityError{File: name, Question: ask.Question, Choices: choicesOf(ask.Choices)}
	}
	return fmt.Errorf("%s: %w", name, err)
}

func choicesOf(found []scan.Choice) (choices []Choice) {
	for _, c := range found {
		choices = append(choices, Choice{c.Label, c.Flag, Options(c.Options), c.Arguments})
	}
	return choices
}
