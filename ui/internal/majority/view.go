package majority

import (
	"slices"

	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/words"
)

// The least room in which the graph is worth drawing beside something else.
const (
	LeastWidth  = 40
	LeastHeight = 13
)

// A graph is crowded if it has more than fewArrows, and each has fewer cells than cellsPerArrow.
const fewArrows, cellsPerArrow = 6, 110

// View is a graph on a user's screen.
type View struct {
	explain.Explainer
	Theme draw.Theme
	// Path is lit, and wins with a score up to Threshold are hidden.
	Path      []int
	Threshold float64
	// Keys is how the user slides the threshold.
	Keys string
}

// Render draws the graph with its summary and slider, and also returns the
// graph that it drew. The picture's Hit gives an option in place of a row.
func (v View) Render(width, height int) (draw.Picture, Graph) {
	const footLines = 2
	// More nodes than these make more arrows than one can follow in that room.
	g := New(v.Counted, v.Path, min(max(min(height/3+1, width/7), 6), 10, max(height-footLines, 2)))
	text := v.Names.Write(g.Summary(v.Threshold), explain.ByTag, v.Theme.Name)
	if len(g.Arrows) > max(fewArrows, width*height/cellsPerArrow) && g.dropImplied(v.Path) {
		text += " " + explain.ImpliedWinsLeftOut
	}
	summary := draw.Wrap(text, width)
	foot := append(draw.Abridge(summary, width, max(min(height-len(g.Nodes)-1, 2), 1)), v.slider(g, width))
	rows := max(min(height-len(foot), 5*len(g.Nodes)), len(g.Nodes))
	hit := func(_, y int) (option, column int, ok bool) {
		nearest := round(float64(y*(len(g.Nodes)-1)) / float64(max(rows-1, 1)))
		return g.Nodes[min(nearest, len(g.Nodes)-1)].Option, -1, y < rows
	}
	return draw.Picture{Lines: slices.Concat(v.picture(g, width, rows), foot), Hit: hit}, g
}

func (v View) slider(g Graph, width int) string {
	t := v.Theme
	wins, hidden := g.wins(v.Threshold)
	if len(wins) == 0 {
		return t.Faint.Render("No duel has a winner.")
	}
	text := "hide weak wins"
	if hidden > 0 {
		text = words.Grouped(hidden) + " hidden, up to " + v.Number(wins[hidden-1].Score)
	}
	track := min(max(width-draw.Width(v.Keys)-25, 5), 30)
	knob := (hidden*(track-1) + len(wins) - 1) / len(wins)
	return t.Title.Render(v.Keys) + " " + draw.Repeat("━", knob) + t.Bold.Render("●") + t.Faint.Render(draw.Repeat("─", track-1-knob)) + " " + text
}
