package explain

import (
	"clc/engine"
	"clc/ui/internal/words"
)

// AboutTree says how to read the tree of clusters, and what its heights mean in this election.
func (c *Counted) AboutTree() Text {
	const how = "The order is cut at its widest gap, and each part is cut again. Options that join early are close. "
	if c.EvenTurnovers {
		return how + "Any two options are exactly as far apart, in their projected scores, as the gap at which they join."
	}
	return how + "Some ballots here are incomplete, so the gap at which two options join is only the least that they are apart. " +
		"Their projected margin can be as large as all the gaps between them together."
}

// Join says what the gap above an option parts. The cluster runs from position first to position last.
func (e Explainer) Join(first, position, last int) Text {
	order := e.Result.Order()
	upper, lower := order[position-1], order[position]
	if e.Result.Place(upper) == e.Result.Place(lower) {
		return textf("%s and %s tie, so there is no gap between them.", name(upper), name(lower))
	}
	// side names a long run of options by its ends, so that the sentence fits above the tree.
	side := func(run []int) Text {
		if len(run) > 2 {
			return textf("%s options (%s to %s)", words.Grouped(len(run)), tag(run[0]), tag(run[len(run)-1]))
		}
		return Text(list(run))
	}
	return textf("A gap of %s parts %s from %s.", e.cell(engine.IntermediateMargins, upper, lower), side(order[first:position]), side(order[position:last+1]))
}
