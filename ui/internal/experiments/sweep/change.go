package sweep

import (
	"strings"

	"clc/engine/lab"
	"clc/profiles"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/words"
)

// describe says what a sweep varies, in at most that width.
func describe(t draw.Theme, names explain.Names, change lab.Change, width int) string {
	ballot := func(b *profiles.Ballot, width int) string {
		return draw.Cut(names.Write(explain.Opinion(b, width), explain.ByTag, t.Name), width)
	}
	var text string
	switch c := change.(type) {
	case lab.AddBallot:
		const opening = "Adding votes for "
		text = opening + ballot(c.Ballot, width-len(opening))
	case lab.MoveWeight:
		const opening, joint = "Moving votes from ", " to "
		room := width - len(opening+joint)
		from := ballot(c.From, max(room/2, room-draw.Width(ballot(c.To, room))))
		text = opening + from + joint + ballot(c.To, room-draw.Width(from))
	case lab.ChangeGroup:
		text = "Some voters"
		if group := filterOf(c); group != "" {
			text += " in " + words.Clean(group)
		}
		text += " " + strings.Replace(actions[c.Action].phrase, "%s", t.Name(c.Option, names.Tags[c.Option]), 1)
	case lab.VaryCell:
		text = "Varying the score of " + names.Write(explain.Over(c.X, c.Y), explain.ByTag, t.Name)
	}
	return draw.Cut(text, width)
}

// weightUnit says what the weight of a sweep counts.
func weightUnit(change lab.Change) string {
	switch change.(type) {
	case lab.AddBallot:
		return "votes added"
	case lab.MoveWeight:
		return "votes moved"
	case lab.ChangeGroup:
		return "voters who do"
	}
	return "votes in cell"
}
