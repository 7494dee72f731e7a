// Package majority is the majority graph of a count: the options as nodes in
// their Smith tiers, and the duels that they win as arrows. It lays the graph
// out for any surface, and draws it in a terminal.
package majority

import (
	"cmp"
	"math"
	"slices"

	"clc/engine"
	"clc/engine/exact"
	"clc/ui/internal/explain"
)

// Node is an option and where it stands.
type Node struct {
	Option int
	// Tier counts from 0, which is the Smith set.
	Tier int
	// X and Y run from 0 to 1, from the top left.
	X, Y float64
}

// Arrow is the score of one node over another, by their places in [Graph.Nodes].
type Arrow struct {
	From, To int
	// Margin is Score less the opposite one.
	Score, Margin exact.Number
	// Won is false for a link of the lit path whose duel is lost or drawn.
	Won, Lit bool
}

// Graph has the best options of a count, and the wins among them.
type Graph struct {
	// Nodes run from the top down.
	Nodes []Node
	// Arrows are sorted weakest first.
	Arrows []Arrow
	count  *explain.Counted
	// skipsWins says that some wins have no arrow, because the tiers imply them.
	skipsWins bool
}

// New returns the graph of at most that many options: those on the path to light, which may be nil, and then the best.
// Unless allWins is set, it leaves out the wins that skip a tier.
func New(count *explain.Counted, path []int, most int, allWins bool) Graph {
	g := Graph{count: count}
	options := slices.Clone(path[:min(len(path), most)])
	for _, x := range count.Result.Order() {
		if len(options) < most && !slices.Contains(options, x) {
			options = append(options, x)
		}
	}
	for _, x := range options {
		tier := slices.IndexFunc(count.Tiers, func(tier []int) bool { return slices.Contains(tier, x) })
		g.Nodes = append(g.Nodes, Node{Option: x, Tier: tier})
	}
	slices.SortFunc(g.Nodes, func(a, b Node) int {
		return cmp.Or(a.Tier-b.Tier, count.Result.Position(a.Option)-count.Result.Position(b.Option))
	})
	place(g.Nodes)
	scores := count.Result.Table(engine.DirectScores)
	for from, x := range g.Nodes {
		step := slices.Index(path, x.Option)
		for to, y := range g.Nodes {
			arrow := Arrow{From: from, To: to, Score: scores.At(x.Option, y.Option)}
			arrow.Margin = arrow.Score.Sub(scores.At(y.Option, x.Option))
			arrow.Won = arrow.Margin.Sign() > 0
			arrow.Lit = step >= 0 && step+1 < len(path) && path[step+1] == y.Option
			isImplied := !allWins && slices.ContainsFunc(g.Nodes, func(n Node) bool { return x.Tier < n.Tier && n.Tier < y.Tier })
			if arrow.Won && !isImplied || arrow.Lit {
				g.Arrows = append(g.Arrows, arrow)
			}
			g.skipsWins = g.skipsWins || isImplied && !arrow.Lit
		}
	}
	slices.SortStableFunc(g.Arrows, func(a, b Arrow) int { return a.Margin.Cmp(b.Margin) })
	return g
}

// place sets the nodes on an ellipse, at even steps from the top down and on
// alternate sides. So tiers are bands, and no arrow passes through a third node.
func place(nodes []Node) {
	for k := range nodes {
		// The ends of the ellipse are left out, as the arrows there would be too short for their margins.
		along, side := float64(k+1)/float64(len(nodes)+1), float64(2*(k%2)-1)
		nodes[k].X, nodes[k].Y = 0.5+side*math.Sqrt(along*(1-along)), float64(k)/float64(max(len(nodes)-1, 1))
	}
}

// hiddenBy reports whether a threshold hides the arrow. A threshold of 0 hides none.
func (a Arrow) hiddenBy(threshold float64) bool {
	return threshold > 0 && a.Won && a.Margin.Float64() <= threshold
}

// wins returns the arrows of the duels won, weakest first, and how many of them the threshold hides.
func (g Graph) wins(threshold float64) (wins []Arrow, hidden int) {
	for _, arrow := range g.Arrows {
		if !arrow.Won {
			continue
		}
		wins = append(wins, arrow)
		if arrow.hiddenBy(threshold) {
			hidden++
		}
	}
	return wins, hidden
}

// Slide returns the next threshold in that direction: one that hides the
// weakest wins left, or that brings back the strongest of those hidden.
func (g Graph) Slide(threshold float64, direction int) float64 {
	wins, hidden := g.wins(threshold)
	if direction > 0 {
		if hidden == len(wins) {
			return threshold
		}
		return wins[hidden].Margin.Float64()
	}
	for k := hidden - 1; k >= 0; k-- {
		if margin := wins[k].Margin.Float64(); margin < wins[hidden-1].Margin.Float64() {
			return margin
		}
	}
	return 0
}

// Summary names the options that are not drawn, and then a cycle among the wins that the threshold leaves, or says that there is none.
func (g Graph) Summary(threshold float64) explain.Text {
	missing := slices.DeleteFunc(g.count.Result.Order(), func(x int) bool {
		return slices.ContainsFunc(g.Nodes, func(n Node) bool { return n.Option == x })
	})
	return g.count.GraphSummary(missing, g.cycle(threshold), g.cycle(0) != nil, g.skipsWins)
}

func (g Graph) cycle(threshold float64) []int {
	wins, hidden := g.wins(threshold)
	var options []int
	for _, node := range g.Nodes {
		options = append(options, node.Option)
	}
	return explain.FindCycle(options, func(x, y int) bool {
		return slices.ContainsFunc(wins[hidden:], func(a Arrow) bool { return options[a.From] == x && options[a.To] == y })
	})
}
