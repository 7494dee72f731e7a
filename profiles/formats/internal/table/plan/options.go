package plan

import (
	"reflect"
	"slices"
	"strconv"

	"clc/profiles/formats/internal/scan"
)

// WithVote returns the options with the plan's layout and columns, and what these need to be read.
func (p *Plan) WithVote(o scan.Options, titles Titles) scan.Options {
	o.Layout, o.Transpose, o.Columns = string(p.Layout), p.Transpose, titles.Format(p.Columns())
	if p.OpenEnded {
		o.Columns = titles.FormatOpenEnded(p.Columns())
	}
	o.Separator = p.Separator
	if p.Scale != nil {
		o.Scale = FormatScale(p.Scale)
	}
	return o
}

// Options returns options that give this plan. given are those that led to it.
func (p *Plan) Options(given scan.Options, titles Titles) scan.Options {
	o := p.WithVote(given, titles)
	o.HeaderRow, o.FirstRow, o.LastRow, o.SkipRows = p.HeaderRow, given.FirstRow, p.LastRow, FormatRows(p.SkipRows)
	if p.HeaderRow == 0 {
		o.HeaderRow = NoHeader
	}
	if p.FirstRow != p.HeaderRow+1 {
		o.FirstRow = p.FirstRow
	}
	if p.SkipEmpty {
		o.EmptyRows = SkipEmpty
	}
	o.Question = ""
	if p.Contest != nil {
		o.Question, o.QuestionColumn = p.Contest.Name, titles.FormatOne(p.Contest.Column)
	}
	o.Unranked, o.NoOpinion, o.OptionNames = p.Unranked, p.NoOpinion, p.Names
	o.NameNumbers, o.Outcome = string(p.NameNumbers), string(p.Outcome)
	o.LowerIsBetter = o.LowerIsBetter || p.Layout == Long && p.Order == Lowest
	if p.Labels != nil {
		o.NameColumns = titles.Format(p.Labels)
	}
	switch {
	case p.Weight == None:
	case p.Transpose:
		o.WeightColumn = strconv.Itoa(p.Weight)
	default:
		o.WeightColumn = titles.FormatOne(p.Weight)
	}
	if p.Voter != None {
		o.VoterColumn = titles.FormatOne(p.Voter)
	}
	return o
}

// Equal reports whether two plans read a table in the same way. other may be nil.
func (p *Plan) Equal(other *Plan) bool {
	if other == nil {
		return false
	}
	a, b := *p, *other
	for _, plan := range []*Plan{&a, &b} {
		plan.Facts = Facts{}
		plan.Names, plan.Unranked = slices.Sorted(slices.Values(plan.Names)), slices.Sorted(slices.Values(plan.Unranked))
		if plan.Order == Unstated {
			plan.Order = Lowest
		}
	}
	return reflect.DeepEqual(a, b)
}
