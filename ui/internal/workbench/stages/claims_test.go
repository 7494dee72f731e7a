package stages

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"

	"clc/engine"
	"clc/ui/internal/explain"
	"clc/ui/internal/words"
)

// claims has every form of words in which the main text of an explanation gives a number.
var claims = []claim{
	{1, `@ (beats|loses to|ties with) @, # to #`, func(s screen, p []string) bool {
		verb := []string{"loses to", "ties with", "beats"}[1+cmp.Compare(value(p[3]), value(p[4]))]
		return s.lights(s.output, p[0], p[2], p[3]) && s.lights(s.output, p[2], p[0], p[4]) && p[1] == verb
	}},
	{1, `Another #( of the)? voters? did not`, func(s screen, p []string) bool { return s.near(duelTotal(s)+value(p[0]), s.voters()) }},
	{1, `Every voter compares`, func(s screen, _ []string) bool { return s.near(duelTotal(s), s.voters()) }},
	{1, `includes half of the #`, func(s screen, p []string) bool {
		votes := s.Result.Scores().Votes
		return s.near(duelTotal(s)-value(p[0]), value(s.Number(votes.At(s.x, s.y).Add(votes.At(s.y, s.x)))))
	}},

	{2, `(?m)^[a-f]( ─\S+→ [a-f])+`, pathHolds},
	{2, `No detour from @ to @ has a \w+ \w+ link, so the direct score of # stands`, func(s screen, p []string) bool {
		return s.lights(s.input, p[0], p[1], p[2]) && s.lights(s.output, p[0], p[1], p[2])
	}},
	{2, `The (\w+) link of this detour is #, which is (more|less) than the direct score of #`, func(s screen, p []string) bool {
		link, more := slices.Min(s.lit(s.input)), value(p[1]) > value(p[3])
		if p[0] == "strongest" {
			link = slices.Max(s.lit(s.input))
		}
		return link == value(p[1]) && more == (p[2] == "more") && s.lights(s.output, s.row(), s.column(), p[1]) && s.shows(s.input, s.row(), s.column(), p[3])
	}},
	{2, `Of main's margin # and dual's #, balanced keeps #`, func(s screen, p []string) bool {
		there, _ := s.cell(s.output, s.row(), s.column())
		back, _ := s.cell(s.output, s.column(), s.row())
		dual := value(s.elsewhere(engine.DualScores, s.row(), s.column())) - value(s.elsewhere(engine.DualScores, s.column(), s.row()))
		nearerZero := slices.Sorted(slices.Values([]float64{0, value(p[0]), value(p[1])}))[1]
		return s.near(value(there)-value(back), value(p[0])) && s.near(dual, value(p[1])) && nearerZero == value(p[2])
	}},
	{2, `Main and dual agree on a margin of #`, func(s screen, p []string) bool {
		dual := value(s.elsewhere(engine.DualScores, s.row(), s.column())) - value(s.elsewhere(engine.DualScores, s.column(), s.row()))
		return s.elsewhere(engine.IndirectMargins, s.row(), s.column()) == p[0] && s.near(dual, value(p[0]))
	}},

	{3, `Place of @: 1 \+ # lost \+ # tied ÷ 2 = #`, func(s screen, p []string) bool {
		var bySign [3]float64
		for _, margin := range s.lit(s.input) {
			bySign[1+cmp.Compare(margin, 0)]++
		}
		return bySign[0] == value(p[1]) && bySign[1] == value(p[2]) && 1+bySign[0]+bySign[1]/2 == value(p[3]) && s.lights(s.output, p[0], "place", p[3])
	}},

	{4, `@ leads @ by #`, func(s screen, p []string) bool { return s.lights(s.input, p[0], p[1], p[2]) && value(p[2]) > 0 }},
	{4, `@ and @ are level, so their margin is #`, func(s screen, p []string) bool {
		return s.lights(s.input, p[0], p[1], p[2]) && value(p[2]) == 0 && takesTheLeast(s, p[2])
	}},
	{4, `wider pair @–@ has a lead of only #`, func(s screen, p []string) bool { return s.lights(s.input, p[0], p[1], p[2]) && takesTheLeast(s, p[2]) }},
	{4, `so it stays #`, func(s screen, p []string) bool {
		return s.lights(s.input, s.row(), s.column(), p[0]) && takesTheLeast(s, p[0])
	}},
	{4, `No pair is further apart`, func(s screen, _ []string) bool { return len(s.lit(s.input)) == 1 }},
	{4, `They tie`, func(s screen, _ []string) bool { return s.Result.Place(s.x) == s.Result.Place(s.y) }},

	{5, `All turnovers are #`, func(s screen, p []string) bool {
		for row := range s.input.table.Rows {
			for column := row; column < s.input.table.Columns; column++ {
				if s.input.table.Cell(row, column).Text != p[0] || s.output.table.Cell(row, column).Text != p[0] {
					return false
				}
			}
		}
		return true
	}},
	{5, `@ and @ are compared by #`, func(s screen, p []string) bool { return s.lights(s.input, p[0], p[1], p[2]) }},
	{5, `(?:it stays|leaves this one at) #`, func(s screen, p []string) bool {
		return s.lights(s.input, s.row(), s.column(), p[0]) && s.lights(s.output, s.row(), s.column(), p[0])
	}},
	{5, `moves this one to #`, func(s screen, p []string) bool { return s.lights(s.output, s.row(), s.column(), p[0]) }},
	{5, `the # linked pairs`, func(s screen, p []string) bool { return float64(len(s.lit(s.output))) == value(p[0]) }},
	{5, `Their sum stays #`, func(s screen, p []string) bool {
		adds := func(cells []float64) bool {
			return s.near(floats.Sum(cells)/float64(len(cells)), value(p[0])/float64(len(cells)))
		}
		return adds(s.lit(s.input)) && adds(s.lit(s.output))
	}},
	{5, `@–@ \(#\)`, func(s screen, p []string) bool { return s.lights(s.input, p[0], p[1], p[2]) }},
	{5, `As @ leads @ by #`, func(s screen, p []string) bool { return s.elsewhere(engine.IntermediateMargins, p[0], p[1]) == p[2] }},
	{5, `@–@ \S* ?must (?:equal|be at least) @–@`, func(s screen, p []string) bool {
		after, _ := s.cell(s.output, p[0], p[1])
		return s.lights(s.output, p[2], p[3], after)
	}},
	{5, `by #, @–@ \S* ?may exceed @–@`, func(s screen, p []string) bool {
		upper, litUpper := s.cell(s.output, p[1], p[2])
		lower, litLower := s.cell(s.output, p[3], p[4])
		return litUpper && litLower && s.near(value(upper)-value(lower), value(p[0]))
	}},

	{6, `@ and @ are neighbours. They split their turnover of # with a gap of #, which makes # to #`, func(s screen, p []string) bool {
		return s.lights(s.output, p[0], p[1], p[4]) && s.lights(s.output, p[1], p[0], p[5]) &&
			s.near(value(p[4])+value(p[5]), value(p[2])) && s.near(value(p[4])-value(p[5]), value(p[3]))
	}},
	{6, `@ takes the highest score, #, and @ the lowest, #, of the # pairs of neighbours`, func(s screen, p []string) bool {
		lit := s.lit(s.output)
		return float64(len(lit)) == 2*value(p[4]) && slices.Max(lit) == value(p[1]) && slices.Min(lit) == value(p[3]) &&
			s.shows(s.output, p[0], p[2], p[1]) && s.shows(s.output, p[2], p[0], p[3])
	}},

	{7, `# ([−+]) \((.*?)\) ÷ (\S+) = #`, func(s screen, p []string) bool {
		var terms []float64
		for term := range strings.SplitSeq(p[2], " + ") {
			terms = append(terms, value(term))
		}
		moved := floats.Sum(terms) / value(p[3])
		if p[1] == "−" {
			moved = -moved
		}
		rounding := 0.0001 + 0.01*float64(len(terms))/min(value(p[3]), 100)
		return slices.Equal(terms, s.lit(s.input)) && value(p[3]) == s.voters() && math.Abs(value(p[0])+moved-value(p[4])) <= 2*rounding
	}},

	{8, `so every share is exactly 0`, func(s screen, _ []string) bool { return s.Result.FractionRate(s.axis[0]) == 0 }},
	{8, `@ gets exactly 0, because it has no projected score`, func(s screen, p []string) bool {
		return s.Result.FractionRate(option(p[0])) == 0 && slices.Max(s.lit(s.input)) == 0
	}},
	{8, `No rival has any projected score against @, so it takes the share of all who took part, #`, func(s screen, p []string) bool {
		lit := s.lit(s.input)
		return len(lit) == len(s.axis)-1 && slices.Max(lit) == 0 && p[1] == words.Percent(s.Result.Participation())
	}},
	{8, `@ and @ have projected scores of # to #. Their shares are in the same proportion: # to #`, func(s screen, p []string) bool {
		share := value(p[4]) / (value(p[4]) + value(p[5]))
		return s.lights(s.input, p[0], p[1], p[2]) && s.lights(s.input, p[1], p[0], p[3]) && math.Abs(share*duelOf(s, p[0], p[1])-value(p[2])) < 0.016+s.voters()/2000
	}},
	{8, `@ averages # in its # projected duels[a-z ]*. A share of # earns just that`, averageHolds},
}

