package majority

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"clc/ui/internal/draw"
	"clc/ui/internal/words"
)

// A cell is about twice as high as it is wide.
const cellAspect = 2

type cell struct{ column, row int }

// canvas draws one graph in a terminal.
type canvas struct {
	View
	graph Graph
	plot  *draw.Plot
	width int
	// centres are the nodes' cells.
	centres []cell
	// crossings counts the arrows through each cell, and written marks the cells that hold text.
	crossings map[cell]int
	written   map[cell]bool
	// filled has the texts with a background, which go over the finished plot.
	filled []filledText
}

type filledText struct {
	start cell
	text  string
}

func (v View) picture(g Graph, width, rows int) []string {
	tierName := ""
	if width >= 52 {
		tierName = "tier"
	}
	tierWidth := len(tierName) + 4
	width = max(width-tierWidth, 8)
	c := &canvas{View: v, graph: g, plot: draw.NewPlot(width, rows), width: width, crossings: map[cell]int{}, written: map[cell]bool{}}
	labels, open, shut := make([]string, len(g.Nodes)), " ", " "
	if v.Theme.Depth == draw.NoColour {
		open, shut = "[", "]"
	}
	for k, node := range g.Nodes {
		labels[k] = open + words.Cut(v.Names.Tags[node.Option], width/4) + shut
	}
	span := min(width-draw.Widest(labels), 3*cellAspect*rows)
	for k, node := range g.Nodes {
		centre := cell{width/2 + round((node.X-0.5)*float64(span)), round(node.Y * float64(rows-1))}
		size := draw.Width(labels[k])
		start := cell{max(min(centre.column-size/2, width-size), 0), centre.row}
		c.centres = append(c.centres, centre)
		c.filled = append(c.filled, filledText{start, v.Theme.Option(node.Option).With(v.Theme.Cursor).Render(labels[k])})
		c.reserve(start, size)
	}
	c.drawArrows()
	lines := c.plot.Lines(v.Theme)
	for _, f := range c.filled {
		lines[f.start.row] = draw.Overlay(lines[f.start.row], f.start.column, f.text)
	}
	return draw.Beside(c.tiers(tierName, rows), tierWidth, lines)
}

func round(value float64) int { return int(math.Round(value)) }

// tiers numbers each tier, and brackets the rows of its nodes.
func (c *canvas) tiers(name string, rows int) []string {
	lines := make([]string, rows)
	nodes, indent := c.graph.Nodes, draw.Spaces(len(name)+2)
	for first := 0; first < len(nodes); {
		last := first
		for last+1 < len(nodes) && nodes[last+1].Tier == nodes[first].Tier {
			last++
		}
		top, bottom := c.centres[first].row, c.centres[last].row
		for row := top; row <= bottom; row++ {
			lines[row] = indent + "│"
		}
		lines[bottom] = indent + "╰"
		corner := "╭"
		if top == bottom {
			corner = "─"
		}
		lines[top] = name + draw.Right(strconv.Itoa(nodes[first].Tier+1), 2) + corner
		first = last + 1
	}
	for row, line := range lines {
		lines[row] = c.Theme.Faint.Render(line)
	}
	return lines
}

func (c *canvas) drawArrows() {
	arrows := slices.DeleteFunc(slices.Clone(c.graph.Arrows), func(a Arrow) bool { return a.hiddenBy(c.Threshold) })
	// What is drawn last lies on top, and is the first to get its label.
	slices.SortStableFunc(arrows, func(a, b Arrow) int { return a.prominence() - b.prominence() })
	for _, arrow := range arrows {
		c.drawShaft(arrow)
	}
	hasHead := map[Arrow]bool{}
	for _, arrow := range slices.Backward(arrows) {
		hasHead[arrow] = c.drawHead(arrow)
	}
	for _, arrow := range slices.Backward(arrows) {
		c.label(arrow, hasHead[arrow])
	}
}

// drawHead puts a head on the free cell of an arrow that is nearest to its end, and reports whether there was one.
func (c *canvas) drawHead(a Arrow) bool {
	from, to := c.centres[a.From], c.centres[a.To]
	for step := c.width; 2*step > c.width; step-- {
		at := c.along(a, float64(step)/float64(c.width))
		if c.written[at] {
			continue
		}
		symbol := []rune("◀▶")[min(max(to.column-from.column, 0), 1)]
		if at.row != to.row {
			symbol = []rune("▲▼")[min(max(to.row-at.row, 0), 1)]
		}
		c.reserve(at, 1)
		return c.plot.Mark(c.Theme.Option(c.graph.Nodes[a.From].Option).With(c.Theme.Bold), symbol, at.column, at.row)
	}
	return false
}

