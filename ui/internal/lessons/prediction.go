package lessons

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"clc/engine/exact"
	"clc/profiles"
	"clc/ui/internal/words"
)

// prediction asks what will happen. The answer is one of some choices, a number or an order.
var prediction = kind{
	keys:      []string{"predict", "was", "choice", "answer", "because", "within", "see"},
	newReader: func(step *Step) kindReader { return &predictionReader{step: step} },
}

// maxChoices is the number of digit keys.
const maxChoices = 9

type predictionReader struct {
	*Question
	step *Step
	// within is how far a number may be from the answer and still be right.
	within    exact.Number
	hasWithin bool
}

func (p *predictionReader) set(f field) (err error) {
	if p.Question == nil && f.key != "predict" {
		return fmt.Errorf(`"%s:" follows a "predict:"`, f.key)
	}
	if p.Question == nil {
		p.Question = &Question{Line: f.line, Heading: "Your prediction", Verb: "predicted", Grade: p.grade}
		p.step.Question = p.Question
	}
	switch value := f.value(); f.key {
	case "predict":
		return p.Text.set(f)
	case "was":
		p.Was = words.Clean(value)
	case "choice":
		return p.addChoice(words.Clean(value))
	case "answer":
		return p.Answer.set(f)
	case "because":
		var claim Claim
		claim, err = parseClaim(value, f)
		p.Because = append(p.Because, claim)
	case "within":
		p.within, err = parseFigure(value)
		p.hasWithin = true
		if err != nil || p.within.Sign() < 0 {
			return fmt.Errorf("%.40q is not a number of 0 or more", value)
		}
	case "see":
		p.See, err = oneOf(value, Panes)
	}
	return err
}

func (p *predictionReader) addChoice(text string) error {
	switch {
	case text == "" || quotation.MatchString(text):
		return errors.New(`a choice is plain text; put the claim in "answer:" or "because:"`)
	case p.findChoice(text) >= 0:
		return fmt.Errorf("the choice %.40q is given twice", text)
	case len(p.Choices) == maxChoices:
		return fmt.Errorf("a prediction may have at most %d choices", maxChoices)
	}
	p.Choices = append(p.Choices, text)
	return nil
}

func (p *predictionReader) findChoice(text string) int {
	return slices.IndexFunc(p.Choices, func(choice string) bool { return profiles.FoldName(choice) == profiles.FoldName(text) })
}

func (p *predictionReader) finish() (line int, err error) { return p.Line, p.chooseForm() }

// chooseForm tells the form from the answer, and writes the answer as grade does.
func (p *predictionReader) chooseForm() error {
	answer := p.Answer.Words
	_, notNumber := parseFigure(answer)
	switch {
	case p.Text.Words == "" || answer == "":
		return errors.New(`a "predict:" needs a question, and an "answer:"`)
	case len(p.Choices) == 1:
		return errors.New("a prediction needs at least two choices, or none")
	case p.hasWithin && (len(p.Choices) > 0 || notNumber != nil):
		return errors.New(`"within:" is only for an answer that is a number`)
	case p.See == "result" && len(p.step.Checks) == 0:
		return errors.New(`"see: result" needs a "task:", so that the question is about a result that is yet to come`)
	case len(p.step.Solution) > 0 && len(p.step.Checks) == 0:
		return errors.New(`with "predict:", a "solve:" needs a "task:"`)
	case len(p.Choices) > 0:
		k := p.findChoice(answer)
		if k < 0 {
			return fmt.Errorf("the answer %.40q is not one of the choices", answer)
		}
		p.Form, p.Answer.Words = Chosen, p.Choices[k]
	case notNumber == nil:
		p.Form, p.Advice = Typed, "Type a number, and press enter."
		if !p.hasWithin {
			p.within = roundingOf(answer)
		}
		if !p.within.IsZero() {
			p.Advice += " It may be off by " + p.within.String() + "."
		}
	default:
		order, err := readOrder(answer, p.step.Election.Options)
		if err != nil {
			return fmt.Errorf(`without "choice:" lines the answer must be a number or an order such as "a > b = c": %w`, err)
		}
		p.Form, p.Heading, p.Answer.Words = Arranged, "Your prediction: the order, best first", order
	}
	return nil
}

// roundingOf returns how far a figure may be from the number that it was rounded from.
func roundingOf(figure string) exact.Number {
	_, decimals, isDecimal := strings.Cut(strings.TrimSuffix(figure, "%"), ".")
	if !isDecimal {
		return exact.Number{}
	}
	half, _ := exact.Parse("0." + strings.Repeat("0", len(decimals)) + "5")
	return half
}

func (p *predictionReader) grade(given string) (answer string, right bool, err error) {
	switch p.Form {
	case Typed:
		return p.gradeNumber(given)
	case Arranged:
		given, err = readOrder(given, p.step.Election.Options)
	}
	return given, given == p.Answer.Words, err
}

func (p *predictionReader) gradeNumber(given string) (answer string, right bool, err error) {
	const longest = 20
	number, err := parseFigure(strings.ReplaceAll(strings.ReplaceAll(given, " ", ""), ",", "."))
	if err != nil || len(given) > longest || len(number.String()) > 2*longest {
		return "", false, errors.New("type a number, such as 8, 2.5 or 7/3")
	}
	answer = number.String()
	if strings.HasSuffix(p.Answer.Words, "%") {
		answer += "%"
	}
	wanted, _ := parseFigure(p.Answer.Words)
	return answer, number.Sub(wanted).Abs().Cmp(p.within) <= 0, nil
}
