package explain

import (
	"strings"

	"clc/engine"
	"clc/ui/internal/words"
)

// GraphCaption says what the majority graph shows, in a short line.
const GraphCaption = "who beats whom, and by how many votes"

// AboutGraph says how to read the majority graph.
func (c *Counted) AboutGraph() string {
	text := "An arrow runs from the winner of a duel to the loser, and carries the margin. " +
		"The options stand in tiers. Each beats all those in the tiers below, so a cycle can only lie within a tier."
	if c.variant() == engine.Margin {
		text += " The margin variant's scores include half of the voters who leave a pair uncompared, which changes no margin."
	}
	return text
}

// AboutLitPath says what the thick arrows of the majority graph are.
const AboutLitPath = "The thick arrows are the path that gives the indirect score of stage 2, and have their scores in brackets. " +
	"A path may use the loser's score in a duel, so a thick arrow can run against a win."

// GraphSummary says what a graph leaves out, and whether it has a cycle. hadCycle says that it had one before its weakest wins were hidden.
func (c *Counted) GraphSummary(missing, cycle []int, hadCycle, skipsWins bool) Text {
	var sentences []string
	if len(missing) > 0 {
		sentences = append(sentences, "Not drawn: "+words.List(mentions(missing, name), 2)+".")
	}
	switch {
	case cycle != nil:
		sentences = append(sentences, string(cycleText(cycle, name)))
	case hadCycle:
		sentences = append(sentences, "No cycle is left.")
	case len(missing) > 0:
		sentences = append(sentences, "The rest form no cycle.")
	default:
		sentences = append(sentences, "The wins form no cycle.")
	}
	if skipsWins {
		sentences = append(sentences, "The tiers imply the other wins.")
	}
	return Text(strings.Join(sentences, " "))
}
