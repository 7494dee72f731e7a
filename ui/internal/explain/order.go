package explain

import (
	"strings"

	"clc/engine"
	"clc/ui/internal/words"
)

// Path explains the indirect score of x over y, which comes from that path. back is that of y over x.
func (e Explainer) Path(x, y int, path, back engine.Path) Explanation {
	direct, indirect := e.at(engine.DirectScores, x, y), e.at(engine.IndirectScores, x, y)
	link, comparison, detour := "weakest", "more", "stronger"
	if e.variant() == engine.Dual {
		link, comparison, detour = "strongest", "less", "lower"
	}
	text := textf("No detour from %s to %s has a %s %s link, so the direct score of %s stands.", name(x), name(y), detour, link, e.Number(direct))
	if !direct.Equal(indirect) {
		text = textf("The %s link of this detour is %s, which is %s than the direct score of %s and takes its place.",
			link, e.Number(indirect), comparison, e.Number(direct))
	}
	details := []Text{"The way back: " + e.Links(back)}
	difference := func(kind engine.TableKind) (margin, working string) {
		margin = e.Number(e.at(kind, x, y).Sub(e.at(kind, y, x)))
		return margin, e.cell(kind, x, y) + " − " + e.cell(kind, y, x) + " = " + margin
	}
	main, mainWorking := difference(engine.IndirectScores)
	if e.variant() == engine.Balanced {
		dual, dualWorking := difference(engine.DualScores)
		if main == dual {
			text += textf(" Main and dual agree on a margin of %s.", main)
		} else {
			text += textf(" Of main's margin %s and dual's %s, balanced keeps %s.", main, dual, e.cell(engine.IndirectMargins, x, y))
		}
		details = append(details, textf("Main's margin: %s", mainWorking), textf("Dual's margin: %s", dualWorking))
	} else {
		details = append(details, textf("Indirect margin of %s over %s: %s", tag(x), tag(y), mainWorking))
	}
	return Explanation{Working: e.Links(path), Text: text, Details: details}
}

// Links writes a path with its scores, the deciding one in brackets.
func (e Explainer) Links(path engine.Path) Text {
	line := Text(tag(path.Options[0]))
	for k, next := range path.Options[1:] {
		score := e.cell(engine.DirectScores, path.Options[k], next)
		if k == path.Critical {
			score = "[" + score + "]"
		}
		line += textf(" ─%s→ %s", score, tag(next))
	}
	return line
}

// Order explains an option's place in the admissible order.
func (e Explainer) Order(x int) Explanation {
	var bySign [3][]int
	margins := e.Result.Table(engine.IndirectMargins)
	for _, y := range e.Result.Order() {
		if y != x {
			sign := margins.At(x, y).Sign()
			bySign[sign+1] = append(bySign[sign+1], y)
		}
	}
	var clauses []string
	for k, verb := range []string{"loses to", "ties with", "beats"} {
		if len(bySign[k]) > 0 {
			clauses = append(clauses, verb+" "+list(bySign[k]))
		}
	}
	record := e.Result.Record(x)
	return Explanation{
		Working: textf("Place of %s: 1 + %d lost + %d tied ÷ 2 = %s", tag(x), record.Losses, record.Ties, words.Votes(record.Copeland())),
		Text:    textf("By paths, %s %s.", name(x), strings.Join(clauses, "; ")),
	}
}

// Margin explains the intermediate margin of x over the later option y.
func (e Explainer) Margin(x, y int) Explanation {
	own, least := e.at(engine.IndirectMargins, x, y), e.at(engine.IntermediateMargins, x, y)
	text := textf("By paths, %s leads %s by %s.", name(x), name(y), e.Number(own))
	switch p, q := e.Result.MarginSource(x, y); {
	case own.IsZero():
		text = textf("By paths, %s and %s are level, so their margin is %s.", name(x), name(y), e.Number(own))
	case !own.Equal(least):
		text += textf(" But the wider pair %s has a lead of only %s, so it is cut to that.", pair(p, q), e.Number(least))
	case e.Result.Position(y)-e.Result.Position(x) == e.Result.Size()-1:
		text += textf(" No pair is further apart, so it stays %s.", e.Number(own))
	default:
		text += textf(" No wider pair around them has a smaller lead, so it stays %s.", e.Number(own))
	}
	switch {
	case least.IsZero():
		text += " They tie."
	case e.Result.Position(y) == e.Result.Position(x)+1:
		text += " They are neighbours, and this is their gap."
	}
	explanation := Explanation{Text: text}
	if e.Result.Place(x) == e.Result.Place(y) {
		explanation.Details = []Text{e.WhyTied(x)}
	}
	return explanation
}
