package find

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"clc/engine/exact"
	"clc/engine/lab"
	"clc/engine/methods"
	"clc/profiles"
	"clc/ui/internal/experiment/electorate"
	"clc/ui/internal/pane"
	"clc/ui/internal/report/findings"
	"clc/ui/internal/words"
)

func propertyOf(plan lab.SearchPlan) lab.Property {
	all := lab.Properties()
	return all[slices.IndexFunc(all, func(p lab.Property) bool { return strings.EqualFold(p.ID, plan.Property) })]
}

// question says what a plan looks for, as a clause.
func question(plan lab.SearchPlan) string {
	if plan.Against != nil {
		return plan.Method.Name + " and " + plan.Against.Name + " differ"
	}
	return plan.Method.Name + " fails " + propertyOf(plan).Name
}

// commented returns the election that was found, under all that there is to say of it.
func commented(s *lab.Search) *profiles.Profile {
	paragraphs := slices.Concat(whatHappens(s), []string{"", searched(s), "  " + command(s.Plan)})
	return electorate.Commented(s.Found.Profile, question(s.Plan), paragraphs)
}

func command(plan lab.SearchPlan) string {
	text := "clc find --fails " + plan.Property + " --method " + plan.Method.ID
	if plan.Against != nil {
		text = "clc find --differ " + plan.Method.ID + "," + plan.Against.ID
	}
	if plan.CompleteOnly {
		text += " --complete"
	}
	return text + fmt.Sprintf(" --options %d --voters %d --trials %d --seed %d", plan.Options, plan.Voters, plan.Trials, plan.Seed)
}

// whatHappens says what the example shows, what to change in it, and what comes of that.
func whatHappens(s *lab.Search) []string {
	plan, found := s.Plan, s.Found
	p, witness := found.Profile, found.Finding.Witness
	if plan.Against != nil {
		return []string{result(p, plan.Method, found.Outcome), result(p, *plan.Against, found.Other)}
	}
	paragraphs := []string{found.Finding.Evidence}
	if change := whatToChange(p, witness); change != "" {
		paragraphs = append(paragraphs, "", change,
			"Before: "+result(p, plan.Method, found.Outcome), "After: "+result(witness, plan.Method, found.Other))
	}
	return append(paragraphs, "", "The property: "+found.Finding.Claim)
}

// result names the winners, and gives the rates of a method that has them.
func result(p *profiles.Profile, m methods.Method, o *methods.Outcome) string {
	winners := findings.IDs(p, o.Winners())
	text := m.Name + " elects " + winners[0]
	if len(winners) > 1 {
		text = m.Name + " ties " + words.List(winners, len(winners))
	}
	if len(o.TieBreaks) > 0 {
		text += " after a tie-break"
	}
	rate, label := pane.RankLike, "ranks"
	if m.Measure == methods.FractionLike {
		rate, label = pane.FractionLike, "shares"
	} else if m.Measure != methods.RankLike {
		return text + "."
	}
	var values []string
	for _, x := range o.Order() {
		values = append(values, p.Options[x].ID+" "+rate.Format(o.Values[x]))
	}
	return text + "; " + label + " " + strings.Join(values, ", ") + "."
}

// whatToChange says how the witness differs, if that is in the weights of its ballots.
func whatToChange(p, witness *profiles.Profile) string {
	if witness == nil || !slices.Equal(p.Options, witness.Options) {
		return ""
	}
	gains := map[string]exact.Number{}
	for _, b := range witness.Ballots {
		text := findings.BallotText(p, b)
		gains[text] = gains[text].Add(b.Weight)
	}
	for _, b := range p.Ballots {
		text := findings.BallotText(p, b)
		gains[text] = gains[text].Sub(b.Weight)
	}
	var added, removed []string
	for _, text := range slices.Sorted(maps.Keys(gains)) {
		if gain := gains[text]; gain.Sign() > 0 {
			added = append(added, text)
		} else if gain.Sign() < 0 {
			removed = append(removed, text)
		}
	}
	amounts := func(ballots []string) string {
		var parts []string
		for _, text := range ballots {
			parts = append(parts, words.Amount(gains[text].Abs(), "vote")+" for "+text)
		}
		return strings.Join(parts, " and ")
	}
	switch {
	case len(removed) == 0:
		return ""
	case len(added) == 0:
		return "Take away " + amounts(removed) + "."
	case len(added) == 1 && len(removed) == 1:
		return fmt.Sprintf("Change %s from %s to %s.", words.Amount(gains[added[0]], "vote"), removed[0], added[0])
	}
	return "Replace " + amounts(removed) + " by " + amounts(added) + "."
}

// searched says what was tried, and what follows from that.
func searched(s *lab.Search) string {
	var parts []string
	tried := 0
	for _, pass := range s.Passes {
		tried += pass.Tried
		parts = append(parts, passText(pass, s.Plan))
	}
	text := fmt.Sprintf("Searched %s of %d options, with no ties on the ballots. %s", words.Count(tried, "election"), s.Plan.Options, strings.Join(parts, " "))
	switch {
	case s.Found != nil && s.Found.Clear && isSmallest(s):
		return text + " No election of complete rankings with fewer voters is a clear example."
	case s.Found != nil && s.Found.Clear:
		return text + " No voter or option can go and leave a clear example, but another election may be smaller."
	case s.Found != nil:
		return text + " No voter or option can go. Every example found rests on a tie or on the lower places."
	case s.Applicable == 0:
		return text + " The question applied to none of them."
	case s.Exhaustive() && s.Plan.Against != nil:
		return text + " The search was exhaustive, so there is no example of that size and kind."
	case s.Exhaustive():
		return text + " The search was exhaustive, so clc check finds no failure in any election of that size and kind."
	}
	return text + " Finding none is no proof."
}

// isSmallest reports whether the first pass has fully tried every election with fewer voters than the example.
func isSmallest(s *lab.Search) bool {
	first := s.Passes[0]
	return first.Partly == 0 && s.Found.Profile.Cast().Cmp(exact.Int(int64(first.AllUpTo+1))) <= 0
}

func passText(pass lab.Pass, plan lab.SearchPlan) string {
	var parts []string
	if pass.AllUpTo > 0 {
		parts = append(parts, "every election of up to "+words.Count(pass.AllUpTo, "voter"))
	}
	if pass.Partly > 0 {
		parts[0] += " (in " + words.Grouped(pass.Partly) + " of them not every group of voters)"
	}
	if pass.Random > 0 {
		parts = append(parts, fmt.Sprintf("%s at random with up to %d voters", words.Grouped(pass.Random), plan.Voters))
	} else if pass.AllUpTo < plan.Voters {
		parts = append(parts, "some of "+words.Count(pass.AllUpTo+1, "voter"))
	}
	kind := "Complete rankings: "
	if pass.Truncated {
		kind = "Truncated rankings too: "
	}
	return kind + strings.Join(parts, ", and ") + "."
}
