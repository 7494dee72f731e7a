package explain

import (
	"slices"

	"clc/engine"
	"clc/engine/exact"
	"clc/ui/internal/words"
)

// Turnover explains the intermediate turnover of x and y, which lies in that pool.
func (e Explainer) Turnover(x, y int, pool engine.Pool) Explanation {
	before, after := e.at(engine.Turnovers, x, y), e.at(engine.IntermediateTurnovers, x, y)
	text := textf("%s and %s are compared by %s.", name(x), name(y), e.someVoters(before))
	switch {
	case e.variant() == engine.Margin:
		return Explanation{Text: textf("The margin variant counts every voter in every duel. All turnovers are %s, so there is nothing to adjust.", e.Number(before))}
	case e.EvenTurnovers:
		return Explanation{Text: textf("Everyone who takes part compares every pair. All turnovers are %s, so there is nothing to adjust.", e.Number(before))}
	case len(pool.Constraints) == 0:
		return Explanation{Text: text + textf(" This turnover fits the order, so it stays %s.", e.Number(after))}
	}
	rule := e.mainRule(pool, x, y)
	var details []Text
	for _, c := range pool.Constraints[:min(len(pool.Constraints), maxDetails)] {
		details = append(details, "Rule: "+e.rule(c))
	}
	for _, cell := range pool.Cells[:min(len(pool.Cells), maxDetails)] {
		details = append(details, textf("  %s: %s → %s", pair(e.Upper(cell[0], cell[1])),
			e.cell(engine.Turnovers, cell[0], cell[1]), e.cell(engine.IntermediateTurnovers, cell[0], cell[1])))
	}
	moved := func(cell [2]int) bool {
		return !e.at(engine.Turnovers, cell[0], cell[1]).Equal(e.at(engine.IntermediateTurnovers, cell[0], cell[1]))
	}
	if !slices.ContainsFunc(pool.Cells, moved) {
		return Explanation{Text: textf("%s %s That holds already, so it stays %s.", text, e.rule(rule), e.Number(after)), Details: details}
	}
	change := textf("moves this one to %s", e.Number(after))
	if before.Equal(after) {
		change = textf("leaves this one at %s", e.Number(after))
	}
	if len(pool.Cells) == 1 {
		return Explanation{Text: textf("%s %s That %s.", text, e.rule(rule), change), Details: details}
	}
	text = textf("%s %s The smallest fix for the %s linked pairs %s.", text, e.rule(rule), words.Grouped(len(pool.Cells)), change)
	if sum := e.sumOver(engine.Turnovers, pool); sum.Equal(e.sumOver(engine.IntermediateTurnovers, pool)) {
		text += textf(" Their sum stays %s.", e.Number(sum))
	}
	return Explanation{Text: text, Details: details}
}

func (c *Counted) sumOver(kind engine.TableKind, pool engine.Pool) (sum exact.Number) {
	for _, cell := range pool.Cells {
		sum = sum.Add(c.at(kind, cell[0], cell[1]))
	}
	return sum
}

// mainRule picks the constraint that says most about a cell: one that the
// turnovers break, one on the cell itself, and one that is more than a tie.
func (e Explainer) mainRule(pool engine.Pool, x, y int) engine.Constraint {
	worth := func(c engine.Constraint) (points int) {
		for _, merit := range []bool{e.isBroken(c), touches(c, x, y), c.Kind != engine.Tied} {
			points *= 2
			if merit {
				points++
			}
		}
		return points
	}
	return slices.MaxFunc(pool.Constraints, func(a, b engine.Constraint) int { return worth(a) - worth(b) })
}

func touches(c engine.Constraint, x, y int) bool {
	is := func(p, q int) bool { return p == x && q == y || p == y && q == x }
	if c.Kind == engine.AtLeastGap {
		return is(c.Upper, c.Lower)
	}
	return is(c.Upper, c.Other) || is(c.Lower, c.Other)
}

// isBroken reports whether the turnovers break a constraint before any is adjusted.
func (e Explainer) isBroken(c engine.Constraint) bool {
	gap, upper := e.at(engine.IntermediateMargins, c.Upper, c.Lower), e.at(engine.Turnovers, c.Upper, c.Other)
	if c.Kind == engine.AtLeastGap {
		return upper.Cmp(gap) < 0
	}
	excess := upper.Sub(e.at(engine.Turnovers, c.Lower, c.Other))
	return c.Kind != engine.WithinGap && excess.Sign() < 0 || c.Kind != engine.NotBelowNext && excess.Cmp(gap) > 0
}

// rule says what a constraint demands. It quotes the turnovers if they break it.
func (e Explainer) rule(c engine.Constraint) Text {
	turnover := func(option int) string {
		written := pair(e.Upper(option, c.Other))
		if e.isBroken(c) {
			written += " (" + e.cell(engine.Turnovers, option, c.Other) + ")"
		}
		return written
	}
	upper, lower, gap := tag(c.Upper), tag(c.Lower), e.cell(engine.IntermediateMargins, c.Upper, c.Lower)
	switch c.Kind {
	case engine.AtLeastGap:
		return textf("As %s leads %s by %s, %s must be at least that.", upper, lower, gap, turnover(c.Upper))
	case engine.Tied:
		return textf("As %s and %s tie, %s must equal %s.", upper, lower, turnover(c.Upper), turnover(c.Lower))
	case engine.WithinGap:
		return textf("As %s leads %s by %s, %s may exceed %s by at most that.", upper, lower, gap, turnover(c.Upper), turnover(c.Lower))
	}
	return textf("As %s is above %s, %s must be at least %s.", upper, lower, turnover(c.Upper), turnover(c.Lower))
}
