package table

import (
	"cmp"
	"errors"
	"slices"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/sheet"
	"clc/profiles/formats/internal/table/candidate"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/plan"
)

// page is a sheet of a workbook, with the decision on its first rows.
type page struct {
	index int
	*source
	decision
}

// ReadBook reads the sheet that was asked for, or the one that likeliest has the votes.
func ReadBook(f *scan.File, book sheet.Book) error {
	names, wanted := book.Sheets(), f.Options.Sheet
	picked := -1
	if wanted != "" {
		picked = plan.Pick(wanted, names)
	}
	var pages []page
	for k, name := range names {
		if k == picked || picked < 0 && !book.Hidden(name) {
			s := newSource(book.Rows(name), 0)
			if s.Err() != nil {
				return s.Err()
			}
			pages = append(pages, page{index: k, source: s})
		}
	}
	for k := range pages {
		pages[k].Remarks = remarksAround(pages, k, names)
		pages[k].decision = pages[k].firstDecision(f.Options)
	}
	if len(pages) == 0 {
		return &scan.Error{Line: 1, Column: 1, Cause: "found no votes: the workbook has no visible sheet"}
	}
	if preview := f.Table.Preview; preview != nil {
		preview.Sheets = names
	}
	chosen := slices.MaxFunc(pages, func(a, b page) int { return len(a.table.Header.Columns) - len(b.table.Header.Columns) })
	voting := slices.DeleteFunc(slices.Clone(pages), func(p page) bool { return p.fault != nil })
	slices.SortStableFunc(voting, func(a, b page) int { return cmp.Compare(b.rank(), a.rank()) })
	if preview := f.Table.Preview; len(voting) > 0 && (preview == nil || !preview.AllRows) {
		chosen = voting[0]
		if picked < 0 && (wanted != "" || len(voting) > 1 && voting[1].rank() == chosen.rank()) {
			return whichSheet(f, names, voting)
		}
		assumeSheet(f, names, voting)
	}
	if len(names) > 1 {
		f.Table.Sheet = names[chosen.index]
	}
	for _, p := range pages {
		if p.index != chosen.index && p.fault != nil && slices.ContainsFunc(p.Rows, func(row cell.Row) bool { return row.Filled() > 2 }) {
			f.Warn("no votes were found on the sheet %s", scan.Quote(names[p.index]))
		}
	}
	err := readSource(f, chosen.source)
	if slices.ContainsFunc(pages, func(p page) bool { return p.index != chosen.index && len(p.Rows) > 0 }) {
		pinSheet(f, err, plan.Handle(chosen.index, names))
	}
	return err
}

// remarksAround returns the name of one sheet, and the lines that stand alone on the others, such as instructions.
func remarksAround(pages []page, own int, names []string) []string {
	const mostRead = 30
	remarks := []string{names[pages[own].index]}
	for k, p := range pages {
		for _, row := range p.Rows[:min(len(p.Rows), mostRead)] {
			if k != own && row.Filled() == 1 {
				remarks = append(remarks, slices.Max(row.Cells))
			}
		}
	}
	return remarks
}

// pinSheet adds the sheet that was read to every answer about it, as the other flags could make another sheet likelier.
func pinSheet(f *scan.File, err error, sheet string) {
	var lists [][]scan.Choice
	if ask, ok := errors.AsType[*scan.AmbiguityError](err); ok {
		lists = append(lists, ask.Choices)
	}
	for _, a := range f.Assumptions {
		lists = append(lists, a.Readings)
	}
	if preview := f.Table.Preview; preview != nil {
		lists, preview.Plan.Sheet = append(lists, preview.Choices, preview.Questions), sheet
	}
	for _, choices := range lists {
		for k, choice := range choices {
			choice.Options.Sheet = cmp.Or(choice.Options.Sheet, sheet)
			choices[k] = plan.NewChoice(f.Options, choice.Options, choice.Label)
		}
	}
}

// rank is higher for a sheet that can be counted without a question, or has a usual reading.
func (p page) rank() int {
	if p.question == nil || p.likelihood == candidate.Usual {
		return 1
	}
	return 0
}

// sheetChoices returns the ways to read a sheet, and the first fault if there are none.
func (p page) sheetChoices(f *scan.File, names []string, list listing) ([]scan.Choice, error) {
	answer := p.table.Answer(scan.Quote(names[p.index]), func(o *scan.Options) { o.Sheet = plan.Handle(p.index, names) })
	return p.choices(f, p.offers(f.Options, plan.Doubt{Answers: []plan.Answer{answer}}, list))
}

// assumeSheet says that the first of some sheets is counted, if another has a reading too.
func assumeSheet(f *scan.File, names []string, voting []page) {
	first := voting[0].table.Answer("", func(o *scan.Options) { o.Sheet = plan.Handle(voting[0].index, names) })
	readings := []scan.Choice{plan.NewChoice(f.Options, first.Options, scan.Quote(names[voting[0].index]))}
	for _, p := range voting[1:] {
		choices, _ := p.sheetChoices(f, names, listing{most: mostOffers / len(voting), countable: true})
		readings = append(readings, choices...)
	}
	if len(readings) > 1 {
		f.Assumptions = append(f.Assumptions, scan.Assumption{About: "Which sheet has the votes?", Readings: readings})
	}
}

func whichSheet(f *scan.File, names []string, voting []page) error {
	ask := &scan.AmbiguityError{Question: plan.WhichOne("sheet", f.Options.Sheet, len(voting))}
	var questions []scan.Choice
	var firstFault error
	for _, p := range voting {
		options := f.Options
		options.Sheet = plan.Handle(p.index, names)
		for _, q := range p.decide(options).questions {
			if p.rank() == voting[0].rank() {
				questions = append(questions, plan.NewChoice(f.Options, q.Options, q.Label))
			}
		}
		choices, err := p.sheetChoices(f, names, listing{most: mostOffers / len(voting)})
		ask.Choices, firstFault = append(ask.Choices, choices...), cmp.Or(firstFault, err)
	}
	if len(ask.Choices) == 0 {
		return cmp.Or(firstFault, candidate.Refusal(voting[0].table))
	}
	ask.Question += unreadable(firstFault)
	preview := f.Table.Preview
	if preview == nil {
		return ask
	}
	// The preview shows the first sheet with votes.
	first := voting[0]
	f.Table.Sheet, f.Options.Sheet = names[first.index], plan.Handle(first.index, names)
	err := readSource(f, first.source)
	preview.Problem, preview.Choices, preview.Questions = ask, ask.Choices, questions
	return err
}
