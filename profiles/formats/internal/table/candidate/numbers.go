package candidate

import (
	"slices"
	"strconv"

	"clc/profiles/formats/internal/table/plan"
	"clc/profiles/formats/internal/table/sample"
)

// numbers is what the numbers on some ballots seem to be.
type numbers struct {
	// Fit is without the fillers.
	sample.Fit
	// fillers lists the numbers that clearly mean "not ranked".
	fillers []float64
	// suspects lists 0 or -1, if the rest are ranks but the ballots are too few to tell.
	suspects []float64
}

// numbersIn returns what the numbers are, if each row is a ballot and each column an option.
func numbersIn(columns sample.Columns) numbers {
	return numbersOf(columns.Rows(), columns.FitRows)
}

func numbersOf(ballots sample.Ballots, fit func(fillers ...float64) sample.Fit) (n numbers) {
	present, lowest, highest, withOneZero := map[float64]bool{}, 0.0, 0.0, 0
	for _, ballot := range ballots {
		zeros := 0
		for _, v := range ballot {
			if v.HasValue() && (v.Value <= 0 || v.Value >= 99) {
				present[v.Value], zeros = true, zeros+sample.Count(v.Value == 0)
			}
			if (v.Value < lowest || v.Value > highest) && !slices.Contains(sample.MissingCodes, v.Value) {
				lowest, highest = min(lowest, v.Value), max(highest, v.Value)
			}
		}
		withOneZero += sample.Count(zeros == 1)
	}
	n.Fit = fit()
	for _, code := range sample.MissingCodes {
		isFarOff := code < -9 || highest <= float64(max(n.Options, 10)) && (code < 0 || 2*highest < code)
		if present[code] && lowest >= -5 && isFarOff {
			n.fillers = append(n.fillers, code)
			n.Fit = fit(n.fillers...)
		}
	}
	suspects := sample.Filter([]float64{0, -1}, func(code float64) bool { return present[code] })
	if len(suspects) != 1 {
		return n
	}
	const enough = 5
	countsFromZero := lowest == 0 && sample.Share(withOneZero, n.Voting) >= 0.7 && highest < float64(n.Options)
	switch rest := (numbers{Fit: fit(slices.Concat(n.fillers, suspects)...)}); {
	case rest.Unlike() != "" || rest.Voting == 0:
	case rest.Highest > 1 && (rest.Voting >= enough && rest.IsClean() && !countsFromZero || suspects[0] < 0 && rest.AllValid()):
		n.Fit, n.fillers = rest.Fit, append(n.fillers, suspects...)
	default:
		n.suspects = suspects
	}
	return n
}

// mayBeRanks reports whether the numbers are ranks, if need be with a filler.
func (n numbers) mayBeRanks() bool { return n.Unlike() == "" || n.suspects != nil }

// completeOrder says which numbers are better, and which mean "not ranked".
func completeOrder(t *sample.Table, c *Candidate) {
	if c.Scale != nil {
		return
	}
	ballots, _ := t.Marks(&c.Plan)
	n := numbersOf(ballots, func(fillers ...float64) sample.Fit { return t.FitOf(&c.Plan, fillers...) })
	says := t.SaysOfMarks(&c.Plan)
	looksLikeRanks := says.Ranks && n.Misfit == nil && (c.Layout == plan.Long || 2*n.WithFirst >= n.Voting) || n.Unlike() == ""
	switch {
	case t.Given.HigherIsBetter:
		// Among scores, 0 and -1 are only low.
		c.Order, n.fillers = plan.Highest, sample.Filter(n.fillers, func(code float64) bool { return code != 0 && code != -1 })
	case says.Exporter:
		c.Order, n.fillers = plan.Lowest, append(n.fillers, n.suspects...)
	case t.Given.LowerIsBetter:
		c.Order = plan.Lowest
	case looksLikeRanks && (says.Scores == "" || !n.HasPlain):
	case n.suspects != nil:
		c.Order, n.fillers, c.Open = plan.Lowest, append(n.fillers, n.suspects...), append(c.Open, plan.AboutDirection)
	default:
		c.Order, c.Open = plan.Highest, append(c.Open, plan.AboutDirection)
		n.fillers = sample.Filter(n.fillers, func(code float64) bool { return code != 0 && code != -1 })
	}
	var marks []string
	for _, code := range n.fillers {
		if mark := strconv.FormatFloat(code, 'f', -1, 64); !slices.Contains(t.Given.OptionNames, mark) {
			marks = append(marks, mark)
		}
	}
	c.leaveUnranked(marks...)
}
