package lessons

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"clc/engine/methods"
	"clc/profiles"
	"clc/profiles/examples"
	"clc/profiles/formats"
	"clc/ui/internal/words"
)

// Experiments names those that a lesson can show.
type Experiments struct {
	IDs []string
	// Renamed gives the present ID for a name that saved lessons may still use.
	Renamed map[string]string
}

// present returns the ID that a name stands for. The built-in lessons have no list, and use only present IDs.
func (e *Experiments) present(name string) string {
	if name = strings.ToLower(name); e != nil && e.Renamed[name] != "" {
		return e.Renamed[name]
	}
	return name
}

// Parse reads a lesson's text. If known is nil, any experiment may be named. An error is a [*formats.Error].
func Parse(name, text string, known *Experiments) (*Lesson, error) {
	fields, err := splitFields(name, text)
	if err != nil {
		return nil, err
	}
	p := parser{lesson: &Lesson{Name: name, File: name}}
	for _, f := range fields {
		f.experiments = known
		if err := p.set(f); err != nil {
			if located, ok := errors.AsType[*formats.Error](err); ok {
				return nil, &formats.Error{File: name, Line: f.line + max(located.Line-1, 0), Column: located.Column, Cause: located.Cause}
			}
			return nil, &formats.Error{File: name, Line: f.line, Cause: err.Error()}
		}
	}
	if p.lesson.Title == "" || len(p.steps) == 0 {
		return nil, &formats.Error{File: name, Cause: `a lesson needs a "lesson:" line with its title, and at least one "step:"`}
	}
	for _, step := range p.steps {
		if line, err := step.finish(); err != nil {
			return nil, &formats.Error{File: name, Line: line, Cause: err.Error()}
		}
		p.lesson.Steps = append(p.lesson.Steps, step.Step)
	}
	p.lesson.ID = "file: " + p.lesson.Title
	return p.lesson, nil
}

type parser struct {
	lesson *Lesson
	steps  []*stepReader
}

func (p *parser) set(f field) error {
	switch {
	case f.key == "step":
		step := Step{Title: words.Clean(f.value()), Line: f.line, Y: 1}
		if len(p.steps) > 0 {
			last := p.steps[len(p.steps)-1]
			step.Election, step.Stage = last.Election, last.Stage
		}
		p.steps = append(p.steps, &stepReader{Step: step, readers: make([]kindReader, len(kinds))})
	case len(p.steps) > 0:
		return p.steps[len(p.steps)-1].set(f)
	case f.key == "lesson":
		p.lesson.Title = words.Clean(f.value())
	case f.key == "part":
		p.lesson.Part = words.Clean(f.value())
	case f.key == "about":
		p.lesson.About = words.Clean(f.value())
	default:
		return fmt.Errorf(`unknown key %q; before the first "step:" come "lesson:", "part:" and "about:"`, f.key)
	}
	return nil
}

// stepReader reads the keys that every step has, and hands the others to their kind.
type stepReader struct {
	Step
	// readers follows kinds. It has nil for those that the step does not use.
	readers []kindReader
}

var commonKeys = []string{"election", "stage", "pane", "show", "cell", "ballot", "say", "hint", "done"}

func (s *stepReader) set(f field) (err error) {
	value := f.value()
	switch f.key {
	case "election":
		if s.Own != nil {
			return errors.New(`"own:" comes after "election:"`)
		}
		s.Election, err = readElection(f)
		s.X, s.Y, s.Ballot = 0, 1, 0
	case "stage":
		number, rest, _ := strings.Cut(value, " ")
		if s.Stage, err = ordinal(number, 8, "stage"); rest != "" && rest != "input" {
			err = errors.New(`only "input" may follow the stage's number`)
		}
		s.Input = rest != ""
	case "pane":
		value, s.Zoomed = strings.CutSuffix(value, " zoom")
		s.Pane, err = oneOf(value, Panes)
	case "show":
		err = s.setShow(value, f.experiments)
	case "cell":
		err = s.setCell(value)
	case "ballot":
		if s.Election == nil {
			return errNoElection
		}
		s.Ballot, err = ordinal(value, len(s.Election.Ballots), "ballot")
	case "say":
		err = s.Say.set(f)
	case "hint":
		err = s.Hint.set(f)
	case "done":
		err = s.Done.set(f)
	default:
		err = s.setOfKind(f)
	}
	return err
}

