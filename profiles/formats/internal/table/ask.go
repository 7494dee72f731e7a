package table

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/candidate"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/plan"
	"clc/profiles/formats/internal/table/read"
	"clc/profiles/formats/internal/table/sample"
)

const mostOffers = 8

// listing says how answers are listed.
type listing struct {
	// most is the length past which the list no longer spells out the questions that follow each answer.
	most int
	// countable gives each such question its first answer instead of leaving it open.
	countable bool
}

// offer is an answer with the plan that it leads to.
type offer struct {
	plan.Answer
	plan *plan.Plan
	// asksMore says that the answer leads to another question, of which plan is the first answer.
	asksMore bool
}

// ask returns the decision's question, or a fault if no answer reads the file.
func (s *source) ask(f *scan.File, d decision) error {
	// A question with one answer is none, if another follows it.
	for answers := likely(d.question.Answers); len(answers) == 1; answers = likely(d.question.Answers) {
		next := s.decide(answers[0].Options)
		if next.question == nil || next.question.Question == d.question.Question {
			break
		}
		d.question = next.question
	}
	choices, err := s.choices(f, s.offers(f.Options, plan.Doubt{Topic: d.question.Topic, Answers: likely(d.question.Answers)}, listing{most: mostOffers}))
	switch {
	case len(choices) == 0 && err == nil:
		return candidate.Refusal(d.table)
	case len(choices) == 0:
		return err
	}
	ask := &scan.AmbiguityError{Question: strings.ToLower(d.question.Question[:1]) + d.question.Question[1:], Choices: choices}
	if d.likelihood < candidate.Usual {
		ask.Question += " If no answer fits, the table may hold no ballots."
	}
	if d.plan == nil {
		ask.Question += unreadable(err)
	}
	return ask
}

// unreadable says why one of several votes is not on offer, if a fault is the reason.
func unreadable(err error) string {
	if fault, ok := errors.AsType[*scan.Error](err); ok {
		return fmt.Sprintf(" (One cannot be read: on line %d, %s.)", fault.Line, fault.Cause)
	}
	return ""
}

func likely(answers []plan.Answer) []plan.Answer {
	return sample.Filter(answers, func(a plan.Answer) bool { return !a.IsRemote })
}

// askAboutMark asks what a cell means that the plan does not explain. One that could only be a slip stays a fault.
func (s *source) askAboutMark(f *scan.File, p *plan.Plan, mark *read.MarkError) error {
	if !s.Complete {
		// The row with that cell has only just been added.
		s.forget()
	}
	t, _ := s.describe(f.Options)
	where := fmt.Sprintf("On line %d, column %s has %s.", mark.Fault.Line, plan.Letter(mark.Fault.Column-1), scan.Quote(mark.Text))
	doubt := plan.Doubt{Topic: plan.AboutDirection, Question: "are the numbers ranks or scores? " + where, Answers: []plan.Answer{
		t.Answer(plan.HighestIsBest, func(o *scan.Options) { o.HigherIsBetter = true }),
		t.Answer(plan.LowestIsBest, func(o *scan.Options) { o.LowerIsBetter = true }),
	}}
	words := []string{mark.Text}
	if !mark.IsNumber {
		if words = wordsAmongMarks(t, p); !slices.Contains(words, mark.Text) {
			return mark.Fault
		}
		doubt.Question = "what does " + scan.QuoteList(words) + " mean? " + where
		doubt.Answers = []plan.Answer{t.Answer("no opinion, so the option is compared with nothing", func(o *scan.Options) { o.NoOpinion = slices.Concat(o.NoOpinion, words) })}
	}
	if value := t.ValueOf(mark.Text).Value; value <= 0 || slices.Contains(sample.MissingCodes, value) {
		doubt.Answers = append(doubt.Answers, t.Answer("not ranked, so the option is last", func(o *scan.Options) { o.Unranked = append(o.Unranked, words...) }))
	}
	choices, _ := s.choicesOnHeld(f, s.offers(f.Options, doubt, listing{most: mostOffers}))
	if choices == nil {
		return mark.Fault
	}
	return &scan.AmbiguityError{Question: doubt.Question, Choices: choices}
}

// wordsAmongMarks returns the few words that stand where the plan expects marks.
func wordsAmongMarks(t *sample.Table, p *plan.Plan) []string {
	const most = 4
	ballots, _ := t.Marks(p)
	var words []string
	for _, u := range ballots.Uses() {
		if u.Kind == cell.Other && isWord(u.Text) {
			words = append(words, u.Text)
		}
	}
	if len(words) > most {
		return nil
	}
	return words
}

// isWord is false of a slip such as "x" or "3;2", of an address, and of a cell without a value.
func isWord(text string) bool {
	_, isBroken := cell.Fault(text)
	return len(text) > 1 && unicode.IsLetter([]rune(text)[0]) && !strings.ContainsAny(text, ";@") && !isBroken
}

// offers follows each answer to the plans that it can lead to, as long as those are few.
func (s *source) offers(given scan.Options, doubt plan.Doubt, list listing) (offers []offer) {
	var firsts []offer
	for _, a := range doubt.Answers {
		if found := s.follow(a, 0); len(found) > 0 && !slices.ContainsFunc(firsts, found[0].hasPlanOf) {
			offers = append(offers, found...)
			if !list.countable {
				found[0] = offer{a, found[0].plan, plan.Flags(found[0].Options) != plan.Flags(a.Options)}
			}
			firsts = append(firsts, found[0])
		}
	}
	if len(offers) > list.most {
		offers = firsts
	}
	var distinct []offer
	for _, o := range offers {
		if !slices.ContainsFunc(distinct, o.hasPlanOf) {
			distinct = append(distinct, s.shortest(given, o, doubt.Topic))
		}
	}
	return distinct
}

func (o offer) hasPlanOf(other offer) bool {
	return o.Options.Sheet == other.Options.Sheet && o.plan.Equal(other.plan)
}

func (s *source) follow(a plan.Answer, depth int) (offers []offer) {
	const deepest = 4
	if plan.Check(a.Options) != nil {
		return nil
	}
	switch d := s.decide(a.Options); {
	case d.fault != nil, d.plan == nil && a.Options.Question != "":
	case d.question == nil:
		return []offer{{Answer: a, plan: d.plan}}
	case depth < deepest:
		for _, next := range likely(d.question.Answers) {
			next.Label = strings.Trim(a.Label+"; "+next.Label, "; ")
			offers = append(offers, s.follow(next, depth+1)...)
		}
	}
	return offers
}

// shortest returns an offer without the added flags that change nothing, and that settle no doubt on its topic.
func (s *source) shortest(given scan.Options, o offer, topic plan.Topic) offer {
	for _, drop := range []func(*scan.Options){
		func(o *scan.Options) { o.Columns = given.Columns },
		func(o *scan.Options) { o.Separator = given.Separator },
		func(o *scan.Options) { o.Layout = given.Layout },
		func(o *scan.Options) {
			// The first rows of a long table may not show that column for what it is.
			if s.Complete {
				o.QuestionColumn = given.QuestionColumn
			}
		},
	} {
		shorter := o.Options
		drop(&shorter)
		if flags := plan.Flags(shorter); o.asksMore || flags == plan.Flags(o.Options) || flags == plan.Flags(given) {
			continue
		}
		if d := s.decide(shorter); d.question == nil && o.plan.Equal(d.plan) && !plan.HasDoubt(d.doubts, topic, plan.AboutLayout) {
			o.Options = shorter
		}
	}
	return o
}
