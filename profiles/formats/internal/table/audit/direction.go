package audit

import (
	"slices"
	"strconv"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/header"
	"clc/profiles/formats/internal/table/plan"
	"clc/profiles/formats/internal/table/sample"
)

// checkDirection asks which end is best.
func (a *audit) checkDirection() {
	p := a.plan
	lowest := a.Answer(plan.LowestIsBest, func(o *scan.Options) { o.LowerIsBetter = true })
	highest := a.Answer(plan.HighestIsBest, func(o *scan.Options) { o.HigherIsBetter = true })
	switch {
	case p.HasLists() && !a.Given.LowerIsBetter && !p.WorstFirst && a.mayStartWithWorst():
		lowest.Label = "with the best"
		a.doubt(plan.AboutDirection, "Does each list start with the best option, or the worst?", lowest,
			a.Answer("with the worst", func(o *scan.Options) { o.WorstFirst = true }))
	case a.HasDirection():
	case p.Scale != nil:
		answers := []plan.Answer{a.Reading("", p)}
		if cell.KnownScale(p.Scale) == nil && !header.SaysLast(sample.Last(p.Scale)) {
			turned := *p
			turned.Scale = slices.Clone(p.Scale)
			slices.Reverse(turned.Scale)
			answers = append(answers, a.Reading("", &turned))
		}
		a.doubt(plan.AboutDirection, "The cells under "+a.votes.Quoted()+" are words. Are they grades in this order, best first?", answers...)
	case p.Outcome == plan.Scores && !a.HeadingsTellDuels(a.votes, p.Outcome):
		highest.Label, lowest.Label = "a higher number is a win for "+a.votes[0].Quoted(), "a lower number is a win for "+a.votes[0].Quoted()
		a.doubt(plan.AboutDirection, "Who has won, by the numbers under "+a.votes[2:].Quoted()+"?", highest, lowest)
	case p.HasMarks() && !a.marksAreRanks():
		a.doubtNumbers(lowest, highest)
	}
}

// checkCodes asks about a number that was read as not ranked, although it would be the best score.
func (a *audit) checkCodes() {
	for _, code := range a.fillers() {
		if mark := strconv.FormatFloat(code, 'f', -1, 64); code > 0 && a.plan.Order == plan.Highest {
			a.doubt(plan.AboutNames, "Is "+mark+" a code for not ranked, or a score?",
				a.Answer("not ranked", func(o *scan.Options) { o.Unranked = append(slices.Clip(o.Unranked), mark) }),
				a.Answer("a score", func(o *scan.Options) { o.OptionNames = append(slices.Clip(o.OptionNames), mark) }))
		}
	}
}

func (a *audit) doubtNumbers(lowest, highest plan.Answer) {
	question := "Are the numbers ranks or scores?"
	if why := a.FitOf(a.plan, a.fillers()...).Unlike(); why != "" {
		question += " " + why + "."
	} else if words := a.SaysOfMarks(a.plan).Scores; words != "" {
		question += " The heading says " + scan.Quote(words) + "."
	} else if hint := a.hintOfScores(); hint != "" {
		question += " " + hint + "."
	}
	ballots, _ := a.Marks(a.plan)
	code, most := "", 0
	for _, u := range ballots.Uses() {
		if (u.Key == "0" || u.Key == "-1") && u.HasValue() && u.Ballots > most {
			code, most = u.Key, u.Ballots
			lowest.IsRemote = 2*u.Twice > u.Ballots
		}
	}
	answers := []plan.Answer{lowest, highest}
	if code != "" {
		leaveOut := func(answer plan.Answer) plan.Answer {
			answer.Options.Unranked = append(slices.Clip(answer.Options.Unranked), code)
			return plan.Answer{Label: answer.Label + ", and " + code + " is not ranked", Options: answer.Options}
		}
		answers = []plan.Answer{lowest, highest, leaveOut(highest), leaveOut(lowest)}
		answers[3].IsRemote = a.FitOf(a.plan, a.ValueOf(code).Value).ValidShare() < 0.5
		if slices.Contains(a.plan.Unranked, code) {
			answers[0], answers[3] = leaveOut(lowest), lowest
		}
	}
	if a.plan.Order == plan.Highest {
		answers[0], answers[1] = answers[1], answers[0]
	}
	a.doubt(plan.AboutDirection, question, answers...)
}

// marksAreRanks reports whether the exporter, the cells or a title settle that the lowest mark is best.
func (a *audit) marksAreRanks() bool {
	says, f := a.SaysOfMarks(a.plan), a.FitOf(a.plan, a.fillers()...)
	switch {
	case a.plan.Order == plan.Highest, a.titleSaysWorstFirst():
		return false
	case says.Exporter, !f.HasPlain:
		return true
	case says.Scores != "":
		return false
	case says.Ranks && a.mayBeRanks(f):
		return true
	}
	// Where every voter has as many marks and the rest are 0, they may be points for the best few.
	mayBePoints := slices.Contains(a.fillers(), 0) && f.Fewest == f.Most
	// A form's grid lets voters tie options, but ratings would leave gaps.
	isFormsGrid := a.Header.Exporter != "" && a.votes.AreOneGroup()
	haveNoGaps := f.AllValid() && f.Strict > 0 && f.Unlike() == ""
	return (a.showsRanks() || isFormsGrid && haveNoGaps) && !mayBePoints && a.hintOfScores() == ""
}

// mayBeRanks reports whether the numbers bear out a title that speaks of ranks. People ask to "rank" on a scale too.
func (a *audit) mayBeRanks(f sample.Fit) bool {
	if f.Unlike() == "" && f.ValidShare() >= 0.75 {
		return true
	}
	// A voter's other rows of a long table may not be held.
	return a.plan.Layout == plan.Long && f.Misfit == nil && (!a.Complete || 2*f.WithFirst > f.Voting)
}

// showsRanks reports whether the numbers alone show that they are ranks. Every ballot is a strict
// ranking, or so many are that the rest must be slips or ties, and these too count from 1 and not from the top.
func (a *audit) showsRanks() bool {
	f := a.FitOf(a.plan, a.fillers()...)
	if f.Voting == 0 || f.Misfit != nil {
		return false
	}
	// Scores are all different by chance, unless many voters give many of them.
	const fewestOptions, manyOptions, fewestMarks = 4, 8, 30
	mostAreOrderly := f.Most >= fewestOptions && 2*f.Orderly >= f.Voting
	longOnesAreOrderly := f.Fewest >= manyOptions && 4*f.Orderly >= f.Voting
	areEnough := f.OrderlyMarks >= fewestMarks && (mostAreOrderly || longOnesAreOrderly)
	return f.Strict == f.Voting || areEnough && 2*f.OnlyPoints <= f.OnlyRanks && f.ValidShare() >= 0.75
}

// fillers returns the numbers that the plan reads as not ranked, although no flag says so.
func (a *audit) fillers() (numbers []float64) {
	for _, mark := range a.plan.Unranked {
		if n, err := strconv.ParseFloat(mark, 64); err == nil && !slices.Contains(a.Given.Unranked, mark) {
			numbers = append(numbers, n)
		}
	}
	return numbers
}
