package audit

import (
	"slices"
	"strings"

	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/header"
	"clc/profiles/formats/internal/table/plan"
	"clc/profiles/formats/internal/table/sample"
)

// checkLayout asks who votes, and what the cells are.
func (a *audit) checkLayout() {
	p := a.plan
	question := a.layoutQuestion()
	if question == "" {
		return
	}
	answers := []plan.Answer{a.Reading(a.Describe(p), p)}
	add := func(label string, layout plan.Layout, transpose bool, columns sample.Columns) {
		fitsLayout := a.Layout() == "" || a.Layout() == layout && transpose == a.Given.Transpose
		isAllowed := fitsLayout && (transpose || !a.Given.Transpose)
		if answer := a.reading(label, layout, columns); isAllowed {
			// Only the candidates know whether the rows have names.
			answer.Options.Transpose, answer.IsRemote = transpose, transpose != p.Transpose && a.Columns.Without(a.votes...) == nil
			answers = append(answers, answer)
		}
	}
	for _, other := range sample.Filter(a.others, a.overlaps) {
		answers = append(answers, a.Reading(a.Describe(other), other))
	}
	switch isList := len(a.votes) > 1 && !p.Transpose; {
	case p.Layout == plan.Ranks && isList && !a.votes.AreNumeric():
		if a.Given.Columns == "" {
			add("a column per rank, and "+sample.Last(a.votes).Quoted()+" is the best", plan.Ranks, false, a.votes.Reversed())
		}
		if _, isHeaded := a.votes[1].HeadingRank(); isHeaded {
			break
		}
		add("each row lists equal votes of approval", plan.Ticks, false, a.votes)
		if len(a.votes) == 2 && a.votes[1].Named == len(a.Body) {
			add("each row is a duel, which the first won", plan.Pairs, false, a.votes)
		}
	case p.Layout == plan.Rankings:
		if lists := a.ListsIn(a.votes[0], p.Separator); lists.AreNumbers() && p.Separator != "" {
			add("each cell has the ranks of options 1, 2, 3 and so on", plan.Options, false, a.votes)
		} else if !lists.CarrySigns() {
			add("each cell lists equal votes of approval", plan.Ticks, false, a.votes)
		}
	case p.Layout == plan.Options && isList && a.mayBeCodes():
		add("a column per rank, and the numbers are options", plan.Ranks, false, a.votes)
	case p.Layout == plan.Matrix:
		add("each cell counts the voters who prefer its column to its row", plan.Matrix, true, a.votes)
	}
	hasOptionColumns := p.Layout == plan.Options || p.Layout == plan.Ticks && !p.NamesInCells()
	if hasOptionColumns && min(len(a.votes), len(a.Body)) > 1 && (a.Complete || p.Transpose) {
		add(a.Describe(&plan.Plan{Layout: p.Layout, Transpose: !p.Transpose}), p.Layout, !p.Transpose, a.votes)
	}
	// Plans and their variations often lead to the same flags.
	seen := map[string]bool{}
	a.doubt(plan.AboutLayout, question, sample.Filter(answers, func(answer plan.Answer) bool {
		flags := plan.Flags(answer.Options)
		defer func() { seen[flags] = true }()
		return !seen[flags]
	})...)
}

// layoutQuestion returns what is open about the layout, or "".
func (a *audit) layoutQuestion() string {
	p, columns := a.plan, a.votes.Quoted()
	isGiven, areGiven := a.Layout() != "", a.Layout() != "" && a.Given.Columns != ""
	isOnlyOne := isGiven && a.others == nil
	switch p.Layout {
	case plan.Options:
		return unless(isGiven || a.isOriented(), "Is each row a voter, or each column?") +
			unless(isGiven || p.Transpose || !a.mayBeCodes() || !a.isOriented(), "Are the numbers under "+columns+" ranks, or do they stand for options?")
	case plan.Ranks:
		if len(a.votes) == 1 && !p.Transpose {
			rank, _ := a.votes[0].HeadingRank()
			return unless(isGiven || rank.Rank == 1 && rank.Noun != "" || a.votes[0].Holds == header.Choices, "Is each cell under "+columns+" a vote for one option?")
		}
		if p.Transpose {
			return unless(isGiven || a.HasRankLabels(a.votes), "Is each column a voter's ranking, best first?")
		}
		return unless(areGiven || (isGiven || a.headingsAreRanks()) && !a.MayCountDown(a.votes), "Are the cells under "+columns+" a voter's choices, best first?")
	case plan.Rankings:
		return unless(isGiven || a.listsAreRankings(), "Does each cell under "+columns+" list options, best first?")
	case plan.Ticks:
		return unless(isGiven || a.votes[0].Holds == header.Ticks, "Are the ticks under "+columns+" votes of approval?")
	case plan.Grid:
		saysRanks := a.votes[0].Rank > 0 || a.votes.AllHeadings(func(text string) bool { return header.SaysRanks(text) || header.AsksForChoice(text) })
		return unless(isGiven || saysRanks || a.boxesShowRankings(), "Is each box under "+columns+" one option at one rank?")
	case plan.Long:
		isHeaded := sample.LongHints(a.votes) == 3
		areClear := isHeaded || a.votes[1].IsText() && a.showsRanks() && header.NamesVoter(a.votes[0].Text)
		return unless(areGiven || isOnlyOne || areClear, "Which columns are the voter, the option and the mark?")
	case plan.Pairs:
		return unless(areGiven || isOnlyOne || a.HeadingsTellDuels(a.votes, p.Outcome), "Is each row a duel, and which columns say how it ended?")
	}
	return unless(isGiven || sample.CountsVoters(a.Columns[p.Labels[0]].Text), "Does each cell count the voters who prefer its row to its column?")
}