// prominence puts the lit path first, and then the arrows that point up, because those close the cycles.
func (a Arrow) prominence() int {
	switch {
	case a.Lit:
		return 2
	case a.To < a.From:
		return 1
	}
	return 0
}

// along returns the cell at that share of the way along an arrow.
func (c *canvas) along(a Arrow, share float64) cell {
	from, to := c.centres[a.From], c.centres[a.To]
	return cell{from.column + round(share*float64(to.column-from.column)), from.row + round(share*float64(to.row-from.row))}
}

func (c *canvas) drawShaft(a Arrow) {
	from, to := c.centres[a.From], c.centres[a.To]
	style, offsets := c.Theme.Option(c.graph.Nodes[a.From].Option), [][2]float64{{0, 0}}
	if a.Lit {
		// A thick line shows without colour too.
		style, offsets = c.Theme.Bold, [][2]float64{{0, 0}, {-0.5, 0}, {0, -0.25}, {-0.5, -0.25}}
	}
	for _, by := range offsets {
		c.plot.Line(style, float64(from.column)+by[0], float64(from.row)+by[1], float64(to.column)+by[0], float64(to.row)+by[1])
	}
	passed := map[cell]bool{}
	for step := range c.width + 1 {
		passed[c.along(a, float64(step)/float64(c.width))] = true
	}
	for at := range passed {
		c.crossings[at]++
	}
}

// head returns the arrowhead for a direction. It slants unless the arrow is nearly level or upright.
func head(from, to cell) string {
	across, down := to.column-from.column, cellAspect*(to.row-from.row)
	way := func(this, other int) int {
		if 5*max(this, -this) < max(other, -other) {
			return 1
		}
		return 1 + cmp.Compare(this, 0)
	}
	return [3][3]string{{"↖", "↑", "↗"}, {"←", "→", "→"}, {"↙", "↓", "↘"}}[way(down, across)][way(across, down)]
}

// label writes an arrow's margin on its shaft, and the score of a lit one. An arrow that got no head says there which way it runs.
func (c *canvas) label(a Arrow, hasHead bool) {
	way := ""
	if !hasHead {
		way = head(c.centres[a.From], c.centres[a.To])
	}
	margin, score := "+"+words.Cut(c.Number(a.Margin), 9)+way, "("+words.Cut(c.Number(a.Score), 9)+")"
	texts := []string{margin}
	if a.Lit && a.Won {
		texts = []string{margin + " " + score, score + way}
	} else if a.Lit {
		texts = []string{score + way}
	}
	for _, text := range append(texts, way) {
		start, ok := c.clearestSpot(a, draw.Width(text))
		if !ok {
			continue
		}
		c.reserve(cell{start.column - 1, start.row}, draw.Width(text)+2)
		if a.Lit {
			c.filled = append(c.filled, filledText{start, c.Theme.Source.Render(text)})
			return
		}
		style := c.Theme.Option(c.graph.Nodes[a.From].Option).With(c.Theme.Bold)
		for k, symbol := range []rune(text) {
			c.plot.Mark(style, symbol, start.column+k, start.row)
		}
		return
	}
}

// clearestSpot finds where on an arrow a text of that size hides the fewest other arrows.
func (c *canvas) clearestSpot(a Arrow, size int) (best cell, found bool) {
	fewest := math.MaxInt
	for _, share := range []float64{0.5, 0.6, 0.4, 0.7, 0.3, 0.55, 0.45, 0.65, 0.35, 0.78, 0.22} {
		start := c.along(a, share)
		start.column = max(min(start.column-size/2, c.width-size), 0)
		crossed, free := 0, true
		for k := range size {
			at := cell{start.column + k, start.row}
			crossed, free = crossed+c.crossings[at], free && !c.written[at]
		}
		if free && crossed < fewest {
			best, fewest, found = start, crossed, true
		}
	}
	return best, found
}

func (c *canvas) reserve(start cell, size int) {
	for k := range size {
		c.written[cell{start.column + k, start.row}] = true
	}
}
