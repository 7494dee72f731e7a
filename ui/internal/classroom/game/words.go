package game

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"clc/engine/methods"
	"clc/ui/internal/words"
)

// The texts of this file are safe to show, and are the same over SSH and on a phone.

// Scored is told to every player before they vote.
const Scored = "Unlike a poll's, this ballot is scored, and the teacher can see it with your name."

// Title names a round.
func Title(number int, method methods.Method) string {
	return fmt.Sprintf("Round %d, by %s", number, method.Name)
}

// PhoneName is what the scores call a browser that joined without a roster. It is empty for any other ID.
func PhoneName(id string) string {
	const shown = 5
	if random, ok := strings.CutPrefix(id, "browser "); ok && len(random) >= shown {
		return "phone " + random[:shown]
	}
	return ""
}

func (g *Game) names(options []int) (names []string) {
	for _, x := range options {
		names = append(names, g.Names.Name(x))
	}
	return names
}

// Preference writes a bloc's true preference, with the options that it leaves out at the end.
func (g *Game) Preference(bloc int) string {
	var places []string
	for _, group := range g.groupsOf(bloc) {
		places = append(places, strings.Join(g.names(group), " = "))
	}
	return strings.Join(places, " > ")
}

func (g *Game) groupsOf(bloc int) [][]int {
	groups := g.Election.Ballots[bloc].Ranking
	listed, rest := slices.Concat(groups...), []int(nil)
	for x := range g.Election.Options {
		if !slices.Contains(listed, x) {
			rest = append(rest, x)
		}
	}
	if rest == nil {
		return groups
	}
	return append(slices.Clip(groups), rest)
}

// Shares has a line for each of the largest blocs.
func (g *Game) Shares() (lines []string) {
	const most = 6
	blocs := g.Election.Ballots
	for bloc, b := range blocs[:min(len(blocs), most)] {
		lines = append(lines, words.Figure(100*b.Weight.Quo(g.Election.Cast()).Float64())+"% "+g.Preference(bloc))
	}
	if len(blocs) > most {
		lines = append(lines, "and "+words.Count(len(blocs)-most, "smaller bloc"))
	}
	return lines
}

// Briefing tells a player what is at stake, and how their ballot is read.
func (g *Game) Briefing(method methods.Method, bloc int) []string {
	var stakes []string
	for _, group := range g.groupsOf(bloc) {
		stakes = append(stakes, words.Figure(g.points(bloc, group[:1]))+" for "+words.Alternatives(g.names(group)))
	}
	reading := "You may vote as you like."
	switch {
	case method.ID == approvalID:
		approved := slices.Concat(g.sincere(method, bloc).AsApproval().Ranking...)
		reading = "List only those that you approve. A sincere vote has " + cmp.Or(words.List(g.names(approved), mostOptions), "none") + "."
	case method.ID == pluralityID:
		reading = "Only your first choice counts."
	case method.NeedsGrades:
		reading = fmt.Sprintf("Your places are grades: %d for the first, one less for each further place, and 0 if left out.", len(g.Election.Options)-1)
	}
	return []string{"The winner decides your points: " + strings.Join(stakes, ", ") + ". " + reading, Scored}
}

// Winners names who won, as in "Ada" or "Ada = Ben".
func (g *Game) Winners(winners []int) string {
	return cmp.Or(strings.Join(g.names(winners), " = "), "nobody")
}

// Verdict says who won, with no full stop.
func (g *Game) Verdict(winners []int) string {
	if len(winners) > 1 {
		return words.List(g.names(winners), mostOptions) + " tie"
	}
	return g.Winners(winners) + " wins"
}

// Standings has a line for each option, best first, with the method's own figure.
func (g *Game) Standings(r *Round) (lines []string) {
	for _, x := range r.Outcome.Order() {
		line := fmt.Sprintf("%d. %s", r.Outcome.Places[x], g.Names.Name(x))
		switch {
		case r.Outcome.Values == nil:
		case r.Method.Measure == methods.FractionLike:
			line += ", " + words.BriefPercent(r.Outcome.Values[x])
		default:
			line += ", " + words.Figure(r.Outcome.Values[x])
		}
		lines = append(lines, line)
	}
	if r.Outcome.Values != nil {
		lines = append(lines, "("+r.Method.Unit+")")
	}
	for _, tieBreak := range r.Outcome.TieBreaks {
		lines = append(lines, words.Clean(tieBreak))
	}
	return lines
}

// Report tells a player how a round went for them.
func (g *Game) Report(r *Round, id string) string {
	play, voted := r.Plays[id]
	total := "Your total is " + pointsText(g.Total(id, r.Number)) + "."
	if !voted {
		return "You did not vote in this round, and get no points. " + total
	}
	how := "You voted sincerely."
	if play.Tactic != "" {
		how = "Your tactic was " + string(play.Tactic) + map[Effect]string{Paid: ", and it paid.", NoGain: ", and it gained nothing.", Backfired: ", and it backfired."}[play.Effect]
	}
	return "You get " + pointsText(play.Points) + ". " + how + " " + total
}

func pointsText(points float64) string {
	if points == 1 {
		return "1 point"
	}
	return words.Figure(points) + " points"
}
