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

// More arrows than fewArrows can be followed only if each has that many cells.
const fewArrows, cellsPerArrow = 10, 55

// View is a graph on a user's screen.
type View struct {
	explain.Explainer
	Theme draw.Theme
	// Path is lit, and wins with a margin up to Threshold are hidden.
	Path      []int
	Threshold float64
	// AllWins also draws the wins that the tiers imply.
	AllWins bool
	// Keys is how the user slides the threshold. Without any there is no slider.
	Keys string
}

// Render draws the graph with its summary and slider, and also returns the
// graph that it drew. The picture's Hit gives an option in place of a row.
func (v View) Render(width, height int) (draw.Picture, Graph) {
	const footLines, fewestNodes, mostNodes = 3, 6, 20
	g := New(v.Counted, v.Path, min(max(height-footLines, 2), mostNodes), v.AllWins)
	for len(g.Nodes) > fewestNodes && len(g.Arrows) > max(fewArrows, width*height/cellsPerArrow) {
		g = New(v.Counted, v.Path, len(g.Nodes)-1, v.AllWins)
	}
	summary := draw.Wrap(v.Names.Write(g.Summary(v.Threshold), explain.ByTag, v.Theme.Name), width)
	foot := draw.Abridge(summary, width, max(min(height-len(g.Nodes)-1, 2), 1))
	if v.Keys != "" {
		foot = append(foot, v.slider(g, width))
	}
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
		text = words.Grouped(hidden) + " hidden, up to " + v.Number(wins[hidden-1].Margin)
	}
	track := min(max(width-draw.Width(v.Keys)-25, 5), 30)
	knob := (hidden*(track-1) + len(wins) - 1) / len(wins)
	return t.Title.Render(v.Keys) + " " + draw.Repeat("━", knob) + t.Bold.Render("●") + t.Faint.Render(draw.Repeat("─", track-1-knob)) + " " + text
}
