package majority

import (
	"math"

	"clc/ui/internal/explain"
	"clc/ui/internal/words"
)

// Sizes in the units of a [Diagram], whose text is 14 high.
const (
	rowHeight, diagramMargin = 76, 30
	nodeHeight, letterWidth  = 28, 8.6
	headLength               = 11
)

// The widths of a diagram for a page, and for a phone.
const Wide, Narrow = 640, 320

// Point is a place in a diagram.
type Point struct{ X, Y float64 }

func (p Point) towards(q Point, share float64) Point {
	return Point{p.X + share*(q.X-p.X), p.Y + share*(q.Y-p.Y)}
}

func (p Point) distance(q Point) float64 { return math.Hypot(q.X-p.X, q.Y-p.Y) }

// Diagram is a graph measured out for a page.
type Diagram struct {
	Width, Height float64
	Bands         []Band
	Boxes         []Box
	Shafts        []Shaft
}

// Band is the stripe behind the nodes of one tier, which counts from 1.
type Band struct {
	Tier        int
	Top, Height float64
}

// Box is a node.
type Box struct {
	Option         int
	Label          string
	Corner, Centre Point
	Width, Height  float64
}

// Shaft is an arrow, from the winner's box to the loser's.
type Shaft struct {
	Winner   int
	From, To Point
	// Head is a triangle whose last corner is the tip.
	Head     [3]Point
	Margin   string
	MarginAt Point
}

// Diagram measures the graph out, in that width.
func (g Graph) Diagram(diagramWidth float64) Diagram {
	d := Diagram{Width: diagramWidth, Height: 2*diagramMargin + rowHeight*float64(len(g.Nodes)-1)}
	// The left edge has the tiers' numbers.
	const left = 54
	widest := diagramWidth - 2*left
	if len(g.Nodes) > 0 && g.Nodes[len(g.Nodes)-1].Tier < len(g.Nodes)-1 {
		// The arrows within a tier need room to pass the boxes.
		widest = diagramWidth * 0.36
	}
	span, labels := min(diagramWidth*0.68, 1.6*d.Height), g.count.Names.Within(int(widest/letterWidth))
	for k, node := range g.Nodes {
		label := labels[node.Option]
		centre, width := Point{diagramWidth/2 + 20 + (node.X-0.5)*span, diagramMargin + rowHeight*float64(k)}, letterWidth*float64(words.Width(label))+22
		centre.X = min(max(centre.X, left+width/2), diagramWidth-4-width/2)
		d.Boxes = append(d.Boxes, Box{node.Option, label, Point{centre.X - width/2, centre.Y - nodeHeight/2}, centre, width, nodeHeight})
		if k > 0 && node.Tier == g.Nodes[k-1].Tier {
			d.Bands[len(d.Bands)-1].Height += rowHeight
		} else {
			d.Bands = append(d.Bands, Band{node.Tier + 1, centre.Y - diagramMargin + 4, 2*diagramMargin - 8})
		}
	}
	for _, arrow := range g.Arrows {
		d.Shafts = append(d.Shafts, newShaft(d.Boxes[arrow.From], d.Boxes[arrow.To], "+"+explain.Explainer{Counted: g.count}.Number(arrow.Margin)))
	}
	for k := range d.Shafts {
		d.Shafts[k].MarginAt = d.clearestPoint(k)
	}
	return d
}

// edge returns the point just outside the box on the way to another.
func (b Box) edge(other Box) Point {
	const gap = 3
	return b.Centre.towards(other.Centre, min((b.Width/2+gap)/math.Abs(other.Centre.X-b.Centre.X), (b.Height/2+gap)/math.Abs(other.Centre.Y-b.Centre.Y)))
}

func newShaft(winner, loser Box, margin string) Shaft {
	from, tip := winner.edge(loser), loser.edge(winner)
	base := tip.towards(from, headLength/tip.distance(from))
	across := Point{0.36 * (tip.Y - base.Y), 0.36 * (base.X - tip.X)}
	head := [3]Point{{base.X + across.X, base.Y + across.Y}, {base.X - across.X, base.Y - across.Y}, tip}
	return Shaft{Winner: winner.Option, From: from, To: base, Head: head, Margin: margin}
}

// clearestPoint finds where on the k-th shaft a margin is furthest from the boxes, the other shafts and the margins before it.
func (d Diagram) clearestPoint(k int) (best Point) {
	const samples, enough = 40, 26
	most := math.Inf(-1)
	for _, share := range []float64{0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18} {
		at, clearance := d.Shafts[k].From.towards(d.Shafts[k].To, share), float64(enough)
		for _, box := range d.Boxes {
			clearance = min(clearance, max(math.Abs(at.X-box.Centre.X)-box.Width/2-enough, math.Abs(at.Y-box.Centre.Y)-box.Height+6))
		}
		for other, shaft := range d.Shafts {
			if other < k {
				clearance = min(clearance, at.distance(shaft.MarginAt)/3)
			}
			for step := 0.0; step <= samples && other != k; step++ {
				clearance = min(clearance, at.distance(shaft.From.towards(shaft.To, step/samples)))
			}
		}
		if clearance > most {
			best, most = at, clearance
		}
	}
	return best
}
