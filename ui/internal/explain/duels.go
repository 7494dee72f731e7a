package explain

import (
	"slices"
	"strings"

	"clc/engine"
	"clc/profiles"
	"clc/ui/internal/words"
)

// Score explains the duel of x with y.
func (e Explainer) Score(x, y int) Explanation {
	pro, contra := e.at(engine.DirectScores, x, y), e.at(engine.DirectScores, y, x)
	verb := [...]string{"loses to", "ties with", "beats"}[pro.Cmp(contra)+1]
	text := textf("%s %s %s, %s to %s.", name(x), verb, name(y), e.Number(pro), e.Number(contra))
	votes := e.Result.Scores().Votes
	switch silent := e.voters().Sub(votes.At(x, y)).Sub(votes.At(y, x)); {
	case silent.IsZero():
		text += " Every voter compares the two."
	case e.variant() == engine.Margin:
		text += textf(" Each score includes half of the %s who left the two uncompared.", e.someVoters(silent))
	default:
		text += textf(" Another %s did not compare the two.", e.someVoters(silent))
	}
	return Explanation{Text: text, Details: e.ballotsBehind(x, y)}
}

// Verdict returns where a ballot, as it is counted, puts x relative to y.
func Verdict(p *profiles.Profile, b *profiles.Ballot, x, y int) profiles.Verdict {
	counted, ok := p.Counted(b)
	if !ok {
		return profiles.Silent
	}
	return counted.Compare(x, y, p.Unlisted)
}

// ballotsBehind lists the first few ballots on each side of a duel.
func (e Explainer) ballotsBehind(x, y int) []Text {
	const each, searched = 4, 2000
	found := map[profiles.Verdict][]Text{}
	add := func(side profiles.Verdict, weight string, what Text) {
		found[side] = append(found[side], textf("  %6s  %s", weight, what))
	}
	for _, m := range e.Profile.Matrices {
		add(profiles.Above, words.Weight(m.Rows[x][y]), "from the matrix")
		add(profiles.Below, words.Weight(m.Rows[y][x]), "from the matrix")
	}
	for _, b := range e.Profile.Ballots[:min(len(e.Profile.Ballots), searched)] {
		switch side := Verdict(e.Profile, b, x, y); {
		case side == profiles.Silent || b.Weight.IsZero():
		case len(found[side]) < each:
			add(side, words.Weight(b.Weight), Opinion(b, 80))
		case len(found[side]) == each:
			add(side, "", "and more, marked in the list of ballots")
		}
	}
	var lines []Text
	for _, side := range []struct {
		verdict profiles.Verdict
		heading Text
	}{
		{profiles.Above, textf("For %s, marked +", tag(x))},
		{profiles.Below, textf("For %s, marked −", tag(y))},
		{profiles.Tied, "Half for each, marked ="},
	} {
		if len(found[side.verdict]) > 0 {
			lines = append(append(lines, side.heading), found[side.verdict]...)
		}
	}
	return lines
}

func (c *Counted) describeDuels() Text {
	votes, n := c.Result.Scores().Votes, c.Result.Size()
	if n < 2 {
		return ""
	}
	if top := c.Tiers[0]; len(top) == 1 {
		for y := range n {
			if score := votes.At(top[0], y); y != top[0] && score.Add(score).Cmp(c.voters()) <= 0 {
				return textf("Condorcet winner: %s, who wins every duel.", tag(top[0]))
			}
		}
		return textf("Majority winner: %s, over half in every duel.", tag(top[0]))
	}
	beats := func(x, y int) bool { return votes.At(x, y).Cmp(votes.At(y, x)) > 0 }
	if cells, ok := votes.Multiples(); ok {
		beats = func(x, y int) bool { return cells[y*n+x] < cells[x*n+y] }
	}
	for _, tier := range c.Tiers {
		if cycle := FindCycle(tier, beats); cycle != nil {
			return cycleText(cycle, tag)
		}
	}
	return "No Condorcet winner: nobody wins every duel."
}

// cycleText names options that each beat the next, the last one the first.
func cycleText(options []int, mention func(option int) string) Text {
	return textf("A cycle: %s > %s.", strings.Join(mentions(options, mention), " > "), mention(options[0]))
}

// FindCycle returns some of the options that each beat the next, the last one the first, or nil.
func FindCycle(options []int, beats func(x, y int) bool) []int {
	visited := make([]bool, len(options))
	var trail []int
	var search func(k int) []int
	search = func(k int) []int {
		x := options[k]
		visited[k], trail = true, append(trail, x)
		// The nearest option on the trail gives the shortest way round.
		for start, earlier := range slices.Backward(trail) {
			if beats(x, earlier) {
				return trail[start:]
			}
		}
		for next, y := range options {
			if !visited[next] && beats(x, y) {
				if cycle := search(next); cycle != nil {
					return cycle
				}
			}
		}
		trail = trail[:len(trail)-1]
		return nil
	}
	for k := range options {
		if !visited[k] {
			if cycle := search(k); cycle != nil {
				return cycle
			}
		}
	}
	return nil
}
