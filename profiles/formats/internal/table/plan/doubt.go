package plan

import (
	"slices"

	"clc/profiles/formats/internal/scan"
)

// Topic is one of the things that must be settled before a reading is sure.
type Topic int

// The topics, in the order in which they are asked about.
const (
	// AboutLayout is who votes, and what the cells are.
	AboutLayout Topic = iota
	// AboutColumns is whether anything else is a vote.
	AboutColumns
	// AboutContest is whether all the rows belong to one vote.
	AboutContest
	// AboutDirection is which end is best.
	AboutDirection
	AboutRows
	AboutWeights
	AboutNames
)

// Answer is one way to settle a doubt.
type Answer struct {
	// Label may be empty, if the plan that the options lead to says enough.
	Label   string
	Options scan.Options
	// IsRemote leaves the answer out of a question. Beside an assumption it is still shown.
	IsRemote bool
}

// Doubt is something that a plan takes for granted, and that neither the file nor the flags settle.
type Doubt struct {
	Topic    Topic
	Question string
	// Answers starts with the one that confirms the plan.
	Answers []Answer
}

// The labels of the two answers about the direction of numbers.
const (
	LowestIsBest  = "the lowest number is best"
	HighestIsBest = "the highest number is best"
)

// HasDoubt reports whether one of the doubts is on one of the topics.
func HasDoubt(doubts []Doubt, topics ...Topic) bool {
	return slices.ContainsFunc(doubts, func(d Doubt) bool { return slices.Contains(topics, d.Topic) })
}
