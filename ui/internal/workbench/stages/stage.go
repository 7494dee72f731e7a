package stages

import (
	"slices"

	"clc/engine"
	"clc/ui/internal/draw"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane/session"
)

// Count is the number of stages.
const Count = explain.StageCount

// reach is where a stage's cursor can go.
type reach int

const (
	// anyPair is every cell off the diagonal, in input order.
	anyPair reach = iota
	// orderedPair is the same in the admissible order.
	orderedPair
	// upperPair is only the cells above that diagonal.
	upperPair
	// oneOption is a row.
	oneOption
)

// all has, for each of [explain.Stages], how to show it.
var all = [Count]struct {
	reach reach
	build func(scene) content
}{
	{anyPair, scores}, {anyPair, paths}, {oneOption, order}, {upperPair, margins},
	{upperPair, turnovers}, {orderedPair, projection}, {oneOption, ranks}, {oneOption, shares},
}

// content is what a stage shows for the cursor's cell.
type content struct {
	explain.Explanation
	// headline is a line about the whole stage.
	headline explain.Text
	// output is the stage's own figure, and input the one that it is made from.
	input, output figure
	// path, if set, asks for the majority graph with that path lit.
	path []int
}

// figure is a table or drawing that fits itself to the room it gets.
type figure struct {
	explain.Caption
	draw func(view *draw.Viewport, width, height int) draw.Picture
	// table is the grid that draw renders. A drawing has none, and uses any width that it gets.
	table *draw.Grid
}

// scene is what stages are built from.
type scene struct {
	explain.Explainer
	theme    draw.Theme
	baseline *session.Comparison
	// x and y are the options under the cursor.
	x, y int
	// axis lists the options in the order of the rows.
	axis []int
	// place is the inverse of axis.
	place func(option int) int
	memo  *memo
}

// newScene sets out the options for a stage of that reach, with the cursor on x and y.
func newScene(explainer explain.Explainer, reach reach, x, y int) scene {
	s := scene{Explainer: explainer, x: x, y: y, axis: explainer.Result.Order(), place: explainer.Result.Position}
	switch reach {
	case anyPair:
		s.place = func(option int) int { return option }
		slices.Sort(s.axis)
	case upperPair:
		s.x, s.y = s.Upper(x, y)
	}
	return s
}

// memo keeps what is too slow to look up again for every frame.
type memo struct {
	result     *engine.Result
	x, y       int
	path, back *engine.Path
	pool       *engine.Pool
}

// stage returns the words for the stage, under the settings of the count on screen.
func (p *Pane) stage() explain.Stage {
	election := p.session.Shown()
	if count, _ := p.session.Count(); count != nil {
		election = count.Profile
	}
	return explain.Stages(election.Method)[p.Index]
}

// Name returns the name of a stage, counted from 0.
func Name(index int) string { return explain.Stages(engine.Settings{})[index].Name }
