package lab

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"clc/engine/exact"
	"clc/profiles"
)

func votes(weight exact.Number) string {
	if weight.Equal(one) {
		return "1 vote"
	}
	return weight.String() + " votes"
}

// quote gives the start of a ballot, to follow a number of votes.
func (t *checker) quote(b *profiles.Ballot) string {
	const most = 8
	switch {
	case len(b.Relation) > 0:
		return " given as pairs"
	case b.Blank():
		return " left blank"
	}
	var text strings.Builder
	shown, sign := 0, " for "
	grades := b.Grades()
	for k, group := range b.Ranking {
		for _, x := range group {
			shown++
			if shown > most {
				return text.String() + sign + "…"
			}
			text.WriteString(sign + mention(x, true))
			if sign = " = "; grades != nil {
				// A grade's word is a user's text.
				text.WriteString(": " + strings.Trim(strconv.QuoteToGraphic(grades[k].String()), `"`))
				sign = ", "
			}
		}
		if grades == nil {
			sign = " > "
		}
	}
	return text.String()
}

// quoteGroup says whose ballots some moves change.
func (t *checker) quoteGroup(moves []profiles.Move) string {
	const mostQuoted = 3
	var lines []*profiles.Ballot
	for _, m := range moves {
		if last := len(lines) - 1; last >= 0 && sameOpinion(lines[last], m.From) {
			lines[last].Weight = lines[last].Weight.Add(m.Weight)
		} else {
			lines = append(lines, m.From.WithWeight(m.Weight))
		}
	}
	if len(lines) <= mostQuoted {
		var parts []string
		for _, b := range lines {
			parts = append(parts, votes(b.Weight)+t.quote(b))
		}
		return strings.Join(parts, " and ")
	}
	first := favourite(lines[0])
	if first < 0 || slices.ContainsFunc(lines, func(b *profiles.Ballot) bool { return favourite(b) != first }) {
		return fmt.Sprintf("%s of %d kinds", votes(movers(moves)), len(lines))
	}
	return fmt.Sprintf("%s that put %s first", votes(movers(moves)), t.name(first))
}
