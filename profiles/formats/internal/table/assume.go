package table

import (
	"slices"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/plan"
)

// assumptions returns the doubts of a plan that was counted, each with the other readings that the reader
// can obey. A reading that gives the same ballots is no rival, and a doubt that has only such is none.
func (s *source) assumptions(f *scan.File, d decision) (assumed []scan.Assumption) {
	if len(d.doubts) == 0 {
		return nil
	}
	own := s.tryOnHeld(f, []offer{{plan: d.plan}})[0]
	for _, doubt := range d.doubts {
		own.offer = s.shortest(f.Options, s.confirming(d, doubt.Answers[0]), doubt.Topic)
		doubt.Answers = doubt.Answers[1:]
		readings, hasTwin := []trial{own}, false
		for _, t := range s.tryOnHeld(f, s.offers(f.Options, doubt, listing{most: mostOffers / 2, countable: true})) {
			isTwin := slices.ContainsFunc(readings, t.hasBallotsOf)
			if hasTwin = hasTwin || t.hasBallotsOf(own) && !t.plan.Equal(own.plan); t.err == nil && !isTwin {
				readings = append(readings, t)
			}
		}
		if len(readings) == 1 && hasTwin && s.Complete || plan.Flags(own.Options) == plan.Flags(f.Options) {
			continue
		}
		assumption := scan.Assumption{About: doubt.Question}
		for _, t := range readings {
			label := t.Label
			if !t.hasNamesOf(own) {
				label = t.label(style{}, !s.Complete)
			}
			assumption.Readings = append(assumption.Readings, plan.NewChoice(f.Options, t.Options, label))
		}
		assumed = withAssumption(assumed, assumption)
	}
	return assumed
}

// confirming returns the answer that keeps a decision's plan. Alone, its flag could make other columns likelier.
func (s *source) confirming(d decision, answer plan.Answer) offer {
	if next := s.decisionToCount(answer.Options).plan; next == nil || !slices.Equal(next.Columns(), d.plan.Columns()) || next.Transpose != d.plan.Transpose {
		answer.Options = d.plan.WithVote(answer.Options, d.table.Titles)
	}
	return offer{Answer: answer, plan: d.plan}
}

// withAssumption adds an assumption to a list. If the flags that confirm an earlier one settle it too,
// its readings join that one's, or whoever answers the earlier one would never see them.
func withAssumption(assumed []scan.Assumption, next scan.Assumption) []scan.Assumption {
	at := slices.IndexFunc(assumed, func(a scan.Assumption) bool { return a.Readings[0].Flag == next.Readings[0].Flag })
	if at < 0 {
		return append(assumed, next)
	}
	earlier := assumed[at].Readings
	others := slices.DeleteFunc(slices.Clone(earlier[1:]), func(reading scan.Choice) bool {
		return slices.ContainsFunc(next.Readings, func(other scan.Choice) bool { return other.Flag == reading.Flag })
	})
	assumed[at].Readings = slices.Concat(earlier[:1], next.Readings[1:], others)
	return assumed
}

// settled returns options that give a decision's plan, and leave no doubt about it.
func (s *source) settled(d decision) scan.Options {
	options := d.plan.Options(d.table.Given, d.table.Titles)
	const mostRounds = 8
	for range mostRounds {
		next := s.decisionToCount(options)
		if len(next.doubts) == 0 {
			break
		}
		options = next.doubts[0].Answers[0].Options
	}
	return options
}
