package explain

import "clc/ui/internal/words"

// GraphCaption says what the majority graph shows, in a short line.
const GraphCaption = "who beats whom, with the winner's score"

// AboutGraph says how to read the majority graph.
const AboutGraph = "An arrow runs from the winner of each duel to the loser, and carries the winner's score. " +
	"The options stand in their Smith tiers: each beats all those in the tiers below, so a cycle can only lie within a tier."

// AboutLitPath says what the thick arrows of the majority graph are.
const AboutLitPath = "The thick arrows are the path that gives the indirect score of stage 2. " +
	"A path may use the loser's score in a duel, so a thick arrow can run against a win."

// AboutMarginGraph follows [AboutGraph] under the margin variant.
const AboutMarginGraph = "These are the margin variant's scores, which include half of the voters who leave a pair uncompared."

// ImpliedWinsLeftOut is for a graph that has too little room for every arrow, and AboutImpliedWins says more.
const (
	ImpliedWinsLeftOut = "The tiers imply the other wins."
	AboutImpliedWins   = "Where room is short, the wins that skip a tier are drawn only for the option at which the path starts."
)

// NoCycle says that a graph of some of the options has no cycle. broken says that it had one before its weakest wins were hidden.
func (c *Counted) NoCycle(options int, broken bool) Text {
	text := "The wins form no cycle"
	if broken {
		text = "No cycle is left"
	}
	if options < c.Result.Size() {
		return textf("%s among these %d of the %s.", text, options, words.Count(c.Result.Size(), "option"))
	}
	return Text(text + ".")
}