func duelTotal(s screen) float64 {
	pro, _ := s.cell(s.output, s.row(), s.column())
	return value(pro) + floats.Sum(s.lit(s.output))
}

// duelOf adds two opposite cells of the input.
func duelOf(s screen, x, y string) float64 {
	pro, _ := s.cell(s.input, x, y)
	contra, _ := s.cell(s.input, y, x)
	return value(pro) + value(contra)
}

func pathHolds(s screen, _ []string) bool {
	steps := strings.Fields(s.Names.Write(s.Working, explain.ByTag, nil))
	for k := 1; k < len(steps); k += 2 {
		score := strings.Trim(steps[k], "─[]→")
		if !s.lights(s.input, steps[k-1], steps[k+1], score) || strings.Contains(steps[k], "[") && !s.lights(s.output, s.row(), s.column(), score) {
			return false
		}
	}
	return len(s.lit(s.input)) == len(steps)/2 && steps[0] == s.row() && steps[len(steps)-1] == s.column()
}

func takesTheLeast(s screen, number string) bool {
	return slices.Min(s.lit(s.input)) == value(number) && s.lights(s.output, s.row(), s.column(), number)
}

func averageHolds(s screen, p []string) bool {
	lit, share, split := s.lit(s.input), s.Result.FractionRate(s.x), 0.0
	for y, rival := range s.Names.Tags {
		if _, marked := s.cell(s.input, p[0], rival); marked {
			split += duelOf(s, p[0], rival) * share / (share + s.Result.FractionRate(y))
		}
	}
	rivals := float64(len(lit))
	return rivals == value(p[2]) && s.near(floats.Sum(lit)/rivals, value(p[1])) && s.near(split/rivals, value(p[1])) && p[3] == words.Percent(share)
}
