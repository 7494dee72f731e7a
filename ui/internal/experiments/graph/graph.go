// Package graph shows the majority graph in place of a stage.
package graph

import (
	"slices"
	"strings"

	"clc/engine"
	"clc/ui/internal/draw"
	"clc/ui/internal/experiment"
	"clc/ui/internal/explain"
	"clc/ui/internal/keys"
	"clc/ui/internal/majority"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/dialog"
)

// Experiment is the majority graph.
var Experiment = experiment.Definition{
	ID: "graph", Name: "Graph", Help: "draw the duels as arrows, and hide the weakest until no cycle is left",
	Command: newCommand, Pane: func(env pane.Env) pane.Pane { return &graphPane{env: env} },
}

// graphPane has no work of its own: the count, the cursor and the threshold are the session's.
type graphPane struct {
	env pane.Env
	settings
	// graph and picture are those of the last frame.
	graph   *majority.Graph
	picture draw.Picture
	// path is kept for as long as it is the one asked for, since finding it can take longer than a frame.
	path    engine.Path
	pathFor pathKey
}

// settings say what the user has asked to see beside the plain graph.
type settings struct{ showsPath, allWins bool }

type pathKey struct {
	result   *engine.Result
	from, to int
}

func (*graphPane) Open(string) error { return nil }
func (*graphPane) Close()            {}
func (*graphPane) Sync()             {}

func (p *graphPane) State() pane.State      { return p.settings }
func (p *graphPane) Adopt(state pane.State) { p.settings = state.(settings) }

func (p *graphPane) Keys() pane.Keys {
	slide := func(forward string) func(string) {
		return func(key string) { p.slide(keys.Direction(slices.Contains(strings.Fields(forward), key))) }
	}
	return pane.Keys{
		Focused: []keys.Action{
			keys.OnEach("left right h l", "←→", "weak wins", "graph: hide or show the weakest wins", slide("right l")),
			keys.OnEach("up down k j", "↑↓", "path", "graph: light the path from another option", func(key string) {
				p.Scroll(keys.Direction(key == "down" || key == "j"))
			}),
			keys.On("space", "to", "graph: light the path to another option", func() { p.step(1, false) }),
			keys.On("t", "all wins", "graph: also draw the wins that the tiers imply, or only the others", func() { p.allWins = !p.allWins }),
			keys.On("enter", "more", "", p.tellMore),
		},
		Settings: []keys.Action{keys.OnEach("( )", "( )", "", "", slide(")"))},
	}
}

func (p *graphPane) slide(direction int) {
	if p.graph != nil {
		p.env.Threshold = p.graph.Slide(p.env.Threshold, direction)
	}
}

func (p *graphPane) Scroll(by int) { p.step(keys.Direction(by > 0), true) }

// step moves the start or the end of the path to the next option in the result, past the other end.
func (p *graphPane) step(direction int, start bool) {
	count, _ := p.env.Count()
	if count == nil || count.Result.Size() < 2 {
		return
	}
	if !p.showsPath {
		p.showsPath = true
		return
	}
	p.env.X, p.env.Y = p.env.Cursor(count)
	moved, other := &p.env.X, &p.env.Y
	if !start {
		moved, other = other, moved
	}
	order, was := count.Result.Order(), *moved
	*moved = order[(count.Result.Position(was)+direction+len(order))%len(order)]
	if *moved == *other {
		*other = was
	}
}

func (p *graphPane) Click(x, y int) {
	if p.graph == nil {
		return
	}
	if option, _, ok := p.picture.Hit(x, y); ok {
		p.env.PointAt(option)
		p.showsPath = true
	}
}

func (p *graphPane) View(box *draw.Box, width, height int) []string {
	t := p.env.Theme
	box.Title, p.graph = "Graph: who beats whom, by how much", nil
	count, err := p.env.Count()
	if count == nil {
		return p.env.Placeholder(err, width)
	}
	if count.Result.Size() < 2 {
		return t.Faint.Paragraph(explain.LoneOption, width)
	}
	explainer := explain.Explainer{Counted: count, Notation: p.env.Notation}
	view := majority.View{Explainer: explainer, Theme: t, Threshold: p.env.Threshold, AllWins: p.allWins, Keys: "←→"}
	if x, y := p.env.Cursor(count); p.showsPath {
		if key := (pathKey{count.Result, x, y}); key != p.pathFor {
			p.path, p.pathFor = count.Result.Path(x, y), key
		}
		view.Path, box.Foot = p.path.Options, "Path: "+count.Names.Write(explainer.Links(p.path), explain.ByTag, t.Name)
	}
	if p.env.Stale() {
		box.Foot = p.env.Spinner("out of date, counting")
	}
	about := t.Faint.Paragraph(count.AboutGraph(), width)
	if height-len(about) < 20 {
		about = nil
	}
	picture, graph := view.Render(width, height-len(about))
	p.picture, p.graph = picture, &graph
	return append(picture.Lines, about...)
}

func (p *graphPane) tellMore() {
	if count, _ := p.env.Count(); count != nil {
		dialog.Tell(p.env.Session, "The majority graph", count.AboutGraph()+"\n\n"+explain.AboutLitPath)
	}
}