func (s *stepReader) setOfKind(f field) error {
	known := commonKeys
	for k, kind := range kinds {
		if !slices.Contains(kind.keys, f.key) {
			known = slices.Concat(known, kind.keys)
			continue
		}
		if s.readers[k] == nil {
			s.readers[k] = kind.newReader(&s.Step)
		}
		asked := s.Question
		if err := s.readers[k].set(f); err != nil || asked == nil || s.Question == asked {
			return err
		}
		return errors.New("a step can ask only one question")
	}
	return fmt.Errorf("unknown key %q; a step has %s", f.key, words.List(known, len(known)))
}

func (s *stepReader) finish() (line int, err error) {
	if s.Election == nil {
		return s.Line, errNoElection
	}
	for _, reader := range s.readers {
		if reader == nil {
			continue
		}
		if line, err := reader.finish(); err != nil {
			return line, err
		}
	}
	if s.Say.Words == "" && s.Task.Words == "" && s.Question == nil {
		return s.Line, errors.New(`a step needs a "say:", a "predict:" or a "task:"`)
	}
	return 0, nil
}

var (
	errNoElection = errors.New(`the first step needs an "election:", before anything that points into it`)
	quotation     = regexp.MustCompile(`\{[^{}]*\}`)
)

// set takes prose, and the claims that it has in braces.
func (text *Text) set(f field) error {
	if text.Words != "" {
		return fmt.Errorf("%q is given twice; indent a line to continue the text", f.key)
	}
	var failure error
	text.Words = words.Clean(quotation.ReplaceAllStringFunc(f.value(), func(quoted string) string {
		claim, err := parseClaim(quoted[1:len(quoted)-1], f)
		if err != nil {
			failure = err
		}
		text.Quotes = append(text.Quotes, claim)
		return claim.right.text
	}))
	return failure
}

func (s *Step) setShow(value string, known *Experiments) (err error) {
	s.Show, s.Against, _ = strings.Cut(value, " ")
	if s.Show = known.present(s.Show); known != nil {
		_, err = oneOf(s.Show, known.IDs)
	}
	if err == nil && s.Against != "" {
		_, err = methods.Find(s.Against)
	}
	return err
}

func (s *Step) setCell(value string) error {
	if s.Election == nil {
		return errNoElection
	}
	options, err := findOptions(s.Election, value)
	switch {
	case err != nil:
		return err
	case len(options) == 1 && options[0] == 1:
		s.X, s.Y = 1, 0
	case len(options) == 1:
		s.X, s.Y = options[0], 1
	case len(options) == 2 && options[0] != options[1]:
		s.X, s.Y = options[0], options[1]
	default:
		return errors.New("a cell is one option, or two different ones with a comma between them")
	}
	return nil
}

func readElection(f field) (*profiles.Profile, error) {
	if name := strings.TrimSpace(f.lines[0]); name != "" {
		example, ok := examples.Find(name)
		if !ok || f.value() != name {
			return nil, fmt.Errorf("there is no example %.40q; name one, or write the election on indented lines below", f.value())
		}
		return example.Profile(), nil
	}
	p, _, err := formats.Read(context.Background(), "", strings.NewReader(strings.Join(f.lines, "\n")), formats.Options{Format: "clc"})
	return p, err
}

func ordinal(text string, most int, what string) (int, error) {
	n, err := strconv.Atoi(text)
	if err != nil || n < 1 || n > most {
		return 0, fmt.Errorf("the %s must be a number from 1 to %d", what, most)
	}
	return n - 1, nil
}

func oneOf(text string, choices []string) (string, error) {
	if text = strings.ToLower(text); !slices.Contains(choices, text) {
		return "", fmt.Errorf("%q is not one of %s", text, strings.Join(choices, ", "))
	}
	return text, nil
}

// findOptions reads options with commas between them.
func findOptions(p *profiles.Profile, list string) ([]int, error) {
	var found []int
	for name := range strings.SplitSeq(list, ",") {
		name = strings.TrimSpace(name)
		k := slices.IndexFunc(p.Options, func(o profiles.Option) bool { return profiles.FoldName(o.ID) == profiles.FoldName(name) })
		if k < 0 {
			return nil, fmt.Errorf("the election has no option %q", name)
		}
		found = append(found, k)
	}
	return found, nil
}