func unless(isSettled bool, question string) string {
	if isSettled {
		return ""
	}
	return question
}

// isOriented reports whether it is settled who gave the marks.
func (a *audit) isOriented() bool {
	if a.plan.Transpose {
		areRankings := len(a.plan.Labels) > 0 && a.showsRanks() && !a.votes.Across().IsClean() && !a.At(a.plan.Labels).Any((*sample.Column).NamesVoters)
		return a.Given.Transpose || a.votes.AllHeadings(header.IsVoter) || areRankings
	}
	if a.Header.Exporter != "" || a.votes.AreOneGroup() {
		return true
	}
	isSquare := slices.ContainsFunc(a.others, func(other *plan.Plan) bool { return other.Layout == plan.Matrix })
	if a.Header.Row == 0 || a.votes.AllHeadings(header.IsVoter) || isSquare {
		return false
	}
	// One row is one ballot, or else one option that has no rival.
	areRankings := len(a.Body) == 1 || (a.showsRanks() || !a.FitOf(a.plan).HasPlain) && !a.FitDown(a.votes, a.fillers()...).IsClean()
	others := a.Columns.Without(a.votes...)
	haveNoNames := others == nil && a.FitOf(a.plan, a.fillers()...).Unlike() == "" && !a.FitDown(a.votes).AllValid()
	// Beside a column of entries, the marks may be one entry's under several criteria.
	return areRankings || haveNoNames || others.Any((*sample.Column).NamesVoters) && !others.AnyHeading(header.NamesOnlyOption)
}

// mayBeCodes reports whether the numbers under a column per option could be options in order of preference.
func (a *audit) mayBeCodes() bool {
	if a.HasDirection() || a.plan.Packed > 0 || a.votes[0].Holds == header.Ranks || !sample.MayListCodes(a.votes) {
		return false
	}
	// Ranks leave holes where a voter skips an option, and a short list of options leaves none.
	const enough = 3
	short := len(sample.Filter(a.votes.Rows(), func(row []*sample.Value) bool { return row[0].HasValue() && !sample.Last(row).HasValue() }))
	areNamed := !a.votes.AreNumbered() || a.votes.AreOneGroup() && header.SaysRanks(a.votes[0].Title) ||
		a.votes.All(func(c *sample.Column) bool {
			return header.NamesOption(c.Name) && !strings.Contains(strings.ToLower(c.Name), "choice")
		})
	return a.Header.Row == 0 || !areNamed || short >= enough && !a.showsRanks()
}

// headingsAreRanks reports whether each heading names the next rank in words, or a known form numbers them.
func (a *audit) headingsAreRanks() bool {
	first, _ := a.votes[0].HeadingRank()
	for k, c := range a.votes {
		rank, isRank := c.HeadingRank()
		// "Option 1" names an option, where "Choice 1" and "1st" name a rank.
		hasRankNoun := rank.Noun != "" && !strings.HasPrefix(rank.Noun, "op")
		isOrdinal := rank.Sure && (rank.Alone || rank.Noun != "" || c.Group != "")
		isNumbered := a.Header.Exporter != "" && c.Group != "" && c.IsText()
		isNext, saysSo := isRank && rank.Rank == k+1, hasRankNoun || isOrdinal || isNumbered
		if !isNext || !saysSo || header.AsksForReason(rank.Title) {
			return false
		}
	}
	// Under "1st" and "2nd", numbers may count how often each row got that place.
	return !a.votes.AreNumeric() || !a.FitOf(&plan.Plan{Votes: a.plan.Votes}).HasPlain ||
		first.Sure && sample.MayListCodes(a.votes) && a.Columns.Without(a.votes...).Any((*sample.Column).NamesVoters)
}

// boxesShowRankings reports whether nearly every row of a grid ticks several boxes, and no two of one option or one rank.
func (a *audit) boxesShowRankings() bool {
	const fewestRows = 10
	rankings := sample.Filter(a.votes.Rows(), func(row []*sample.Value) bool {
		options, ranks, ticks := map[string]bool{}, map[int]bool{}, 0
		for k, box := range a.plan.Votes {
			if a.Words.Box(row[k].Text, a.votes[k].Name, box.Rank) == cell.Yes {
				options[box.Option], ranks[box.Rank], ticks = true, true, ticks+1
			}
		}
		return len(options) == ticks && len(ranks) == ticks && (ticks == 0 || ranks[1])
	})
	return len(rankings) >= fewestRows && 10*len(rankings) >= 9*len(a.Body)
}

// listsAreRankings reports whether the signs in the cells, the heading or the exporter say that lists are in order.
func (a *audit) listsAreRankings() bool {
	c := a.votes[0]
	l := a.ListsIn(c, a.plan.Separator)
	if l.CarrySigns() {
		return !l.ArePaths() || header.SaysRanks(c.Text)
	}
	return header.SaysOnlyRanks(c.Text) && !l.AreNumbers() && (l.OrdersDiffer() || l.AreComplete()) ||
		a.Header.Lists == header.CompleteRankings && l.AreComplete()
}
