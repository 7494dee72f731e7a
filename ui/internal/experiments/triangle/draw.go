package triangle

import (
	"strings"

	"clc/engine/exact"
	"clc/profiles"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane/picture"
	"clc/ui/internal/words"
)

// cursorAt marks the election in which the ballots have those weights.
func cursorAt(weights [3]exact.Number) []picture.Mark {
	place, ok := placeOf(weights)
	if !ok {
		return nil
	}
	return []picture.Mark{{Place: place, Symbol: "+", Selected: true}}
}

// drawMap draws the triangles, and names their corners once for both.
func drawMap(t draw.Theme, figure picture.Figure, ballots [3]*profiles.Ballot, weights [3]exact.Number, width, height int) picture.Drawing {
	d := figure.Draw(t, picture.Shape{Aspect: equilateral, Above: 1, Below: 1}, width, height)
	if len(d.Areas) == 0 {
		return d
	}
	signs := [3]string{"▲", "◣", "◢"}
	if t.ASCII {
		signs = [3]string{"^", "<", ">"}
	}
	label := func(k, room int) string {
		start := t.Faint.Render(signs[k]) + " " + t.Bold.Render(briefWeight(weights[k])) + " "
		return start + ballotWithin(figure.Names, ballots[k], room-draw.Width(start))
	}
	top, left, right := label(0, width), label(1, width/2-1), label(2, width/2-1)
	d.Lines[1] = draw.Spaces((width-draw.Width(top))/2) + top
	indent := max(min(d.Areas[0].Left, width/2-1-max(draw.Width(left), draw.Width(right))), 0)
	d.Lines[len(d.Lines)-1] = draw.Spaces(indent) + left + draw.Right(right, width-2*indent-draw.Width(left))
	return d
}

// briefWeight rounds a weight that is not whole, which would otherwise crowd out its ballot.
func briefWeight(weight exact.Number) string {
	if weight.IsInt() {
		return words.Weight(weight)
	}
	return words.Votes(weight.Float64())
}

// ballotWithin writes a ballot, without the spaces around its signs if it would not fit with them.
func ballotWithin(names explain.Names, b *profiles.Ballot, width int) string {
	text := names.Ballot(b, 2*width)
	if draw.Width(text) > width {
		text = strings.NewReplacer(" > ", ">", " = ", "=").Replace(text)
	}
	return draw.Cut(text, width)
}
